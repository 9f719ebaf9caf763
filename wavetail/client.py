"""A client of the service. It needs only httpx, so this file can be copied into another project.

    with Client("http://127.0.0.1:8000") as wavetail:
        buoy = wavetail.upload("buoy.csv")
        fit = wavetail.analyse("pot", dataset=buoy["id"], variable="hs")

Answers are the API's JSON. The types name the fields that all kinds share; a kind's own fields are there too.
"""

import math
import os
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import IO, Any, Literal, Self, TypedDict, overload

import httpx

FitKind = Literal["gev", "pot", "acer", "emc", "hermite", "seasonal-gev", "mixture"]
Status = Literal["accepted", "running", "successful", "failed", "dismissed"]
OnProgress = Callable[[int], object]
Upload = str | os.PathLike[str] | IO[Any] | Any
"""A path, an open file, or a pandas or polars frame or series."""

_LONGEST_POLL = 20  # Seconds; under the time-outs of most proxies.


class FieldError(TypedDict):
    pointer: str
    detail: str


class Problem(TypedDict):
    title: str
    status: int
    detail: str
    errors: list[FieldError]


class Caution(TypedDict):
    code: str
    message: str


class VariableSummary(TypedDict):
    column: str
    unit: str | None
    count: int
    first: str
    last: str
    min: float
    max: float
    max_time: str
    mean: float
    years_observed: float


class Dataset(TypedDict):
    id: str
    name: str
    version: int
    notes: list[str]
    variables: dict[str, VariableSummary]


class Job(TypedDict):
    id: str
    kind: str
    status: Status
    progress: int
    error: Problem | None
    result: dict[str, Any] | None


class ReturnLevel(TypedDict):
    period: float
    level: float | None
    lower: float | None
    upper: float | None


class ReturnLevels(TypedDict):
    model: str
    unit: str | None
    convention: str
    interval: str
    confidence: float
    return_levels: list[ReturnLevel]
    warnings: list[Caution]


class FitResult(ReturnLevels):
    variable: str
    parameters: dict[str, float | None]
    standard_errors: dict[str, float | None]
    sample: dict[str, Any]
    diagnostics: dict[str, Any]
    provenance: dict[str, Any]


class Exceedance(TypedDict):
    level: float
    years: float
    return_period: float | None
    probability: float
    warnings: list[Caution]


class ModelSummary(TypedDict):
    id: str
    kind: str
    created: str
    dataset: str | None
    variable: str


class WavetailError(Exception):
    """A request was refused, or its job failed or was cancelled."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem["detail"])
        self.problem = problem


class Client:
    """`key` is an API key. Other keywords go to `httpx.Client`."""

    def __init__(self, url: str = "http://127.0.0.1:8000", key: str | None = None, **options: Any) -> None:
        self.http = httpx.Client(base_url=url, **{"timeout": httpx.Timeout(300, connect=10), **options})
        if key:
            self.http.headers["Authorization"] = f"Bearer {key}"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.http.close()

    def upload(self, *files: Upload, **options: Any) -> Dataset:
        """Store the files or frames as one dataset. `options` are those of an upload, such as `timezone`."""
        return self._send_files("/v1/datasets", files, options)

    def append(self, dataset: str, *files: Upload, **options: Any) -> Dataset:
        return self._send_files(f"/v1/datasets/{dataset}/observations", files, options)

    @overload
    def analyse(
        self, kind: FitKind, /, *, timeout: float = ..., on_progress: OnProgress | None = ..., **request: Any
    ) -> FitResult: ...

    @overload
    def analyse(
        self, kind: str, /, *, timeout: float = ..., on_progress: OnProgress | None = ..., **request: Any
    ) -> Any: ...

    def analyse(
        self, kind: str, /, *, timeout: float = math.inf, on_progress: OnProgress | None = None, **request: Any
    ) -> Any:
        """Submit a job, wait for it, and return its result."""
        return self.wait(self.submit(kind, **request)["id"], timeout, on_progress)

    def submit(self, kind: str, /, *, idempotency_key: str | None = None, **request: Any) -> Job:
        headers = {"Idempotency-Key": idempotency_key} if idempotency_key else {}
        return self._call("POST", f"/v1/analyses/{kind}", json=request, headers=headers).json()

    def wait(self, job: str, timeout: float = math.inf, on_progress: OnProgress | None = None) -> dict[str, Any]:
        """A job's result. After `timeout` seconds this raises TimeoutError, and the job goes on."""
        deadline = time.monotonic() + timeout
        while True:
            seconds = math.ceil(min(max(deadline - time.monotonic(), 0), 1 if on_progress else _LONGEST_POLL))
            state: Job = self._call("GET", f"/v1/jobs/{job}", headers={"Prefer": f"wait={seconds}"}).json()
            if on_progress:
                on_progress(state["progress"])
            if state["result"] is not None:
                return state["result"]
            if state["status"] in ("failed", "dismissed"):
                raise WavetailError(state["error"] or _problem(409, f"Job {job} was cancelled."))
            if time.monotonic() >= deadline:
                raise TimeoutError(f"Job {job} is still {state['status']} after {timeout:g} s.")

    def cancel(self, job: str) -> Job:
        return self._call("POST", f"/v1/jobs/{job}/cancel").json()

    def models(self, **filters: str) -> Iterator[ModelSummary]:
        """Newest first. Filter by `dataset`, `feed`, `kind` or `variable`."""
        page = self._call("GET", "/v1/models", params=filters).json()
        yield from page["items"]
        while page["next"]:
            page = self._call("GET", "/v1/models", params={**filters, "cursor": page["next"]}).json()
            yield from page["items"]

    def return_levels(self, model: str, periods: Sequence[float | str] = (), **options: Any) -> ReturnLevels:
        """Periods are in years. `options` are `month`, `convention`, `interval` and `confidence`."""
        query = {"period": list(periods), **options}
        return self._call("GET", f"/v1/models/{model}/return-levels", params=query).json()

    def exceedance(self, model: str, level: float, years: float = 1, **options: Any) -> Exceedance:
        query = {"level": level, "years": years, **options}
        return self._call("GET", f"/v1/models/{model}/exceedance", params=query).json()

    def download(self, id: str, file: str = "report", of: Literal["models", "jobs"] = "models") -> bytes:
        """`file` is `report`, `report.pdf`, `report.docx`, `tables.xlsx` or a path like `plots/return-level.png`."""
        return self._call("GET", f"/v1/{of}/{id}/{file}").content

    def _send_files(self, path: str, files: Sequence[Upload], options: dict[str, Any]) -> Dataset:
        for name, given in options.items():
            if isinstance(given, dict):
                options[name] = ",".join(f"{key}:{value}" for key, value in given.items())
        with ExitStack() as stack:
            parts = [("file", _part(file, stack)) for file in files]
            return self._call("POST", path, files=parts, params=options).json()

    def _call(self, method: str, path: str, **arguments: Any) -> httpx.Response:
        if "params" in arguments:
            arguments["params"] = {name: value for name, value in arguments["params"].items() if value is not None}
        response = self.http.request(method, path, **arguments)
        if response.is_success:
            return response
        if response.headers.get("content-type", "").startswith("application/problem+json"):
            raise WavetailError(response.json())
        raise WavetailError(_problem(response.status_code, f"{method} {path} answered {response.status_code}."))


def _part(file: Upload, stack: ExitStack) -> tuple[str, IO[bytes] | bytes]:
    """A name and the content. A frame is sent as CSV, with times that have no zone taken as they would be in a file."""
    if isinstance(file, str | os.PathLike):
        return Path(file).name, stack.enter_context(Path(file).open("rb"))
    given: Any = file
    if hasattr(given, "to_csv"):
        numbered = given.index.dtype.kind in "iu" and given.index.name is None
        label = {} if numbered or given.index.nlevels > 1 else {"index_label": given.index.name or "time"}
        return "frame.csv", given.to_csv(index=not numbered, **label).encode()
    if hasattr(given, "write_csv") or hasattr(given, "to_frame"):
        return "frame.csv", (given if hasattr(given, "write_csv") else given.to_frame()).write_csv().encode()
    if not hasattr(given, "read"):
        raise TypeError(f"files: Give paths, open files or frames, not a {type(file).__name__}.")
    content = given.read()
    return Path(str(getattr(given, "name", "upload"))).name, content.encode() if isinstance(content, str) else content


def _problem(status: int, detail: str) -> Problem:
    return Problem(title=httpx.codes.get_reason_phrase(status), status=status, detail=detail, errors=[])
