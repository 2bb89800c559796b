"""The speeds and torques at which a unit is checked."""

from dataclasses import dataclass

from configurator.sizing.application import Application
from configurator.sizing.mechanics import torque_nm


@dataclass(slots=True)
class Point:
    torque: float
    input_speed: float
    output_speed: float
    turndown: float = 1
    """This speed over the top speed."""


def low_ends(application: Application, top: Point) -> list[Point]:
    """The slow end of a speed range: one point for each shaft whose lowest speed is given."""
    ends = []
    if application.output_speed_min_rpm:
        ends.append((application.output_speed_min_rpm / top.output_speed, application.output_speed_min_rpm))
    if application.input_speed_min_rpm:
        turndown = application.input_speed_min_rpm / top.input_speed
        ends.append((turndown, application.output_speed_min_rpm or application.speed_rpm * turndown))

    points = []
    for turndown, asked_speed in ends:
        turndown = min(turndown, 1)
        power = application.output_power_min_kw
        torque = torque_nm(power, asked_speed) if power else top.torque
        points.append(Point(torque, round(top.input_speed * turndown, 6), top.output_speed * turndown, turndown))
    return points
