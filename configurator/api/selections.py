from django.http import HttpRequest, HttpResponse
from ninja import Router

from catalogue.live import live_catalogues
from configurator.api import schemas
from configurator.api.bodies import json_body
from configurator.inputs import read_application
from configurator.presentation.prices import price_book_for
from configurator.presentation.replies import encoded, selection_reply
from configurator.sizing.selection import select

router = Router(tags=["Selections"])
REQUEST_BODY = {"required": True, "content": {"application/json": {"schema": schemas.application_schema()}}}


@router.post(
    "/selections",
    response={200: schemas.Selection, 413: schemas.Errors, 422: schemas.Errors},
    openapi_extra={"requestBody": REQUEST_BODY},
    summary="Select gear units for an application",
)
def selections(request: HttpRequest) -> HttpResponse:
    """Checks every unit within the speed tolerance by its own maker's procedure. Needs no login and stores nothing."""
    catalogues = live_catalogues()
    application = read_application(json_body(request), catalogues)
    reply = selection_reply(select(application, catalogues), price_book_for(request))
    return HttpResponse(encoded(reply), content_type="application/json")
