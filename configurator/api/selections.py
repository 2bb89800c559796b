from django.http import HttpRequest, HttpResponse
from ninja import Router
from pydantic_core import to_json

from catalogue.live import live_catalogues
from configurator.api import schemas
from configurator.api.bodies import json_body
from configurator.api.replies import selection_reply
from configurator.inputs import read_application
from configurator.pricing import price_book_for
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
    # The reply is some 300 kB, which this writes several times faster than the json module.
    return HttpResponse(to_json(reply, inf_nan_mode="null"), content_type="application/json")
