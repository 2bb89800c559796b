"""Rules for names that one table takes from another, and for keys that the database cannot keep unique."""

from collections.abc import Hashable, Iterable, Iterator

from catalogue.audit.findings import Findings, error, warning, within
from catalogue.audit.measures import Scale
from catalogue.messages import Message, Wording
from catalogue.snapshot import Catalogue, Row, ScopedRow

_NO_LOADS = Wording("No shaft load is given for {variant} bearings.")


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    if sizes := {row.size for row in catalogue.sizes}:
        for row, size in _sizes_named(catalogue):
            if size not in sizes:
                yield error("unknown_size", row, Message("The sizes table has no size {size}.", size=size))
    for row in _scoped(catalogue):
        if row.min_ratio and row.max_ratio and row.min_ratio > row.max_ratio:
            yield error("ratio", row, Message("The lowest ratio is above the highest, so the row holds for no unit."))
    yield from _options(catalogue)
    yield from _combinations(catalogue)
    # An empty cell in a key is NULL, which a unique constraint lets through.
    yield from _repeats((f, (f.table, f.key, f.x, f.x_excluded, f.y)) for f in catalogue.factors)
    yield from _repeats((t, (t.size, t.ratio, t.speed_rpm)) for t in catalogue.thermal)
    yield from _repeats((s, (s.series, s.size, s.shaft, s.bearings, s.speed_rpm)) for s in catalogue.shaft_loads)


def _scoped(catalogue: Catalogue) -> tuple[ScopedRow, ...]:
    c = catalogue
    return (*c.shafts, *c.options, *c.oil, *c.lubricants, *c.dimensions, *c.masses)


def _sizes_named(catalogue: Catalogue) -> Iterator[tuple[Row, str]]:
    c = catalogue
    for table in (
        c.ratings,
        c.gearmotors,
        c.thermal,
        c.shaft_loads,
        c.angle_loads,
        c.final_stages,
        c.adapters,
        c.inertias,
    ):
        yield from ((row, row.size) for row in table)
    yield from ((row, size) for row in _scoped(c) for size in row.sizes)
    yield from ((row, size) for row in c.combinations for size in (row.final_size, row.initial_size))


def _options(catalogue: Catalogue) -> Findings:
    codes = {option.code for option in catalogue.options}
    variants = {row.bearings for table in (catalogue.shaft_loads, catalogue.angle_loads) for row in table}
    for option in catalogue.options:
        for code in option.excludes:
            if code not in codes:
                yield error(
                    "unknown_option", option, Message("It excludes {code}, which is no option's code.", code=code)
                )
        if option.bearings and option.bearings not in variants:
            yield error("unknown_bearings", option, _NO_LOADS(option.bearings))
        yield from within("option_factor", option, Message("The output load factor"), option.output_load_factor, 0.2, 2)
        yield from within("option_factor", option, Message("The input load factor"), option.input_load_factor, 0.2, 2)
        yield from within("option_factor", option, Message("The thermal factor"), option.thermal_factor, 0.3, 3)


def _combinations(catalogue: Catalogue) -> Findings:
    stages = {(stage.size, stage.ratio) for stage in catalogue.final_stages}
    for row in catalogue.combinations:
        if (row.final_size, row.final_ratio) not in stages:
            yield warning("final_stage", row, Message("Its final stage has no rating, so it is never offered."))


def _repeats(keyed: Iterable[tuple[Row, Hashable]]) -> Findings:
    seen: set[Hashable] = set()
    for row, key in keyed:
        if key in seen:
            yield error("duplicate", row, Message("Another row has the same key."))
        seen.add(key)
