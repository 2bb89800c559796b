"""Names what the family's procedure does not read, so that staff do not count on it."""

from catalogue.audit.findings import Finding, Findings
from catalogue.audit.measures import Scale
from catalogue.messages import Message
from catalogue.snapshot import Catalogue
from catalogue.unread import unread_parts


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    return unread_findings(catalogue)


def unread_findings(catalogue: Catalogue) -> Findings:
    for part, _ in unread_parts(catalogue):
        what = part.name
        if part.checks:
            message = Message(
                "This family's procedure does not read “{what}”, so these checks cannot pass: {checks}.",
                what=what,
                checks=", ".join(part.checks),
            )
        else:
            message = Message("This family's procedure does not read “{what}”, so no unit comes of it.", what=what)
        yield Finding("warning", "unread", part.table, None, part.column or part.shaft, message)
