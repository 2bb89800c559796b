"""The fonts of the PDFs: Inter for Latin, Greek and Cyrillic, and the machine's own for other scripts."""

import json
from collections.abc import Iterator
from functools import cache
from itertools import islice

import fontpkg_inter
import typst
from django.utils.translation import gettext as _
from fontTools.ttLib import TTFont

INTER = fontpkg_inter.ROOT / "files"
MOST_NAMED = 12
PROBE = b'#set text(font: "Inter")\n#for letter in json(bytes(sys.inputs.letters)) [#letter ]'


@cache
def available() -> typst.Fonts:
    """Searched for once a process, since a machine with many fonts takes seconds."""
    return typst.Fonts(include_system_fonts=True, font_paths=[INTER])


def missing_glyphs(content: object) -> list[str]:
    """The first few characters, in any text of this JSON value, that no font has."""
    letters = dict.fromkeys(json.dumps(content, ensure_ascii=False))
    doubtful = [letter for letter in letters if ord(letter) not in _inter() and not letter.isspace()]
    return list(islice(_unprintable(doubtful), MOST_NAMED))


def glyph_warning(content: object) -> str:
    if not (missing := missing_glyphs(content)):
        return ""
    if len(missing) == MOST_NAMED:
        cause = _("No font on the server has {letters} and perhaps more, so the PDF shows an empty box for each.")
    else:
        cause = _("No font on the server has {letters}, so the PDF shows an empty box for each.")
    advice = _("Use other letters, or install a font that has them and restart Gearwright.")
    return f"{cause.format(letters=' '.join(missing))} {advice}"


@cache
def _inter() -> frozenset[int]:
    with TTFont(next(path for path in INTER.iterdir() if "Italic" not in path.name), lazy=True) as font:
        return frozenset(font.getBestCmap())


def _unprintable(letters: list[str]) -> Iterator[str]:
    """Asks typst itself, which refuses to write PDF/A with a missing glyph."""
    if not letters:
        return
    try:
        inputs = {"letters": json.dumps(letters)}
        typst.compile(PROBE, font_paths=available(), sys_inputs=inputs, pdf_standards="a-2b", timestamp=0)
    except typst.TypstError:
        if len(letters) == 1:
            yield letters[0]
        else:
            yield from _unprintable(letters[: len(letters) // 2])
            yield from _unprintable(letters[len(letters) // 2 :])
