"""Forms made from request schemas, with each error beside its field."""

import json
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from pydantic import BaseModel
from starlette.datastructures import ImmutableMultiDict

from schemas.problems import Problem
from service.choices.options import Option, Typed, as_label, option_at, options_of

Choices = Sequence[tuple[str, str]]
"""Values with their labels."""


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    control: Literal["input", "area", "select", "boxes"] = "input"
    typed: Sequence[str] = ()
    choices: Choices = ()
    placeholder: str = ""
    help: str = ""
    required: bool = False
    error: str = ""
    touched: bool = False
    """Changed from its default, or refused."""
    focused: bool = False

    @property
    def value(self) -> str:
        return self.typed[-1] if self.typed else ""


@dataclass(frozen=True)
class Form:
    fields: list[Field] = field(default_factory=list)
    problem: str = ""
    """What was refused that belongs to no field."""


def folds(fields: Sequence[Field], title: str) -> dict[str, list[Field]]:
    """The fields under `title`, except that each nested object has a heading of its own."""
    found: dict[str, list[Field]] = {title: []}
    for each in fields:
        parent, _, part = each.label.rpartition(": ")
        found.setdefault(parent or title, []).append(replace(each, label=as_label(part)) if parent else each)
    return found


def typed_in(sent: ImmutableMultiDict[str, Any]) -> dict[str, list[str]]:
    """The text fields of a posted form or a query."""
    return {name: [each for each in sent.getlist(name) if isinstance(each, str)] for name in sent}


def form_for(
    model: type[BaseModel],
    typed: Typed,
    problem: Problem | None = None,
    menus: Mapping[str, Choices] | None = None,
    leave_out: Collection[str] = (),
) -> Form:
    """`menus` gives the choices of fields that name something stored, such as a variable."""
    errors: dict[str, list[str]] = {}
    for error in problem.errors if problem else ():
        option, inner = option_at(model, error.pointer)
        name = option.name if option and option.name not in leave_out else ""
        # A place in a list that was typed with commas means nothing to whoever typed it.
        place = inner if name == "" or (option and option.shape in ("json", "text")) else ""
        errors.setdefault(name, []).append(f"{place}: {error.detail}" if place else error.detail)
    fields = [
        _field(option, typed.get(name, ()), (menus or {}).get(name), _sentences(errors.get(name, ())))
        for name, option in options_of(model).items()
        if name not in leave_out and not option.has_parts
    ]
    first = next((each for each in fields if each.error), None)
    general = _sentences(errors.get("", ())) if errors else problem.detail if problem else ""
    return Form([replace(each, focused=each is first) for each in fields], general)


def _sentences(messages: Sequence[str]) -> str:
    return " ".join(f"{message.rstrip('.')}." for message in dict.fromkeys(messages))


def _field(option: Option, typed: Sequence[str], menu: Choices | None, error: str) -> Field:
    default = option.text(option.default)
    typed = [] if sorted(typed) == sorted(default) else [each for each in typed if each.strip()]
    common = Field(
        option.name,
        option.label,
        typed=typed,
        choices=[(choice, choice) for choice in option.choices],
        placeholder=", ".join(default),
        help=option.help,
        required=option.required,
        error=error,
        touched=bool(error or typed),
    )
    if menu is not None and option.name == "variable":  # Its help is on how to spell one.
        common = replace(common, help="")
    if option.shape == "choices":
        return replace(common, control="boxes", typed=typed or default)
    if menu is not None and option.shape == "list":
        return replace(common, control="boxes", choices=menu, help=option.description)
    if menu is not None or option.shape == "choice":
        choices = list(common.choices if menu is None else menu)
        choices += [(each, each) for each in typed if each not in dict(choices)]
        if not option.required and "" not in dict(choices):
            # The default is sent as a blank, so that a nested object is made only if part of it is set.
            others = [choice for choice in choices if choice[0] not in default]
            choices = [("", f"{default[0]} (default)" if default else "Default"), *others]
        elif menu is None:
            choices = [("", "Choose"), *choices]
        return replace(common, control="select", choices=choices)
    if option.shape == "json" or len(common.value) > 40:
        return replace(common, control="area", typed=[_laid_out(each) for each in typed])
    return common


def _laid_out(text: str) -> str:
    """One-line JSON with a line for each of its entries. Any other text stays as it is."""
    try:
        value = json.loads(text)
    except (ValueError, RecursionError):
        return text
    if "\n" in text or len(text) < 70 or not isinstance(value, dict | list):
        return text
    if isinstance(value, list):
        return "[\n" + ",\n".join(f"  {json.dumps(each, ensure_ascii=False)}" for each in value) + "\n]"
    entries = (json.dumps({key: each}, ensure_ascii=False)[1:-1] for key, each in value.items())
    return "{\n" + ",\n".join(f"  {entry}" for entry in entries) + "\n}"
