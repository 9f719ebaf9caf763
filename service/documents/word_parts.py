"""The styles, numbering and fields of a Word file, for which python-docx has no calls of its own."""

from typing import Any

from docx import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

INK, MUTED, DEEP, RULE, WASH = "1B2733", "55636F", "0B2E47", "D0D8DF", "F3F6F9"
AMBER, AMBER_WASH = "8A5300", "FFF6E5"
TEXT_WIDTH = 170  # mm
_HEADING_LIST = 90  # An id that the template's own lists leave free.

# Size, colour, bold, and the space before and after, in points.
_STYLES = {
    "Normal": (9.5, INK, False, 0, 6),
    "Title": (20, DEEP, True, 6, 6),
    "Subtitle": (12, MUTED, False, 0, 6),
    "Heading 1": (13, DEEP, True, 16, 6),
    "Heading 2": (11, DEEP, True, 12, 4),
    "Caption": (9, INK, False, 8, 3),
    "Footer": (8, MUTED, False, 0, 0),
    "List Bullet": (9.5, INK, False, 0, 3),
    "Label": (10.5, DEEP, True, 8, 3),
    "Note": (8, MUTED, False, 3, 8),
    "Caution": (9, INK, False, 0, 4),
    "Headline": (22, DEEP, True, 0, 0),
    "Figure": (10, INK, False, 6, 0),
    "Table Text": (8, INK, False, 1, 1),
    "Table Number": (8, INK, False, 1, 1),
    "Table Small": (6.5, INK, False, 1, 1),
    "toc 1": (9.5, INK, True, 2, 0),
    "toc 2": (9.5, INK, False, 0, 0),
}


def element(tag: str, *children: Any, **attributes: object) -> Any:
    made = OxmlElement(f"w:{tag}", {qn(f"w:{name}"): str(value) for name, value in attributes.items()})
    made.extend(children)
    return made


def shading(colour: str) -> Any:
    return element("shd", val="clear", color="auto", fill=colour)


def border(side: str, colour: str, eighths: int) -> Any:
    """Its thickness is in eighths of a point."""
    return element(side, val="single", sz=eighths, space=0, color=colour)


def add_field(paragraph: Any, instruction: str, shown: str) -> None:
    """A value that Word keeps up to date, such as a page number. `shown` stands until it does."""
    begin_field(paragraph, instruction)
    paragraph.add_run(shown)
    end_field(paragraph)


def begin_field(paragraph: Any, instruction: str) -> None:
    code = element("instrText")
    code.text = instruction
    for part in (element("fldChar", fldCharType="begin"), code, element("fldChar", fldCharType="separate")):
        paragraph.add_run()._r.append(part)


def end_field(paragraph: Any) -> None:
    paragraph.add_run()._r.append(element("fldChar", fldCharType="end"))


def blank_file() -> Any:
    """An empty A4 document with the styles."""
    file = Document()
    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.bottom_margin = Mm(20)
    page.top_margin, page.footer_distance = Mm(18), Mm(10)
    styles: dict[str, Any] = {name: _style(file, name, *look) for name, look in _STYLES.items()}
    for name in ("Title", "Heading 1", "Heading 2", "Label", "Figure"):
        styles[name].paragraph_format.keep_with_next = True
    for name in ("Table Number", "Table Small"):
        styles[name].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    styles["toc 2"].paragraph_format.left_indent = Mm(6)
    styles["Footer"].paragraph_format.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    styles["Caution"].paragraph_format.keep_together = True
    styles["Caution"].element.pPr.find(qn("w:spacing")).addprevious(shading(AMBER_WASH))
    _number_headings(file, [styles["Heading 1"], styles["Heading 2"]])
    return file


def _style(file: Any, name: str, size: float, colour: str, bold: bool, before: int, after: int) -> Any:
    if name not in file.styles:
        made = file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.startswith("toc"))
        made.base_style = file.styles["Normal"]
    style = file.styles[name]
    # The template's theme fonts, rules and tabs would win over what is set here.
    for own in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs | w:pPr/w:contextualSpacing"):
        own.getparent().remove(own)
    style.font.name, style.font.size, style.font.bold = "Arial", Pt(size), bold
    style.font.color.rgb = RGBColor.from_string(colour)
    spacing = style.paragraph_format
    spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
    return style


def _number_headings(file: Any, styles: list[Any]) -> None:
    """Word numbers the headings itself, so that the numbers follow when a section is added."""
    levels = []
    for level, (style, pattern) in enumerate(zip(styles, ("%1", "%1.%2"), strict=True)):
        levels.append(
            element(
                "lvl",
                element("start", val=1),
                element("numFmt", val="decimal"),
                element("pStyle", val=style.style_id),
                element("lvlText", val=pattern),
                element("pPr", element("ind", left=510, hanging=510)),
                ilvl=level,
            )
        )
        numbered = style.element.pPr.get_or_add_numPr()
        numbered.get_or_add_ilvl().val, numbered.get_or_add_numId().val = level, _HEADING_LIST
    lists = file.part.numbering_part.element
    lists.insert(
        0, element("abstractNum", element("multiLevelType", val="multilevel"), *levels, abstractNumId=_HEADING_LIST)
    )
    lists.append(element("num", element("abstractNumId", val=_HEADING_LIST), numId=_HEADING_LIST))
