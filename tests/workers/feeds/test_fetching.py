import base64
import gzip
import time

import pytest

from schemas.feeds import FeedRequest
from schemas.problems import InvalidError
from schemas.settings import Settings
from workers.feeds.addresses import allowed_url
from workers.feeds.calling import RemoteError
from workers.feeds.fetching import fetch
from workers.feeds.masking import file_name, scrub, without_credentials

BODY = b"time,hs\n2020-01-01,1.5\n" * 100
NOON, LATER = "Mon, 01 Jun 2020 12:00:00 GMT", "Mon, 01 Jun 2020 12:00:01 GMT"


@pytest.fixture
def get(provider):
    return lambda url, conditions=None, **settings: fetch(
        Settings(**{"feed_hosts": provider.host, **settings}), url, conditions or {}
    )


def test_an_unchanged_file_is_not_sent_again(get, provider):
    url = provider.publish("/file", BODY)
    first = get(url)
    assert first.content == BODY
    assert get(url, first.conditions) is None
    provider.publish("/file", BODY * 2)
    assert get(url, first.conditions).content == BODY * 2


@pytest.mark.parametrize(("sent", "conditions"), [(LATER, {"If-Modified-Since": NOON}), (NOON, {})])
def test_a_date_is_trusted_once_its_second_is_over(get, provider, sent, conditions):
    assert get(provider.answer("/file", 200, BODY, {"Last-Modified": NOON, "Date": sent})).conditions == conditions


def test_a_compressed_answer_is_unpacked(get, provider):
    assert get(provider.answer("/file", 200, gzip.compress(BODY), {"Content-Encoding": "gzip"})).content == BODY


@pytest.mark.parametrize(
    ("status", "body", "headers", "reason"),
    [
        (404, b"", {}, "404 Not Found"),
        (500, BODY, {}, "500 Internal Server Error"),
        (206, BODY, {}, "206 Partial Content"),
        (304, b"", {}, "304 Not Modified"),
        (200, BODY, {"Content-Length": len(BODY) + 1}, "cut off"),
        (200, b"ff\r\nshort", {"Content-Length": None, "Transfer-Encoding": "chunked"}, "cut off"),
        (200, gzip.compress(BODY)[:-9], {"Content-Encoding": "gzip"}, "cut off"),
        (200, b"", {"Content-Length": 10_001}, "size limit of 10,000"),
        (200, BODY * 5, {"Content-Length": None}, "size limit"),
        (200, gzip.compress(BODY * 5), {"Content-Encoding": "gzip"}, "size limit"),
        (302, b"", {"Location": "/file"}, "redirects more than 5"),
        (302, b"", {"Location": "http://127.0.0.1:port/"}, "not valid HTTP"),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else None,
)
def test_a_bad_answer_gives_its_reason(get, provider, status, body, headers, reason):
    with pytest.raises(RemoteError, match=reason):
        get(provider.answer("/file", status, body, headers), feed_max_bytes=10_000)


@pytest.mark.parametrize("start", [b"HTTP/1.0 200 OK\r\nX-Slow: ", b"HTTP/1.0 200 OK\r\n\r\n"])
def test_the_time_limit_holds_for_a_server_that_trickles(get, provider, start):
    def trickle(handler):
        handler.wfile.write(start)
        while True:
            handler.wfile.write(b"x")
            time.sleep(0.02)

    provider.routes["/file"] = trickle
    with pytest.raises(RemoteError, match=r"timed out after 0\.2 s"):
        get(provider.url("/file"), feed_timeout_seconds=0.2)


def test_each_redirect_is_checked(get, provider, stranger):
    provider.answer("/second", 307, headers={"Location": stranger.publish("/file", BODY)})
    with pytest.raises(RemoteError, match=f"redirects.*{stranger.host} is not in WAVETAIL_FEED_HOSTS"):
        get(provider.answer("/first", 301, headers={"Location": "/second"}))


def test_a_redirect_must_stay_on_http(get, provider):
    with pytest.raises(RemoteError, match="http:// or https://"):
        get(provider.answer("/file", 302, headers={"Location": f"ftp://{provider.host}/file"}))


def test_a_host_taken_off_the_list_is_not_called(get, stranger):
    with pytest.raises(RemoteError, match="no longer allowed"):
        get(stranger.publish("/file", BODY))


def test_proxies_in_the_environment_are_ignored(get, provider, stranger, monkeypatch):
    for name in ("http_proxy", "all_proxy"):
        monkeypatch.setenv(name, stranger.url(""))
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.delenv(name, raising=False)
    assert get(provider.publish("/file", BODY)).content == BODY


def test_credentials_go_only_to_their_own_origin(get, provider):
    with type(provider)() as mirror:
        provider.answer("/first", 302, headers={"Location": provider.url("/second")})
        provider.answer("/second", 302, headers={"Location": mirror.publish("/file", BODY)})
        found = get(f"http://ann:p%40ss@{provider.host}/first", feed_hosts=f"{provider.host}, {mirror.host}")
    assert found.content == BODY
    basic = f"Basic {base64.b64encode(b'ann:p@ss').decode()}"
    assert [each.headers["Authorization"] for each in provider.requests + mirror.requests] == [basic, basic, None]


# The rest only parse addresses: nothing is called.
@pytest.mark.parametrize(
    ("url", "hosts"),
    [
        ("https://Data.Example/x", "other.example, data.example"),
        ("http://data.example:8080/x", "DATA.example"),
        ("https://data.example/x", "data.example:443"),
        ("http://[::1]:81/x", "[::1]:81"),
    ],
)
def test_listed_hosts_are_allowed(url, hosts):
    assert allowed_url(url, hosts, "url").path == "/x"


@pytest.mark.parametrize(
    ("url", "hosts"),
    [
        ("http://data.example/x", ""),
        ("http://data.example/x", "data.example:443"),
        ("http://sub.data.example/x", "data.example"),
        ("http://data.example.other.example/x", "data.example"),
        ("http://data.example:hunter2@other.example/x", "data.example"),
        ("http://hunter2:12/x@data.example/x", "data.example"),
        ("http://ann:hunter2/x@data.example/x", "data.example"),
        ("http://data.example:99999/x", "data.example"),
        ("ftp://data.example/x", "data.example"),
        ("data.example/x", "data.example"),
        ("http:///x", ","),
    ],
)
def test_other_urls_are_refused_without_being_quoted(url, hosts):
    with pytest.raises(InvalidError) as refusal:
        allowed_url(url, hosts, "url")
    assert "hunter2" not in str(refusal.value)


@pytest.mark.parametrize(
    "quoted",
    [
        "session=ZZcookie1; lang=en",
        "ZZcookie1",
        'Token token="ZZt1", user="x"',
        "Basic Ym9iOlpacGFzczE=",
        "key ZZcoo...",
    ],
)
def test_no_part_of_a_secret_is_quoted_back(quoted):
    headers = {"Cookie": "session=ZZcookie1; lang=en", "Authorization": 'Token token="ZZt1", user="x"'}
    said = scrub(f"Error: {quoted}", FeedRequest(url="https://bob:ZZpass1@data.example/a.csv", headers=headers))
    assert (said[:7], "ZZ" in said, "Ym9i" in said) == ("Error: ", False, False)


def test_credentials_are_hidden_and_the_rest_is_shown():
    url = "https://ann:p%40ss@data.example:8443/a.csv?time,hs&station=44013&api_key=k3y&Token=t0ken"
    assert without_credentials(url) == "https://***@data.example:8443/a.csv?time,hs&station=44013&api_key=***&Token=***"
    assert scrub("ann cannot use p@ss or k3y at 44013", FeedRequest(url=url)) == "*** cannot use *** or *** at 44013"


@pytest.mark.parametrize(
    ("path", "shown"),
    [
        ("/v1/9f86d081884c7d659a2feaa0c55ad015/44013.csv", "/v1/***/44013.csv"),
        ("/123e4567-e89b-12d3-a456-426614174000/a.csv", "/***/a.csv"),
        ("/key/hunter/a.csv", "/key/***/a.csv"),
        ("/{secret:hunter}/a.csv?id={secret:hunter}", "/***/a.csv?id=***"),
        ("/erddap/tabledap/cwwcNDBCMet.csv", None),
        ("/data/historical/stdmet/44005h{date:%Y}.txt.gz", None),
        ("/api/prod/datagetter?begin_date={start:%Y%m%d %H:%M}&end_date={end}", None),
    ],
)
def test_a_secret_in_a_path_is_hidden(path, shown):
    assert without_credentials(f"https://data.example{path}") == f"https://data.example{shown or path}"


def test_a_secret_names_no_feed_and_a_webhook_shows_only_the_start_of_its_path():
    assert file_name("https://data.example/9f86d081884c7d659a2feaa0c55ad015.csv") == "data.example"
    assert without_credentials("https://chat.example/services/T0/abc", True) == "https://chat.example/services/***/***"
