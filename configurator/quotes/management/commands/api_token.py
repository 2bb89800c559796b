from argparse import ArgumentParser
from typing import Any

from django.contrib.auth.models import User
from django.core.management import BaseCommand, CommandError

from configurator.operations.first_run import FIRST_ADMIN, create_first_admin, set_up_if_new
from configurator.quotes.models import ApiToken


class Command(BaseCommand):
    help = "Prints a new API token for a member of staff. Only its hash is kept."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")

    def handle(self, *args: Any, username: str, **options: Any) -> None:
        set_up_if_new()
        for note in create_first_admin() if username == FIRST_ADMIN else ():
            self.stderr.write(note, style_func=str)  # Standard output holds the token alone.
        user = User.objects.filter(username=username).first()
        if user is None:
            raise CommandError(f"There is no user “{username}”. The first admin's name is {FIRST_ADMIN}.")
        if not (user.is_staff and user.has_perm("quotes.add_quote")):
            raise CommandError(f"{username} must be an active member of staff with the sales role.")
        self.stdout.write(ApiToken.make(user))
