"""The public names of `wavetail` and `schemas`, with the arguments of those that can be called."""

import ast
from pathlib import Path


def _arguments(node):
    if isinstance(node, ast.FunctionDef):
        every = (*node.args.posonlyargs, *node.args.args, *node.args.kwonlyargs)
        return [each.arg for each in every if each.arg not in ("self", "cls")]
    return []


def _defined(body):
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            names = [node.name]
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            names = [each.id for target in targets for each in ast.walk(target) if isinstance(each, ast.Name)]
        else:
            continue
        for name in names:
            if not name.startswith("_"):
                yield name, _arguments(node)
                if isinstance(node, ast.ClassDef):
                    yield from ((f"{name}.{member}", arguments) for member, arguments in _defined(node.body))


def public_names(root):
    """One line for each: the module, the name, and any arguments."""
    for file in sorted(file for package in ("schemas", "wavetail") for file in Path(root, package).rglob("*.py")):
        module = ".".join(file.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
        for name, arguments in _defined(ast.parse(file.read_text()).body):
            yield " ".join([module, name, *arguments])
