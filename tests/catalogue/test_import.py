import pytest
from django.conf import settings

from catalogue import revisions
from catalogue.differences import revision_differences
from catalogue.importing.export import export_table
from catalogue.importing.plan import plan_import
from catalogue.importing.store import InvalidFilesError, import_files
from catalogue.importing.target import family_target
from catalogue.models import Factor, Family, Rating, RefusedError, Size
from catalogue.sheets import Table, write_csv, write_xlsx
from catalogue.shipped import load_shipped
from catalogue.storage import lines_of
from catalogue.tables import TABLES
from configurator.benchmark.catalogue_import import measure_import
from tests.catalogue.staff import RATINGS_HEADER, correct, load, ran_8


def plan(*files, force_unit="daN"):
    named = [(name, text.encode() if isinstance(text, str) else text) for name, text in files]
    return plan_import(named, family_target(Family(procedure="ran", force_unit=force_unit)))


def test_every_error_is_listed_by_row_and_column():
    rows = [
        "RAN,8,1,1400,0.25,ch. 1,,",
        "RAN,8,2,fast,-1,ch. 1,,",
        "RAN,,3,1400,,ch. 1,,",
        "RAN,8,1,1400,0.3,ch. 1,,",
        "RAN,8,4,1400,1,ch. 1,derived,",
        "RAN,8,5,1400,1,ch. 1,guessed,",
        "RAN,8,6,1400,1,ch. 1,,85",
    ]
    found = plan(("ratings.csv", "\n".join([f"{RATINGS_HEADER},basis,efficiency", *rows]))).problems
    assert [(problem.row, problem.column) for problem in found] == [
        (3, "input_speed_rpm"),
        (3, "rated_torque_danm"),
        (4, "size"),
        (4, "rated_torque_danm"),
        (5, ""),
        (6, "note"),
        (7, "basis"),
        (8, "efficiency"),
    ]
    assert str(found[0]) == "ratings.csv, row 3, column input_speed_rpm: “fast” is not a number."
    assert "as row 2" in found[4].message


@pytest.mark.parametrize(
    ("header", "column", "advice"),
    [
        (RATINGS_HEADER.replace("_danm", ""), "rated_torque", "rated_torque_nm or rated_torque_danm"),
        (f"{RATINGS_HEADER},peek_torque", "peek_torque", "Do you mean peak_torque_danm?"),
        (f"{RATINGS_HEADER},rated_torque_nm", "rated_torque_nm", "two units"),
        (RATINGS_HEADER.replace("ratio,", ""), "ratio", "missing"),
    ],
)
def test_a_wrong_header_says_what_to_write(header, column, advice):
    (problem,) = plan(("ratings.csv", f"{header}\nRAN,8")).problems
    assert (problem.row, problem.column) == (1, column)
    assert advice in problem.message


@pytest.mark.parametrize(("cell", "skipped"), [("checked", True), ("1800", False), ("withheld", False)])
def test_an_extra_column_is_skipped_only_if_it_cannot_be_a_limit(cell, skipped):
    found = plan(("ratings.csv", f"{RATINGS_HEADER},Remarks\nRAN,8,1,1400,1,ch. 1,{cell}"))
    assert (not found.problems, any("Remarks" in notice for notice in found.notices)) == (skipped, skipped)


@pytest.mark.parametrize(
    ("unit", "family_unit", "stored"), [("nm", "daN", 3.29), ("danm", "N", 329), ("nm", "N", 32.9)]
)
def test_figures_are_converted_to_the_familys_unit(unit, family_unit, stored):
    text = f"{RATINGS_HEADER.replace('danm', unit)},efficiency\nRAN,8,1,1400,32.9,ch. 1,85%"
    (row,) = plan(("ratings.csv", text), force_unit=family_unit).tables["ratings"].read
    assert (row["rated_torque"], row["ratio"], row["efficiency"]) == (stored, 1, 0.85)


def test_sizes_survive_a_spreadsheet():
    sizes = "size,chapter\n09,a\n18.14,a\n63,a\n20.10,a"
    rows = [
        ["RAN", size, ratio, 1400, 1, "a"] for ratio, size in enumerate([9, "18,14", 63.0, "63.0", 20.1, "70,0"], 1)
    ]
    found = plan(("new.xlsx", write_xlsx([Table("Sheet1", RATINGS_HEADER.split(","), rows)])), ("sizes.csv", sizes))
    assert [row["size"] for row in found.tables["ratings"].read] == ["09", "18.14", "63", "63", "20.10", "70"]
    assert "size “9” as “09”" in found.notices[0]


@pytest.mark.parametrize("path", sorted(settings.CATALOGUE_FIXTURES_DIR.glob("*/*.csv")), ids=lambda path: path.stem)
def test_the_headers_tell_the_table_of_every_shipped_file(path):
    start = "".join(path.read_text(encoding="utf-8").splitlines(keepends=True)[:2])
    assert list(plan(("Book1.csv", start)).tables) == [path.stem]


@pytest.mark.parametrize("cells", ["8,1400,,,ch. 1", "8,1400,2,yes,ch. 1"])
def test_a_thermal_row_has_a_power_or_is_not_limiting(cells):
    (problem,) = plan(("thermal.csv", f"size,speed_rpm,power_kw,not_limiting,chapter\n{cells}")).problems
    assert problem.column == "power_kw"


def test_one_bad_file_stores_nothing(draft):
    files = [("sizes.csv", b"size,chapter\n99,a"), ("ratings.csv", f"{RATINGS_HEADER}\nRAN,8,1,1400,0,a".encode())]
    with pytest.raises(InvalidFilesError):
        import_files(draft, files, "tester")
    assert not revision_differences(draft.previous_id, draft)


def test_a_file_replaces_its_table_and_warns_of_lost_columns(draft):
    text = f"{RATINGS_HEADER}\nRAN,8,1,1400,0.2,ratings"
    assert "input_power_kw" in plan_import([("r.csv", text.encode())], family_target(draft.family, draft.pk)).notices[0]
    load(draft, text)
    assert [rating.rated_torque for rating in lines_of(Rating, draft.pk)] == [0.2]
    assert list(revision_differences(draft.previous_id, draft)) == ["ratings"]


def test_a_factors_file_replaces_only_the_tables_it_names(draft):
    load(draft, "table,key,value,chapter\nAmbient,MAX,45,a", "factors.csv")
    factors = lines_of(Factor, draft.pk)
    assert list(factors.filter(table="ambient").values_list("key", "value")) == [("max", 45)]
    assert factors.filter(table="service_factor").exists()


def test_an_update_keeps_other_rows_and_columns(draft):
    outcome = load(draft, f"{RATINGS_HEADER}\nran,8.0,1,1400,0.24,ratings\nRAN,8,9,1400,0.1,new", merge=True)
    assert outcome == {"ratings": "1 added, 1 changed"}
    assert (ran_8(draft).rated_torque, ran_8(draft).input_power_kw) == (0.24, 0.37)


def test_an_update_does_not_bring_a_withheld_row_into_use(draft):
    Rating.objects.filter(pk=ran_8(draft).pk).update(basis="withheld", note="Doubtful.")
    load(draft, f"{RATINGS_HEADER}\nRAN,8,1,1400,0.24,ratings", merge=True)
    assert ran_8(draft).basis == "withheld"


def test_the_empty_sheets_of_a_template_change_nothing(draft):
    tables = [export_table(draft, name, template=True) for name in TABLES if name != "gaps"]
    tables += [Table("Gaps", ["subject", "chapter"], [["=1+1", "a"]]), Table("Read me", ["Fill in a sheet."], [])]
    assert list(import_files(draft, [("template.xlsx", write_xlsx(tables))], "tester")) == ["gaps"]
    assert lines_of(Size, draft.pk).exists()


def test_an_import_is_refused_if_the_draft_changed_after_its_preview(draft):
    previewed = draft.stamp
    correct(draft)
    with pytest.raises(RefusedError, match="Someone changed"):
        load(draft, f"{RATINGS_HEADER}\nRAN,8,1,1400,0.2,ratings", seen=previewed)
    assert ran_8(draft).rated_torque == 0.24


def test_export_then_import_changes_nothing_in_any_family(db):
    load_shipped()
    for family in Family.objects.all():
        draft = revisions.start_draft(family, "tester")
        tables = [export_table(family.live, name) for name in TABLES]
        forms = [[(f"{table.title}.csv", write_csv(table)) for table in tables]]
        if family.slug != "rossi-a04":  # Its workbook alone would take longer than all these tests.
            forms.append([("all.xlsx", write_xlsx(tables))])
        for files in forms:
            assert import_files(draft, files, "tester") == {table.title: "no change" for table in tables if table.rows}


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_the_benchmark_imports_its_rows_and_leaves_nothing(db, file_format):
    assert measure_import(file_format, rows=600).rows == 600
    assert not Family.objects.exists()
