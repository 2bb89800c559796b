from django.contrib.auth.models import User
from django.http import HttpRequest, JsonResponse
from ninja.security import HttpBearer

from configurator.api.bodies import Refused
from configurator.quotes.models import ApiToken


class StaffToken(HttpBearer):
    """A token can do what its user can do now. A session cookie counts for nothing here."""

    openapi_description = "Make one with the `api_token` command."

    def __init__(self, permission: str) -> None:
        super().__init__()
        self.permission = permission

    def __call__(self, request: HttpRequest) -> User:
        if not (user := super().__call__(request)):
            raise Unauthorised
        if not (user.is_staff and user.has_perm(self.permission)):
            raise Refused({"authorization": ["This token's user does not have the sales role."]}, 403)
        return user

    def authenticate(self, request: HttpRequest, token: str) -> User | None:
        return ApiToken.user_of(token.strip())


class Unauthorised(Refused):
    def __init__(self) -> None:
        super().__init__({"authorization": ["Send a valid token as “Authorization: Bearer TOKEN”."]}, 401)

    def response(self) -> JsonResponse:
        response = super().response()
        response["WWW-Authenticate"] = "Bearer"
        return response
