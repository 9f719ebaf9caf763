import pytest

from schemas.analyses.reliability import ReliabilityRequest
from workers.limit_states import build


@pytest.fixture
def limit_state():
    """Builds a limit state from the fields of a request. By default X and Y are standard normal."""

    def make(limit_state, **fields):
        standard = {name: {"distribution": "normal", "mean": 0, "sd": 1} for name in "XY"}
        return build(ReliabilityRequest.model_validate({"variables": standard, "limit_state": limit_state, **fields}))

    return make
