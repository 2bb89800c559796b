from typing import Any

from django import forms
from django.conf import settings
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import format_html
from django.utils.translation import gettext as _

from catalogue.translation import gettext_lazy
from configurator.quotes.admin.pages import SalesAdmin
from configurator.quotes.forms import form_field
from configurator.quotes.logos import logo_uri
from configurator.quotes.models import Company


class CompanyForm(forms.ModelForm):
    new_logo = forms.FileField(
        label=gettext_lazy("New logo"),
        required=False,
        help_text=gettext_lazy("PNG or JPEG, up to 2 MB. Issued quotes keep the logo that they have."),
        widget=forms.FileInput(attrs={"accept": "image/png,image/jpeg"}),
    )
    remove_logo = forms.BooleanField(required=False, label=gettext_lazy("Remove the logo"))

    def clean_new_logo(self) -> str:
        upload = self.cleaned_data["new_logo"]
        return logo_uri(upload) if upload else ""

    def save(self, commit: bool = True) -> Company:
        if self.cleaned_data["new_logo"] or self.cleaned_data["remove_logo"]:
            self.instance.logo = self.cleaned_data["new_logo"]
        return super().save(commit)


@admin.register(Company)
class CompanyAdmin(SalesAdmin):
    form = CompanyForm
    readonly_fields = ["current_logo", "email_notices"]

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        uploading = ["new_logo", "remove_logo"] * self.has_change_permission(request)
        groups = {
            _("Letterhead"): ["name", "address", "phone", "email", "website", "footer", "current_logo", *uploading],
            _("For new quotes"): ["tax_pct", "valid_days", "delivery_terms", "payment_terms", "paper", "number_prefix"],
            _("Visitors"): ["hide_prices", "notice_email", "email_notices"],
        }
        return [(title, {"fields": fields}) for title, fields in groups.items()]

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> forms.Field | None:
        return form_field(db_field, **kwargs)

    @admin.display(description=gettext_lazy("Logo"))
    def current_logo(self, company: Company) -> str:
        return (
            format_html('<img class="logo" src="{}" alt="{}">', company.logo, _("The logo"))
            if company.logo
            else _("None")
        )

    @admin.display(description=gettext_lazy("Email notices"))
    def email_notices(self, company: Company) -> str:
        return _("On") if settings.EMAIL_URL else _("Off, since EMAIL_URL is not set. Requests still reach the inbox.")

    def get_object(self, request: HttpRequest, object_id: str, from_field: str | None = None) -> Company:
        return Company.current()

    def changelist_view(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        return redirect("admin:quotes_company_change", 1)

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any) -> Any:
        context.update(title=_("Letterhead and settings"), subtitle=None, show_save_and_continue=False)
        return super().render_change_form(request, context, *args, **kwargs)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
