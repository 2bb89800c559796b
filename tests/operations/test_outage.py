from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.operations.visiting import WORM_QUERY, Browser, selection

pytestmark = pytest.mark.processes


def busy_moment(server):
    """Fills each worker's pool, so that an outage leaves several dead connections in it."""
    with ThreadPoolExecutor(8) as threads:
        return {reply.status for reply in threads.map(selection, [server] * 40)}


def test_an_outage_gives_503_and_service_returns_by_itself(new_site, cluster, database_url):
    site, admin = new_site(DATABASE_URL=database_url), Browser()
    with site.serving() as server:
        admin.sign_in(server)
        assert busy_moment(server) == {200}
        cluster.stop()
        try:
            pages = [admin.open(server, path) for path in ("/", f"/results/?{WORM_QUERY}", "/admin/", "/project/")]
            programs = [selection(server), server.request("/healthz")]
            assert busy_moment(server) == {503}
            assert server.request("/static/css/gearwright.css").status == 200
            starting = site.attempt("serve", "--port", "0")
        finally:
            cluster.start()
        assert {(reply.status, reply.headers["Retry-After"]) for reply in pages + programs} == {(503, "5")}
        assert all(b"<h1>Gearwright is unavailable just now</h1>" in page.body for page in pages)
        assert all("database is not answering" in reply.json()["errors"]["request"][0] for reply in programs)
        assert busy_moment(server) == {200}
        assert admin.open(server, "/admin/").status == 200

        cluster.stop()
        cluster.start()
        assert busy_moment(server) == {200}, "A restart between two requests goes unnoticed."
        log = server.log.read_text()
    assert "Connection refused" in log
    assert "Traceback" not in log

    assert starting.returncode == 1
    assert "Connection refused" in starting.stderr
    assert "Check DATABASE_URL" in starting.stderr
    assert "Traceback" not in starting.stderr
    assert cluster.password not in starting.stderr + log
