import pytest
from pydantic import ValidationError

from schemas.seasons import Season


@pytest.mark.parametrize(
    "written",
    [
        {"start": 11, "end": 2},
        {"from": "Nov", "to": "february"},
        {"months": [11, 12, 1, 2]},
        [11, 2],
        [11, 12, 1, 2],
        "Nov-Feb",
        "November to February",
    ],
)
def test_spellings_of_a_season(written):
    assert Season.model_validate(written) == Season(start="11", end="02")


@pytest.mark.parametrize(
    "written", [5, "05-08", "-", [], [1, 3, 5], {"months": [5, 8]}, [0, 3], ["02-30", 5], [True, 2], {"start": 5}]
)
def test_what_is_unclear_is_refused(written):
    with pytest.raises(ValidationError):
        Season.model_validate(written)


def test_a_season_is_labelled_by_its_ends():
    assert Season.model_validate(["5-15", 8]).label == "15 May to August"
