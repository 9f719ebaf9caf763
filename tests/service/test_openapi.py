import os
import re
import subprocess
import sys

import pytest
import yaml

from schemas.settings import Settings
from service.app import create_app
from service.openapi import as_yaml
from tests.support.api import WAIT, Api
from tests.support.provider import Buoy, Provider
from tests.support.servers import ROOT, Deployment, wait_for

FILE = ROOT / "openapi.yaml"
DOCUMENT = yaml.load(FILE.read_text(), yaml.CSafeLoader)
SCHEMAS = DOCUMENT["components"]["schemas"]
OPERATIONS = [(path, method, each) for path, methods in DOCUMENT["paths"].items() for method, each in methods.items()]


def demo(deployment):
    api = Api(deployment.url)
    wait_for(lambda: api.get("/v1/jobs/example-simulation").json().get("result"), 300, "the demo")
    return api


def test_the_committed_document_is_current():
    current = as_yaml(create_app(Settings())) == FILE.read_text()
    assert current, "openapi.yaml is stale: run `make openapi`"
    assert [name for name in SCHEMAS if "__" in name] == [], "two classes share a name"


def test_the_reference_loads_nothing_from_elsewhere(embedded_api):
    links = re.findall(r'(?:src|href)="(.+?)"', embedded_api.get("/docs").text)
    assert len(links) >= 2
    assert all(link.startswith("/") and embedded_api.get(link).status_code == 200 for link in links)


def test_every_size_in_an_analysis_or_feed_request_has_a_ceiling():
    seen, unbounded = set(), []

    def visit(node, where):
        if isinstance(node, list):
            for each in node:
                visit(each, where)
        elif isinstance(node, dict):
            if (name := str(node.get("$ref", "")).rpartition("/")[2]) and name not in seen:
                seen.add(name)
                visit(SCHEMAS[name], name)
            is_map = isinstance(node.get("additionalProperties"), dict) or "patternProperties" in node
            ceiling = {"array": "maxItems", "integer": "aximum"}.get(str(node.get("type")), is_map and "maxProperties")
            if ceiling and not any(key.endswith(ceiling) or key in ("enum", "const") for key in node):
                unbounded.append(where)
            for key, each in node.items():
                visit(each, f"{where}/{key}")

    for path, _, operation in OPERATIONS:
        if path.startswith(("/v1/analyses", "/v1/feeds")):
            visit(operation.get("requestBody"), path)
    assert len(seen) > 20
    assert unbounded == []


def _example(operation):
    """The operation's documented path parameters, query and body."""
    required = [each for each in operation.get("parameters", []) if each.get("required")]
    path, query = (
        {
            each["name"]: each["schema"]["examples"][0]
            for each in required
            if each["in"] == place and "examples" in each["schema"]
        }
        for place in ("path", "query")
    )
    if "requestBody" not in operation:
        return path, query, None
    content = operation["requestBody"]["content"]["application/json"]
    if "examples" in content:
        return path, query, content["examples"]["example"]["value"]
    return path, query, content.get("example") or SCHEMAS[content["schema"]["$ref"].rpartition("/")[2]]["examples"][0]


def test_every_routes_example_works_on_the_demo(tmp_path):
    with (
        Provider() as provider,
        Deployment(tmp_path, arguments=["--demo"], workers=1, feed_hosts=provider.host) as deployment,
    ):
        api, feed = demo(deployment), None
        # A feed must exist before its other routes are tried, and deletions come last.
        in_order = sorted(OPERATIONS, key=lambda each: (each[1] == "delete", each[:2] != ("/v1/feeds", "post")))
        for path, method, operation in sorted(in_order, key=lambda each: each[1] == "delete" and "datasets" in each[0]):
            parameters, query, body = _example(operation)
            if "/feeds/" in path:
                parameters["id"] = feed
            elif (path, method) == ("/v1/feeds", "post"):
                body = {**body, "url": provider.publish("/buoy.txt", Buoy(3).file(0, 1000))}
            url = path.format(**parameters)
            response = api.request(method, url, params=query, json=body, headers=WAIT)
            # The example job has ended, the example dataset has models, and no refit is held: each says so.
            refused = ("cancel_job", "delete_dataset", "approve_feed_refit")
            expected = (409,) if operation["operationId"] in refused else (200, 201, 204)
            assert response.status_code in expected, (method, url, response.text)
            if (path, method) == ("/v1/feeds", "post"):
                feed = response.json()["id"]
                assert api.post(f"/v1/feeds/{feed}/runs", headers=WAIT).json()["status"] == "successful"
            if path.startswith("/v1/analyses/"):
                job = response.json()
                assert job["status"] == "successful", (url, job["error"])
                assert api.get(f"/v1/jobs/{job['id']}/report").status_code == 200, url


@pytest.mark.timeout(3600)
def test_schemathesis_finds_no_fault_and_no_answer_off_its_schema(tmp_path):
    """FUZZ_EXAMPLES=100 makes a longer search. The service may reach no host, so no generated URL is fetched."""
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    with Deployment(tmp_path, arguments=["--demo"], workers=1, job_seconds=20) as deployment:
        api = demo(deployment)
        command = [sys.executable, "-m", "schemathesis.cli", "run", FILE, "--url", deployment.url, "--checks", checks]
        command += ["--phases", "fuzzing", "--max-examples", os.environ.get("FUZZ_EXAMPLES", "5")]
        command += ["--seed", os.environ.get("FUZZ_SEED", "1"), "--suppress-health-check", "all"]
        command += ["--generation-database", "none", "--no-shrink", "--request-timeout", "120"]
        environment = {**deployment.environment, "SCHEMATHESIS_HOOKS": "tests.support.fuzz_hooks"}
        run = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert run.returncode == 0, run.stdout + run.stderr
        assert f"Tested: {len(OPERATIONS)}" in run.stdout, run.stdout

        wait_for(
            lambda: not any(api.get(f"/v1/jobs?status={s}").json()["items"] for s in ("accepted", "running")), 3000
        )
        faults = [line for line in deployment.logs().splitlines() if '"level": "error"' in line]
        assert faults == []
