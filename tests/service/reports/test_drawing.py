from concurrent.futures import ThreadPoolExecutor

import psutil

from tests.support.api import Api
from tests.support.servers import Deployment, wait_for


def drawers(deployment):
    family = deployment.processes["api"].family()
    return [each for each in family if each.status() != "zombie" and "service.reports.drawer" in each.cmdline()]


def test_drawing_holds_up_no_request_survives_a_crash_and_dies_with_the_server(tmp_path):
    with (
        Deployment(tmp_path, ready=False, workers=0) as service,
        Api(service.url) as api,
        ThreadPoolExecutor() as threads,
    ):
        wait_for(lambda: api.get("/healthz"))
        dataset = api.upload_columns(hs=[1, 2, 3])["id"]
        plot = f"/v1/datasets/{dataset}/plots/record"
        (frozen,) = wait_for(lambda: drawers(service))  # It is started before any plot is asked for.
        assert api.get(f"{plot}.png").status_code == 200

        # With the drawing process frozen its request waits, and no other does.
        frozen.suspend()
        waiting = threads.submit(api.get, f"{plot}.svg")
        assert api.get(f"/datasets/{dataset}", timeout=60).status_code == 200
        assert not waiting.done()

        frozen.kill()
        assert waiting.result().status_code == 503
        assert api.get(f"{plot}.svg").status_code == 200

        server, *children = service.processes["api"].family()
        assert children
        server.kill()
        wait_for(lambda: not any(map(is_alive, children)), 30, "the drawing processes to end")


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
