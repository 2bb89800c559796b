from django.apps import AppConfig

from catalogue.translation import gettext_lazy


class ConfiguratorConfig(AppConfig):
    name = "configurator"

    def ready(self) -> None:
        from catalogue import examples, impact
        from configurator.guide.examples import run_example
        from configurator.presentation.examples import changed_examples

        impact.register(gettext_lazy("Saved examples"), changed_examples)
        examples.run_with(run_example)
