from configurator.inputs.machine_names.language import Language, word_set

SYNONYMS = {
    # How a machine is driven says nothing of its kind: a "gear motor for pump" is no gear pump.
    "": "gear motor, geared motor, gear unit, gear box, gear reducer, gear drive, gear driven, gear for, worm gear,"
    " bevel gear, belt drive, belt driven, chain drive, chain driven, v belt, direct drive, direct driven",
    "agitator": "stirrer, agitation, agitating, stirring",
    "apron": "slat",
    "barker": "debarker",
    "barking": "debarking",
    "belt": "band, belted",
    "blower lobe": "root blower",
    "bottling": "bottle filling, bottle filler, bottler",
    "bucket continuous_discharge": "continuous bucket, bucket continuous",
    "carriage": "trolley, bogie, cart, transfer car, shuttle, wagon, crab",
    "chipper": "hog, hogger, chipping, chopper",
    "compactor": "compacting",
    "concrete mixer": "cement mixer, mortar mixer",
    "conveyor": "conveyer, conveying, transporter",
    "conveyor apron": "pan conveyor",
    "conveyor belt": "conveyor belt, transport belt",
    "conveyor chain": "conveyor chain, drag chain, redler",
    "conveyor screw": "auger, spiral conveyor, worm conveyor",
    "cooling_tower": "cooling tower",
    "cooling_tower fan": "cooling tower drive, cooling tower gearbox",
    "crane": "davit, derrick, gantry crane",
    "crusher": "crushing, jaw crusher, cone crusher, impactor",
    "crusher stone": "stone breaker, rock breaker",
    "cutter": "cutting",
    "double_acting": "double acting",
    "draught": "draft",
    "dredger": "dredge, dredging",
    "drill": "drilling, boring",
    "dryer": "drier, drying",
    "elevator": "lift, dumbwaiter",
    "elevator passenger": "stairlift, stair lift, chairlift, chair lift, ski lift, manlift, man lift, paternoster,"
    " passenger hoist, personnel hoist, hotel elevator, hotel lift, home lift, home elevator",
    "extruder": "extrusion",
    "fan": "ventilator, exhauster",
    "filling": "filler",
    "flight": "scraper",
    "forge": "forging",
    "forklift": "fork lift",
    "forklift lifting": "forklift mast",
    "freight": "good, cargo",
    "generator": "alternator, dynamo",
    "grinder": "mincer",
    "hoist": "winch, hoisting, winching, chain block, capstan",
    "jack": "jacking, screwjack",
    "jam": "jamming",
    "kneader": "kneading, banbury",
    "dough mixer": "dough kneader",
    "knife": "knive",
    "large": "big",
    "lifting": "lifter, raising, lowering, elevating, luffing",
    "lineshaft": "line shaft, line shafting",
    "liveroll": "live roll, live roller",
    "log": "tree trunk",
    "loom": "weaving",
    "lumber": "timber, wood, sawmill, saw mill, lumber mill",
    "metal": "steel, iron, metal mill, steel mill, steelwork",
    "mill": "grinding mill",
    "mixer": "blender, mixing, blending",
    "multi_cylinder": "multi cylinder, multicylinder, triplex, 3 or more cylinder, 3 cylinder, three cylinder,"
    " 4 cylinder, four cylinder",
    "one_cylinder": "single cylinder, 1 cylinder, one cylinder, simplex",
    "one_cylinder two_cylinder": "1 or 2 cylinder",
    "paper": "paper mill, papermill",
    "passenger": "people, person, personnel, staff, worker, man riding, manriding, wheelchair, patient",
    "pelletizer": "pelletiser",
    "press printing": "printer, printing machine, offset press, flexo press",
    "proportioning": "dosing, metering",
    "pulverizer": "pulveriser",
    "pump": "pumping",
    "pumpjack": "pump jack, jack pump, nodding donkey, beam pump",
    "punch": "punching",
    "reciprocating": "piston, plunger",
    "reciprocating pump": "ram pump",
    "roll": "roller",
    "rollerconveyor": "roller conveyor, roller conveyer, conveyor roller, roll conveyor, roller table",
    "rollingmill": "rolling mill",
    "rotary": "rotating",
    "screen": "sieve, sifter, screening",
    "sewage": "wastewater, waste water, effluent",
    "shaker": "shaking, oscillating",
    "shear": "guillotine, shearing",
    "shredder": "shredding",
    "single_acting": "single acting",
    "slewing": "slew",
    "steering gear": "steering gear, rudder",
    "stone": "rock, boulder, limestone, granite, rubble",
    "textile": "textile mill",
    "travel": "travelling, traveling, traveller, traveler, traverse, traversing, traverser, gantry, wheel drive",
    "two_cylinder": "2 cylinder, two cylinder, twin cylinder, duplex",
    "two_cylinder multi_cylinder": "2 or more cylinder",
    "tumbler": "tumble",
    "tumbling barrel": "tumbling drum",
    "vibrating": "vibratory, vibration, vibrator",
    "washer": "washing machine",
    "welding": "welder",
    "windlass": "anchor winch, mooring winch",
    "winder": "rewinder, unwinder",
}

ENGLISH = Language(
    plurals=(
        ("ies", "y"),
        ("sses", "ss"),
        ("ches", "ch"),
        ("shes", "sh"),
        ("xes", "x"),
        ("ss", "ss"),
        ("us", "us"),
        ("s", ""),
    ),
    synonyms=SYNONYMS,
    fillers=word_set("""
        the our their this new old existing spare replacement number pos position item tag unit type model machine
        machinery equipment system drive driven motor gearmotor gearbox reducer industry industrial duty load diameter
        other treatment
    """),
    everyday=word_set("""
        main auxiliary primary secondary first second third left right upper lower top bottom front rear north south
        east west inner outer indoor outdoor small large long short light medium uniform standard mobile portable
        electric continuous horizontal vertical inclined incline flat troughed curved modular overhead
        ribbon paddle anchor propeller axial radial
        line plant factory hall building room area bay floor site station section zone shop workshop warehouse store
        storage silo tank bin hopper dock yard farm bakery brewery dairy airport quarry process production project
        feed feeding infeed outfeed inlet outlet intake discharge transfer transport return supply loading unloading
        packing packaging sorting assembly inspection handling cooling exhaust ventilation extraction circulation
        box carton parcel package pallet crate tray bag sack baggage luggage bottle can part product material freight
        food grain wheat corn rice flour sugar salt seed fruit vegetable powder pellet granule fertilizer fertiliser
        paper plastic water air oil milk juice paint liquid chemical
    """),
    prepositions=word_set("for in at on of to from into near under above after before behind by"),
    conjunctions=word_set("and or with plus"),
    negations=word_set("not non"),
    agent_endings=("er", "or"),
)
