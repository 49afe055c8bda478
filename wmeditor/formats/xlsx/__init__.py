"""Excel workbooks."""

from wmeditor.formats.base import Format
from wmeditor.formats.losses import NOTES
from wmeditor.formats.xlsx.reading import read
from wmeditor.formats.xlsx.writing import write
from wmeditor.wording import tr

FORMAT = Format(lambda: tr("Excel workbook"), (".xlsx", ".xlsm"), read, write, holds=NOTES | {"reflexive"})
