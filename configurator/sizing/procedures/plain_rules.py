"""What the RAN, K Series and A 120 procedures have in common: a peak multiple, inertia classes and no motor rules."""

from typing import ClassVar

from catalogue.messages import Message
from configurator.sizing.application import GEARMOTOR
from configurator.sizing.braking import unknown_brake_waiver
from configurator.sizing.checks import over
from configurator.sizing.coverage import DUTY, LOAD, SHAFT_LOADS, Answers, Waivers
from configurator.sizing.procedure import Procedure
from configurator.sizing.stand_ins import BORROWED_STARTS, PLAIN_STARTS
from configurator.sizing.units import Unit


class PlainRules(Procedure):
    """Subclasses call `peak_check`, `inertia_check`, `starts_check` and `reliability_check`."""

    ANSWERS: ClassVar[Answers] = {
        **LOAD,
        **DUTY,
        **SHAFT_LOADS,
        **dict.fromkeys(("load_inertia_kgm2", "motor_inertia_kgm2"), ("inertia",)),
        **dict.fromkeys(("brake_motor", "brake_torque_nm"), ("braking_torque",)),
        "high_reliability": ("reliability",),
    }

    def too_weak(self, unit: Unit) -> bool:
        return unit.gearmotor is not None and over(self.application.torque_nm, unit.gearmotor.torque)

    def waivers(self) -> Waivers:
        waivers: Waivers = {"direct_start": Message("The service factors are the same for every way of starting.")}
        if self.application.peak_torque_nm and "sudden_overloads" not in self.ANSWERS:
            waivers["sudden_overloads"] = Message("Sudden overloads are taken to stay within the peak torque given.")
        return waivers | unknown_brake_waiver(self.application)

    def assumptions(self) -> list[str]:
        application = self.application
        starts_often = application.drive == GEARMOTOR and application.starts_per_hour > PLAIN_STARTS
        motors = self.catalogue.motors
        return [BORROWED_STARTS] if starts_often and not (motors and all(m.starts_per_hour for m in motors)) else []
