"""A made-up language: every marked text, with its letters turned Cyrillic. What stays Latin was never marked."""

import re
import string
from html.parser import HTMLParser
from io import BytesIO
from pathlib import Path

import django
from babel.messages import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from django.utils.translation import templatize

from catalogue.admin.labels import table_texts
from catalogue.translation import derived_texts

ROOT = Path(__file__).parents[2]
LANGUAGE = "xx"
KEYWORDS = DEFAULT_KEYWORDS | dict.fromkeys(("gettext_lazy", "gettext_noop", "Message", "Wording"))
CYRILLIC = "абцдефгхийклмнопярстувшжыз"
LETTERS = str.maketrans(string.ascii_letters, CYRILLIC + CYRILLIC.upper())
NOT_WORDS = re.compile(r"(\{[^}]*\}|%\(\w+\)\w|%\w|<[^>]*>|&\w+;)")
DATE_FORMAT = re.compile(r"\bj\s[FM]\b")
SPOKEN_ATTRIBUTES = re.compile(
    r"aria-label|placeholder|title|alt|data-(label|copied|signed-out|too-many|unavailable|unreachable|failed|no-result)"
)


def marked_texts():
    """(context, text or its singular and plural), as an extractor finds them."""
    sources = [path.read_text() for package in ("catalogue", "configurator") for path in (ROOT / package).rglob("*.py")]
    sources = [source for source in sources if re.search(r"gettext|Message|Wording", source)]
    for path in (ROOT / "templates").rglob("*.*"):
        calls = re.findall(r"\b(?:n?p?gettext|_)\(u?(?:'.*?'|\".*?\")(?:, \w+)?\)", templatize(path.read_text()))
        sources.append("\n".join(calls))
    for source in sources:
        for _, text, _, context in extract("python", BytesIO(source.encode()), KEYWORDS):
            yield context, text
    yield from ((None, text) for text in (*derived_texts, *table_texts()))
    for folder in ("conf", "contrib/admin", "contrib/auth"):
        with (Path(django.__file__).parent / folder / "locale/en/LC_MESSAGES/django.po").open("rb") as file:
            yield from ((message.context, message.id) for message in read_po(file) if message.id)


def translated(text):
    if not isinstance(text, str):
        return tuple(map(translated, text))
    if DATE_FORMAT.search(text):
        return text
    return "".join(piece if odd % 2 else piece.translate(LETTERS) for odd, piece in enumerate(NOT_WORDS.split(text)))


def compile_into(folder):
    catalogue = Catalog(LANGUAGE, fuzzy=False)
    for context, text in marked_texts():
        catalogue.add(text, translated(text), context=context)
    (folder := folder / LANGUAGE / "LC_MESSAGES").mkdir(parents=True)
    with (folder / "django.mo").open("wb") as file:
        write_mo(file, catalogue)


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.texts, self.hidden = [], False

    def handle_starttag(self, tag, attributes):
        self.hidden = tag in ("script", "style", "code")
        self.texts += [value for name, value in attributes if value and SPOKEN_ATTRIBUTES.fullmatch(name)]

    def handle_endtag(self, tag):
        self.hidden = False

    def handle_data(self, data):
        self.texts += [] if self.hidden else [data]


def texts_of(html):
    """All that a user reads or hears."""
    reader = _Reader()
    reader.feed(html)
    return reader.texts


def latin_phrases(texts):
    """Runs of words that hold one of three letters or more. Shorter ones are symbols."""
    runs = (
        run
        for text in texts
        for run in re.findall(r"[A-Za-z]+(?:[ '-][A-Za-z]+)*", " ".join(NOT_WORDS.sub(" ", text).split()))
    )
    return {run for run in runs if re.search(r"[A-Za-z]{3}", run)}
