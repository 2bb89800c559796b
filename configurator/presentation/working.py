"""The steps that come before a unit's checks."""

from collections.abc import Iterator

from catalogue.messages import Message, Wording
from configurator.presentation.wording import worded
from configurator.sizing.application import SERVO
from configurator.sizing.mechanics import power_kw
from configurator.sizing.results import Candidate

_AS_GIVEN = Wording("M₂ = {torque:N·m}, as given")
_FROM_POWER = Wording(
    "M₂ = 9550·P₂/n₂ = 9550 × {power:(kW)} / {speed} = {torque:N·m}",
    us=Wording("M₂ = 5252·P₂/n₂ = 5252 × {power:(kW)} / {speed} = {torque:N·m}"),
)
_SPEED = Wording("n₂ = n₁/i = {input_speed} / {ratio:g} ≈ {speed} rpm")
_WORM_SPEED = Wording("n₂ = n₁/i = {input_speed} / {ratio:g} ≈ {speed} rpm, of which the worm pair has {worm_ratio:g}")
_OUTPUT_POWER = Wording(
    "P₂ = M₂·n₂/9550 = {torque:(N·m)} × {speed} / 9550 = {power:kW}",
    us=Wording("P₂ = M₂·n₂/5252 = {torque:(N·m)} × {speed} / 5252 = {power:kW}"),
)
_INPUT_POWER = Wording("P₁ = P₂/η = {output:(kW)} / {efficiency:~3} = {power:kW}")
_CITED = Wording("{formula}, by {chapter}")


def working_of(candidate: Candidate, system: str) -> list[tuple[str, str]]:
    steps = [] if candidate.application.drive == SERVO else list(_steady(candidate))
    if service := candidate.service:
        steps.append((Message("Service factor"), _CITED(service.formula, service.chapter)))
    return [(worded(label), worded(text, system)) for label, text in steps + candidate.procedure.remarks(candidate)]


def _steady(candidate: Candidate) -> Iterator[tuple[str, str]]:
    application, point, unit = candidate.application, candidate.point, candidate.unit
    if application.output_power_kw and point.torque != application.output_torque_nm:
        yield Message("Load torque"), _FROM_POWER(application.output_power_kw, application.speed_rpm, point.torque)
    else:
        yield Message("Load torque"), _AS_GIVEN(point.torque)
    speeds, plain = (point.input_speed, unit.ratio, point.output_speed), unit.worm_ratio in (None, unit.ratio)
    yield Message("Speed"), _SPEED(*speeds) if plain else _WORM_SPEED(*speeds, unit.worm_ratio)
    output = power_kw(point.torque, point.output_speed)
    yield Message("Output power"), _OUTPUT_POWER(point.torque, point.output_speed, output)
    if efficiency := candidate.efficiency:
        yield Message("Input power"), _INPUT_POWER(output, efficiency, output / efficiency)
