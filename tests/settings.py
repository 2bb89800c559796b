"""The product's settings with a throwaway data folder and a fast password hasher."""

import atexit
import os
import shutil
import tempfile

os.environ["GEARWRIGHT_DATA_DIR"] = tempfile.mkdtemp(prefix="gearwright-tests-")
atexit.register(shutil.rmtree, os.environ["GEARWRIGHT_DATA_DIR"], ignore_errors=True)
# Thousands of requests come from one address. The tests of the limits switch them on.
os.environ["GEARWRIGHT_RATE_LIMIT"] = "off"
# Playwright's synchronous API keeps an event loop running in the test's thread.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "true"

from configurator.settings import *  # noqa: F403
from configurator.settings import DATA_DIR, DATABASES

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, as in production, so that threads and the live server share it.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
