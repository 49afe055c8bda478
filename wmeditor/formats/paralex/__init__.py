"""Paralex: tables of forms, lexemes, cells and feature values, described by a Frictionless package."""

from wmeditor.formats.base import Format
from wmeditor.formats.losses import NOTES
from wmeditor.formats.paralex.reading import read, recognises
from wmeditor.formats.paralex.writing import write
from wmeditor.wording import tr

FORMAT = Format(
    lambda: tr("Paralex package"), (".json",), read, write, recognises, holds=NOTES | {"reflexive"}
)
