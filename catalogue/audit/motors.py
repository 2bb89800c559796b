"""Rules for motors."""

from catalogue.audit.findings import Findings, within
from catalogue.audit.measures import KW_PER_NM_RPM, Scale
from catalogue.audit.trends import GROSS, POWER, Trend, check_trends
from catalogue.messages import Message
from catalogue.snapshot import Catalogue, Motor

SIXTY_HERTZ = 1.2


def speed_range(poles: int) -> tuple[float, float]:
    """An induction motor at 50 Hz runs up to 20 % under its synchronous speed."""
    synchronous_rpm = 6000 / max(poles, 1)
    return 0.8 * synchronous_rpm, synchronous_rpm


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    for motor in catalogue.motors:
        yield from within("speed", motor, Message("The speed"), motor.speed_rpm, *speed_range(motor.poles))
        yield from within("motor", motor, Message("Starting over rated torque"), motor.starting_torque_ratio, 1, 6)
        if motor.brake_torque:
            rated_torque = motor.power_kw / motor.speed_rpm / KW_PER_NM_RPM
            yield from within(
                "motor", motor, Message("Brake over rated torque"), motor.brake_torque / rated_torque, 0.7, 10
            )

    def by_power(least: float, most: float) -> Trend[Motor]:
        return Trend(POWER, lambda m: m.poles, lambda m: m.power_kw, (least, most), GROSS)

    motors = catalogue.motors
    yield from check_trends("motor", Message("Inertia"), motors, lambda m: m.inertia_kgm2, by_power(1, 2))
    yield from check_trends("motor", Message("Starts an hour"), motors, lambda m: m.starts_per_hour, by_power(-1, 0))
    yield from check_trends("motor", Message("z₀"), motors, lambda m: m.no_load_starts_per_hour, by_power(-1, 0))
