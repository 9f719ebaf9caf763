"""The API as tests call it."""

from pathlib import Path

import httpx

WAIT = {"Prefer": "wait=500"}


class Api(httpx.Client):
    def __init__(self, url, **options):
        super().__init__(base_url=url, timeout=550, **options)
        self._uploaded = {}

    def upload(self, *paths, **options):
        """The dataset made from these files. The same files are sent only once, so do not change it."""
        key = (paths, tuple(options.items()))
        if key not in self._uploaded:
            files = [("file", (Path(path).name, Path(path).read_bytes())) for path in paths]
            self._uploaded[key] = created(self.post("/v1/datasets", files=files, params=options))
        return self._uploaded[key]

    def upload_columns(self, step="1h", start="2000-01-01", **columns):
        """A dataset from arrays, in which NaN is missing."""
        lists = {name: [None if x != x else float(x) for x in values] for name, values in columns.items()}
        return created(self.post("/v1/datasets", json={"columns": lists, "step": step, "start": start}))

    def job(self, kind, **request):
        """The job, once it has ended."""
        return created(self.post(f"/v1/analyses/{kind}", json=request, headers=WAIT))

    def analyse(self, kind, **request):
        """The result of a job that must succeed."""
        job = self.job(kind, **request)
        assert job["status"] == "successful", job["error"]
        return job["result"]

    def refusal(self, kind, **request):
        """The 422 problem of a request that is refused, or whose job fails."""
        response = self.post(f"/v1/analyses/{kind}", json=request, headers=WAIT)
        problem = response.json()["error"] if response.status_code == 201 else response.json()
        assert problem, "the job succeeded"
        assert problem["status"] == 422, problem
        return problem


def created(response):
    assert response.status_code == 201, response.text
    return response.json()


def level(result, period=100):
    """The row of `return_levels` for a period."""
    return next(row for row in result["return_levels"] if row["period"] == period)


def codes(result):
    return {warning["code"] for warning in result["warnings"]}


def pointers(problem):
    return [error["pointer"] for error in problem["errors"]]
