"""Passes on the use of a name that has left its module or class. Writing is passed on too, so that a patch works."""

from collections.abc import Mapping
from functools import reduce
from importlib import import_module
from pkgutil import resolve_name
from types import ModuleType
from typing import Any


def forward(module: ModuleType, departed: Mapping[str, str]) -> None:
    """Gives the module a class of its own, with a descriptor for each departed name."""
    forwarded: dict[str, Any] = {}
    for name, new in departed.items():
        owner, _, attribute = name.rpartition(".")
        if owner:
            setattr(getattr(module, owner), attribute, _MovedAttribute(new))
        elif name not in vars(module):
            forwarded[name] = _MovedName(new) if ":" in new else _MovedModule(new)
    names = [name for name, descriptor in forwarded.items() if isinstance(descriptor, _MovedName)]
    if names and "__all__" not in vars(module):  # For `from module import *`.
        forwarded["__all__"] = [name for name in (*vars(module), *names) if not name.startswith("_")]
    module.__class__ = type("module", (type(module),), forwarded)


class _MovedModule:
    def __init__(self, new: str) -> None:
        self.new = new

    def __get__(self, module: ModuleType, owner: type) -> ModuleType:
        return import_module(self.new)


class _MovedName:
    def __init__(self, new: str) -> None:
        self.module, _, path = new.partition(":")
        *self.owners, self.name = path.split(".")

    def _home(self) -> Any:
        return reduce(getattr, self.owners, import_module(self.module))

    def __get__(self, module: ModuleType | None, owner: type) -> Any:
        return self if module is None else getattr(self._home(), self.name)

    def __set__(self, module: ModuleType, value: Any) -> None:
        setattr(self._home(), self.name, value)

    def __delete__(self, module: ModuleType) -> None:
        delattr(self._home(), self.name)


class _MovedAttribute:
    def __init__(self, new: str) -> None:
        self.new = new
        self.renamed_to = new.partition(":")[2].partition(".")[2]

    def __get__(self, instance: Any, owner: type) -> Any:
        if self.renamed_to:
            return getattr(owner if instance is None else instance, self.renamed_to)
        value = resolve_name(self.new)
        return value.__get__(instance, owner) if hasattr(type(value), "__get__") else value

    def __set__(self, instance: Any, value: Any) -> None:
        if not self.renamed_to:
            raise AttributeError(f"This is now {self.new}, and cannot be set on an instance.")
        setattr(instance, self.renamed_to, value)
