"""A document as one HTML page that needs no other file."""

from base64 import b64encode

from service.documents.description import Document
from service.documents.layout import ROLES, Picture, kind_of, lay_out
from service.reports.tasks import image
from service.reports.templating import REPORT_STYLE, templates
from wavetail.plots.chart import Medium


def as_html(document: Document) -> bytes:
    template = templates.get_template("report.html")
    return template.render(
        layout=lay_out(document), kind_of=kind_of, embedded=_embedded, roles=ROLES, style=REPORT_STYLE
    ).encode()


def _embedded(picture: Picture, medium: Medium) -> str:
    return f"data:image/svg+xml;base64,{b64encode(image(picture.chart, 'svg', medium)).decode()}"
