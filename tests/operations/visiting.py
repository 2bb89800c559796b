"""Using a real server over HTTP, as a browser or a program would."""

import html
import json
import re
import time
from http.cookies import SimpleCookie
from io import BytesIO
from urllib.parse import urlencode

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from PIL import Image

PASSWORD = "a long password"
WORM = {"drive": "reducer", "output_torque_nm": 300, "output_speed_rpm": 70}
WORM_QUERY = urlencode(WORM)
QUOTE = {
    "customer": {"name": "Łódź Привод"},
    "currency": "EUR",
    "tax_pct": "22",
    "lines": [
        {"description": "Commissioning", "quantity": 16, "unit_price": "348.35", "discount_pct": "4"},
        {"designation": "R V 100 UO2A/20", "quantity": 1, "application": WORM},
    ],
}


def post_json(server, path, body, token=""):
    headers = {"Content-Type": "application/json", "Authorization": f"Bearer {token}"}
    return server.request(path, json.dumps(body).encode(), headers)


def selection(server):
    return post_json(server, "/api/v1/selections", WORM)


def issue(server, token):
    return post_json(server, "/api/v1/quotes", QUOTE, token)


def logo():
    Image.new("RGB", (60, 20), "teal").save(picture := BytesIO(), "png")
    return SimpleUploadedFile("logo.png", picture.getvalue())


def eventually(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return result


class Browser:
    """Keeps its cookies from one server to the next, as behind a load balancer."""

    def __init__(self, **headers):
        self.cookies, self.headers = SimpleCookie(), headers

    def open(self, server, path, body=None):
        cookies = "; ".join(f"{name}={cookie.value}" for name, cookie in self.cookies.items())
        reply = server.request(path, body, {"Cookie": cookies, "Content-Type": MULTIPART_CONTENT, **self.headers})
        for cookie in reply.headers.get_all("Set-Cookie", []):
            self.cookies.load(cookie)
        return reply

    def post(self, server, path, page=None, **fields):
        """Sends these fields, and the hidden ones of `page`."""
        hidden = re.findall(r'<input type="hidden" name="([^"]+)" value="([^"]*)"', page.body.decode() if page else "")
        sent = {name: html.unescape(value) for name, value in hidden} | fields
        sent["csrfmiddlewaretoken"] = self.cookies["csrftoken"].value
        return self.open(server, path, encode_multipart(BOUNDARY, sent))

    def sign_in(self, server, password=PASSWORD):
        page = self.open(server, "/admin/login/")
        return self.post(server, "/admin/login/", page, username="admin", password=password)
