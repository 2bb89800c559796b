"""The email that tells sales of a new request."""

import logging

from django.conf import settings
from django.core.mail import EmailMessage
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse

from configurator.quotes.models import Company, Request

logger = logging.getLogger(__name__)


def send_notice(request: HttpRequest, stored: Request) -> None:
    company = Company.current()
    recipient = company.notice_email or company.email
    if not (settings.EMAIL_URL and recipient):
        return
    url = request.build_absolute_uri(reverse("admin:quotes_request_change", args=[stored.pk]))
    try:
        EmailMessage(
            subject=f"Request {stored.get_kind_display().lower()} {stored} from {stored.sender}",
            body=render_to_string("quotes/notice.txt", {"sent": stored, "url": url}),
            from_email=settings.DEFAULT_FROM_EMAIL or company.email or recipient,
            to=[recipient],
            reply_to=[stored.email],
        ).send()
        stored.notice = Request.Notice.SENT
    except Exception:  # Whatever the mail server does, the request is in the inbox and the visitor must hear so.
        logger.exception("Could not send the notice of request %s", stored)
        stored.notice = Request.Notice.FAILED
    Request.objects.filter(pk=stored.pk).update(notice=stored.notice)
