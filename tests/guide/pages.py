"""What the guide's tests share."""

from django.urls import reverse


def guide_url(family, page="checklist", *more):
    return reverse(f"guide:{page}", args=[family.pk, *more])


def opened(client, address):
    """What a browser would send from the page if nothing were changed."""
    values = {}
    for field in client.get(address).context["form"]:
        values[field.html_name] = values[field.html_initial_name] = field.value()
    return {name: value for name, value in values.items() if value is not None and value is not False}


def send(client, address, changes):
    return client.post(address, opened(client, address) | changes)
