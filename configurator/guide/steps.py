"""Each step of the general procedure as the guide shows it: how it is answered, or what its absence costs."""

from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from catalogue.admin.labels import table_label
from catalogue.admin.pages import rows_url
from catalogue.general.steps import UNANSWERED, Source, StepState, step_states
from catalogue.models import Revision
from catalogue.procedures import GENERAL
from catalogue.snapshot import Catalogue
from catalogue.tables import TABLES
from configurator.guide.samples import Tally, measured
from configurator.presentation.wording import worded

JOBS_OF_STEP = {
    "service_factor": "plain",
    "starts": "starts",
    "prime_mover": "engine",
    "inertia": "inertia",
    "ambient": "plain",
    "efficiency": "gearmotor",
    "thermal": "plain",
    "peak": "peak",
    "output_radial": "sprocket",
    "input_radial": "pulley",
    "thrust": "thrust",
    "mounting": "mounting",
    "referrals": "mounting",
    "motors": "gearmotor",
    "motor_fits": "gearmotor",
}
"""The kind of sample job that shows what each step is for. The other steps have a stage of the path to themselves."""
CHECK_OF_STEP = {
    "service_factor": "rating",
    "thermal": "thermal",
    "peak": "peak_torque",
    "output_radial": "output_radial",
    "input_radial": "input_radial",
    "thrust": "output_thrust",
    "motor_fits": "motor_fit",
}
"""Where the sample jobs still leave this check in review, the step's table has a hole."""


@dataclass(frozen=True)
class ShownStep:
    key: str
    title: str
    question: str
    state: str
    needed: bool
    cost: str
    measure: str
    """What became of the sample jobs that the step is for."""
    hole: str
    """Why sample jobs are in review although the step is answered."""
    tables: list[tuple[str, str]]
    """Name and address of each table that answers it."""
    rows_url: str

    @property
    def is_open(self) -> bool:
        return self.state == UNANSWERED

    @property
    def urgency(self) -> int:
        """The lower, the sooner it should be looked at."""
        return (0 if self.needed else 1) if self.is_open else 2 if self.hole else 3

    @property
    def takes_table(self) -> bool:
        """The others are never more than the figures that are typed in place."""
        return self.key not in ("ambient", "inertia")


def shown_steps(revision: Revision, catalogue: Catalogue) -> list[ShownStep]:
    if catalogue.procedure != GENERAL:
        return []
    states = {state.step.key: state for state in step_states(catalogue)}
    if not catalogue.motors and states["motors"].state != UNANSWERED:
        del states["motor_fits"]  # No gearmotor is composed, so none needs a fit.
    tallies, keys = measured(catalogue), [key for key in states if key in JOBS_OF_STEP]
    shown = (_shown(revision, catalogue, states[key], tallies.get(JOBS_OF_STEP[key])) for key in keys)
    return sorted(shown, key=lambda step: step.urgency)


def _shown(revision: Revision, catalogue: Catalogue, state: StepState, tally: Tally | None) -> ShownStep:
    step = state.step
    return ShownStep(
        step.key,
        worded(step.title),
        worded(step.question),
        state.state,
        step.needed,
        worded(step.cost),
        "" if tally is None else _measure(tally) if state.state == UNANSWERED else _hole_measure(step.key, tally),
        "" if state.state == UNANSWERED else _hole(catalogue, step.key, tally),
        list({str(table_label(TABLES[s.table])): _rows(revision, s) for s in reversed(state.tables)}.items()),
        _rows(revision, (state.tables or step.sources)[0]),
    )


def _hole(catalogue: Catalogue, step: str, tally: Tally | None) -> str:
    # The samples can miss this one, since a larger size that passes is offered first.
    covered = {row.size for row in catalogue.thermal}
    if step == "thermal" and covered and (sizes := [size for size in catalogue.top_torque if size not in covered]):
        return _("These sizes have no thermal power, so they are in review: {sizes}.").format(sizes=", ".join(sizes))
    causes = tally.causes if tally else []
    return next((worded(note) for check, note, _count in causes if check == CHECK_OF_STEP.get(step)), "")


def _rows(revision: Revision, source: Source) -> str:
    return rows_url(TABLES[source.table], revision, **({"table": source.factor} if source.factor else {}))


def _measure(tally: Tally) -> str:
    if tally.unserved:
        message = _("{kind}: of {jobs} samples, {reviewed} end in review and {unserved} get no unit.")
    else:
        message = _("{kind}: {reviewed} of {jobs} samples end in review.")
    return message.format(kind=worded(tally.title), jobs=tally.jobs, reviewed=tally.reviewed, unserved=tally.unserved)


def _hole_measure(step: str, tally: Tally) -> str:
    """Only the jobs whose review comes from this step's check."""
    count = sum(count for check, _note, count in tally.causes if check == CHECK_OF_STEP.get(step))
    return _measure(replace(tally, passed=tally.jobs - count, reviewed=count, unserved=0)) if count else ""
