"""What a dataset keeps of its files, and the names of its variables when rows are added."""

from dataclasses import replace

import pytest

from catalog.datasets import append, create_dataset
from catalog.quality import overrule
from catalog.uploads import read_upload
from schemas.datasets import UploadOptions
from schemas.quality import Overruling
from tests.support.records import as_csv, sea
from wavetail.errors import InputError

HS = sea(100)


def upload(table, rows, dataset=None, name="a.csv", **options):
    text = "Latitude: 33.8 S\nLongitude: 151.4\nDatum: AHD\n" + as_csv(table, rows=rows)
    return read_upload([(name, text.encode())], UploadOptions(**options), dataset)[1]


def test_names_and_source_outlast_appends_and_rulings(database):
    columns = {"Alt": HS, "Hs": HS / 2, "Water level (m)": HS}
    dataset = create_dataset(database, "pier", upload(columns, slice(50), columns="Alt:hs"))
    append(database, dataset.id, upload(columns, slice(50, None), dataset, "b.csv"))
    after = overrule(database, dataset.id, Overruling(variable="hs", action="set-aside", end="2020-01-01T00:00Z"))
    assert {name: each.count for name, each in after.variables.items()} == {"hs": 99, "Hs_2": 100, "water_level": 100}
    assert after.variables["hs"].max == HS[1:].max()
    source = after.source
    assert (source.files, source.options) == (["a.csv", "b.csv"], {"columns": "Alt:hs"})
    assert (source.latitude, source.longitude, source.datum) == (-33.8, 151.4, "AHD")


def test_rows_are_not_joined_to_a_direction_that_was_stored_unturned(database):
    columns = {"Wave direction (going to) (deg)": HS}
    old = create_dataset(database, "old", replace(upload(columns, slice(50)), origin=None))
    with pytest.raises(InputError, match="Upload the whole record again"):
        append(database, old.id, upload(columns, slice(50, None), old))
