"""python -m catalogue.envelope fixtures/rossi-a04/angle_loads.csv"""

import argparse
from pathlib import Path

from catalogue.envelope.fixture import rebuild

parser = argparse.ArgumentParser(description="Rebuild the derived rows of an angle_loads.csv from its withheld rows.")
parser.add_argument("file", type=Path)
try:
    rebuild(parser.parse_args().file)
except (OSError, ValueError) as error:
    parser.error(str(error))
