import json

from prometheus_client.parser import text_string_to_metric_families

from tests.support.api import WAIT, created
from tests.support.servers import wait_for


def test_logs_tie_a_request_to_its_job(embedded_deployment, embedded_api):
    headers = {"X-Request-Id": "traced-1", **WAIT}
    response = embedded_api.post("/v1/analyses/gev", json={"dataset": "example", "variable": "hs"}, headers=headers)
    assert response.headers["X-Request-Id"] == "traced-1"

    def logged(**wanted):
        lines = [json.loads(line) for line in embedded_deployment.logs().splitlines() if line.startswith("{")]
        return any(line.items() >= wanted.items() for line in lines)

    job = created(response)["id"]
    assert logged(message="job accepted", request_id="traced-1", job_id=job)
    wait_for(lambda: logged(message="job ran", job_id=job) and logged(request_id="traced-1", status=201), 10)


def test_metrics_count_requests_by_route_and_show_the_queue(api):
    def read():
        families = text_string_to_metric_families(api.get("/metrics").text)
        return {(each.name, *each.labels.values()): each.value for family in families for each in family.samples}

    route = ("wavetail_requests_total", "GET", "/v1/models/{id}/return-levels", "200")
    before = read().get(route, 0)
    for _ in range(3):
        api.get("/v1/models/example-1/return-levels")
    after = read()
    assert after[route] == before + 3
    assert after["wavetail_jobs", "successful"] >= 1
    assert after["wavetail_workers",] >= 1
    assert after["wavetail_queue_age_seconds",] >= 0
