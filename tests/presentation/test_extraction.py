"""Whatever is said is a message, and Babel finds its template."""

import ast
import re
from pathlib import Path

import pytest
from babel.messages.frontend import CommandLineInterface
from babel.messages.pofile import read_po

from catalogue.messages import Message
from tests.presentation.prose import audit_texts, catalogue_texts, input_texts, parts_of, sizing_texts

CHECKOUT = Path(__file__).parents[2]
SOURCES = (sizing_texts, input_texts, audit_texts)


@pytest.fixture(scope="module")
def extracted(tmp_path_factory):
    listing = tmp_path_factory.mktemp("messages") / "messages.pot"
    command = ["pybabel", "-q", "extract", "-F", CHECKOUT / "pyproject.toml", "-o", listing]
    CommandLineInterface().run([*map(str, command), *(str(CHECKOUT / name) for name in ("catalogue", "configurator"))])
    with listing.open() as file:
        return {message.id for message in read_po(file)}


def has_words(template):
    return re.search(r"[^\W\d]", re.sub(r"\{.*?\}", "", template))


@pytest.mark.parametrize("source", SOURCES)
def test_nothing_is_said_but_messages_and_the_catalogues_own_notes(source):
    assert len(source()) > 100
    assert [text for text in source() if not isinstance(text, Message) and text not in catalogue_texts()] == []


def test_no_word_of_ours_is_passed_as_an_argument():
    # A factor table's key, such as a load class, is quoted as staff type it.
    messages = [part for text in sizing_texts() for part in parts_of(text) if isinstance(part, Message)]
    named = (pair for message in messages for pair in message.arguments.items())
    arguments = {value for name, value in named if type(value) is str and name not in ("table", "key")}
    typed, field_names = re.compile(r"frob"), re.compile(r"\w+_\w+|^hoist$|^reversing$")
    words = {text for text in arguments - catalogue_texts() if re.search("[a-z]{4}", text)}
    assert [text for text in words if not typed.search(text) and not field_names.search(text)] == []
    assert not arguments & {"uniform", "moderate", "heavy", "chain", "gear", "output", "input"}


@pytest.mark.parametrize("source", SOURCES)
def test_babel_finds_every_template_that_is_used(source, extracted):
    templates = {part.template for text in source() for part in parts_of(text) if isinstance(part, Message)}
    templates |= {template.us for template in templates if getattr(template, "us", None)}
    assert sorted(filter(has_words, templates - extracted)) == []


def test_every_message_in_the_source_has_a_literal_that_babel_finds(extracted):
    paths = (path for name in ("catalogue", "configurator") for path in (CHECKOUT / name).rglob("*.py"))
    missed = [
        f"{path.relative_to(CHECKOUT)}:{node.lineno}"
        for path in paths
        if path.name not in ("messages.py", "stored.py")  # They make a message again from its parts.
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("Message", "Wording")
        if getattr(node.args[0], "value", None) not in extracted
    ]
    assert missed == []
