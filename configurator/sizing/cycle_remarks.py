"""What a unit's page says of a servo cycle, each remark with its heading."""

from catalogue.messages import Message, Wording
from configurator.sizing.application import Application
from configurator.sizing.cycle import Cycle

_TORQUE = Wording("M₂EQU = ∛(Σ n·t·M³ / Σ n·t) = {torque:N·m}")
_SPEED = Wording("n₂EQU = Σ n·t / Σ t = {speed} rpm")
_ONE_MOVE = Wording("Z = 3600 / {seconds} s = {cycles} an hour")
_MOVES = Wording("Z = {moves} × 3600 / {seconds} s = {cycles} an hour")
_DUTY = Wording("{duty}: loaded {percent:~3} % of the time, {seconds} s a cycle")
_INERTIA = Wording("Jc/i² = {inertia:kg·m²}")
_INERTIA_RATIO = Wording("Jc/i² = {inertia:kg·m²}, {ratio:~3} times the motor's")


def cycle_remarks(cycle: Cycle, duty: str) -> list[tuple[str, str]]:
    rate = cycle.total_s, cycle.per_hour
    return [
        (Message("Equivalent torque"), _TORQUE(cycle.equivalent_torque)),
        (Message("Equivalent speed"), _SPEED(cycle.equivalent_speed)),
        (Message("Cycles"), _MOVES(cycle.moves, *rate) if cycle.moves > 1 else _ONE_MOVE(*rate)),
        (Message("Duty"), _DUTY(duty, cycle.duty_pct, cycle.loaded_s)),
    ]


def inertia_remarks(application: Application, ratio: float) -> list[tuple[str, str]]:
    if not (load := application.load_inertia_kgm2):
        return []
    reflected, motor = load / ratio**2, application.motor_inertia_kgm2
    remark = _INERTIA_RATIO(reflected, reflected / motor) if motor else _INERTIA(reflected)
    return [(Message("Load inertia at the motor"), remark)]
