"""The API and the workers against real brokers: TLS, and Sentinel through a failover."""

import ssl
from contextlib import ExitStack
from urllib.parse import quote

import pytest
import redis
from kombu.exceptions import OperationalError

from schemas.broker import parse_broker
from store.database import Database
from tests.support.api import Api
from tests.support.company import YEARLY
from tests.support.infrastructure import certificate, pgbouncer, redis_server, sentinel
from tests.support.servers import Deployment, free_port, wait_for
from workers.broker import Dispatcher, celery_app

PASSWORD = "p@ss;w,rd/1"


@pytest.mark.parametrize(
    "url",
    [
        "sentinel://:pw@a:1/3;sentinel://:pw@b/3?master_name=waves",
        "sentinel://:pw@a:1,b:26379/3?master_name=waves",
        "redis+sentinel://:pw@a:1,b/waves/3",
    ],
)
def test_sentinels_are_read_as_each_client_writes_them(url):
    broker = parse_broker(url)
    assert broker.addresses == [("a", 1), ("b", 26379)]
    assert (broker.master, broker.database, broker.login, broker.tls) == ("waves", 3, {"password": "pw"}, {})


@pytest.mark.parametrize(
    ("url", "words"),
    [
        ("amqp://:secret@a", "must start with"),
        ("sentinel://:secret@a/0", "master_name"),
        ("redis://:secret@a,b/0", "need sentinel"),
        ("redis://:secret@a/zero", "number of a Redis database"),
        ("redis://:secret@a/0?ssl_cert_reqs=none", "need rediss"),
        ("rediss://:secret@a/0?ssl_cert_reqs=always", "CERT_REQUIRED"),
        ("rediss://:secret@a/0?ssl_ca_certs=absent.pem", "not a file"),
    ],
)
def test_a_wrong_url_is_explained_without_its_password(url, words):
    with pytest.raises(ValueError, match=words) as refusal:
        parse_broker(url)
    assert "secret" not in str(refusal.value)


def test_the_api_and_the_worker_check_a_certificate_alike(tmp_path):
    def connects(server, query):
        url = f"rediss://127.0.0.1:{server.port}/0?{query}"
        try:
            with celery_app(url, 5).connection_for_read() as connection:
                worker = bool(connection.ensure_connection(max_retries=0))
        except OperationalError:
            worker = False
        assert Dispatcher(Database(f"sqlite:///{tmp_path}/unused.db"), url).reachable() == worker, query
        return worker

    own, another_hosts = certificate(tmp_path), certificate(tmp_path, "127.0.0.2")
    with redis_server(tls=own) as server, redis_server(tls=another_hosts) as misnamed:
        for checks in ("", "&ssl_cert_reqs=CERT_REQUIRED", "&ssl_cert_reqs=required"):
            assert connects(server, f"ssl_ca_certs={own}{checks}")
            assert not connects(server, checks)
        assert not connects(server, f"ssl_ca_certs={another_hosts}")
        assert not connects(misnamed, f"ssl_ca_certs={another_hosts}")
        assert connects(misnamed, f"ssl_ca_certs={another_hosts}&ssl_check_hostname=false")
        assert connects(server, "ssl_cert_reqs=CERT_NONE")


def test_celery_runs_a_teams_jobs_through_pgbouncer_and_a_sentinels_failover(postgres, tmp_path):
    tls, login = certificate(tmp_path), [f'requirepass "{PASSWORD}"', f'masterauth "{PASSWORD}"']
    with ExitStack() as stack:
        start = stack.enter_context
        pool, master = start(pgbouncer(postgres)), start(redis_server(*login, "repl-diskless-sync-delay 0", tls=tls))
        replica = start(redis_server(*login, f"replicaof 127.0.0.1 {master.port}", tls=tls))
        copy = redis.Redis("127.0.0.1", replica.port, password=PASSWORD, ssl=True, ssl_cert_reqs=ssl.CERT_NONE)
        wait_for(lambda: copy.info()["master_link_status"] == "up", what="the replica")
        watcher = start(sentinel(master, PASSWORD, "requirepass watch", tls=tls))
        name = postgres.new_database().rpartition("/")[2]
        # In each list the first host is down.
        settings = {
            "database_url": f"postgresql://wavetail@127.0.0.1:{free_port()},127.0.0.1:{pool.port}/{name}",
            "broker_url": f"sentinels://:{quote(PASSWORD, safe='')}@127.0.0.1:{free_port()},127.0.0.1:{watcher.port}/2"
            f"?master_name=waves&sentinel_password=watch&ssl_ca_certs={tls}&ssl_cert_reqs=CERT_REQUIRED",
        }
        service = start(Deployment(tmp_path, postgres, workers=1, **settings))
        key = service.command("keys", "create", "ann", "--team", "ports").stdout.strip()
        api = Api(service.url, headers={"X-API-Key": key})
        request = {"dataset": api.post("/v1/datasets", json=YEARLY).json()["id"], "variable": "hs", "block": "none"}
        before = api.analyse("gev", **request)
        master.kill()
        assert api.analyse("gev", **request)["return_levels"] == before["return_levels"]
        assert copy.info()["role"] == "master"
        assert api.get("/readyz").status_code == 200
        assert PASSWORD not in service.logs()
