"""What it costs to lack a table's rows. A table that is not listed here gets the general sentence."""

from catalogue.translation import gettext_lazy as _

GENERAL = _("A check that needs these rows takes the cautious reading or gives “review”.")
REQUIRED_FACTOR = _("Every unit whose checks need it gets “review”.")
_NOT_OFFERED = _("These units are not offered.")
_NO_VERDICT = _("No verdict depends on them: pages and datasheets say less.")
_SHAFT_LOADS = _("Shaft loads that these rows would prove get “review”.")

BEAR_ON_NO_VERDICT = ("oil", "lubricants", "dimensions", "masses", "inertias", "gaps")
OF_TABLES = {
    **dict.fromkeys(("sizes", "ratings", "gearmotors", "final_stages", "combinations"), _NOT_OFFERED),
    **dict.fromkeys(BEAR_ON_NO_VERDICT, _NO_VERDICT),
    **dict.fromkeys(("shaft_loads", "angle_loads"), _SHAFT_LOADS),
    "motors": _("Gearmotors with these motors are not offered."),
    "thermal": _("A unit with no thermal power gets “review”."),
    "shafts": _("A radial load at a stated distance from the shoulder gets “review”."),
    "adapters": _("A motor that only these adapters take gets “review”."),
    "options": _("An option is not offered, or gets “review” in jobs for which the edition clears it."),
    "referrals": _("A job that the edition refers to the maker may pass here."),
    "machines": _("These machines count as unknown, so a unit passes only if it holds as heavy."),
}

OF_FACTORS = {
    "continuous_rpm": _("A cycle that runs for long above the rating's reference speed gets “review”."),
    "far_end_share": _("A double shaft with heavy-duty bearings gets “review” at loads that it would carry."),
    "element_factor": _("The highest factor that another maker prints is used instead."),
    "worm_inertia": _("The worm's own inertia is left out of the starting and braking checks."),
    "consult_above_rpm": _("No size is referred to the maker for its input speed."),
    "output_thrust_n": _("A thrust on a size with no radial limit gets “review”."),
}

OF_BORROWED = {
    "atex": _("Every job in an explosive atmosphere gets “review”."),
    "sixty_hertz_factor": _("Every gearmotor at 60 Hz gets “review”."),
}
"""The approvals that a borrowed procedure gives only on the family's own figures, by how their tables' names start."""
