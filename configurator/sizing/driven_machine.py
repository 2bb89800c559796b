"""What the driven machine's name was taken for."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class ListedMachine:
    label: str
    load_class: str
    """Or `consult`, where the list refers the machine to the maker."""


@dataclass(frozen=True, slots=True)
class DrivenMachine:
    matches: tuple[ListedMachine, ...] = ()
    """The entries that the name may mean. The first is the harshest, and counts."""
    unread: tuple[str, ...] = ()
    """Words that no match explains, and that could mean a harsher machine."""
    suggestion: str = ""
    """The name with a likely slip mended. It is only offered."""
    lifts: bool = False
    travels: bool = False
    overruled: str = ""
    """The load class that was stated, where the machine's is harsher."""

    @property
    def load_class(self) -> str:
        return self.matches[0].load_class if self.matches else ""

    @property
    def in_doubt(self) -> bool:
        """Whether the machine could be of a harsher class than any match gives."""
        return not self.matches or (bool(self.unread) and self.load_class in ("uniform", "moderate"))
