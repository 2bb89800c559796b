"""The general procedure: the steps that most makers share, each from the revision's own tables."""

from configurator.sizing.procedures.general.procedure import General

__all__ = ["General"]
