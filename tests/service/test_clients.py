"""Wavetail's own client, and one generated from the OpenAPI document."""

import importlib
import json
import subprocess
import sys

import pytest

from schemas import base, datasets, fits, models, problems
from tests.support.api import level
from tests.support.provider import Buoy
from wavetail import client
from wavetail.client import Client, WavetailError

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
FILES = dict.fromkeys(["image/svg+xml", "image/png", "application/pdf", XLSX, DOCX], "application/octet-stream")
SLOW = {"dataset": "example", "variable": "hs", "threshold": 2, "separation": "0h", "interval": "bootstrap"}


@pytest.fixture
def wavetail(embedded_api):
    with Client(str(embedded_api.base_url)) as opened:
        yield opened


@pytest.fixture(scope="module")
def buoy(tmp_path_factory):
    path = tmp_path_factory.mktemp("client") / "buoy.txt"
    path.write_bytes(Buoy(5).file(0, 1800))
    return path


def test_the_client_uploads_waits_and_reads_the_model(wavetail, buoy, tmp_path):
    dataset, progress = wavetail.upload(buoy, name="By the client", timezone=None, units={"hs": "ft"}), []
    assert dataset["variables"]["hs"]["unit"] == "ft"
    fit = wavetail.analyse("pot", dataset=dataset["id"], variable="hs", on_progress=progress.append)
    assert (dataset["name"], progress[-1]) == ("By the client", 100)
    assert wavetail.return_levels(fit["model"], [100])["return_levels"] == [level(fit)]
    assert wavetail.exceedance(fit["model"], level(fit)["level"])["return_period"] == pytest.approx(100)
    assert [model["id"] for model in wavetail.models(dataset=dataset["id"])] == [fit["model"]]
    assert wavetail.download(fit["model"], "tables/return-levels.csv").startswith(b"period,level")
    (tmp_path / "more.txt").write_bytes(Buoy(5).file(1800, 1810))
    assert wavetail.append(dataset["id"], tmp_path / "more.txt", units="hs:ft")["version"] == 2


@pytest.mark.parametrize("fault", [{"threshold": 99}, {"threshold": "high"}])
def test_a_refusal_and_a_failed_job_both_raise_with_the_field(wavetail, fault):
    with pytest.raises(WavetailError) as raised:
        wavetail.analyse("pot", dataset="example", variable="hs", **fault)
    assert raised.value.problem["errors"][0]["pointer"] == "/threshold"


def test_waiting_ends_at_the_timeout_or_when_the_job_is_cancelled(wavetail):
    job = wavetail.submit("pot", **SLOW, resamples=100_000)["id"]
    with pytest.raises(TimeoutError):
        wavetail.wait(job, timeout=0)
    wavetail.cancel(job)
    with pytest.raises(WavetailError, match="cancelled"):
        wavetail.wait(job)


@pytest.mark.parametrize(
    "schema",
    [
        *(base.Caution, problems.Problem, problems.FieldError, datasets.Dataset, datasets.VariableSummary),
        *(fits.ReturnLevel, fits.FitResult, models.ReturnLevels, models.Exceedance, models.ModelSummary),
    ],
)
def test_the_clients_types_name_only_fields_that_the_api_has(schema):
    assert getattr(client, schema.__name__).__annotations__.keys() - {"diagnostics"} <= schema.model_fields.keys()


def test_the_client_imports_nothing_of_the_service():
    probe = "import sys, wavetail.client; sys.exit(bool({'numpy', 'pydantic', 'schemas'} & sys.modules.keys()))"
    assert subprocess.run([sys.executable, "-c", probe], check=False).returncode == 0


def test_a_generated_client_completes_the_main_job(embedded_api, buoy, tmp_path, monkeypatch):
    """The document is the served one, which another test holds equal to openapi.yaml."""
    (tmp_path / "openapi.json").write_bytes(embedded_api.get("/openapi.json").content)
    (tmp_path / "config.yaml").write_text(json.dumps({"post_hooks": [], "content_type_overrides": FILES}))
    options = ["--path", "openapi.json", "--config", "config.yaml", "--meta", "none", "--output-path", "generated"]
    command = [sys.executable, "-m", "openapi_python_client", "generate", *options]
    made = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert "Warning" not in made.stdout + made.stderr, "The generator left something out."
    monkeypatch.syspath_prepend(tmp_path)
    generated, types, shapes = (importlib.import_module(f"generated{name}") for name in ("", ".types", ".models"))
    connection = generated.Client(str(embedded_api.base_url), timeout=500)

    def call(operation, *arguments, **options):
        return importlib.import_module(f"generated.api.{operation}").sync(*arguments, client=connection, **options)

    with buoy.open("rb") as content:
        dataset = call("datasets.upload_dataset", body=types.File(content))
    job = call("analyses.analyse_pot", body=shapes.PotRequest(dataset=dataset.id, variable="hs"), prefer="wait=400")
    assert isinstance(job.result, shapes.PotResult)
    assert isinstance(call("jobs.get_job", job.id), shapes.PotJob)
    (row,) = call("models.get_return_levels", job.result.model, period=[100]).return_levels
    assert row.to_dict() == level(embedded_api.get(f"/v1/models/{job.result.model}").json())
