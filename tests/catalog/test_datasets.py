import numpy as np
import pytest

from catalog.datasets import append, create_dataset, first_version, load_readings, load_series, next_version
from store import datasets
from tests.support.records import as_csv, read, sea

DAYS = 80


def faulty_columns():
    size = 24 * DAYS
    rng = np.random.default_rng(1)
    columns = {"hs (m)": sea(size), "tp (s)": (5 * sea(size, 1)).round(1), "load": (900 * sea(size, 2)).round(1)}
    # The spike ends a day, and the flat line spans several, so that later rows change the verdict on stored ones.
    columns["hs (m)"][24 * 60 - 1], columns["hs (m)"][1500:1570], columns["tp (s)"][1800] = 14, 2.345, 70
    for values in columns.values():
        values[rng.choice(1400, 60)] = np.nan
    columns["load"][1600:1650] = np.nan
    return columns


def stored(database, dataset):
    with database.read() as connection:
        raw = [load_readings(connection, dataset, name) for name in dataset.variables]
        sizes = [len(data) for each in raw for data in datasets.read_segments(connection, dataset.id, 999, each.name)]
    return [(each.time.tolist(), each.values.tolist(), each.marks.tolist()) for each in raw], sum(sizes)


def test_overlapping_nights_equal_one_upload_and_stay_small(database):
    columns = faulty_columns()
    whole = create_dataset(database, "whole", read(as_csv(columns)))
    pieces = create_dataset(database, "pieces", read(as_csv(columns, rows=slice(48))))
    for day in range(3, DAYS + 1):
        pieces = append(database, pieces.id, read(as_csv(columns, rows=slice(24 * (day - 3), 24 * day))))
    assert whole.variables["hs"].set_aside == {"spike": 1, "flat-line": 69}
    assert pieces.variables == whole.variables
    (in_pieces, pieces_size), (at_once, whole_size) = stored(database, pieces), stored(database, whole)
    assert in_pieces == at_once
    assert pieces_size < 3 * whole_size


def test_rows_may_arrive_in_any_order(database):
    columns = faulty_columns()
    whole = create_dataset(database, "whole", read(as_csv(columns)))
    pieces = create_dataset(database, "pieces", read(as_csv(columns, rows=slice(300, 1700))))
    for rows in (slice(1701, None, 2), slice(1700, None, 2), slice(300)):
        pieces = append(database, pieces.id, read(as_csv(columns, rows=rows)))
    assert (pieces.variables, stored(database, pieces)[0]) == (whole.variables, stored(database, whole)[0])


@pytest.mark.parametrize("header", ["hs (m)", "load"])
def test_a_change_holds_only_what_is_new_or_revised(database, header):
    values = sea()
    first = read(as_csv({header: values}, rows=slice(1990)))
    dataset = create_dataset(database, "buoy", first)
    assert (first_version(first).new_rows, next_version(database, dataset, first).segments) == (1990, {})
    for revised in (0, 1):
        values[1985] += 0.1 * revised
        change = next_version(database, dataset, read(as_csv({header: values}, rows=slice(1900, None))))
        (series,), (segment,) = change.series.values(), change.segments.values()
        assert (change.new_rows, change.revised_rows, len(segment) < 150) == (10, revised, True)
        assert series.values.tolist() == values.tolist()


def test_an_append_converts_units_and_leaves_old_versions_alone(database):
    first = create_dataset(database, "buoy", read("date,hs\n2020-01-01,1\n"))
    second = append(database, first.id, read("date,Hm0 (ft),tp\n2020-01-02,10,8\n"))
    with database.read() as connection:
        assert [load_series(connection, each, "hs").values.tolist() for each in (first, second)] == [[1], [1, 3.048]]
    assert (second.variables["hs"].unit, list(second.variables)) == ("m", ["hs", "tp"])
