"""Rules for the tables of the general procedure. A name that matches nothing would silently drop a limit."""

from itertools import pairwise
from math import inf

from catalogue.audit.findings import Finding, Findings, error, name_of, warning, within
from catalogue.audit.measures import Scale
from catalogue.general.options import all_options
from catalogue.general.order_codes import Coded, template_row, write_code
from catalogue.general.pairing import frame_height
from catalogue.general.steps import TABLE, UNANSWERED, step_states
from catalogue.general.templates import TemplateError, parse
from catalogue.messages import Message, joined
from catalogue.procedures import GENERAL, LOAD_CLASSES, MOUNTINGS, PROCEDURES
from catalogue.snapshot import Catalogue, Row, ServiceLookup, grouped

_LOOKUP_KEY = ("lookup", "load_class", "prime_mover", "hours", "starts", "ambient_c", "duty_pct")
_RISING = ("load_class", "hours", "starts", "duty_pct")


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    if catalogue.procedure == GENERAL:
        for rule in (_steps, _factor_keys, _lookups, _scopes, _referrals, _fits, order_code_findings):
            yield from rule(catalogue)


def _steps(catalogue: Catalogue) -> Findings:
    declared = {row.step: row for row in catalogue.steps if row.no_such_check}
    for found in step_states(catalogue):
        step = found.step
        if found.state == TABLE and step.key in declared:
            message = Message("The maker is said to have none, yet the step has a table. The table is used.")
            yield warning("step", declared[step.key], message)
        elif found.state == UNANSWERED and step.needed and catalogue.top_torque:
            message = Message("The step “{step}” is unanswered. {cost}", step=step.title, cost=step.cost)
            yield Finding("warning", "step", "steps", None, step.key, message)


def _factor_keys(catalogue: Catalogue) -> Findings:
    specs = PROCEDURES[GENERAL].factors
    for (table, key), rows in grouped(catalogue.factors, lambda row: (row.table, row.key)).items():
        if not (key and (spec := specs.get(table))):
            continue
        allowed = spec.allowed_keys or spec.keys
        if spec.by_size:
            # An efficiency that no unit takes costs nothing. A limit that none takes is lost.
            if table != "efficiency":
                yield from _unrated(catalogue, rows[0], (key,))
        elif allowed and key not in allowed and table != "element_factor":
            message = Message("The key “{key}” is not read. The keys are: {keys}.", key=key, keys=", ".join(allowed))
            yield error("factor_key", rows[0], message)
        elif not allowed and table != "element_factor":
            yield error("factor_key", rows[0], Message("This table has no keys; leave the key empty."))


def _lookups(catalogue: Catalogue) -> Findings:
    rows = catalogue.service_lookups
    for row in rows:
        yield from within("factor_bounds", row, Message("The value"), row.value, 0.3, 5)
        yield from within("factor_axis", row, Message("Hours a day"), row.hours, 0, 24)
        yield from within("factor_axis", row, Message("The time under load"), row.duty_pct, 0, 100)
        yield from within("factor_axis", row, Message("The ambient temperature"), row.ambient_c, -60, 80)
    for axis in _RISING:
        others = [name for name in _LOOKUP_KEY if name != axis]
        placed = [(row, _place(row, axis), tuple(getattr(row, name) for name in others)) for row in rows]
        for line in grouped(placed, lambda cell: cell[2]).values():
            for (first, *_), (second, *_) in pairwise(sorted(line, key=lambda cell: cell[1])):
                if second.value < first.value:
                    message = Message(
                        "The value may not fall along {axis}; it follows {value:g} at {row}.",
                        axis=axis,
                        value=first.value,
                        row=name_of(first),
                    )
                    yield error("factor_direction", second, message)


def _place(row: ServiceLookup, axis: str) -> float:
    if axis == "load_class":
        return LOAD_CLASSES.index(row.load_class) if row.load_class else -1
    return inf if getattr(row, axis) is None else getattr(row, axis)


def _unrated(catalogue: Catalogue, row: Row, sizes: tuple[str, ...]) -> Findings:
    known = catalogue.top_torque.keys() | {size.size for size in catalogue.sizes}
    if known and (unknown := [size for size in sizes if size not in known]):
        message = Message(
            "No rating has these sizes, so the row holds for none of them: {sizes}. Write them as the ratings do.",
            sizes=", ".join(unknown),
        )
        yield warning("unknown_size", row, message)


def _scopes(catalogue: Catalogue) -> Findings:
    series = {rating.series for rating in catalogue.ratings} | {row.series for row in catalogue.gearmotors}
    for row in (*catalogue.referrals, *catalogue.motor_fits, *catalogue.order_codes):
        yield from _unrated(catalogue, row, row.sizes)
        if series and row.series and series.isdisjoint(row.series):
            message = Message("No unit has this series. The series are: {series}.", series=", ".join(sorted(series)))
            yield error("unknown_series", row, message)


def _referrals(catalogue: Catalogue) -> Findings:
    options = all_options(catalogue)
    codes = {option.code for option in (*options, *catalogue.withheld.get("options", ()))}
    positions = {*MOUNTINGS, *(option.code.upper() for option in options if option.group == "mounting")}
    for row in catalogue.referrals:
        if unknown := [code for code in row.mountings if code.upper() not in positions]:
            message = Message("No mounting position has the code {codes}.", codes=joined(", ", *unknown))
            yield error("unknown_option", row, message)
        if unknown := [code for code in row.options if code not in codes]:
            yield error("unknown_option", row, Message("No option has the code {codes}.", codes=joined(", ", *unknown)))
        for speed in (row.above_input_rpm, row.below_input_rpm):
            yield from within("speed", row, Message("The speed"), speed, 10, 12_000)
        for ambient in (row.above_ambient_c, row.below_ambient_c):
            yield from within("referral", row, Message("The ambient temperature"), ambient, -60, 80)


def _fits(catalogue: Catalogue) -> Findings:
    heights = {frame_height(motor.frame).lstrip("0") for motor in catalogue.motors}
    for row in catalogue.motor_fits:
        if heights and heights.isdisjoint(frame_height(frame).lstrip("0") for frame in row.frames):
            yield warning("motor_fit", row, Message("No motor of the list has any of these frames."))


def order_code_findings(catalogue: Catalogue) -> Findings:
    for row in catalogue.order_codes:
        try:
            parse(row.template)
        except TemplateError as fault:
            yield error("order_code", row, str(fault))
            return
    written: dict[str, tuple[str, str, float]] = {}
    for reducer, (rating, *_) in catalogue.reducers.items():
        if used := template_row(catalogue, *reducer, has_motor=False):
            code = write_code(used.template, Coded(*reducer[:2], rating.nominal_ratio or rating.ratio), (), "")
            if written.setdefault(code, reducer) != reducer:
                yield error("order_code", used, Message("Two units would have the order code “{code}”.", code=code))
                return
