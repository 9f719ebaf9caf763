import pytest

from wavetail.extremes.consensus import consensus
from wavetail.extremes.model import ReturnLevel


def methods(sign=1, shift=0, **levels):
    return {
        name: [ReturnLevel(100, shift + sign * x, *sorted([shift + sign * 0.9 * x, shift + sign * 1.2 * x]))]
        for name, x in levels.items()
    }


@pytest.mark.parametrize(("sign", "shift", "tail"), [(1, 0, "upper"), (1, -500, "upper"), (-1, 0, "lower")])
def test_a_wild_method_neither_wins_nor_drags_the_rest(sign, shift, tail):
    found = consensus(methods(sign, shift, a=1000, b=10, c=10.6, d=11, e=9), 0, shift + sign, tail)
    assert (found.recommended, found.disagree) == ("c", True)
    assert 10 < sign * (found.level - shift) < 11


def test_a_narrow_interval_is_widened_by_the_others():
    found = consensus({**methods(a=9.8, c=10.2), "b": [ReturnLevel(100, 10, 9.9, 10.1)]}, 0, 1)
    (row,) = found.levels
    assert (found.recommended, found.disagree) == ("b", False)
    assert row.lower <= 0.9 * 10.2 < row.level == 10 < 1.2 * 9.8 <= row.upper
