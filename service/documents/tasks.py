"""What a drawing process, or the command line, does to write a result's document."""

from schemas.analyses.study import StudyResult
from service.documents.basis.whole import basis_of
from service.documents.formats import Format, rendered
from service.documents.report import report_of
from service.reports.subject import Collection, Subject
from store.database import Database


def report(database: Database, collection: Collection, id: str, format: Format = "html") -> bytes:
    subject = Subject.load(database, collection, id)
    document = basis_of(subject, subject.result) if isinstance(subject.result, StudyResult) else report_of(subject)
    return rendered(document, format)
