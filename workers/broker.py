"""Telling Celery workers that there is work.

The database row is the job. A message only says "look at the queue", and the worker then claims whatever is
at its head. So a lost or doubled message is harmless, and priorities need no help from the broker.
"""

import logging
import threading
import time
from contextlib import suppress
from typing import Any
from urllib.parse import quote, urlencode

import redis
from celery import Celery
from kombu.exceptions import KombuError

from schemas.broker import Broker, parse_broker
from schemas.problems import UnavailableError
from store import jobs, teams
from store.database import Database

log = logging.getLogger(__name__)

TASK = "wavetail.drain"
QUEUE = "wavetail"

_MOST_MESSAGES = 64
_LONGEST_BACK_OFF = 4.0


def _url(broker: Broker) -> str:
    """With no TLS options, which Celery and redis-py would each read in a way of their own."""
    scheme = "sentinel" if broker.master else "rediss" if broker.tls else "redis"
    login = ":".join(quote(broker.login.get(part, ""), safe="") for part in ("username", "password"))
    start = f"{scheme}://{login}@" if broker.login else f"{scheme}://"
    end = f"/{broker.database}?{urlencode(broker.options)}".rstrip("?")
    return ";".join(f"{start}{f'[{host}]' if ':' in host else host}:{port}{end}" for host, port in broker.addresses)


def _timeouts(seconds: float) -> dict[str, Any]:
    return {"socket_timeout": seconds, "socket_connect_timeout": seconds}


def _sentinel_options(broker: Broker, seconds: float) -> dict[str, Any]:
    return {**_timeouts(seconds), **broker.sentinel_login, **broker.tls, "ssl": bool(broker.tls), "retry": None}


def _client(broker: Broker, seconds: float) -> redis.Redis:
    options = {**_timeouts(seconds), **broker.login, **broker.tls, "retry": None}
    if broker.master is None:
        return redis.Redis.from_url(_url(broker), **options)
    sentinels = redis.Sentinel(broker.addresses, sentinel_kwargs=_sentinel_options(broker, seconds))
    return sentinels.master_for(broker.master, db=broker.database, ssl=bool(broker.tls), **options)


def celery_app(broker_url: str, socket_seconds: float) -> Celery:
    broker = parse_broker(broker_url)
    transport = _timeouts(socket_seconds)
    if broker.master:
        transport |= {"master_name": broker.master, "sentinel_kwargs": _sentinel_options(broker, socket_seconds)}
    app = Celery("wavetail", broker=_url(broker), set_as_current=False)
    app.conf.update(
        broker_use_ssl=broker.tls or False,
        task_default_queue=QUEUE,
        task_ignore_result=True,
        task_publish_retry=False,
        # Late acks crash the worker when Redis dies mid-job. The lease recovers the job instead.
        task_acks_late=False,
        worker_disable_prefetch=True,
        worker_prefetch_multiplier=1,
        worker_enable_remote_control=False,
        worker_pool_start_method="spawn",
        worker_proc_alive_timeout=600,
        worker_hijack_root_logger=False,
        worker_redirect_stdouts=False,
        broker_connection_max_retries=None,
        broker_connection_retry_on_startup=True,
        broker_transport_options=transport,
    )
    return app


class Dispatcher:
    """Keeps as many messages on the broker as there are queued jobs, up to a cap."""

    def __init__(self, database: Database, broker_url: str) -> None:
        self._database = database
        self._app = celery_app(broker_url, socket_seconds=1)
        self._app.conf.broker_transport_options["max_retries"] = 0
        self._redis = _client(parse_broker(broker_url), seconds=1)
        self._back_off = self._resume = 0.0
        self._wanted = threading.Event()
        threading.Thread(target=self._answer_nudges, name="dispatcher", daemon=True).start()

    def nudge(self) -> None:
        """Dispatch soon. The caller never waits on the broker."""
        self._wanted.set()

    def _answer_nudges(self) -> None:
        while self._wanted.wait():
            self._wanted.clear()
            with suppress(UnavailableError):
                self.dispatch()

    def dispatch(self) -> None:
        if time.monotonic() < self._resume:
            return
        with teams.across_teams(), self._database.read() as connection:
            queued = len(jobs.queued_kinds(connection, _MOST_MESSAGES))
        try:
            for _ in range(queued - self._redis.llen(QUEUE) if queued else 0):
                self._app.send_task(TASK)
            self._back_off = 0.0
        except (redis.RedisError, KombuError, OSError) as error:
            log.warning("broker unavailable: %s", error)
            self._back_off = min(max(0.25, 2 * self._back_off), _LONGEST_BACK_OFF)
            self._resume = time.monotonic() + self._back_off

    def reachable(self) -> bool:
        try:
            return bool(self._redis.ping())
        except (redis.RedisError, OSError) as error:
            log.warning("broker unavailable: %s", error)
            return False
