import io
from datetime import UTC, datetime

import pypdf
import pytest

from schemas.base import Caution
from service.documents.description import Bullets, Cautions, Document, Facts, Figure, Paragraph, Section, Tabulation
from service.documents.formats import rendered
from service.reports.summary import Fact
from tests.support.documents import pdf_pages, text_of, word_file, workbook
from wavetail.plots.chart import Axis, Chart, Line, Panel
from wavetail.tables import Column, Table

FORMATS = ["html", "pdf", "docx", "xlsx"]
AWKWARD = ['#panic("x") $a^$ *b* _c_ `d` @e <f> \\ // [g', "=1+1", "<script>&amp;", "青岛港 부산 Πειραιάς Мурманск"]


def document(name="Outer harbour"):
    levels = Table("levels", name, [Column("name", name), Column("hs", "Hs", "m")], [(name, 11.0712), ("Lee", 0.85)])
    chart = Chart("chart", "A chart", [Panel(Axis("Along"), Axis(name), [Line([0, 1], [0, 1], "Rising")])])
    warnings = [Caution(code="short-record", message=f"Too little of {name}")]
    inner = Section(name, [Figure.of(chart), Tabulation(levels), Bullets([name]), Facts([Fact("File", name)])])
    return Document(
        category="Design basis",
        title=name,
        subtitle=name,
        created=datetime(2020, 1, 1, tzinfo=UTC),
        particulars=[Fact("Client", name)],
        first_page=[Tabulation(levels), Cautions.of(warnings)],
        sections=[Section("Empty", [Paragraph("")]), Section("Waves", [inner]), Section("Wind", [Paragraph(name)])],
        sheets=[levels],
        warnings=warnings,
    )


@pytest.mark.parametrize("format", FORMATS)
def test_a_users_text_stays_text(format):
    name = " ".join(AWKWARD)
    assert text_of(rendered(document(name), format), format).count(name) >= 7


@pytest.mark.parametrize("format", ["html", "pdf", "docx"])
def test_control_characters_become_spaces(format):
    assert "Too little of a b c d" in text_of(rendered(document("a\x00b\x0bc\uffffd"), format), format)


@pytest.mark.parametrize("format", ["html", "pdf", "docx"])
def test_tables_and_figures_are_numbered_alike_with_even_decimals(format):
    text = text_of(rendered(document(), format), format)
    for expected in ("Table 1. Outer", "Table 2. Outer", "Figure 1. A chart", "1.1 Outer harbour", "2 Wind"):
        assert expected in text
    assert all(each in text for each in ("11.07", "0.85", "(m)"))
    assert "Empty" not in text


def test_a_pdf_has_a_first_page_page_numbers_lettered_charts_and_the_same_bytes_each_time():
    content = rendered(document(), "pdf")
    first, second = pdf_pages(content)
    assert all(each in first for each in ("Design basis", "Too little of", "Approved", "Page 1 of 2"))
    assert all(each in second for each in ("Contents", "Along", "Rising"))
    assert rendered(document(), "pdf") == content


def test_a_pdf_has_a_font_for_each_script():
    page = pypdf.PdfReader(io.BytesIO(rendered(document("青岛 แหลมฉบัง मुंबई ميناء"), "pdf"))).pages[0]
    fonts = " ".join(font.get_object()["/BaseFont"] for font in page["/Resources"]["/Font"].values())
    assert all(script in fonts for script in ("CJK", "Thai", "Devanagari", "Arabic"))


def test_a_word_file_is_made_of_words_own_parts():
    file = word_file(rendered(document(), "docx"))
    styled = [(each.style.name, each.text) for each in file.paragraphs]
    assert [each for each in styled if each[0].startswith("Heading")] == [
        ("Heading 1", "Waves"),
        ("Heading 2", "Outer harbour"),
        ("Heading 1", "Wind"),
    ]
    assert ("Caption", "Figure 1. A chart") in styled
    assert len(file.inline_shapes) == 1
    assert [cell.text for cell in file.tables[1].columns[1].cells] == ["Hs\n(m)", "11.07", "0.85"]
    assert file.sections[0].footer._element.xpath(".//w:instrText/text()") == ["PAGE", "NUMPAGES"]


def test_a_workbook_leads_with_the_main_table_unrounded_and_holds_the_warnings():
    book = workbook(rendered(document("=1+1"), "xlsx"))
    assert book.sheetnames == ["levels", "warnings", "about"]
    assert list(book["levels"].values)[1] == ("=1+1", 11.0712)
    assert list(book["warnings"].values)[1] == ("short-record", "Too little of =1+1")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
