"""The tables of a revision or price list. Each list shows the rows of one owner, named in its address."""

from typing import Any
from urllib.parse import urlencode

from django.contrib import admin, messages
from django.db import transaction
from django.db.models import Model, QuerySet
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from catalogue import log
from catalogue.admin import listing
from catalogue.admin.base import LoggedAdmin
from catalogue.admin.forms import RowForm
from catalogue.admin.labels import table_label, table_purpose
from catalogue.admin.pages import is_id, page, rows_url, seen_stamp, trail, url_of, who
from catalogue.importing.columns import columns_of
from catalogue.importing.target import PRICE_TABLES, force_unit_of
from catalogue.models import Factor, RefusedError
from catalogue.procedures import PROCEDURES
from catalogue.tables import TABLES
from catalogue.translation import gettext_lazy


class RowAdmin(LoggedAdmin):
    table: str
    change_list_template = "admin/catalogue/rows.html"
    change_form_template = "admin/catalogue/row.html"
    delete_confirmation_template = "admin/catalogue/delete_row.html"
    actions = ["delete_selected"]
    ordering = ["id"]
    show_full_result_count = False
    empty_value_display = ""

    def owner(self, request: HttpRequest) -> Any:
        """The revision or price list that the request is about, or None."""
        found = vars(request).setdefault("row_owners", {})
        if self.model not in found:
            field = self.model.OWNER
            row_id = request.resolver_match.kwargs.get("object_id") if request.resolver_match else None
            if row_id:
                owners = self.model.objects.filter(pk=row_id if is_id(row_id) else None).values(field)
            else:
                text = request.GET.get(field) or QueryDict(request.GET.get("_changelist_filters")).get(field, "")
                owners = [text] if is_id(text) else []
            found[self.model] = self.model.owner_model().objects.filter(pk__in=owners).first()
        return found[self.model]

    def _may(self, request: HttpRequest, verb: str) -> bool:
        return request.user.has_perm(f"catalogue.{verb}_{self.model.owner_model()._meta.model_name}")

    def has_view_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return self._may(request, "view") or self._may(request, "change")

    def has_change_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        owner = self.owner(request)
        return self._may(request, "change") and owner is not None and owner.is_draft

    has_add_permission = has_delete_permission = has_change_permission

    def has_module_permission(self, request: HttpRequest) -> bool:
        return False  # Tables are reached from their revision, not from the index.

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return super().get_queryset(request).filter(**{self.model.OWNER: self.owner(request)})

    def get_preserved_filters(self, request: HttpRequest) -> str:
        owner = self.owner(request)
        own = urlencode({"_changelist_filters": f"{self.model.OWNER}={owner.pk}"}) if owner else ""
        return super().get_preserved_filters(request) or own

    def get_list_display(self, request: HttpRequest) -> Any:
        return listing.columns_in_use(self.get_queryset(request), force_unit_of(self.owner(request)))

    def get_list_filter(self, request: HttpRequest) -> Any:
        return listing.filters(self.model)

    def get_search_results(self, request: HttpRequest, queryset: QuerySet[Any], search_term: str) -> Any:
        return listing.search(queryset, search_term), False

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form = RowForm.of(self.model, self.owner(request))
        return super().get_form(request, obj, change, form=form, **kwargs)

    def changelist_view(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> HttpResponse:
        owner = self.owner(request)
        if owner is None:
            owners = self.model.owner_model()._meta
            messages.info(
                request,
                _("Choose a {owner} to see its {rows}.").format(
                    owner=owners.verbose_name, rows=self.opts.verbose_name_plural
                ),
            )
            return redirect(f"admin:catalogue_{owners.model_name}_changelist")
        if request.method == "POST" and not owner.is_draft:
            messages.error(
                request, _("{owner} is published, so its rows cannot be changed or deleted.").format(owner=owner)
            )
            return redirect(url_of(owner))
        return super().changelist_view(request, self._frame(owner, request.GET.get("table")))

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if request.method == "POST" and not self.has_change_permission(request) and self._may(request, "change"):
            messages.error(
                request, _("Your change was not saved: the row is published, or was removed or re-imported.")
            )
            return redirect(url_of(owner) if (owner := self.owner(request)) else "admin:index")
        if self.owner(request) is None:
            return self.changelist_view(request)
        return super().changeform_view(request, *args, **kwargs)

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        owner, row = self.owner(request), context["original"]
        context.update(self._frame(owner, getattr(row, "table", None)))
        context["trail"].append((table_label(self.model), rows_url(self.model, owner)))
        if row:
            context.update(title=str(row), subtitle=None, cells=listing.cells_of(row, force_unit_of(owner)))
        return super().render_change_form(request, context, *args, **kwargs)

    def _frame(self, owner: Any, factor_table: str | None) -> dict[str, Any]:
        frame = {"owner": owner, "trail": trail(owner), "table": self.table, "purpose": table_purpose(self.model)}
        frame["export_url"] = url_of(owner, "export")
        if self.model is Factor:
            frame["factor_table"] = PROCEDURES[owner.family.procedure].factors.get(factor_table or "")
        return frame

    def render_delete_form(self, request: HttpRequest, context: dict[str, Any]) -> Any:
        return super().render_delete_form(request, context | {"trail": trail(self.owner(request))})

    @admin.action(description=gettext_lazy("Delete selected rows"), permissions=["delete"])
    def delete_selected(self, request: HttpRequest, rows: QuerySet[Any]) -> HttpResponse | None:
        """Django's own posts back every id, which fails from a thousand rows on."""
        owner, count = self.owner(request), rows.count()
        if "stamp" not in request.POST:
            names = ("action", "select_across", "_selected_action")
            selection = [(name, value) for name in names for value in request.POST.getlist(name)]
            context = {"table": self.table, "count": count, "rows": rows[:20], "selection": selection}
            return page(request, "delete_rows", _("Delete rows"), owner, **context)
        try:
            with transaction.atomic():
                owner.lock(seen_stamp(request))
                self.delete_queryset(request, rows)
        except RefusedError as refusal:
            messages.error(request, _("Nothing was deleted. {refusal}").format(refusal=refusal))
        else:
            messages.success(request, _("Rows deleted: {count:,}.").format(count=count))
        return None

    def record(self, request: HttpRequest, obj: Any, action: str, details: str) -> None:
        log.record(who(request), self.owner(request), f"{action} row", f"{self.table}, {obj}: {details}")

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> None:
        unit = force_unit_of(self.owner(request))
        with transaction.atomic():
            self.owner(request).lock()
            rows = [", ".join(f"{label} {text}" for label, text in listing.cells_of(row, unit)) for row in queryset]
            log.record(who(request), self.owner(request), "deleted rows", "\n".join([self.table, *rows]))
            queryset.delete()


for _name, _model in {**TABLES, **PRICE_TABLES}.items():
    admin.site.register(_model, RowAdmin, table=_name, fields=list(columns_of(_model)))
