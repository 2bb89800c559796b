"""A document as a PDF. Its texts reach typst as JSON data, never as markup."""

import json
import subprocess
import sys
from base64 import b64decode
from pathlib import Path
from typing import Any

import typst
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from catalogue.translation import ENGLISH
from configurator.quotes.documents import fonts

TEMPLATE = Path(__file__).parent / "typst" / "main.typ"
IMPORT_ROOT = Path(__file__).parents[3]
MOST_SHEETS_IN_PROCESS = 20
"""Typst takes over 2 MB a sheet and keeps it cached, so a longer document is set by a process that then ends."""


def render_pdf(document: dict[str, Any]) -> bytes:
    document = document | {"words": _fixed_words()}
    if len(document["sheets"]) <= MOST_SHEETS_IN_PROCESS:
        return _typeset(document)
    command, content = [sys.executable, "-m", __name__], json.dumps(document).encode()
    return subprocess.run(command, input=content, stdout=subprocess.PIPE, cwd=IMPORT_ROOT, check=True).stdout


def _fixed_words() -> dict[str, Any]:
    """What the layout itself says. Typst fills in the braces."""
    language, _dash, region = (get_language() or ENGLISH).partition("-")
    return {
        "language": language,
        "region": region if len(region) == 2 else None,
        "page": _("Page {page} of {pages}"),
        "quote": _("Quote {number}"),
        "customer": _("For"),
        "checks": [_("Check"), _("Status"), _("Demand"), _("Limit"), _("Used")],
        "verdicts": {"pass": _("Pass"), "review": _("Review"), "fail": _("Fail")},
    }


def _typeset(document: dict[str, Any]) -> bytes:
    logo = b64decode(document["letterhead"]["logo"].partition(",")[2])
    inputs = {"document": json.dumps(document), "logo": json.dumps(list(logo))}
    # Tags would more than double every stored PDF, and the same document is there as a page for screen readers.
    return typst.compile(TEMPLATE, font_paths=fonts.available(), sys_inputs=inputs, pdf_tags=False)


if __name__ == "__main__":
    sys.stdout.buffer.write(_typeset(json.load(sys.stdin.buffer)))
