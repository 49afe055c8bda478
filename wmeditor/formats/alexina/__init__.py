"""Alexina, the framework of the Lefff: grammars in its original and its PARSLI dialect, and their lexicons."""

from wmeditor.formats.alexina.exporting import write
from wmeditor.formats.alexina.importing import read
from wmeditor.formats.base import Format
from wmeditor.wording import tr

FORMAT = Format(
    lambda: tr("Alexina lexicon"), (".ilex", ".mf"), read, write, holds={"gloss", "alexina fields"}
)
