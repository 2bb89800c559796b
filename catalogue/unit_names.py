"""Which unit a piece of text names. Nothing is converted here. No Django."""

import re
import unicodedata
from collections.abc import Iterator

_SPELLINGS = {
    "N·m": "nm newtonmetre newtonmetres newtonmeter newtonmeters",
    "daN·m": "danm",
    "kN·m": "knm",
    "N·cm": "ncm",
    "N·mm": "nmm",
    "kgf·m": "kgm kgfm kpm mkg mkp",
    "kgf·cm": "kgcm kgfcm kpcm",
    "lbf·ft": "lbfft lbft ftlb ftlbf ftlbs lbsft footpounds poundfeet",
    "lbf·in": "lbfin lbin inlb inlbf inlbs lbsin inchpounds poundinches",
    "ozf·in": "ozfin ozin inoz",
    "kW": "kw kilowatt kilowatts",
    "W": "w watt watts",
    "hp": "hp bhp horsepower",
    "PS": "ps cv",
    "N": "n newton newtons",
    "daN": "dan",
    "kN": "kn",
    "kgf": "kgf kp",
    "lbf": "lbf",
    "kg": "kg",
    "g": "g",
    "t": "t tonne tonnes",
    "lb": "lb lbs pounds",
    "mm": "mm",
    "cm": "cm",
    "m": "m metres meters",
    "km": "km",
    "in": 'in inch inches " ′′',
    "ft": "ft feet",
    "m/s": "m/s",
    "m/min": "m/min",
    "mm/s": "mm/s",
    "km/h": "km/h",
    "ft/min": "ft/min fpm",
    "ft/s": "ft/s",
    "rpm": "rpm 1/min /min r/min rev/min min1 u/min upm giri/min tr/min",
    "rps": "rps 1/s /s rev/s s1",
    "rad/s": "rad/s",
    "°C": "°c degc c celsius",
    "°F": "°f degf f fahrenheit",
    "K": "k kelvin",
    "°": "° deg degrees",
    "rad": "rad",
    "arcmin": "arcmin ' ′",
    "kg·m²": "kgm2",
    "kg·cm²": "kgcm2",
    "lb·ft²": "lbft2",
    "lb·in²": "lbin2",
    "l": "l litre litres liter liters",
    "ml": "ml",
    "qt": "qt",
    "gal": "gal",
    "s": "s sec seconds",
    "ms": "ms",
    "min": "min minutes",
    "h": "h hr hrs hours std h/d h/day",
    "1/h": "1/h /h h1 starts/h",
    "V": "v volt volts",
    "Hz": "hz",
    "%": "% pct percent",
    "pcs": "pcs pc pieces x × off stk stück pz pezzi pièces",
}
_KINDS = [
    kind.split()
    for kind in (
        "N·m daN·m kN·m N·cm N·mm kgf·m kgf·cm lbf·ft lbf·in ozf·in",
        "kW W hp PS",
        "N daN kN kgf lbf",
        "kg g t lb",
        "mm cm m in ft",
        "rpm rps rad/s",
        "°C °F",
        "kg·m² kg·cm² lb·ft² lb·in²",
        "l ml qt gal",
    )
]
_SYMBOLS = {spelling: symbol for symbol, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_SEPARATORS = re.compile(r"[\s·⋅•.*^_−-]")
_WRAPPING = re.compile(
    r"^[\s(\[{,:_]*(?:(?:in|en) (?!(?:lb[fs]?|ozf?)[\s)\]]*$)|/ )?[\s(\[]*|[\s)\]}]+$", re.IGNORECASE
)
_WORD = re.compile(r"[^\s,;:=()\[\]]+")
_ALSO_WORDS = frozenset({"in", "min", "off", "std", "Dan", "PS", "CV", "Ms", "S1", "H1", "Kelvin"})


def bare_unit(text: str) -> str:
    """A unit without what people put round it: `[daN·m]` and `in daN·m` are `daN·m`."""
    return _WRAPPING.sub("", text[:80])


def unit_named(text: str) -> str | None:
    """The usual symbol of the unit that the whole text names."""
    return symbol_of(bare_unit(text))


def symbol_of(spelling: str) -> str | None:
    plain = unicodedata.normalize("NFKC", spelling.replace("º", "°"))
    return _SYMBOLS.get(_SEPARATORS.sub("", plain).lower())


def same_kind(symbol: str, other: str) -> bool:
    return any(symbol in kind and other in kind for kind in _KINDS)


def units_mentioned(sentence: str) -> Iterator[str]:
    """The units that a title or remark speaks of. One that follows a figure belongs to that figure alone."""
    words = _WORD.findall(sentence[:300])
    place = 0
    while place < len(words):
        word, pair = words[place], unit_named("".join(words[place : place + 2])) if words[place + 1 :] else None
        ends_a_phrase = place == len(words) - 1 > 0 and words[place - 1] == "in" and word in ("F", "W", "N", "PS", "CV")
        symbol = pair or (unit_named(word) if ends_a_phrase or (len(word) > 1 and word not in _ALSO_WORDS) else None)
        if symbol and not (place and words[place - 1][-1].isdigit()):
            yield symbol
        place += 2 if pair else 1
