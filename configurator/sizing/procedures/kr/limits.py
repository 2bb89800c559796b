from catalogue.messages import Message
from catalogue.snapshot import Rating
from configurator.sizing.checks import Check, Figures, compare, review


def against(
    rating: Rating, name: str, demand: float, limit: float | None, template: str, figures: Figures = (), doubt: str = ""
) -> Check:
    """A check against one of a rating's limits, which a revision may lack."""
    unit = "rpm" if name == "input_speed" else "Nm"
    if limit is None:
        return review(name, Message("Our copy of the catalogue lacks this limit."), rating.chapter, demand, unit)
    return compare(name, demand, limit, unit, rating.chapter, rating.basis, template, figures, doubt)
