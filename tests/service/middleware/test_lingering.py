"""A refusal reaches the caller through a real proxy, however much of the body is unread."""

import httpx

from tests.support.infrastructure import nginx
from tests.support.servers import Deployment


def test_a_large_request_that_is_refused_is_never_a_bad_gateway(tmp_path):
    with Deployment(tmp_path, ready=False, workers=0, root_path="/waves") as service:
        reader, writer = (service.command("keys", "create", x, "--scope", x).stdout.strip() for x in ("read", "write"))
        service.processes["api"].wait_for_output("Wavetail is at")
        with nginx("/waves", service.url) as proxy:
            for key, route, status in (("", "datasets", 401), (reader, "datasets", 403), (writer, "feeds", 413)):
                url, headers = f"http://127.0.0.1:{proxy.port}/waves/v1/{route}", {"X-API-Key": key}
                answers = [httpx.post(url, content=b"0" * (12 << 20), headers=headers) for _ in range(8)]
                assert [each.json()["status"] for each in answers] == [status] * 8
