"""Fills a new installation as staff might have. It is written for release 1.0, and runs in that release's shell."""

from datetime import date
from decimal import Decimal
from types import SimpleNamespace

from django.contrib.auth.models import User
from django.contrib.sessions.backends.signed_cookies import SessionStore
from django.db.models import QuerySet

from catalogue import price_lists, revisions
from catalogue.importing.store import import_files
from catalogue.live import live_catalogues
from catalogue.models import Family, Maker, PriceList, Rating
from configurator.drive_lists import store
from configurator.drive_lists.reading import read_drive_list
from configurator.inputs import read_application
from configurator.quotes import drafts, issuing
from configurator.quotes.models import Customer, IssuedCopy, QuoteLine
from configurator.quotes.units import check_unit, stored_unit
from configurator.sizing.selection import assess

user = User.objects.create_superuser("admin", password=None)
rossi, kr, ran = (Family.objects.get(slug=slug) for slug in ("rossi-a04", "bonfiglioli-kr", "bonfiglioli-ran"))


def publish(draft):
    revisions.publish(draft, "admin", replacing=draft.previous_id)


def lowered(family, torque, **row):
    draft = revisions.start_draft(family, "admin")
    Rating.objects.filter(revision=draft, **row).update(rated_torque=torque)
    return draft


publish(lowered(rossi, 72, series="R V", size="100", ratio=20, input_speed_rpm=1400))
publish(lowered(kr, 9.5, size="10", ratio=1))
lowered(ran, 0.24, size="8", ratio=1, input_speed_rpm=1400)

maker = Maker.objects.create(name="Example Gears")
own = Family.objects.create(
    slug="own-worm", name="Own worm", maker=maker, kind="Worm", source="Example 1", procedure="rossi"
)
draft = revisions.start_draft(own, "admin", factors_from=Family.objects.get(slug="rossi-a04"))
files = {
    "sizes.csv": "size,chapter\n60,p. 2",
    "ratings.csv": "series,size,ratio,worm_ratio,input_speed_rpm,rated_torque_nm,peak_torque_nm,efficiency,chapter\n"
    "OW,60,20,20,1400,120,200,0.8,p. 3",
    "thermal.csv": "size,ratio,speed_rpm,power_kw,chapter\n60,20,1400,1.2,p. 4",
}
import_files(draft, [(name, text.encode()) for name, text in files.items()], "admin")
publish(draft)

prices = PriceList.objects.create(name="Ours", currency="EUR", valid_from=date(2020, 1, 1))
rows = ["family,kind,series,size,frame,poles,price"]
for catalogue in live_catalogues():
    if catalogue.slug == ran.slug:
        rows += {f"{ran.slug},unit,{row.series},{row.size},,,500" for row in catalogue.gearmotors}
        rows += {f"{ran.slug},motor,,,{row.frame},{row.poles},300" for row in catalogue.gearmotors}
import_files(prices, [("prices.csv", "\n".join(rows).encode())], "admin")
price_lists.publish(prices, "admin")


def line(family, key, signed=False, **application):
    catalogues = live_catalogues()
    candidate = assess(read_application({"drive": "reducer"} | application, catalogues), catalogues, family, key)
    made = QuoteLine(**stored_unit(candidate), unit_price=Decimal(100), sign_off="Cleared by the maker." * signed)
    assert candidate.verdict == ("review" if signed else "pass"), (key, application, candidate.verdict)
    drafts.sign(made, user, check_unit(made, catalogues).doubts)
    return made


def quote(reference, *lines, issued=True):
    made = drafts.blank_quote(user, customer=customer, reference=reference)
    made.save()
    drafts.append(made, list(lines))
    made.refresh_from_db()
    return issuing.issue(made, user) if issued else made


customer = Customer.objects.create(name="Example Mills")
WORM, JOB = ("rossi-a04", "r-v_100_20"), {"output_torque_nm": 300, "output_speed_rpm": 70}
OWN, SMALL = ("own-worm", "ow_60_20"), {"output_torque_nm": 40, "output_speed_rpm": 70}
BEVEL, FAST = ("bonfiglioli-ran", "ran_8_1"), {"output_torque_nm": 1, "output_speed_rpm": 1400}
quote("sound", line(*WORM, **JOB), line(*WORM, True, **JOB, ambient_c=45), line(*OWN, **SMALL))
quote("borrowed ATEX", line(*WORM, **JOB), line(*OWN, **SMALL, atex="2GD"))
quote("new doubt", line(*OWN, True, **SMALL, atex="2GD", ambient_c=45))
issuing.set_outcome(quote("accepted", line(*WORM, **JOB, frequency_hz=60)), user, "accepted")
issuing.set_outcome(quote("declined", line(*WORM, **JOB, frequency_hz=60)), user, "declined")
signed = [line(*WORM, True, **JOB, ambient_c=45), line(*BEVEL, True, **FAST, atex="2GD")]
quote("signed draft", *signed, line(*OWN, **SMALL), issued=False)
quote("doubtful draft", line(*OWN, **SMALL, atex="2GD"), issued=False)

listed = b"tag,drive,families,output_torque_nm,output_speed_rpm,atex\nMixer,reducer,own-worm,40,70,2GD\n"
contents = read_drive_list("drives.csv", listed, live_catalogues())
drives = store.store(SimpleNamespace(session=SessionStore()), "drives.csv", contents)
store.size_all_rows(drives, live_catalogues())
assert drives.rows.get().outcome == "pass"

QuerySet(IssuedCopy).update(pdf=None)  # They would double the backup's size.
