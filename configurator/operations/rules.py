"""Tells one release's rules from another's, so that no stored verdict outlives the code that gave it."""

import hashlib
from functools import cache
from pathlib import Path

import catalogue
import configurator


@cache
def rules_digest() -> str:
    """Of the source itself: a version number that someone must remember to raise would one day not be."""
    ours, theirs = Path(configurator.__path__[0]), Path(catalogue.__path__[0])
    paths = [*(ours / "sizing").rglob("*.py"), *(ours / "inputs").rglob("*.py"), *theirs.glob("*.py")]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(paths))).hexdigest()
