import html
import re

import pytest

from analyses.registry import ANALYSES
from tests.support.api import WAIT, level
from tests.support.provider import Buoy

PAGES = ["/", "/datasets", "/datasets/example", "/analyses", "/jobs", "/jobs/example", "/models", "/models/example-1"]
PAGES += ["/feeds", "/feeds/new", "/sign-in", *(f"/analyses/{kind}?dataset=example" for kind in ANALYSES)]


def error_beside(field, page):
    found = re.search(rf'<div id="field-{field}-about">\s*<p class="error"[^>]*>(.*?)</p>', page.text)
    return html.unescape(found[1]) if found else None


def finished(api, posted):
    """The page of the job that a form started, once the job has ended."""
    assert posted.status_code == 303, posted.text
    api.get(f"/v1{posted.headers['location']}", headers=WAIT)
    return api.get(posted.headers["location"])


@pytest.mark.parametrize("path", PAGES)
def test_a_page_loads_nothing_from_elsewhere_and_labels_its_controls(embedded_api, path):
    page = embedded_api.get(path)
    assert page.status_code == 200
    assert page.headers["content-security-policy"].startswith("default-src 'none'; script-src 'self'; style-src 'self'")
    assert not re.search(r'(src|href|action)="(https?:)?//| style=', page.text)
    controls = set(re.findall(r'<(?:input|select|textarea)[^>]* id="([^"]+)"', page.text))
    assert controls <= set(re.findall(r'<label for="([^"]+)"', page.text))


def test_pages_are_not_in_the_openapi_document(embedded_api):
    paths = embedded_api.get("/openapi.json").json()["paths"]
    assert not [path for path in paths if path in PAGES or path.startswith(("/static", "/analyses"))]


def test_a_form_gives_the_same_levels_as_the_api(api):
    fields = {"dataset": "example", "variable": "hs", "return_periods": "10, 200", "block": "", "year_start_month": "7"}
    page = finished(api, api.post("/analyses/gev", data=fields))
    result = api.analyse("gev", dataset="example", variable="hs", return_periods=[10, 200], year_start_month=7)
    assert "200-year level of significant wave height" in page.text
    assert f'<p class="value">{level(result, 200)["level"]:#.4g} m</p>' in page.text


def test_errors_appear_beside_their_fields_and_what_was_typed_stays(embedded_api):
    fields = {"dataset": "example", "variable": "hs", "separation": "3", "return_periods": "10, x", "threshold": "4.25"}
    page = embedded_api.post("/analyses/pot", data=fields)
    assert page.status_code == 422
    assert "with its unit" in error_beside("separation", page)
    assert error_beside("return_periods", page)
    assert error_beside("threshold", page) is None
    assert 'value="4.25"' in page.text


def test_a_failed_job_comes_back_as_its_form(embedded_api):
    posted = embedded_api.post("/analyses/pot", data={"dataset": "example", "variable": "hs", "threshold": "99"})
    assert "99" in error_beside("threshold", finished(embedded_api, posted))


def test_a_model_answers_questions(embedded_api):
    api = embedded_api
    page = api.get("/models/example-1?period=475&level=10&years=50")
    assert f"{level(api.get('/v1/models/example-1/return-levels?period=475').json(), 475)['level']:.2f}" in page.text
    assert (
        f"{100 * api.get('/v1/models/example-1/exceedance?level=10&years=50').json()['probability']:.2f}" in page.text
    )
    assert "outside the modelled tail" in error_beside("level", api.get("/models/example-1?level=0.1"))


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/models/none", 404),
        ("/analyses/none", 404),
        ("/static/none", 404),
        ("/jobs?cursor=x", 422),
        ("/feeds/%00", 422),
    ],
)
def test_an_error_is_a_page(embedded_api, path, status):
    page = embedded_api.get(path)
    assert (page.status_code, page.headers["content-type"]) == (status, "text/html; charset=utf-8")


def test_an_upload_with_no_file_is_refused(embedded_api):
    assert "Choose at least one file" in embedded_api.post("/datasets", data={"name": "x"}).text


def test_a_feed_is_added_run_and_shows_its_health(idle, provider):
    api, worker = idle
    url = provider.publish("/buoy.txt", Buoy(3).file(0, 1000)).replace("//", "//user:hunter2@")
    refused = api.post("/feeds", data={"url": url, "schedule": "often"})
    assert error_beside("schedule", refused)
    feed = api.post("/feeds", data={"url": url}).headers["location"]
    assert api.get(f"/v1{feed}/plots/history.svg").status_code == 409

    job = api.post(f"{feed}/runs").headers["location"]
    worker.work()
    run = api.get(job)
    assert "100-year level" in run.text
    assert "badge healthy" in api.get("/feeds").text
    assert "Return levels over time" in api.get(f"/v1{feed}/plots/history.svg").text
    report = api.get(f"/v1{run.url.path}/report")
    assert "Rows merged" in report.text

    provider.answer("/buoy.txt", 404)
    api.post(f"{feed}/runs")
    worker.work()
    page = api.get(feed)
    assert "The last run failed" in page.text
    assert "100-year level" in page.text
    assert not [each.url for each in (refused, run, report, page) if "hunter2" in each.text]
    assert "badge paused" in api.post(f"{feed}/schedule?enabled=false", follow_redirects=True).text


def test_the_preview_lets_a_user_name_a_column(embedded_api):
    rows = "".join(f"2020-01-01T{hour:02}:00Z,{1 + hour / 10}\n" for hour in range(24))
    files = {"file": ("named.csv", f'time,"Alt (m, pier)"\n{rows}')}
    page = embedded_api.post("/datasets", files=files, data={"dry_run": "true"}).text
    choice = re.search(r'name="column-0".*?<option value="([^"]*:hs)"', page, re.DOTALL)[1]
    path = embedded_api.post("/datasets", files=files, data={"column-0": html.unescape(choice)}).headers["location"]
    assert list(embedded_api.get(f"/v1{path}").json()["variables"]) == ["hs"]


def test_a_preview_stores_nothing_and_a_flagged_reading_can_be_kept(embedded_api):
    api = embedded_api
    rows = "".join(f"2020-01-01T{hour:02}:00Z,{97 if hour == 5 else 1 + hour / 10}\n" for hour in range(24))
    files = {"file": ("previewed.csv", f"time,hs\n{rows}")}
    assert "What would be read" in api.post("/datasets", files=files, data={"dry_run": "true"}).text
    assert "previewed.csv" not in api.get("/datasets").text

    path = api.post("/datasets", files=files).headers["location"]
    assert ">set aside<" in api.get(path).text
    assert error_beside("times", api.post(f"{path}/quality?variable=hs", data={"action": "keep", "times": "1999"}))
    ruling = {"action": "keep", "times": "2020-01-01 05:00"}
    assert ">used<" in api.post(f"{path}/quality?variable=hs", data=ruling, follow_redirects=True).text
