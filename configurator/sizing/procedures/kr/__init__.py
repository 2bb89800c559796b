"""Bonfiglioli KR servo bevel units."""

from configurator.sizing.procedures.kr.procedure import KR

__all__ = ["KR"]
