"""Notes on what was dropped or assumed: one line for a cause, however many files and columns share it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import SupportsInt

_LISTED = 6


@dataclass
class Notes:
    """A note is a template in which `{count}` and `{names}` stand for all that was added under it."""

    _entries: dict[str, dict[str, int]] = field(default_factory=dict)

    def add(self, template: str, name: str = "", count: SupportsInt = 1) -> None:
        if count:
            names = self._entries.setdefault(template, {})
            names[name] = names.get(name, 0) + int(count)

    def merge(self, other: "Notes") -> None:
        for template, names in other._entries.items():
            for name, count in names.items():
                self.add(template, name, count)

    def __iter__(self) -> Iterator[str]:
        for template, names in self._entries.items():
            counts = listed(f"{count} of {name}" for name, count in names.items())
            text = template.replace("{count}", str(sum(names.values())))
            yield text.replace("{counts}", counts).replace("{names}", listed(names))


def listed(names: Iterable[object], most: int = _LISTED) -> str:
    texts = [shown(name) for name in names]
    return ", ".join(texts[:most]) + (f" and {len(texts) - most} more" if len(texts) > most else "")


def shown(text: object) -> str:
    """A file's own text, made short and printable for a message."""
    whole = str(text)
    return "".join(letter if letter.isprintable() else " " for letter in whole[:80]) + "..." * (len(whole) > 80)
