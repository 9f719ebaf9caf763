import pytest

from store.database import Database
from tests.support.api import Api
from tests.support.feeds import FeedService
from tests.support.provider import Provider
from tests.support.servers import Deployment


@pytest.fixture(scope="package")
def provider():
    with Provider() as running:
        yield running


@pytest.fixture(scope="package")
def idle(tmp_path_factory, provider):
    """A client of a service with no workers, and the means to do their part a step at a time."""
    with Deployment(tmp_path_factory.mktemp("idle"), ready=False, workers=0, feed_hosts=provider.host) as service:
        service.processes["api"].wait_for_output("Wavetail is at")
        database = Database(service.database_url)
        with Api(service.url) as api:
            yield api, FeedService(database, feed_hosts=provider.host)
        database.close()
