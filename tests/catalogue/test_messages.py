import copy

from catalogue.messages import Message


def test_a_message_is_its_english_text_and_keeps_its_parts():
    message = Message("Size {size} has no ratio {ratio:g}.", size="{63}", ratio=30.0)
    for kept in (message, copy.deepcopy(message)):
        assert kept == "Size {63} has no ratio 30."
        assert (kept.template, kept.arguments) == ("Size {size} has no ratio {ratio:g}.", {"size": "{63}", "ratio": 30})
