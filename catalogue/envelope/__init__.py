"""Safe output shaft loads from a Rossi ch. 14 table whose labels cannot be trusted.

A table is a run of blocks, one for each n₂·Lh, and each block a run of rows from high torque to low. The bearings
make every row a *level* plus or minus a *swing*: the level falls as a power of n₂·Lh, and the swing is proportional
to the torque. So the figures themselves tell where a row belongs. Units are the catalogue's: daN, daN·m, mm, rpm·h.
"""

from catalogue.envelope.derive import safe_envelope
from catalogue.envelope.recovery import widened_envelope
from catalogue.envelope.table import Line, Table

__all__ = ["Line", "Table", "safe_envelope", "widened_envelope"]
