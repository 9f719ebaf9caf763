"""NetCDF files of several stations, in each layout, and flags beyond a plain list of codes."""

import netCDF4
import numpy as np
import pytest

from tests.support.records import sea
from wavetail.errors import InputError
from wavetail.records.netcdf import read_netcdf
from wavetail.records.options import ReadOptions

SIZE = 40
HS = np.array([sea(SIZE, seed) for seed in (1, 2)])
HOURS = np.arange(SIZE)
CLOCK = {"units": "hours since 2020-01-01"}
NAMES = np.array(["north", "south"], "S5").view("S1").reshape(2, 5)
PLACES = {"lat": (("station",), [55.0, 50.0], {}), "lon": (("station",), [3.0, 3.0], {})}
NAMED = {"name": (("station", "strlen"), NAMES, {"cf_role": "timeseries_id"}), **PLACES}
OWNER = np.tile([0, 1], SIZE).astype("i4")
MIXED = {"time": (("obs",), HOURS.repeat(2), CLOCK), "hs": (("obs",), HS.T.ravel(), {})}
LAYOUTS = {
    "orthogonal": NAMED | {"time": (("time",), HOURS, CLOCK), "hs": (("time", "station"), HS.T, {})},
    "incomplete": NAMED | {"time": (("station", "obs"), [HOURS, HOURS], CLOCK), "hs": (("station", "obs"), HS, {})},
    "contiguous": NAMED
    | {"rowSize": (("station",), [SIZE, SIZE], {"sample_dimension": "obs"})}
    | {"time": (("obs",), np.tile(HOURS, 2), CLOCK), "hs": (("obs",), HS.ravel(), {})},
    "indexed": NAMED | MIXED | {"stationIndex": (("obs",), OWNER, {"instance_dimension": "station"})},
    "erddap": MIXED
    | {"station": (("obs", "strlen"), NAMES[OWNER], {"_Encoding": "ISO-8859-1"})}
    | {"latitude": (("obs",), 55.0 - 5 * OWNER, {}), "longitude": (("obs",), 3.0 + 0 * OWNER, {})},
}


def read(variables, **options):
    dataset = netCDF4.Dataset("memory.nc", "w", memory=1)
    for name, (dimensions, values, attributes) in variables.items():
        for dimension, size in zip(dimensions, np.shape(values), strict=True):
            if dimension not in dataset.dimensions:
                dataset.createDimension(dimension, size)
        variable = dataset.createVariable(name, np.asarray(values).dtype, dimensions)
        variable[:] = values
        variable.setncatts(attributes)
    return read_netcdf(bytes(dataset.close()), ReadOptions(**options))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_chosen_station_is_read(layout):
    with pytest.raises(InputError, match="north, south") as refusal:
        read(LAYOUTS[layout])
    assert refusal.value.field == "select"
    for index, options in enumerate([{"select": {"station": "North"}}, {"latitude": 50.1, "longitude": 3}]):
        source = read(LAYOUTS[layout], **options)
        (hs,) = source.variables
        assert (hs.values.tolist(), source.facts.site.latitude) == (HS[index].tolist(), 55 - 5 * index)


def test_rows_of_several_depths_are_not_blended():
    variables = MIXED | {"depth": (("obs",), 2.0 + 3 * OWNER, {})}
    with pytest.raises(InputError, match="select=depth:2"):
        read(variables)
    assert read(variables, select={"depth": "5"}).variables[0].values.tolist() == HS[1].tolist()


def single(attributes, **others):
    return read({"time": (("time",), HOURS, CLOCK), "hs": (("time",), HS[0], attributes), **others})


def test_values_outside_the_valid_range_are_flagged_not_dropped():
    source = single({"valid_max": (limit := np.sort(HS[0])[-4])})
    (hs,) = source.variables
    assert (len(hs), hs.used().values.max()) == (SIZE, limit)
    assert any("valid_range" in note for note in source.notes)


def test_an_off_position_spoils_a_reading_and_a_missing_one_does_not():
    flags = np.array([4, 4, 9] + [1] * (SIZE - 3), "i1")
    assert len(single({}, POSITION_QC=(("POSITION",), flags, {})).variables[0].used()) == SIZE - 2


def test_masks_that_are_no_fault_are_named():
    meanings = {"flag_masks": np.array([1, 2], "i1"), "flag_meanings": "sensor_failure low_battery"}
    source = single({"ancillary_variables": "state"}, state=(("time",), (HOURS % 4).astype("i1"), meanings))
    assert len(source.variables[0].used()) == SIZE / 2
    assert any("low_battery (2)" in note for note in source.notes)


@pytest.mark.parametrize(
    ("attributes", "name"),
    [
        ({"standard_name": "sea_surface_wind_wave_significant_height"}, "hs_2"),
        ({"standard_name": "surface_snow_thickness"}, "hs_2"),
        ({"long_name": "Significant height of total swell"}, "hs_2"),
        ({"standard_name": "sea_surface_wave_maximum_height"}, "hmax"),
        ({"standard_name": "sea_surface_wave_significant_height"}, "hs"),
    ],
)
def test_a_standard_name_beats_a_short_one(attributes, name):
    assert single(attributes).variables[0].name == name


def test_a_lone_station_needs_no_choice():
    flat = {name: (axes, values[::2], said) for name, (axes, values, said) in LAYOUTS["erddap"].items()}
    assert read(flat).variables[0].values.tolist() == HS[0].tolist()
    assert len(single({}, station=(("strlen",), NAMES[0], {}), buoy=(("time",), HS[1], {})).variables) == 2
