import io
import json
import os
import subprocess
import sys

import pytest
from django.conf import settings
from django.core.management import CommandError, call_command
from openpyxl import load_workbook

# R V 100/20 is printed at 730 N·m for 1400 rpm, and the next size down at less than 600.
REDUCER = {
    "drive": "reducer",
    "output_torque_nm": 600,
    "output_speed_rpm": 70,
    "load_class": "uniform",
    "ambient_c": 10,
}
LIST = "tag;drive;output_torque_nm;output_speed_rpm;load_class;ambient_c\nA;reducer;600;70;uniform;10\n"


@pytest.fixture
def run(shipped_db, tmp_path):
    def run_select(name, content, *arguments):
        path, run_select.out = tmp_path / name, io.StringIO()
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        call_command("select", str(path), *arguments, stdout=run_select.out, stderr=io.StringIO())
        return run_select.out.getvalue()

    return run_select


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_json_is_exactly_the_apis_reply(run, client, encoding):
    reply = client.post("/api/v1/selections", REDUCER, content_type="application/json")
    assert json.loads(run("no-suffix", json.dumps(REDUCER).encode(encoding), "--json")) == reply.json()


def test_the_table_starts_with_the_recommendation(run):
    text = run("one.json", json.dumps(REDUCER))
    assert text.startswith("Recommended: R V 100 UO2A/20\n")
    assert "Assumed: It runs 8 hours a day." in text


@pytest.mark.parametrize(
    ("content", "field"),
    [(json.dumps(REDUCER | {"output_speed_rpm": 0}), "output_speed_rpm"), ('{"torque": 1}', "torque"), ("{", "body")],
)
def test_bad_json_names_the_field(run, content, field):
    with pytest.raises(CommandError, match=f"^{field}: "):
        run("one.json", content, "--json")
    assert field in json.loads(run.out.getvalue())["errors"]


def test_a_bad_row_fails_the_command_but_not_the_other_rows(run, tmp_path):
    with pytest.raises(CommandError, match=r"row 3 \(output_speed_rpm\)"):
        run("list.csv", f"{LIST}B;reducer;300;fast;;", "--output", str(tmp_path / "out.xlsx"))
    assert "R V 100 UO2A/20" in run.out.getvalue()
    assert "output_speed_rpm: “fast” is not a number." in run.out.getvalue()
    assert [row[3] for row in load_workbook(tmp_path / "out.xlsx")["Results"].values] == ["Result", "Pass", "Error"]


def test_a_list_as_json(run):
    passing, huge = json.loads(run("list.csv", f"{LIST}B;reducer;900000;70;;", "--json"))["rows"]
    assert (passing["tag"], passing["recommendation"]["checks"]["rating"]["limit"]) == ("A", 730)
    assert (huge["outcome"], huge["recommendation"]) == ("no_unit", None)


def test_the_input_is_never_overwritten(run, tmp_path):
    with pytest.raises(CommandError, match="other than the drive list"):
        run("list.xlsx", LIST, "--output", str(tmp_path / "list.xlsx"))


def test_a_missing_file_is_named():
    with pytest.raises(CommandError, match=r"Cannot read absent\.csv"):
        call_command("select", "absent.csv")


def test_a_new_data_folder_is_set_up_without_a_word(tmp_path):
    environment = os.environ | {"GEARWRIGHT_DATA_DIR": str(tmp_path), "DJANGO_SETTINGS_MODULE": "configurator.settings"}
    environment.pop("DATABASE_URL", None)

    def select(application):
        command = [sys.executable, settings.ASSETS_DIR / "manage.py", "select", "-", "--json"]
        return subprocess.run(command, input=json.dumps(application).encode(), capture_output=True, env=environment)

    done = select(REDUCER)
    assert (done.returncode, done.stderr) == (0, b"")
    assert json.loads(done.stdout)["candidates"][0]["designation"] == "R V 100 UO2A/20"
    refused = select(REDUCER | {"hours_per_day": 25})
    assert (refused.returncode, b"hours_per_day" in refused.stderr) == (1, True)
