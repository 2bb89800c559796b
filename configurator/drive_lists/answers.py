"""What a selection comes to, in few enough plain values to store for a thousand rows."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from django.urls import reverse
from django.utils.translation import gettext as _

from catalogue.messages import Wording
from catalogue.snapshot import Catalogue
from catalogue.translation import gettext_lazy
from configurator.drive_lists.reading import Entry
from configurator.inputs import InvalidApplication, as_query, read_application
from configurator.inputs.quantities import METRIC
from configurator.inputs.reading import Errors
from configurator.presentation.links import unit_url
from configurator.presentation.report import check_line, measure
from configurator.presentation.wording import all_worded, paragraph, worded
from configurator.sizing.advice import nearest_misses
from configurator.sizing.assumptions import recorded_only
from configurator.sizing.checks import FAIL, PASS, REVIEW
from configurator.sizing.results import Candidate, Selection
from configurator.sizing.selection import select

NO_UNIT, ERROR = "no_unit", "error"
OUTCOMES = {
    PASS: gettext_lazy("Pass"),
    REVIEW: gettext_lazy("Review"),
    NO_UNIT: gettext_lazy("No unit"),
    ERROR: gettext_lazy("Error"),
}
RECOMMENDED = (PASS, REVIEW)
_DOUBT = Wording("{check}: {note}")


@dataclass(frozen=True)
class Answer:
    """With no unit that holds, the unit and its check are those of the nearest miss."""

    outcome: str
    errors: Errors = field(default_factory=dict)
    query: str = ""
    torque_nm: float | None = None
    speed_rpm: float | None = None
    assumptions: list[str] = field(default_factory=list)
    recorded: list[str] = field(default_factory=list)
    referred: list[str] = field(default_factory=list)

    family: str = ""
    key: str = ""
    options: list[str] = field(default_factory=list)
    source: str = ""
    designation: str = ""
    url: str = ""
    output_speed_rpm: float | None = None
    ratio: float | None = None
    motor_kw: float | None = None
    efficiency: float | None = None
    doubts: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    check: str = ""
    check_note: str = ""
    check_unit: str = ""
    demand: float | None = None
    limit: float | None = None
    percent: int | None = None

    @property
    def recommends(self) -> bool:
        return self.outcome in RECOMMENDED

    @property
    def status(self) -> str:
        """Of the tightest check, for its bar."""
        return self.outcome if self.recommends else FAIL

    def link(self, system: str) -> str:
        """To the unit's checks, or with no unit to the results, which say what would work."""
        if self.outcome == ERROR:
            return ""
        url = self.url if self.recommends else f"{reverse('results')}?{self.query}"
        return url if system == METRIC else f"{url}&units={system}"

    def remarks(self, system: str) -> list[str]:
        """All that a reader must know besides the unit's name."""
        if self.outcome == ERROR:
            return [f"{name}: {paragraph(messages, system)}" for name, messages in self.errors.items()]
        if self.outcome == NO_UNIT:
            return [
                self._why_none(system),
                *(_("Ask the maker about {name}.").format(name=name) for name in self.referred),
            ]
        remarks = all_worded(self.doubts, system)
        if self.recorded:
            remarks.append(
                _("Recorded for the order, not checked: {recorded}.").format(recorded=", ".join(self.recorded))
            )
        return remarks + all_worded(self.warnings, system)

    def _why_none(self, system: str) -> str:
        if not self.designation:
            return _("No unit of this kind runs at this speed.")
        demand, limit = (measure(value, self.check_unit, system) for value in (self.demand, self.limit))
        reason = (
            _("{demand} against a limit of {limit}.").format(demand=demand, limit=limit)
            if demand and limit
            else worded(self.check_note, system)
        )
        return _("The nearest is {designation}. {check}: {reason}").format(
            designation=self.designation, check=worded(self.check), reason=reason
        )


def selection_for(entry: Entry, catalogues: Sequence[Catalogue]) -> Selection:
    """Raises `InvalidApplication`, also where a family has left the catalogues since the file was read."""
    if entry.errors:
        raise InvalidApplication(entry.errors, {})
    return select(read_application(entry.application, catalogues), catalogues)


def answer_for(entry: Entry, catalogues: Sequence[Catalogue]) -> Answer:
    try:
        return answer_of(selection_for(entry, catalogues))
    except InvalidApplication as fault:
        return Answer(ERROR, fault.errors)


def answer_of(selection: Selection) -> Answer:
    application, best = selection.application, selection.recommendation
    shown = best or next(iter(nearest_misses(selection)), None)
    answer = Answer(
        outcome=best.verdict if best else NO_UNIT,
        query=as_query(application),
        torque_nm=application.torque_nm,
        speed_rpm=application.speed_rpm,
        assumptions=selection.assumptions,
        referred=[referral.catalogue.name for referral in selection.referrals],
    )
    return _with_unit(answer, shown) if shown else answer


def _with_unit(answer: Answer, candidate: Candidate) -> Answer:
    catalogue, unit, check = candidate.catalogue, candidate.unit, candidate.tightest
    return replace(
        answer,
        recorded=sorted(recorded_only(candidate.application, candidate.procedure) - {"application_type"}),
        family=catalogue.slug,
        key=unit.key,
        options=list(candidate.configuration.codes),
        source=_("{name}, revision {revision}").format(name=catalogue.name, revision=catalogue.revision),
        designation=candidate.designation,
        url=unit_url(candidate),
        output_speed_rpm=candidate.point.output_speed,
        ratio=unit.ratio,
        motor_kw=unit.motor.power_kw if unit.motor else None,
        efficiency=candidate.efficiency,
        doubts=[_DOUBT(one.title, one.note) for one in candidate.checks.values() if one.status == REVIEW],
        warnings=[*candidate.warnings, *filter(None, [catalogue.notice])],
        check=check.title,
        check_note=check.note,
        check_unit=check.unit,
        demand=check.demand,
        limit=check.limit,
        percent=check_line(check, catalogue.source, METRIC).percent,
    )


def revisions_note(catalogues: Sequence[Catalogue]) -> str:
    revisions = (_("{family} rev. {label}").format(family=c.name, label=c.revision) for c in catalogues if c.listed)
    return _("Sized against {revisions}.").format(revisions=", ".join(revisions))


def labelling_notes(catalogues: Sequence[Catalogue]) -> list[str]:
    names = ", ".join(catalogue.name for catalogue in catalogues if catalogue.listed and catalogue.shipped)
    return [_("Our copy of these catalogues is model-labelled: {names}.").format(names=names)] if names else []
