"""MADE UP: ratings and service factor curves for the A 120, whose real ones are missing. None is Bonfiglioli's.

Each table is a header and rows in the import format. They go on top of the shipped revision.
"""

from dataclasses import replace
from functools import cache

from catalogue.sheets.writer import Table, write_csv
from catalogue.shipped import ShippedFamily, shipped_catalogue

SLUG = "bonfiglioli-a120"
SOURCE_HEADER = ["chapter", "basis", "note"]
SOURCE = ["made up", "printed", "Made up for tests."]

RATINGS_HEADER = [
    *("series", "size", "ratio", "input_speed_rpm", "rated_torque_nm", "input_power_kw"),
    *("input_radial_n", "output_radial_n", *SOURCE_HEADER),
]
RATINGS = [
    [*row, *SOURCE]
    for row in (
        ("A 2", "120", 10, 900, 22000, 218.2, 11000, 88000),
        ("A 2", "120", 10, 1400, 20000, 308.6, 10000, 80000),
        ("A 2", "120", 10, 2800, 16000, 493.8, 8000, 64000),
        ("A 2", "120", 20, 900, 26400, 130.9, 11000, 110000),
        ("A 2", "120", 20, 1400, 24000, 185.2, 10000, 100000),
        ("A 2", "120", 20, 2800, 19200, 296.3, 8000, 80000),
        ("A 3", "120", 40, 900, 33000, 83.6, 6600, 132000),
        ("A 3", "120", 40, 1400, 30000, 118.2, 6000, 120000),
        ("A 3", "120", 40, 2800, 24000, 189.2, 4800, 96000),
        ("A 3", "120", 80, 900, 35200, 44.6, 6600, 154000),
        ("A 3", "120", 80, 1400, 32000, 63.1, 6000, 140000),
        ("A 3", "120", 80, 2800, 25600, 100.9, 4800, 112000),
    )
]

GEARMOTORS_HEADER = [
    *("series", "size", "ratio", "frame", "poles", "power_kw", "output_speed_rpm", "torque_nm", "service_factor"),
    *("output_radial_n", *SOURCE_HEADER),
]
GEARMOTORS = [
    [*row, *SOURCE]
    for row in (
        ("MA 2", "120", 10, "280M", 4, 90, 140, 5830, 3.43, 80000),
        ("MA 2", "120", 20, "250M", 4, 55, 70, 7120, 3.37, 100000),
        ("MA 2", "120", 20, "280M", 4, 90, 70, 11660, 2.05, 100000),
        ("MA 3", "120", 40, "250M", 4, 55, 35, 13950, 2.15, 120000),
        ("MA 3", "120", 40, "280M", 4, 90, 35, 22830, 1.31, 120000),
        ("MA 3", "120", 80, "250M", 4, 55, 17.5, 27910, 1.14, 140000),
    )
]

MOTORS_HEADER = ["frame", "poles", "power_kw", "speed_rpm", "inertia_kgm2", *SOURCE_HEADER]
MOTORS = [["250M", 4, 55, 1400, 0.5, *SOURCE], ["280M", 4, 90, 1400, 1, *SOURCE]]

SHAFT_LOADS_HEADER = ["size", "shaft", "speed_rpm", "radial_n", "thrust_n", *SOURCE_HEADER]
SHAFT_LOADS = [["120", "output", 70, 100000, 20000, *SOURCE], ["120", "output", 140, 80000, 16000, *SOURCE]]

CURVES_HEADER = ["table", "key", "x", "y", "value", *SOURCE_HEADER]
CURVES = [
    ["service_factor_curve", load_class, starts, hours, value, *SOURCE]
    for load_class, hours, values in (
        ("uniform", 8, (0.9, 1.1, 1.2)),
        ("uniform", 24, (1.3, 1.5, 1.6)),
        ("moderate", 8, (1.2, 1.4, 1.5)),
        ("moderate", 24, (1.6, 1.8, 1.9)),
        ("heavy", 8, (1.5, 1.7, 1.8)),
        ("heavy", 24, (1.9, 2.1, 2.2)),
    )
    for starts, value in zip((10, 110, 300), values, strict=True)
]

TABLES = {
    "ratings": (RATINGS_HEADER, RATINGS),
    "gearmotors": (GEARMOTORS_HEADER, GEARMOTORS),
    "motors": (MOTORS_HEADER, MOTORS),
    "shaft_loads": (SHAFT_LOADS_HEADER, SHAFT_LOADS),
    "factors": (CURVES_HEADER, CURVES),
}


def made_up_tables():
    """For `write_xlsx`: one worksheet a table."""
    return [Table(name, header, rows) for name, (header, rows) in TABLES.items()]


@cache
def made_up_catalogue():
    """The shipped A 120 with the made-up rows added, read by the importer without a database."""
    shipped = shipped_catalogue(SLUG)
    names = ("slug", "name", "maker", "kind", "source", "procedure", "notice")
    listing = {name: getattr(shipped, name) for name in names} | {"revision": "made up", "force_unit": "N"}
    files = [(f"{table.title}.csv", write_csv(table)) for table in made_up_tables()]
    added = ShippedFamily(99, listing, files)
    assert not added.plan.problems
    rows = {name: getattr(shipped, name) + getattr(added.catalogue, name) for name in TABLES}
    return replace(shipped, revision="made up", **rows)
