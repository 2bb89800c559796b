import gzip
from typing import Any

from django.http import HttpRequest
from django.middleware.gzip import GZipMiddleware, re_accepts_gzip
from django.utils.cache import patch_vary_headers


class Compression(GZipMiddleware):
    """A selection in JSON is large, repetitive and no secret, so the quickest level does for it."""

    def process_response(self, request: HttpRequest, response: Any) -> Any:
        selection = request.resolver_match and request.resolver_match.view_name == "api:selections"
        if not (selection and re_accepts_gzip.search(request.META.get("HTTP_ACCEPT_ENCODING", ""))):
            return super().process_response(request, response)
        response.content = gzip.compress(response.content, compresslevel=1)
        response["Content-Encoding"], response["Content-Length"] = "gzip", len(response.content)
        patch_vary_headers(response, ["Accept-Encoding"])
        return response
