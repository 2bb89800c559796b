"""The cases in which the maker wants to be asked, or advises against a unit."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from catalogue.messages import Message, Wording, joined
from catalogue.snapshot import Catalogue, ReferralRule
from configurator.sizing.checks import FAIL, REVIEW, Check, review
from configurator.sizing.configuration import ON_ITS_FEET
from configurator.sizing.memo import per_catalogue
from configurator.sizing.procedures.general.method import Method
from configurator.sizing.results import Candidate
from configurator.sizing.units import Unit

_UNKNOWN = Message("Our copy of the catalogue does not say whether the maker must confirm this use: ask the maker.")
_NEEDS_MOTOR_INERTIA = Message("Give the motor's inertia: above some inertia ratio the maker must be asked.")
_REFERRED = Wording("The maker asks to be consulted on this unit: {conditions}.")
_NOT_ADVISED = Wording("The maker advises against this unit: {conditions}.")
_ALWAYS = Message("in any use")
_POSITION, _OPTION = Wording("mounting position {codes}"), Wording("option {codes}")
_BOUNDS = {
    "above_input_rpm": Wording("input above {speed:g} rpm"),
    "below_input_rpm": Wording("input below {speed:g} rpm"),
    "above_ambient_c": Wording("ambient above {ambient:°C}"),
    "below_ambient_c": Wording("ambient below {ambient:°C}"),
    "above_inertia_ratio": Wording("inertia ratio above {ratio:g}"),
}


def referral_checks(
    candidate: Candidate, method: Method, positions: Sequence[str], inertia: float | None
) -> Iterator[Check]:
    application = candidate.application
    if method.unanswered("referrals") and (application.lifts_load or ON_ITS_FEET not in positions):
        yield review("referral", _UNKNOWN)
    for rule, certain in _rules(candidate.catalogue, candidate.unit):
        if not _holds(rule, candidate, positions):
            continue
        if rule.above_inertia_ratio is not None:
            if inertia is None and application.load_inertia_kgm2:
                yield review("referral", _NEEDS_MOTOR_INERTIA, rule.chapter)
            if (inertia or 0) <= rule.above_inertia_ratio:
                continue
        fails = rule.outcome == "not_advised" and certain
        note = joined(" ", (_NOT_ADVISED if fails else _REFERRED)(_conditions(rule)), rule.reason)
        yield Check("referral", FAIL if fails else REVIEW, chapter=rule.chapter, note=note)


@per_catalogue
def _rules(catalogue: Catalogue, unit: Unit) -> list[tuple[ReferralRule, bool]]:
    """Each rule for this unit, and whether it is certain enough to fail it. A withheld one still refers it.

    So does one that names no size of the family: it must mean some of them, under another name.
    """
    sizes = {row.size for table in ("ratings", "gearmotors") for row in catalogue.withheld.get(table, ())}
    sizes |= catalogue.top_torque.keys() | {row.size for row in catalogue.sizes}
    found = [(rule, True) for rule in catalogue.referrals]
    found += [(rule, False) for rule in catalogue.withheld.get("referrals", ())]
    found += [(replace(rule, sizes=()), False) for rule, _ in found if rule.sizes and sizes.isdisjoint(rule.sizes)]
    return [(rule, certain) for rule, certain in found if rule.covers(unit.series, unit.size, unit.ratio)]


def _holds(rule: ReferralRule, candidate: Candidate, positions: Sequence[str]) -> bool:
    speed, ambient = candidate.point.input_speed, candidate.application.ambient_c
    return (
        (not rule.mountings or any(code.upper() in map(str.upper, positions) for code in rule.mountings))
        and (not rule.options or any(code in candidate.configuration.codes for code in rule.options))
        and (rule.above_input_rpm is None or speed > rule.above_input_rpm)
        and (rule.below_input_rpm is None or speed < rule.below_input_rpm)
        and (rule.above_ambient_c is None or ambient > rule.above_ambient_c)
        and (rule.below_ambient_c is None or ambient < rule.below_ambient_c)
    )


def _conditions(rule: ReferralRule) -> str:
    named = [
        wording(", ".join(codes)) for wording, codes in ((_POSITION, rule.mountings), (_OPTION, rule.options)) if codes
    ]
    named += [wording(bound) for name, wording in _BOUNDS.items() if (bound := getattr(rule, name)) is not None]
    return joined("; ", *named) if named else _ALWAYS
