from django.http import HttpRequest, HttpResponse
from ninja import Swagger

from configurator.api import quotes, selections
from configurator.api.bodies import Refused
from configurator.api.refusals import ApiWithRefusals
from configurator.inputs import InvalidApplication

api = ApiWithRefusals(
    title="Gearwright API",
    version="1",
    urls_namespace="api",
    description="Select and quote gear units.",
    # Deep links put an anchor inside each button, which screen readers cannot reach.
    docs=Swagger(settings={"deepLinking": False}),
)
api.add_router("", selections.router)
api.add_router("", quotes.router)


@api.exception_handler(Refused)
def refused(request: HttpRequest, error: Refused) -> HttpResponse:
    return error.response()


@api.exception_handler(InvalidApplication)
def invalid_application(request: HttpRequest, error: InvalidApplication) -> HttpResponse:
    return Refused(error.errors).response()
