from django.apps import AppConfig

from catalogue.translation import gettext_lazy as _
from catalogue.translation import mark_derived_names


class CatalogueConfig(AppConfig):
    name = "catalogue"
    verbose_name = _("Catalogues and prices")

    def ready(self) -> None:
        mark_derived_names(self)
