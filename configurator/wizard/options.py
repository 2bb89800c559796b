"""The choices on a unit's page. Only those that go with the rest can be picked."""

from dataclasses import dataclass

from catalogue.snapshot import Option
from catalogue.translation import gettext_lazy as _
from configurator.sizing.configuration import BEARINGS, EXTRA, MOUNTING, SHAFT, VERSION, clash, offered_options
from configurator.sizing.results import Candidate

TITLES = {
    VERSION: _("Version"),
    SHAFT: _("Shaft arrangement"),
    MOUNTING: _("Mounting position"),
    BEARINGS: _("Output bearings"),
    EXTRA: _("Accessories"),
}


@dataclass(frozen=True)
class Pick:
    option: Option
    chosen: bool
    blocked_by: Option | None


@dataclass(frozen=True)
class OptionGroup:
    name: str
    title: str
    picks: list[Pick]

    @property
    def chosen(self) -> int:
        return sum(pick.chosen for pick in self.picks)


def option_groups(candidate: Candidate) -> list[OptionGroup]:
    offered, chosen = offered_options(candidate.catalogue, candidate.unit), candidate.configuration.options

    def pick(option: Option) -> Pick:
        others = (other for other in chosen if other.group != option.group or option.group == EXTRA)
        return Pick(option, option in chosen, next((other for other in others if clash(option, other)), None))

    return [
        OptionGroup(name, title, list(map(pick, offered[name]))) for name, title in TITLES.items() if name in offered
    ]
