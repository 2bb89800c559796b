"""Expected classes are those of the K Series catalogue's table 3."""

import random

import pytest

from catalogue.shipped import shipped_catalogues
from catalogue.snapshot import Machine
from configurator.inputs import as_json, read_application
from configurator.inputs.machine_names import read_machine
from configurator.inputs.reading import listed_machine, machine_label
from tests.selecting import edited

JOB = {"output_torque_nm": 300, "output_speed_rpm": 70}
ORDER = ["uniform", "moderate", "heavy", "consult"]
LISTED = [machine for catalogue in shipped_catalogues() for machine in catalogue.machines]


def read(name, catalogues=None, **changes):
    return read_application(JOB | changes | {"application_type": name}, catalogues or shipped_catalogues())


def proved_for(name):
    """The class that a unit must hold to pass."""
    application = read(name)
    return "heavy" if application.machine_unknown else application.machine_class


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ("Hammer mill", "Hammer mills"),
        ("HAMMERMILLS", "Hammer mills"),
        ("ham\u00admer mill", "Hammer mills"),
        ("ball mill no. 2", "Mills: Rotary or ball mill"),
        ("Mill, ball", "Mills: Rotary or ball mill"),
        ("rock crusher", "Crushers: Stone"),
        ("auger", "Conveyors, heavy duty: Screw"),
        ("belt-conveyor for gravel", "Conveyors, heavy duty: Belt"),
        ("CNV-101 conveyer belt for potatoes, hall 3", "Conveyors, heavy duty: Belt"),
        ("light duty belt conveyor", "Conveyors, light duty, uniform load: Belt"),
        ("small chain conveyor", "Conveyors, heavy duty: Chain"),
        ("belt conveyor for logs", "Lumber industry: Log conveyor"),
        ("cement mixer", "Mixers: Concrete"),
        ("gear pump", "Pumps: Rotary, gear type"),
        ("triplex piston pump", "Pumps: Reciprocating, single-acting, 3 or more cylinders"),
        ("goods lift", "Elevators: Freight"),
        ("rotary kiln", "Mills: Other kilns"),
        ("rotary kiln, oil industry", "Oil industry: Rotary kiln"),
        ("paper mill agitator", "Paper industry: Agitator (mixer)"),
        ("bottling line", "Brewing and distilling: Bottling machinery"),
        ("generator", "Generators, not welding"),
    ],
)
def test_a_name_is_taken_for_its_entry(name, label):
    application = read(name)
    assert (application.machine.matches[0].label, application.machine_unknown) == (label, False)


@pytest.mark.parametrize(
    ("name", "load_class"),
    [
        ("conveyor", "heavy"),
        ("pump", "moderate"),
        ("gear motor for pump", "moderate"),
        ("fan", "moderate"),
        ("blender", "moderate"),
        ("press", "heavy"),
    ],
)
def test_a_kind_alone_takes_its_harshest_class_and_is_not_referred(name, load_class):
    assert proved_for(name) == load_class


@pytest.mark.parametrize(
    "name",
    [
        "overhead crane",
        "passenger elevator",
        "fan of cooling tower",
        "live roller conveyor",
        "piston pump",
        "windlass",
        "hoist for people",
        "man riding winch",
        "wheelchair lift",
        "anchor winch",
        "ram pump",
    ],
)
def test_a_referred_machine_counts_when_it_is_named(name):
    assert proved_for(name) == "consult"


@pytest.mark.parametrize(
    "name",
    [
        "crusher feed conveyor",
        "shredder fan",
        "pump jack",
        "Banbury mixer",
        "tub grinder",
        "grinder",
        "welding generator",
        "rock tumbler",
        "tumbler",
        "dust collector",
        "centrifugal pump for gravel",
        "belt conveyor for crushr",
        "belt conveyor with trommel",
        "non-uniform belt conveyor",
        "small conveyor",
        "disc feeder for lumps",
        "conveyor for paper bales",
        "belt driven feeder",
        "main drive",
        "pure liquids",
        "破碎 fan",
        "Unit 7",
        "???",
    ],
)
def test_a_mild_word_does_not_excuse_a_harsh_or_strange_one(name):
    assert proved_for(name) == "heavy"


def test_an_unknown_machine_is_moderate_and_in_doubt_until_its_class_is_stated():
    assert (read("Unit 7").load_class, read("Unit 7").machine_unknown) == ("moderate", True)
    stated = read("Unit 7", load_class="uniform")
    assert (stated.load_class, stated.machine_unknown) == ("uniform", False)
    assert not read("").machine_unknown


def test_a_milder_stated_class_does_not_lower_the_machines():
    application = read("ball mill", load_class="uniform")
    assert application.load_class == "heavy"
    assert as_json(application)["load_class"] == "uniform"
    assert read_application(as_json(application), shipped_catalogues()) == application


def test_a_slip_is_suggested_and_never_read():
    application = read("Stone crusser")
    assert (application.machine.suggestion, application.machine.matches) == ("stone crusher", ())
    assert read("passanger lift").machine.suggestion == "passenger lift"


def test_a_label_means_just_its_entry():
    for machine in LISTED:
        label = machine_label(machine)
        assert listed_machine(shipped_catalogues(), label.upper()) == machine
        assert [match.label for match in read_machine(shipped_catalogues(), label).matches] == [label]


def test_no_entry_is_milder_for_being_typed_another_way():
    for machine in LISTED:
        name = f"{machine.name.upper()} no. 2 ({machine.industry})"
        assert ORDER.index(proved_for(name)) >= ORDER.index(machine.load_class), name


def test_adding_a_harsh_machine_to_any_name_is_never_mild():
    chance = random.Random(1)
    for machine in chance.sample(LISTED, 80):
        words = [*machine_label(machine).split(), chance.choice(["shredder", "stone crusher", "hammer mill"])]
        chance.shuffle(words)
        assert proved_for(" ".join(words)) in ("heavy", "consult"), words


def test_staffs_own_machines_are_matched_in_any_family():
    own = Machine(industry="Recycling", name="Tyre flakers", load_class="heavy", chapter="1", basis="printed")
    catalogues = edited("rossi-a04", machines=lambda rows: [own])
    assert read("flaker for tyres", catalogues).machine.matches[0].label == "Recycling: Tyre flakers"


@pytest.mark.parametrize(
    ("name", "lifts", "travels"),
    [
        ("Davits", True, False),
        ("chain block", True, False),
        ("stairlift", True, False),
        ("screw jacks", True, False),
        ("forklift mast", True, False),
        ("forklift charger", False, False),
        ("pump jack", False, False),
        ("Trolleys", False, True),
        ("transfer car", False, True),
    ],
)
def test_lifting_and_travel_are_known_by_their_synonyms(name, lifts, travels):
    assert (read(name).lifts_load, read(name).travels) == (lifts, travels)
