"""A request and its method's options are declared apart, so that the library needs no service. They must not drift."""

import importlib
import math
import pkgutil

import pytest
from pydantic.json_schema import GenerateJsonSchema

import wavetail.methods
from analyses.registry import ANALYSES
from wavetail.methods.options import Options

# The request shows this as free text, since it may also be a date. Both sides read it with `parse_detrend`.
SHOWN_AS_TEXT = {("design", "detrend")}


class Lenient(GenerateJsonSchema):
    def handle_invalid_for_json_schema(self, schema, error_info):
        """An option may hold an object, such as a fit, where a request has an id."""
        return {}


def descendants(model):
    return [each for child in model.__subclasses__() for each in (child, *descendants(child))]


for module in pkgutil.walk_packages(wavetail.methods.__path__, "wavetail.methods."):
    importlib.import_module(module.name)
OPTIONS = {each.__name__.replace("Options", "Request"): each for each in descendants(Options)}
KINDS = [kind for kind, each in ANALYSES.items() if each.request.__name__ in OPTIONS]


def limits(schema):
    """A bound is inclusive, and a lower one is negated so that less is always stricter."""
    for rule, sign in (("Minimum", -1), ("Maximum", 1)):
        if rule.lower() in schema:
            yield rule, sign * schema[rule.lower()]
        if f"exclusive{rule}" in schema:
            yield rule, math.nextafter(sign * schema[f"exclusive{rule}"], -math.inf)
    yield from (("choices", each) for each in schema.get("enum", [schema["const"]] if "const" in schema else []))


def rules(model):
    """Each field's bounds and choices, by its path and the rule's name."""
    whole, found = model.model_json_schema(by_alias=False, schema_generator=Lenient), {}

    def visit(schema, path):
        schema = whole["$defs"][schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema
        for rule, value in limits(schema):
            found.setdefault((path, rule), set()).add(value)
        for each in (*schema.get("anyOf", ()), *schema.get("oneOf", ()), *filter(None, [schema.get("items")])):
            visit(each, path)
        for name, each in schema.get("properties", {}).items():
            visit(each, (*path, name))

    visit(whole, ())
    return found


def test_every_kind_that_has_options_is_compared():
    assert set(ANALYSES) - set(KINDS) == {"reliability", "response", "simulation", "synthesis"}


@pytest.mark.parametrize("kind", KINDS)
def test_a_request_has_its_options_choices_and_stays_within_their_bounds(kind):
    request = ANALYSES[kind].request
    asked = rules(request)
    for (path, rule), allowed in rules(OPTIONS[request.__name__]).items():
        if path[0] in request.model_fields and (kind, *path) not in SHOWN_AS_TEXT:
            found = asked[path, rule]
            assert found == allowed if rule == "choices" else max(found) <= max(allowed), (path, rule)
