"""A short answer is the head of the full one."""

import random
from dataclasses import replace
from itertools import islice

import pytest

from catalogue.shipped import shipped_catalogues
from configurator.benchmark.applications import applications
from configurator.inputs import read_application
from configurator.presentation.replies import selection_reply
from configurator.sizing.selection import procedures_for, select
from tests.sizing.families import RANGES, plain_job
from tests.sizing.harsher import busy_job


def assert_heads(fields, catalogues, limits):
    application = read_application(fields, catalogues)
    full = selection_reply(select(application, catalogues))
    for limit in limits:
        short = selection_reply(select(application, catalogues, limit))
        assert short == full | {"candidates": full["candidates"][:limit]}, (fields, limit)


def with_range(of):
    return [other for other in shipped_catalogues() if other.slug != of.catalogue.slug] + [of.catalogue]


def test_for_the_benchmarks_applications():
    for fields in islice(applications(11), 60):
        assert_heads(fields, shipped_catalogues(), (1, 4, 10, 1000))


def test_where_equal_units_of_several_families_tie():
    catalogues = [*shipped_catalogues(), *(replace(c, slug=f"{c.slug}-copy") for c in shipped_catalogues())]
    for fields in islice(applications(12), 15):
        assert_heads(fields, catalogues, (1, 3, 10))


@pytest.mark.parametrize("of", RANGES, ids=str)
def test_for_every_family_and_field(of):
    draw = random.Random(str(of))
    for _ in range(10):
        assert_heads(busy_job(plain_job(of, draw), draw).fields, with_range(of), (1, draw.randint(2, 30)))


@pytest.mark.parametrize("of", RANGES, ids=str)
def test_no_unit_that_is_passed_over_could_pass(of):
    draw, catalogues = random.Random(str(of)), with_range(of)
    for _ in range(25):
        fields = busy_job(plain_job(of, draw), draw).fields
        for procedure in procedures_for(read_application(fields, catalogues), catalogues):
            weak = filter(procedure.too_weak, procedure.units())
            assert [unit.key for unit in weak if procedure.offer(unit).verdict == "pass"] == [], fields


@pytest.mark.parametrize("of", RANGES, ids=str)
def test_the_replys_formula_is_the_pages(of):
    draw = random.Random(str(of))
    checks = [check for _ in range(30) for check in busy_job(plain_job(of, draw), draw).assess().made_checks]
    assert [check.plain_formula for check in checks] == [check.formula for check in checks]
