from django.db import migrations

from catalogue.roles import grant

SALES = ["view_family", "view_maker", "view_revision", "view_pricelist"]
EDITOR = [
    *SALES,
    "view_change",
    "add_maker",
    *(f"{verb}_{model}" for verb in ("add", "change", "delete") for model in ("family", "revision", "pricelist")),
]
PUBLISHER = [*EDITOR, "change_maker", "delete_maker", "publish_revision", "publish_pricelist"]


def create_roles(apps, schema_editor):
    for role, codenames in {"sales": SALES, "editor": EDITOR, "publisher": PUBLISHER}.items():
        grant(apps, role, "catalogue", codenames)


class Migration(migrations.Migration):
    dependencies = [
        ("catalogue", "0001_initial"),
        ("auth", "0012_alter_user_first_name_max_length"),
        ("contenttypes", "0002_remove_content_type_name"),
    ]
    operations = [migrations.RunPython(create_roles, migrations.RunPython.noop)]
