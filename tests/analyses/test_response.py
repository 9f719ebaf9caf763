import numpy as np
import pytest
from scipy.optimize import brentq

from analyses.response.conditions import plan
from analyses.response.view import charts, tables
from schemas.analyses.response import ResponseRequest, ResponseResult
from tests.support.api import codes, pointers
from tests.support.response import gaussian_rate, resultant_rate
from wavetail.plots.render import render


def oscillator(**load):
    load = {"process": "ornstein-uhlenbeck", "rate": 1, **load}
    return {"process": "oscillator", "angular_frequency": 3.14159, "damping": 0.05, "load": load}


PAPER = {"step": "0.1s", "duration": "10000s", "realizations": 100, "seed": 1}
STILL = {"frequencies": [0, 1e-20], "densities": [1, 0]}
NOISE = {"components": {"X": {"process": "independent"}}, "duration": "1000s"}


def target(result, method, probability=1e-4):
    return next(row for row in result["methods"][method]["target_levels"] if row["probability"] == probability)


def level_of(rate, exposure, probability=1e-4):
    return brentq(lambda level: rate(level) * exposure + np.log1p(-probability), 0.3, 10)


@pytest.fixture(scope="module")
def runs():
    return np.random.default_rng(0).standard_normal((4, 5000))


def test_the_oscillator_meets_its_closed_form_and_the_reference_gev(embedded_api):
    result = embedded_api.analyse("response", components={"X": oscillator(power=1)}, combine="X", levels=[2], **PAPER)
    assert target(result, "upcrossing")["level"] == pytest.approx(level_of(gaussian_rate, 1e4), rel=0.05)
    fitted = result["methods"]["gev"]["parameters"]
    assert (fitted["location"], fitted["scale"]) == pytest.approx((0.796, 0.050), abs=0.012)
    assert result["methods"]["gev"]["failure_probabilities"][0]["pf"] == 0
    assert {"beyond-bound", "no-failures"} <= codes(result)


def test_a_squared_load_gives_the_reference_gev(embedded_api):
    result = embedded_api.analyse("response", components={"X": oscillator(power=2)}, methods=["gev"], **PAPER)
    fitted = result["methods"]["gev"]["parameters"]
    assert (fitted["location"], fitted["scale"]) == pytest.approx((2.38, 0.26), abs=0.09)  # Three standard errors.


def test_a_resultant_is_split_into_parts_and_meets_its_closed_form(api):
    components = {"X1": oscillator(), "X2": oscillator()}
    result = api.analyse("response", components=components, combine="sqrt(X1^2 + X2**2)", **PAPER)
    (simulation,) = plan(ResponseRequest.model_validate(result["provenance"]["request"]))
    alone = simulation.run()
    assert simulation.parts > 1
    assert [result["samples"][0][name] for name in ("steps", "max", "sd")] == [10**7, alone.highest, alone.tally.sd]
    assert target(result, "upcrossing")["level"] == pytest.approx(level_of(resultant_rate, 1e4), rel=0.05)


@pytest.mark.parametrize(("weights", "shares"), [((0.9, 0.01), (0.9, 0.01)), ((990, 10), (0.99, 0.01))])
def test_sea_states_add_up_by_their_weights(embedded_api, weights, shares):
    states = [{"weight": weights[0]}, {"weight": weights[1], "name": "storm", "components": {"X": oscillator(sd=1.2)}}]
    request = {"components": {"X": oscillator()}, "duration": "2000s", "exposure": "1d"}
    result = embedded_api.analyse("response", sea_states=states, **request)
    exact = level_of(lambda x: shares[0] * gaussian_rate(x) + shares[1] * gaussian_rate(x / 1.2), 86400, 0.01)
    assert target(result, "upcrossing", 0.01)["level"] == pytest.approx(exact, rel=0.04)
    assert list(result["methods"]) == ["upcrossing"]
    assert [each["weight"] for each in result["samples"]] == pytest.approx(shares)
    assert ("partial-weights" in codes(result)) == (sum(weights) < 1)
    assert tables(ResponseResult.model_validate(result))[3].rows[1][0] == "storm"


def test_realisations_may_be_columns_datasets_or_end_to_end(embedded_api, runs):
    def upload(**columns):
        return embedded_api.upload_columns("1s", **columns)["id"]

    columns = upload(**{f"run {index}": run for index, run in enumerate(runs)})
    requests = [
        {"dataset": columns, "channels": {"S": [f"RUN {index}" for index in range(4)]}, "duration": "200s"},
        {"datasets": [upload(S=run) for run in runs], "realisations": 100},
        {"dataset": upload(S=runs.ravel() - 1, T=np.ones(runs.size)), "combine": "s + T", "realizations": 100},
    ]
    for request in requests:
        result = embedded_api.analyse("response", levels=[3], **request)
        counted = result["methods"]["monte-carlo"]["failure_probabilities"][0]["pf"]
        assert counted == pytest.approx(np.mean(runs.reshape(100, 200).max(axis=1) > 3))
        assert result["exposure"] == 200
        assert result["methods"]["upcrossing"]["failure_probabilities"][0]["pf"] == pytest.approx(0.237, abs=0.06)


def test_a_transient_is_left_out(embedded_api, runs):
    dataset = embedded_api.upload_columns("1s", S=np.append(np.full(60, 50.0), runs[0]))["id"]
    result = embedded_api.analyse("response", dataset=dataset, transient="1min")
    assert (result["samples"][0]["steps"], result["samples"][0]["max"]) == (5000, runs[0].max())


def test_a_simulator_file_too_short_to_fit_is_only_counted(embedded_api, data):
    dataset = embedded_api.upload(data / "formats" / "fast6_DLC2.3_1.out.gz")["id"]
    result = embedded_api.analyse("response", dataset=dataset, variable="twrbsmyt")
    assert (result["samples"][0]["max"], result["unit"]) == (130_000, "kN-m")
    assert {"no-upcrossing-fit", "no-gev-fit", "no-gpd-fit", "short-record"} <= codes(result)
    assert target(result, "gev")["level"] is None


def test_a_periodic_channel_with_no_tail_gives_no_upcrossing_curve(embedded_api, data):
    dataset = embedded_api.upload(data / "formats" / "openfast_AOC_WSt.out")["id"]
    problem = embedded_api.refusal("response", dataset=dataset, variable="RootMEdg3", methods=["upcrossing"])
    assert "no falling tail" in problem["detail"]


@pytest.mark.parametrize(
    "request_",
    [
        {"components": {"X": oscillator()}, "duration": "100.04s"},
        {"dataset": "example", "variable": "hs"},
        {
            "sea_states": [{"weight": 1, "datasets": ["example"], "combine": "hs"}, {"weight": 1, **NOISE}],
            "exposure": "1y",
        },
    ],
)
def test_the_provenance_reproduces_the_result(embedded_api, request_):
    result = embedded_api.analyse("response", **request_)
    assert embedded_api.analyse("response", **result["provenance"]["request"]) == result


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"components": {"X": oscillator()}, "step": "0.5s"}, "coarse-step"),
        ({"components": {"X": {"process": "ar1", "rho": 0.99}}}, "clustered-upcrossings"),
        ({"combine": "exp(X)"}, "heavy-tail"),
        ({"combine": "tanh(X)"}, "parameter-on-bound"),
        ({"exposure": "2s"}, "short-exposure"),
        ({"duration": "10s"}, "short-blocks"),
        ({"target_probabilities": [1e-20]}, "extrapolation"),
        ({"sea_states": [{"weight": 1}] * 3, "exposure": "1h", "methods": ["gev"]}, "many-fitted-shapes"),
    ],
)
def test_a_doubtful_answer_says_why(embedded_api, change, code):
    assert code in codes(embedded_api.analyse("response", **NOISE | change))


def test_a_result_has_tables_and_charts(embedded_api):
    result = ResponseResult.model_validate(embedded_api.analyse("response", levels=[3, 4], **NOISE))
    assert all(len(row) == len(table.columns) for table in tables(result) for row in table.rows)
    assert len(tables(result)[0].rows) == 8
    assert all(chart.title.encode() in render(chart) for chart in charts(result))


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"combine": "X + Y"}, "/combine"),
        ({"combine": "__import__('os')"}, "/combine"),
        ({"combine": "2"}, "/combine"),
        ({"components": {}}, "/components"),
        ({"components": {"X": oscillator(), "Y": oscillator()}}, "/combine"),
        ({"components": {"X": {**oscillator(), "load": "Y"}}}, "/components/X/load"),
        ({"components": {"X": {"process": "ar1", "rho": 1}}}, "/components/X/rho"),
        ({"components": {"X": {"process": "independent", "shape": 0.1}}}, "/components/X"),
        ({"components": {"X": {"process": "spectrum", "spectrum": STILL}}}, "/components"),
        ({"dataset": "example"}, "/dataset"),
        ({"components": {}, "dataset": "example", "combine": "hs +"}, "/combine"),
        ({"duration": "2s"}, "/duration"),
        ({"duration": "1000y"}, "/realizations"),
        ({"sea_states": [{"weight": 1}]}, "/exposure"),
        ({"sea_states": [{"weight": 1}, {"weight": 1, "combine": "Z"}], "exposure": "1y"}, "/sea_states/1/combine"),
        ({"target_probabilities": [1]}, "/target_probabilities/0"),
    ],
)
def test_a_bad_request_is_refused_when_posted(embedded_api, change, pointer):
    response = embedded_api.post("/v1/analyses/response", json=NOISE | change)
    assert (response.status_code, pointers(response.json())) == (422, [pointer])


@pytest.mark.parametrize(
    ("request_", "pointer"),
    [
        (NOISE | {"combine": "sqrt(X)"}, "/combine"),
        (NOISE | {"combine": "X - X"}, "/combine"),
        (NOISE | {"threshold": 9}, "/threshold"),
        ({"dataset": "example"}, "/combine"),
        ({"dataset": "example", "variable": "hs", "step": "1s"}, "/step"),
        ({"dataset": "example", "variable": "hs", "duration": "1s"}, "/duration"),
        ({"dataset": "example", "variable": "hs", "transient": "99y"}, "/transient"),
        ({"datasets": ["example", "absent"], "variable": "hs"}, "/datasets/1"),
        ({"datasets": ["example", "example"], "variable": "hs"}, "/datasets/1"),
    ],
)
def test_a_request_that_the_data_cannot_answer_names_its_field(embedded_api, request_, pointer):
    assert pointers(embedded_api.refusal("response", **request_)) == [pointer]


def test_counting_gives_no_level_that_every_realisation_exceeds(embedded_api):
    result = embedded_api.analyse(
        "response", **NOISE, exposure="5s", methods=["monte-carlo"], target_probabilities=[0.5]
    )
    assert target(result, "monte-carlo", 0.5)["level"] is None


def test_a_curve_that_runs_past_an_end_stop_is_flagged(embedded_api):
    result = embedded_api.analyse("response", components={"X": oscillator()}, combine="min(X, 0.6)", **PAPER)
    assert "tail-too-heavy" in codes(result)
