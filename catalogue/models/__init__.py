from catalogue.models.activity import Change, Upload, UploadedFile
from catalogue.models.configuration import Adapter, Dimension, Inertia, Lubricant, Mass, OilQuantity, Option
from catalogue.models.drafts import Line, Publishable, RefusedError, Values
from catalogue.models.examples import WorkedExample
from catalogue.models.families import Family, Maker, Revision
from catalogue.models.general import MotorFit, OrderCode, ReferralRule, ServiceLookup, Step
from catalogue.models.layouts import Layout
from catalogue.models.loads import AngleLoad, Shaft, ShaftLoad
from catalogue.models.prices import Price, PriceList
from catalogue.models.ratings import Combination, Factor, FinalStage, Gearmotor, Motor, Rating, Size, ThermalPower
from catalogue.models.reference import Gap, Machine
from catalogue.models.rows import Row

__all__ = [
    "Adapter",
    "AngleLoad",
    "Change",
    "Combination",
    "Dimension",
    "Factor",
    "Family",
    "FinalStage",
    "Gap",
    "Gearmotor",
    "Inertia",
    "Layout",
    "Line",
    "Lubricant",
    "Machine",
    "Maker",
    "Mass",
    "Motor",
    "MotorFit",
    "OilQuantity",
    "Option",
    "OrderCode",
    "Price",
    "PriceList",
    "Publishable",
    "Rating",
    "ReferralRule",
    "RefusedError",
    "Revision",
    "Row",
    "ServiceLookup",
    "Shaft",
    "ShaftLoad",
    "Size",
    "Step",
    "ThermalPower",
    "Upload",
    "UploadedFile",
    "Values",
    "WorkedExample",
]
