from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

from catalogue.snapshot import Catalogue

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def per_catalogue(
    function: Callable[Concatenate[Catalogue, Arguments], Result],
) -> Callable[Concatenate[Catalogue, Arguments], Result]:
    """Remember results for as long as the snapshot lives.

    Nothing is dropped, so the other arguments must be the catalogue's own rows and names, never a visitor's numbers.
    """
    attribute = f"{function.__module__}.{function.__qualname__}"

    @wraps(function)
    def remembered(catalogue: Catalogue, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        try:
            result: Result = catalogue.__dict__[attribute][args]
        except KeyError:
            result = function(catalogue, *args, **kwargs)
            catalogue.__dict__.setdefault(attribute, {})[args] = result
        return result

    return remembered
