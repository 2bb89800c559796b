import json
import sqlite3
from contextlib import closing
from urllib.parse import urlsplit
from zipfile import ZipFile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from configurator.operations.installation import Installation
from tests.operations.contents import contents_of
from tests.operations.visiting import WORM_QUERY, Browser, issue, logo

pytestmark = pytest.mark.processes

STAFF = """
from django.contrib.auth.models import Group, Permission, User
sam = User.objects.create_user("sam", is_staff=True)
sam.groups.add(Group.objects.get(name="sales"))
sam.user_permissions.add(Permission.objects.get(codename="publish_revision"))
Group.objects.get(name="editor").permissions.remove(Permission.objects.get(codename="add_maker"))
print(sam.pk)
"""


def use(site, server):
    """Leaves something in the tables that only use fills. Gives an API token."""
    site.evaluate(STAFF)
    token, admin = site.run("api_token", "sam").strip(), Browser()
    admin.sign_in(server, "wrong")
    admin.sign_in(server)
    letterhead = {"name": "Gears Ltd", "tax_pct": "7.7", "valid_days": 30, "paper": "a4", "number_prefix": "Q"}
    drives = SimpleUploadedFile("drives.csv", b"tag,output_torque_nm,output_speed_rpm\nM-1,300,70\n")
    example = {"drive": "reducer", "output_torque_nm": 300, "output_speed_rpm": 70}
    replies = [
        admin.post(server, "/admin/quotes/company/1/change/", new_logo=logo(), **letterhead),
        admin.post(server, "/admin/catalogue/family/2/start-draft/"),
        admin.post(server, "/admin/ranges/1/examples/new/", **example, unit="R V 100", unit_ratio=20, verdict="pass"),
        admin.post(server, "/drive-lists/", file=drives),
        admin.post(server, f"/project/add/rossi-a04/r-v_100_20/?{WORM_QUERY}", quantity=2),
        admin.post(server, f"/engineering/?{WORM_QUERY}", name="Zoë", email="zoe@example.com"),
    ]
    assert [reply.status for reply in replies] == [302] * 6
    return token


def test_a_site_in_use_moves_from_sqlite_to_postgresql_and_back(new_site, cluster, tmp_path):
    old, new = new_site("old"), new_site("new", DATABASE_URL=cluster.new_database())
    with old.serving(workers=1) as server:
        token = use(old, server)
        first = issue(server, token).json()
        download = (urlsplit(first["pdf_url"]).path, None, {"Authorization": f"Bearer {token}"})
        pdf = server.request(*download).body
        old.run("backup", tmp_path / "sqlite.zip")
    new.run("restore", tmp_path / "sqlite.zip")
    moved = contents_of(new)
    assert moved == contents_of(old)
    used = ("auth_user_groups", "auth_user_user_permissions", "django_session", "drive_lists_row", "quotes_request")
    assert all(moved[table][0] for table in (*used, "catalogue_workedexample"))

    with new.serving(workers=1) as server:
        assert "password" not in server.log.read_text()
        assert pdf.startswith(b"%PDF")
        assert server.request(*download).body == pdf
        second = issue(server, token).json()
        assert (second["id"], second["number"]) == (first["id"] + 1, f"{first['number'][:-1]}2")
        new.run("backup", tmp_path / "postgresql.zip")
    back = Installation(tmp_path / "back")
    back.run("restore", tmp_path / "postgresql.zip")
    assert contents_of(back) == contents_of(new)


def rewritten(backup, name, change):
    with ZipFile(backup) as source, ZipFile(copy := backup.with_name("changed.zip"), "w") as target:
        for member in source.namelist():
            target.writestr(member, change(source.read(member)) if member == name else source.read(member))
    return copy


def from_the_future(manifest):
    manifest = json.loads(manifest)
    return json.dumps(manifest | {"migrations": [*manifest["migrations"], ["catalogue", "9999_future"]]})


def refusal(site, *command):
    result = site.attempt(*command)
    assert result.returncode == 1
    assert "Traceback" not in result.stderr
    return result.stderr


def test_nothing_is_overwritten_and_a_bad_backup_restores_nothing(new_site, tmp_path):
    site, empty, backup = new_site(), Installation(tmp_path / "empty"), tmp_path / "backup.zip"
    before = contents_of(site)
    site.run("backup", backup)
    assert backup.stat().st_mode & 0o077 == 0
    assert "exists already" in refusal(site, "backup", backup)
    assert "already holds data" in refusal(site, "restore", backup)
    assert contents_of(site) == before

    assert "The database is empty" in refusal(empty, "backup", tmp_path / "nothing.zip")
    assert not (tmp_path / "nothing.zip").exists()
    assert "No such file" in refusal(empty, "restore", tmp_path / "nothing.zip")
    assert "newer Gearwright" in refusal(empty, "restore", rewritten(backup, "gearwright.json", from_the_future))
    cut_short = rewritten(backup, "catalogue_gearmotor.jsonl", lambda rows: rows[:-20])
    assert "is damaged" in refusal(empty, "restore", cut_short)
    empty.run("restore", backup)
    assert contents_of(empty) == before


def test_a_backup_from_before_an_upgrade_is_upgraded(tmp_path):
    old, new = Installation(tmp_path / "old"), Installation(tmp_path / "new")
    old.run("migrate", "auth", "0004")
    with closing(sqlite3.connect(old.folder / "gearwright.sqlite3")) as database, database:
        database.execute("INSERT INTO auth_group (name) VALUES ('night shift')")
    old.run("backup", tmp_path / "old.zip")
    new.run("restore", tmp_path / "old.zip")
    groups = (
        "import json; from django.contrib.auth.models import Group; print(json.dumps([*map(str, Group.objects.all())]))"
    )
    assert set(new.evaluate(groups)) == {"night shift", "sales", "editor", "publisher"}
