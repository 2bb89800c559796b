"""The public names of every release. `python -m tests.compatibility.released_names CHECKOUT` adds a release's."""

import ast
import sys
from collections import defaultdict
from pathlib import Path

PACKAGES = ("catalogue", "configurator")
LIST = Path(__file__).with_suffix(".txt")
"""A line for each module: `module name name Class(attribute,method)`."""


def released():
    """Each module's names, with a class's as `Class.name`."""
    modules = defaultdict(set)
    for module, *words in map(str.split, LIST.read_text().splitlines()):
        modules[module] = set()
        for name, _, members in (word.removesuffix(")").partition("(") for word in words):
            modules[module] |= {name, *(f"{name}.{member}" for member in members.split(",") if member)}
    return modules


def defined_in(body, reexports=False):
    for node in body:
        match node:
            case ast.ClassDef(name="Meta" | "Media"):  # Options, which Django takes out of the class.
                pass
            case ast.ClassDef(name=name):
                yield name
                yield from (f"{name}.{member}" for member in defined_in(node.body) if "." not in member)
            case ast.FunctionDef(name=name) | ast.AnnAssign(target=ast.Name(id=name)):
                yield name
            case ast.Assign(targets=targets):
                parts = (part for target in targets for part in ast.walk(target))
                yield from (part.id for part in parts if isinstance(part, ast.Name) and type(part.ctx) is ast.Store)
            case ast.If() if "__name__" not in ast.unparse(node.test):
                yield from defined_in([*node.body, *node.orelse])
            case ast.ImportFrom(module=module) if reexports and module.startswith(PACKAGES):
                yield from (alias.asname or alias.name for alias in node.names)


def add_release(checkout):
    modules = released()
    paths = (path for package in PACKAGES for path in (checkout / package).rglob("*.py"))
    for path in (path for path in paths if path.stem != "__main__"):  # To import one would run it.
        module = ".".join(path.relative_to(checkout).with_suffix("").parts).removesuffix(".__init__")
        names = defined_in(ast.parse(path.read_text()).body, reexports=path.stem == "__init__")
        modules[module] |= {name for name in names if "._" not in f".{name}"}
    LIST.write_text("".join(f"{_line(module, sorted(names))}\n" for module, names in sorted(modules.items())))


def _line(module, names):
    members = {name: [] for name in names if "." not in name}
    for owner, member in (name.split(".") for name in names if "." in name):
        members[owner].append(member)
    return " ".join([module, *(f"{name}({','.join(own)})" if own else name for name, own in members.items())])


if __name__ == "__main__":
    add_release(Path(sys.argv[1]))
