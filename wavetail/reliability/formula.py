"""Formulas over named values, parsed against a short list of arithmetic and functions and never run as code.

    sum     = product (("+" | "-") product)*
    product = signed (("*" | "/") signed)*
    signed  = ("+" | "-") signed | atom [("^" | "**") signed]
    atom    = number | name | function "(" sum ("," sum)* ")" | "(" sum ")"
            | "if" "(" sum ("<" | "<=" | ">" | ">=") sum "," sum "," sum ")"

So -x^2 is -(x^2), and 2^3^2 is 2^9. Angles are in radians.
"""

import difflib
import math
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike

from wavetail.arrays import Floats
from wavetail.errors import InputError

MAX_LENGTH = 2000
_LENGTH_PER_NAME = 50
"""A formula over many names may be longer than `MAX_LENGTH`."""
MAX_DEPTH = 40
NAME = r"[^\W\d]\w*"
CONSTANTS = {"pi": math.pi, "e": math.e}
"""A value of the same name takes precedence."""

_Operation = Callable[..., Any]
_Step = float | str | tuple[_Operation, int]


def _power(base: Any, exponent: Any) -> Any:
    # Two products are several times faster than the general power.
    if np.ndim(exponent) == 0 and exponent in (3, 4):
        square = base * base
        return square * (base if exponent == 3 else square)
    return np.power(base, exponent)


def _choice(compare: _Operation) -> _Operation:
    def choose(left: Any, right: Any, then: Any, otherwise: Any) -> Any:
        return np.where(np.isnan(left) | np.isnan(right), np.nan, np.where(compare(left, right), then, otherwise))

    return choose


def _folded(operation: _Operation) -> _Operation:
    return lambda *values: reduce(operation, values)


_OPERATORS: dict[str, _Operation] = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}
_COMPARISONS = {"<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal}
_UNARY = "abs sqrt cbrt exp log log10 sin cos tan asin acos atan sinh cosh tanh sign radians"
# Each with its number of arguments; None is two or more.
FUNCTIONS: dict[str, tuple[_Operation, int | None]] = {
    **{name: (getattr(np, name), 1) for name in _UNARY.split()},
    "ln": (np.log, 1),
    "pow": (_power, 2),
    "atan2": (np.arctan2, 2),
    "min": (_folded(np.minimum), None),
    "max": (_folded(np.maximum), None),
    "hypot": (_folded(np.hypot), None),
}
_TOKEN = re.compile(
    rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)|(?P<name>{NAME})|(?P<symbol>\*\*|[<>]=|\S)"
)


@dataclass(frozen=True)
class Formula:
    """`names` are the values that it reads, in order of first use. `steps` is the formula in postfix order."""

    text: str
    names: tuple[str, ...]
    steps: tuple[_Step, ...]

    def __call__(self, values: Mapping[str, ArrayLike]) -> Floats:
        """Evaluate on numbers or arrays, which broadcast. NaN where undefined, without a warning.

        The answer may be one of the inputs itself, so copy it before writing to it.
        """
        stack: list[Any] = []
        with np.errstate(all="ignore"):
            for step in self.steps:
                if isinstance(step, tuple):
                    operation, count = step
                    stack[-count:] = [operation(*stack[-count:])]
                elif isinstance(step, str):
                    stack.append(np.asarray(values[step], dtype=np.float64))
                else:
                    stack.append(step)
        return np.asarray(stack[0], dtype=np.float64)


def parse(text: str, names: Collection[str], field: str | None = None) -> Formula:
    """Parse a formula that may use `names`. An InputError for `field` points at the place of any fault."""
    if len(text) > (longest := max(MAX_LENGTH, _LENGTH_PER_NAME * len(names))):
        raise InputError(f"The formula has {len(text)} characters. Shorten it to {longest}.", field)
    steps = _Parser(text, names, field).whole()
    return Formula(text, tuple(dict.fromkeys(step for step in steps if isinstance(step, str))), steps)


@dataclass(frozen=True)
class _Token:
    kind: str
    text: str
    start: int


def _tokens(text: str) -> Iterator[_Token]:
    for match in _TOKEN.finditer(text):
        # Formulas pasted from a paper come with the typographic minus.
        yield _Token(match.lastgroup or "", match.group().replace("\N{MINUS SIGN}", "-"), match.start())
    yield _Token("end", "", len(text))


class _Parser:
    """Recursive descent, with one method for each rule of the grammar."""

    def __init__(self, text: str, names: Collection[str], field: str | None) -> None:
        self._text, self._names, self._field = text, names, field
        self._tokens = _tokens(text)
        self._next = next(self._tokens)
        self._steps: list[_Step] = []
        self._depth = 0

    def whole(self) -> tuple[_Step, ...]:
        self._sum()
        if self._next.kind != "end":
            self._unexpected("an operator")
        return tuple(self._steps)

    def _sum(self) -> None:
        self._chain(self._product, ("+", "-"))

    def _product(self) -> None:
        self._chain(self._signed, ("*", "/"))

    def _chain(self, operand: Callable[[], None], symbols: tuple[str, str]) -> None:
        operand()
        while symbol := self._accept(*symbols):
            operand()
            self._steps.append((_OPERATORS[symbol], 2))

    def _signed(self) -> None:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            self._fail(self._next, f"The formula is nested more than {MAX_DEPTH} deep", "Simplify it.")
        if sign := self._accept("+", "-"):
            self._signed()
            if sign == "-":
                self._steps.append((np.negative, 1))
        else:
            self._atom()
            if self._accept("^", "**"):
                self._signed()
                self._steps.append((_power, 2))
        self._depth -= 1

    def _atom(self) -> None:
        if self._accept("("):
            self._sum()
            self._expect(")")
        elif self._next.kind == "number":
            self._number(self._take())
        elif self._next.kind == "name":
            token = self._take()
            if self._accept("("):
                self._call(token)
            else:
                self._value(token)
        else:
            self._unexpected("a number, a name or '('")

    def _number(self, token: _Token) -> None:
        if math.isinf(float(token.text)):
            self._fail(token, "The number is too large", "Keep it under 1e308.")
        self._steps.append(float(token.text))

    def _value(self, token: _Token) -> None:
        name = token.text
        if name in self._names:
            self._steps.append(name)
        elif name in CONSTANTS:
            self._steps.append(CONSTANTS[name])
        elif name in FUNCTIONS:
            self._fail(token, f"The function {name} has no argument", f"Write {name}(...).")
        else:
            known = f"The names are: {', '.join(self._names)}." if self._names else "Define it."
            self._fail(token, f"Unknown name '{name[:40]}'", _suggestion(name, self._names) + known)

    def _call(self, token: _Token) -> None:
        name = token.text.lower()
        if name == "if":
            return self._condition()
        if name not in FUNCTIONS:
            remedy = f"{_suggestion(name, FUNCTIONS)}The functions are: {', '.join(FUNCTIONS)}, if."
            if token.text in self._names:
                remedy = "To multiply, put * before the bracket."
            self._fail(token, f"Unknown function '{token.text[:40]}'", remedy)
        operation, wanted = FUNCTIONS[name]
        count = 1
        self._sum()
        while self._accept(","):
            self._sum()
            count += 1
        self._expect(")")
        if count != (wanted or max(count, 2)):
            self._fail(token, f"Wrong number of arguments to {name}", f"Give {wanted or '2 or more'}, not {count}.")
        return self._steps.append((operation, count))

    def _condition(self) -> None:
        self._sum()
        symbol = self._accept(*_COMPARISONS) or self._unexpected("a comparison, as in if(x < 2, a, b),")
        for closing in ",,)":
            self._sum()
            self._expect(closing)
        self._steps.append((_choice(_COMPARISONS[symbol]), 4))

    def _take(self) -> _Token:
        token, self._next = self._next, next(self._tokens)
        return token

    def _accept(self, *symbols: str) -> str | None:
        return self._take().text if self._next.text in symbols else None

    def _expect(self, symbol: str) -> None:
        if not self._accept(symbol):
            self._unexpected(f"'{symbol}'")

    def _unexpected(self, wanted: str) -> NoReturn:
        token = self._next
        if token.kind == "end":
            self._fail(token, f"Expected {wanted} but the formula ends", "Complete it.")
        if token.text in (*_COMPARISONS, "="):
            remedy = "Write one expression, such as R - L. A comparison belongs only in if(x < 2, a, b)."
        elif token.kind != "symbol" or token.text == "(":
            remedy = "To multiply, write *."
        else:
            remedy = "Use numbers with a decimal point, names, + - * / ^ and matched round brackets."
        self._fail(token, f"Expected {wanted} but found {token.text[:40]!r}", remedy)

    def _fail(self, token: _Token, fault: str, remedy: str) -> NoReturn:
        before, after = self._text[: token.start][-20:], self._text[token.start :][:20]
        place = "".join(each if each.isprintable() else " " for each in f"{before}>>>{after}")
        raise InputError(f'{fault} at character {token.start + 1}: "{place}". {remedy}', self._field)


def _suggestion(name: str, known: Collection[str]) -> str:
    by_case = {each.lower(): each for each in known}
    close = difflib.get_close_matches(name.lower(), by_case, n=1)
    return f"Did you mean {by_case[close[0]]}? " if close else ""
