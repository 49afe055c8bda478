"""JSLIM's elementary lexicons, allo tables and allomorph lexicons (Handl and Weber)."""

from wmeditor.formats.base import Format
from wmeditor.formats.jslim.lexicon import read
from wmeditor.formats.jslim.writing import write
from wmeditor.wording import tr

FORMAT = Format(lambda: tr("JSLIM lexicon"), (".jslim",), read, write)
