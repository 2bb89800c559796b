from django.apps import AppConfig


class QuotesConfig(AppConfig):
    name = "configurator.quotes"
    verbose_name = "Sales"

    def ready(self) -> None:
        from catalogue import impact
        from configurator.quotes.impact import changed_quotes

        impact.register("Open quotes", changed_quotes)
