"""A request's fields as things to type. Forms, command-line options and a report's settings all come from here."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ValidationError

from schemas.problems import FieldError, InvalidError
from schemas.times import duration_text, parse_duration

Schema = dict[str, Any]
Shape = Literal["text", "choice", "choices", "list", "ranges", "json"]
Typed = Mapping[str, Sequence[str]]
"""What was typed for each option, by its name. A repeated option has several entries."""

_Model = TypeVar("_Model", bound=BaseModel)

_SYNTAX = {
    "list": "Separate values with commas.",
    "ranges": "Write each as start/end, such as 2004-09-15/2004-09-17, with commas between.",
    "json": "Write it as JSON.",
}
# Fields that need no word in the API reference, but do in a form.
_PLAIN_FIELDS = {
    "start": "Inclusive, such as 1990 or 1990-07-01.",
    "return_periods": "In years.",
    "tail": "upper for the highest values, lower for the lowest.",
    "confidence": "Of the intervals.",
    "resamples": "For a bootstrap interval.",
    "seed": "The same seed gives the same numbers.",
}
_SHORTHAND_LISTS = ("windows", "datasets")  # Of objects that may be written as one word.
_BOOLEANS = {"true": True, "yes": True, "false": False, "no": False}


@dataclass(frozen=True, eq=False)
class Option:
    """One field. That of a nested object has a dotted name, such as `extremes.threshold`."""

    name: str
    description: str
    required: bool
    default: Any
    forms: list[Schema]
    """The schemas that a value may follow, other than null."""
    has_parts: bool = False
    """Its fields are options too, so it can be given whole or by its parts."""

    @property
    def label(self) -> str:
        return as_label(self.name.replace(".", ": "))

    @property
    def help(self) -> str:
        return f"{self.description} {_SYNTAX.get(self.shape, '')}".strip()

    @cached_property
    def shape(self) -> Shape:
        types, item_types = _types(self.forms), _types(self._items)
        if _closed(self.forms):
            return "choice"
        if types == {"array"} and _closed(self._items):
            return "choices"
        if types == {"array"} and [set(item.get("properties", ())) for item in self._items] == [{"start", "end"}]:
            return "ranges"
        if "string" in types and not _closed([form for form in self.forms if form.get("type") == "string"]):
            return "text"  # Names and formulas may hold commas.
        if ("object" in types or item_types & {"object", "array"}) and self.name not in _SHORTHAND_LISTS:
            return "json"
        return "list" if "array" in types else "text"

    @property
    def choices(self) -> list[str]:
        """The named values. Only the shapes choice and choices allow no others."""
        values = _named_values(self._items if self.shape == "choices" else self.forms)
        return list(dict.fromkeys(map(as_text, values)))

    @property
    def is_switch(self) -> bool:
        return _types(self.forms) == {"boolean"}

    def text(self, value: Any) -> list[str]:
        """What to type for this value."""
        if value in (None, [], {}):
            return []
        if self.shape == "choices":
            return [as_text(each) for each in value]
        if self.shape == "ranges":
            return [", ".join(f"{each['start']}/{each['end']}" for each in value)]
        if self.shape == "list" and isinstance(value, list) and not isinstance(value[0], dict):
            return [", ".join(as_text(each) for each in value)]
        return [as_text(value)]

    def parse(self, typed: Sequence[str]) -> Any:
        """The JSON value of what was typed. The request's own validation then judges it."""
        last, types = typed[-1].strip(), _types(self.forms)
        if last == "null" or (last.startswith(("{", "[")) and types & {"array", "object"}):
            return _from_json(last)
        if self.shape not in ("text", "choice"):
            # A repeated option is not split, so that it can give names that hold commas.
            parts = [part.strip() for part in (typed if len(typed) > 1 else re.split(r"[,\n]", last)) if part.strip()]
            if self.shape == "ranges":
                return [_range(part) for part in parts]
            if len(parts) > 1 or types == {"array"}:
                return [_scalar(part, self._items) for part in parts]
        if len(typed) > 1 and "array" in types:
            return [_scalar(each, self._items) for each in typed]
        return _scalar(last, self.forms)

    @property
    def _items(self) -> list[Schema]:
        return [item for form in self.forms for item in form.get("items", [])]


_KNOWN: dict[type[BaseModel], dict[str, Option]] = {}


def options_of(model: type[BaseModel]) -> dict[str, Option]:
    if model not in _KNOWN:
        schema = model.model_json_schema()
        _KNOWN[model] = {option.name: option for option in _options(schema, schema.get("$defs", {}))}
    return _KNOWN[model]


def build(model: type[_Model], typed: Typed, start: Mapping[str, Any] | None = None) -> _Model:
    """The request made by typing over `start`. What is left blank keeps its default."""
    document: dict[str, Any] = json.loads(json.dumps(start or {}))
    faults = []
    for name, option in options_of(model).items():
        if entries := [each for each in typed.get(name, ()) if each.strip()]:
            *parents, key = name.split(".")
            try:
                _descend(document, parents)[key] = option.parse(entries)
            except ValueError as error:
                faults.append(FieldError(pointer=f"/{name.replace('.', '/')}", detail=str(error)))
    if faults:
        refusal = InvalidError("; ".join(f"{each.pointer[1:]}: {each.detail}" for each in faults))
        refusal.errors = faults
        raise refusal
    try:
        return model.model_validate(document)
    except ValidationError as error:
        raise InvalidError.from_validation(error.errors(), document) from error


def typed_for(model: type[BaseModel], document: Mapping[str, Any]) -> dict[str, list[str]]:
    """What to type for each value that a request holds."""
    typed = {}
    for name, option in options_of(model).items():
        value: Any = document
        for key in name.split("."):
            value = value.get(key) if isinstance(value, Mapping) else None
        if not option.has_parts and (text := option.text(value)):
            typed[name] = text
    return typed


def option_at(model: type[BaseModel], pointer: str) -> tuple[Option | None, str]:
    """The option that an error's pointer falls in, and the rest of the pointer. An object's is its first part."""
    path = pointer.strip("/").split("/")
    for depth in range(len(path), 0, -1):
        name = ".".join(path[:depth])
        if option := options_of(model).get(name):
            first_part = (each for each in options_of(model).values() if each.name.startswith(f"{name}."))
            return next(first_part, option), "/".join(path[depth:])
    return None, "/".join(path)


def as_label(name: str) -> str:
    words = re.sub(r"\b(arma|qc|url|gev|pot|acer|emc|aic)\b", lambda word: word[0].upper(), name.replace("_", " "))
    return words if len(words) == 1 else words[0].upper() + words[1:]


def as_text(value: Any) -> str:
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _options(schema: Schema, definitions: Schema) -> Iterator[Option]:
    for name, field in schema["properties"].items():
        option = _option(name, [field], definitions, name in schema.get("required", ()))
        objects = [form["properties"] for form in option.forms if "properties" in form]
        nested = bool(objects) and len(objects) == len(option.forms)
        yield replace(option, has_parts=nested)
        parts = dict.fromkeys(key for each in objects if nested for key in each)
        for part in sorted(parts, key=lambda key: key != "kind"):
            yield _option(f"{name}.{part}", [each[part] for each in objects if part in each], definitions)


def _option(name: str, fields: Sequence[Schema], definitions: Schema, required: bool = False) -> Option:
    """There are several `fields` where the alternatives of a nested object share a name."""
    default = fields[0].get("default")
    if any(field.get("default") != default for field in fields):
        default = None
    default = [_as_typed(each) for each in default] if isinstance(default, list) else _as_typed(default)
    words = " ".join(fields[0].get("description", _PLAIN_FIELDS.get(name, "")).replace("`", "").split())
    return Option(name, words, required, default, [form for field in fields for form in _forms(field, definitions)])


def _as_typed(default: Any) -> Any:
    """Pydantic writes 72h as P3D."""
    is_duration = isinstance(default, str) and re.fullmatch(r"P[\dT].*", default)
    return duration_text(parse_duration(default)) if is_duration else default


def _forms(schema: Schema, definitions: Schema) -> list[Schema]:
    """The alternatives of a schema with their references followed. An array's `items` are alternatives too."""
    if "$ref" in schema:
        return _forms(definitions[schema["$ref"].rpartition("/")[2]], definitions)
    if branches := schema.get("anyOf") or schema.get("oneOf"):
        return [form for branch in branches for form in _forms(branch, definitions)]
    if schema.get("type") == "array":
        items = schema.get("prefixItems") or [schema.get("items", {})]
        return [{**schema, "items": [form for item in items for form in _forms(item, definitions)]}]
    return [] if schema.get("type") == "null" else [schema]


def _types(forms: Sequence[Schema]) -> set[str]:
    return {form.get("type", "string") for form in forms}


def _named_values(forms: Sequence[Schema]) -> Iterator[Any]:
    for form in forms:
        if form.get("type") == "boolean":
            yield from (True, False)
        else:
            yield from form.get("enum", [form["const"]] if "const" in form else [])


def _closed(forms: Sequence[Schema]) -> bool:
    return bool(forms) and all(list(_named_values([form])) for form in forms)


def _scalar(text: str, forms: Sequence[Schema]) -> Any:
    types = _types(forms)
    if "boolean" in types and text.lower() in _BOOLEANS:
        return _BOOLEANS[text.lower()]
    if types & {"integer", "number"} and re.fullmatch(r"[+-]?(\d{1,30}\.?\d*|\.\d+)([eE][+-]?\d{1,2})?", text):
        return int(text) if text.lstrip("+-").isdigit() else float(text)
    return text


def _range(text: str) -> dict[str, str]:
    start, _, end = text.partition("/")
    return {"start": start.strip(), "end": (end or start).strip()}


def _from_json(text: str) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise ValueError(f"This is not JSON: {error.msg}, at line {error.lineno}, column {error.colno}") from None
    except RecursionError:
        raise ValueError("This JSON is nested too deeply") from None


def _descend(document: dict[str, Any], keys: Sequence[str]) -> dict[str, Any]:
    for key in keys:
        if document.get(key) is None:
            document[key] = {}
        if not isinstance(document[key], dict):
            raise ValueError(f"{key} is given in short as well. Give it whole, or only by its parts")
        document = document[key]
    return document
