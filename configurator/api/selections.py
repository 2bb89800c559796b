import re

from django.http import HttpRequest, HttpResponse
from ninja import Router

from catalogue.live import live_catalogues
from configurator.api import schemas
from configurator.api.bodies import Refused, json_body
from configurator.inputs import read_application
from configurator.presentation.prices import price_book_for
from configurator.presentation.replies import encoded, selection_reply
from configurator.sizing.selection import select

router = Router(tags=["Selections"])
REQUEST_BODY = {"required": True, "content": {"application/json": {"schema": schemas.selection_request_schema()}}}


@router.post(
    "/selections",
    response={200: schemas.Selection, 413: schemas.Errors, 422: schemas.Errors},
    openapi_extra={"requestBody": REQUEST_BODY},
    summary="Select gear units for an application",
)
def selections(request: HttpRequest) -> HttpResponse:
    """Checks every unit within the speed tolerance by its own maker's procedure. Needs no login and stores nothing."""
    catalogues = live_catalogues()
    fields = json_body(request)
    limit = _limit(fields.pop("limit", request.GET.get("limit")))
    application = read_application(fields, catalogues)
    reply = selection_reply(select(application, catalogues, limit), price_book_for(request))
    return HttpResponse(encoded(reply), content_type="application/json")


def _limit(value: object) -> int | None:
    if value is None:
        return None
    if type(value) in (int, float, str) and re.fullmatch(r"[1-9][0-9]{0,17}(\.0)?", text := str(value).strip()):
        return int(text.removesuffix(".0"))
    raise Refused({"limit": ["Give a whole number from 1 up, or leave it out to get every candidate."]})
