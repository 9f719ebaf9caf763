import gzip

import numpy as np
import pytest

from tests.support.feeds import FeedService

CSV = (
    b"time,hs (m),tp (s)\n"
    b"2020-01-01T00:00Z,1.25,8.5\n"
    b"2020-01-01T01:00Z,1.35,9.5\n"
    b"2020-01-01T02:00Z,1.45,9.5\n"
    b"2020-01-01T03:00Z,1.55,10.5\n"
)
# These checks do not depend on the sort of database.
pytestmark = pytest.mark.parametrize("database", ["sqlite"], indirect=True)


def test_a_bad_file_fails_its_run_with_a_reason_and_leaves_the_data_whole(service, provider, buoy, feed, dataset):
    good, tomorrow = service.run(feed), buoy.realtime(702)
    stored = service.dataset(dataset)
    bad_files = [
        (b"\n<!DOCTYPE html><html><body>Down for maintenance</body></html>\n", "web page"),
        (b"Service unavailable\n", "cannot be read"),
        (b'{"error": "quota"}', "cannot be read"),
        (b"", "empty"),
        (b"".join(tomorrow.splitlines(keepends=True)[:2]), "cannot be read"),
        (tomorrow[:-55], "cut off"),
        (gzip.compress(tomorrow)[:-200], "cut off"),
        (tomorrow.replace(b"WVHT", b"SWHT"), "columns have changed (gone: WVHT; new: SWHT)"),
        (CSV, "columns have changed"),
    ]
    for content, reason in bad_files:
        provider.publish("/buoy.txt", content)
        assert reason in service.failure(feed)
        assert service.dataset(dataset) == stored
        assert service.latest(feed) == good["models"]
        assert service.feed(feed).health == "failing"
    provider.publish("/buoy.txt", tomorrow)
    assert service.run(feed)["new_rows"] == 24
    assert service.feed(feed).health == "healthy"


def test_a_number_that_lost_its_last_digits_revises_nothing(service, provider):
    feed = service.create(url=provider.publish("/file", CSV), analyses=[])
    dataset = service.run(feed)["dataset"]
    provider.publish("/file", CSV[:-4])
    assert "cut off" in service.failure(feed)
    assert service.series(dataset, "tp").values[-1] == 10.5


def test_a_file_that_never_ends_its_last_line_is_cut_off_only_if_cells_are_missing(service, provider):
    feed = service.create(url=provider.publish("/file", CSV[:-8]), analyses=[])
    assert "cut off" in service.failure(feed)
    provider.publish("/file", CSV[:-1])
    assert service.run(feed)["new_rows"] == 4


def test_new_columns_can_be_accepted(service, provider):
    feed = service.create(url=provider.publish("/file", CSV), analyses=[])
    dataset = service.run(feed)["dataset"]
    provider.publish("/file", CSV.replace(b"tp (s)", b"tz (s)"))
    assert '{"columns": null}' in service.failure(feed)
    service.change(feed, columns=None)
    assert service.run(feed)["revised_rows"] == 4
    assert set(service.dataset(dataset).variables) == {"hs", "tp", "tz"}


def test_a_sensor_that_is_down_is_no_change_of_columns_and_brings_no_fresh_data(service, provider, buoy, feed):
    service.run(feed)
    fresh = service.feed(feed).last_new_data
    buoy.hs[buoy.rows(701, 800)] = np.nan
    provider.publish("/buoy.txt", buoy.realtime(760))
    assert service.run(feed)["new_rows"] == len(buoy.rows(715, 760))
    assert service.feed(feed).last_new_data == fresh


def test_a_file_with_none_of_the_datasets_variables_is_refused(service, provider, feed):
    provider.publish("/buoy.txt", b"time,price\n2020-01-01T00:00Z,3\n2020-01-02T00:00Z,4\n")
    assert "none of the dataset's variables" in service.failure(feed)


def test_the_options_of_an_upload_apply(service, provider):
    url = provider.publish("/file", b"time,hs\n01/02/2020 12:00,1.5\n02/02/2020 12:00,1.7\n")
    feed = service.create(url=url, analyses=[])
    assert "`reading`" in service.failure(feed)
    service.change(feed, reading={"date_order": "dmy", "timezone": "Europe/Madrid"})
    assert service.series(service.run(feed)["dataset"]).time[0] == np.datetime64("2020-02-01T11:00")


def test_a_real_file_is_read_as_its_upload_is(database, provider, data):
    service = FeedService(database, feed_hosts=provider.host)
    for name in ("ndbc_realtime2_44013.txt", "coops_8729108_water_level_2018.csv", "meds_C44131.csv.gz"):
        content = (data / "formats" / name).read_bytes()
        fed = service.run(service.create(url=provider.publish(f"/{name}", content), analyses=[]))["dataset"]
        assert service.dataset(fed).variables == service.dataset(service.upload(content)).variables


def test_a_day_in_feet_after_a_gap_is_known_by_its_periods(service, provider, buoy, feed, dataset):
    stored = service.dataset(dataset)
    buoy.hs /= 0.3048
    provider.publish("/buoy.txt", buoy.file(720, 721))
    assert "too high for their periods" in service.failure(feed)
    assert service.dataset(dataset) == stored
