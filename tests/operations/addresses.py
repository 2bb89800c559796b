"""Every route of the URL conf, and a real address for each."""

from copy import deepcopy

from axes.models import AccessAttempt, AccessFailureLog, AccessLog
from django.apps import apps
from django.contrib.auth.models import Group, User
from django.contrib.contenttypes.models import ContentType
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from catalogue import revisions
from catalogue.models import Family, Line, Maker, Price, PriceList
from catalogue.storage import replace_rows, stored_rows
from configurator.api.quote_body import reviewed_body
from configurator.drive_lists.models import DriveList
from configurator.quotes.drafts import new_version
from configurator.quotes.issuing import issue_new
from configurator.quotes.models import ApiToken, Company, Customer, Request
from tests.operations.visiting import QUOTE, WORM_QUERY


def all_routes(patterns=None, namespace=""):
    """(name, pattern). The name is None for a route that has none."""
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        if isinstance(pattern, URLResolver):
            yield from all_routes(pattern.url_patterns, f"{pattern.namespace}:" if pattern.namespace else namespace)
        else:
            yield pattern.name and f"{namespace}{pattern.name}", pattern


def client_in(role, **options):
    client = Client(**options)
    if role != "visitor":
        user = User.objects.create_user(role, is_staff=True, is_superuser=role == "admin")
        user.groups.set(Group.objects.filter(name=role))
        client.force_login(user)
    return client


class Addresses:
    """Makes one of everything, all of it someone else's."""

    def __init__(self):
        owner, stranger = User.objects.create_superuser("owner"), Client()
        stranger.post(
            "/drive-lists/", {"file": SimpleUploadedFile("a.csv", b"output_torque_nm,output_speed_rpm\n9,70")}
        )
        stranger.post(f"/engineering/?{WORM_QUERY}", {"name": "Zoë", "email": "zoe@example.com"})
        self.issued = issue_new(reviewed_body(deepcopy(QUOTE), owner), owner)
        self.drafts = [revisions.start_draft(family, "owner") for family in Family.objects.all()]
        prices = PriceList.objects.create(name="Next", currency="EUR", valid_from="2100-01-01")
        replace_rows(Price, prices, stored_rows(Price, PriceList.objects.get(example=True).pk)[:1])
        unused = Family.objects.create(slug="new", name="New", maker=Maker.objects.first(), procedure="ran")
        job = {"drive": "reducer", "output_torque_nm": 300, "output_speed_rpm": 70}
        self.example = self.drafts[0].family.examples.create(application=job, ratio=20, verdict="pass")
        ApiToken.make(owner)
        Company.current().save()
        AccessAttempt.objects.create(failures_since_start=1)
        AccessLog.objects.create()
        AccessFailureLog.objects.create()
        chosen = (self.drafts[1], prices, unused, new_version(self.issued, owner), Customer.objects.create(name="New"))
        self.subjects = {type(subject): subject for subject in (*chosen, Maker.objects.create(name="New"))}

    def of(self, name, pattern):
        find = {"admin": self._admin, "guide": self._guide}.get(name.partition(":")[0], self._public)
        arguments, query = find(name)
        path = reverse(name, kwargs={key: arguments[key] for key in pattern.pattern.regex.groupindex})
        return f"{path}?{query}"

    def _public(self, name):
        arguments = {
            "family": "rossi-a04",
            "key": self.issued.link_key if name.startswith("shared") else "r-v_100_20",
            "slug": "belt-conveyor" if name == "machine" else "rossi-a04",
            "name": "ratings",
            "kind": "csv",
            "pk": (DriveList if name.startswith("drive_list") else Request).objects.get().pk,
            "quote_id": self.issued.pk,
        }
        return arguments, WORM_QUERY

    def _guide(self, name):
        return {"pk": self.example.family_id, "example_id": self.example.pk}, ""

    def _admin(self, name):
        models = (m for m in apps.get_models() if name.startswith(f"admin:{m._meta.label_lower.replace('.', '_')}_"))
        if (model := next(models, None)) is None:
            shortcut = {
                "content_type_id": ContentType.objects.get_for_model(self.issued).pk,
                "object_id": self.issued.pk,
            }
            search = "app_label=quotes&model_name=quote&field_name=customer"
            return {"app_label": "catalogue", **shortcut}, search if name == "admin:autocomplete" else ""
        if issubclass(model, Line):
            subject = self._draft_row(model)
            query = f"{model.OWNER}={subject.owner_id}"
        else:
            subject, query = self.subjects.get(model) or model.objects.first(), ""
        return dict.fromkeys(("pk", "id", "object_id"), subject.pk), query

    def _draft_row(self, model):
        found = model.objects.filter(**{f"{model.OWNER}__published_at": None}).first()
        return found or model.objects.create(
            revision=self.drafts[1], basis="withheld", note="No shipped family has one."
        )
