"""Each released name that has moved, and where it is now. Keep the rows sorted.

A module, or a package with all that is in it     "old.module": "new.module"
A name that moved or was renamed                  "old.module:name": "new.module:new_name"
A renamed attribute or method                     "module:Class.name": "module:Class.new_name"
A method that became a function of the instance   "module:Class.name": "new.module:function"

A module that was split takes one row for itself, and one for each name that went elsewhere.
"""

MOVED = {
    "catalogue.benchmark": "configurator.benchmark.catalogue_import",
    "configurator.api.replies": "configurator.presentation.replies",
    "configurator.drive_lists.benchmark": "configurator.benchmark.drive_list",
    "configurator.environment": "configurator.operations.environment",
    "configurator.first_run": "configurator.operations.first_run",
    "configurator.health": "configurator.operations.health",
    "configurator.middleware": "configurator.operations.middleware",
    "configurator.pricing": "configurator.presentation.prices",
    "configurator.problems": "configurator.operations.problems",
    "configurator.quotes.benchmark": "configurator.benchmark.quote",
    "configurator.secret": "configurator.operations.secret",
    "configurator.server": "configurator.operations.server",
    "configurator.staticfiles": "configurator.operations.staticfiles",
    "configurator.wizard.charts": "configurator.presentation.charts",
    "configurator.wizard.examples": "configurator.presentation.examples",
    "configurator.wizard.form": "configurator.presentation.form",
    "configurator.wizard.links": "configurator.presentation.links",
    "configurator.wizard.report": "configurator.presentation.report",
    "configurator.wizard.rows": "configurator.presentation.rows",
    "configurator.wizard.state": "configurator.presentation.state",
    "configurator.wizard.steps": "configurator.presentation.steps",
    "configurator.wizard.views.application:Fault": "configurator.presentation.application_page:Fault",
    "configurator.wizard.views.application:SHORTLIST_LENGTH": (
        "configurator.presentation.application_page:SHORTLIST_LENGTH"
    ),
    "configurator.wizard.views.application:shortlist_fragment": (
        "configurator.presentation.application_page:shortlist_fragment"
    ),
    "configurator.wizard.views.application:wizard_page": "configurator.presentation.application_page:wizard_page",
}
