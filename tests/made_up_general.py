"""MADE UP: three ranges on the general procedure, which between them take every form. No figure is any maker's.

Each is a dict of import files. Rated torques are round, so that expected values can be worked out by hand.
"""

from functools import cache

from catalogue.general.iec import iec_motors
from catalogue.shipped import ShippedFamily


def _csv(header, rows):
    lines = (",".join("" if cell is None else str(cell) for cell in row) for row in rows)
    return "\n".join([header, *lines])


def _input_kw(torque, speed, ratio, efficiency):
    return round(torque * speed / ratio / 9550 / efficiency, 3)


def _factors(text, *more):
    rows = (line.strip().split(",") for line in text.strip().splitlines())
    return _csv("table,key,x,y,value", [*rows, *more])


IEC_MOTORS = _csv("frame,poles,power_kw,speed_rpm", iec_motors())
_AMBIENT = "ambient,min,,,-10\nambient,max,,,50"
_BY_HOURS = {"uniform": (0.8, 1, 1.25), "moderate": (1, 1.25, 1.5), "heavy": (1.5, 1.75, 2)}
"""At 3, 10 and 24 hours a day."""


def _service_factors(*starts):
    """Each further band of starts adds 0.1."""
    return [
        ("service_factor", load_class, hours, edge, round(value + 0.1 * step, 2))
        for load_class, values in _BY_HOURS.items()
        for hours, value in zip((3, 10, 24), values, strict=True)
        for step, edge in enumerate(starts or (None,))
    ]


PLAINEST = {
    "ratings": _csv(
        "series,size,ratio,input_speed_rpm,rated_torque_nm,input_power_kw",
        [
            ("P", size, ratio, 1400, torque, _input_kw(torque, 1400, ratio, 0.8))
            for size, torque in (("40", 50), ("50", 100), ("60", 200))
            for ratio in (10, 20, 40)
        ],
    ),
    "thermal": "size,speed_rpm,power_kw\n40,1400,0.7\n50,1400,1.2\n60,1400,2",
    "factors": _factors(_AMBIENT, *_service_factors()),
}

# Size, rated torque at 1400 rpm, and the radial limits there: input, solid (size 20 has none) and hollow.
_BEVEL_SIZES = (("20", 200, 600, None, 3000), ("30", 500, 1000, 8000, 4000), ("40", 1000, 1600, 12000, 6000))
BEVEL = {
    "ratings": _csv(
        "series,size,ratio,input_speed_rpm,rated_torque_nm,input_power_kw,"
        "input_radial_n,output_radial_n,output_radial_hollow_n",
        [
            (
                *("T", size, ratio, speed, round(torque * gain), _input_kw(torque * gain, speed, ratio, 0.9)),
                *(force and round(force * gain) for force in forces),
            )
            for size, torque, *forces in _BEVEL_SIZES
            for ratio in (12.5, 20, 35, 70)
            for speed, gain in ((900, 1.1), (1400, 1), (2800, 0.8))
        ],
    ),
    "gearmotors": "series,size,ratio,frame,poles,power_kw,output_speed_rpm,torque_nm,service_factor,output_radial_n\n"
    "TM,30,20,100LX,4,2.2,72,263,1.9,7900",
    "motors": IEC_MOTORS,
    "motor_fits": "sizes,min_ratio,max_ratio,frames,flange\n30,,20,80|90|100|112,B5\n30,35,,71|80|90S,B14\n"
    "20,,,63|71|80|90,B5",
    "thermal": "size,power_kw,not_limiting\n20,,yes\n30,4,\n40,7,",
    "shafts": "sizes,shaft,a_mm,b_mm,max_radial_n\n30,output,150,120,9000\n30,hollow,150,120,3800\n"
    "40,output,200,160,\n30,input,100,80,900",
    "factors": _factors(
        f"""{_AMBIENT}
        engine_factor,multi_cylinder,,,1.2
        engine_factor,single_cylinder,,,1.5
        inertia_class,uniform,,,0.25
        inertia_class,moderate,,,2.5
        inertia_class,heavy,,,8
        efficiency,,,,0.9
        thermal_factor,,20,50,1.4
        thermal_factor,,30,50,1.2
        thermal_factor,,45,50,1
        thermal_factor,,20,100,1.1
        thermal_factor,,30,100,1
        thermal_factor,,45,100,0.8
        thermal_air_factor,still,,,0.7
        thermal_air_factor,indoors,,,1
        thermal_air_factor,outdoors,,,1.5
        thermal_altitude_factor,,1000,,1
        thermal_altitude_factor,,2500,,0.9
        thermal_mounting_factor,B8,,,0.9
        thermal_mounting_factor,V5,,,0.8
        thermal_mounting_factor,V6,,,0.8
        peak_factor,,,,1.8
        thrust_share,output,,,0.25
        thrust_share,input,,,0.2
        thrust_alone_share,output,,,0.5
        element_factor,chain,,,1.25
        max_input_rpm,,,,3000""",
        *_service_factors(10, 50, 200),
    ),
    "referrals": "sizes,mountings,above_input_rpm,above_inertia_ratio,outcome,reason\n"
    ",V6,,,refer,The upper bearing needs grease.\n40,,1800,,refer,\n40,,2500,,not_advised,\n20,,,5,refer,",
    "order_codes": 'drive,template\nreducer,"{series}{size:3} {ratio:,} {mounting}"\n'
    'gearmotor,"TM{size:3} {ratio:,} [P{frame_height}{flange}] {mounting} {power:,}kW/{poles}"',
}

_WORM_SIZES = (("045", 60), ("060", 150), ("085", 400))
_WORM_EFFICIENCY = {7.5: 0.88, 15: 0.8, 30: 0.7, 60: 0.6}
WORM = {
    "ratings": _csv(
        "series,size,ratio,input_speed_rpm,rated_torque_nm,input_power_kw,peak_torque_nm,max_input_power_kw",
        [
            (
                *("W", size, ratio, speed, round(torque * gain)),
                _input_kw(torque * gain, speed, ratio, efficiency - loss),
                round(2.5 * torque * gain),
                4 if (size, ratio) == ("085", 7.5) else None,
            )
            for size, torque in _WORM_SIZES
            for ratio, efficiency in _WORM_EFFICIENCY.items()
            for speed, gain, loss in ((900, 1.2, 0.05), (1450, 1, 0))
        ],
    ),
    "motors": IEC_MOTORS,
    "motor_fits": "sizes,frames\n045,56|63|71|80\n060,63|71|80|90\n085,80|90|100|112",
    "shaft_loads": _csv(
        "size,shaft,speed_rpm,radial_n,thrust_n,combined_thrust_n",
        [
            (size, "output", speed, radial * gain, radial * gain / 2, radial * gain / 5)
            for size, radial in (("045", 1500), ("060", 2500), ("085", 5000))
            for speed, gain in ((50, 1.4), (80, 1.2), (140, 1), (200, 0.9))
        ],
    ),
    "shafts": "sizes,shaft,diameter_mm,length_mm\n045,output,18,40\n060,output,25,50\n085,output,35,80",
    "options": "group,code,label,designation,standard,stands_for\nversion,U,Universal,U,yes,\nversion,F,Flange,F,,\n"
    "extra,TA,Torque arm,TA,,\nextra,FC,Shaft cover,FC,,",
    "factors": _factors(
        f"""{_AMBIENT}
        starts_factor,,10,,1
        starts_factor,,110,,1.2
        ambient_factor,,30,,1
        ambient_factor,,50,,1.2
        reversing_factor,,,,1.1
        shock_factor,,,,1.3""",
        *_service_factors(),
        *(("efficiency", "", ratio, 1450, value) for ratio, value in _WORM_EFFICIENCY.items()),
    ),
    "service_lookups": _csv(
        "lookup,prime_mover,hours,duty_pct,value",
        [
            ("f4", mover, hours, duty, round(base + (0.1 if hours == 24 else 0) - (0.1 if duty == 40 else 0), 2))
            for mover, base in (("electric", 1), ("multi_cylinder", 1.25), ("single_cylinder", 1.5))
            for hours in (10, 24)
            for duty in (40, 100)
        ],
    ),
    "steps": "step,no_such_check,interpolated\nservice_factor,,starts|ambient\nthermal,yes,\ninertia,yes,\n"
    "input_radial,yes,\nmounting,yes,\nreferrals,yes,",
    "order_codes": 'template\n"{series} {size} {version} {ratio:,} [{frame}] {mounting} [+{extras}]"',
}


def files_of(tables):
    return [(f"{name}.csv", text.encode()) for name, text in tables.items()]


def catalogue_from(tables, slug="made-up"):
    """Read by the importer, without a database."""
    listing = {"slug": slug, "name": slug.title(), "maker": "Nobody", "kind": "Made up", "source": slug.title()}
    listing |= {"procedure": "general", "force_unit": "N", "revision": "made up", "notice": ""}
    return ShippedFamily(98, listing, files_of(tables)).catalogue


@cache
def plainest():
    return catalogue_from(PLAINEST, "plainest")


@cache
def bevel():
    return catalogue_from(BEVEL, "bevel")


@cache
def worm():
    return catalogue_from(WORM, "worm")
