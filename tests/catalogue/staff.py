"""What the catalogue's tests share."""

import html
import re
from importlib import import_module
from urllib.parse import urlencode

from django.apps import apps
from django.contrib.auth.models import Group, User
from django.urls import reverse

from catalogue import revisions
from catalogue.importing.store import import_files
from catalogue.models import Rating

PASSWORD = "a long password"
RATINGS_HEADER = "series,size,ratio,input_speed_rpm,rated_torque_danm,chapter"


def create_roles(**signal):
    """As the migrations do."""
    import_module("catalogue.migrations.0002_roles").create_roles(apps, None)
    import_module("configurator.quotes.migrations.0002_sales_role").let_sales_quote(apps, None)


def staff_user(role):
    user = User.objects.create_user(role, password=PASSWORD, is_staff=True)
    user.groups.add(Group.objects.get(name=role))
    return user


def url(subject, page="change", **query):
    address = reverse(f"admin:catalogue_{subject._meta.model_name}_{page}", args=[subject.pk])
    return f"{address}?{urlencode(query)}" if query else address


def rows_url(model, owner, page="changelist", **query):
    address = reverse(f"admin:catalogue_{model._meta.model_name}_{page}")
    return f"{address}?{urlencode({model.OWNER: owner.pk, **query})}"


def text_of(response):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def form_of(client, address):
    """What a browser would send from the page if nothing were changed."""
    form = client.get(address).context["adminform"].form
    values = {field.html_name: field.value() for field in form}
    return {name: value for name, value in values.items() if value is not None and value is not False}


def load(draft, text, name="ratings.csv", **options):
    return import_files(draft, [(name, text.encode())], "tester", **options)


def ran_8(revision):
    """RAN 8, ratio 1, at 1400 rpm: printed as 0.25 daN·m."""
    return Rating.objects.get(revision=revision, size="8", ratio=1, input_speed_rpm=1400)


def correct(draft, torque=0.24):
    rating = ran_8(draft)
    rating.rated_torque = torque
    rating.save()


def publish(draft):
    revisions.publish(draft, "tester", replacing=draft.previous_id)
    return draft


def torque_in(catalogues):
    """The same rating in N·m, as the configurator sees it."""
    ratings = next(catalogue for catalogue in catalogues if catalogue.slug == "bonfiglioli-ran").reducers["RAN", "8", 1]
    return next(rating.rated_torque for rating in ratings if rating.input_speed_rpm == 1400)
