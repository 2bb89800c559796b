"""On SQLite, a process is killed after each write in turn. `test_two_servers` kills workers on PostgreSQL."""

import os

import pytest

from tests.operations.contents import IMPORT
from tests.operations.visiting import QUOTE

pytestmark = [pytest.mark.processes, pytest.mark.skipif(not hasattr(os, "fork"), reason="It forks.")]

SCRIPT = f"""{IMPORT}
from unittest.mock import patch
from django.contrib.auth.models import User
from catalogue import revisions
from catalogue.importing.store import import_files
from catalogue.models import Family
from configurator.api.quote_body import reviewed_body
from configurator.quotes import issuing

draft = revisions.start_draft(Family.objects.get(slug="bonfiglioli-ran"), "tester")
ratings = b"series,size,ratio,input_speed_rpm,rated_torque_danm,chapter\\nRAN,8,1,1400,0.24,ch. 1"
admin = User.objects.get()
reviewed = reviewed_body({QUOTE!r}, admin)
works = dict(
    importing=lambda: import_files(draft, [("ratings.csv", ratings)], "tester", merge=True),
    publishing=lambda: revisions.publish(draft, "tester", replacing=draft.previous_id),
    issuing=lambda: issuing.issue_new(reviewed, admin),
)
# The PDF follows the issue, and is made at the first download if it is missing.
with patch.object(issuing, "_keep_pdf"):
    print(json.dumps({{name: states_after_kills(work) for name, work in works.items()}}))
"""


def test_the_database_changes_only_when_the_work_runs_to_its_end(new_site):
    outcomes = new_site().evaluate(SCRIPT)
    assert {name: outcome["ended"] for name, outcome in outcomes.items()} == dict.fromkeys(outcomes, 0)
    assert min(outcome["no_trace"] for outcome in outcomes.values()) >= 3
