"""What a drawing process, or the command line, does to write a result's document."""

from service.documents.formats import Format, rendered
from service.documents.report import report_of
from service.reports.subject import Collection, Subject
from store.database import Database


def report(database: Database, collection: Collection, id: str, format: Format = "html") -> bytes:
    return rendered(report_of(Subject.load(database, collection, id)), format)
