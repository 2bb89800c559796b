"""What staff find after an upgrade. It runs inside the upgraded installation, and prints JSON."""

import json
from datetime import timedelta

from django.contrib.auth.models import User
from django.test import Client
from django.utils import timezone

from catalogue import revisions
from catalogue.differences import revision_differences
from catalogue.live import live_catalogues
from catalogue.models import Family, Price
from catalogue.upgrades.editions import editions_of
from catalogue.upgrades.lacks import standing_of
from configurator.drive_lists.models import DriveList
from configurator.drive_lists.store import size_all_rows
from configurator.inputs import read_application
from configurator.quotes.harsher import harsher_lines
from configurator.quotes.models import IssuedCopy, Quote
from configurator.quotes.rechecks import OpenQuotes
from configurator.quotes.review import review
from configurator.sizing.nameplate import read_nameplate
from configurator.sizing.selection import assess
from tests.catalogue.staff import text_of, url

# KR 20/1 is rated at 1200 rpm and may run at 2000 without a break, which only the new edition records.
STEADY = {"drive": "servo", "cycle": [{"torque_nm": 2, "speed_rpm": 1800, "time_s": 600}]}


def steady_verdict():
    catalogues = live_catalogues()
    return assess(read_application(STEADY, catalogues), catalogues, "bonfiglioli-kr", "kr_20_1").verdict


def lacks():
    standings = {family.slug: standing_of(family) for family in Family.objects.all()}
    return {slug: {lack.subject: str(lack) for lack in found.lacks} for slug, found in standings.items() if found}


def taken(client, family):
    """Takes the new rows and publishes them. Gives how the result differs from the edition."""
    client.post(url(family, "take_rows"))
    draft = revisions.draft_of(family)
    revisions.publish(draft, "admin", replacing=family.live_id)
    return {name: str(found) for name, found in revision_differences(editions_of(family)[0].pk, draft).items()}


def renew_dates():
    """As if the backup had been made today, so that its quotes never expire."""
    today = timezone.localdate()
    Quote.objects.exclude(issued_on=None).update(issued_on=today, valid_until=today + timedelta(days=30))
    print("null")


def probe():
    client, quotes = Client(headers={"Host": "localhost"}), {quote.reference: quote for quote in Quote.objects.all()}
    client.force_login(User.objects.get())
    drives, catalogues = DriveList.objects.get(), live_catalogues()
    size_all_rows(drives, catalogues)
    pages = [url(family) for family in Family.objects.all()] + [q.get_absolute_url() for q in quotes.values()]
    pages += [f"/admin/quotes/quote/{quote.pk}/document/" for quote in quotes.values()]
    found = {
        "live": {family.slug: family.live.published_by for family in Family.objects.all()},
        "lacks": lacks(),
        "steady": steady_verdict(),
        "home": text_of(client.get("/admin/")),
        "list": text_of(client.get("/admin/quotes/quote/harsher/")),
        "statuses": sorted({client.get(page).status_code for page in pages}),
        "harsher": {
            quote.reference: [
                [line.number, line.before, line.unit.verdict] for line in harsher_lines(quote, catalogues)
            ]
            for quote in OpenQuotes().harsher()
        },
        "signed": [line.signed for line in review(quotes["signed draft"]).lines],
        "read_back": [read_nameplate(line.designation, catalogues).unit.key for line in quotes["sound"].lines.all()],
        "new_motor_example_prices": Price.objects.filter(
            price_list__example=True, price_list__withdrawn=False, family="bonfiglioli-ran", kind="motor", frame="90S"
        ).count(),
        "drive": drives.rows.get().outcome,
    }
    behind = Family.objects.filter(slug__in=("rossi-a04", "bonfiglioli-kr", "bonfiglioli-ran"))
    found["taken"] = {family.slug: taken(client, family) for family in behind}
    found |= {"lacks_afterwards": lacks(), "steady_afterwards": steady_verdict()}
    print(json.dumps(found | {"copies": {copy.pk: copy.content for copy in IssuedCopy.objects.all()}}))
