"""Feeds run in this process, one step at a time, as the routes, the workers and the scheduler would."""

from catalog.datasets import create_dataset, load_series
from catalog.uploads import read_upload
from schemas.datasets import UploadOptions
from schemas.feed_approvals import ApprovalRequest
from schemas.feeds import FEED_RUN, FeedChanges, FeedRequest, FeedRunRequest
from schemas.settings import Settings
from store import datasets, feed_alerts, feed_runs, feeds, jobs, lifecycle
from workers.feeds import approving, clock, describing, managing, webhooks
from workers.feeds.run import register_run
from workers.runner import run_job
from workers.submission import submit

QUICK_FIT = {"kind": "pot", "variable": "hs", "threshold": 4, "return_periods": [10, 100], "interval": "delta"}


class FeedService:
    def __init__(self, database, **settings):
        self.database, self.settings = database, Settings(**settings)

    def read(self, query, *arguments):
        with self.database.read() as connection:
            return query(connection, *arguments)

    def write(self, change, *arguments, **options):
        with self.database.write() as connection:
            return change(connection, *arguments, **options)

    def upload(self, content):
        return create_dataset(self.database, *read_upload([("history", content)], UploadOptions())).id

    def create(self, **fields):
        return managing.create_feed(self.database, self.settings, FeedRequest(**fields)).id

    def change(self, feed, **fields):
        return managing.change_feed(self.database, self.settings, feed, FeedChanges(**fields))

    def approve(self, feed, **fields):
        return approving.approve(self.database, feed, ApprovalRequest(**fields))

    def queue(self, feed, **options):
        job = submit(self.database, FEED_RUN, FeedRunRequest(feed=feed, **options))
        register_run(self.database, feed, job)
        return job

    def claim(self):
        return self.write(lifecycle.claim, "test", 600)

    def work(self, claim=None, report=lambda fraction: None):
        """Run a job, by default the next in the queue, and return its row."""
        claim = claim or self.claim()
        run_job(self.database, self.settings, claim, report)
        return self.read(jobs.get, claim.parent_id or claim.id)

    def run(self, feed, **options):
        """The result of a run that must succeed."""
        self.queue(feed, **options)
        job = self.work()
        assert job.summary.status == "successful", job.summary.error
        return job.result

    def failure(self, feed):
        """The reason of a run that must fail."""
        self.queue(feed)
        job = self.work()
        assert job.summary.status == "failed"
        assert job.summary.error.status < 500
        return job.summary.error.detail

    def tick(self):
        clock.tick(self.database, self.settings)

    def deliver(self):
        webhooks.deliver_alerts(self.database, self.settings)

    def feed(self, feed):
        return self.read(describing.get_feed, feed)

    def latest(self, feed):
        return [refit.model for refit in self.read(feeds.get, feed).memory.latest]

    def runs(self, feed):
        return self.read(feed_runs.listing, feed, 1000, None).items

    def history(self, feed):
        return self.read(feed_runs.history, feed, 1000).items

    def alerts(self, feed):
        return self.read(feed_alerts.listing, feed, 1000).items

    def dataset(self, dataset):
        return self.read(datasets.get, dataset)

    def series(self, dataset, variable="hs"):
        return self.read(load_series, self.dataset(dataset), variable)
