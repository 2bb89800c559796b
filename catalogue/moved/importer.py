"""Makes each old name give the very object that its new name gives. Nothing is imported until it is asked for."""

import sys
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import find_spec
from types import CodeType, ModuleType

from catalogue.moved.forwarding import forward


class MovedNames(MetaPathFinder):
    def __init__(self, table: Mapping[str, str]) -> None:
        self.modules = {old: new for old, new in table.items() if ":" not in old}
        self.departed: dict[str, dict[str, str]] = defaultdict(dict)
        """For each module of today, the names that it no longer holds and where they went."""
        for old, new in table.items():
            module, _, name = old.rpartition(":" if ":" in old else ".")
            self.departed[self.current(module)][name] = new

    def current(self, module: str) -> str:
        """Today's name of a module, which may have moved with its package, or more than once."""
        package = module
        while package:
            if package in self.modules:
                return self.current(self.modules[package] + module.removeprefix(package))
            package = package.rpartition(".")[0]
        return module

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if (current := self.current(name)) != name:
            return _alias(name, current)
        if name in self.departed and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _LoadThen(name, spec.origin, self.adopt)
            return spec
        return None

    def adopt(self, module: ModuleType) -> None:
        forward(module, self.departed[module.__name__])


def keep_old_names(table: Mapping[str, str]) -> MovedNames:
    finder = MovedNames(table)
    # First, or a moved package's modules would be found in its new folder and run a second time.
    sys.meta_path.insert(0, finder)
    for name in finder.departed.keys() & sys.modules.keys():
        finder.adopt(sys.modules[name])
    return finder


def _alias(old: str, new: str) -> ModuleSpec | None:
    if (real := find_spec(new)) is None:
        return None
    spec = ModuleSpec(old, _Alias(real), origin=real.origin)
    spec.submodule_search_locations = real.submodule_search_locations
    return spec


class _Alias(Loader):
    def __init__(self, real: ModuleSpec) -> None:
        self.real = real

    def exec_module(self, module: ModuleType) -> None:
        # An import gives whatever stands in sys.modules afterwards.
        sys.modules[module.__name__] = import_module(self.real.name)

    def get_code(self, name: str) -> CodeType | None:
        """For `python -m`."""
        return SourceFileLoader(self.real.name, str(self.real.origin)).get_code(self.real.name)


class _LoadThen(SourceFileLoader):
    def __init__(self, name: str, path: str, then: Callable[[ModuleType], None]) -> None:
        super().__init__(name, path)
        self.then = then

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        self.then(module)
