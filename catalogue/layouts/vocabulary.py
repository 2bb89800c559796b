"""What makers call things, in English, Italian, German and French and in symbols."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from catalogue.layouts.figures import NUMBER, without_mark
from catalogue.layouts.units import Unit, unit_named

_OUT = r"output|out\b|uscita|lent[oa]?\b|abtrieb|sortie|low speed"
_IN = r"input|entrata|ingresso|veloce|antrieb|eintrieb|entree|rapide|high speed"
_TORQUE = r"torque|coppia|momento torcente|(?:dreh|nenn|abtriebs)moment|couple|moment de torsion"
_POWER = r"power|potenza|leistung|puissance"
_SPEED = r"speed|velocita|giri|drehzahl|vitesse"
_RADIAL = r"radial|overhung|querkraft|ohl"
_MOTOR = r"\bmotor|\bmoteur"
_MAX = r"max|massim"


def _both(*parts: str) -> str:
    return "".join(f"(?=.*(?:{part}))" for part in parts)


# A concept, its symbols, and the words that name it. Symbols are tried first; of the words, the first to fit wins.
_CONCEPTS = [
    ("static_efficiency", r"ηs|ηst|rs|etas", _both("static|statico|statisch|statique|start|anlauf", "eff|rend|wirk|η")),
    ("efficiency", r"η|ηd|ηdyn|rd|etad?|eff", r"efficienc|rendiment|wirkungsgrad|rendement"),
    ("thermal_factor", r"f[tcva]|kt|ft[1-4]", _both("therm|termic|warme|temperat", "factor|fattore|faktor|facteur")),
    ("thermal_power", r"pth?n?|ptn|p1?(?:th|t)1?|pgw?|pthe?rm", r"thermal|termic|thermi|warmegrenz"),
    ("service_factor", r"sf|fs|fb|fu|s", r"service factor|fattore di s|betriebsfaktor|facteur de s"
     r"|safety f|sicherheitsf"),
    ("load_class", r"", r"load (?:class|type)|(?:type|nature) of load|(?:tipo|classe|natura) d\w+ carico|belastung"
     r"|stossgrad|lastart|(?:type|classe|nature) de (?:la )?charge|^(?:load|carico|charge|class|classe)$"),
    ("starts", r"z|zh", r"start|avviament|inserzioni|schalt|anlaufe|demarrage"),
    ("duty", r"ed|cdf", r"duty|intermitt|einschaltdauer|facteur de marche"),
    ("hours", r"hd|hday", r"hours|h day|hrs|\bore\b|stunden|heures|h giorno|h tag|h jour|laufzeit|betriebsdauer"
     r"|duration|durata|duree|operating time"),
    ("ambient", r"tamb|tu|θ|ϑ", r"ambient|umgebung|ambiant|temperat"),
    ("altitude", r"", r"altitud|aufstell\w*hohe|^hohe|elevation|\bquota"),
    ("air", r"", r"\bair\b|\baria\b|luft|ventila|cooling|kuhlung|raffredd|refroid|installation|aufstellort"),
    ("prime_mover", r"", r"prime mover|antriebsmaschine|motore primo|machine motrice|driven by"),
    ("element", r"", r"transmission|trasmissione|ubertragungselement|drive element|element"),
    ("mounting", r"", r"mounting|montaggio|piazzamento|einbaulage|bauform|montage|^pos"),
    ("input_thrust", r"f?an?1|fax1", _both("thrust|axial|assial", _IN)),
    ("thrust", r"fa?n?2?a|fan?2|an?2|fax2?", r"thrust|axial|assial"),
    ("input_radial", r"f?rn?1|fr1n|f1r|fre|fq1", _both(_RADIAL, _IN)),
    ("output_radial", r"f?rn?2|fr2n|f2r|fra|fq2", _both(_RADIAL, _OUT)),
    ("radial", r"fr|fq|rn|ohl", _RADIAL),
    ("peak_torque", r"[mt]2?(?:peak|not|p|stop)2?", _both(_TORQUE + "|moment", "peak|picco|spitze|pointe|emergen|not")),
    ("acceleration_torque", r"[mt](?:a2|2a|2b|2acc)", _both(_TORQUE + "|moment", "accel|beschleun")),
    ("input_torque", r"[mt]n?1n?", _both(_TORQUE, _IN)),
    ("rated_torque", r"[mtc](?:n2?|2n|2nom|2r|r2|2zul)", _both(_TORQUE, "rated|nominal|nenn|permiss|zulass|ammiss")),
    ("torque", r"[mtc]2m?|ma|t", _TORQUE),
    ("output_power", r"pn?2n?|kw2|hp2", _both(_POWER, _OUT)),
    ("motor_power", r"pm|pmot", _both(_POWER, _MOTOR)),
    ("power", r"pn?1?n?|pe|kw1|hp1|p1r", _POWER),
    ("output_speed", r"n2|na|nab", _both(_SPEED + "|rpm", _OUT)),
    ("input_speed", r"n1|ne|nan", _both(_SPEED + "|rpm", f"{_IN}|{_MOTOR}")),
    ("speed", r"n", _SPEED),
    ("inertia", r"j[1g]?|jred", r"inertia|inerzia|tragheit|inertie"),
    ("nominal_ratio", r"in|inom", _both("ratio|rapporto|ubersetzung|rapport", "nominal|nenn")),
    ("ratio", r"i|ir|iges|itot|iex|iexact|ieff|iist|u", r"\bratio|rapport|[uü]e?bersetzung|untersetzung|reduction$"),
    ("poles", r"2p", r"\bpol[ei]s?\b|polzahl|polig"),
    ("frame", r"iec|pam", rf"{_MOTOR}|\biec\b|\bpam\b"),
    ("mass", r"", r"weight|\bmass[ea]?\b|\bpes[oi]\b|gewicht|poids"),
    ("oil", r"", r"\boil\b|\bolio\b|olmenge|\bol\b|huile|lubri|schmier|fullmenge"),
    ("aside", r"φr?|ϕr?|jt", r"\bpage\b|pagina|\bpag\b|seite|price|prezzo|preis|prix"
     r"|backlash|gioco|spiel|stages|stadi|stufen"),
    ("diameter", r"", r"diamet|durchmesser"),
    ("length", r"", r"length|lunghezza|lange|longueur"),
    ("series", r"", r"^(?:series|serie|baureihe|gamme)\b"),
    ("size", r"gr", r"\bsizes?\b|grandezz|grosse|groesse|taille|taglia|\btyp[eo]?\b|reducer|riduttore|getriebe"
     r"|reducteur|gear ?(?:unit|box|motor)|\bmodel|\bunit\b|^frame$|designa|bezeichnung"),
    ("shaft", r"", r"^(?:shaft|albero|welle|arbre)$"),
    ("factor", r"[fk]\w?", r"factor|fattore|faktor|facteur|coeff"),
]  # fmt: skip
_SYMBOLS = [(concept, re.compile(symbols)) for concept, symbols, _ in _CONCEPTS if symbols]
_WORDS = [(concept, re.compile(words)) for concept, _, words in _CONCEPTS]
BY_UNIT = {
    "torque": "torque",
    "power": "power",
    "speed": "speed",
    "temperature": "ambient",
    "mass": "mass",
    "volume": "oil",
    "hours": "hours",
    "starts": "starts",
}
AXES = frozenset(
    {"size", "series", "ratio", "nominal_ratio", "input_speed", "output_speed", "speed", "frame", "poles", "shaft"}
    | {"load_class", "hours", "starts", "duty", "ambient", "altitude", "air", "mounting", "prime_mover", "element"}
)
"""What tables are laid out by, as against the figures that they give."""

CONTINUOUS = re.compile(r"(?i)continu|dauerbetrieb|^S1$")


_CHOICES = {
    "uniform": r"uniform|gleichma|\blight|legger|leicht|leger|steady|regul|no shock|senza urti",
    "moderate": r"moder|\bmassig|\bmedi|mittel|mittler|moyen|ungleichma|non uniform",
    "heavy": r"heavy|fort[ei]|pesant|stark|schwer|violent|lourd|severe",
    "input": _IN,
    "output": _OUT,
    "solid": r"solid|pieno|voll|plein|sporgente",
    "hollow": r"hollow|\bcavo|hohl|creux",
    "electric": r"ele[ck]?tt?ri",
    "multi_cylinder": r"multi|pluri|mehrzyl|plusieurs",
    "single_cylinder": r"single|mono|einzyl",
    "still": r"\bstill|stagnant|\bferma|ruhend|calme|confined|no air",
    "indoors": r"draught|draft|leggera ventil|luftzug|courant d air",
    "outdoors": r"outdoor|aperto|im freien|plein air|exterieur",
    "chain": r"chain|catena|kette|sprocket",
    "gear": r"gear|ingranagg|zahnrad|engrenage|pinion",
    "timing_belt": r"timing|toothed|dentata|zahnriemen|crantee",
    "v_belt": r"\bv ?belt|trapez|keilriemen",
    "flat_belt": r"flat|piana|piatta|flachriemen|plate",
    "friction_wheel": r"friction|frizione|reibrad",
}
_BRACKETS = re.compile(r"[\[(]([^\[\]()]*)[\])]")
_RPM = r"(?:rpm|r/min|1/min|/min|min ?\^?[-−]1|U/min|Upm|tr/min|giri/min)"
_SPEED_VALUE = r"\d{1,2}[., ]\d{3}|\d{2,4}"
_STATED_SPEED = re.compile(
    rf"\bn ?[1e] ?(?:\[[^\]]*\] ?)?[=: ] ?({_SPEED_VALUE})(?![\d.,])(?: ?\[?{_RPM}\]?)?"
    rf"|(?<![\w.,])({_SPEED_VALUE}) ?\[?{_RPM}\]?|\(([3-9]\d0|[1-3]\d\d0)\)",
    re.IGNORECASE,
)
_SCALE = re.compile(rf"[x×·] ?10|10 ?\^|10[²³⁻]|1000|/ ?100|^{NUMBER} ")


@dataclass(frozen=True)
class Heading:
    text: str
    """As printed, with # for a stated speed."""
    concept: str = ""
    unit: Unit | None = None
    highest: bool = False
    """It says "max"."""
    qualifier: str = ""
    """What is left beside a symbol and its unit, such as the kind of shaft."""
    speed: str = ""
    """An input speed that it states, in rpm."""
    odd_unit: bool = False
    """It has brackets that hold no unit we know, or a multiplier."""
    bare: str = ""
    """Without its unit."""
    mark: str = ""
    """What may be a footnote's mark."""

    @property
    def shown(self) -> str:
        return self.text.replace("#", "n₁")


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Lower case without accents or punctuation."""
    letters = (char for char in unicodedata.normalize("NFKD", text).casefold() if not unicodedata.combining(char))
    return " ".join(re.sub(r"[\W_]", " ", "".join(letters)).split())


def stated_speed(text: str) -> tuple[str, str]:
    """The text with # for the input speed that it states, and that speed."""
    found = list(_STATED_SPEED.finditer(text))
    if len(found) != 1 or re.search(r"\bn ?[2a] ?[=:]|[<>≤≥]", text):
        return text, ""
    speed = re.sub(r"\D", "", next(filter(None, found[0].groups())))
    return f"{text[: found[0].start()]}#{text[found[0].end() :]}", speed


@lru_cache(maxsize=4096)
def heading(printed: str) -> Heading:
    printed = printed[:200]
    text, speed = stated_speed(unicodedata.normalize("NFKC", without_mark(printed)[0]))
    bare, unit, odd_unit = _without_unit(re.sub(r"#| \d\)(?= )", " ", text))
    if speed and re.fullmatch(rf"(?:{_IN}|{_SPEED}|{_MOTOR}|at|a|bei|in|d|n1| )*", plain(bare)):
        bare = ""  # The words belong to the speed.
    odd_unit = odd_unit or bool(re.search("10[²³⁻]", printed))
    highest = bool(re.search(_MAX, plain(bare)))
    words = [word for word in re.split(r"[\s,]+", re.sub(r"(?i)max\w*\.?|zul\.|amm\.", " ", bare)) if plain(word)]
    concept, qualifier = _concept(words, plain(bare), unit)
    mark = without_mark(printed)[1] or without_mark(bare)[1]
    return Heading(" ".join(text.split()), concept, unit, highest, qualifier, speed, odd_unit, bare, mark)


def _without_unit(text: str) -> tuple[str, Unit | None, bool]:
    for found in _BRACKETS.finditer(text):
        if unit := unit_named(found[1]):
            rest = " ".join(f"{text[: found.start()]} {text[found.end() :]}".split())
            return rest, unit, bool(_SCALE.search(rest))
    words = text.split()
    odd = any(found[0][0] == "[" and re.search(r"\w", found[1]) for found in _BRACKETS.finditer(text))
    for start in range(max(0, len(words) - 3), len(words)):
        tail = " ".join(words[start:])
        # Alone, a letter or two is a symbol: H is a height, and iN a nominal ratio.
        symbol = start == 0 and tail.casefold() in ("h", "l", "m", "n", "w", "in", "ch", "ft", "lt", "ps")
        if not symbol and tail not in ("H", "L", "M", "n") and (unit := unit_named(tail.lstrip("/") or tail)):
            rest = " ".join(words[:start]).removesuffix(" in").rstrip(" ,/")
            return rest, unit, bool(_SCALE.search(rest))
    return " ".join(words), None, odd


def _concept(words: list[str], phrase: str, unit: Unit | None) -> tuple[str, str]:
    if re.fullmatch(r"[A-Z]{1,2} \d{2,}[\d. ]*", " ".join(words)):
        return "", ""  # K 47 is a size, and no factor.
    for length in (3, 2, 1):
        symbol = plain("".join(words[:length])).replace(" ", "")
        rest = " ".join(words[length:])
        # After a lone letter, words say more than the letter does.
        if len(words) < length or (len(symbol) == 1 and re.search(r"[^\W\d]{4}", rest)):
            continue
        for concept, pattern in _SYMBOLS:
            if pattern.fullmatch(symbol) and (length == 1 or all(len(word) < 4 for word in words[:length])):
                return _agreed(concept, unit), rest
    for concept, pattern in _WORDS:
        if pattern.search(phrase):
            return _agreed(concept, unit), ""
    for place, word in enumerate(words):
        for concept, pattern in _SYMBOLS[:-1] if len(word) > 1 and not (word.isalpha() and word.islower()) else ():
            if pattern.fullmatch(plain(word)):
                return _agreed(concept, unit), " ".join(words[:place] + words[place + 1 :])
    if unit and unit.quantity in BY_UNIT and len(phrase) <= (2 if unit.quantity == "temperature" else 1):
        return BY_UNIT[unit.quantity], ""
    if unit and unit.quantity in ("power", "speed", "torque") and re.fullmatch(f"(?:{_IN}|{_OUT})", phrase):
        return _concept([], f"{phrase} {unit.quantity}", None)
    return "", ""


def _agreed(concept: str, unit: Unit | None) -> str:
    """Some symbols have two meanings, which the unit tells apart."""
    return {
        ("thermal_factor", "force"): "thrust",
        ("factor", "force"): "radial",
        ("torque", "temperature"): "ambient",
        ("thermal_power", "temperature"): "ambient",
        ("frame", "power"): "motor_power",
        ("frame", "speed"): "input_speed",
        ("frame", "mass"): "mass",
        ("size", "mass"): "mass",
        ("speed", "force"): "",
        ("starts", "length"): "",
    }.get((concept, unit.quantity if unit else ""), concept)


def choice_in(text: str, choices: tuple[str, ...]) -> str:
    """The one choice that the words name, or ""."""
    phrase = plain(text)
    if exact := [choice for choice in choices if plain(choice) == phrase]:
        return exact[0]
    named = [choice for choice in choices if choice in _CHOICES and re.search(_CHOICES[choice], phrase)]
    if named == ["uniform", "moderate"] and re.search(r"ungleichma|non uniform", phrase):
        return "moderate"
    return named[0] if len(named) == 1 else ""
