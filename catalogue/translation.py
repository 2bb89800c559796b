"""What marking text for translation needs besides Django's own functions."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import Any, cast

from django.apps import AppConfig
from django.db.models import Field
from django.utils import translation
from django.utils.translation import gettext_noop

ENGLISH = "en-gb"

# Codes that pages show as words, through `{% translate code %}` or `gettext(code)`.
BASES = (gettext_noop("printed"), gettext_noop("derived"), gettext_noop("withheld"))
VERDICTS = (gettext_noop("pass"), gettext_noop("review"), gettext_noop("fail"), gettext_noop("not offered"))
SEVERITIES = (gettext_noop("error"), gettext_noop("warning"))
ROW_CHANGES = (gettext_noop("added"), gettext_noop("changed"), gettext_noop("removed"), gettext_noop("same"))
REVISION_STATES = (gettext_noop("draft"), gettext_noop("live"), gettext_noop("not live"))
PRICE_LIST_STATES = (
    *(gettext_noop("scheduled"), gettext_noop("in force"), gettext_noop("ended")),
    *(gettext_noop("withdrawn"), gettext_noop("example")),
)
QUOTE_STATES = (
    *(gettext_noop("issued"), gettext_noop("accepted"), gettext_noop("declined")),
    *(gettext_noop("expired"), gettext_noop("replaced")),
)
REQUEST_STATES = (gettext_noop("new"), gettext_noop("quoted"), gettext_noop("closed"))

derived_texts: set[str] = set()
"""Texts that stand in no string of the source, so that an extractor must take them from here."""


def gettext_lazy(message: str) -> str:
    """Django's, typed as the text that it stands for, so that a constant fits wherever text does.

    Only `str.join`, JSON and workbooks tell the difference: give them `str(text)`.
    """
    return cast(str, translation.gettext_lazy(message))


def in_english() -> AbstractContextManager[None]:
    """For what is stored, or read by programs."""
    return translation.override(ENGLISH)


def mark_derived_names(app: AppConfig) -> None:
    """Marks the names that Django derives from those of models and fields. Spelling them out would need migrations."""
    for holder, attribute in _named(app):
        if isinstance(name := getattr(holder, attribute), str) or attribute not in _stated(holder):
            with in_english():
                derived_texts.add(name := str(name))
            setattr(holder, attribute, gettext_lazy(name))


def _named(app: AppConfig) -> Iterator[tuple[Any, str]]:
    for model in app.get_models():
        yield model._meta, "verbose_name_plural"
        yield model._meta, "verbose_name"
        yield from ((field, "verbose_name") for field in model._meta.fields)


def _stated(holder: Any) -> Any:
    return ["verbose_name"] if isinstance(holder, Field) else holder.original_attrs
