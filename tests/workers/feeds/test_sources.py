"""Dated URLs, empty answers, secret headers, HTTPS and the outbound proxy, all against servers on loopback."""

import base64
import select
import socket
import ssl
from datetime import UTC, datetime, timedelta
from urllib.parse import parse_qs, urlsplit

import numpy as np
import pytest

from schemas.problems import InvalidError
from schemas.settings import Settings
from tests.support.infrastructure import certificate
from tests.support.provider import Provider, _Handler
from workers.feeds import calling, gathering
from workers.feeds.calling import RemoteError
from workers.feeds.fetching import fetch
from workers.feeds.placeholders import requests_for

on_sqlite = pytest.mark.parametrize("database", ["sqlite"], indirect=True)
CSV = b"time,hs (m)\n2020-01-01T00:00Z,1.25\n2020-01-01T01:00Z,1.35\n"
NO_MATCH = (
    b'Error {\n    code=404;\n    message="Not Found: Your query produced no matching results. (nRows = 0)";\n}\n'
)
TODAY = datetime.now(UTC).replace(hour=0, minute=0, second=0, microsecond=0)


def gauge(handler):
    """Hourly levels as CO-OPS gives them: 31 days at most, and none from before the station opened."""
    query = parse_qs(urlsplit(handler.path).query)
    start, end = (datetime.strptime(query[name][0], "%Y%m%d").replace(tzinfo=UTC) for name in ("begin", "end"))
    if (end - start).days > 30:
        return handler.reply(400, b"Range Limit Exceeded")
    times = [start + timedelta(hours=hour) for hour in range(24 * (end - start).days + 24)]
    rows = [
        f"{time:%Y-%m-%d %H:%M},{np.sin(time.timestamp() / 7116):.3f}\n"
        for time in times
        if TODAY - timedelta(days=100) <= time < TODAY
    ]
    return handler.reply(200, ("Date Time, Water Level\n" + ("".join(rows) or "Error: No data was found.")).encode())


@on_sqlite
def test_a_backfill_keeps_within_the_providers_limit_and_goes_on_by_itself(service, provider, monkeypatch):
    monkeypatch.setattr(gathering, "MOST_REQUESTS", 2)
    provider.routes["/levels"] = gauge
    url = provider.url("/levels?begin={start:%Y%m%d}&end={end:%Y%m%d}")
    feed = service.create(url=url, backfill_from=TODAY - timedelta(days=170), schedule=None, analyses=[])

    assert service.run(feed)["dataset"] is None
    for _ in range(2):
        service.tick()
        assert service.work().summary.status == "successful"

    found = service.feed(feed)
    assert (found.url, found.next_run, len(provider.requests)) == (url, None, 6)
    assert len(service.series(found.dataset, "water_level")) == 2400
    assert (service.run(feed)["new_rows"], len(provider.requests)) == (0, 7)


@on_sqlite
def test_unnamed_english_units_do_not_join_a_metric_record(service, provider):
    dataset = service.upload(b"time,water_level (m)\n2020-01-01T00:00Z,0.3\n2020-01-01T01:00Z,0.4\n")
    url = provider.publish("/levels", b"Date Time, Water Level\n2020-02-01 00:00,1.0\n2020-02-01 01:00,2.0\n")
    feed = service.create(url=f"{url}?units=english", dataset=dataset)
    assert "English units" in service.failure(feed)
    service.change(feed, reading={"units": "water_level:ft"})
    service.run(feed)
    assert service.series(dataset, "water_level").values[-1] == 0.6096


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("/{date:%Y}.txt", ["/2019.txt", "/2020.txt"]),
        ("/{date}", ["/2019-12-30", "/2019-12-31", "/2020-01-01"]),
        ("?time>={start}", ["?time>=2019-12-30T12:00:00Z"]),
        ("?{start:%s}-{end:%d %H}", ["?1577707200-31%2012", "?1577793600-01%2006"]),
    ],
)
def test_the_requests_that_cover_a_span(url, expected):
    start, end = datetime(2019, 12, 30, 12, tzinfo=UTC), datetime(2020, 1, 1, 6, tzinfo=UTC)
    found = list(requests_for(url, start, end, timedelta(days=1)))
    assert ([each for each, _ in found], found[-1][1]) == (expected, end)


@on_sqlite
def test_erddaps_empty_result_is_no_failure_but_its_unknown_dataset_is(service, provider, feed):
    published = service.run(feed)["models"]
    provider.answer("/buoy.txt", 404, NO_MATCH)
    assert (service.run(feed)["new_rows"], service.feed(feed).health) == (0, "healthy")
    assert service.latest(feed) == published
    provider.answer("/buoy.txt", 404, b'Error {\n code=404;\n message="Not Found: Currently unknown datasetID=x";\n}')
    assert "404" in service.failure(feed)


@on_sqlite
def test_secret_headers_reach_only_their_own_server(service, provider):
    with Provider() as mirror:
        service.settings = Settings(feed_hosts=f"{provider.host},{mirror.host}")
        url = provider.answer("/file", 302, headers={"Location": mirror.publish("/file", CSV)})
        feed = service.create(url=url, headers={"X-Key": "hunter2"}, analyses=[])
        assert service.change(feed, headers={"X-Key": "***", "X-More": "b"}).headers == {
            "X-Key": "***",
            "X-More": "***",
        }
        assert service.run(feed)["new_rows"] == 2
        assert [each.headers["X-Key"] for each in provider.requests + mirror.requests] == ["hunter2", None]
        with pytest.raises(InvalidError, match="another server"):
            service.change(feed, url=mirror.url("/file"))


@pytest.fixture
def secure(tmp_path, monkeypatch):
    """An HTTPS server whose certificate is trusted."""
    file, context = certificate(tmp_path), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(file)
    monkeypatch.setenv("SSL_CERT_FILE", str(file))
    calling._tls.cache_clear()
    with Provider(context) as server:
        yield server
    calling._tls.cache_clear()


def test_https_needs_a_trusted_certificate(secure, tmp_path, monkeypatch):
    settings, url = Settings(feed_hosts=secure.host), secure.publish("/file", CSV)
    assert fetch(settings, url, {}).content == CSV
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate(tmp_path)))
    calling._tls.cache_clear()
    with pytest.raises(RemoteError, match="CERTIFICATE_VERIFY_FAILED"):
        fetch(settings, url, {})


def test_calls_go_through_the_proxy_unless_their_host_is_exempt(provider, secure, monkeypatch):
    def tunnel(handler):
        handler.reply(200, headers={"Content-Length": None})
        with socket.create_connection(("127.0.0.1", int(secure.host.partition(":")[2]))) as server:
            other = {server: handler.connection, handler.connection: server}
            while (ready := select.select(list(other), [], [], 10)[0]) and (data := ready[0].recv(65536)):
                other[ready[0]].sendall(data)

    monkeypatch.setattr(_Handler, "do_CONNECT", _Handler.do_GET, raising=False)
    plain, url = provider.publish("/file", CSV), secure.publish("/file", CSV)
    with Provider() as proxy:
        proxy.routes[secure.host] = tunnel
        proxy.answer(plain, 200, b"by proxy")
        through = {"feed_hosts": f"{provider.host},{secure.host}", "feed_proxy": f"http://ann:pw@{proxy.host}"}

        assert fetch(Settings(**through), url, {}, {"X-Key": "hunter2"}).content == CSV
        assert fetch(Settings(**through), plain, {}).content == b"by proxy"
        assert fetch(Settings(**through, feed_no_proxy=provider.host), plain, {}).content == CSV

        assert [(each.method, each.headers["X-Key"]) for each in proxy.requests] == [("CONNECT", None), ("GET", None)]
        assert proxy.requests[0].headers["Proxy-Authorization"] == f"Basic {base64.b64encode(b'ann:pw').decode()}"
        proxy.answer(secure.host, 407)
        with pytest.raises(RemoteError, match=r"proxy refused.*407"):
            fetch(Settings(**through), url, {})
