"""Records this release for `test_releases.py`: run `python -m tests.releases.record` once, when releasing.

It writes a small synthetic database, and the requests that were answered from it, to a folder named after the
version. The folders of earlier releases never change.
"""

import json
import lzma
import tempfile
from pathlib import Path

import sqlalchemy as sa

import wavetail
from analyses.registry import ANALYSES
from store import keys, tables
from store.database import Database
from tests.releases.names import public_names
from tests.support.api import WAIT, Api, created
from tests.support.feeds import QUICK_FIT
from tests.support.provider import Buoy, Provider
from tests.support.servers import Deployment
from wavetail.records.example import example_record

KEY = "not-a-secret"
YEARS = 8


def gauge_file():
    levels = example_record(YEARS)["water_level"]
    rows = (
        f"{time}Z,{level:.2f}" for time, level in zip(levels.time.astype("datetime64[s]"), levels.values, strict=True)
    )
    return "\n".join(["time,water_level (m)", *rows])


def fill(api, provider):
    """Store one of everything, and return the requests to record as (method, url, body)."""
    buoy = Buoy(YEARS)
    last = int(buoy.days[-1])
    dataset = created(api.post("/v1/datasets", content=buoy.file(0, last - 60)))["id"]
    api.post(f"/v1/datasets/{dataset}/observations", content=buoy.file(last - 70, last - 30)).raise_for_status()
    gauge = created(api.post("/v1/datasets", content=gauge_file()))["id"]
    url = provider.publish("/buoy.txt", buoy.realtime(last))
    feed = created(
        api.post("/v1/feeds", json={"url": url, "dataset": dataset, "schedule": None, "analyses": [QUICK_FIT]})
    )
    assert created(api.post(f"/v1/feeds/{feed['id']}/runs", headers=WAIT))["status"] == "successful"

    reads = ["/v1/datasets", "/v1/jobs", "/v1/models", "/v1/feeds", f"/v1/datasets/{dataset}?version=1"]
    reads += [f"/v1/datasets/{dataset}/{part}" for part in ("series?limit=20", "series?start=2007-12-30", "coverage")]
    reads += [f"/v1/feeds/{feed['id']}/{part}" for part in ("runs", "latest", "history", "alerts")]
    posts, ids = [], {"example": dataset}
    for kind in sorted(ANALYSES, key=lambda kind: (kind != "pot", kind != "mixture", kind != "design")):
        text = json.dumps(ANALYSES[kind].example)
        for name, stored in ({"example": gauge} if kind == "sea-level" else ids).items():
            text = text.replace(f'"{name}"', f'"{stored}"')
        job = api.job(kind, **json.loads(text))
        assert job["status"] == "successful", (kind, job["error"])
        ids["example-1" if kind == "pot" else f"example-{kind}-1"] = job["result"].get("model")
        posts.append(("POST", f"/v1/analyses/{kind}", json.loads(text)))
        reads.append(f"/v1/jobs/{job['id']}")
        if kind == "simulation":
            reads.append(f"/v1/jobs/{job['id']}/series?years=3-3")
    for model in api.get("/v1/models").json()["items"]:
        base = f"/v1/models/{model['id']}"
        level = api.get(base).json()["return_levels"][-1]["level"]
        reads += [f"{base}/return-levels?period=20&period=200", f"{base}/exceedance?level={level:.2f}&years=50"]
    return [("GET", url, None) for url in reads] + posts


def answer(api, method, url, body):
    """A JSON answer, or the first rows of a CSV one as numbers and text."""
    response = api.request(method, url, json=body, headers=WAIT)
    assert response.is_success, (url, response.text)
    if "json" in response.headers["Content-Type"]:
        return response.json()
    return [[time, float(value)] for time, value in (row.split(",") for row in response.text.splitlines()[1:200])]


def main():
    target = Path(__file__).with_name(wavetail.__version__)
    assert not target.exists(), f"{target} is recorded already"
    with (
        tempfile.TemporaryDirectory() as folder,
        Provider() as provider,
        Deployment(folder, feed_hosts=provider.host) as service,
    ):
        api, backup = Api(service.url), Path(folder) / "backup.db"
        requests = fill(api, provider)
        service.command("backup", backup).check_returncode()
        recorded = [{"request": request, "answer": answer(api, *request)} for request in requests]
        database = Database(f"sqlite:///{backup}")
        with database.write() as connection:
            keys.create(connection, "tests", "admin")
            connection.execute(sa.update(tables.api_keys).values(digest=keys.digest(KEY)))
        database.close()
        target.mkdir()
        names = dict.fromkeys(public_names(Path(__file__).parents[2]))
        target.with_name(f"names-{target.name}.txt").write_text("\n".join(names) + "\n")
        (target / "wavetail.db.xz").write_bytes(lzma.compress(backup.read_bytes()))
        (target / "requests.json.xz").write_bytes(lzma.compress(json.dumps(recorded).encode()))


if __name__ == "__main__":
    main()
