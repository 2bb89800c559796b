import pytest
from django.contrib.auth.models import Group, User
from django.test import Client


def signed_in(name, role):
    user = User.objects.create_user(name, is_staff=True)
    user.groups.add(Group.objects.get(name=role))
    client = Client()
    client.force_login(user)
    client.user = user
    return client


@pytest.fixture
def sales(shipped_db):
    return signed_in("sam", "sales")
