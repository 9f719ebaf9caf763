"""Prometheus metrics: this process's requests, and the state of the whole service from its database."""

from collections.abc import Iterator
from functools import cache
from http import HTTPMethod

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from schemas.problems import UnavailableError
from store import feeds, jobs, teams, workers
from store.database import Database

_PROCESS = CollectorRegistry()
_REQUESTS = Counter("wavetail_requests", "Requests answered.", ["method", "route", "status"], registry=_PROCESS)
_SECONDS = Histogram("wavetail_request_seconds", "Time to answer, waits included.", ["route"], registry=_PROCESS)


@cache
def _instruments(method: str, route: str, status: int) -> tuple[Counter, Histogram]:
    return _REQUESTS.labels(method, route, status), _SECONDS.labels(route)


def count_request(method: str, route: str, status: int, seconds: float) -> None:
    counter, histogram = _instruments(method if method in HTTPMethod.__members__ else "other", route, status)
    counter.inc()
    histogram.observe(seconds)


class _State(Collector):
    def __init__(self, database: Database) -> None:
        self._database = database

    def collect(self) -> Iterator[GaugeMetricFamily]:
        try:
            gauges = list(self._gauges())
        except UnavailableError:
            gauges = []
        yield GaugeMetricFamily("wavetail_database_up", "1 if the database answers.", bool(gauges))
        yield from gauges

    def _gauges(self) -> Iterator[GaugeMetricFamily]:
        with self._database.read() as connection:
            by_status = GaugeMetricFamily("wavetail_jobs", "Stored jobs.", labels=["status"])
            for status, count in jobs.count_by_status(connection).items():
                by_status.add_metric([status], count)
            yield by_status
            depth, age = jobs.queue_state(connection)
            yield GaugeMetricFamily("wavetail_queue_depth", "Jobs and parts waiting for a worker.", depth)
            yield GaugeMetricFamily("wavetail_queue_age_seconds", "Age of the oldest of them.", age)
            lapsed = jobs.count_lapsed(connection)
            yield GaugeMetricFamily(
                "wavetail_lapsed_leases", "Jobs whose worker is lost, until a scheduler acts.", lapsed
            )
            yield GaugeMetricFamily("wavetail_workers", "Worker processes ready.", workers.count_alive(connection))
            stale = GaugeMetricFamily("wavetail_feed_staleness_seconds", "Time since new readings.", labels=["feed"])
            for feed, seconds in feeds.staleness(connection).items():
                stale.add_metric([feed], seconds)
            yield stale
            yield GaugeMetricFamily("wavetail_schedulers", "Schedulers alive.", workers.count_schedulers(connection))
            overdue = feeds.overdue_seconds(connection)
            yield GaugeMetricFamily("wavetail_feed_overdue_seconds", "Longest wait of a feed past its turn.", overdue)
            held = GaugeMetricFamily("wavetail_feed_held_refits", "Refits held back.", labels=["feed"])
            for feed, count in feeds.count_held(connection).items():
                held.add_metric([feed], count)
            yield held


def exposition(database: Database) -> bytes:
    """A team is told of its own jobs and feeds. A caller with no team monitors the whole service."""
    if teams.actor().team:
        return generate_latest(_State(database))
    with teams.across_teams():
        return generate_latest(_PROCESS) + generate_latest(_State(database))
