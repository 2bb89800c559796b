"""Where static files come from and how they are named."""

from collections.abc import Iterable, Iterator
from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles.finders import BaseFinder, get_finders
from django.contrib.staticfiles.storage import staticfiles_storage
from django.core.files.storage import FileSystemStorage
from django.core.management import call_command
from whitenoise.storage import CompressedManifestStaticFilesStorage

PLOTLY_JS = "plotly.min.js"
UNUSED = ["redoc.*"]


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

    def compress_files(self, paths: Iterable[str]) -> Any:
        """Pages link to hashed names only, and just a debugger asks for a source map."""
        linked = set(self.hashed_files.values())
        return super().compress_files(path for path in paths if path in linked and not path.endswith(".map"))


def collect_if_changed() -> None:
    """Hashing and compressing take seconds, so a restart skips them. Old files stay, for pages that are still open."""
    storage: Any = staticfiles_storage
    record, sources = settings.STATIC_ROOT.with_name("static.digest"), _sources_digest()
    if not (record.exists() and record.read_text() == sources and storage.read_manifest()):
        call_command("collectstatic", verbosity=0, interactive=False, ignore_patterns=UNUSED)
        record.write_text(sources)
    storage.hashed_files, storage.manifest_hash = storage.load_manifest()


def _sources_digest() -> str:
    paths = sorted(Path(folder.path(name)) for finder in get_finders() for name, folder in finder.list(UNUSED))
    return sha256(repr([(path, path.stat().st_size, path.stat().st_mtime_ns) for path in paths]).encode()).hexdigest()
