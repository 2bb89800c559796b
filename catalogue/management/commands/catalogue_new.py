from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalogue.general.drafts import add_iec_motors, new_family
from catalogue.log import COMMAND_LINE
from catalogue.models import Family


class Command(BaseCommand):
    help = "Creates a family on the general procedure, with an empty draft."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("slug", help="The family's name in links and the API, such as acme-w.")
        parser.add_argument("--maker", required=True, help="The maker's name; a new maker is added.")
        parser.add_argument("--name", required=True, help="The range's name, as visitors see it.")
        parser.add_argument("--kind", default="", help="The type of gearing, such as Worm.")
        parser.add_argument("--source", default="", help="How checks cite the catalogue; else the maker and name.")
        parser.add_argument("--units", default="N", choices=Family.ForceUnit.values, help="The forces' unit.")
        parser.add_argument("--iec-motors", action="store_true", help="Start with the list of standard IEC motors.")

    def handle(self, *args: Any, **options: Any) -> None:
        slug, maker, name = options["slug"], options["maker"], options["name"]
        try:
            draft = new_family(slug, maker, name, COMMAND_LINE, options["kind"], options["source"], options["units"])
        except ValidationError as error:
            faults = " ".join(f"{field}: {' '.join(texts)}" for field, texts in error.message_dict.items())
            raise CommandError(f"Nothing was stored. {faults}") from error
        if options["iec_motors"]:
            add_iec_motors(draft, COMMAND_LINE)
        self.stdout.write(f"Created {draft.family} with a draft. Next: catalogue_import {slug} FILE... --publish")
