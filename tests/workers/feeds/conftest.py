import copy
from functools import cache

import pytest

from tests.support.feeds import QUICK_FIT, FeedService
from tests.support.provider import Buoy, Provider

_HISTORY_DAYS = 700


@cache
def _station():
    buoy = Buoy(3)
    return buoy, buoy.file(0, _HISTORY_DAYS)


@pytest.fixture
def buoy():
    return copy.deepcopy(_station()[0])


@pytest.fixture
def provider():
    with Provider() as server:
        yield server


@pytest.fixture
def stranger():
    """A server that is not on the list of hosts, and must never be called."""
    with Provider() as server:
        yield server
        assert server.requests == []


@pytest.fixture
def service(database, provider):
    return FeedService(database, feed_hosts=provider.host)


@pytest.fixture
def dataset(service):
    """The buoy's first 700 days."""
    return service.upload(_station()[1])


@pytest.fixture
def feed(service, provider, buoy, dataset):
    """A feed that has not run, and whose file /buoy.txt holds one day more than its dataset."""
    url = provider.publish("/buoy.txt", buoy.realtime(_HISTORY_DAYS + 1))
    return service.create(url=url, dataset=dataset, analyses=[QUICK_FIT], webhook=provider.url("/hook"))
