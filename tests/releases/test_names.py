"""What a release offered to programs is still there, under the same name and with the same arguments."""

import inspect
from importlib import import_module
from pathlib import Path

import pytest


def is_kept(module, name, *arguments):
    owner, *member = name.split(".")
    if not hasattr(found := import_module(module), owner):
        return False
    found = getattr(found, owner)
    if member:
        if not hasattr(found, member[0]):
            return any(member[0] in getattr(each, "__annotations__", ()) for each in found.__mro__)
        found = getattr(found, member[0])
    if not arguments:
        return True
    now = inspect.signature(getattr(found, "py_func", found)).parameters
    return [each for each in now if each in arguments] == list(arguments)


@pytest.mark.parametrize("listing", sorted(Path(__file__).parent.glob("names-*.txt")), ids=lambda path: path.stem)
def test_every_released_name_is_kept(listing):
    lines = listing.read_text().splitlines()
    assert len(lines) > 1000
    assert [line for line in lines if not is_kept(*line.split())] == []
