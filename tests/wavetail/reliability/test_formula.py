import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wavetail.errors import InputError
from wavetail.reliability.formula import parse


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2*x^2", 19),
        ("1 + 2*x**2", 19),
        ("-x^2", -9),
        ("2^x^2", 512),
        ("2^-x*4", 0.5),
        ("x^3 + x^4 + (-x)^3", 81),
        ("12/x/2 - 1 - 1", 0),
        ("1.5e1 + .5 \N{MINUS SIGN} 2.", 13.5),
        ("min(x, 2, 5) + MAX(x, 4)", 6),
        ("hypot(x, 4) * cos(pi) + ln(e)", -4),
        ("if(x <= 3, 1, sqrt(-1)) + if(x > 3, 10, 20)", 21),
        ("+".join(["x"] * 1000), 3000),
    ],
)
def test_arithmetic(text, expected):
    assert parse(text, ["x"])({"x": 3}) == pytest.approx(expected)


def test_arrays_broadcast_and_names_shadow_constants():
    formula = parse("e * σ + e", ["σ", "e", "unused"])  # noqa: RUF001
    assert len(formula.names) == 2
    assert formula({"e": 2, formula.names[1]: [1, 2]}).tolist() == [4, 6]


@pytest.mark.filterwarnings("error")
def test_undefined_values_stay_undefined():
    for text in ("sqrt(x)", "max(log(x), 1)", "if(x^0.5 > 0, 1, 2)", "0/(x + 1)"):
        assert np.isnan(parse(text, ["x"])({"x": -1}))
    assert parse("9^9^9^9", [])({}) == math.inf


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Hs - hs", "Unknown name 'hs' at character 6.*Did you mean Hs"),
        ("Hs +", "formula ends at character 5"),
        ("(Hs", "Expected '\\)'"),
        ("2 Hs", "character 3.*write \\*"),
        ("Hs(2)", "put \\* before"),
        ("Hs < 3", "one expression"),
        ("sqrt(Hs, 2)", "Give 1, not 2"),
        ("min(Hs)", "2 or more"),
        ("1e999", "too large"),
        ("Hs.real", "character 3"),
        ("Hs[0]", "character 3"),
        ("__import__('os')", "Unknown function"),
        ("", "formula ends"),
        ("(" * 500 + "Hs" + ")" * 500, "nested"),
        ("-" * 500 + "Hs", "nested"),
        ("Hs+" * 700 + "1", "Shorten"),
    ],
)
def test_errors_point_at_the_place(text, message):
    with pytest.raises(InputError, match=message) as raised:
        parse(text, ["Hs"], "limit_state")
    assert raised.value.field == "limit_state"


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(["x", "2.0", "0.5", "+", "-", "*", "/", "^", "(", ")", "abs("]), max_size=9))
def test_what_parses_means_what_it_means_in_python(tokens):
    text = " ".join(tokens)
    try:
        value = parse(text, ["x"])({"x": 1.5})
        expected = eval(text.replace("^", "**"), {"x": 1.5})
    except (InputError, ArithmeticError):
        return
    assert np.isnan(value) or value == pytest.approx(expected)
