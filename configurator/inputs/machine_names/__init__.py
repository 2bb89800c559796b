"""The driven machine's name, as people type it, read against the catalogues' lists of machines."""

from configurator.inputs.machine_names.entries import listed_machine, machine_label
from configurator.inputs.machine_names.matching import read_machine

__all__ = ["listed_machine", "machine_label", "read_machine"]
