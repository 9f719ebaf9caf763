import numpy as np
import pytest
import sqlalchemy as sa

from analyses.registry import ANALYSES
from store import tables
from tests.support.provider import Buoy
from workers.submission import submit

START, END = 700, 1065
FIT = {"variable": "hs", "block": "month", "distribution": "gumbel", "interval": "delta", "return_periods": [100]}


def stored_bytes(service, dataset):
    query = sa.select(sa.func.sum(sa.func.length(tables.segments.c.data))).filter_by(dataset_id=dataset)
    return service.read(lambda connection: connection.scalar(query))


@pytest.mark.parametrize("database", ["sqlite"], indirect=True)
def test_a_year_of_nightly_files_equals_one_upload(service, provider):
    buoy = Buoy(3)
    dataset = service.upload(buoy.file(0, START))
    history_bytes = stored_bytes(service, dataset)
    feed = service.create(url=provider.url("/buoy.txt"), dataset=dataset, analyses=[{"kind": "gev", **FIT}])
    results = []
    for night in range(START + 1, END + 1):
        if night % 10 == 0:  # The provider revises last week's readings.
            revised = buoy.rows(night - 7, night - 6)
            buoy.hs[revised] = (buoy.hs[revised] + 0.01).round(2)
        provider.publish("/buoy.txt", buoy.realtime(night))
        results.append(service.run(feed))

    uploaded = service.upload(buoy.file(0, END))
    assert sum(result["new_rows"] for result in results) == len(buoy.rows(START, END))
    assert service.dataset(dataset).variables == service.dataset(uploaded).variables
    for variable in service.dataset(uploaded).variables:
        fed, whole = service.series(dataset, variable), service.series(uploaded, variable)
        np.testing.assert_array_equal(fed.time, whole.time)
        np.testing.assert_array_equal(fed.values, whole.values)

    submit(service.database, "gev", ANALYSES["gev"].request(dataset=uploaded, **FIT))
    history = service.history(feed)
    assert [row.model_dump() for row in history[0].return_levels] == service.work().result["return_levels"]
    assert len(history) == sum(result["new_rows"] + result["revised_rows"] > 0 for result in results) > 300

    # Against an upload of the year's rows alone, which is the strictest measure.
    growth = (stored_bytes(service, dataset) - history_bytes) / stored_bytes(
        service, service.upload(buoy.file(START, END))
    )
    print(f"The stored series grew by {growth:.2f} times one upload of the year's rows.")
    assert growth < 3
