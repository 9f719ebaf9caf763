import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

from tests.support.api import Api
from tests.support.provider import Provider
from tests.support.servers import ROOT, Deployment, Postgres, postgres_folder
from workers.threads import SINGLE_THREADED

os.environ.update(SINGLE_THREADED)
settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=50, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A service is slow to start, so one process runs all the files that use the shared ones."""
    sharing = {
        item.path for item in items if {"api", "embedded_deployment", "celery_deployment"} & set(item.fixturenames)
    }
    for item in items:
        item.add_marker(
            pytest.mark.xdist_group("shared" if item.path in sharing else f"{item.path.parent.name}-{item.path.stem}")
        )


def require(found, reason):
    """Skip for want of something, except in CI, where everything must run."""
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def data():
    """The folder of real records."""
    folder = ROOT.parent / "shared" / "data"
    require(folder.is_dir(), "the real records are not in ../shared/data")
    return folder


@pytest.fixture(scope="session")
def buoy_files(data):
    return lambda station: sorted((data / "records" / f"ndbc_{station}").iterdir())


@pytest.fixture(scope="session")
def postgres():
    require(postgres_folder() and shutil.which("redis-server"), "PostgreSQL or Redis is not installed")
    with Postgres() as server:
        yield server


@pytest.fixture(scope="session")
def shared_provider():
    """The one host that the shared services' feeds may call."""
    with Provider() as server:
        yield server


@pytest.fixture(scope="session")
def shared_settings(shared_provider):
    return {
        "arguments": ["--demo"],
        "feed_hosts": shared_provider.host,
        "feed_retry_seconds": 0.5,
        "log_level": "DEBUG",
    }


@pytest.fixture(scope="session")
def embedded_deployment(tmp_path_factory, shared_settings):
    with Deployment(tmp_path_factory.mktemp("embedded"), **shared_settings) as running:
        yield running


@pytest.fixture(scope="session")
def celery_deployment(tmp_path_factory, postgres, shared_settings):
    with Deployment(tmp_path_factory.mktemp("celery"), postgres, **shared_settings) as running:
        yield running


def _client(deployment):
    deployment.processes["api"].wait_for_output("Wavetail is at")
    return Api(deployment.url)


@pytest.fixture(scope="session")
def embedded_api(embedded_deployment):
    with _client(embedded_deployment) as client:
        yield client


@pytest.fixture(scope="session")
def celery_api(celery_deployment):
    with _client(celery_deployment) as client:
        yield client


@pytest.fixture(params=["embedded", "celery"])
def api(request):
    """A client of a running service with the example loaded, in each mode. Tests share the service."""
    return request.getfixturevalue(f"{request.param}_api")


@pytest.fixture(params=["embedded", "celery"])
def deploy(request, tmp_path):
    """Starts a service for this test alone, in each mode: `deploy(workers=1)`. It costs some seconds."""
    postgres = request.getfixturevalue("postgres") if request.param == "celery" else None
    started = []

    def start(**settings):
        started.append(Deployment(tmp_path / f"service{len(started)}", postgres, **settings))
        return started[-1]

    yield start
    for deployment in started:
        deployment.close()


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request, tmp_path):
    """An empty, migrated database of each sort, with no service on it."""
    from store.database import Database
    from store.migrate import migrate

    on_sqlite = request.param == "sqlite"
    url = f"sqlite:///{tmp_path}/test.db" if on_sqlite else request.getfixturevalue("postgres").new_database()
    opened = Database(url)
    migrate(opened)
    yield opened
    opened.close()
