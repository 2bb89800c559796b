"""Each thing that has to be settled to read a sheet: our guess, what staff answered, or an open question."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from hashlib import sha256

from django.utils.translation import gettext as _

Options = Sequence[tuple[str, str]]
"""Each value with its label. What stands before a `GROUP_MARK` in a label is the option's group."""

GROUP_MARK = " › "
SKIP = "skip"


@dataclass(frozen=True)
class Decision:
    key: str
    """Made of what is printed and never of where, so that it holds when rows are added."""
    label: str
    value: str
    """While the question is open, this is a suggestion or empty."""
    options: Options | None
    """None where the answer is typed."""
    question: str = ""
    answered: bool = False
    shared: bool = True
    """Whether one answer serves every sheet that asks the same."""

    @property
    def name(self) -> str:
        return sha256(self.key.encode()).hexdigest()[:12]

    @property
    def value_label(self) -> str:
        return dict(self.options or ()).get(self.value, self.value)


@dataclass
class Decisions:
    answers: Mapping[str, str] = field(default_factory=dict)
    saved: Mapping[str, str] | None = None
    """A saved layout's decisions. With one, whatever it has not seen is a question."""
    made: dict[str, Decision] = field(default_factory=dict)
    shape: set[str] = field(default_factory=set)
    """The keys that make up the sheet's layout, as against its contents."""

    def decide(
        self,
        key: str,
        label: str,
        guess: str,
        options: Options | None = None,
        *,
        doubt: str = "",
        shape: bool = False,
        shared: bool = True,
    ) -> Decision:
        """The first call for a key settles it. `doubt` is the question to ask unless somebody has answered it."""
        if key in self.made:
            return self.made[key]
        if shape:
            self.shape.add(key)
        given = (source[key] for source in (self.answers, self.saved or {}) if key in source)
        answer = next((value for value in given if options is None or value in dict(options)), None)
        if answer is not None and (answer or not doubt):
            decision = Decision(key, label, answer, options, answered=True, shared=shared)
        else:
            if shape and self.saved is not None and key not in self.saved:
                doubt = _("The saved layout does not have this: %(label)s. What is it?") % {"label": label}
            decision = Decision(key, label, guess, options, doubt, shared=shared)
        self.made[key] = decision
        return decision

    def reopen(self, key: str, question: str) -> None:
        self.made[key] = replace(self.made[key], question=question, answered=False)

    @property
    def chosen(self) -> dict[str, str]:
        return {**(self.saved or {}), **self.answers}

    @property
    def questions(self) -> list[Decision]:
        return [decision for decision in self.made.values() if decision.question]

    def to_save(self) -> dict[str, str]:
        return {key: made.value for key, made in self.made.items() if made.answered or key in self.shape}
