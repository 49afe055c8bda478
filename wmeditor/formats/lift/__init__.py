"""LIFT 0.13, the exchange format of FieldWorks, WeSay and The Combine."""

from wmeditor.formats.base import Format
from wmeditor.formats.lift.reading import preface, read
from wmeditor.formats.lift.writing import write
from wmeditor.formats.losses import NOTES
from wmeditor.formats.markup import root_name
from wmeditor.wording import tr

_HELD = NOTES | {"formation", "reflexive", "lift fields"}
FORMAT = Format(
    lambda: tr("LIFT dictionary"), (".lift",), read, write, lambda x: root_name(x) == "lift", preface, _HELD
)
