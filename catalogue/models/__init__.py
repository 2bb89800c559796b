from catalogue.models.configuration import Adapter, Dimension, Inertia, Lubricant, Mass, OilQuantity, Option
from catalogue.models.families import Family, Maker, Revision
from catalogue.models.loads import AngleLoad, Shaft, ShaftLoad
from catalogue.models.ratings import Combination, Factor, FinalStage, Gearmotor, Motor, Rating, Size, ThermalPower
from catalogue.models.reference import Gap, Machine
from catalogue.models.rows import Row

__all__ = [
    "Adapter",
    "AngleLoad",
    "Combination",
    "Dimension",
    "Factor",
    "Family",
    "FinalStage",
    "Gap",
    "Gearmotor",
    "Inertia",
    "Lubricant",
    "Machine",
    "Maker",
    "Mass",
    "Motor",
    "OilQuantity",
    "Option",
    "Rating",
    "Revision",
    "Row",
    "Shaft",
    "ShaftLoad",
    "Size",
    "ThermalPower",
]
