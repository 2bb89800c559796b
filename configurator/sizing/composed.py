"""Gearmotors put together from a reducer and a motor of the list, as rows like the printed ones."""

from catalogue.general.pairing import Pairing, pairings
from catalogue.messages import Message
from catalogue.snapshot import DERIVED, Catalogue, Gearmotor
from configurator.sizing.general_ratings import general_rating, withheld_speeds
from configurator.sizing.mechanics import hole_at, torque_nm
from configurator.sizing.memo import per_catalogue

COMPOSED = Message("Worked out from the reducer's rating and the motor's power.")


@per_catalogue
def composed_gearmotors(catalogue: Catalogue) -> dict[Gearmotor, Pairing]:
    return {row: pairing for pairing in pairings(catalogue) if (row := _row(catalogue, pairing))}


@per_catalogue
def all_gearmotors(catalogue: Catalogue) -> tuple[Gearmotor, ...]:
    """Printed and composed, slowest first."""
    return tuple(sorted((*catalogue.gearmotors, *composed_gearmotors(catalogue)), key=lambda row: row.output_speed_rpm))


def _row(catalogue: Catalogue, pairing: Pairing) -> Gearmotor | None:
    """M₂ = 9550·P₁·η/n₂ and fs = MN₂/M₂. Nothing is composed across a withheld rating or efficiency."""
    first, motor = pairing.ratings[0], pairing.motor
    reducer = first.series, first.size, first.ratio
    speeds = (rating.input_speed_rpm for rating in pairing.ratings)
    doubted = not catalogue.withheld_factors.isdisjoint({("efficiency", first.size), ("efficiency", "")})
    if doubted or hole_at(motor.speed_rpm, speeds, withheld_speeds(catalogue, reducer)):
        return None
    rated = general_rating(catalogue, reducer, motor.speed_rpm, of_motor=True)
    output_speed = motor.speed_rpm / first.ratio
    torque = torque_nm(motor.power_kw * rated.efficiency, output_speed)
    return Gearmotor(
        series=first.series,
        size=first.size,
        ratio=first.ratio,
        worm_ratio=first.worm_ratio,
        frame=motor.frame,
        poles=motor.poles,
        power_kw=motor.power_kw,
        output_speed_rpm=output_speed,
        torque=torque,
        service_factor=rated.torque / torque,
        motor_mounting=pairing.fit.flange if pairing.fit else "",
        chapter=rated.chapter,
        basis=DERIVED,
        note=COMPOSED,
    )
