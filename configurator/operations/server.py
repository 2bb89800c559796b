"""A production WSGI server in this process: gunicorn, or waitress where gunicorn does not run."""

import gc
import socket
import sys
from typing import Any

from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from django.core.management import CommandError
from django.db import connection
from django.template.loader import get_template
from django.urls import reverse

from catalogue.live import live_catalogues
from configurator.operations.middleware.size_limits import MAX_BODY_BYTES, MAX_LINK_BYTES

THREADS = 4
MAX_LINE_BYTES = 2 * MAX_LINK_BYTES
"""For the request line and each header, since HTMX repeats the link in one. Our clearer limit comes first."""


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except (OSError, OverflowError) as error:
        cause = str(getattr(error, "strerror", None) or error).partition(" (while")[0].rstrip(".")
        raise CommandError(f"Cannot serve on {host} port {port}: {cause}. Choose another with --port.") from None
    # gunicorn sets this too, but a connection made before it does would wait 40 ms for every reply.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def loaded_application() -> WSGIHandler:
    """Loaded before the workers fork, so that they share its memory and no visitor waits for it."""
    application = WSGIHandler()
    reverse("wizard")
    get_template("wizard/wizard.html")
    live_catalogues()
    # A fork would share the open connections, and leave the pool's threads behind.
    connection.close()
    if close_pool := getattr(connection, "close_pool", None):
        close_pool()
    gc.collect()
    gc.freeze()  # Later collections skip all this, instead of stalling a request to walk it.
    gc.set_threshold(20_000)  # A selection makes thousands of short-lived objects; let most be gone before looking.
    return application


def run_server(application: WSGIHandler, listener: socket.socket, workers: int) -> None:
    if sys.platform == "win32":
        from waitress import serve

        serve(
            application,
            sockets=[listener],
            threads=THREADS * workers,
            max_request_body_size=2 * MAX_BODY_BYTES,
            channel_timeout=max(settings.KEEP_ALIVE_SECONDS, 120),  # It also cuts off a stalled request.
            clear_untrusted_proxy_headers=False,
        )
        return

    from gunicorn.app.base import BaseApplication
    from gunicorn.http import message

    # gunicorn caps its own setting at 8190 bytes, too few for a 200-phase cycle, and otherwise offers no limit at all.
    message.MAX_REQUEST_LINE = MAX_LINE_BYTES
    options = {
        "bind": f"fd://{listener.detach()}",
        "workers": workers,
        "threads": THREADS,
        "timeout": 120,
        "keepalive": settings.KEEP_ALIVE_SECONDS,
        "limit_request_line": MAX_LINE_BYTES,
        "limit_request_field_size": MAX_LINE_BYTES,
        "forwarded_allow_ips": "",  # The settings alone decide which forwarded headers count.
        "control_socket_disable": True,
        "loglevel": "warning",
    }

    class Server(BaseApplication):
        def load_config(self) -> None:
            for name, value in options.items():
                self.cfg.set(name, value)

        def load(self) -> Any:
            return application

    Server().run()
