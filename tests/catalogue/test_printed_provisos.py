"""Made-up tables whose figures hold less widely than they seem to, or that could be taken for others."""

import io

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Font

from tests.catalogue.printed import questions, read, rows

HP = 0.7457
AT_1400 = "n1 = 1400 rpm\n"
GEARMOTORS = "n2 [rpm];M2 [Nm];fs;i;Type;Motor\n"
ONE_GEARMOTOR = f"{GEARMOTORS}70;40;1.2;20;QV 40;71B4\n"


def kinds_asked(*sheets):
    return [key.partition(":")[0] for key in questions(read(*sheets))]


def workbook(*lines, change):
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append(line)
    change(book.active)
    book.save(content := io.BytesIO())
    return "range.xlsx", content.getvalue()


@pytest.mark.parametrize(
    ("title", "hp"),
    [
        ("1/2 HP", 0.5),
        ("3/4 HP (0.55 kW)", 0.75),
        ("1 1/2 hp", 1.5),
        ("7-1/2 HP", 7.5),
        ("1½ HP", 1.5),
        (".75 HP", 0.75),
    ],
)
def test_a_fraction_of_a_horsepower_in_a_title(title, hp):
    assert rows(read(f"{title}\n{ONE_GEARMOTOR}"), "gearmotors", "power_kw") == [(pytest.approx(hp * HP, rel=1e-4),)]


def test_one_power_in_two_units_is_one_title():
    assert rows(read(f"0.37 kW;;0.5 HP;;;\n{ONE_GEARMOTOR}"), "gearmotors", "power_kw torque") == [(0.37, 40)]


def test_a_fraction_of_a_horsepower_in_a_cell():
    found = read("Motor HP;n2;M2 [Nm];fs;i;Size\n1/4;70;20;2;20;QV 40\n1 1/2;70;120;1.2;20;QV 60\n")
    assert [power for (power,) in rows(found, "gearmotors", "power_kw")] == pytest.approx([HP / 4, 1.5 * HP], rel=1e-4)


@pytest.mark.parametrize("title", ["0,37/0,55 kW", "11/2 HP", "2/4 HP"])
def test_two_powers_in_a_title_are_a_question(title):
    assert "title" in kinds_asked(f"0,25 kW\n{ONE_GEARMOTOR}{title}\n47;60;1.1;30;QV 40;71B4\n")


def test_gearmotors_for_60_hz_are_refused():
    [problem] = read(f"0,37 kW\n{GEARMOTORS}87;33;1,2;20;QV 40;71B4\n").plan.problems
    assert "at 50 Hz" in problem.message


def test_a_sparse_row_of_marks_is_no_title():
    found = read("Size;IEC;i;;;;;\n;;10;20;30;40;50;60\nQV 40;63;•;•;•;•;•;•\n;56;;;;;•;•\n;71;•;•;•;•;;\n")
    assert rows(found, "motor_fits", "sizes max_ratio", frames="56") == [("40", 50), ("40", 60)]
    assert {size for (size,) in rows(found, "motor_fits", "sizes")} == {"40"}


def test_a_sparse_row_of_referrals_is_no_title():
    sheet = "Size;n1 > 3000;n1 > 2000;n1 < 300;Ambient > 40 °C;Ambient < 0 °C\nQV 30;R;R;R;R;R\nQV 40;R;;;;\n"
    [referred] = rows(read(sheet, answers={"word": "refer"}), "referrals", "sizes", above_input_rpm=3000)
    assert referred == ("30|40",)


def test_a_frame_may_fit_all_ratios():
    found = read("Size;Ratio;IEC 63;IEC 71\nQV 40;10-30;X;\nQV 50;all;;X\n")
    assert rows(found, "motor_fits", "sizes frames min_ratio max_ratio") == [
        ("40", "63", 10, 30),
        ("50", "71", None, None),
    ]


def test_a_slash_parts_the_stages_from_a_size_and_two_sizes_are_a_question():
    assert rows(read(f"{AT_1400}QV 40/2\ni;Mn2 [Nm]\n10;45\n"), "ratings", "size") == [("40/2",)]
    combined = f"{AT_1400}QV 30/40\ni;Mn2 [Nm]\n300;70\n"
    assert kinds_asked(combined) == ["size"]
    assert rows(read(combined, answers={"size": "30/40"}), "ratings", "size") == [("30/40",)]


@pytest.mark.parametrize(
    ("table", "bases"),
    [
        ("i;Mn2 [Nm] *\n10;45\n20;47\n", ["withheld", "withheld"]),
        ("i;Mn2*\n;Nm\n10;45\n20;47\n", ["withheld", "withheld"]),
        ("i;Mn2 [Nm];\n10;45;*\n20;47;\n", ["withheld", "printed"]),
    ],
)
def test_a_mark_on_a_heading_or_in_its_own_column_is_asked_about(table, bases):
    sheet = f"{AT_1400}QV 40\n{table}* Short runs only\n"
    assert kinds_asked(sheet) == ["mark"]
    assert [basis for (basis,) in rows(read(sheet, answers={"mark": "withhold"}), "ratings", "basis")] == bases


@pytest.mark.parametrize(
    "sheet",
    [
        "Size;Thermal power with fan [kW]\n40;3\n",
        "Wärmegrenzleistung mit Lüfter\nSize;Pt [kW]\n40;3\n",
        "Output radial loads with taper roller bearings [N]\nn2 [rpm];QV 40;QV 50\n100;1000;2000\n",
        f"{AT_1400}Servizio intermittente\nQV 40\ni;Mn2 [Nm]\n10;45\n",
    ],
)
def test_figures_that_hold_under_a_condition_are_asked_about(sheet):
    assert kinds_asked(sheet) == ["condition"]
    assert not read(sheet, answers={"condition": "use"}).plan.problems


def test_what_needs_a_condition_can_be_left_out():
    thermal = "With fan\nSize;Pt [kW]\n40;5\nWithout fan\n40;3\n"
    ratings = f"{AT_1400}QV 40\ni;Mn2 [Nm];Fr2 reinforced bearings [N]\n10;45;6000\n"
    found = read(thermal, ratings, answers={"condition": "skip"})
    assert rows(found, "thermal", "power_kw") == [(3,)]
    assert rows(found, "ratings", "rated_torque output_radial") == [(45, None)]


@pytest.mark.parametrize(("heading", "asked"), [("M2 fs=0,8 [Nm]", ["column"]), ("M2 fs=1 [Nm]", [])])
def test_a_torque_for_another_service_factor_is_no_rating(heading, asked):
    assert kinds_asked(f"{AT_1400}Size;i;{heading}\nQV 40;10;56\n") == asked


def test_an_unread_title_between_blocks_is_a_question_and_a_repeated_page_heading_is_none():
    top = f"Performance data\n{AT_1400}QV 40\ni;Mn2 [Nm]\n10;450\n"
    assert kinds_asked(f"{top}The smallest housing\n15;25\n") == ["title"]
    assert kinds_asked(f"{top}Performance data\n15;440\nAll figures are typical\n") == []


def test_a_title_names_the_prime_mover():
    header = "Load class;8 h;24 h\n"
    found = read(f"Electric motor\n{header}Uniform;1;1,25\nSingle cylinder engine\n{header}Uniform;1,5;1,75\n")
    assert rows(found, "service_lookups", "prime_mover value", hours=8) == [("electric", 1), ("single_cylinder", 1.5)]


@pytest.mark.parametrize(
    ("sheet", "edges"),
    [
        ("Starts per minute;Factor\n1;1\n5;1,2\n", [60, 300]),
        ("Starts per day;Factor\n24;1\n240;1,2\n", [1, 10]),
        ("Load class;Hours per week;fs\nUniform;14;0,8\nUniform;168;1\n", [2, 24]),
        ("Altitude in feet above sea level;Factor\n5000;1\n10000;0.9\n", [1524, 3048]),
    ],
)
def test_a_unit_in_the_words_of_a_heading(sheet, edges):
    assert [x for (x,) in rows(read(sheet), "factors", "x")] == edges


def test_thermal_powers_hold_up_to_the_ambient_that_they_are_printed_for():
    thermal = "Thermal power [kW] at 68 °F\nRatio;QV 40;QV 50\n5 - 20;3;4\n25 - 60;2;2.5\n"
    found = read(thermal)
    assert rows(found, "thermal", "ratio power_kw", size="40") == [(20, 3), (60, 2)]
    assert rows(found, "factors", "table x value") == [("thermal_factor", 20, 1)]
    factors = ("thermal.csv", "Ambient [°C];ft\n25;0,9\n40;0,7\n")
    assert rows(read(thermal, factors), "factors", "x") == [(25,), (40,)]


def hide(*numbers):
    def change(sheet):
        for number in numbers:
            sheet.row_dimensions[number].hidden = True

    return change


def strike_row_4(sheet):
    for cell in sheet[4]:
        cell.font = Font(strike=True)


BLOCKS = (["n1 = 1400 rpm"], ["Size", "i", "Mn2 [Nm]"], ["QV 90", 10, 450], ["QV 40", 10, 45], [None, 20, 47])


@pytest.mark.parametrize("change", [hide(4), hide(1, 2, 4), strike_row_4])
def test_hidden_rows_are_a_question_and_still_name_the_rows_beneath(change):
    file = workbook(*BLOCKS, change=change)
    assert kinds_asked(file) == ["hidden"]
    assert rows(read(file, answers={"hidden": "skip"}), "ratings", "size ratio") == [("90", 10), ("40", 20)]
    assert len(rows(read(file, answers={"hidden": "use"}), "ratings", "size")) == 3


@pytest.mark.parametrize(
    ("comment", "asked"), [("in daNm", ["comment"]), ("Values x 10", ["comment"]), ("in Nm", []), ("Checked", [])]
)
def test_a_comment_that_names_another_unit_is_a_question(comment, asked):
    def change(sheet):
        sheet["C2"].comment = Comment(comment, "")

    assert kinds_asked(workbook(*BLOCKS, change=change)) == asked


def test_blocks_side_by_side_each_under_its_motor_power():
    header = "n2;M2 [Nm];fs;i;Type;n2;M2 [Nm];fs;i;Type\n"
    first = "70;40;1,2;20;QV 40;70;60;1,3;20;QV 50\n47;55;1,1;30;QV 40;;;;;\n"
    second = "70;80;1,2;20;QV 60;140;64;1,3;10;QV 70\n"
    found = read(f"0,37 kW;;;;;0,55 kW;;;;\n{header}{first}0,75 kW;;;;;1,1 kW;;;;\n{header}{second}")
    assert sorted(rows(found, "gearmotors", "power_kw size ratio torque")) == [
        (0.37, "40", 20, 40),
        (0.37, "40", 30, 55),
        (0.55, "50", 20, 60),
        (0.75, "60", 20, 80),
        (1.1, "70", 10, 64),
    ]
