"""Rossi A04 worm units: reducers, gearmotors and combined units."""

from configurator.sizing.procedures.rossi.procedure import Rossi

__all__ = ["Rossi"]
