"""The templates of the portal and the report. Everything put into them is escaped."""

from pathlib import Path

import jinja2

import wavetail
from wavetail.clock import span_text
from wavetail.tables import display, displayed_rows

STATIC = Path(__file__).parent.with_name("static")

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
