"""The templates of the portal and the report. Everything put into them is escaped."""

import hashlib
from base64 import b64encode
from pathlib import Path

import jinja2

import wavetail
from wavetail.clock import span_text
from wavetail.tables import display, displayed_rows

STATIC = Path(__file__).parent.with_name("static")

REPORT_STYLE = "".join((STATIC / name).read_text(encoding="utf-8") for name in ("base.css", "report.css"))
_STYLE_HASH = b64encode(hashlib.sha256(REPORT_STYLE.encode()).digest()).decode()
REPORT_POLICY = f"default-src 'none'; style-src 'sha256-{_STYLE_HASH}'; img-src data:; base-uri 'none'"

templates = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent.with_name("templates")),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
templates.filters.update(display=display, displayed_rows=displayed_rows, span=span_text)
templates.globals.update(version=wavetail.__version__)
