"""One module for each maker's procedure. `catalogue.procedures` lists the factor tables they read."""

from configurator.sizing.procedure import Procedure
from configurator.sizing.procedures.a120 import A120
from configurator.sizing.procedures.general import General
from configurator.sizing.procedures.k_series import KSeries
from configurator.sizing.procedures.kr import KR
from configurator.sizing.procedures.ran import RAN
from configurator.sizing.procedures.rossi import Rossi

PROCEDURES: dict[str, type[Procedure]] = {
    "general": General,
    "rossi": Rossi,
    "ran": RAN,
    "kr": KR,
    "k": KSeries,
    "a120": A120,
}
