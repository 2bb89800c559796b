"""Prose that can be translated later, made where there is no Django."""

from typing import Any, Self


class Message(str):
    """A whole sentence in English, which keeps its template and named arguments for `presentation` to word again."""

    __slots__ = ("arguments", "template")
    template: str
    arguments: dict[str, Any]

    def __new__(cls, template: str, /, **arguments: Any) -> Self:
        message = super().__new__(cls, template.format_map(arguments))
        message.template, message.arguments = template, arguments
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.arguments
