import pytest

from tests.support.company import Company


@pytest.fixture
def served(database, shared_provider):
    """The API in this process on each sort of database, with no keys, and a caller of it."""
    with Company(database, feed_hosts=shared_provider.host).serving() as company:
        yield company, company.caller()
