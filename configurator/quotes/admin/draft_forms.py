from django import forms
from django.contrib.auth.models import User
from django.http import HttpRequest

from configurator.quotes import drafts
from configurator.quotes.forms import FigureField, QuoteLineForm, TermsForm, read_points_as_decimal
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.money import minor_unit
from configurator.quotes.paging import posted_line


class DiscountForm(forms.Form):
    discount_all = FigureField(required=False, min_value=0, max_value=100, decimal_places=2)


class DraftForms:
    """Everything that the editor posts."""

    def __init__(self, request: HttpRequest, quote: Quote, customer_form: type[forms.ModelForm]) -> None:
        self.quote, self.posted, self.minor_unit = quote, request.POST, minor_unit(quote.currency)
        data = request.POST if request.method == "POST" else None
        self.customer = customer_form(data, instance=quote)
        self.terms = TermsForm(data, instance=quote)
        self.discount = DiscountForm(data)
        lines = list(quote.lines.all()) if data else []
        self.removed = next((line for line in lines if request.POST.get("action") == f"remove:{line.pk}"), None)
        posted = (posted_line(request, line) for line in lines if line is not self.removed)
        self.lines = {given["instance"].pk: self._line_form(**given) for given in posted if given["data"]}
        self.adds_line = any(request.POST.get(f"new-{name}", "").strip() for name in ("description", "unit_price"))
        self.new = self._line_form(data=data if self.adds_line else None, prefix="new")

    def line_form(self, line: QuoteLine) -> QuoteLineForm:
        return self.lines.get(line.pk) or self._line_form(prefix=f"line-{line.pk}", instance=line)

    def is_valid(self) -> bool:
        every = [self.customer, self.terms, self.discount, *self.lines.values(), *[self.new] * self.adds_line]
        return all(form.is_valid() for form in every)

    def save(self, user: User) -> None:
        self.quote.save(update_fields=["customer", *TermsForm.Meta.fields])
        for form in self.lines.values():
            line = form.instance
            if "sign_off" in form.changed_data or f"{form.prefix}-renew" in self.posted:
                # The digest is of the checks that the page showed, which need not be today's.
                drafts.sign(line, user, self.posted.get(f"{form.prefix}-doubts", "")[:64])
                done = f"Signed off {line}: {line.sign_off}" if line.sign_off else f"Withdrew the sign-off of {line}"
                self.quote.record(user, done)
            elif not form.has_changed():
                continue
            line.save()
        if self.adds_line:
            drafts.append(self.quote, [self.new.instance])
        if (discount := self.discount.cleaned_data["discount_all"]) is not None:
            self.quote.lines.update(discount_pct=discount)

    def _line_form(self, **arguments: object) -> QuoteLineForm:
        form = QuoteLineForm(**arguments)
        form.fields["description"].widget.attrs["rows"] = min(form.instance.description.count("\n") + 1, 12)
        if isinstance(price := form.fields["unit_price"], FigureField):
            price.decimals = self.minor_unit
        if self.minor_unit == 3:
            read_points_as_decimal(form)
        return form
