from catalogue.moved.importer import keep_old_names
from catalogue.moved.table import MOVED

keep_old_names(MOVED)
