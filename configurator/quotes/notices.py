"""The email that tells sales of a new request."""

import logging

from django.conf import settings
from django.core.mail import EmailMessage
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _

from catalogue.translation import gettext_lazy
from configurator.quotes.models import Company, Request

logger = logging.getLogger(__name__)

SUBJECTS = {
    Request.Kind.QUOTE: gettext_lazy("Request for a quote {number} from {sender}"),
    Request.Kind.ENGINEERING: gettext_lazy("Request to engineering {number} from {sender}"),
}


def send_notice(request: HttpRequest, stored: Request) -> None:
    company = Company.current()
    recipient = company.notice_email or company.email
    if not (settings.EMAIL_URL and recipient):
        return
    url = request.build_absolute_uri(reverse("admin:quotes_request_change", args=[stored.pk]))
    try:
        EmailMessage(
            subject=SUBJECTS[Request.Kind(stored.kind)].format(number=stored, sender=stored.sender),
            body=render_to_string("quotes/notice.txt", {"sent": stored, "opening": _opening(stored), "url": url}),
            from_email=settings.DEFAULT_FROM_EMAIL or company.email or recipient,
            to=[recipient],
            reply_to=[stored.email],
        ).send()
        stored.notice = Request.Notice.SENT
    except Exception:  # Whatever the mail server does, the request is in the inbox and the visitor must hear so.
        logger.exception("Could not send the notice of request %s", stored)
        stored.notice = Request.Notice.FAILED
    Request.objects.filter(pk=stored.pk).update(notice=stored.notice)


def _opening(stored: Request) -> str:
    if stored.kind == Request.Kind.QUOTE:
        alone = _("{name} has sent request {number}, for a quote.")
        of_company = _("{name} of {company} has sent request {number}, for a quote.")
    else:
        alone = _("{name} has sent request {number}, to engineering.")
        of_company = _("{name} of {company} has sent request {number}, to engineering.")
    return (of_company if stored.company else alone).format(name=stored.name, company=stored.company, number=stored)
