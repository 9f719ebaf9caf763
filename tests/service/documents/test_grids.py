import pytest

from service.documents.description import Tabulation
from service.documents.grids import grids_of
from wavetail.tables import Column, Table


def grids(columns, rows, **options):
    return list(grids_of(Tabulation(Table("t", "T", columns, rows), **options), "Table 1"))


def test_a_wide_table_is_continued_with_its_first_column_and_loses_no_cell():
    columns = [Column("month", "Month"), *(Column(f"t{at}", f"{at} years", "m") for at in range(40))]
    parts = grids(columns, [["January", *(at + 0.25 for at in range(40))]], note="Once")
    assert len(parts) > 1
    assert [part.rows[0][0] for part in parts] == ["January"] * len(parts)
    assert [cell for part in parts for cell in part.rows[0][1:]] == [f"{at}.25" for at in range(40)]
    assert [part.note for part in parts if part.note] == ["Once"]
    assert all(sum(column.width for column in part.columns) <= 1 + 1e-9 for part in parts)


@pytest.mark.parametrize(
    ("values", "decimals", "shown"),
    [
        ([11.0712, 0.8512, None], {}, ["11.07", "0.85", "-"]),
        ([11.0712, 1.234e-5, float("nan")], {}, ["11.07", "1.234e-05", "-"]),
        ([11.0712, -0.01, 3.0], {"m": 1}, ["11.1", "0.0", "3.0"]),
    ],
)
def test_decimals_are_even_unless_a_number_would_vanish_unasked(values, decimals, shown):
    (grid,) = grids([Column("x", "X", "m")], [[value] for value in values], decimals=decimals)
    assert [row[0] for row in grid.rows] == shown


def test_shading_follows_size_and_leaves_out_the_totals():
    rows = [["a", 0.0, 1.0], ["b", 4.0, 2.0], ["All", 4.0, 30.0]]
    (grid,) = grids([Column(name, name) for name in "abc"], rows, shaded=slice(1, None), total=True)
    assert grid.shades == [[0, 0, 1], [0, 4, 2], [0, 0, 0]]
