"""The envelope method, proved on the intact tables. `pytest -s` prints the share of the true load that it keeps."""

import shutil
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from random import Random
from statistics import fmean

import pytest

from catalogue.envelope import Line, safe_envelope, widened_envelope
from catalogue.envelope.derive import labelled_rows
from catalogue.envelope.fixture import by_table, read_records, rebuild, table_of
from catalogue.envelope.recovery import best_of, scaled_rows
from catalogue.envelope.table import SPEED_HOURS
from catalogue.snapshot import grouped

FIXTURE = Path(__file__).parents[2] / "fixtures" / "rossi-a04" / "angle_loads.csv"
TABLES = by_table(read_records(FIXTURE))
SIZE_TORQUES = {"32": 7.5, "40": 14, "100": 160}  # ch. 2
DAMAGE_RUNS = 120
DAMAGED = [key for key, records in TABLES.items() if records[0]["basis"] == "withheld"]


def rows_of(key, basis):
    return table_of([record for record in TABLES[key] if record["basis"] == basis])


def intact(size):
    table = rows_of((size, ""), "printed")
    # Size 100 has 335,000 where the series, and that block's own loads, say 355,000.
    lines = [replace(line, speed_hours=355_000) if line.speed_hours == 335_000 else line for line in table.lines]
    return replace(table, lines=tuple(lines), size_torque=SIZE_TORQUES[size])


def without_labels(table, lines):
    return replace(table, lines=tuple(Line(line.radial, line.thrust) for line in lines))


def look_up(lines, speed_hours, torque, *, printed):
    """The 16 radial and 2 thrust limits as sizing reads them, or None where no block reaches the torque."""
    later = [line for line in lines if line.speed_hours >= speed_hours and line.torque >= torque]
    if not later:
        return None
    above = min(later, key=lambda line: (line.speed_hours, line.torque))
    below = [line for line in lines if line.speed_hours == above.speed_hours and line.torque <= torque]
    if below:
        row = max(below, key=lambda line: line.torque)
        rows = [row] if row.torque == torque else [row, above]
        return [min(column) for column in zip(*(row.radial + row.thrust for row in rows), strict=True)]
    groups = above.radial[:8], above.radial[8:]
    return [min(load, fmean(group)) if printed else load for group in groups for load in group] + list(above.thrust)


def compare(truth, envelope):
    """(where, envelope's limits, true limits) at every step of either look-up: on, between and under the torques."""
    torques = [share * torque for torque in truth.torques for share in (0.9, 1)]
    for speed_hours in sorted({*SPEED_HOURS, *(line.speed_hours for line in truth.lines)}):
        for torque in torques:
            ours = look_up(envelope, speed_hours, torque, printed=False)
            yield (speed_hours, torque), ours, look_up(truth.lines, speed_hours, torque, printed=True)


def overstated(truth, envelope):
    return [
        (where, ours, true)
        for where, ours, true in compare(truth, envelope)
        if ours and (not true or any(limit > real for limit, real in zip(ours, true, strict=True)))
    ]


def uncertified(truth, envelope):
    """As `overstated`, at the printed blocks, allowing any load that the table prints for a longer life."""
    printed = sorted({line.speed_hours for line in truth.lines})
    found = []
    for (speed_hours, torque), ours, _ in overstated(truth, envelope):
        if speed_hours in printed:
            later = [look_up(truth.lines, life, torque, printed=True) for life in printed if life >= speed_hours]
            best = [max(column) for column in zip(*filter(None, later), strict=True)]
            if not best or any(limit > real for limit, real in zip(ours, best, strict=True)):
                found.append(((speed_hours, torque), ours, best))
    return found


def damaged(truth, random):
    """The faults of the damaged tables: lost rows, blocks and last blocks, a repeated row and swapped figures."""
    blocks = list(grouped(truth.lines, lambda line: line.speed_hours).values())
    blocks = blocks[: len(blocks) - random.randrange(3)]
    lines = [line for block in blocks if random.random() > 0.15 for line in block if random.random() > 0.1]
    repeated = random.randrange(len(lines))
    lines.insert(repeated + random.randrange(1, 4), lines[repeated])
    garbled = random.randrange(len(lines))
    radial, column = list(lines[garbled].radial), random.randrange(15)
    radial[column : column + 2] = radial[column + 1], radial[column]
    lines[garbled] = replace(lines[garbled], radial=tuple(radial))
    return without_labels(truth, lines)


@pytest.mark.parametrize("size", SIZE_TORQUES)
def test_without_labels_no_load_thrust_or_torque_exceeds_the_truth(size):
    truth = intact(size)
    assert overstated(truth, safe_envelope(without_labels(truth, truth.lines))) == []


@pytest.mark.parametrize(("size", "least"), [("32", 0.8), ("40", 0.8), ("100", 0.95)])
def test_without_labels_most_of_the_true_load_is_kept(size, least):
    truth = intact(size)
    points = [
        (ours, true) for _, ours, true in compare(truth, safe_envelope(without_labels(truth, truth.lines))) if true
    ]
    reached = [(ours, true) for ours, true in points if ours]
    worst_angle = fmean(min(ours[:16]) / min(true[:16]) for ours, true in reached)
    all_angles = fmean(sum(ours[:16]) / sum(true[:16]) for ours, true in reached)
    thrust = fmean(min(ours[16:]) / min(true[16:]) for ours, true in reached)
    print(f"\nSize {size}: {worst_angle=:.0%} {all_angles=:.0%} {thrust=:.0%} reach={len(reached) / len(points):.0%}")
    assert min(worst_angle, thrust) >= least
    assert len(reached) >= 0.8 * len(points)


@pytest.mark.parametrize("size", SIZE_TORQUES)
def test_random_damage_rarely_gets_past_the_method_and_never_by_much(size):
    truth = intact(size)
    found = [uncertified(truth, widened_envelope(damaged(truth, Random(seed)))) for seed in range(DAMAGE_RUNS)]
    excesses = [(ours, true) for faults in found for _, ours, true in faults]
    assert all(true for _, true in excesses), "a torque beyond the true table"
    worst = max((limit / real for ours, true in excesses for limit, real in zip(ours, true, strict=True)), default=1)
    print(f"\nSize {size}: {sum(map(bool, found))} of {DAMAGE_RUNS} damaged copies overstated, {worst=:.3f}")
    assert sum(map(bool, found)) <= 0.02 * DAMAGE_RUNS
    assert worst <= 1.13


def each_block_hidden(truth):
    for hidden in sorted({line.speed_hours for line in truth.lines}):
        yield hidden, tuple(line for line in truth.lines if line.speed_hours != hidden)


@pytest.mark.parametrize("size", SIZE_TORQUES)
def test_a_hidden_block_scaled_from_the_others_stays_within_its_printed_loads_and_torques(size):
    truth, shares = intact(size), []
    for hidden, rest in each_block_hidden(truth):
        table = replace(truth, lines=rest)
        scaled = [line for line in scaled_rows(table, list(labelled_rows(table))) if line.speed_hours == hidden]
        if not scaled:
            assert (size, hidden) == ("40", 224_000), "only this block is over a factor of 2 from the next"
            continue
        assert max(line.torque for line in scaled) <= max(t.torque for t in truth.lines if t.speed_hours == hidden)
        rows = best_of(table, scaled)
        for printed in (line for line in truth.lines if line.speed_hours == hidden):
            if ours := look_up(rows, hidden, printed.torque, printed=False):
                true = printed.radial + printed.thrust
                assert all(limit <= real for limit, real in zip(ours, true, strict=True)), printed
                shares += [a / b for a, b in zip(ours[:16], printed.radial, strict=True) if b < truth.max_radial]
    print(f"\nSize {size}: scaled rows give {fmean(shares):.0%} of the printed load, {max(shares):.1%} at most")
    assert fmean(shares) > 0.75


@pytest.mark.parametrize("size", SIZE_TORQUES)
def test_with_no_labels_and_a_block_hidden_the_widened_envelope_stays_within_the_truth(size):
    truth = intact(size)
    for hidden, rest in [(None, truth.lines), *each_block_hidden(truth)]:
        assert uncertified(truth, widened_envelope(without_labels(truth, rest))) == [], hidden


@pytest.mark.parametrize("size", SIZE_TORQUES)
def test_trusted_labels_stay_within_the_truth(size):
    truth = intact(size)
    assert uncertified(truth, widened_envelope(truth, trust_labels=True)) == []


def test_a_row_is_scaled_by_the_life_law_less_a_tenth_and_no_further_than_a_factor_of_two():
    row = Line((600,) * 16, (300, 400), 900_000, 56)
    scaled = {line.speed_hours: line for line in scaled_rows(intact("100"), [row])}
    assert sorted(scaled) == [450_000, 560_000, 710_000, 1_120_000, 1_400_000, 1_800_000]
    # 0.9 / ∛2 = 0.7143 and 0.9 × ∛2 = 1.1339
    assert scaled[1_800_000] == Line((428,) * 16, (214, 285), 1_800_000, 40)
    assert scaled[450_000] == Line((680,) * 16, (340, 453), 450_000, 63.5)


def test_size_200s_labels_follow_the_roller_life_law():
    table = rows_of(("200", ""), "withheld")
    readable = [line for line in table.lines if line.sound and table.level(line)]
    levels = [
        fmean(map(table.level, block)) * speed_hours**0.3
        for speed_hours, block in grouped(readable, lambda line: line.speed_hours).items()
    ]
    assert len(levels) >= 8
    assert levels == [pytest.approx(fmean(levels), rel=0.02)] * len(levels)


@pytest.mark.parametrize("key", [key for key in DAMAGED if key[1] or key[0] in ("161", "250")], ids="-".join)
def test_unproven_roller_tables_are_not_widened(key):
    assert list(rows_of(key, "derived").lines) == safe_envelope(rows_of(key, "withheld"))


def test_the_proof_catches_labels_slid_by_one_block():
    truth = intact("100")
    later = dict(pairwise(SPEED_HOURS))
    slid = [replace(line, speed_hours=later[line.speed_hours]) for line in truth.lines if line.speed_hours in later]
    assert overstated(truth, slid)


def test_every_intact_row_counts_as_sound():
    assert all(line.sound for size in SIZE_TORQUES for line in intact(size).lines)


def test_a_lost_digit_is_not_taken_for_a_load():
    table = rows_of(("125", ""), "withheld")
    lines = list(table.lines)
    assert lines[3].radial[12] == 1060
    lines[3] = replace(lines[3], radial=(*lines[3].radial[:12], 160, *lines[3].radial[13:]))
    assert min(min(line.radial) for line in widened_envelope(replace(table, lines=tuple(lines)))) > 160


def test_a_table_that_is_all_at_its_maximum_is_refused():
    truth = intact("32")
    with pytest.raises(ValueError, match="cannot be placed"):
        safe_envelope(replace(truth, lines=truth.lines[:1]))


def test_every_size_and_bearing_variant_has_usable_rows():
    sizes = (32, 40, 50, 63, 64, 80, 81, 100, 125, 126, 160, 161, 200, 250)
    expected = {(str(size), "") for size in sizes} | {(size, "strengthened") for size in ("100", "125", "126", "250")}
    assert {key for key, records in TABLES.items() if records[-1]["basis"] != "withheld"} == expected


def test_the_shipped_derived_rows_are_what_the_method_gives(tmp_path):
    copy = Path(shutil.copy(FIXTURE, tmp_path))
    copy.write_text(
        "".join(line for line in copy.read_text("utf-8").splitlines(True) if ",derived," not in line), "utf-8"
    )
    rebuild(copy)
    assert read_records(copy) == read_records(FIXTURE)


@pytest.mark.parametrize("key", DAMAGED, ids="-".join)
def test_before_widening_no_load_is_above_the_row_labelled_with_its_life_and_torque(key):
    labelled = [line for line in rows_of(key, "withheld").lines if line.legible and line.torque]
    envelope = safe_envelope(rows_of(key, "withheld"))
    pairs = [(look_up(envelope, line.speed_hours, line.torque, printed=False), line) for line in labelled]
    assert any(ours for ours, _ in pairs)
    for ours, line in pairs:
        assert not ours or all(a <= b for a, b in zip(ours, line.radial + line.thrust, strict=True)), line
