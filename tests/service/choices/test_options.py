from datetime import UTC, datetime, timedelta

import pytest

from analyses.registry import ANALYSES
from schemas.analyses.pot import PotRequest
from schemas.feeds import FeedRequest
from schemas.problems import InvalidError
from service.choices.options import build, options_of, typed_for

RECORD = {"dataset": ["d"], "variable": ["Altura, m"]}


@pytest.mark.parametrize("kind", ANALYSES)
def test_every_kind_can_be_typed_with_or_without_its_defaults(kind):
    model, example = ANALYSES[kind].request, ANALYSES[kind].example
    request = model.model_validate(example)
    assert build(model, typed_for(model, example)) == request
    assert build(model, typed_for(model, request.model_dump(mode="json"))) == request


def test_lists_ranges_switches_and_blanks():
    typed = {"return_periods": ["10", "3h", "1e3"], "exclude": ["2004-09-15/2004-09-17, 2005"], "threshold": [" "]}
    request = build(PotRequest, {**RECORD, **typed, "rate_uncertainty": ["no"], "separation": ["2d"]})
    assert request.variable == "Altura, m"
    assert request.return_periods == pytest.approx([10, 3 / 8766, 1000])
    assert [each.end.date().isoformat() for each in request.exclude] == ["2004-09-17", "2005-12-31"]
    assert request.exclude[1].start == datetime(2005, 1, 1, tzinfo=UTC)
    assert (request.threshold, request.rate_uncertainty, request.separation) == (None, False, timedelta(days=2))


def test_nested_fields_have_dotted_names_and_type_over_a_document():
    start = {"url": "http://a", "reading": {"timezone": "Europe/Madrid"}}
    request = build(FeedRequest, {"reading.date_order": ["dmy"], "schedule": ["null"]}, start)
    assert (request.reading.timezone, request.reading.date_order, request.schedule) == ("Europe/Madrid", "dmy", None)


@pytest.mark.parametrize(
    ("model", "typed", "pointer"),
    [
        (PotRequest, {**RECORD, "threshold": ["high"]}, "/threshold"),
        (PotRequest, {**RECORD, "threshold": ["nan"]}, "/threshold"),
        (PotRequest, {**RECORD, "return_periods": ["10, x"]}, "/return_periods/1"),
        (FeedRequest, {"url": ["http://a"], "analyses": ["[{"]}, "/analyses"),
        (FeedRequest, {"url": ["http://a"], "analyses": ["[" * 100_000]}, "/analyses"),
    ],
)
def test_an_error_points_at_its_field(model, typed, pointer):
    with pytest.raises(InvalidError) as refusal:
        build(model, typed)
    assert [error.pointer for error in refusal.value.errors] == [pointer]


def test_a_nested_object_is_given_in_short_or_by_the_parts_of_any_of_its_forms():
    mixture = ANALYSES["mixture"].request
    request = build(mixture, {**RECORD, "bulk": ["gamma"], "arma": ["2,1"], "extremes.year_start_month": ["7"]})
    assert (request.bulk.distribution, request.arma.p, request.extremes.kind) == ("gamma", 2, "gev")
    with pytest.raises(InvalidError, match="whole, or only by its parts"):
        build(mixture, {**RECORD, "extremes": ["gev"], "extremes.estimator": ["mle"]})


def test_a_default_duration_reads_as_it_is_typed():
    assert options_of(PotRequest)["separation"].default == "72h"
