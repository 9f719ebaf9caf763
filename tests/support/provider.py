"""A loopback server that publishes files and receives webhooks, and NDBC files for it to publish."""

import hashlib
import json
import math
import threading
from contextlib import suppress
from dataclasses import dataclass
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import numpy as np

from wavetail.records.example import example_record


@dataclass(frozen=True)
class Received:
    method: str
    path: str
    headers: Message
    body: bytes


class Provider:
    """`publish` serves a file with an ETag; `answer` sets any other answer. A POST elsewhere gets 204.

    Put `host` in the service's `feed_hosts`. With `tls`, an SSLContext, it serves HTTPS.
    """

    def __init__(self, tls=None):
        self.scheme = "https" if tls else "http"
        self.routes, self.requests = {}, []
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        if tls:
            self._server.socket = tls.wrap_socket(self._server.socket, server_side=True)
        self._server.provider = self
        self.host = f"127.0.0.1:{self._server.server_port}"
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()

    def url(self, path):
        return f"{self.scheme}://{self.host}{path}"

    def publish(self, path, content):
        tag = f'"{hashlib.sha256(content).hexdigest()}"'

        def serve(handler):
            if handler.headers["If-None-Match"] == tag:
                handler.reply(304)
            else:
                handler.reply(200, content, {"ETag": tag})

        self.routes[path] = serve
        return self.url(path)

    def answer(self, path, status, body=b"", headers=None):
        self.routes[path] = lambda handler: handler.reply(status, body, headers)
        return self.url(path)

    def posts(self, path="/hook"):
        return [each for each in self.requests if (each.method, each.path) == ("POST", path)]

    def alerts(self, path="/hook"):
        return [json.loads(each.body) for each in self.posts(path)]

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        provider, body = self.server.provider, self.rfile.read(int(self.headers["Content-Length"] or 0))
        provider.requests.append(Received(self.command, self.path, self.headers, body))
        with suppress(ConnectionError):
            if route := provider.routes.get(self.path.partition("?")[0]):
                route(self)
            else:
                self.reply(204 if self.command == "POST" else 404)

    do_POST = do_GET

    def reply(self, status, body=b"", headers=None):
        """A header of None is left out."""
        self.send_response_only(status)
        for name, value in {"Content-Length": len(body), **(headers or {})}.items():
            if value is not None:
                self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


_HEADER = (
    "#YY  MM DD hh mm WDIR WSPD GST  WVHT   DPD   APD MWD   PRES  ATMP  WTMP  DEWP  VIS PTDY  TIDE\n"
    "#yr  mo dy hr mn degT m/s  m/s     m   sec   sec degT   hPa  degC  degC  degC  nmi  hPa    ft\n"
)


class Buoy:
    """A synthetic station with hourly rows from 2000, written as NDBC writes its realtime files."""

    def __init__(self, years, seed=4):
        record = example_record(years, seed)
        self.time = record["hs"].time
        self.hs, self.tp, self.direction, self.wind = (
            record[name].values.copy() for name in ("hs", "tp", "wave_direction", "wind_speed")
        )
        self.days = (self.time - self.time[0]) // np.timedelta64(1, "D")

    def rows(self, first_day, end_day):
        return range(*np.searchsorted(self.days, [first_day, end_day]))

    def file(self, first_day, end_day):
        """Days count from 0, and `end_day` is not included. The newest row comes first."""
        rows = self.rows(first_day, end_day)
        columns = (
            each[rows.start : rows.stop][::-1].tolist()
            for each in (self.time, self.hs, self.tp, self.direction, self.wind)
        )
        return (_HEADER + "".join(map(_line, *columns))).encode()

    def realtime(self, night):
        return self.file(night - 45, night)


def _line(t, hs, tp, direction, wind):
    wave_height = "MM" if math.isnan(hs) else f"{hs:.2f}"
    return (
        f"{t.year} {t.month:02} {t.day:02} {t.hour:02} 00  MM {wind:4.1f}   MM {wave_height:>5} {tp:5.1f}    MM "
        f"{direction:3.0f}     MM    MM    MM    MM   MM   MM    MM\n"
    )
