"""A unit's report as a sheet: alone it is the datasheet, and in a quote the technical annex."""

from dataclasses import asdict

from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from configurator.presentation.report import unit_report
from configurator.quotes.documents.parts import Data, chart_part, checks_part, document, long_date, notice, part, sheet
from configurator.sizing.checks import FAIL, NOT_APPLICABLE, REVIEW
from configurator.sizing.results import Candidate

DRAFT_CATALOGUE = gettext_noop("DRAFT CATALOGUE")
LEADS = {REVIEW: gettext_noop("An engineer must review this unit."), FAIL: gettext_noop("This unit does not hold.")}
NO_DIMENSIONS = gettext_noop("Not in our copy of the catalogue: ask for the maker's drawing.")
MODEL_LABELLED = gettext_noop("Our copy of this catalogue is model-labelled.")
CREDIT = gettext_noop(
    "Ratings are their maker's, who has not checked our copy of them. A printed limit is the "
    "maker's figure; a derived one follows from printed figures by a rule of ours, on the safe "
    "side. Formulas are in metric units."
)


def datasheet(candidate: Candidate, system: str, letterhead: Data, paper: str) -> Data:
    eyebrow = _("Datasheet · {date}").format(date=long_date(timezone.localdate()))
    return document(
        _("Datasheet {designation}").format(designation=candidate.designation),
        letterhead,
        paper,
        sheets=[unit_sheet(asdict(unit_report(candidate, system)), eyebrow)],
        watermark=_(DRAFT_CATALOGUE) if any(catalogue.draft for catalogue in candidate.procedure.others) else "",
    )


def unit_sheet(report: Data, eyebrow: str, sign_off: Data | None = None) -> Data:
    charts = [[drawn] for chart in report["charts"] if (drawn := chart_part(chart))]
    skipped = [check["title"].lower() for check in report["checks"] if check["status"] == NOT_APPLICABLE]
    given = [
        part("lines", _("Application"), report["application"]),
        part("lines", _("Recorded for the order"), report["recorded"]),
        part("list", _("Assumed"), report["assumptions"]),
    ]
    built = [
        part("list", _("Configuration"), report["options"]),
        part("lines", _("Oil and mass"), report["specification"]),
        part("lines", _("Main dimensions"), report["dimensions"])
        or part("list", _("Main dimensions"), [_(NO_DIMENSIONS)]),
    ]
    return sheet(
        eyebrow,
        report["designation"],
        [
            [[checks_part(_("Checks"), report["checks"], report["revision"])]],
            *(charts[start : start + 2] for start in range(0, len(charts), 2)),
            [given, built],
            [[part("steps", _("Worked calculation"), report["working"])]],
        ],
        subtitle=_("{family} {kind} unit, revision {revision}").format(
            family=report["family"], kind=report["kind"].lower(), revision=report["revision"]
        ),
        verdict=report["verdict"],
        facts=report["facts"],
        notices=_notices(report, sign_off),
        closing=(_("Checks that do not apply: {checks}.").format(checks=", ".join(skipped)) + " " if skipped else "")
        + _(CREDIT)
        + (f" {_(MODEL_LABELLED)}" if report.get("model_labelled") else ""),
    )


def _notices(report: Data, sign_off: Data | None) -> list[Data]:
    notices, verdict = [], report["verdict"]
    deciding = _("See: {listed}.").format(
        listed=", ".join(c["title"].lower() for c in report["checks"] if c["status"] == verdict)
    )
    if sign_off:
        signed = _("Signed off by {by} on {date}: {text}").format(
            by=sign_off["by"], date=long_date(sign_off["on"]), text=sign_off["text"]
        )
        notices.append(notice(REVIEW, _("The catalogue alone does not clear this unit."), f"{deciding}\n{signed}"))
    elif verdict in LEADS:
        notices.append(notice(verdict, _(LEADS[verdict]), deciding))
    notices += [notice(REVIEW, "", warning) for warning in report["warnings"]]
    return notices + ([notice("plain", "", report["notice"])] if report["notice"] else [])
