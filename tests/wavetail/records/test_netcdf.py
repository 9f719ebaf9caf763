import netCDF4
import numpy as np
import pytest

from wavetail.errors import InputError, LimitError
from wavetail.records.netcdf import read_netcdf
from wavetail.records.options import ReadOptions


@pytest.fixture
def make(tmp_path):
    """A file with three hourly times, from `name=(dimensions, values, attributes)`."""

    def write(form="NETCDF4", calendar="standard", **variables):
        clock = ("time", np.arange(3), {"units": "hours since 2020-01-01 10:00:00 +10:00", "calendar": calendar})
        with netCDF4.Dataset(tmp_path / "made.nc", "w", format=form) as dataset:
            for name, (dimensions, values, attributes) in {"time": clock, **variables}.items():
                for dimension, size in zip(dimensions.split(), np.shape(values), strict=True):
                    if dimension not in dataset.dimensions:
                        dataset.createDimension(dimension, size)
                variable = dataset.createVariable(name, "f8", dimensions.split())
                variable.setncatts(attributes)
                variable[:] = np.ma.masked_invalid(values)
        return (tmp_path / "made.nc").read_bytes()

    return write


def used(content, **options):
    return {each.name: each.used().values.tolist() for each in read_netcdf(content, ReadOptions(**options)).variables}


def test_imos_flags_are_read_by_their_meanings(make):
    meanings = {"flag_values": [1, 2, 3, 4, 9], "flag_meanings": "good not_evaluated questionable bad missing"}
    content = make(
        WHTH=("time", [1, 2, 9], {"units": "m", "ancillary_variables": "WAVE_quality_control"}),
        WAVE_quality_control=("time", [1, 2, 4], meanings),
        TEMP=("time", [20, 21, 22], {"ancillary_variables": "state"}),
        state=("time", [0, 1, 0], {"flag_values": [0, 1], "flag_meanings": "ok bad"}),
    )
    assert used(content) == {"hs": [1, 2], "TEMP": [20, 22]}
    assert used(content, qc="off")["hs"] == [1, 2, 9]
    assert str(read_netcdf(content, ReadOptions()).variables[0].time[0]).startswith("2020-01-01T00:00")


def test_a_grid_point_is_chosen_and_land_is_refused(make):
    heights = np.broadcast_to([[1.0, 2.0], [3.0, np.nan]], (3, 2, 2))
    content = make(lat=("lat", [51, 50], {}), lon=("lon", [358, 359], {}), swh=("time lat lon", heights, {}))
    assert used(content, latitude=50.9, longitude=-1.2) == {"hs": [2, 2, 2]}
    for position, words in (({}, "4 points"), ((50, -1), "on land"), ((10, 50), "outside")):
        with pytest.raises(InputError, match=words):
            used(content, **dict(zip(("latitude", "longitude"), position, strict=False)))


def test_stations_must_be_chosen(make):
    content = make(station=("station", [44005, 44007], {}), hs=("station time", [[1, 1, 1], [2, 2, 2]], {}))
    with pytest.raises(InputError, match="select=station"):
        used(content)
    assert used(content, select={"station": "44007"}) == {"hs": [2, 2, 2]}


def test_the_level_nearest_the_surface_is_the_default(make):
    content = make(depth=("depth", [30, 3], {}), HCSP=("time depth", [[0.1, 0.5]] * 3, {}))
    assert used(content) == {"current_speed": [0.5] * 3}
    assert used(content, select={"depth": "30"}) == {"current_speed": [0.1] * 3}


def test_final_and_preliminary_era5_are_joined(make):
    assert used(make(swh=("time expver", [[1, np.nan], [2, np.nan], [np.nan, 3]], {}))) == {"hs": [1, 2, 3]}


def test_a_model_calendar_is_refused(make):
    with pytest.raises(InputError, match="360_day"):
        used(make(calendar="360_day", hs=("time", [1, 2, 3], {})))


def test_a_small_classic_file_is_read_only_if_whole(make):
    content = make("NETCDF3_CLASSIC", hs=("time", [1, 2, 3], {"comment": "long " * 80}))
    assert used(content) == {"hs": [1, 2, 3]}
    with pytest.raises(EOFError):
        used(content[:-4])


def test_a_declared_size_is_refused_before_it_is_read():
    dataset = netCDF4.Dataset("large.nc", "w", memory=1024)
    dataset.createDimension("time", 10**9)
    dataset.createVariable("time", "f8", "time", chunksizes=[100]).units = "seconds since 2000-01-01"
    dataset.createVariable("hs", "f4", "time", chunksizes=[100])
    with pytest.raises(LimitError, match="rows"):
        used(bytes(dataset.close()))
