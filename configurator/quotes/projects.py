"""A visitor's project. The session holds its id, and neither exists until the first unit is added."""

from collections.abc import Iterable
from datetime import timedelta

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext as _

from configurator.quotes.models import MAX_LINES, MAX_QUANTITY, Project, ProjectLine, Refusal
from configurator.quotes.units import stored_unit
from configurator.sizing.checks import FAIL
from configurator.sizing.results import Candidate

SESSION_KEY = "project"


def project_lines(request: HttpRequest) -> list[ProjectLine]:
    project_id = request.session.get(SESSION_KEY)
    return list(ProjectLine.objects.filter(project_id=project_id)) if project_id else []


def add_to_project(request: HttpRequest, lines: Iterable[tuple[Candidate, int, str]]) -> int:
    """Adds every (candidate, quantity, tag) or none, and gives the number of lines that the project then has.

    Raises `Refusal`, with a message for the visitor, past `MAX_LINES`, for a failing unit, for a quantity or tag
    out of bounds, and while a draft catalogue is on trial.
    """
    added = [_line(*line) for line in lines]
    with transaction.atomic():
        project = held_project(request)
        present = project.lines.count()
        if present + len(added) > MAX_LINES:
            raise Refusal(
                _(
                    "A project holds at most {most} lines. Yours has {present}, so {count} more would not fit: "
                    "nothing was added."
                ).format(most=MAX_LINES, present=present, count=len(added))
            )
        for line in added:
            line.project = project
        ProjectLine.objects.bulk_create(added)
    request.session[SESSION_KEY] = str(project.pk)
    return present + len(added)


def held_project(request: HttpRequest) -> Project:
    """The visitor's project, made if need be, and locked until the transaction ends."""
    project_id = request.session.get(SESSION_KEY)
    project = Project.objects.select_for_update().filter(pk=project_id).first() if project_id else None
    if project is None:
        _forget_abandoned()
        project = Project()
    project.save()
    request.session.modified = True  # The session lasts as long after the last change as the project does.
    return project


def take_lines(request: HttpRequest) -> list[ProjectLine]:
    """Empties the project. Call it in the transaction that stores the lines elsewhere."""
    project = held_project(request)
    lines = list(project.lines.all())
    project.lines.all().delete()
    return lines


def _line(candidate: Candidate, quantity: int, tag: str) -> ProjectLine:
    line = ProjectLine(**stored_unit(candidate), quantity=quantity, tag=" ".join(tag.split()))
    if candidate.verdict == FAIL:
        raise Refusal(_("{line} does not hold in this application, so it cannot be added.").format(line=line))
    if not 1 <= quantity <= MAX_QUANTITY or quantity != int(quantity):
        raise Refusal(
            _("The quantity of {line} must be a whole number from 1 to {most}.").format(line=line, most=MAX_QUANTITY)
        )
    try:
        ProjectLine._meta.get_field("tag").clean(line.tag, line)
    except ValidationError as error:
        raise Refusal(_("The tag of {line}: {messages}").format(line=line, messages=" ".join(error.messages))) from None
    return line


def _forget_abandoned() -> None:
    expired = timezone.now() - timedelta(seconds=settings.SESSION_COOKIE_AGE)
    Project.objects.filter(changed_at__lt=expired).delete()
