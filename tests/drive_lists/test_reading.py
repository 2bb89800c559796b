import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalogue.sheets import SheetError, Table, header_key, write_csv, write_xlsx
from catalogue.shipped import shipped_catalogues
from configurator.drive_lists.answers import answer_for
from configurator.drive_lists.columns import COLUMN_FIELDS, COLUMNS, header_in
from configurator.drive_lists.reading import read_drive_list
from configurator.drive_lists.workbooks import template_table

HEAD = "output_torque_nm;output_speed_rpm"


def read(content, system="metric"):
    return read_drive_list(
        "list", content.encode() if isinstance(content, str) else content, shipped_catalogues(), system
    )


def first(content, system="metric"):
    return read(content, system).entries[0]


@pytest.mark.parametrize(
    "content",
    [
        "tag,quantity,output_torque_nm,output_speed_rpm,reversing\nØ 1,2,1290.5,56,true",
        'REVERSING;Output Speed;Qty;Output torque (N·m);TAG\nWAHR;56 rpm;2,0;"1.290,5";Ø 1',
        "Plant 7\n\ntag\tquantity\tOutput torque\tOutput speed\tReverses direction\nØ 1\t2\t1 290,5\t56\tx\n\n".encode(
            "utf-16"
        ),
        "tag;quantity;output_torque_nm;output_speed_rpm;reversing\r\nØ 1;2;129,05 daNm;56;yes".encode("cp1252"),
        write_xlsx([Table("A", ["tag", "quantity", *HEAD.split(";"), "reversing"], [["Ø 1", 2, 1290.5, 56, True]])]),
    ],
    ids=["plain", "labels", "utf-16 with a title", "windows", "xlsx"],
)
def test_files_as_people_save_them_give_the_same_row(content):
    entry = first(content)
    assert (entry.tag, entry.quantity, entry.errors) == ("Ø 1", 2, {})
    assert entry.application == {"output_torque_nm": 1290.5, "output_speed_rpm": 56, "reversing": True}


@pytest.mark.parametrize(
    ("content", "torque"),
    [
        (f"{HEAD}\n1.450;56,5", 1450),
        (f"{HEAD}\n1,450;56,5", 1.45),
        (f"{HEAD}\n1,450;56.5", 1450),
        (f"{HEAD}\n1.450 Nm;56,5 rpm", 1450),
        (f"{HEAD};tag\n1.450;56,5;v1.2", 1450),
        (write_xlsx([Table("A", HEAD.split(";"), [[1.125, "56,5"]])]), 1.125),
    ],
)
def test_the_files_other_numbers_settle_the_decimal_mark(content, torque):
    assert first(content).application["output_torque_nm"] == torque


@pytest.mark.parametrize(
    "content",
    [
        f"{HEAD}\n1,450;56\n300;56",
        f"{HEAD}\n1.355;56\n300;56",
        f"{HEAD}\n1.355 Nm;56\n300;56",
        f"{HEAD}\n1.355;56.5\n300;56,5",
        "output_torque_nm,output_speed_rpm\n1.400 Nm,56\n300,56",
    ],
)
def test_an_ambiguous_number_is_an_error_on_its_row_alone(content):
    doubtful, clear = read(content).entries
    assert list(doubtful.errors) == ["output_torque_nm"]
    assert "ambiguous" in doubtful.errors["output_torque_nm"][0]
    assert clear.errors == {}


@pytest.mark.parametrize(
    ("header", "system", "newton_metres"),
    [
        ("output_torque_nm", "us", 250),
        ("Output torque (lbf·ft)", "metric", 338.95),
        ("Output torque", "us", 338.95),
        ("Output torque", "metric", 250),
    ],
)
def test_a_headers_unit_outranks_the_pages(header, system, newton_metres):
    contents = read(write_xlsx([Table("A", [header, "Output speed"], [[250, 56]])]), system)
    assert contents.entries[0].application["output_torque_nm"] == pytest.approx(newton_metres, rel=1e-4)
    assert bool(contents.notices) == (header == "Output torque")


def test_no_two_fields_share_a_header():
    for field in COLUMN_FIELDS.values():
        for header in (field.name, field.label, header_in(field, "metric"), header_in(field, "us")):
            assert next(c for name, c in COLUMNS.items() if header_key(name) == header_key(header)).field is field


def test_a_servo_cycle_and_a_list_of_families_fit_in_cells():
    entry = first("drive;cycle;families\nservo;0,2:300:40|1:600:-20;bonfiglioli-kr|rossi-a04")
    assert entry.application["cycle"][0] == {"time_s": 0.2, "speed_rpm": 300, "torque_nm": 40}
    assert entry.application["families"] == ["bonfiglioli-kr", "rossi-a04"]


@pytest.mark.parametrize(
    ("row", "faulty"),
    [
        ("300;0;1;", ["output_speed_rpm"]),
        (";56;1;", ["output_torque_nm"]),
        (";56;1;lots", ["output_power_kw"]),
        ("#REF!;56;0;", ["output_torque_nm", "quantity"]),
        ("300;56;1,5;", ["quantity"]),
        ("300;56;1;;9", ["row"]),
    ],
)
def test_each_fault_of_a_row_is_named(row, faulty):
    entry = read(f"{HEAD};quantity;output_power_kw\n300;56;1;\n{row}").entries[1]
    assert (entry.place, sorted(entry.errors), entry.application) == ("3", faulty, {})


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"{HEAD};peak_torqe_nm\n300;56;900", "no column “peak_torqe_nm”. Did you mean “peak_torque_nm”"),
        (f"{HEAD};Output torque\n300;56;900", "are the same field"),
        ("Output torque;Output speed\n[kW];[rpm]\n30;56", "Row 2 holds units"),
        (HEAD, "no rows"),
        ("a;b\n1;2", "No header row"),
        (HEAD + "\n300;56" * 1001, "more than 1,000 rows"),
    ],
    ids=["unknown", "twice", "units", "empty", "no header", "too long"],
)
def test_a_fault_of_the_whole_file_is_named(content, message):
    with pytest.raises(SheetError, match=message):
        read(content)


def test_every_sheet_is_read_or_named():
    lists = [Table(title, HEAD.split(";"), [[300, 56]]) for title in ("East", "West")]
    contents = read(write_xlsx([Table("Cover", ["Drive", "Plant 7"], []), *lists]))
    assert [entry.place for entry in contents.entries] == ["East, 2", "West, 2"]
    assert "“Cover” was skipped" in contents.notices[0]


@pytest.mark.parametrize("system", ["metric", "us"])
@pytest.mark.parametrize("write", [write_csv, lambda table: write_xlsx([table])], ids=["csv", "xlsx"])
def test_the_template_passes_as_it_stands_in_either_units(system, write):
    contents = read(write(template_table(system)))
    assert contents.entries[0].application["output_torque_nm"] == pytest.approx(290, rel=0.002)
    assert [answer_for(entry, shipped_catalogues()).outcome for entry in contents.entries] == ["pass"] * 3


@given(st.lists(st.text("0123456789.,-e :|[]xN·m%", max_size=8), min_size=4, max_size=4))
def test_any_cells_give_an_application_or_errors(cells):
    entry = first(f"{HEAD};cycle;quantity;tag\n{';'.join(cells)};A")
    assert bool(entry.application) != bool(entry.errors)
