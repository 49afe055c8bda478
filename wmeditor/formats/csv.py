"""Tables as text, with commas, semicolons or tabs between the cells."""

import csv
import re
from collections.abc import Iterator

from wmeditor.formats.base import Format, Reading, Record, Writing
from wmeditor.formats.losses import NOTES, some
from wmeditor.formats.tables import delimited
from wmeditor.formats.tables.reading import read_table
from wmeditor.formats.tables.writing import EXCEL_ROWS, Tabulator
from wmeditor.wording import tr

_NUMBER = re.compile(r"(?i)\d[\d.,:/% -]*|true|false")


def read(reading: Reading) -> Iterator[Record]:
    return iter(read_table(reading, delimited.unguarded(delimited.rows(reading))))


def write(writing: Writing) -> None:
    table, out = Tabulator(writing, wide=writing.rows == "words"), writing.text()
    out.write("\ufeff")  # without which Excel takes UTF-8 for the local code page
    writer, count = csv.writer(out), 1
    writer.writerow(map(delimited.guarded, table.headings("")))
    for _, rows in table.rows(delimited.guarded):
        writer.writerows(rows)
        count += len(rows)
    if count > EXCEL_ROWS:
        said = tr(
            "Excel opens only {limit:,} of these {count:,} rows. It can hold a word a row, or xlsx.",
            "",
            count,
        )
        writing.losses.append(said.format(limit=EXCEL_ROWS, count=count))
    if numbers := dict.fromkeys(x for x, _, _ in writing.lemmas() if _NUMBER.fullmatch(x)):
        said = tr("Excel may take these words for numbers or dates, but not in xlsx: {words}.")
        writing.losses.append(said.format(words=some(numbers)))


FORMAT = Format(lambda: tr("CSV table"), (".csv",), read, write, holds=NOTES | {"reflexive"})
