"""The portal in Chromium. Any console error, a refused script or style among them, fails a test."""

import base64
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from store import lifecycle
from store.database import Database
from tests.conftest import require
from tests.support.api import level
from tests.support.company import Company
from tests.support.infrastructure import nginx
from tests.support.provider import Buoy
from tests.support.servers import Deployment

_QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
_PATIENCE = 120_000
_DROP = """files => {
    const transfer = new DataTransfer();
    for (const [name, content] of files) {
        transfer.items.add(new File([Uint8Array.from(atob(content), c => c.charCodeAt(0))], name));
    }
    const event = new DragEvent("drop", {dataTransfer: transfer, bubbles: true, cancelable: true});
    document.querySelector(".drop").dispatchEvent(event);
}"""


@pytest.fixture(scope="module")
def browser():
    require(chromium := shutil.which("chromium") or shutil.which("chromium-browser"), "Chromium is not on PATH")
    expect.set_options(timeout=_PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=_QUIET)


@pytest.fixture
def errors():
    found = []
    yield found
    assert found == []


@pytest.fixture
def page(browser, embedded_api, errors):
    opened = browser.new_page(base_url=str(embedded_api.base_url))
    opened.set_default_timeout(_PATIENCE)
    opened.on("console", lambda message: errors.append(message.text) if message.type == "error" else None)
    opened.on("pageerror", lambda error: errors.append(str(error)))
    yield opened
    opened.close()


def drop(page, files):
    page.evaluate(_DROP, [(name, base64.b64encode(content).decode()) for name, content in files])


def drawn_plots(page):
    page.wait_for_load_state()
    return page.evaluate("[...document.querySelectorAll('figure img')].filter(img => img.naturalWidth > 0).length")


def test_from_dropping_a_buoys_files_to_its_report(page, embedded_api, buoy_files):
    page.goto("/")
    drop(page, [(path.name, path.read_bytes()) for path in buoy_files(44005)])
    expect(page.get_by_role("row").filter(has_text="WVHT")).to_contain_text("11.57")

    page.get_by_role("button", name="Find the design value").click()
    expect(page.locator(".headline")).to_contain_text("100-year level of significant wave height")
    shown = page.locator(".headline .value").inner_text()
    design = level(embedded_api.get(f"/v1/jobs/{page.url.rpartition('/')[2]}").json()["result"])["level"]
    assert shown == f"{design:.2f} m"
    assert 10.5 < design < 12
    assert drawn_plots(page) == 5

    page.get_by_role("link", name="Open the report").click()
    expect(page.get_by_role("heading", name="Sign-off")).to_be_visible()
    expect(page.locator(".headline .value")).to_have_text(shown)
    expect(page.locator(".headline .value")).to_have_css("font-weight", "700")  # Its policy admits its style.
    assert drawn_plots(page) == 5


@pytest.mark.parametrize("width", [1280, 360])
def test_from_dropping_files_to_a_design_basis(page, embedded_api, width):
    def fits():
        return page.evaluate("document.documentElement.scrollWidth") <= width

    page.set_viewport_size({"width": width, "height": 800})
    page.goto("/")
    drop(page, [("buoy.txt", Buoy(3).file(0, 1000))])
    expect(page.get_by_role("row").filter(has_text="WVHT")).to_be_visible()
    assert fits()

    page.get_by_label("Site", exact=True).fill("<b>Outer</b> mole")
    page.get_by_label("Tropical cyclones").select_option("false")
    page.get_by_role("button", name="Make the design basis").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Design basis: <b>Outer</b> mole")
    waves = embedded_api.get(f"/v1/jobs/{page.url.rpartition('/')[2]}").json()["result"]["design"]["hs"]
    assert waves["provenance"]["request"]["cyclones"] is False
    expect(page.locator(".headline .value")).to_have_text(f"{level(waves)['level']:#.4g} m")
    expect(page.get_by_role("list", name="Not in this study")).to_contain_text("no water level")
    page.get_by_text("Sea states", exact=True).first.click()
    assert fits()

    with page.expect_download() as download:
        page.get_by_role("link", name="Download the PDF").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")


def test_refused_files_are_kept_while_the_option_that_reads_them_is_typed(page, errors):
    page.goto("/")
    drop(page, [("maxima.csv", b"level\n3.1\n3.4\n2.9\n")])
    expect(page.locator("[aria-invalid]")).to_be_focused()
    assert "422" in errors.pop()  # Chromium logs every refusal.
    page.get_by_label("Step").fill("1y")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("maxima.csv")

    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Delete").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Datasets")
    expect(page.get_by_role("link", name="maxima.csv")).to_have_count(0)


def test_a_job_is_started_watched_and_cancelled_by_keyboard(page, idle):
    api, worker = idle
    page.goto(f"{api.base_url}/analyses/pot?dataset={api.upload_columns(hs=[1, 2, 3])['id']}")
    page.get_by_label("Return periods").press("Enter")
    expect(page.get_by_role("status")).to_have_text("Waiting for a worker")
    worker.write(lifecycle.renew, worker.claim(), 600, 40)
    expect(page.get_by_role("status")).to_have_text("Running: 40%")
    page.keyboard.press("Tab")
    expect(page.get_by_role("link", name="Skip to the content")).to_be_focused()
    for key in ("Enter", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.get_by_text("The job was cancelled")).to_be_visible()


def test_the_variables_follow_the_chosen_dataset(page, embedded_api):
    other = embedded_api.upload_columns(tension=[1, 2, 3])["id"]
    page.goto("/analyses/pot?dataset=example&return_periods=7")
    page.get_by_label("Dataset", exact=True).select_option(other)
    expect(page.get_by_label("Variable")).to_have_value("tension")
    expect(page.get_by_label("Return periods")).to_have_value("7")


def test_no_page_is_wider_than_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 640})
    for path in [
        "/",
        "/datasets/example",
        "/analyses/gev",
        "/models",
        "/models/example-1",
        "/v1/models/example-1/report",
    ]:
        page.goto(path)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path


def test_a_team_works_behind_nginx_under_a_prefix(browser, errors, tmp_path):
    def link(name):
        page.get_by_role("link", name=name, exact=True).first.click()

    with Deployment(tmp_path, ready=False, workers=0, root_path="/apps/waves") as service:
        key = service.command("keys", "create", "ann", "--team", "ports", "--scope", "admin").stdout.strip()
        service.processes["api"].wait_for_output("Wavetail is at")
        with nginx("/apps/waves", service.url) as proxy, browser.new_context() as context:
            root, page = f"http://127.0.0.1:{proxy.port}/apps/waves", context.new_page()
            page.set_default_timeout(_PATIENCE)
            page.on("response", lambda got: errors.append((got.status, got.url)) if got.status >= 400 else None)
            page.on("pageerror", lambda error: errors.append(str(error)))
            page.on("dialog", lambda dialog: dialog.accept())
            page.goto(f"{root}/datasets")
            page.get_by_label("API key").fill(key)
            page.keyboard.press("Enter")
            expect(page).to_have_url(f"{root}/datasets")
            assert [cookie["path"] for cookie in context.cookies()] == ["/apps/waves"]

            link("Add files")
            drop(page, [("buoy.txt", Buoy(5).file(0, 1800))])
            page.get_by_text("Rename this dataset").click()
            page.get_by_label("New name").fill("Outer buoy")
            page.keyboard.press("Enter")
            expect(page.get_by_role("heading", level=1)).to_have_text("Outer buoy")
            page.goto(f"{root}/analyses/pot")
            page.get_by_label("Return periods").press("Enter")
            expect(page.get_by_role("status")).to_have_text("Waiting for a worker")
            Company(Database(service.database_url)).finish_jobs()
            expect(page.locator(".headline")).to_contain_text("100-year level")
            assert drawn_plots(page) > 1
            link("Open the report")
            expect(page.get_by_role("heading", name="Sign-off")).to_be_visible()
            page.go_back()
            page.get_by_role("button", name="Delete").click()
            expect(page).to_have_url(f"{root}/jobs")

            link("API")
            page.locator("#operations-datasets-list_datasets").click()
            page.get_by_role("button", name="Try it out").click()
            with page.expect_response(f"{root}/v1/datasets*") as tried:
                page.get_by_role("button", name="Execute").click()
            assert [each["name"] for each in tried.value.json()["items"]] == ["Outer buoy"]
            page.goto(f"{root}/")
            page.get_by_role("button", name="Sign out").click()
            expect(page).to_have_url(f"{root}/sign-in")
            assert context.cookies() == []
