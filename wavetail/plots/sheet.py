"""How large a chart is drawn, and how its panels are arranged, on a screen, on paper or on a phone."""

import math
from dataclasses import dataclass

from wavetail.plots.chart import Chart, Medium

# In inches. On a phone 3.7 inches fill 343 pixels, so lettering of 9.5 points is 12 pixels high.
_WIDTHS: dict[Medium, float] = {"screen": 8.0, "paper": 8.0, "phone": 3.7}
_COMPASS_HEIGHTS: dict[Medium, float] = {"screen": 5.0, "paper": 3.5, "phone": 3.3}
_CHARACTERS_PER_INCH = 10.5


@dataclass(frozen=True)
class Sheet:
    """Sizes are in inches."""

    rows: int
    columns: int
    width: float
    row_height: float

    @property
    def across(self) -> int:
        """The characters that fit along the foot of a panel."""
        return int(_CHARACTERS_PER_INCH * self.width / self.columns)

    @property
    def up(self) -> int:
        """The characters that fit up the side of a panel."""
        return int(_CHARACTERS_PER_INCH * self.row_height)

    def legend_columns(self, labels: list[str]) -> int:
        """As many as fit, with rows as even as they can be."""
        for rows in range(1, len(labels)):
            widths = [max(map(len, labels[at : at + rows])) + 8 for at in range(0, len(labels), rows)]
            if sum(widths) <= 13 * self.width:
                return len(widths)
        return 1


def sheet_for(chart: Chart, medium: Medium) -> Sheet:
    width, count = _WIDTHS[medium], max(1, len(chart.panels))
    columns = 1 if medium == "phone" else max(1, min(chart.columns, count))
    rows = math.ceil(count / columns)
    if any(panel.compass for panel in chart.panels):
        # Less tall than wide, or Matplotlib leaves no room for the N.
        height = min(_COMPASS_HEIGHTS[medium], width / columns)
    elif medium == "phone":
        height = 2.9 if rows == 1 else 2.4
    elif rows == 1:
        height = 2.9 if medium == "paper" else 3.9 if columns == 1 else 3.3
    else:
        height = 2.7 if medium == "screen" and 2 in (rows, columns) else 2.2
    # A figure must fit on a page, with its caption.
    return Sheet(rows, columns, width, min(height, 9.5 / rows) if medium == "paper" else height)
