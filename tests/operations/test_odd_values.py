"""Whatever is typed or sent, the answer is a result or a message: never a 500, and never NaN or Infinity."""

import html
import json
import math
import re
from contextlib import suppress
from urllib.parse import urlencode

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from catalogue.numbers import NumberError
from catalogue.shipped import shipped_catalogues
from configurator.inputs import field_types
from configurator.inputs.fields import FIELDS
from configurator.inputs.typed_units import read_quantity
from configurator.machines.calculators import CALCULATORS
from configurator.presentation.state import TARIFF_FIELDS
from configurator.sizing.nameplate import UnreadableDesignation, read_nameplate
from tests.operations.visiting import WORM
from tests.selecting import SERVO_CYCLE

AWKWARD = [
    *("", " ", "nan", "inf", "-inf", "1e999", "1e-999", "1e308", "5e-324", "1e-300", "-0", "0", "-5", "1,450", "1.2.3"),
    *("9" * 400, "٣", "²", "½", "0x10", "1_000", "3 hp", "1e308 hp", "5 °F", "1e-320 lb", "\0", "\n", "\u202e", "%s"),
    *("<script>", "{{ x }}", "'; --", "../..", "1:2:3", "0:0:0", "1e-300:1e-300:1e-300", "a~b~c", "true", "on"),
]
texts = st.sampled_from(AWKWARD) | st.text(max_size=12) | st.floats().map(repr)
json_values = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | texts | st.sampled_from([10**400, "\ud800"]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(texts, inner, max_size=2),
    max_leaves=3,
)
STARTS = {
    "rossi-a04/r-v_100_20": WORM,
    "rossi-a04/mr-v_100_25_100la_4p_2.2kw": {"output_torque_nm": 290, "output_speed_rpm": 56, "output_radial_n": 900},
    "bonfiglioli-ran/ran_28_4": {"drive": "reducer", "output_power_kw": 1, "output_speed_rpm": 350},
    "bonfiglioli-kr/kr_30_2": SERVO_CYCLE,
}
PLATES = ["R V 100 UO2A/20", "MR V 100 UO2A - 100LA 4 230.400 B5/56", "RAN 28 S A 4 B3", "KR 30 2 LP S5 U"]


def extremes(field):
    """Values that a field may well accept, which reach the calculations."""
    if isinstance(field, field_types.Number):
        lowest = field.lowest or 0
        edges = [lowest, field.highest, 5e-324, 1e-300, 1e-12, 1e-9, 1e-6, 1e-3, 1]
        return st.sampled_from(edges) | st.floats(lowest, field.highest)
    if isinstance(field, field_types.Choice):
        return st.sampled_from([value for value, _ in field.choices])
    if field.name == "cycle":
        figure = st.sampled_from([0, 1e-300, 1e-9, 1e-3, 1, -1, 300, 50_000, 1e6])
        return st.lists(st.tuples(figure, figure, figure), min_size=1, max_size=3).map(
            lambda phases: "|".join(":".join(map(str, phase)) for phase in phases)
        )
    return st.booleans() if isinstance(field, field_types.Flag) else texts


def changes(fields, odd, other_keys=()):
    """A few fields at their extremes, and at times one value that is plain wrong."""
    extreme = st.one_of([st.tuples(st.just(field.name), extremes(field)) for field in fields])
    wrong = st.tuples(st.sampled_from([*(field.name for field in fields), *other_keys]), odd)
    return st.builds(lambda a, b: dict(a + b), st.lists(extreme, max_size=5), st.lists(wrong, max_size=1))


PAGE_KEYS = ["units", "typed", "step", "go", "option", "unit", "sort", "add_phase", "remove_phase", "cycle_time_s"]
page_changes = changes([*FIELDS.values(), *TARIFF_FIELDS], texts, [*PAGE_KEYS, "designation", "paper", "family", "key"])
styles = st.sampled_from([{}, {"units": "us"}, {"typed": "metric"}, {"typed": "us"}])


def strict_json(text):
    return json.loads(text, parse_constant=lambda name: pytest.fail(f"{name} is not JSON."))


def check_page(client, path, query, live=False):
    reply = client.get(f"{path}?{urlencode(query)}", follow=True, headers={"HX-Request": "true"} if live else {})
    assert reply.status_code in (200, 404)
    for chart in re.findall(r'data-figure="(.*?)"', reply.text):
        strict_json(html.unescape(chart))
    if not re.search("nan|inf", str(query), re.IGNORECASE):
        assert not re.search(r"\b(nan|inf|NaN|Infinity)\b", reply.text)


@pytest.mark.parametrize("page", ["/", "/results/", "/units/{}/", "/datasheets/{}/", "/compare/", "/check/"])
@settings(max_examples=80)
@given(unit=st.sampled_from(range(len(STARTS))), changed=page_changes, style=styles, live=st.booleans())
def test_the_form_pages(shipped_db, client, page, unit, changed, style, live):
    name, start = list(STARTS.items())[unit]
    own = {"/compare/": {"unit": name.replace("/", "~")}, "/check/": {"designation": PLATES[unit]}}.get(page, {})
    check_page(client, page.format(name), start | style | own | changed, live)


def test_the_starting_points_are_real_units(shipped_db, client):
    for (name, start), plate in zip(STARTS.items(), PLATES, strict=True):
        assert client.get(f"/units/{name}/", start).context["candidate"]
        assert client.get("/check/", start | {"designation": plate}).context["row"]


MACHINE_CHANGES = {slug: changes([ask.field for ask in c.asks], texts, ["go"]) for slug, c in CALCULATORS.items()}


@settings(max_examples=200)
@given(st.sampled_from(list(CALCULATORS)), styles, st.booleans(), st.data())
def test_the_machines(shipped_db, client, slug, style, live, data):
    usual = {ask.field.name: ask.example for ask in CALCULATORS[slug].machine if ask.example}
    check_page(client, f"/machines/{slug}/", usual | style | data.draw(MACHINE_CHANGES[slug]), live)


@settings(max_examples=400)
@example({"output_torque_nm": 290, "output_speed_rpm": 56}, {"input_speed_min_rpm": 1e-6, "frequency_hz": 60})
@example(WORM, {"output_speed_rpm": 0.32, "input_speed_min_rpm": 1e-6})
@given(st.sampled_from(list(STARTS.values())), changes(FIELDS.values(), json_values, ["unknown", "\ud800"]))
def test_the_api(shipped_db, client, start, changed):
    reply = client.post("/api/v1/selections", json.dumps(start | changed), content_type="application/json")
    assert (reply.status_code, "errors" in strict_json(reply.text)) in ((200, False), (422, True))


@given(st.binary(max_size=20) | json_values.map(json.dumps))
def test_any_body(db, client, body):
    reply = client.post("/api/v1/selections", body, content_type="application/json")
    assert (reply.status_code, list(strict_json(reply.text))) == (422, ["errors"])


@settings(max_examples=150)
@given(
    st.sampled_from(["quotes/quote", "quotes/request", "catalogue/revision", "catalogue/change", "auth/user"]),
    st.sampled_from(["q", "o", "p", "state", "status__exact", "id__exact", "owner__id__exact"]),
    texts,
)
def test_staff_lists(admin_client, listing, key, text):
    assert admin_client.get(f"/admin/{listing}/", {key: text}).status_code in (200, 302, 400)


NUMBER_FIELDS = [field for field in FIELDS.values() if isinstance(field, field_types.Number)]
UNITS = ["", "hp", "kW", "lbf·ft", "°F", "K", "rad/s", "in", "kg·cm²", "min", "/min", "m**999", "e5", "1/min"]


@settings(max_examples=500)
@given(
    st.sampled_from(NUMBER_FIELDS),
    texts | st.text("0123456789.,' -+eE−", max_size=12),
    st.sampled_from(UNITS),
    st.sampled_from(["metric", "us"]),
)
def test_the_number_reader(field, digits, unit, system):
    with suppress(NumberError):
        assert math.isfinite(read_quantity(f"{digits} {unit}", field.quantity, system))


@settings(max_examples=500)
@given(st.sampled_from(PLATES), st.integers(0, 40), st.integers(0, 4), texts)
def test_the_designation_reader(plate, position, removed, inserted):
    with suppress(UnreadableDesignation):
        assert read_nameplate(plate[:position] + inserted + plate[position + removed :], shipped_catalogues()).unit.key
