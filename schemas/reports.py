"""What a model or a job offers to look at and to download."""

from schemas.base import Answer


class PlotLink(Answer):
    name: str
    title: str
    svg: str
    png: str


class TableLink(Answer):
    name: str
    title: str
    csv: str
    xlsx: str


class PlotList(Answer):
    items: list[PlotLink]
    next: None = None


class TableList(Answer):
    items: list[TableLink]
    next: None = None
