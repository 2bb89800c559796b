import django.db.models.deletion
import django.db.models.functions.comparison
from django.db import migrations, models

import catalogue.models.fields
import catalogue.models.general


class Migration(migrations.Migration):
    dependencies = [
        ("catalogue", "0004_option_consult_bounds"),
    ]

    operations = [
        migrations.CreateModel(
            name="MotorFit",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("chapter", models.CharField(help_text="Where the catalogue has it, such as ch. 7.", max_length=40)),
                (
                    "basis",
                    models.CharField(
                        choices=[("printed", "Printed"), ("derived", "Derived"), ("withheld", "Withheld")],
                        default="printed",
                        help_text="A withheld row is never used.",
                        max_length=8,
                    ),
                ),
                (
                    "note",
                    models.CharField(
                        blank=True, help_text="The rule of a derived row, or why one is withheld.", max_length=400
                    ),
                ),
                (
                    "series",
                    catalogue.models.fields.TextList(
                        blank=True, help_text="The series it holds for; empty for all.", max_length=300
                    ),
                ),
                (
                    "sizes",
                    catalogue.models.fields.TextList(
                        blank=True, help_text="The sizes it holds for; empty for all.", max_length=300
                    ),
                ),
                (
                    "min_ratio",
                    catalogue.models.fields.Number(
                        blank=True, help_text="The lowest ratio it holds for; empty for any.", null=True
                    ),
                ),
                (
                    "max_ratio",
                    catalogue.models.fields.Number(
                        blank=True, help_text="The highest ratio it holds for; empty for any.", null=True
                    ),
                ),
                (
                    "frames",
                    catalogue.models.fields.TextList(
                        blank=True, help_text="Frame heights, such as 71, or whole frames, such as 90L.", max_length=300
                    ),
                ),
                (
                    "flange",
                    models.CharField(
                        blank=True, help_text="How the order code names this input, such as B14.", max_length=20
                    ),
                ),
            ],
            options={
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="OrderCode",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("chapter", models.CharField(help_text="Where the catalogue has it, such as ch. 7.", max_length=40)),
                (
                    "basis",
                    models.CharField(
                        choices=[("printed", "Printed"), ("derived", "Derived"), ("withheld", "Withheld")],
                        default="printed",
                        help_text="A withheld row is never used.",
                        max_length=8,
                    ),
                ),
                (
                    "note",
                    models.CharField(
                        blank=True, help_text="The rule of a derived row, or why one is withheld.", max_length=400
                    ),
                ),
                (
                    "series",
                    catalogue.models.fields.TextList(
                        blank=True, help_text="The series it holds for; empty for all.", max_length=300
                    ),
                ),
                (
                    "sizes",
                    catalogue.models.fields.TextList(
                        blank=True, help_text="The sizes it holds for; empty for all.", max_length=300
                    ),
                ),
                (
                    "min_ratio",
                    catalogue.models.fields.Number(
                        blank=True, help_text="The lowest ratio it holds for; empty for any.", null=True
                    ),
                ),
                (
                    "max_ratio",
                    catalogue.models.fields.Number(
                        blank=True, help_text="The highest ratio it holds for; empty for any.", null=True
                    ),
                ),
                (
                    "drive",
                    models.CharField(
                        blank=True,
                        choices=[("reducer", "Reducer"), ("gearmotor", "Gearmotor")],
                        help_text="Empty for both.",
                        max_length=10,
                    ),
                ),
                (
                    "template",
                    models.CharField(
                        help_text="Such as {series} {size:3} [{version}] {ratio:,} {mounting}.", max_length=200
                    ),
                ),
            ],
            options={
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="ReferralRule",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("chapter", models.CharField(help_text="Where the catalogue has it, such as ch. 7.", max_length=40)),
                (
                    "basis",
                    models.CharField(
                        choices=[("printed", "Printed"), ("derived", "Derived"), ("withheld", "Withheld")],
                        default="printed",
                        help_text="A withheld row is never used.",
                        max_length=8,
                    ),
                ),
                (
                    "note",
                    models.CharField(
                        blank=True, help_text="The rule of a derived row, or why one is withheld.", max_length=400
                    ),
                ),
                (
                    "series",
                    catalogue.models.fields.TextList(
                        blank=True, help_text="The series it holds for; empty for all.", max_length=300
                    ),
                ),
                (
                    "sizes",
                    catalogue.models.fields.TextList(
                        blank=True, help_text="The sizes it holds for; empty for all.", max_length=300
                    ),
                ),
                (
                    "min_ratio",
                    catalogue.models.fields.Number(
                        blank=True, help_text="The lowest ratio it holds for; empty for any.", null=True
                    ),
                ),
                (
                    "max_ratio",
                    catalogue.models.fields.Number(
                        blank=True, help_text="The highest ratio it holds for; empty for any.", null=True
                    ),
                ),
                (
                    "mountings",
                    catalogue.models.fields.TextList(
                        blank=True, help_text="Mounting positions; empty for all.", max_length=300
                    ),
                ),
                (
                    "options",
                    catalogue.models.fields.TextList(
                        blank=True, help_text="Option codes, of which the unit has one; empty for all.", max_length=300
                    ),
                ),
                (
                    "above_input_rpm",
                    catalogue.models.fields.Number(
                        blank=True, help_text="It holds at any faster input speed.", null=True
                    ),
                ),
                (
                    "below_input_rpm",
                    catalogue.models.fields.Number(
                        blank=True, help_text="It holds at any slower input speed.", null=True
                    ),
                ),
                ("above_ambient_c", catalogue.models.fields.Number(blank=True, null=True)),
                ("below_ambient_c", catalogue.models.fields.Number(blank=True, null=True)),
                ("above_inertia_ratio", catalogue.models.fields.Number(blank=True, null=True)),
                (
                    "outcome",
                    models.CharField(
                        choices=[("refer", "Refer"), ("not_advised", "Not advised")],
                        default="refer",
                        help_text="A referred unit is in review; one that is not advised fails.",
                        max_length=12,
                    ),
                ),
                ("reason", models.CharField(blank=True, help_text="Shown to visitors.", max_length=200)),
            ],
            options={
                "verbose_name": "referral",
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="ServiceLookup",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("chapter", models.CharField(help_text="Where the catalogue has it, such as ch. 7.", max_length=40)),
                (
                    "basis",
                    models.CharField(
                        choices=[("printed", "Printed"), ("derived", "Derived"), ("withheld", "Withheld")],
                        default="printed",
                        help_text="A withheld row is never used.",
                        max_length=8,
                    ),
                ),
                (
                    "note",
                    models.CharField(
                        blank=True, help_text="The rule of a derived row, or why one is withheld.", max_length=400
                    ),
                ),
                ("lookup", models.CharField(help_text="The look-up's name, such as f3.", max_length=50)),
                (
                    "load_class",
                    models.CharField(
                        blank=True,
                        choices=[("uniform", "Uniform"), ("moderate", "Moderate"), ("heavy", "Heavy")],
                        help_text="Empty for any.",
                        max_length=10,
                    ),
                ),
                (
                    "prime_mover",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("electric", "Electric"),
                            ("multi_cylinder", "Multi cylinder"),
                            ("single_cylinder", "Single cylinder"),
                        ],
                        help_text="Empty for any.",
                        max_length=20,
                    ),
                ),
                (
                    "hours",
                    catalogue.models.fields.Number(
                        blank=True, help_text="Up to so many hours a day; empty for any.", null=True
                    ),
                ),
                (
                    "starts",
                    catalogue.models.fields.Number(
                        blank=True, help_text="Up to so many starts an hour; empty for any.", null=True
                    ),
                ),
                (
                    "ambient_c",
                    catalogue.models.fields.Number(
                        blank=True, help_text="Up to this ambient temperature; empty for any.", null=True
                    ),
                ),
                (
                    "duty_pct",
                    catalogue.models.fields.Number(
                        blank=True, help_text="Up to this time under load, in %; empty for any.", null=True
                    ),
                ),
                ("value", catalogue.models.fields.Number(blank=True, null=True)),
            ],
            options={
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Step",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("chapter", models.CharField(help_text="Where the catalogue has it, such as ch. 7.", max_length=40)),
                (
                    "basis",
                    models.CharField(
                        choices=[("printed", "Printed"), ("derived", "Derived"), ("withheld", "Withheld")],
                        default="printed",
                        help_text="A withheld row is never used.",
                        max_length=8,
                    ),
                ),
                (
                    "note",
                    models.CharField(
                        blank=True, help_text="The rule of a derived row, or why one is withheld.", max_length=400
                    ),
                ),
                ("step", models.CharField(choices=catalogue.models.general.step_choices, max_length=20)),
                (
                    "no_such_check",
                    models.BooleanField(default=False, help_text="This maker has none. Visitors are told so."),
                ),
                (
                    "interpolated",
                    catalogue.models.fields.TextList(
                        blank=True,
                        help_text="For the service factor and the thermal power: the axes along which the maker allows interpolation, of hours, starts, ambient, duty and altitude.",
                        max_length=300,
                    ),
                ),
            ],
            options={
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.RemoveConstraint(
            model_name="gearmotor",
            name="gearmotor_figures",
        ),
        migrations.RemoveConstraint(
            model_name="rating",
            name="rating_figures",
        ),
        migrations.RemoveConstraint(
            model_name="shaft",
            name="shaft_figures",
        ),
        migrations.RemoveConstraint(
            model_name="thermalpower",
            name="thermalpower_unique",
        ),
        migrations.RemoveConstraint(
            model_name="thermalpower",
            name="thermalpower_figures",
        ),
        migrations.AddField(
            model_name="gearmotor",
            name="output_radial_hollow",
            field=catalogue.models.fields.Force(
                blank=True, help_text="The same for the hollow shaft, where it differs.", null=True
            ),
        ),
        migrations.AddField(
            model_name="option",
            name="hollow",
            field=models.BooleanField(default=False, help_text="The hollow shaft's load tables then apply."),
        ),
        migrations.AddField(
            model_name="rating",
            name="max_input_power_kw",
            field=catalogue.models.fields.Number(
                blank=True, help_text="Where the maker caps the input power, whatever the torque.", null=True
            ),
        ),
        migrations.AddField(
            model_name="rating",
            name="output_radial_hollow",
            field=catalogue.models.fields.Force(
                blank=True, help_text="The same for the hollow shaft, where it differs.", null=True
            ),
        ),
        migrations.AddField(
            model_name="shaft",
            name="max_radial",
            field=catalogue.models.fields.Force(
                blank=True, help_text="The cap on the radial load, wherever it acts.", null=True
            ),
        ),
        migrations.AlterField(
            model_name="shaft",
            name="shaft",
            field=models.CharField(
                choices=[("input", "Input"), ("output", "Output"), ("hollow", "Hollow output")], max_length=6
            ),
        ),
        migrations.AlterField(
            model_name="shaftload",
            name="shaft",
            field=models.CharField(
                choices=[("input", "Input"), ("output", "Output"), ("hollow", "Hollow output")], max_length=6
            ),
        ),
        migrations.AlterField(
            model_name="thermalpower",
            name="speed_rpm",
            field=catalogue.models.fields.Number(
                blank=True,
                help_text="The worm's speed, or the input speed. On the general procedure it may be empty.",
                null=True,
            ),
        ),
        migrations.AddConstraint(
            model_name="gearmotor",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "withheld"),
                    models.Q(
                        models.Q(("ratio__isnull", False)),
                        models.Q(("poles__isnull", False)),
                        models.Q(("power_kw__isnull", False)),
                        models.Q(("output_speed_rpm__isnull", False)),
                        models.Q(("torque__isnull", False)),
                        models.Q(("service_factor__isnull", False)),
                        models.Q(("ratio__gt", 0)),
                        models.Q(("worm_ratio__gt", 0)),
                        models.Q(("poles__gt", 0)),
                        models.Q(("power_kw__gt", 0)),
                        models.Q(("output_speed_rpm__gt", 0)),
                        models.Q(("output_power_kw__gt", 0)),
                        models.Q(("torque__gt", 0)),
                        models.Q(("service_factor__gt", 0)),
                        models.Q(("output_radial__gt", 0)),
                        models.Q(("output_radial_hollow__gt", 0)),
                    ),
                    _connector="OR",
                ),
                name="gearmotor_figures",
            ),
        ),
        migrations.AddConstraint(
            model_name="rating",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "withheld"),
                    models.Q(
                        models.Q(("ratio__isnull", False)),
                        models.Q(("input_speed_rpm__isnull", False)),
                        models.Q(("rated_torque__isnull", False)),
                        models.Q(("ratio__gt", 0)),
                        models.Q(("nominal_ratio__gt", 0)),
                        models.Q(("worm_ratio__gt", 0)),
                        models.Q(("input_speed_rpm__gt", 0)),
                        models.Q(("rated_torque__gt", 0)),
                        models.Q(("peak_torque__gt", 0)),
                        models.Q(("acceleration_torque__gt", 0)),
                        models.Q(("input_power_kw__gt", 0)),
                        models.Q(("output_power_kw__gt", 0)),
                        models.Q(("efficiency__gt", 0)),
                        models.Q(("max_input_speed_rpm__gt", 0)),
                        models.Q(("input_radial__gt", 0)),
                        models.Q(("output_radial__gt", 0)),
                        models.Q(("output_radial_hollow__gt", 0)),
                        models.Q(("max_input_power_kw__gt", 0)),
                        models.Q(("efficiency__lte", 1)),
                    ),
                    _connector="OR",
                ),
                name="rating_figures",
            ),
        ),
        migrations.AddConstraint(
            model_name="shaft",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "withheld"),
                    models.Q(
                        models.Q(("min_ratio__gt", 0)),
                        models.Q(("max_ratio__gt", 0)),
                        models.Q(("diameter_mm__gt", 0)),
                        models.Q(("length_mm__gt", 0)),
                        models.Q(("a_mm__gt", 0)),
                        models.Q(("b_mm__gt", 0)),
                        models.Q(("c_mm__gt", 0)),
                        models.Q(("max_radial__gt", 0)),
                    ),
                    _connector="OR",
                ),
                name="shaft_figures",
            ),
        ),
        migrations.AddConstraint(
            model_name="thermalpower",
            constraint=models.UniqueConstraint(
                models.F("revision"),
                models.F("size"),
                django.db.models.functions.comparison.Coalesce("ratio", models.Value(-1e18)),
                django.db.models.functions.comparison.Coalesce("speed_rpm", models.Value(-1e18)),
                condition=models.Q(("basis", "withheld"), _negated=True),
                name="thermalpower_unique",
            ),
        ),
        migrations.AddConstraint(
            model_name="thermalpower",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "withheld"),
                    models.Q(models.Q(("ratio__gt", 0)), models.Q(("speed_rpm__gt", 0)), models.Q(("power_kw__gt", 0))),
                    _connector="OR",
                ),
                name="thermalpower_figures",
            ),
        ),
        migrations.AddField(
            model_name="motorfit",
            name="revision",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalogue.revision"
            ),
        ),
        migrations.AddField(
            model_name="ordercode",
            name="revision",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalogue.revision"
            ),
        ),
        migrations.AddField(
            model_name="referralrule",
            name="revision",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalogue.revision"
            ),
        ),
        migrations.AddField(
            model_name="servicelookup",
            name="revision",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalogue.revision"
            ),
        ),
        migrations.AddField(
            model_name="step",
            name="revision",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="catalogue.revision"
            ),
        ),
        migrations.AddConstraint(
            model_name="motorfit",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "printed"),
                    models.Q(("basis__in", ["derived", "withheld"]), models.Q(("note", ""), _negated=True)),
                    _connector="OR",
                ),
                name="motorfit_basis",
            ),
        ),
        migrations.AddConstraint(
            model_name="motorfit",
            constraint=models.UniqueConstraint(
                models.F("revision"),
                models.F("series"),
                models.F("sizes"),
                django.db.models.functions.comparison.Coalesce("min_ratio", models.Value(-1e18)),
                django.db.models.functions.comparison.Coalesce("max_ratio", models.Value(-1e18)),
                models.F("frames"),
                condition=models.Q(("basis", "withheld"), _negated=True),
                name="motorfit_unique",
            ),
        ),
        migrations.AddConstraint(
            model_name="motorfit",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "withheld"),
                    models.Q(models.Q(("min_ratio__gt", 0)), models.Q(("max_ratio__gt", 0))),
                    _connector="OR",
                ),
                name="motorfit_figures",
            ),
        ),
        migrations.AddConstraint(
            model_name="ordercode",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "printed"),
                    models.Q(("basis__in", ["derived", "withheld"]), models.Q(("note", ""), _negated=True)),
                    _connector="OR",
                ),
                name="ordercode_basis",
            ),
        ),
        migrations.AddConstraint(
            model_name="ordercode",
            constraint=models.UniqueConstraint(
                models.F("revision"),
                models.F("series"),
                models.F("sizes"),
                django.db.models.functions.comparison.Coalesce("min_ratio", models.Value(-1e18)),
                django.db.models.functions.comparison.Coalesce("max_ratio", models.Value(-1e18)),
                models.F("drive"),
                condition=models.Q(("basis", "withheld"), _negated=True),
                name="ordercode_unique",
            ),
        ),
        migrations.AddConstraint(
            model_name="ordercode",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "withheld"),
                    models.Q(models.Q(("min_ratio__gt", 0)), models.Q(("max_ratio__gt", 0))),
                    _connector="OR",
                ),
                name="ordercode_figures",
            ),
        ),
        migrations.AddConstraint(
            model_name="referralrule",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "printed"),
                    models.Q(("basis__in", ["derived", "withheld"]), models.Q(("note", ""), _negated=True)),
                    _connector="OR",
                ),
                name="referralrule_basis",
            ),
        ),
        migrations.AddConstraint(
            model_name="referralrule",
            constraint=models.UniqueConstraint(
                models.F("revision"),
                models.F("series"),
                models.F("sizes"),
                django.db.models.functions.comparison.Coalesce("min_ratio", models.Value(-1e18)),
                django.db.models.functions.comparison.Coalesce("max_ratio", models.Value(-1e18)),
                models.F("mountings"),
                models.F("options"),
                django.db.models.functions.comparison.Coalesce("above_input_rpm", models.Value(-1e18)),
                django.db.models.functions.comparison.Coalesce("below_input_rpm", models.Value(-1e18)),
                django.db.models.functions.comparison.Coalesce("above_ambient_c", models.Value(-1e18)),
                django.db.models.functions.comparison.Coalesce("below_ambient_c", models.Value(-1e18)),
                django.db.models.functions.comparison.Coalesce("above_inertia_ratio", models.Value(-1e18)),
                models.F("outcome"),
                condition=models.Q(("basis", "withheld"), _negated=True),
                name="referralrule_unique",
            ),
        ),
        migrations.AddConstraint(
            model_name="referralrule",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "withheld"),
                    models.Q(
                        models.Q(("min_ratio__gt", 0)),
                        models.Q(("max_ratio__gt", 0)),
                        models.Q(("above_input_rpm__gt", 0)),
                        models.Q(("below_input_rpm__gt", 0)),
                        models.Q(("above_inertia_ratio__gt", 0)),
                    ),
                    _connector="OR",
                ),
                name="referralrule_figures",
            ),
        ),
        migrations.AddConstraint(
            model_name="servicelookup",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "printed"),
                    models.Q(("basis__in", ["derived", "withheld"]), models.Q(("note", ""), _negated=True)),
                    _connector="OR",
                ),
                name="servicelookup_basis",
            ),
        ),
        migrations.AddConstraint(
            model_name="servicelookup",
            constraint=models.UniqueConstraint(
                models.F("revision"),
                models.F("lookup"),
                models.F("load_class"),
                models.F("prime_mover"),
                django.db.models.functions.comparison.Coalesce("hours", models.Value(-1e18)),
                django.db.models.functions.comparison.Coalesce("starts", models.Value(-1e18)),
                django.db.models.functions.comparison.Coalesce("ambient_c", models.Value(-1e18)),
                django.db.models.functions.comparison.Coalesce("duty_pct", models.Value(-1e18)),
                condition=models.Q(("basis", "withheld"), _negated=True),
                name="servicelookup_unique",
            ),
        ),
        migrations.AddConstraint(
            model_name="servicelookup",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "withheld"),
                    models.Q(
                        models.Q(("value__isnull", False)),
                        models.Q(("hours__gt", 0)),
                        models.Q(("duty_pct__gt", 0)),
                        models.Q(("value__gt", 0)),
                    ),
                    _connector="OR",
                ),
                name="servicelookup_figures",
            ),
        ),
        migrations.AddConstraint(
            model_name="step",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("basis", "printed"),
                    models.Q(("basis__in", ["derived", "withheld"]), models.Q(("note", ""), _negated=True)),
                    _connector="OR",
                ),
                name="step_basis",
            ),
        ),
        migrations.AddConstraint(
            model_name="step",
            constraint=models.UniqueConstraint(
                models.F("revision"),
                models.F("step"),
                condition=models.Q(("basis", "withheld"), _negated=True),
                name="step_unique",
            ),
        ),
    ]
