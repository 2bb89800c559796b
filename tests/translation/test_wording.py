"""Messages reach every page, document and drive list in the visitor's language and units."""

import json
from io import BytesIO
from urllib.parse import urlencode

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import load_workbook

from catalogue.messages import Message, Wording
from catalogue.shipped import shipped_catalogues
from configurator.drive_lists.stored import from_stored, to_stored
from configurator.inputs.quantities import US
from configurator.presentation import wording
from configurator.presentation.wording import worded
from tests.machines.calculating import example
from tests.presentation.prose import METRIC_FIGURE, input_texts, parts_of, sizing_texts
from tests.translation.pseudo import latin_phrases, texts_of

HOT_CONVEYOR = urlencode(
    {"drive": "reducer", "output_power_kw": 2.2, "output_speed_rpm": 70, "ambient_c": 55, "load_inertia_kgm2": 5}
    | {"output_element": "timing_belt", "output_pitch_mm": 200, "motor_inertia_kgm2": 0.005, "motor_power_kw": 3}
)
UNIT = "rossi-a04/r-v_100_20"
PAGES = (
    *(f"/{page}/?{HOT_CONVEYOR}" for page in ("results", f"units/{UNIT}", f"datasheets/{UNIT}", "application-sheet")),
    "/results/?output_torque_nm=300&output_speed_rpm=70&drive=reducer",
    f"/machines/belt-conveyor/?{urlencode(example('belt-conveyor'))}",
)


def drive_list(client):
    rows = b"drive,output_torque_nm,output_speed_rpm,ambient_c\nreducer,50,70,55\nreducer,300,70,\nreducer,300,0,\n"
    return client.post("/drive-lists/", {"file": SimpleUploadedFile("1.csv", rows)})["Location"]


def cells_of(reply):
    return [cell for row in load_workbook(BytesIO(reply.getvalue())).worksheets[0].values for cell in row]


@pytest.mark.usefixtures("pseudo_language")
def test_a_message_is_translated_with_the_names_in_it_and_its_data_is_not():
    template = "No factor is printed for {element}, so the highest of the other makers' is used: {factor:g}."
    message = Message("{catalogue}: {said}", catalogue="K Series", said=Wording(template)(Message("a chain"), 1.25))
    assert worded(message).startswith("K Series: Но фацтор ис принтед фор а цхаин, со ")
    assert worded(message).endswith(": 1.25.")
    assert worded("a chain") == "a chain"


@pytest.mark.usefixtures("pseudo_language")
def test_no_english_is_left_but_data():
    for text in (*sizing_texts(), *input_texts()):
        data = " ".join(part for part in parts_of(text) if not isinstance(part, Message))
        words = {word for phrase in latin_phrases([worded(text, US)]) for word in phrase.split()}
        assert {word for word in words if word not in data} <= {"lbf", "ft", "lb", "hp", "in", "min"}, text


def test_a_translation_may_reorder_its_figures_and_a_faulty_one_gives_english(monkeypatch):
    message = Wording("{torque:N·m} at {speed:g} rpm")(300, 70)
    monkeypatch.setattr(wording, "gettext", lambda _: "bei {speed:g} min⁻¹: {torque:N·m}")
    assert worded(message, US) == "bei 70 min⁻¹: 221.3 lbf·ft"
    for faulty in ("{drehmoment:N·m}", "{torque:Nm}", "{torque"):
        monkeypatch.setattr(wording, "gettext", lambda _, faulty=faulty: faulty)
        assert worded(message, US) == "221.3 lbf·ft at 70 rpm"


@pytest.mark.usefixtures("shipped_db")
@pytest.mark.parametrize("address", PAGES, ids=lambda address: address.split("/")[1])
def test_a_page_in_us_units_has_no_metric_figure(client, address):
    # Options and motors are named as their maker names them.
    labels = {"-pole", *filter(METRIC_FIGURE.search, (o.label for c in shipped_catalogues() for o in c.options))}

    def figures(query):
        texts = texts_of(client.get(address + query).text.replace("\u00a0", " ").replace("&nbsp;", " "))
        ours = (text for text in texts if not any(label in text for label in labels))
        return [text for text in ours if METRIC_FIGURE.search(text)]

    assert figures("")
    assert figures("&units=us") == []


@pytest.mark.usefixtures("shipped_db")
def test_a_drive_list_is_sized_once_and_read_in_either_system(client):
    address = drive_list(client)
    assert "The ratings cover 0 to 40 °C" in client.get(address).text
    assert "The ratings cover 32 to 104 °F" in client.get(f"{address}?units=us").text
    assumed = " ".join(map(str, cells_of(client.get(f"{address}results.xlsx?units=us"))))
    assert "Ambient temperature is up to 104 °F." in assumed
    assert "°C" not in assumed


def test_every_message_survives_being_stored():
    texts = sizing_texts()[::10]
    restored = from_stored(json.loads(json.dumps(to_stored({"texts": texts}))))["texts"]
    assert restored == texts
    assert [worded(text, US) for text in restored] == [worded(text, US) for text in texts]
    assert from_stored({"doubts": ["Stored {as} text."]}) == {"doubts": ["Stored {as} text."]}
