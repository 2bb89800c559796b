"""The service factor that an application calls for."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import prod

from catalogue.messages import Message, Wording, joined
from catalogue.procedures import LOAD_CLASSES
from configurator.sizing.application import Application
from configurator.sizing.factors import Factors

Term = tuple[float, str]
"""A factor and what it is for."""

_TERM = Wording("{factor} ({reason})")
_PRODUCT = Wording("fs = {terms} = {product}")
_RAISED = Wording("fs = {terms} = {product}, raised to {floor} ({reason})")
_YOUR_MINIMUM = Message("your minimum")
_ONE_START, _STARTS = Message("1 start/h"), Wording("{starts:g} starts/h")
_DUTY = {
    "uniform": Wording("uniform load, {hours:g} h a day"),
    "moderate": Wording("moderate load, {hours:g} h a day"),
    "heavy": Wording("heavy load, {hours:g} h a day"),
}
_DUTY_BY_INERTIA = {
    "uniform": Wording("uniform load by its inertia, {hours:g} h a day"),
    "moderate": Wording("moderate load by its inertia, {hours:g} h a day"),
    "heavy": Wording("heavy load by its inertia, {hours:g} h a day"),
}


@dataclass(frozen=True, slots=True)
class ServiceFactor:
    value: float
    terms: tuple[Term, ...]
    chapter: str
    doubt: str = ""
    floor: Term | None = None
    """The minimum that replaced the product of the terms."""
    few_starts: bool = True
    """Starts add nothing to the factor, which is the condition for discounting an oversized motor."""

    @property
    def formula(self) -> str:
        terms = joined(" × ", *(_TERM(*term) for term in self.terms))
        product = prod(value for value, _ in self.terms)
        return _RAISED(terms, product, *self.floor) if self.floor else _PRODUCT(terms, product)


def service_factor(
    application: Application,
    terms: Sequence[Term],
    chapter: str,
    doubt: str = "",
    floors: Sequence[Term] = (),
    few_starts: bool = True,
) -> ServiceFactor:
    """The product of the terms, raised to the user's own minimum or the maker's if that is higher."""
    value = prod(factor for factor, _ in terms)
    floor = max([(application.service_factor or 0, _YOUR_MINIMUM), *floors])
    raised = floor if floor[0] > value else None
    return ServiceFactor(max(value, floor[0]), tuple(terms), chapter, doubt, raised, few_starts)


def inertia_ratio(application: Application, ratio: float, motor_inertia: float | None) -> float | None:
    """K = Jc/(i²·Jm): the load's inertia at the motor shaft over the motor's own. None if either is unknown."""
    if not application.load_inertia_kgm2 or not motor_inertia:
        return None
    return application.load_inertia_kgm2 / ratio**2 / motor_inertia


def governing_class(factors: Factors, stated: str, inertia: float | None) -> str:
    """The harsher of the stated load class and the one that the inertia ratio implies."""
    if inertia is None:
        return stated
    fitting = (name for name in LOAD_CLASSES if inertia <= factors.constant("inertia_class", name))
    return max(stated, next(fitting, LOAD_CLASSES[-1]), key=LOAD_CLASSES.index)


def duty_wording(application: Application, load_class: str) -> str:
    wordings = _DUTY if load_class == application.load_class else _DUTY_BY_INERTIA
    return wordings[load_class](application.hours_per_day)


def starts_wording(application: Application) -> str:
    starts = application.starts_per_hour
    return _ONE_START if starts == 1 else _STARTS(starts)
