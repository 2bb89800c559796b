"""Templates are laid out for reading. This takes the layout out again, once, when a template is compiled."""

import re
from typing import cast

from django.template import Origin, Template
from django.template.base import TextNode
from django.template.loaders import base, cached, filesystem

_BLOCKS = (
    "article|aside|body|br|datalist|dd|details|div|dl|dt|fieldset|figcaption|figure|footer|h[1-6]|head|header|legend|"
    "li|link|main|meta|nav|ol|option|p|section|summary|table|tbody|td|th|thead|title|tr|ul"
)
_BREAK = re.compile(r" *\n[ \n]*")
_BEFORE_BLOCK = re.compile(rf"\n(?=</?(?:{_BLOCKS})[ \n>]|</a>)")
_BLOCK_TAG = re.compile(rf"<(?:/?(?:{_BLOCKS})|a)[ \n>]")
_KEEPS_ITS_SPACE = re.compile(r"<(?:pre|textarea)\b|<script>")


class _Compacting(base.Loader):
    """A line break with its indentation becomes one space, or nothing beside a block's tag or just inside a link.

    That is how a browser reads it anyway, except under `white-space: pre-line` and `:empty`, which pages use.
    Values are never touched, nor is a template that is not HTML or that holds a `pre`, `textarea` or inline script.
    """

    def get_template(self, template_name: str, skip: list[Origin] | None = None) -> Template:
        template = super().get_template(template_name, skip)
        ours = type(template.origin.loader) is filesystem.Loader
        if ours and template_name.endswith(".html") and not _KEEPS_ITS_SPACE.search(template.source):
            in_block_tag = False
            for node in cast(list[TextNode], template.nodelist.get_nodes_by_type(TextNode)):
                node.s, in_block_tag = _compact(node.s, in_block_tag)
        return template


class CompactLoader(cached.Loader, _Compacting):
    """Django's cache, which asks the class after it for each template that it lacks."""


def _compact(text: str, in_block_tag: bool) -> tuple[str, bool]:
    """Variables cut a tag's text into pieces, so whether it ends inside a block's tag is carried on to the next."""
    pieces = re.split(r"(<[^<>]*|>\n?)", _BEFORE_BLOCK.sub("", _BREAK.sub("\n", text)))
    for index, piece in enumerate(pieces):
        if piece.startswith("<"):
            in_block_tag = bool(_BLOCK_TAG.match(f"{piece}>"))
        elif piece.startswith(">") and in_block_tag:
            pieces[index], in_block_tag = ">", False
    return "".join(pieces).replace("\n", " "), in_block_tag
