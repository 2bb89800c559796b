"""What the terms mean for sizing, in any language. None of this gives a load class: only the lists do."""

from configurator.inputs.machine_names.language import word_set

KINDS = word_set("""
    agitator barker batcher beater bleacher blower breaker calender chiller clarifier classifier collector compressor
    conveyor cooker cooler crane crusher cutter dryer dumper elevator escalator fan feeder filter generator grinder
    hoist kettle kiln knife lineshaft liveroll loom mangle mill mixer muller napper planer press puller pulper pump
    pusher reel saw screen slasher slewing slicer slitter soaper spinner stacker stoker supercalender thickener tumbler
    washer winder windlass
""")
"""Nouns that name a kind of machine. An entry with one of them is found by that word alone."""

HARSH = word_set("""
    baler centrifuge chipper compactor drill eccentric excavator extruder forge forklift granulator hammer heavy impact
    jack jam kneader pelletizer pulverizer pumpjack punch ram reciprocating rollerconveyor rollingmill rubber shaker
    shear shock shredder slurry stamping tipper trommel vibrating welding
""")
"""Machines and traits that may bring shocks. Unless a matching entry has the word, the name is in doubt."""

VAGUE = word_set("card carriage couch cylinder pad plate range tumbler")
"""A machine in one trade, and something else in every other."""

BULK = word_set("""
    aggregate asphalt brick cement clay coal concrete dough gravel metal mud ore paste sand scrap slag sludge soil stone
    waste
""")
CARRIERS = word_set("conveyor elevator feeder")
"""Bulk goods are ordinary work for a carrier. Beside any other machine they put the name in doubt."""

LIFTING = word_set("crane elevator escalator hoist jack lifting windlass")
TRAVELLING = word_set("carriage travel")
