import gzip

import pytest

from tests.support.api import created, pointers
from tests.support.records import as_csv, sea

SPIKE = "2020-01-17T16:00:00Z"


@pytest.fixture
def spiked(api):
    values = sea()
    values[400] = 14
    return f"/v1/datasets/{created(api.post('/v1/datasets', content=as_csv({'hs (m)': values})))['id']}"


def test_a_dry_run_shows_what_would_be_read_and_stores_nothing(api):
    text = "Buoy 7\nDatum;Hs (cm)\n13.01.2020 01:00;150,5\n13.01.2020 02:00;160\n"
    options = {"dry_run": True, "timezone": "Europe/Berlin", "name": "only a dry run"}
    response = api.post("/v1/datasets", content=gzip.compress(text.encode("utf-16")), params=options)
    found = response.json()
    assert (response.status_code, found["variables"]["hs"]["unit"], found["new_rows"]) == (200, "cm", 2)
    assert found["rows"][0] == {"time": "2020-01-13T00:00:00Z", "values": {"hs": 150.5}}
    assert [found["files"][0][field] for field in ("encoding", "separator", "header_line")] == ["utf-16", ";", 2]
    assert options["name"] not in api.get("/v1/datasets").text


def test_a_dry_run_of_an_append(api, spiked):
    rows = f"time,hs (ft)\n{SPIKE},5\n2021-01-01T00:00Z,5\n"
    found = api.post(f"{spiked}/observations", content=rows, params={"dry_run": True}).json()
    assert (found["new_rows"], found["revised_rows"], api.get(spiked).json()["version"]) == (1, 1, 1)
    appended = api.post(f"{spiked}/observations", content=rows).json()
    assert (appended["version"], appended["variables"]) == (2, found["variables"])


def test_what_is_set_aside_can_be_seen_and_overruled(api, spiked):
    def rule(**ruling):
        return api.post(f"{spiked}/quality", json={"variable": "HS", **ruling}).json()

    assert api.get(f"{spiked}/quality").json()["items"] == [
        {"time": SPIKE, "value": 14, "reason": "spike", "used": False}
    ]
    assert [14 in api.get(f"{spiked}/series", params={"raw": raw}).json()["values"] for raw in (False, True)] == [
        False,
        True,
    ]
    kept = rule(action="keep", times=[SPIKE], comment="Seen from the pier")
    assert (kept["version"], kept["variables"]["hs"]["max"], "pier" in kept["notes"][0]) == (2, 14, True)
    assert api.get(spiked, params={"version": 1}).json()["variables"]["hs"]["set_aside"] == {"spike": 1}
    resent = api.post(f"{spiked}/observations", content=f"time,hs\n{SPIKE},14\n2021-01-01T00:00Z,1\n").json()
    assert resent["variables"]["hs"]["max"] == 14
    assert rule(action="set-aside", start="2020-02", end="2020-02")["variables"]["hs"]["set_aside"] == {"user": 29 * 24}
    page = api.get(f"{spiked}/quality", params={"reason": "user", "limit": 690}).json()
    rest = api.get(f"{spiked}/quality", params={"reason": "user", "cursor": page["next"], "format": "csv"})
    assert len(rest.text.splitlines()) == 1 + 6
    assert rule(action="reset")["variables"]["hs"]["set_aside"] == {"spike": 1}
    assert pointers(rule(action="keep", times=["1999-01-01"])) == ["/times/0"]
    assert rule(action="set-aside")["status"] == 422


def test_coverage_by_year_and_month(api, spiked):
    found = api.get(f"{spiked}/coverage").json()
    (year,) = found["years"]
    assert (year["year"], year["count"], year["coverage"]) == (2020, 1999, round(1999 / 8784, 4))
    assert year["months"] == [round(743 / 744, 4), 1, round(560 / 744, 4), *[0] * 9]
    assert found["months"][1] == {"month": 2, "count": 696, "years_observed": 1}
    assert api.get(f"{spiked}/coverage", params={"format": "csv"}).text.splitlines()[1].startswith("2020,1999,")


def test_a_variable_of_which_nothing_passes_is_stored_and_explained(api):
    dataset = created(api.post("/v1/datasets", content="date,hs,flag\n2020-01-01,1,4\n2020-01-02,2,4\n"))
    assert [dataset["variables"]["hs"][field] for field in ("count", "max", "set_aside")] == [0, None, {"provider": 2}]
    assert "set aside every reading" in api.refusal("pot", dataset=dataset["id"], variable="hs")["detail"]
    assert api.get(f"/v1/datasets/{dataset['id']}/coverage").json()["years"] == []


def test_json_takes_the_same_options_as_a_file(api):
    document = {"name": "Pier", "time": ["2020-06-01 02:00", "2020-06-01T01:00Z"], "columns": {"Hm0": [3, None]}}
    dataset = created(api.post("/v1/datasets", json=document, params={"timezone": "Europe/Madrid", "units": "hs:ft"}))
    hs = dataset["variables"]["hs"]
    assert (dataset["name"], hs["unit"], hs["count"], hs["first"]) == ("Pier", "ft", 1, "2020-06-01T00:00:00Z")


@pytest.mark.parametrize(
    ("content", "options", "status", "pointer"),
    [
        ("date,hs\n01/02/2020,1\n", {}, 422, "/date_order"),
        ("hs\n1\n2\n", {}, 422, "/step"),
        ("date,hs\n2020-01-01,1\n", {"units": "ft"}, 422, "/units"),
        ("date,hs\n2020-01-01,1\n", {"missing": "none"}, 422, "/missing"),
        ('{"time": ["2020-01-01", "soon"], "columns": {"hs": [1, 2]}}', {}, 422, "/time/1"),
        (b"\x89HDF\r\n\x1a\n" + bytes(100), {}, 422, ""),
        (gzip.compress(b"date,hs\n2020-01-01,1\n", mtime=0)[:-9], {}, 422, ""),
        ("x," * 1001 + "\n" + "1," * 1001, {}, 413, None),
    ],
    ids=range(8),
)
def test_a_refusal_points_to_the_option(api, content, options, status, pointer):
    response = api.post("/v1/datasets", content=content, params=options)
    assert (response.status_code, pointers(response.json())) == (status, [] if pointer is None else [pointer])


def test_added_rows_are_in_the_zone_of_their_dataset(api):
    rows = "time,hs\n2020-01-01 10:00,1\n2020-01-01 11:00,2\n"
    dataset = created(api.post("/v1/datasets", content=rows, params={"timezone": "UTC+10"}))
    after = api.post(f"/v1/datasets/{dataset['id']}/observations", content=rows + "2020-01-01 12:00,3\n").json()
    assert (after["timezone"], after["variables"]["hs"]["count"]) == ("UTC+10", 3)
    assert after["variables"]["hs"]["last"] == "2020-01-01T02:00:00Z"


def test_a_list_option_may_be_repeated(api):
    rows, units = "time,hs,wind_speed\n2020-01-01,1,9\n", {"units": ["hs:ft", "wind_speed:kn"]}
    variables = created(api.post("/v1/datasets", content=rows, params=units))["variables"]
    assert [each["unit"] for each in variables.values()] == ["ft", "kn"]


@pytest.mark.parametrize(
    ("columns", "pointer"),
    [({"hs": [1, True]}, "/columns/hs/1"), ({"time": ["2020-01-01"], "hs": [1]}, "/columns/time")],
)
def test_json_columns_hold_only_numbers(api, columns, pointer):
    problem = api.post("/v1/datasets", json={"columns": columns, "step": "1h"}).json()
    assert [error["pointer"] for error in problem["errors"]] == [pointer]


def test_a_variable_goes_by_any_of_its_headers(api):
    dataset = created(api.post("/v1/datasets", content=as_csv({"WVHT": sea(20_000)})))["id"]
    model = api.analyse("pot", dataset=dataset, variable="Hm0")["model"]
    for filters in ({"dataset": dataset, "variable": "wvht"}, {"variable": "WVHT"}):
        assert model in [each["id"] for each in api.get("/v1/models", params=filters).json()["items"]]
