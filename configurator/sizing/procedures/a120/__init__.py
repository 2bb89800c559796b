"""Bonfiglioli A 120 helical bevel units."""

from configurator.sizing.procedures.a120.procedure import A120

__all__ = ["A120"]
