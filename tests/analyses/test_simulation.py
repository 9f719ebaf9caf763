import io
from datetime import UTC, datetime

import numpy as np
import polars as pl
import pytest

from analyses.registry import ANALYSES, load_model
from service.reports.views import view_of
from store.database import Database
from tests.support.api import WAIT, codes, created, level, pointers
from tests.support.servers import wait_for
from wavetail.simulation.summary import simulate

EXAMPLE = {"dataset": "example", "variable": "hs", "end": "2009", "step": "1d"}
GIVEN = {
    "bulk": {"distribution": "lognormal", "mean": 1.5, "sd": 0.8},
    "extremes": {"location": 5.5, "scale": 1, "shape": -0.05},
    "arma": {"phi": 0.6},
    "step": "1d",
}


def example_simulation(api):
    def ended():
        return api.get("/v1/jobs/example-simulation", headers=WAIT).json().get("result")

    return wait_for(ended, 400, "the example simulation")


def download(api, job, **query):
    response = api.get(f"/v1/jobs/{job}/series", params=query)
    assert response.status_code == 200, response.text
    if query.get("format") == "parquet":
        return pl.read_parquet(io.BytesIO(response.content))
    return pl.read_csv(io.BytesIO(response.content), try_parse_dates=True)


def yearly_maxima(frame):
    return frame.group_by(pl.col("time").dt.year(), maintain_order=True).max()["value"].to_list()


def test_the_downloaded_series_has_the_reported_maxima(api):
    maxima = example_simulation(api)["annual_maxima"]
    csv = download(api, "example-simulation", years="99-102")
    assert csv.columns == ["time", "value"]
    assert csv["time"][0] == datetime(2099, 1, 1, tzinfo=UTC)
    assert yearly_maxima(csv) == maxima[98:102]
    parquet = download(api, "example-simulation", years="99-260", format="parquet")
    assert parquet.head(csv.height).equals(csv)
    assert yearly_maxima(parquet) == maxima[98:260]
    assert parquet["value"].min() >= 0


def test_a_split_run_gives_what_one_process_gives(api, request):
    example_simulation(api)
    mode = request.node.callspec.params["api"]
    database = Database(request.getfixturevalue(f"{mode}_deployment").database_url)
    model = load_model(database, "example-mixture-1").fit.model
    database.close()
    limits = [1 + each / 10 for each in range(20)]  # So costly a request is split every 3,700 years.
    result = api.analyse("simulation", model="example-mixture-1", years=4000, seed=7, limits=limits)
    alone = simulate(model, 4000, 7, limits[-1:])
    assert result["annual_maxima"] == alone.annual_maxima.tolist()
    assert result["downtime"][-1]["annual"]["mean"] == pytest.approx(np.dot(*alone.downtime[0].row(12)) / 4000)


def test_a_long_run_shows_progress_and_can_be_cancelled(api):
    example_simulation(api)
    request = {"model": "example-mixture-1", "years": 100_000, "limits": [1, 2, 3], "windows": ["6h", "1d", "3d"]}
    url = f"/v1/jobs/{created(api.post('/v1/analyses/simulation', json=request))['id']}"
    wait_for(lambda: api.get(url).json()["progress"] > 0, 200, "progress")
    assert api.post(f"{url}/cancel").json()["status"] == "dismissed"
    assert api.get(f"{url}/series").status_code == 409


def test_the_example_plans_by_month_and_agrees_with_its_model(embedded_api):
    result = example_simulation(embedded_api)
    (downtime,), (windows,) = result["downtime"], result["windows"]
    hours = embedded_api.get("/v1/models/example-mixture-1/exceedance?level=2.5").json()["hours_per_year"]
    assert downtime["annual"]["mean"] == pytest.approx(hours, rel=0.02)
    assert sum(month["mean"] for month in downtime["monthly"]) == pytest.approx(downtime["annual"]["mean"])
    assert downtime["monthly"][0]["p10"] < downtime["monthly"][0]["p50"] < downtime["monthly"][0]["p90"]
    assert windows["monthly"][0]["waiting_hours"]["mean"] > 3 * windows["monthly"][6]["waiting_hours"]["mean"]
    assert embedded_api.get("/v1/models/example-1/exceedance?level=8").json()["hours_per_year"] is None


@pytest.mark.parametrize(("kind", "job"), [("mixture", "example-mixture"), ("simulation", "example-simulation")])
def test_tables_are_rectangular_and_charts_named(embedded_api, kind, job):
    example_simulation(embedded_api)
    result = ANALYSES[kind].result.model_validate(embedded_api.get(f"/v1/jobs/{job}").json()["result"])
    assert all({len(row) for row in table.rows} == {len(table.columns)} for table in view_of(kind).tables(result))
    assert {"common-scale", "downtime"} & {chart.name for chart in view_of(kind).charts(result)}


def test_a_mixture_has_the_levels_of_its_extremes_and_reproduces_itself(embedded_api):
    extremes = {"year_start_month": 7, "distribution": "gumbel"}
    result = embedded_api.analyse("mixture", **EXAMPLE, extremes=extremes, bulk="Weibull", arma=[1, 1])
    gev = embedded_api.analyse("gev", dataset="example", variable="hs", end="2009", **extremes)
    assert result["return_levels"] == gev["return_levels"]
    assert (result["extremes"]["kind"], result["bulk"]["distribution"], result["arma"]["q"]) == ("gev", "weibull", 1)
    stored = embedded_api.get(f"/v1/models/{result['model']}/return-levels?period=100").json()
    assert stored["return_levels"] == [level(result)]
    again = embedded_api.analyse("mixture", **result["provenance"]["request"])
    assert {**again, "model": ""} == {**result, "model": ""}


def test_a_model_given_by_parameters_simulates(embedded_api):
    model = embedded_api.analyse("mixture", **GIVEN, variable="Hs")
    assert (model["variable"], model["minimum"], codes(model)) == ("hs", 0, {"no-interval"})
    assert level(model)["level"] == pytest.approx(5.5 + 20 * (1 - (-np.log(0.99)) ** 0.05))
    job = embedded_api.job("simulation", model=model["model"], years=50, limits=0.01, windows="90d")
    assert codes(job["result"]) == {"few-years", "no-seasons", "no-window"}
    assert level(job["result"])["level"] is None
    assert download(embedded_api, job["id"])["value"].mean() == pytest.approx(1.5, rel=0.03)
    for years in ("0", "5-2", "51", "all"):
        assert pointers(embedded_api.get(f"/v1/jobs/{job['id']}/series?years={years}").json()) == ["/years"]
    assert embedded_api.get("/v1/jobs/example/series").status_code == 404


@pytest.mark.parametrize(
    ("kind", "body", "pointer", "cause"),
    [
        ("mixture", {}, "", "parameters of bulk, extremes, arma"),
        ("mixture", {**GIVEN, "arma": {"phi": [0.7, 0.5]}}, "/arma/phi", "non-stationary"),
        ("mixture", {**GIVEN, "bulk": {"distribution": "normal", "mean": 1}}, "/bulk", "needs sd"),
        ("mixture", {**GIVEN, "seasonal": True}, "", "needs a dataset"),
        ("mixture", {**EXAMPLE, "end": "2000-03"}, "/dataset", "too short"),
        ("mixture", {**EXAMPLE, "step": "10min"}, "/step", "too broken"),
        ("mixture", {**EXAMPLE, "extremes": {"threshold": 50}}, "/extremes/threshold", "0 storms"),
        ("simulation", {"model": "example-1"}, "/model", "needs a mixture"),
        ("simulation", {"model": "example-1", "years": 100_001}, "/years", "100000"),
        ("simulation", {"model": "example-1", "windows": ["24h"]}, "", "need an operating limit"),
    ],
)
def test_bad_requests_name_their_field_and_cause(embedded_api, kind, body, pointer, cause):
    problem = embedded_api.refusal(kind, **body)
    assert pointers(problem) == [pointer]
    assert cause in problem["detail"]


@pytest.mark.parametrize(("station", "seasonal"), [(44005, False), (42040, True)])
def test_ten_thousand_years_of_a_buoy_keep_its_extremes_and_its_climate(embedded_api, buoy_files, station, seasonal):
    dataset = embedded_api.upload(*buoy_files(station))["id"]
    model = embedded_api.analyse("mixture", dataset=dataset, variable="hs", seasonal=seasonal)
    result = embedded_api.analyse("simulation", model=model["model"], years=10_000)
    maxima, checks = np.array(result["annual_maxima"]), result["checks"]
    for period in (2, 10, 50, 100):
        met, chance = np.mean(maxima > level(model, period)["level"]), 1 / period
        assert abs(met - chance) < 3 * np.sqrt(chance * (1 - chance) / maxima.size)
    for row in checks["distribution"]:
        assert not 0.1 <= row["probability"] <= 0.99 or row["simulated"] == pytest.approx(row["record"], rel=0.03)
    assert max(abs(row["model"] - row["record"]) for row in checks["autocorrelation"]) < 0.05
    assert not seasonal or all(abs(row["simulated"] / row["record"] - 1) < 0.05 for row in checks["monthly_means"])
