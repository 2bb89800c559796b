"""What visitors would get from a range, measured on seeded jobs within its own torques and speeds."""

import logging
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from typing import Any
from weakref import WeakKeyDictionary

from catalogue.live import live_catalogues, swapped_in
from catalogue.messages import Message
from catalogue.procedures import LOAD_CLASSES
from catalogue.snapshot import Catalogue
from configurator.inputs import as_query, read_application
from configurator.sizing.application import GEARMOTOR, REDUCER
from configurator.sizing.checks import PASS, REVIEW
from configurator.sizing.selection import select

logger = logging.getLogger(__name__)

JOBS = 12
SEED = 1
Fields = dict[str, Any]


@dataclass(frozen=True)
class Job:
    """A light duty at one of the range's rating points, so that a review comes from the data and not the load."""

    fields: Fields
    torque_nm: float
    ratio: float
    gearmotor: Fields

    @property
    def pitch_mm(self) -> float:
        """A sprocket in proportion to the shaft that carries such a torque."""
        return round(40 * self.torque_nm ** (1 / 3))


@dataclass(frozen=True)
class Kind:
    title: str
    adds: Callable[[Job], Fields]


def _inertia(job: Job) -> Fields:
    return {"motor_inertia_kgm2": 0.005, "load_inertia_kgm2": 0.001 * job.ratio**2}


KINDS = {
    "plain": Kind(Message("Plain reducer jobs"), lambda job: {}),
    "gearmotor": Kind(Message("Gearmotor jobs"), lambda job: job.gearmotor),
    "sprocket": Kind(
        Message("Jobs with a sprocket"), lambda job: {"output_element": "chain", "output_pitch_mm": job.pitch_mm}
    ),
    "pulley": Kind(
        Message("Jobs with a pulley on the input shaft"),
        lambda job: {"input_element": "v_belt", "input_pitch_mm": 2 * job.pitch_mm},
    ),
    "thrust": Kind(Message("Jobs with a thrust load"), lambda job: {"output_thrust_n": job.torque_nm}),
    "peak": Kind(Message("Jobs with a peak torque"), lambda job: {"peak_torque_nm": 1.5 * job.torque_nm}),
    "starts": Kind(Message("Jobs with 30 starts an hour"), lambda job: {"starts_per_hour": 30}),
    "reversing": Kind(Message("Jobs that reverse"), lambda job: {"reversing": True}),
    "inertia": Kind(Message("Jobs that state the load's inertia"), _inertia),
    "engine": Kind(Message("Jobs driven by an engine"), lambda job: {"prime_mover": "multi_cylinder"}),
    "mounting": Kind(Message("Jobs in mounting position V5"), lambda job: {"mounting": "V5"}),
}


@dataclass(frozen=True)
class Tally:
    """Jobs of one kind, by the verdict of the best unit that each is offered."""

    title: str
    passed: int
    reviewed: int
    unserved: int
    causes: list[tuple[str, str, int]]
    """Each check in review, with its note and the number of jobs; the commonest first."""
    query: str
    """One of the jobs, with the best verdict."""

    @property
    def jobs(self) -> int:
        return self.passed + self.reviewed + self.unserved


_measured: WeakKeyDictionary[Catalogue, tuple[list[int], dict[str, Tally]]] = WeakKeyDictionary()


def measured(catalogue: Catalogue) -> dict[str, Tally]:
    """By kind, kept for as long as the snapshot is. Empty if the range has no units, or they cannot be sized."""
    catalogues = swapped_in(live_catalogues(), catalogue)  # Other makers' figures stand in for some that it lacks.
    beside = [each.revision_id for each in catalogues]
    if catalogue not in _measured or _measured[catalogue][0] != beside:
        try:
            jobs = sample_jobs(catalogue)
            tallies = {name: _tally(catalogues, kind, jobs) for name, kind in _kinds(catalogue).items() if jobs}
        except Exception:  # A draft may hold anything, and the page that shows its faults must still open.
            logger.exception("Could not run the sample jobs")
            return {}
        _measured[catalogue] = beside, tallies
    return _measured[catalogue][1]


def _kinds(catalogue: Catalogue) -> dict[str, Kind]:
    """In a range of gearmotors alone, the plain job is a gearmotor's, and there is no input shaft."""
    if catalogue.ratings:
        return KINDS
    kinds = {name: kind for name, kind in KINDS.items() if name not in ("gearmotor", "pulley")}
    return kinds | {"plain": KINDS["gearmotor"]}


def sample_jobs(catalogue: Catalogue) -> list[Job]:
    """Of each reducer the rating nearest a four-pole motor's speed, or else the printed gearmotors."""
    usual = (min(curve, key=lambda row: abs(row.input_speed_rpm - 1400)) for curve in catalogue.reducers.values())
    points = sorted((row.rated_torque, row.ratio, row.input_speed_rpm) for row in usual)
    printed = sorted((row.torque, row.ratio, row.output_speed_rpm * row.ratio) for row in catalogue.gearmotors)
    drive = REDUCER if points else GEARMOTOR
    if not (points := points or printed):
        return []
    random, jobs = Random(SEED), []
    for place in range(JOBS):
        # One from each slice of the range, so that every size has its turn.
        rated, ratio, speed = points[int((place + random.random()) * len(points) / JOBS)]
        torque = _rounded(rated * random.uniform(0.25, 0.45))
        fields = {
            "drive": drive,
            "families": [catalogue.slug],
            "output_torque_nm": torque,
            "output_speed_rpm": _rounded(speed / ratio),
            "input_speed_rpm": speed if drive == REDUCER else None,
            "load_class": random.choice(LOAD_CLASSES[:2]),
            "hours_per_day": random.choice((8, 16)),
            "starts_per_hour": random.choice((1, 5, 10)),
            "ambient_c": 25,
        }
        motor_rpm = 1400 if drive == REDUCER else speed
        gearmotor = {"drive": GEARMOTOR, "input_speed_rpm": None, "output_speed_rpm": _rounded(motor_rpm / ratio)}
        jobs.append(Job(fields, torque, ratio, gearmotor))
    return jobs


def _rounded(value: float) -> float:
    return float(f"{value:.3g}")


def _tally(catalogues: list[Catalogue], kind: Kind, jobs: list[Job]) -> Tally:
    verdicts, causes, queries = Counter[str](), Counter[tuple[str, str]](), dict[str, str]()
    for job in jobs:
        application = read_application(job.fields | kind.adds(job), catalogues)
        best = select(application, catalogues, limit=1).recommendation
        verdict = best.verdict if best else ""
        verdicts[verdict] += 1
        queries[verdict] = as_query(application)
        if best:
            causes.update((check.name, check.note) for check in best.checks.values() if check.status == REVIEW)
    query = queries.get(PASS) or queries.get(REVIEW) or queries[""]
    ranked = [(name, note, count) for (name, note), count in causes.most_common()]
    return Tally(kind.title, verdicts[PASS], verdicts[REVIEW], verdicts[""], ranked, query)
