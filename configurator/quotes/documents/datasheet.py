"""A unit's report as a sheet: alone it is the datasheet, and in a quote the technical annex."""

from dataclasses import asdict

from django.utils import timezone

from configurator.presentation.report import unit_report
from configurator.quotes.documents.parts import Data, chart_part, checks_part, document, long_date, notice, part, sheet
from configurator.sizing.checks import FAIL, NOT_APPLICABLE, REVIEW
from configurator.sizing.results import Candidate

DRAFT_CATALOGUE = "DRAFT CATALOGUE"
LEADS = {REVIEW: "An engineer must review this unit.", FAIL: "This unit does not hold."}
NO_DIMENSIONS = "Not in our copy of the catalogue: ask for the maker's drawing."
CREDIT = (
    "Ratings are their maker's, who has not checked our copy of them. A printed limit is the maker's figure; a derived "
    "one follows from printed figures by a rule of ours, on the safe side. Formulas are in metric units."
)


def datasheet(candidate: Candidate, system: str, letterhead: Data, paper: str) -> Data:
    eyebrow = f"Datasheet · {long_date(timezone.localdate())}"
    return document(
        f"Datasheet {candidate.designation}",
        letterhead,
        paper,
        sheets=[unit_sheet(asdict(unit_report(candidate, system)), eyebrow)],
        watermark=DRAFT_CATALOGUE if any(catalogue.draft for catalogue in candidate.procedure.others) else "",
    )


def unit_sheet(report: Data, eyebrow: str, sign_off: Data | None = None) -> Data:
    charts = [[drawn] for chart in report["charts"] if (drawn := chart_part(chart))]
    skipped = [check["title"].lower() for check in report["checks"] if check["status"] == NOT_APPLICABLE]
    given = [
        part("lines", "Application", report["application"]),
        part("lines", "Recorded for the order", report["recorded"]),
        part("list", "Assumed", report["assumptions"]),
    ]
    built = [
        part("list", "Configuration", report["options"]),
        part("lines", "Oil and mass", report["specification"]),
        part("lines", "Main dimensions", report["dimensions"]) or part("list", "Main dimensions", [NO_DIMENSIONS]),
    ]
    return sheet(
        eyebrow,
        report["designation"],
        [
            [[checks_part("Checks", report["checks"], report["revision"])]],
            *(charts[start : start + 2] for start in range(0, len(charts), 2)),
            [given, built],
            [[part("steps", "Worked calculation", report["working"])]],
        ],
        subtitle=f"{report['family']} {report['kind'].lower()} unit, revision {report['revision']}",
        verdict=report["verdict"],
        facts=report["facts"],
        notices=_notices(report, sign_off),
        closing=(f"Checks that do not apply: {', '.join(skipped)}. " if skipped else "") + CREDIT,
    )


def _notices(report: Data, sign_off: Data | None) -> list[Data]:
    notices, verdict = [], report["verdict"]
    deciding = f"See: {', '.join(c['title'].lower() for c in report['checks'] if c['status'] == verdict)}."
    if sign_off:
        signed = f"Signed off by {sign_off['by']} on {long_date(sign_off['on'])}: {sign_off['text']}"
        notices.append(notice(REVIEW, "The catalogue alone does not clear this unit.", f"{deciding}\n{signed}"))
    elif verdict in LEADS:
        notices.append(notice(verdict, LEADS[verdict], deciding))
    notices += [notice(REVIEW, "", warning) for warning in report["warnings"]]
    return notices + ([notice("plain", "", report["notice"])] if report["notice"] else [])
