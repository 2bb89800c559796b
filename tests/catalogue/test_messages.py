import copy
import json
import pickle

import orjson
import pytest

from catalogue.messages import Message, Wording, joined
from configurator.quotes.models.tokens import digest
from configurator.sizing.checks import compare


def test_a_message_is_its_english_text_and_keeps_its_parts():
    message = Message("Size {size} has no ratio {ratio:g}.", size="{63}", ratio=30.0)
    for kept in (message, copy.deepcopy(message), str(ValueError(message))):
        assert kept == "Size {63} has no ratio 30."
        assert (kept.template, kept.arguments) == ("Size {size} has no ratio {ratio:g}.", {"size": "{63}", "ratio": 30})


@pytest.mark.parametrize(
    ("template", "text"),
    [
        ("{x}", "−12.35"),
        ("{x:~2}", "−12"),
        ("{x:g}", "-12.3456"),
        ("{x:N·m}", "−12.35 N·m"),
        ("{x:(N·m)}", "−12.35"),
        ("{x:~3 mm}", "−12.3 mm"),
        ("{x:.0f N}", "-12 N"),
        ("{x:g (°C)}", "-12.3456"),
        ("{x!r} {x.real:.1f} {{x}}", "-12.3456 -12.3 {x}"),
    ],
)
def test_placeholders(template, text):
    assert Message(template, x=-12.3456) == Wording("{said}")(Message(template, x=-12.3456)) == text


def test_json_and_a_sign_offs_digest_see_only_the_text():
    message, text = Message("Above {most:°C}.", most=40), "Above 40 °C."
    for written in (digest, json.dumps, orjson.dumps):
        assert written([message]) == written([text])


def test_a_wording_takes_figures_in_the_order_that_it_first_names_them():
    wording = Wording("{b} + {a} + {b}", us=Wording("{a}"))
    message = pickle.loads(pickle.dumps(wording(1, 2)))
    assert (message, message.arguments, message.template.us) == ("1 + 2 + 1", {"b": 1, "a": 2}, "{a}")


def test_joined_parts_stay_messages():
    first = Message("One.")
    run = joined(" ", first, "", "{Two}.")
    assert (run, [type(part) for part in run.arguments.values()]) == ("One. {Two}.", [Message, str])


def test_a_formula_may_be_plain_text_with_unnamed_places():
    check = compare("rating", 450, 400, "Nm", "", "", "{} = {} × {} = {demand} {sign} {limit}", ("M", 300.0, 1.5))
    assert check.formula == "M = 300 × 1.5 = 450 > 400"
