from django.db import migrations

from catalogue.roles import grant

SALES = [
    *(f"{verb}_{model}" for verb in ("view", "add", "change", "delete") for model in ("quote", "customer")),
    *(f"{verb}_request" for verb in ("view", "change", "delete")),
    "view_company",
    "change_company",
]


def let_sales_quote(apps, schema_editor):
    grant(apps, "sales", "quotes", SALES)


class Migration(migrations.Migration):
    dependencies = [("quotes", "0001_initial"), ("catalogue", "0002_roles")]
    operations = [migrations.RunPython(let_sales_quote, migrations.RunPython.noop)]
