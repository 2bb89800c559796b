"""What a table needs and the sheet does not state, which staff then give."""

from django.utils.translation import gettext as _

from catalogue.layouts.destinations import Destination
from catalogue.layouts.entries import Context, Entry, Found, states, text_in
from catalogue.layouts.guesses import Evidence
from catalogue.layouts.headings import shaft_of
from catalogue.layouts.meanings import CONTEXTS, Meaning
from catalogue.layouts.naming import SizeNaming
from catalogue.layouts.reading import Reading
from catalogue.layouts.speeds import likely_speed
from catalogue.layouts.values import LEFT_OUT, Value, Values
from catalogue.layouts.vocabulary import choice_in
from catalogue.sheets import CellError


def givens_for(
    reading: Reading,
    destination: Destination,
    entries: list[Entry],
    makes_rows: bool,
    seen: Evidence,
    values: Values,
    naming: SizeNaming,
) -> Context:
    givens: Context = {}
    for key in destination.needs if makes_rows else ("size",):
        lacking = [entry for entry in entries if not states(entry, key)]
        if key == "series":
            lacking = [entry for entry in lacking if not naming.has_series(text_in(entry.context, "size"))]
        if key in ("size", "ratio") and reading.decisions.questions and len(lacking) == len(entries):
            givens[key] = Found(LEFT_OUT, None)  # An open question may be about its column.
        elif lacking and (len(lacking) == len(entries) or key in ("series", "shaft")):
            givens[key] = Found(_given(reading, CONTEXTS[key], destination, lacking, seen, values), None)
    return givens


def _given(
    reading: Reading, meaning: Meaning, destination: Destination, entries: list[Entry], seen: Evidence, values: Values
) -> Value:
    guess, hint = "", ""
    if meaning.key == "shaft":
        shafts = {shaft_of(name) for name in seen.headings} - {""}
        named = choice_in(seen.name, ("input", "output"))
        guess = shafts.pop() if len(shafts) == 1 and named in ("", *shafts) else "" if shafts else named
    elif meaning.key == "input_speed":
        guess, hint = likely_speed(entries)
    choices = destination.choices.get(meaning.key, meaning.choices)
    named_as = {"meaning": meaning.label}
    question = _("%(meaning)s is not stated in this sheet. What is it?") % named_as
    decision = reading.decisions.decide(
        f"given:{meaning.key}",
        f"{meaning.label} (rpm)" if meaning.quantity == "speed" else str(meaning.label),
        guess,
        [(choice, choice.replace("_", " ").capitalize()) for choice in choices] or None,
        doubt="" if guess else f"{question} {hint}".strip(),
        shared=meaning.key == "series",
    )
    try:
        return values.typed(meaning, decision.value) if decision.value else LEFT_OUT
    except CellError as error:
        reading.decisions.reopen(decision.key, f"{error} {question}")
        return LEFT_OUT
