"""One form for every step's answer: typed figures, "this maker has none", motors and their frames."""

from collections.abc import Iterator
from typing import Any

from django import forms
from django.db import transaction
from django.utils.translation import gettext as _

from catalogue import log
from catalogue.general import drafts
from catalogue.general.steps import AXES, NONE, STEPS, TABLE, step_states
from catalogue.models import Factor, Motor, MotorFit, Revision, ThermalPower
from catalogue.snapshot import PRINTED, Catalogue, grouped
from configurator.guide.answer_fields import ExemptField, FigureField, FramesField, tick
from configurator.guide.figures import ASCENDING, FIGURES, Figure
from configurator.inputs.quantities import plain
from configurator.presentation.wording import worded

MOST_SIZES = 60


class AnswersForm(forms.Form):
    """It saves only what was changed on the page, so that it never undoes what someone else did meanwhile."""

    def __init__(self, draft: Revision, catalogue: Catalogue, data: Any = None) -> None:
        super().__init__(data, label_suffix="")
        self.draft, self.catalogue = draft, catalogue
        self.step_of: dict[str, str] = {}
        for step, name, field in (*self._figures(), *self._frames(), *self._exempt(), *self._ticks()):
            self.fields[name], self.step_of[name] = field, step

    def fields_of(self, step: str, kind: type[forms.Field]) -> list[forms.BoundField]:
        return [field for field in self if self.step_of[field.name] == step and isinstance(field.field, kind)]

    def _figures(self) -> Iterator[tuple[str, str, forms.Field]]:
        """None for a table that holds more than these cells."""
        stored = grouped((*self.catalogue.factors, *self.catalogue.withheld.get("factors", ())), lambda row: row.table)
        for table, figures in grouped(FIGURES, lambda figure: figure.table).items():
            rows, keys = stored.get(table, []), [figure.key for figure in figures]
            if all(row.key in keys and row.x is None and row.y is None and row.basis == PRINTED for row in rows):
                values = {row.key: row.value for row in rows}
                yield from ((each.step, each.name, FigureField(each, values.get(each.key))) for each in figures)

    def _frames(self) -> Iterator[tuple[str, str, forms.Field]]:
        """None where the table says more than which frames fit each size."""
        sizes = sorted({row.size for row in self.catalogue.ratings}, key=self.catalogue.top_torque.__getitem__)
        rows = self.catalogue.motor_fits
        plain_rows = {
            row.sizes[0]: row.frames
            for row in rows
            if len(row.sizes) == 1 and not (row.series or row.min_ratio or row.max_ratio or row.flange)
        }
        if len(plain_rows) == len(rows) and len(sizes) <= MOST_SIZES:
            for size in sizes:
                yield "motor_fits", f"frames-{size.encode().hex()}", FramesField(size, plain_rows.get(size, ()))

    def _exempt(self) -> Iterator[tuple[str, str, forms.Field]]:
        """Only where the maker prints thermal powers, and not for every size."""
        rows, torques = (
            (*self.catalogue.thermal, *self.catalogue.withheld.get("thermal", ())),
            self.catalogue.top_torque,
        )
        exempt = {row.size for row in rows if row.not_limiting and row.chapter == drafts.BY_STAFF}
        printed = {row.size for row in rows} - exempt
        if printed and (lacking := sorted(torques.keys() - printed, key=lambda size: (torques[size], size))):
            yield "thermal", "exempt", ExemptField(lacking, [size for size in lacking if size in exempt])

    def _ticks(self) -> Iterator[tuple[str, str, forms.Field]]:
        interpolated = {row.step: row.interpolated for row in self.catalogue.steps}
        has_iec = any(motor.chapter == drafts.IEC_LIST for motor in self.catalogue.motors)
        yield "motors", "iec_motors", tick(_("Offer it with the standard IEC motors"), ticked=has_iec)
        for state in step_states(self.catalogue):
            key = state.step.key
            if state.state != TABLE and state.step.may_be_none:
                meaning = worded(state.step.waiver)
                yield key, f"none-{key}", tick(_("This maker has none"), meaning, ticked=state.state == NONE)
            elif key in AXES:
                label = _("The maker allows interpolation between the printed factors")
                yield key, f"interpolated-{key}", tick(label, ticked=bool(interpolated.get(key)))

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        for table, keys in ASCENDING.items():
            names = [f"{table}-{key}" for key in keys]
            figures = [values[name] for name in names if values.get(name) is not None]
            if not figures or self.errors.keys() & set(names):
                continue
            if len(figures) < len(names):
                self.add_error(next(n for n in names if values[n] is None), _("Fill in this one too, or none of them."))
            elif figures != sorted(set(figures)):
                self.add_error(names[-1], _("Each figure must be above the one before it."))
        answering = {(key, source.factor) for key, step in STEPS.items() for source in step.sources}
        answered = {f.step for f in FIGURES if (f.step, f.table) in answering and values.get(f.name) is not None}
        for step in answered | ({"motors"} if values.get("iec_motors") else set()):
            if values.get(name := f"none-{step}") and name in self.changed_data:
                self.add_error(name, _("Give an answer, or tick that the maker has none, but not both."))
        return values

    @transaction.atomic
    def save(self, who: str) -> None:
        self.draft.lock()
        for name in self.changed_data:
            field, value, step = self.fields[name], self.cleaned_data[name], self.step_of[name]
            if isinstance(field, FigureField):
                self._save_figure(field.figure, value, who)
            elif isinstance(field, FramesField):
                self._save_frames(field.size, value, who)
            elif isinstance(field, ExemptField):
                self._save_exempt(value, who)
            elif name == "iec_motors":
                self._save_motors(who, wanted=value)
            elif name.startswith("none-"):
                drafts.declare_none(self.draft, step, who, value)
            else:
                drafts.set_interpolated(self.draft, step, AXES[step] if value else (), who)

    def _save_figure(self, figure: Figure, value: float | None, who: str) -> None:
        cell = {"revision": self.draft, "table": figure.table, "key": figure.key, "x": None, "y": None}
        Factor.objects.filter(**cell).delete()
        if value is not None:
            Factor.objects.create(**cell, value=value, chapter=drafts.BY_STAFF)
        log.record(who, self.draft, "answered step", f"{figure.name}: {'empty' if value is None else plain(value)}")

    def _save_exempt(self, sizes: set[str], who: str) -> None:
        typed = {"revision": self.draft, "not_limiting": True, "chapter": drafts.BY_STAFF}
        ThermalPower.objects.filter(**typed).delete()
        ThermalPower.objects.bulk_create(ThermalPower(**typed, size=size) for size in sorted(sizes))
        log.record(who, self.draft, "answered step", f"sizes exempt from the thermal check: {', '.join(sorted(sizes))}")

    def _save_motors(self, who: str, *, wanted: bool) -> None:
        if wanted:
            drafts.add_iec_motors(self.draft, who)
        else:
            count, _tables = Motor.objects.filter(revision=self.draft, chapter=drafts.IEC_LIST).delete()
            log.record(who, self.draft, "deleted rows", f"motors: {count} from the list of {drafts.IEC_LIST}")

    def _save_frames(self, size: str, frames: str, who: str) -> None:
        MotorFit.objects.filter(revision=self.draft, sizes=size).delete()
        if frames:
            MotorFit.objects.create(revision=self.draft, sizes=size, frames=frames, chapter=drafts.BY_STAFF)
        log.record(who, self.draft, "answered step", f"motor frames of size {size}: {frames or 'empty'}")
