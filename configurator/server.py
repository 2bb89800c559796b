"""A production WSGI server in this process: gunicorn, or waitress where gunicorn does not run."""

import sys
from typing import Any

from django.core.wsgi import get_wsgi_application

THREADS = 4
LONGEST_LINK_BYTES = 0
"""No limit of gunicorn's own: its highest, 8190, is too short for a 200-phase cycle."""


def run_server(host: str, port: int, workers: int) -> None:
    if sys.platform == "win32":
        from waitress import serve

        serve(get_wsgi_application(), host=host, port=port, threads=THREADS * workers)
        return

    from gunicorn.app.base import BaseApplication

    class Server(BaseApplication):
        def load_config(self) -> None:
            options = {"bind": f"{host}:{port}", "workers": workers, "threads": THREADS, "timeout": 120}
            for name, value in {**options, "limit_request_line": LONGEST_LINK_BYTES, "loglevel": "warning"}.items():
                self.cfg.set(name, value)

        def load(self) -> Any:
            return get_wsgi_application()

    Server().run()
