"""Two servers, each with a data folder of its own, that share only a PostgreSQL database."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from http.client import HTTPException
from io import BytesIO
from itertools import cycle
from urllib.parse import urlsplit

import psycopg
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pypdf import PdfReader

from configurator.operations.installation import Installation
from tests.operations.contents import contents_of
from tests.operations.visiting import WORM_QUERY, Browser, eventually, issue, logo, post_json, selection

pytestmark = pytest.mark.processes
RAN = "bonfiglioli-ran"
# RAN 8, ratio 1, at 1400 rpm is printed as 0.25 daN·m.
CORRECTION = b"series,size,ratio,input_speed_rpm,rated_torque_danm,chapter\nRAN,8,1,1400,0.24,ch. 1\n"


class Pair:
    def __init__(self, sites, servers, url):
        self.site, (self.one, self.other), self.url = sites[0], servers, url
        self.token = self.site.run("api_token", "admin").strip()
        self.admin = Browser()
        assert self.admin.sign_in(self.one).status == 302

    def value(self, query):
        with psycopg.connect(self.url) as database:
            return database.execute(query).fetchone()[0]

    def start_draft(self):
        family = self.value(f"SELECT id FROM catalogue_family WHERE slug = '{RAN}'")
        self.admin.post(self.one, f"/admin/catalogue/family/{family}/start-draft/")
        self.draft = f"/admin/catalogue/revision/{self.value('SELECT max(id) FROM catalogue_revision')}"

    def importing(self):
        """Previews on one server, and gives the step that confirms on any."""
        path, file = f"{self.draft}/import-files/", SimpleUploadedFile("ratings.csv", CORRECTION)
        preview = self.admin.post(self.other, path, files=file, mode="update")
        return lambda server: self.admin.post(server, path, preview)

    def publishing(self):
        review = self.admin.open(self.other, f"{self.draft}/review/")
        return lambda server: self.admin.post(server, f"{self.draft}/publish/", review)


@pytest.fixture
def pair(new_site, database_url):
    sites = [new_site(name, DATABASE_URL=database_url) for name in ("one", "other")]
    with ExitStack() as stack:
        servers = [stack.enter_context(site.starting(workers=1)) for site in sites]
        for server in servers:
            server.wait_until_serving()
        yield Pair(sites, servers, database_url)


def rating_of_ran_8(server):
    job = {"drive": "reducer", "output_torque_nm": 1, "output_speed_rpm": 1400, "families": [RAN]}
    candidates = post_json(server, "/api/v1/selections", job).json()["candidates"]
    return next(each["checks"]["rating"]["limit"] for each in candidates if each["size"] == "8")


def test_both_see_a_publish_a_logo_and_each_others_quotes(pair):
    servers = (pair.one, pair.other)
    pair.start_draft()
    assert pair.importing()(pair.one).status == 302
    assert [rating_of_ran_8(server) for server in servers] == [2.5, 2.5]
    pair.publishing()(pair.one)
    assert [rating_of_ran_8(server) for server in servers] == [2.4, 2.4]

    letterhead = {"name": "Gears Ltd", "tax_pct": 0, "valid_days": 30, "paper": "a4", "number_prefix": "Q"}
    assert pair.admin.post(pair.one, "/admin/quotes/company/1/change/", new_logo=logo(), **letterhead).status == 302
    sheet = pair.other.request(f"/application-sheet/pdf/?{WORM_QUERY}")
    assert [image.image.size for image in PdfReader(BytesIO(sheet.body)).pages[0].images] == [(60, 20)]

    with ThreadPoolExecutor(10) as threads:
        quotes = list(threads.map(lambda server, _: issue(server, pair.token).json(), cycle(servers), range(10)))
    assert sorted(quote["number"][-4:] for quote in quotes) == [f"{number:04}" for number in range(1, 11)]
    for quote in quotes[:2]:
        path, headers = urlsplit(quote["pdf_url"]).path, {"Authorization": f"Bearer {pair.token}"}
        (pdf,) = {server.request(path, headers=headers).body for server in servers}
        assert quote["number"] in PdfReader(BytesIO(pdf)).pages[0].extract_text()


def workers_of(server):
    with open(f"/proc/{server.process.pid}/task/{server.process.pid}/children") as children:
        return [int(pid) for pid in children.read().split()]


@contextmanager
def held(url, table):
    with psycopg.connect(url) as database:
        database.execute(f"LOCK TABLE {table} IN EXCLUSIVE MODE")
        yield


def kill_during(pair, step, last_table):
    """The step has made its other writes and waits for its last table when its process dies."""
    before = contents_of(pair.site)
    busy = "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND backend_xid IS NOT NULL"
    with ThreadPoolExecutor(1) as thread, held(pair.url, last_table):
        reply = thread.submit(step, pair.one)
        eventually(lambda: pair.value(f"{busy} AND wait_event = 'relation'"))
        (worker,) = workers_of(pair.one)
        os.kill(worker, signal.SIGKILL)
        assert isinstance(reply.exception(), OSError | HTTPException)
    eventually(lambda: not pair.value(busy))
    assert contents_of(pair.site) == before


@pytest.mark.skipif(not os.path.exists("/proc"), reason="The workers are found through /proc.")
def test_a_killed_worker_leaves_nothing_half_written_and_the_work_can_be_repeated(pair):
    pair.start_draft()
    for prepare in (pair.importing, pair.publishing):
        step = prepare()
        kill_during(pair, step, "catalogue_change")
        assert rating_of_ran_8(pair.other) == 2.5
        step(pair.other)
    assert rating_of_ran_8(pair.one) == 2.4

    kill_during(pair, lambda server: issue(server, pair.token), "quotes_event")
    assert issue(pair.other, pair.token).json()["number"].endswith("-0001")


def test_two_first_starts_at_once_make_one_admin_and_load_once(cluster, tmp_path):
    variables = {"DATABASE_URL": cluster.new_database()}
    with (
        Installation(tmp_path / "a", variables).starting(1) as a,
        Installation(tmp_path / "b", variables).starting(1) as b,
    ):
        for server in (a, b):
            server.wait_until_serving()
            assert selection(server).status == 200
        printed = a.log.read_text() + b.log.read_text()
    assert (printed.count("password"), printed.count("Loaded Rossi")) == (1, 1)
