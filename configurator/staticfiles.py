"""Where static files come from and how they are named."""

from collections.abc import Iterable, Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from django.contrib.staticfiles.finders import BaseFinder
from django.core.files.storage import FileSystemStorage
from whitenoise.storage import CompressedManifestStaticFilesStorage

PLOTLY_JS = "plotly.min.js"


class PlotlyFinder(BaseFinder):
    """Offers the plotly package's own script, without its sample data sets."""

    def __init__(self) -> None:
        package = find_spec("plotly")
        assert package is not None
        self.folder = Path(str(package.origin)).parent / "package_data"

    def find(self, path: str, find_all: bool = False, **kwargs: Any) -> Any:
        if path != PLOTLY_JS:
            return []
        found = str(self.folder / PLOTLY_JS)
        return [found] if find_all else found

    def list(self, ignore_patterns: Iterable[str] | None) -> Iterator[tuple[str, FileSystemStorage]]:
        yield PLOTLY_JS, FileSystemStorage(self.folder)


class HashedStorage(CompressedManifestStaticFilesStorage):
    """Hashed names once `collectstatic` has run, plain names before, so a fresh checkout still renders."""

    def stored_name(self, name: str) -> str:
        return super().stored_name(name) if self.hashed_files else name
