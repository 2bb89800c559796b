"""The one validation: what the wizard, the API, drive lists and the command line accept as an application."""

from configurator.inputs.reading import InvalidApplication, read_application
from configurator.inputs.writing import as_json, as_query

__all__ = ["InvalidApplication", "as_json", "as_query", "read_application"]
