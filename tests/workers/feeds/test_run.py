import numpy as np
import pytest
import sqlalchemy as sa

from catalog.datasets import append
from catalog.uploads import read_upload
from schemas.analyses.seasonal_gev import SeasonalGevRequest
from schemas.datasets import UploadOptions
from schemas.problems import ConflictError, InvalidError
from store import datasets, feeds, jobs, lifecycle, models
from store.retention import purge_jobs
from tests.support.feeds import QUICK_FIT
from tests.support.provider import Buoy
from workers.context import Abandoned
from workers.submission import submit


def during_refit(action):
    """A progress report that acts once, when the rows are merged and the fit is under way."""
    pending = [action]

    def report(fraction):
        if fraction > 0.6 and pending:
            pending.pop()()

    return report


def test_a_run_merges_new_and_revised_rows_and_refits(service, provider, buoy, feed, dataset):
    first = service.run(feed)
    assert (first["dataset"], first["version"], first["new_rows"], first["revised_rows"]) == (dataset, 2, 24, 0)
    revised = buoy.rows(690, 691)[5]
    buoy.hs[revised] = round(buoy.hs[revised] + 0.1, 2)
    provider.publish("/buoy.txt", buoy.realtime(703))

    second = service.run(feed)

    assert (second["version"], second["new_rows"], second["revised_rows"]) == (3, 48, 1)
    np.testing.assert_array_equal(service.series(dataset).values, buoy.hs[buoy.rows(0, 703)])
    assert service.latest(feed) == second["models"]
    assert [each.model for each in service.history(feed)] == second["models"] + first["models"]
    model = service.read(models.summary, second["models"][0])
    assert (model.feed, model.dataset, model.version) == (feed, dataset, 3)
    assert service.feed(feed).health == "healthy"


@pytest.mark.parametrize("conditional", [True, False])
def test_no_new_data_means_no_refit(service, provider, buoy, feed, conditional):
    first = service.run(feed)
    if not conditional:
        provider.answer("/buoy.txt", 200, buoy.realtime(700))
    second = service.run(feed)
    assert (second["version"], second["new_rows"], second["models"]) == (2, 0, [])
    assert ("The file has not changed since the last run" in second["notes"]) == conditional
    assert service.latest(feed) == first["models"]


def test_the_first_run_makes_a_dataset_even_if_it_is_too_short_to_fit(service, provider, buoy):
    feed = service.create(url=provider.publish("/44013.txt", buoy.file(0, 2)))
    first = service.run(feed)
    assert (first["new_rows"], first["models"]) == (48, [])
    assert [warning["code"] for warning in first["warnings"]] == ["refit-failed"]
    assert service.dataset(first["dataset"]).name == "44013.txt"
    assert (service.feed(feed).dataset, service.feed(feed).health) == (first["dataset"], "degraded")

    provider.publish("/44013.txt", buoy.file(0, 1000))
    second = service.run(feed)
    assert (second["dataset"], len(second["models"]), second["warnings"]) == (first["dataset"], 1, [])


def test_an_analysis_that_fails_keeps_its_last_good_model_and_holds_up_no_other(service, feed):
    good = service.run(feed)["models"]
    service.change(feed, analyses=[{**QUICK_FIT, "threshold": 50}, {**QUICK_FIT, "variable": "WSPD", "threshold": 14}])
    assert service.latest(feed) == good

    result = service.run(feed)

    assert [refit["variable"] for refit in result["refits"]] == ["wind_speed"]
    assert service.latest(feed) == good + result["models"]
    assert [alert["code"] for alert in result["alerts"]] == ["refit-failed"]
    assert [each.variable for each in service.feed(feed).refit_errors] == ["hs"]


def test_rows_added_by_hand_are_fitted_in_the_next_run(service, buoy, feed, dataset):
    service.run(feed)
    append(service.database, dataset, read_upload([("more", buoy.file(701, 710))], UploadOptions())[1])
    result = service.run(feed)
    assert (result["new_rows"], [refit["version"] for refit in result["refits"]]) == (0, [3])


def test_a_killed_run_leaves_nothing_and_ends_as_an_undisturbed_one(service, provider, buoy, feed, dataset):
    def die():
        raise Abandoned

    job = service.queue(feed)
    service.work(report=during_refit(die))
    assert (service.dataset(dataset).version, service.history(feed), service.latest(feed)) == (1, [], [])
    service.write(lifecycle.recover_one, "test")

    result = service.work().result

    twin = service.create(
        url=provider.url("/buoy.txt"), dataset=service.upload(buoy.file(0, 700)), analyses=[QUICK_FIT]
    )
    undisturbed = service.run(twin)
    for field in ("version", "new_rows", "revised_rows", "notes"):
        assert result[field] == undisturbed[field]
    assert result["refits"][0]["return_levels"] == undisturbed["refits"][0]["return_levels"]
    assert [(run.id, run.status) for run in service.runs(feed)] == [(job, "successful")]


def test_a_worker_that_lost_its_lease_stores_nothing(service, feed, dataset):
    def lose_lease():
        service.write(lifecycle.recover_one, "test")
        service.work()

    service.queue(feed)
    assert service.work(report=during_refit(lose_lease)).result["new_rows"] == 24
    assert (service.dataset(dataset).version, len(service.history(feed))) == (2, 1)


@pytest.mark.parametrize("with_dataset", [True, False])
def test_two_runs_at_once_store_the_rows_once(service, provider, buoy, feed, with_dataset):
    if not with_dataset:
        service.change(feed, dataset=None, url=provider.publish("/all.txt", buoy.file(0, 701)))
    service.queue(feed)
    faster = []

    slower = service.work(report=during_refit(lambda: faster.append(service.run(feed)))).result

    assert len(faster[0]["models"]) == 1
    assert (slower["dataset"], slower["new_rows"], slower["models"]) == (faster[0]["dataset"], 0, [])
    assert len(service.history(feed)) == 1
    assert len(service.read(datasets.listing, 10, None).items) == (1 if with_dataset else 2)


def test_rows_appended_during_a_run_are_kept_and_fitted(service, buoy, feed, dataset):
    record = read_upload([("more", buoy.file(701, 705))], UploadOptions())[1]
    service.queue(feed)
    result = service.work(report=during_refit(lambda: append(service.database, dataset, record))).result
    assert (result["version"], result["new_rows"], result["refits"][0]["version"]) == (3, 24, 3)
    assert len(service.series(dataset)) == len(buoy.rows(0, 705))


def test_a_feed_deleted_during_its_run_stores_nothing(service, feed, dataset):
    service.queue(feed)
    job = service.work(report=during_refit(lambda: service.write(feeds.delete, feed)))
    assert (job.summary.status, job.summary.error.status) == ("failed", 404)
    assert service.dataset(dataset).version == 1


def test_runs_history_and_latest_outlive_their_jobs(service, provider, feed):
    result = service.run(feed)
    provider.answer("/buoy.txt", 503)
    reason = service.failure(feed)
    service.tick()
    before = service.runs(feed)

    service.write(lambda connection: connection.execute(sa.text("UPDATE jobs SET finished = 0")))
    purge_jobs(service.database, 1)

    assert service.read(jobs.listing, 10, None).items == []
    assert service.runs(feed) == before
    assert (before[0].error.detail, before[1].result.models) == (reason, result["models"])
    assert service.latest(feed) == [each.model for each in service.history(feed)] == result["models"]


def test_a_dataset_with_a_feed_is_deleted_only_by_force(service, feed, dataset):
    with pytest.raises(ConflictError, match="1 feed"):
        service.write(datasets.delete, dataset, False)
    service.run(feed)
    service.write(datasets.delete, dataset, True)
    assert service.read(feeds.staleness) == {}


@pytest.mark.parametrize("database", ["sqlite"], indirect=True)
@pytest.mark.parametrize("column", ["hs", "nao"])
def test_a_refit_reads_its_covariate_from_the_dataset_that_it_names(service, provider, column):
    months = (f"{2000 + n // 12}-{1 + n % 12:02}-01,{1 + n * 7 % 11 / 4}\n" for n in range(72))
    index = service.upload(f"time,{column}\n{''.join(months)}".encode())
    asked = {"variable": "hs", "terms": ["location-annual"], "covariate": column, "covariate_dataset": index}
    url = provider.publish("/buoy.txt", Buoy(6).file(0, 2100))
    with pytest.raises(InvalidError, match="analyses/0/covariate_dataset"):
        service.create(url=url, analyses=[{"kind": "seasonal-gev", **asked, "covariate_dataset": "absent"}])

    result = service.run(service.create(url=url, analyses=[{"kind": "seasonal-gev", **asked}]))

    submit(service.database, "seasonal-gev", SeasonalGevRequest(dataset=result["dataset"], **asked))
    assert [each["return_levels"] for each in result["refits"]] == [service.work().result["return_levels"]]
