"""What a workbook shows beside its cells: comments, text boxes, input prompts, and page headers and footers."""

import re
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from openpyxl.packaging.relationship import get_dependents, get_rels_path
from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.xml.functions import fromstring

from catalogue.messages import Message
from catalogue.sheets.remarks import Remark


def annotations_of(archive: ZipFile, path: str, parser: Any) -> Iterator[Remark]:
    """`parser` has read the worksheet at `path`."""
    parts = archive.NameToInfo
    for link in get_dependents(archive, get_rels_path(path)) if get_rels_path(path) in parts else ():
        kind = link.Type.rpartition("/")[2]
        if kind == "comments" and link.target in parts:
            for comment in fromstring(archive.read(link.target)).iterfind(".//{*}comment"):
                row, column = coordinate_to_tuple(cell := comment.attrib["ref"].partition(":")[0])
                yield Remark(_text(comment), Message("The comment on {cell}", cell=cell), row, column - 1)
        elif kind == "drawing" and link.target in parts:
            for box in fromstring(archive.read(link.target)).iterfind(".//{*}txBody"):
                yield Remark(" ".join(map(_text, box)).strip(), Message("A text box"))
    for rule in getattr(getattr(parser, "data_validations", None), "dataValidation", ()):
        for area in rule.sqref.ranges if rule.prompt else ():
            yield Remark(rule.prompt, Message("The prompt on {cells}", cells=area.coord), 0, area.min_col - 1)
    for name in ("oddHeader", "oddFooter", "firstHeader", "firstFooter"):
        if margin := getattr(getattr(parser, "HeaderFooter", None), name, None):
            for text in filter(None, (part.text for part in (margin.left, margin.center, margin.right))):
                yield Remark(re.sub("&[A-Z]", "", text), Message("The page's header or footer"))


def _text(element: Element) -> str:
    return " ".join("".join(run.text or "" for run in element.iterfind(".//{*}t")).split())
