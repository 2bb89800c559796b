from django.apps import AppConfig


class ConfiguratorConfig(AppConfig):
    name = "configurator"

    def ready(self) -> None:
        from catalogue import impact
        from configurator.presentation.examples import changed_examples

        impact.register("Saved examples", changed_examples)
