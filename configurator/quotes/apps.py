from django.apps import AppConfig


class QuotesConfig(AppConfig):
    name = "configurator.quotes"
    verbose_name = "Sales"
