"""The tables of a revision. Each name is a file's stem, a worksheet's title and an attribute of the snapshot."""

from catalogue import models

TABLES: dict[str, type[models.Row]] = {
    "sizes": models.Size,
    "ratings": models.Rating,
    "gearmotors": models.Gearmotor,
    "motors": models.Motor,
    "factors": models.Factor,
    "thermal": models.ThermalPower,
    "shafts": models.Shaft,
    "shaft_loads": models.ShaftLoad,
    "angle_loads": models.AngleLoad,
    "final_stages": models.FinalStage,
    "combinations": models.Combination,
    "options": models.Option,
    "oil": models.OilQuantity,
    "lubricants": models.Lubricant,
    "dimensions": models.Dimension,
    "masses": models.Mass,
    "adapters": models.Adapter,
    "inertias": models.Inertia,
    "service_lookups": models.ServiceLookup,
    "motor_fits": models.MotorFit,
    "referrals": models.ReferralRule,
    "order_codes": models.OrderCode,
    "steps": models.Step,
    "machines": models.Machine,
    "gaps": models.Gap,
}
