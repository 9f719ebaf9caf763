"""Behind a prefix, nothing that the service says points outside it. The browser's view is in the portal's tests."""

import re

import pytest
from pydantic import ValidationError

from schemas.settings import Settings
from service.reports.templating import STATIC
from store.database import Database
from store.migrate import migrate
from tests.support.company import YEARLY, Company, filled

AWKWARD = 'a href="/x" url: \'/y'


@pytest.mark.parametrize(("given", "prefix"), [("/waves/", "/waves"), ("apps/waves", "/apps/waves"), ("/", "")])
def test_the_setting_is_read_as_people_write_it(given, prefix):
    assert Settings(root_path=given).root_path == prefix


@pytest.mark.parametrize("given", ["https://example.com/waves", "/a b", '/a"', "/../a"])
def test_what_is_no_path_is_refused(given):
    with pytest.raises(ValidationError, match="such as /waves"):
        Settings(root_path=given)


def test_every_link_of_every_route_carries_the_prefix(tmp_path, shared_provider):
    migrate(database := Database(f"sqlite:///{tmp_path}/test.db"))
    company = Company(database, root_path="/waves", feed_hosts=shared_provider.host)
    key = company.key("ann")
    with company.serving():
        api, links = company.caller(key), set()
        ids = company.fit(api, AWKWARD) | {"feeds": company.create(url=shared_provider.url("/none"))}
        waiting = api.post("/v1/analyses/gev", json={"dataset": ids["datasets"], "variable": "hs"})
        answers = [waiting, api.get(f"/jobs/{waiting.json()['id']}"), api.post("/v1/datasets", json=YEARLY)]
        answers += [api.get("/v1/jobs/"), api.get("/none", headers={"Accept": "text/html"}), company.caller().get("/")]
        paths = [path for method, path in company.routes() if method == "GET" and path != "/openapi.json"]
        answers += [api.get(filled(path, ids)) for path in paths if "{format}" not in path]
        for answer in answers:
            links.add(answer.headers.get("Location", "/waves/"))
            if re.match("text/html|application/json", answer.headers.get("Content-Type", "")) and answer.is_success:
                links.update(re.findall(r"""(?:(?<!value)=|: ?)["'](/[^"']*)""", answer.text.replace(AWKWARD[-8:], "")))
        assert len(links) > 40
        assert [link for link in links if not link.startswith("/waves/") or "/waves/waves" in link] == []
        assert api.get("/openapi.json").json()["servers"] == [{"url": "/waves"}]
        assert "a href=&#34;/x&#34; url: &#39;/y" in api.get("/datasets").text


def test_no_script_or_style_names_a_path_itself():
    for file in STATIC.iterdir():
        assert not re.search(r"""[("'`]/[a-z]""", file.read_text()), file.name
