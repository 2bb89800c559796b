"""What every catalogue admin has: a careful form, the change log, and refusals as messages."""

from typing import Any

from django.contrib import admin, messages
from django.db import transaction
from django.db.models import Model, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from catalogue import log
from catalogue.admin.forms import CarefulForm
from catalogue.admin.labels import table_label
from catalogue.admin.pages import who
from catalogue.models import Line, RefusedError


class LoggedAdmin(admin.ModelAdmin):
    form = CarefulForm
    show_facets = admin.ShowFacets.NEVER

    def get_fields(self, request: HttpRequest, obj: Model | None = None) -> Any:
        may_edit = self.has_change_permission(request, obj) if obj else True
        return [*(self.fields or ()), *["opened_with"] * may_edit]

    def record(self, request: HttpRequest, obj: Any, action: str, details: str) -> None:
        log.record(who(request), obj, action, details)

    def save_model(self, request: HttpRequest, obj: Model, form: Any, change: bool) -> None:
        if details := form.describe_changes():
            # Only the form's fields, so that a publish in the same moment is not written over.
            obj.save(update_fields=list(form.before) if change else None)
            self.record(request, obj, "edited" if change else "added", details)

    def delete_model(self, request: HttpRequest, obj: Model) -> None:
        self.delete_queryset(request, self.model.objects.filter(pk=obj.pk))

    @transaction.atomic
    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> None:
        for obj in queryset:
            self.record(request, obj, "deleted", "")
        queryset.delete()

    def changelist_view(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> HttpResponse:
        return super().changelist_view(request, {"title": table_label(self.model), **(extra_context or {})})

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        try:
            return super().changeform_view(request, *args, **kwargs)
        except RefusedError as refusal:
            messages.error(request, str(refusal))
            return redirect("admin:index")

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        if not issubclass(self.model, Line):
            context.update(show_save_and_continue=False, show_save_and_add_another=False)
        if (obj := context["original"]) is not None:
            context.update(self.page_context(request, obj))
        return super().render_change_form(request, context, *args, **kwargs)

    def page_context(self, request: HttpRequest, obj: Any) -> dict[str, Any]:
        return {}
