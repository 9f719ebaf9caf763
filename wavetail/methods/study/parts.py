"""The parts of a study: what became of each, and their warnings as one list."""

import logging
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Literal, TypeVar

from wavetail.errors import Caution, InputError
from wavetail.plots.style import in_words
from wavetail.records.variables import QUANTITIES

log = logging.getLogger(__name__)

_Found = TypeVar("_Found")
_TITLES = {
    "quality": "Quality and homogeneity",
    "climate": "Climate",
    "operability": "Operability",
    "design": "Design values of {}",
    "risk": "Risk over the design life, for {}",
    "second-opinions": "Second opinions on {}",
    "sea-state": "Design sea states",
    "contour": "Contours of Hs and {}",
    "sea-level": "Extreme sea level",
}


@dataclass(frozen=True)
class Part:
    name: str
    variable: str | None
    title: str
    status: Literal["done", "failed", "no-data"]
    reason: str | None = None


def capitalised(variable: str) -> str:
    """A variable's name at the start of a line. A column's own header stays as it is."""
    return in_words(variable).replace("_", " ").capitalize() if variable in QUANTITIES else variable


def _title(name: str, variable: str | None) -> str:
    return _TITLES[name].format(in_words(variable or "period"))


def lacking(name: str, variable: str | None, reason: str) -> Part:
    return Part(name, variable, _title(name, variable), "no-data", reason)


@dataclass
class Ledger:
    parts: list[Part] = field(default_factory=list)
    warnings: list[Caution] = field(default_factory=list)
    _said: set[str] = field(default_factory=set)

    def attempt(self, name: str, variable: str | None, work: Callable[[], _Found]) -> _Found | None:
        """What `work` returns. If it fails, the part is listed with the reason and the study goes on."""
        try:
            found = work()
        except InputError as error:
            self.fail(name, variable, str(error))
            return None
        except (ArithmeticError, LookupError, ValueError) as error:
            log.exception("a part of a study failed unexpectedly")
            self.fail(name, variable, f"A fault in Wavetail stopped it ({type(error).__name__}). See its log.")
            return None
        if failure := getattr(found, "failure", None):
            self.fail(name, variable, failure)
        else:
            self.done(name, variable)
        return found

    def done(self, name: str, variable: str | None) -> None:
        self.parts.append(Part(name, variable, _title(name, variable), "done"))

    def fail(self, name: str, variable: str | None, reason: str) -> None:
        title = _title(name, variable)
        self.parts.append(Part(name, variable, title, "failed", reason))
        code = "variable-failed" if name in ("design", "sea-level") else "part-failed"
        self.warnings.append(Caution(code, f"{title} could not be worked out. {reason}"))

    def warn(self, topic: str, cautions: Iterable[Caution]) -> None:
        """Each is said once, though every part that rests on a model repeats that model's."""
        for each in cautions:
            if each.message not in self._said:
                self._said.add(each.message)
                self.warnings.append(Caution(each.code, f"{topic}: {each.message}"))
