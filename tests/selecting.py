"""Selections on the shipped catalogues, with no database."""

from dataclasses import replace

import pytest

from catalogue.shipped import shipped_catalogues
from configurator.inputs import read_application
from configurator.sizing.selection import assess, select

EASY = {"load_class": "uniform", "hours_per_day": 8, "starts_per_hour": 4}
"""A duty whose service factor is 1 for Rossi and RAN."""
SERVO_CYCLE = {"drive": "servo", "cycle": "0.2:300:40|1:600:20|0.2:300:30", "pause_s": 1.1, "ambient_c": 30}


def selection(catalogues=None, **fields):
    catalogues = catalogues or shipped_catalogues()
    return select(read_application(fields, catalogues), catalogues)


def checked(family, key, options=(), catalogues=None, **fields):
    catalogues = catalogues or shipped_catalogues()
    return assess(read_application(fields, catalogues), catalogues, family, key, options)


def worm(key="r-v_100_20", **fields):
    """R V 100/20 carrying 300 N·m at 70 rpm, unless the fields say otherwise."""
    usual = {"drive": "reducer", "output_torque_nm": 300, "output_speed_rpm": 70, **EASY}
    return checked("rossi-a04", key, **usual | fields)


def worm_gearmotor(key="mr-v_100_25_100la_4p_2.2kw", **fields):
    """MR V 100 with 2.2 kW, printed as 311 N·m at 56 rpm with fs 2.65, carrying 290 N·m."""
    return checked("rossi-a04", key, **{"output_torque_nm": 290, "output_speed_rpm": 56, **EASY} | fields)


def edited(slug, **tables):
    """The shipped catalogues with some of one family's tables changed by a function of their rows."""
    return [
        replace(c, **{name: tuple(change(getattr(c, name))) for name, change in tables.items()})
        if c.slug == slug
        else c
        for c in shipped_catalogues()
    ]


def outcome(candidate, name):
    check = candidate.checks[name]
    return check.status, check.demand, check.limit


def near(value):
    return pytest.approx(value, rel=1e-3)
