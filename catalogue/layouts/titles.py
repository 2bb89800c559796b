"""What a title says of the rows beneath it: `KX 035`, `2,20 kW`, `A 20 – n1 = 1400 min⁻¹`."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from catalogue.layouts.figures import NUMBER, without_fractions
from catalogue.layouts.sizes import size_names
from catalogue.layouts.vocabulary import choice_in, heading, stated_speed
from catalogue.procedures import LOAD_CLASSES, PRIME_MOVERS

_FIGURE = r"\d+(?:[.,]\d+)*"
_STATEMENTS = [
    ("aside", r"(?i)\b(?:page|pag|pagina|seite|table|tab|tabelle|tabella|tableau|fig|ch|chapter|rev)\.? ?\d[\d.]*"),
    ("aside", r"\b20[1-9]\d\b(?! ?(?:N|lb|rpm|min))|(?i:\b50 ?Hz\b|\b(?:sf|fs|fb|f\.s\.) ?= ?1(?:[.,]0+)?\b(?![.,]))"),
    (
        "aside",
        rf"(?:\b[MT]\w* ?(?:max)? ?[=:] ?)?"
        rf"(?<![\w.,])(?:(?<![A-Z] ){NUMBER}|{_FIGURE}) ?(?:(?:da|k)?N[ ·]?m|lbf?[ ·-]?(?:in|ft))\b",
    ),
    ("aside", rf"(?i)\bkg ?{_FIGURE}|{_FIGURE} ?kg\b(?! ?\d)"),
    ("output_speed", rf"(?i)\bn ?[2a] ?[=:] ?(?P<value>{_FIGURE})(?: ?(?:rpm|1/min|min ?[-−]1))?"),
    ("motor_power", rf"(?:\bP\w{{0,3}} ?[=:] ?)?(?<![\w.,⁄])(?<!\d/)(?P<value>{_FIGURE} ?(?i:kW|hp|CV|PS))\b"),
    ("ratio", rf"(?i)\b(?:i ?[=:]|ratio ?[=:]?) ?(?:1 ?[:/] ?)?(?P<value>{_FIGURE})"),
    ("poles", r"(?i)\b(?P<value>[2468])[ -]?(?:pol(?:es?|i|ig)|pôles)\b"),
    ("ambient", rf"(?P<value>[-+]?{_FIGURE} ?° ?[CF])"),
]
_SIZE = re.compile(
    r"(?i:\b(?:sizes?|grandezza|gr\.|(?:bau)?grö(?:ß|ss)e|taille|taglia|typ[eo]?) ?[:=]? ?)"
    r"(?P<named>(?:[A-Z-]+ ?)?\d[\w.]*)"
    r"|\b[A-Z]{1,6}(?:[-/ ][A-Z]{1,5}){0,2}(?:\.\.)?[ -]?\d+(?:\.\d+)?[A-Z]{0,2}(?:[ /][1-5](?![\d.,]))?\b"
)
_SERIES = re.compile(r"(?i:\b(?:series|serie|série|baureihe) )([A-Z][A-Z-]{0,7})\b|\b([A-Z][A-Z-]{0,7}) (?i:series)\b")
_EDGES = " -–—,;:|/()#"


@dataclass(frozen=True)
class Statement:
    concept: str
    """Empty where the title has figures that we cannot place."""
    value: str
    pattern: str
    """What stays the same from one block to the next."""


@dataclass(frozen=True)
class Title:
    statements: tuple[Statement, ...]
    words: str
    """The rest, which may name the figures of a matrix."""


@lru_cache(maxsize=4096)
def title_of(printed: str) -> Title:
    text = unicodedata.normalize("NFKC", without_fractions(printed[:300]))
    found: dict[str, Statement] = {}
    if not size_names(text):
        for concept, pattern in _STATEMENTS:
            matches = list(re.finditer(pattern, text))
            # 0.75 kW (1 hp) is one power; two ratios are not one statement.
            if concept != "aside" and len({re.sub(r"[\d., ]", "", match[0]) for match in matches}) < len(matches):
                continue
            for match in matches if concept != "aside" else ():
                unit = re.sub(r"[-+\d., ]", "", match["value"])
                found.setdefault(concept, Statement(concept, match["value"], f"{concept} {unit}".strip()))
            text = re.sub(pattern, " ", text)
        text, speed = stated_speed(text)
        if speed:
            found["input_speed"] = Statement("input_speed", speed, "input_speed")
    text = " ".join(text.replace("#", " ").split()).strip(_EDGES + ".") if found or text != printed else text
    if size := _size_in(text):
        found["size"] = Statement("size", size[0], "size")
        text = size[1]
    if series := _SERIES.search(text) or re.fullmatch(r"([A-Z][A-Z-]{0,7})()", text.strip(_EDGES)):
        found["series"] = Statement("series", series[1] or series[2], "series")
        text = text.replace(series[0], " ")
    words = " ".join(text.split()).strip(" -–—,;:|/")
    if re.search(r"(?<![^\W\d])(?<![\d.,-])\d|(?<!\w)[.,]\d", words):
        found[""] = Statement("", words, re.sub(_FIGURE, "#", words))
    elif choice_in(words, LOAD_CLASSES) and (heading(words).concept == "load_class" or len(words.split()) < 4):
        found["load_class"] = Statement("load_class", words, "load_class")
    elif re.search(r"(?i)mot(?:or|eur)|engine", words) and choice_in(words, PRIME_MOVERS) and len(words.split()) < 6:
        found["prime_mover"] = Statement("prime_mover", words, "prime_mover")
    elif re.search(r"(?i)shaft|albero|welle|arbre", words) and choice_in(words, ("input", "output")):
        found["shaft"] = Statement("shaft", words, "shaft")
    return Title(tuple(found.values()), words)


def _size_in(text: str) -> tuple[str, str] | None:
    """The sizes that a title names, and its other words."""
    if heading(text).concept not in ("", "size") and len(text.split()) == 1 and len(text) < 4:  # M2 is no size.
        return None
    if size_names(text):
        return text, ""
    matches = [match for match in _SIZE.finditer(text) if match["named"] or re.search(r"\d\d", match[0])]
    if len(matches) != 1:
        return None
    return matches[0]["named"] or matches[0][0], f"{text[: matches[0].start()]} {text[matches[0].end() :]}"
