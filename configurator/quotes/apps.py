from django.apps import AppConfig

from catalogue.translation import gettext_lazy as _
from catalogue.translation import mark_derived_names


class QuotesConfig(AppConfig):
    name = "configurator.quotes"
    verbose_name = _("Sales")

    def ready(self) -> None:
        from catalogue import impact
        from catalogue.repeated import RepeatedQuery
        from configurator.operations.middleware.rate_limits import recognise_tokens
        from configurator.presentation.prices import hide_prices_while
        from configurator.quotes.impact import changed_quotes
        from configurator.quotes.models import ApiToken, Company

        mark_derived_names(self)
        impact.register(_("Open quotes"), changed_quotes)
        hide_prices_while(RepeatedQuery(Company.objects.filter(hide_prices=True).values_list("id")).rows)
        recognise_tokens(ApiToken.user_of)
