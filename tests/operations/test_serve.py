import gzip
import re
import socket
import sqlite3
import time
from contextlib import closing
from urllib.parse import urlencode

import pytest

from configurator.operations.installation import Installation, exchange
from configurator.operations.server import listen
from tests.operations.visiting import WORM_QUERY, Browser, selection

pytestmark = pytest.mark.processes
PRODUCTION = {"GEARWRIGHT_HTTPS": "on", "GEARWRIGHT_HOSTS": "gears.example.com"}


def test_the_first_start_shows_a_working_password_once_and_a_restart_redoes_nothing(tmp_path):
    site = Installation(tmp_path)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        refused = site.attempt("serve", "--port", str(taken.getsockname()[1]))
    assert (refused.returncode, refused.stdout) == (1, "")
    assert "already in use. Choose another with --port." in refused.stderr

    with site.starting(workers=1) as one, site.starting(workers=1) as other:
        for server in (one, other):
            server.wait_until_serving()
            assert selection(server).status == 200
        (password,) = re.findall(r"shown only once: (\S+)", one.log.read_text() + other.log.read_text())
        assert Browser().sign_in(one, password).status == 302

    collected = (tmp_path / "static/staticfiles.json").stat().st_mtime_ns
    with site.serving() as server:
        assert server.log.read_text() == f"Gearwright is at http://127.0.0.1:{server.port}/\n"
        assert (tmp_path / "static/staticfiles.json").stat().st_mtime_ns == collected
        (plotly,) = re.findall(r"/static/plotly[^\"]+", server.request("/").body.decode())
        script = server.request(plotly, headers={"Accept-Encoding": "gzip"})
    assert script.headers["Cache-Control"] == "max-age=315360000, public, immutable"
    assert len(gzip.decompress(script.body)) > 3 * len(script.body)


def test_a_connection_made_while_the_server_starts_gets_replies_without_delay():
    with (
        listen("127.0.0.1", 0) as listener,
        socket.create_connection(listener.getsockname()),
        listener.accept()[0] as early,
    ):
        assert early.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)


def test_the_longest_cycle_fits_in_a_link_and_a_longer_link_is_refused(new_site):
    phase = [("cycle_time_s", "0,1255"), ("cycle_speed_rpm", "-300,25"), ("cycle_torque_nm", "-20,25")]
    link = f"/results/?{urlencode([('typed', 'metric'), ('drive', 'servo'), *phase * 200])}"
    assert len(link) > 14_000
    with new_site().serving(workers=1) as server:
        live = server.request(link, headers={"HX-Request": "true", "HX-Current-URL": f"http://localhost{link}"})
        assert (live.status, b'class="shortlist"' in live.body) == (200, True)
        too_long = server.request(f"/?x={'1' * 40_000}")
        assert (too_long.status, b"up to 32 kB" in too_long.body) == (414, True)
        assert b"Request Line is too large" in server.request(f"/?x={'1' * 66_000}").body


def test_production_settings_behind_a_proxy(new_site):
    site = new_site(**PRODUCTION, GEARWRIGHT_TRUSTED_ORIGINS="https://www.example.com")
    site.run("check", "--deploy", "--fail-level", "WARNING")
    proxied = {"Host": "gears.example.com", "X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.1, 203.0.113.7"}
    with site.serving(workers=1) as server:
        plain = server.request(f"/results/?{WORM_QUERY}", headers={"Host": "gears.example.com"})
        assert plain.headers["Location"] == f"https://gears.example.com/results/?{WORM_QUERY}"
        assert server.request("/healthz", headers={"Host": "192.0.2.5:8000"}).body == b"ok\n"
        stranger = server.request("/", headers=proxied | {"Host": "other.example.com"})
        assert (stranger.status, b"GEARWRIGHT_HOSTS" in stranger.body) == (400, True)

        assert Browser(**proxied, Origin="https://other.example.com").sign_in(server).status == 403
        for origin in ("https://gears.example.com", "https://www.example.com"):
            admin = Browser(**proxied, Origin=origin)
            reply = admin.sign_in(server)
            assert reply.status == 302
    assert reply.headers["Strict-Transport-Security"] == "max-age=31536000; includeSubDomains"
    assert {name for name, cookie in admin.cookies.items() if cookie["secure"]} == {"csrftoken", "sessionid"}
    with closing(sqlite3.connect(site.folder / "gearwright.sqlite3")) as database:
        assert database.execute("SELECT ip_address FROM axes_accesslog").fetchall() == [("203.0.113.7",)] * 2


def test_an_idle_connection_is_kept_for_as_long_as_is_set_and_does_not_hold_up_a_stop(new_site):
    with new_site(GEARWRIGHT_KEEP_ALIVE_SECONDS="600").serving(workers=1) as server, closing(server.connect()) as idle:
        assert exchange(idle, "/healthz").status == 200
        time.sleep(3.5)  # Without the setting gunicorn closes it after 2 s, and looks once a second.
        assert exchange(idle, "/healthz").status == 200
        server.process.terminate()
        assert server.process.wait(timeout=25) == 0


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("GEARWRIGHT_HTTPS", "enabled", "GEARWRIGHT_HTTPS must be on or off"),
        ("GEARWRIGHT_PROXIES", "-1", "GEARWRIGHT_PROXIES must be a whole number"),
        ("DATABASE_URL", "mysql://user:secret@127.0.0.1/gears", "DATABASE_URL must look like postgres://"),
        ("DATABASE_URL", "postgres://user:secret@127.0.0.1", "DATABASE_URL must look like postgres://"),
        ("EMAIL_URL", "smtp+tls://user:secret/secret@127.0.0.1:587", "EMAIL_URL must look like smtp+tls://"),
        ("GEARWRIGHT_DATA_DIR", f"{__file__}/data", "Cannot keep data in"),
    ],
)
def test_a_bad_setting_is_named_in_one_line(tmp_path, name, value, message):
    result = Installation(tmp_path, {name: value}).attempt("serve", "--port", "0")
    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert result.stderr.startswith(message)
    assert "secret" not in result.stderr
