"""The design basis, section by section."""

from collections.abc import Iterator

from schemas.analyses.design import DesignResult
from schemas.analyses.study import StudyRequest, StudyResult
from schemas.fits import Result
from service.documents.basis import extremes, record
from service.documents.basis.cautions import limits_section
from service.documents.basis.exhibits import capital
from service.documents.basis.first_page import first_page, particulars
from service.documents.description import Block, Document, Facts, Paragraph, Section
from service.documents.methods import CONVENTIONS, METHODS
from service.documents.settings import reproduction, setting_rows, settings_of
from service.reports.subject import Subject
from service.reports.summary import Fact
from wavetail.plots.style import in_words

_TERMS = [
    Fact("Hs, Tp, Tz", "The significant wave height, the peak period and the mean period."),
    Fact("Return period", "The T-year level is passed 1/T times a year on average."),
    Fact("Intervals", "95%. They hold the uncertainty of the model, and not any error of the instrument or hindcast."),
]
_SAID_ONCE = ("dataset", "version", "return_periods")


def basis_of(subject: Subject, result: StudyResult) -> Document:
    request, database = StudyRequest.model_validate(result.provenance.request), subject.database
    return Document(
        category="Metocean design basis",
        title=result.site.name or subject.title,
        subtitle="",
        created=subject.created,
        particulars=list(particulars(subject, result)),
        first_page=list(first_page(subject, result)),
        sections=[
            limits_section(result),
            record.data_section(subject, request, result),
            record.climate_section(result),
            *extremes.design_sections(database, result),
            extremes.sea_level_section(database, result),
            record.operability_section(result),
            extremes.risk_section(result),
            extremes.opinions_section(result),
            Section("Methods and settings", list(_methods(subject, result))),
        ],
        sheets=subject.tables,
        warnings=result.warnings,
    )


def _methods(subject: Subject, result: StudyResult) -> Iterator[Block]:
    datum = (result.sea_level and result.sea_level.datum) or result.site.datum
    datums = [Fact("Datum", f"Water levels are above {datum}, as they were read. None is converted.")] if datum else []
    yield Section("Conventions", [Facts([*_TERMS, *CONVENTIONS, *datums])])
    done = {part.name for part in result.parts if part.status == "done"}
    titles = {
        "climate": "Climate",
        "design": "Design values",
        "sea-state": "Sea states",
        "contour": "Contours",
        "sea-level": "Sea level",
    }
    yield Section("Methods", [Facts([Fact(title, METHODS[name]) for name, title in titles.items() if name in done])])
    parts = Facts([Fact(title, _settings(part)) for title, part in _parts(result)])
    each = Paragraph(f"This study is job {subject.id}. Its parts ran with these settings." if parts.items else "")
    yield Section("Settings", [reproduction(subject), settings_of(result, title="Settings of the study"), each, parts])


def _parts(result: StudyResult) -> Iterator[tuple[str, Result]]:
    if result.climate:
        yield "Climate", result.climate
    yield from ((capital(in_words(name)), fit) for name, fit in result.design.items())
    if result.sea_state:
        yield "Sea states", result.sea_state
    yield from ((f"Contours with {in_words(each.variables[1])}", each) for each in result.contours)
    if result.sea_level:
        yield "Sea level", result.sea_level


def _settings(part: Result) -> str:
    rows = [f"{name} = {text}" for name, text in setting_rows(part, unset=False) if name not in _SAID_ONCE]
    if isinstance(part, DesignResult):
        fitted = ", ".join(f"{name} {value:.4g}" for name, value in part.parameters.items() if value is not None)
        return f"{'; '.join(rows)}. It gave model {part.model}, with {fitted}."
    return "; ".join(rows)
