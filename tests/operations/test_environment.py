import os
import runpy
import traceback
from urllib.parse import quote

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, call_command
from hypothesis import given
from hypothesis import strategies as st

from configurator import settings
from configurator.operations.environment import email_settings, postgresql_database

READERS = {
    "EMAIL_URL": lambda password: email_settings(f"smtp+tls://u:{password}@127.0.0.1:587")["EMAIL_HOST_PASSWORD"],
    "DATABASE_URL": lambda password: postgresql_database(f"postgres://u:{password}@127.0.0.1/gears")["PASSWORD"],
}


@pytest.fixture
def settings_with(monkeypatch):
    def read(**variables):
        for name in [name for name in os.environ if name.startswith("GEARWRIGHT_") and "DATA_DIR" not in name]:
            monkeypatch.delenv(name)
        for name, value in variables.items():
            monkeypatch.setenv(f"GEARWRIGHT_{name}", value)
        return runpy.run_path(settings.__file__)

    return read


@pytest.mark.parametrize("name", READERS)
@given(st.lists(st.sampled_from(["Zq", "77", *"/#?[]@:&"]), min_size=1, max_size=6).map("".join))
def test_a_password_is_read_whole_or_refused_without_a_trace_of_it(name, password):
    assert READERS[name](quote(password, safe="")) == password
    try:
        outcome = READERS[name](password)
    except ImproperlyConfigured as error:
        outcome = "".join(traceback.format_exception(error, limit=0))
        assert all(word in outcome for word in (name, "Encode", "%2F"))
        assert not any(piece in outcome for piece in ("Zq", "77"))
    else:
        assert outcome == password


@pytest.mark.parametrize("password", ["Zq/Zq", "Zq#Zq", "25/Zq", "25#Zq", "25?a=Zq", "/Zq", "#Zq"])
def test_a_mail_password_that_needs_encoding_is_refused(password):
    with pytest.raises(ImproperlyConfigured, match="Encode"):
        READERS["EMAIL_URL"](password)


def test_what_is_unambiguous_needs_no_encoding():
    assert email_settings("smtp+ssl://sales@example.com:p@ss@127.0.0.1:465")["EMAIL_HOST_USER"] == "sales@example.com"
    assert postgresql_database("postgres://127.0.0.1/gears?user=me@corp")["OPTIONS"]["user"] == "me@corp"
    assert READERS["DATABASE_URL"]("Zq#Zq") == "Zq#Zq"


def test_the_benchmarks_url_is_guarded_alike():
    with pytest.raises(CommandError, match=r"^The --postgres URL cannot be read\. Encode"):
        call_command("benchmark", postgres="postgres://127.0.0.1:1/Zq@127.0.0.1/gears")


def test_preloading_is_only_for_those_who_ask(settings_with):
    assert settings_with(HTTPS="on")["SECURE_HSTS_PRELOAD"] is False
    assert settings_with(HTTPS="on", HSTS_SUBDOMAINS="on")["SECURE_HSTS_PRELOAD"] is False
    assert settings_with(HTTPS="on", HSTS_PRELOAD="on")["SECURE_HSTS_PRELOAD"] is True


@pytest.mark.parametrize("conflict", [{"HSTS_SUBDOMAINS": "off"}, {"HSTS_SECONDS": "3600"}])
def test_a_preload_that_browsers_would_reject_is_refused(settings_with, conflict):
    with pytest.raises(ImproperlyConfigured, match="GEARWRIGHT_HSTS_PRELOAD needs"):
        settings_with(HTTPS="on", HSTS_PRELOAD="on", **conflict)


def test_behind_a_proxy_a_connection_outlasts_a_load_balancers_minute(settings_with):
    assert settings_with(PROXIES="1")["KEEP_ALIVE_SECONDS"] > 60 > settings_with()["KEEP_ALIVE_SECONDS"]


def test_a_trusted_origins_host_is_one_of_the_sites_names(settings_with):
    read = settings_with(TRUSTED_ORIGINS="https://Gears.example.com:8443, https://*.example.org")
    assert read["ALLOWED_HOSTS"] == ["127.0.0.1", "localhost", "[::1]", "gears.example.com"]


@pytest.mark.parametrize("zone", ["Rome", "Europe", "../UTC"])
def test_an_unknown_time_zone_is_named(settings_with, zone):
    with pytest.raises(ImproperlyConfigured, match="GEARWRIGHT_TIME_ZONE must be a time zone"):
        settings_with(TIME_ZONE=zone)
