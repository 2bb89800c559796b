"""Made-up tables in the shapes that makers print."""

import io
import random
from decimal import Decimal

import openpyxl
import pint
import pytest

from catalogue.layouts.units import UNITS
from tests.catalogue.printed import EXAMPLE_ANSWERS, example_files, questions, read, rows

RATING = "series size ratio input_speed_rpm rated_torque"
RATED = "n1 = 1400 rpm\nType;i;Mn2 [Nm]\nZL36;10;90\nZL66;10;300\nZ057;10;500\nZ077;10;800\nZ117;10;1200\n"


@pytest.fixture(scope="module")
def example():
    return read(*example_files(), answers=EXAMPLE_ANSWERS)


def test_the_example_range_asks_only_what_its_files_leave_open():
    assert sorted(set(questions(read(*example_files())))) == [
        "mark:*:Check the thermal power",
        "shafts:S:H",
        "word:referrals.outcome:N",
        "word:referrals.outcome:R",
    ]


@pytest.mark.parametrize(
    ("table", "where", "columns", "expected"),
    [
        (
            "ratings",
            {"size": "055", "ratio": 8.4},
            "series input_speed_rpm rated_torque input_power_kw output_radial output_radial_hollow",
            [
                ("KX", 1400, 357, 6.63, 4230, 2540),
                ("KX", 900, 386, 4.61, 4910, None),
                ("KX", 2800, 286, 10.62, 3360, None),
            ],
        ),
        ("ratings", {"size": "085", "ratio": 7.9}, "input_speed_rpm", [(1400,), (900,)]),
        ("ratings", {"rated_torque": 722}, "note", [("Printed with the mark *: Check the thermal power",)]),
        (
            "gearmotors",
            {"size": "085", "ratio": 52.3},
            "series frame poles power_kw output_speed_rpm torque service_factor",
            [("MKX", "100LA", 4, 2.2, 26.8, 722, 1.3)],
        ),
        (
            "factors",
            {"table": "service_factor", "key": "heavy", "x": 8},
            "y value",
            [(10, 1.55), (60, 1.65), (200, 1.8)],
        ),
        ("factors", {"table": "efficiency"}, "key value", [("035", 0.94), ("055", 0.94), ("085", 0.92)]),
        ("factors", {"table": "thermal_factor", "x": 40}, "y value", [(100, 0.72), (60, 0.86), (25, 1.12)]),
        ("factors", {"table": "thermal_altitude_factor"}, "x value", [(1000, 1), (2000, 0.92), (3000, 0.84)]),
        ("factors", {"table": "thermal_air_factor"}, "key value", [("still", 0.8), ("indoors", 1), ("outdoors", 1.6)]),
        ("thermal", {}, "size speed_rpm power_kw", [("035", None, 4.8), ("055", None, 8.2), ("085", None, 14.5)]),
        (
            "shafts",
            {"sizes": "055"},
            "shaft a_mm b_mm max_radial",
            [("input", 78, 58, 1000), ("output", 127, 92, 7500), ("hollow", 127, 92, 4500)],
        ),
        (
            "motor_fits",
            {"sizes": "035", "min_ratio": 31},
            "max_ratio frames flange",
            [(52, "71", "B5"), (52, "80", "B5")],
        ),
        (
            "referrals",
            {},
            "sizes above_input_rpm mountings outcome",
            [("035|055", 3000, "", "refer"), ("085", 3000, "", "not_advised"), ("055|085", None, "V5|V6", "refer")],
        ),
        (
            "dimensions",
            {"sizes": "055"},
            "symbol value_mm",
            [("D", 35), ("E", 70), ("H", 118), ("f", 12), ("D (2)", 40)],
        ),
    ],
)
def test_the_example_range_lands_in_the_right_places(example, table, where, columns, expected):
    assert rows(example, table, columns, **where) == expected


def printed_in_shape(shape, figures, sizes, ratios, speeds):
    """One set of ratings as rows of cells. `figures` gives a torque by size, ratio and speed."""
    torque = "Mn2 [{unit}]"
    if shape == "blocks":
        return [
            row
            for n1 in speeds
            for size in sizes
            for row in ([f"{size} - {n1} rpm", ""], ["i", torque], *([i, figures[size, i, n1]] for i in ratios))
        ]
    if shape == "speed groups":
        head = [["Taille", "i", *(f"n1 = {n1}" for n1 in speeds)], ["", "", *[torque] * len(speeds)]]
        body = [
            [size * (i == ratios[0]), i, *(figures[size, i, n1] for n1 in speeds)] for size in sizes for i in ratios
        ]
        return head + body
    if shape == "ratios across":
        return [
            row
            for n1 in speeds
            for row in (
                [f"{torque}, n1 = {n1} min-1"],
                ["Größe \\ i", *ratios],
                *([size, *(figures[size, i, n1] for i in ratios)] for size in sizes),
            )
        ]
    body = [
        [n1 if i == ratios[0] else "", i, torque, *(figures[size, i, n1] for size in sizes)]
        for n1 in speeds
        for i in ratios
    ]
    return [["n1", "i", "", *sizes], *body]


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("shape", ["blocks", "speed groups", "ratios across", "sizes across"])
def test_every_shape_of_the_same_ratings_gives_the_same_rows(shape, seed):
    chance = random.Random(seed)
    sizes = [f"QV {number}" for number in sorted(chance.sample(range(20, 200), 3))]
    ratios = sorted(number / 2 for number in chance.sample(range(10, 200), 4))
    speeds = chance.sample([500, 900, 1400, 2800], 2)
    torques = {(size, i, n1): chance.randrange(11, 999) for size in sizes for i in ratios for n1 in speeds}
    unit, factor = chance.choice([("Nm", 1), ("daN·m", 10)])
    mark, delimiter = chance.choice([(",", ";"), (".", ","), (",", "\t")])

    def cell(value):
        text = value.format(unit=unit) if isinstance(value, str) else f"{value:g}".replace(".", mark)
        return f'"{text}"' if delimiter in text else text

    grid = printed_in_shape(shape, {key: value / factor for key, value in torques.items()}, sizes, ratios, speeds)
    found = read("\n".join(delimiter.join(map(cell, row)) for row in grid))
    assert sorted(rows(found, "ratings", RATING)) == sorted(
        ("QV", size[3:], i, n1, torque) for (size, i, n1), torque in torques.items()
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "G 10;;;;;150 Nm\n;i;n1 = 2800 min-1;;n1 = 1400 min-1;\n;;n2;Mn2;n2;Mn2\n;;min-1;Nm;min-1;Nm\n"
            "G 10 2_5.6;5.6;500;70;250;81\n",
            [("G", "10 2", 5.6, 2800, 70), ("G", "10 2", 5.6, 1400, 81)],
        ),
        (
            "n1 = 900\nGröße Q40;;Größe Q50;\ni;T2N [Nm];i;T2N [Nm]\n5;40;6;70\n",
            [("Q", "40", 5, 900, 40), ("Q", "50", 6, 900, 70)],
        ),
        (
            "Size;Q40;Q40\ni;10;20\nn1 [rpm];1400;900\nMn2 [Nm];44;47\n",
            [("Q", "40", 10, 1400, 44), ("Q", "40", 20, 900, 47)],
        ),
        ("QX 050 n1=1400\ni n2 [rpm] M2 [Nm] P1 [kW]\n8 175 73 1,6\n", [("QX", "050", 8, 1400, 73)]),
        (
            'Type;Size;i;n1;T2\nQX;40;1:10;1.400;30 Nm\n";";20:1;";1,2 kNm\n',
            [("QX", "40", 10, 1400, 30), ("QX", "40", 20, 1400, 1200)],
        ),
        (
            "QM 63;;;;Kg 10.5\nir;;n1=1400;;n1=900\n;n2;T2M [Nm];n2;T2M [Nm]\n10;140;40;90;44\n",
            [("QM", "63", 10, 1400, 40), ("QM", "63", 10, 900, 44)],
        ),
        (
            "RS - RT;i =;5;7\n1400 rpm;n2 [rpm];280;200\nRS 28;kW;0,8;0,4\n;Nm;25;18\n",
            [("RS", "28", 5, 1400, 25), ("RS", "28", 7, 1400, 18)],
        ),
        (
            "1400 rpm\nSize;i;Mn2 [Nm]\n;5;40\nQ40;10;41\n;7;70\nQ50;15;71\n",
            [("Q", "40", 5, 1400, 40), ("Q", "40", 10, 1400, 41), ("Q", "50", 7, 1400, 70), ("Q", "50", 15, 1400, 71)],
        ),
        ("1400 rpm\nTorques in daNm\nQ40\nPage 12\ni;Mn2\n10;4,5\n", [("Q", "40", 10, 1400, 45)]),
        ("Q40\ni;n2;Mn2 [Nm]\n10;90;30\n20;45;32\n", [("Q", "40", 10, 900, 30), ("Q", "40", 20, 900, 32)]),
        ("1400 rpm\nType;i;Mn2 [Nm];Mn2 [lb-in]\nQ40;10;100;885\n", [("Q", "40", 10, 1400, 100)]),
    ],
)
def test_shapes_of_ratings(text, expected):
    assert rows(read(text), "ratings", RATING) == expected


def test_us_units_are_converted():
    found = read('Model,Ratio,1750 RPM input,\n,,Input HP,Output Torque (lb-in)\nQ713,5:1,2.5,"1,000"\n')
    # 1000 lbf·in = 1000 × 4.44822 N × 0.0254 m; 2.5 hp = 2.5 × 745.7 W.
    assert rows(found, "ratings", "input_speed_rpm rated_torque input_power_kw") == [(1750, 112.985, 1.86425)]


def test_figures_are_stored_in_the_familys_unit():
    found = read("1400 rpm\nType;i;Mn2 [Nm];Fr2 [kN]\nQ40;10;45;1,2\n", force_unit="daN")
    assert rows(found, "ratings", "rated_torque output_radial") == [(4.5, 120)]


def test_each_factor_agrees_with_pint():
    registry = pint.UnitRegistry()
    names = {"lbf·in": "lbf*inch", "lbf·ft": "lbf*ft", "kgf·m": "kgf*m", "CV": "metric_horsepower", "US qt": "quart"}
    names |= {"US gal": "gallon", "in": "inch"} | {same: same for same in ("hp", "lbf", "kgf", "lb", "ft", "kN", "daN")}
    bases = {"torque": "N*m", "force": "N", "power": "kW", "length": "mm", "mass": "kg", "volume": "liter"}
    for symbol, name in names.items():
        unit = UNITS[symbol]
        assert float(unit.factor) == pytest.approx(registry.Quantity(1, name).m_as(bases[unit.quantity]))
    assert UNITS["°F"].to_base(Decimal(104)) == 40


@pytest.mark.parametrize(
    "text",
    [
        "P1;n2;M2;fB;iges;FR;FA;Getriebemotor;Gewicht\n[kW];[min-1];[Nm];;;[kN];[kN];;[kg]\n"
        "1,50;15;900;1,6;93,5;12,0;14,5;QK 90.1 - 90L/4;72\n;17;800;1,8;84,2;12,5;14,5;;\n",
        "Pm [kW]\tna [1/min]\tMa [Nm]\ti\tFRa 1) [N]\tXY fB\tTyp\tMotor\n"
        "1,5\t15\t900\t93,5\t12000\t1,6\tQK 90.1\tDM 90L4\n\t17\t800\t84,2\t12500\t1,8\t\t\n",
        "1.5 kW\nn2 min-1;M2 Nm;S;i;Rn2 N;;Page\n"
        "15;900;1.6;93.5;12000;QK 90.1_93.5 P90 BM90L4;12\n17;800;1.8;84.2;12500;QK 90.1_84.2 P90 BM90L4;12\n",
    ],
)
def test_shapes_of_gearmotors(text):
    assert rows(
        read(text), "gearmotors", "series size frame poles power_kw ratio torque service_factor output_radial"
    ) == [
        ("QK", "90.1", "90L", 4, 1.5, 93.5, 900, 1.6, 12000),
        ("QK", "90.1", "90L", 4, 1.5, 84.2, 800, 1.8, 12500),
    ]


def test_a_workbook_with_merged_cells_hidden_rows_and_units_in_its_formats():
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (
        ["Series QV"],
        ["Size", "i", 1400, None, 900],
        [None, None, "Mn2", "Fr2 [N]", "Mn2", "Fr2 [N]"],
        [40, 10, 4.5, 1400, 4.8, 1600],
        [None, 20, 4.4, 1800, 4.7, 2100],
        [None, 30, 9.9, 1900, 9.9, 2200],
    ):
        sheet.append(row)
    for area in ("A1:F1", "A2:A3", "B2:B3", "C2:D2", "E2:F2", "A4:A6"):
        sheet.merge_cells(area)
    for cell in (*sheet["C"][3:], *sheet["E"][3:]):
        cell.number_format = '0.0 "daNm"'
    sheet.row_dimensions[6].hidden = True
    book.save(content := io.BytesIO())
    found = read(("range.xlsx", content.getvalue()), answers={"across": "input_speed", "hidden": "skip"})
    assert rows(found, "ratings", f"{RATING} output_radial") == [
        ("QV", "40", 10, 1400, 45, 1400),
        ("QV", "40", 10, 900, 48, 1600),
        ("QV", "40", 20, 1400, 44, 1800),
        ("QV", "40", 20, 900, 47, 2100),
    ]


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        ("1400 rpm\nType;i;Mn2\nQ40;10;45\n", "unit:torque:Mn2"),
        ("1400 rpm\nType;i;Mn2 [kW]\nQ40;10;45\n", "unit:torque:Mn2 [kW]"),
        ("1400 rpm\nType;i;Mn2 [oz-in]\nQ40;10;45\n", "unit:torque:Mn2 [oz-in]"),
        ("1400 rpm\nType;i;Mn2 x 10 [Nm]\nQ40;10;45\n", "unit:torque:Mn2 x 10 [Nm]"),
        ("1400 rpm\nType;i;M2max [Nm]\nQ40;10;45\n", "column:M2max [Nm]"),
        ("1400 rpm\nType;i;Mn2 [Nm];Wx [Nm]\nQ40;10;45;30\n", "column:Wx [Nm]"),
        ("1400 rpm\nType;i;Mn2 [Nm];Fr [N]\nQ40;10;45;300\n", "column:Fr [N]"),
        ("1400 rpm\nType;i;Mn2 [Nm]\nQ40;10;1.450\n", "decimal mark"),
        ("1400 rpm\nType;i;Mn2 [Nm]\nQ40;10;(45)\n", "mark:( ):"),
        ("1400 rpm\nSize;i;Mn2 [Nm]\n40;10;45\n", "given:series"),
        ("Type;i;Mn2 [Nm]\nQ40;10;45\n", "given:input_speed"),
        ("1400 rpm\nValues at 60 Hz\nType;i;Mn2 [Nm]\nQ40;10;45\n", "title:Values at # Hz"),
        ("Size;Q40;Q50\nPth [kW];-;1,2\n", "thermal dash"),
        ("Size;Q40;Q50\na;80;90\nb;60;65\nFr2 [N];3000;4000\n", "figures:Fr2 [N]"),
        ("Ambient [°C];Thermal factor\n20;1\n40;1,3\n", "table"),
    ],
)
def test_what_is_doubtful_is_asked_and_stops_the_import(text, asked):
    found = read(text)
    assert questions(found) == [asked]
    assert found.plan.problems


def test_a_maximum_beside_a_rated_torque_is_its_peak():
    found = read("1400 rpm\nType;i;M2max [Nm];Mn2 [Nm];n1 max\nQ40;10;80;45;3000\n")
    assert rows(found, "ratings", "rated_torque peak_torque input_speed_rpm max_input_speed_rpm") == [
        (45, 80, 1400, 3000)
    ]


def test_a_marked_figure_can_be_withheld():
    found = read("1400 rpm\nType;i;Mn2 [Nm]\nQ40;10;45¹\nQ40;20;47\n(1) On request\n", answers={"mark": "withhold"})
    assert rows(found, "ratings", "basis note") == [
        ("withheld", "Printed with the mark ¹: On request"),
        ("printed", ""),
    ]


@pytest.mark.parametrize(
    ("sheets", "problem"),
    [
        (["1400 rpm\nType;i;Mn2 [Nm]\nQ40;10;45\nQ40;20;4O\n"], "page 0.csv, row 4, column C: “4O” is not a number."),
        (["1400 rpm\nType;i;Mn2 [Nm]\nQ40;10;45 kW\n"], "row 3, column C: The unit of “45 kW” does not fit"),
        (["1400 rpm\nType;i;Mn2 [Nm];P1 [kW]\nQ40;10;45;1\nQ40;20;;1\n"], "row 4, column C: rated_torque_nm: It needs"),
        (["1400 rpm\nType;i;Mn2 [Nm]\nQ40;10;0\n"], "row 3, column C: rated_torque_nm: It must be above zero."),
        (["900 rpm\nType;i;n2;Mn2 [Nm]\nQ40;10;140;45\n"], "is 1400 rpm, but the input speed was read as 900 rpm."),
        ([RATED, RATED.replace("300", "310")], "page 1.csv, row 4, column C: Row 4 of page 0.csv gives another"),
    ],
)
def test_errors_name_their_cell(sheets, problem):
    assert [problem in str(each) for each in read(*sheets).plan.problems] == [True]


@pytest.mark.parametrize(
    ("cell", "sizes"),
    [
        ("L36", ["36"]),
        ("Z 57", ["057"]),
        ("ZL36 ZL66", ["36", "66"]),
        ("57/77", ["057", "077"]),
        ("Z057–Z117", ["057", "077", "117"]),
    ],
)
def test_sizes_are_matched_however_they_are_spelt(cell, sizes):
    assert rows(read(f"Size;Pth [kW]\n{cell};5\n", RATED), "thermal", "size") == [(size,) for size in sizes]


def test_sizes_that_only_resemble_rated_ones_are_asked_about_once():
    cases = ";L30;050;070\n1800 < n1 ≤ 2600;✔;C;C\n"
    assert questions(read(cases, RATED, answers={"word": "refer"})) == ["near:050 → 057; 070 → 077; L30 → 36"]
    found = read(cases, RATED, answers={"word": "refer", "near": "yes"})
    assert rows(found, "referrals", "sizes above_input_rpm") == [("057|077", 1800)]


def test_a_sheet_feeds_two_tables_and_another_supplies_a_column():
    found = read(
        "Type;i;n1;Mn2 [Nm];Pt [kW]\nQ40;10;1400;45;1,1\nQ40;10;900;48;0,9\n", "Size;i;Peak torque [Nm]\n40;10;85\n"
    )
    assert rows(found, "ratings", "input_speed_rpm rated_torque peak_torque") == [(1400, 45, 85), (900, 48, 85)]
    assert rows(found, "thermal", "size ratio speed_rpm power_kw") == [("40", 10, 1400, 1.1), ("40", 10, 900, 0.9)]


def test_an_efficiency_keeps_the_speed_that_it_is_printed_for():
    found = read("QV;i;6;12\n032;ηd (1400);0,86;0,81\n;ηs;0,7;0,6\n")
    assert rows(found, "factors", "key x y value") == [("032", 6, 1400, 0.86), ("032", 12, 1400, 0.81)]


def test_a_band_that_stops_short_does_not_hold_at_its_end():
    found = read("Anläufe/h;Laufzeit [h/Tag];gleichmäßig;mäßige Stöße\n< 10;< 8;1;1,2\n;> 8;1,3;1,5\n")
    assert rows(found, "factors", "x x_excluded y value", key="moderate") == [
        (8, True, 9.99, 1.2),
        (24, False, 9.99, 1.5),
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Load class;Inertia ratio\nA;≤ 0,25\nB;≤ 2\n",
            [("inertia_class", "uniform", None, None, 0.25), ("inertia_class", "moderate", None, None, 2)],
        ),
        (
            "Einbaulage;B3;B6 B7\nWärmefaktor;1;0,9\n",
            [
                ("thermal_mounting_factor", key, None, None, value)
                for key, value in (("B3", 1), ("B6", 0.9), ("B7", 0.9))
            ],
        ),
        (
            "Temperatura ambiente [°C];30 - 40;40 - 50\nFattore di servizio;1,1;1,3\n",
            [("ambient_factor", "", 40, None, 1.1), ("ambient_factor", "", 50, None, 1.3)],
        ),
        (
            "Thermal factor\nta [°F];Continuous;Duty;\n;;60%;40%\n104;0.8;1.1;1.3\n",
            [("thermal_factor", "", 40, duty, value) for duty, value in ((100, 0.8), (60, 1.1), (40, 1.3))],
        ),
        ("Altitude [ft];Factor [%]\n5000;90\n", [("thermal_altitude_factor", "", 1524, None, 0.9)]),
    ],
)
def test_shapes_of_factor_tables(text, expected):
    assert rows(read(text), "factors", "table key x y value") == expected


def test_a_look_up_that_no_factor_table_holds_is_one_of_its_own():
    found = read(
        "Prime mover;Duration;Uniform;Heavy shock\nElectric motor;Up to 3 hrs/day;0.8;1.5\n;Over 3 hrs/day;1;1.75\n"
    )
    assert rows(found, "service_lookups", "prime_mover hours value", load_class="heavy") == [
        ("electric", 3, 1.5),
        ("electric", 24, 1.75),
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Size;IEC\nQ40;63 71\n", [(None, "63|71")]),
        ("Size;Ratio;\n;10;20\nQ40;63-80;63\n", [(10, "63|71|80"), (20, "63")]),
        ("Size;PAM;i;\n;;10;20\nQ40;71;•;\n;63;•;•\n", [(10, "71"), (10, "63"), (20, "63")]),
    ],
)
def test_shapes_of_frames_that_fit(text, expected):
    assert rows(read(text), "motor_fits", "max_ratio frames") == expected


def test_too_many_cells_are_refused():
    found = read("Size;" + ";".join(map(str, range(1, 200))) + "\n" + "Q40;1\n" * 1300)
    assert "at most 250,000 cells" in str(found.plan.problems[0])


def test_plain_files_keep_their_own_errors():
    found = read(("ratings.csv", "series,size,ratio,input_speed_rpm,rated_torqe_nm\nQ,40,10,1400,45\n"))
    assert not found.readings
    assert "Do you mean rated_torque_nm?" in str(found.plan.problems[0])


def test_plain_and_printed_files_go_in_together():
    plain = ("ratings.csv", "series,size,ratio,input_speed_rpm,rated_torque_nm\nQ,040,10,900,48\n")
    found = read(plain, "1400 rpm\nType;i;Mn2 [Nm]\nQ 40;10;45\n")
    assert rows(found, "ratings", RATING) == [("Q", "040", 10, 900, 48), ("Q", "040", 10, 1400, 45)]


def test_a_speed_in_a_title_is_not_lost_to_the_plain_reader():
    assert rows(
        read("n1 = 900 rpm\nSize;Power (kW)\n40;1,5\n", answers={"table": "thermal"}), "thermal", "speed_rpm"
    ) == [(900,)]


@pytest.mark.parametrize("seed", range(3))
def test_a_scrambled_sheet_is_never_a_crash_nor_a_silence(seed):
    chance = random.Random(seed)
    junk = [
        "",
        "-",
        "*",
        "n1 = 1400",
        "Size",
        "(",
        "1e99",
        "0",
        "٣",
        "B3",
        "<",
        "Q40-Q10",
        "i",
        "9" * 70,
        "kN",
        "#REF!",
    ]
    for name, content in example_files():
        grid = [line.split(";") for line in content.decode().splitlines()]
        for _ in range(4):
            row = chance.choice(grid)
            row[chance.randrange(len(row))] = chance.choice(junk)
        del grid[chance.randrange(len(grid))]
        plan = read((name, "\n".join(map(";".join, grid))), answers=EXAMPLE_ANSWERS).plan
        assert plan.problems or any(table.read for table in plan.tables.values())
