"""Feeds: what defines one, and what its runs leave behind."""

from datetime import datetime, timedelta
from typing import Annotated, Any, Literal

from pydantic import ConfigDict, Field, model_validator

from schemas.base import Answer, Authored, Caution, Id, Name, Number, Request
from schemas.datasets import UploadOptions
from schemas.feed_approvals import Approval, Hold
from schemas.feed_fields import Fraction, Headers, Start, Window
from schemas.fits import Result, ReturnLevel, Tail
from schemas.jobs import JobSummary
from schemas.problems import Problem
from schemas.schedules import NIGHTLY, Schedule, Zone
from schemas.times import Step

FEED_RUN = "feed-run"

AlertCode = Literal[
    "level-change",
    "new-record",
    "stale",
    "run-failed",
    "refit-failed",
    "refit-held",
    "refit-released",
    "approved",
    "gone-back",
]
FeedHealth = Literal["new", "healthy", "degraded", "failing", "stale", "paused", "held"]


class FeedAnalysis(Request):
    """The request of a study, or of a kind that fits a record, less `dataset` and `version`."""

    model_config = ConfigDict(extra="allow")

    kind: Id
    variable: Name | None = None
    """Every kind but study needs one."""


Url = Annotated[str, Field(min_length=1, max_length=2000)]
Secret = Annotated[str, Field(pattern=r"^[ -~]{1,200}$")]
FeedAnalyses = Annotated[list[FeedAnalysis], Field(max_length=20)]


class FeedSettings(Request):
    name: Name | None = None
    """By default, the name of the URL's file."""
    dataset: Id | None = None
    """The record to add to. By default, the first run makes one."""
    schedule: Schedule | None = NIGHTLY
    """Cron: minute, hour, day, month, weekday. With null the feed runs only when asked."""
    timezone: Zone = "UTC"
    """The zone of the schedule. The zone of the file's times is `reading.timezone`."""
    enabled: bool = True
    """False pauses the schedule."""
    analyses: FeedAnalyses | None = None
    """By default, pot on hs."""
    reading: UploadOptions = UploadOptions()
    """How to read the file: the options of an upload."""
    headers: Headers = {}
    """Sent with each request for the file, such as an API key. Their values are never shown."""
    window: Window = timedelta(days=30)
    """For a URL with dates: the longest span of one request, and how far back every run asks again."""
    backfill_from: Start | None = None
    """For a URL with dates: where to begin. By default, at the dataset's last reading."""
    hold_back: bool = True
    """Hold back a refit that rests on suspect or unconfirmed extremes, or that turns a sound level impossible."""
    require_approval: bool = False
    """Hold back a refit that is more than `alert_change` from the last approved one, until a person approves it."""
    alert_change: Fraction | None = 0.05
    """Flag a refit that moves a return level by more than this fraction. Null flags none."""
    stale_after: Step | None = None
    """Flag the feed after this long without new readings. By default 72h, or two turns of a slower schedule."""
    webhook: Url | None = None
    """Alerts are posted here."""
    webhook_secret: Secret | None = None
    """The key that signs alerts. By default one is made, and shown once."""

    @model_validator(mode="before")
    @classmethod
    def _webhook_with_secret(cls, fields: Any) -> Any:
        """A webhook may also be written as {url, secret}."""
        hook = fields.get("webhook") if isinstance(fields, dict) else None
        if not (isinstance(hook, dict) and hook.keys() - {"secret"} == {"url"}):
            return fields
        return {**fields, "webhook": hook["url"], **({"webhook_secret": hook["secret"]} if "secret" in hook else {})}


class FeedRequest(FeedSettings):
    url: Url
    """The file to fetch, on a host in WAVETAIL_FEED_HOSTS. It may hold dates, as in {start:%Y%m%d} and {end:%Y%m%d}."""


class FeedChanges(FeedSettings):
    """Only the fields that are sent change."""

    url: Url | None = None
    columns: None = None
    """Send null to accept whatever columns the next file has."""


class FeedRunOptions(Request):
    fetch: bool = True
    """False refits the dataset as it is, with no call to the source."""
    accept: bool = False
    """Merge the file even if it disagrees with the dataset, as when the provider has corrected its record."""


class FeedRunRequest(FeedRunOptions):
    feed: Id


class Alert(Answer):
    """Something to look at. This is also the body that the webhook receives."""

    id: str
    """The same in every attempt at delivery."""
    code: AlertCode
    message: str
    feed: str
    feed_name: str
    dataset: str | None
    run: str | None = None
    variable: str | None = None
    unit: str | None = None
    model: str | None = None
    period: float | None = None
    previous: Number = None
    """The level or record before."""
    value: Number = None
    """The level or record now."""
    time: datetime | None = None
    """When a new record was measured."""
    by: str | None = None
    """Who approved, or went back."""


class SentAlert(Alert):
    created: datetime
    delivery: Literal["none", "pending", "delivered", "failed"]
    """none: the feed has no webhook."""
    attempts: int
    delivery_error: str | None


class Refit(Answer):
    """One analysis of a run. For a comparison, `model` is the recommended one."""

    analysis: str
    """Names the analysis with its options, and stays the same from run to run."""
    model: str
    kind: str
    variable: str
    unit: str | None
    version: int
    confidence: float
    return_levels: list[ReturnLevel]
    change: Number
    """The largest relative change of a level since the model before. Null for the first."""
    warnings: list[Caution] = []
    """Those of the fit."""
    tail: Tail = "upper"
    datum: str | None = None
    failure: str | None = None
    """Why the fit has failed, if its design level is impossible."""


class HeldRefit(Refit):
    """A refit that is not published. Its `model` can be read like any other."""

    hold: Hold


class PastRefit(Refit):
    run: str
    created: datetime
    """When it was published."""
    approval: Approval | None = None
    """Null if a run published it."""


class FeedRunResult(Result):
    feed: str
    dataset: str | None
    """Null until the source has had rows for the feed to make it from."""
    version: int | None
    fetched: bool = True
    """False for a run that only refitted."""
    new_rows: int
    """Times that the dataset did not have."""
    revised_rows: int
    """Stored times at which a value was added or changed."""
    models: list[str]
    """The model of each analysis that this run published. With no new data there are none."""
    refits: list[Refit]
    held: list[HeldRefit] = []
    """The refits that are held back after this run."""
    alerts: list[Alert]
    notes: list[str]
    """What was dropped or assumed in reading the file."""


class FeedRun(JobSummary):
    """A run has its job's id, and outlives the job."""

    slot: datetime | None
    """When it was due. Null for a run that was asked for."""
    result: FeedRunResult | None


class FeedRefitError(Answer):
    kind: str
    variable: str
    error: Problem


class FeedStudy(Answer):
    analysis: str
    """Names the study with its options, and stays the same from run to run."""
    site: str | None
    job: str
    """The newest job of it. Its report is the document."""
    version: int


class Feed(Authored):
    """Credentials in `url`, `headers` and `webhook` are shown as ***."""

    name: str
    created: datetime
    url: str
    dataset: str | None
    schedule: str | None
    timezone: str
    enabled: bool
    analyses: list[FeedAnalysis]
    reading: UploadOptions
    headers: dict[str, str] = {}
    window: Step = timedelta(days=30)
    backfill_from: datetime | None = None
    fetched_until: datetime | None = None
    """For a URL with dates, the time up to which the source has been asked."""
    hold_back: bool = True
    require_approval: bool = False
    alert_change: float | None
    stale_after: Step | None
    webhook: str | None
    webhook_secret: str | None = None
    """Only in the answer to the request that made it."""
    columns: list[str] | None
    """The columns that the file must have: those of the last good run."""
    health: FeedHealth
    """failing: the last run failed. held: see `held`. degraded: an analysis cannot be fitted, or its fit failed."""
    stale: bool
    last_new_data: datetime | None
    """When a run last brought new readings of an analysed variable."""
    last_run: FeedRun | None
    """The last that succeeded or failed."""
    next_run: datetime | None
    refit_errors: list[FeedRefitError]
    held: list[HeldRefit] = []
    """Refits that are not published, each with the reason."""
    studies: list[FeedStudy] = []
    """Each is of the newest version whose fits are all published."""
