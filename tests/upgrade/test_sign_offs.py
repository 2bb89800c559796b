"""A sign-off given on release 1.0 holds while its checks do. A reworded note goes into `EARLIER_WORDINGS`."""

import json
from pathlib import Path

import pytest

from catalogue.shipped import shipped_catalogues
from configurator.quotes.models import QuoteLine
from configurator.quotes.units import check_unit

SIGNED = json.loads((Path(__file__).parent / "released" / "sign-offs-1.0.json").read_text())


@pytest.mark.parametrize("stored", SIGNED, ids=lambda stored: stored["key"])
def test_a_released_sign_off_holds(stored):
    line = QuoteLine(**stored)
    unit = check_unit(line, shipped_catalogues())
    assert unit.is_answered_by(line.signed_doubts), unit.reasons


def test_it_does_not_answer_another_doubt():
    line = QuoteLine(**SIGNED[0])
    line.application = line.application | {"ambient_c": 59}
    assert not check_unit(line, shipped_catalogues()).is_answered_by(line.signed_doubts)
