"""The page on which every step is answered."""

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalogue import revisions
from catalogue.admin.pages import url_of, who, with_next
from catalogue.live import catalogue_of
from catalogue.models import Family, RefusedError
from catalogue.procedures import GENERAL
from configurator.guide.answers import AnswersForm
from configurator.guide.steps import shown_steps
from configurator.guide.views.frame import checklist_url, page, staff_page

FIGURES_HINTS = {
    "service_factor": gettext_lazy("Further factors, where the maker gives any:"),
    "output_radial": gettext_lazy("The maker's factor for each drive element, by which it multiplies 2·M/d:"),
    "thrust": gettext_lazy("Write it like 0.2, 20% or 1/5."),
    "motor_fits": gettext_lazy(
        "List the frames of each size, such as 63 71 80. If they vary by ratio, import a table."
    ),
}


@staff_page("change_revision")
def answers(request: HttpRequest, family: Family) -> HttpResponse:
    draft = revisions.draft_of(family)
    if draft is None or family.procedure != GENERAL:
        raise RefusedError(_("Steps are answered in a draft on the general procedure. Nothing was saved."))
    catalogue = catalogue_of(draft)
    form = AnswersForm(draft, catalogue, request.POST if request.method == "POST" else None)
    steps = shown_steps(draft, catalogue)
    if form.is_valid():
        form.save(who(request))
        if form.has_changed():
            messages.success(request, _("The answers are saved in the draft."))
        onward = {f"rows-{step.key}": step.rows_url for step in steps}
        onward["import"] = with_next(url_of(draft, "import_files"), checklist_url(family), mode="update")
        return redirect(onward.get(request.POST.get("then", ""), checklist_url(family)))
    sections = [
        {
            "step": step,
            "hint": FIGURES_HINTS.get(step.key),
            "figures": form.fields_of(step.key, forms.CharField),
            "ticks": form.fields_of(step.key, forms.BooleanField),
        }
        for step in steps
    ]
    return page(request, "answers", _("Answer the steps"), family, form=form, sections=sections)
