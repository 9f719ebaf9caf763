import pytest

from analyses.reliability.limit_states import build
from schemas.analyses.reliability import ReliabilityRequest


@pytest.fixture
def limit_state():
    """Builds a limit state from the fields of a request. By default X and Y are standard normal."""

    def make(limit_state, **fields):
        standard = {name: {"distribution": "normal", "mean": 0, "sd": 1} for name in "XY"}
        return build(ReliabilityRequest.model_validate({"variables": standard, "limit_state": limit_state, **fields}))

    return make
