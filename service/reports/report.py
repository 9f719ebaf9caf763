"""The report: one page that needs no other file, and prints."""

import hashlib
import json
from base64 import b64encode
from collections.abc import Callable, Iterator
from contextlib import suppress

from analyses.registry import ANALYSES
from schemas.problems import NotFoundError
from service.reports import origin, summary
from service.reports.subject import Subject
from service.reports.templating import STATIC, templates
from wavetail.plots.chart import Chart

_STYLE = "".join((STATIC / name).read_text(encoding="utf-8") for name in ("base.css", "report.css"))
_STYLE_HASH = b64encode(hashlib.sha256(_STYLE.encode()).digest()).decode()

REPORT_POLICY = f"default-src 'none'; style-src 'sha256-{_STYLE_HASH}'; img-src data:; base-uri 'none'"


def write_report(subject: Subject, draw: Callable[[Chart], bytes]) -> str:
    """`draw` makes an SVG."""
    figures = [
        (plot.title, f"data:image/svg+xml;base64,{b64encode(draw(plot.chart())).decode()}") for plot in subject.plots
    ]
    return templates.get_template("report.html").render(
        subject=subject,
        analysis=ANALYSES.get(subject.kind),
        sources=[subject, *_models_used(subject)],
        figures=figures,
        summary=summary,
        origin=origin,
        request=json.dumps(subject.result.provenance.request, indent=2, ensure_ascii=False),
        style=_STYLE,
    )


def _models_used(subject: Subject) -> Iterator[Subject]:
    """The stored models that the result rests on, as their data and warnings are its own."""
    for model_id in dict.fromkeys(model_id for _, model_id in subject.request.models_used()):
        with suppress(NotFoundError):
            yield Subject.load(subject.database, "models", model_id)
