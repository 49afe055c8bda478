"""Writes a workbook of text cells, ready to be filtered and printed."""

import re
from datetime import datetime
from itertools import count
from textwrap import wrap
from typing import Any

from wmeditor.errors import WmError
from wmeditor.formats.base import Writing
from wmeditor.formats.tables.writing import EXCEL_ROWS, Tabulator
from wmeditor.wording import tr

_MOST_COLUMNS, _MOST_CHARACTERS = 16_384, 32_767  # Excel's own limits
_CREATED = datetime(2000, 1, 1)  # fixed, so that the same words give the same bytes
_WIDEST, _HEADING_LINES, _LINE_POINTS = 40, 4, 15


def write(writing: Writing) -> None:
    from xlsxwriter import Workbook

    wide = writing.rows != "forms"
    table, about = Tabulator(writing, wide=wide, by_category=wide), writing.metadata
    with Workbook(writing.binary(), {"constant_memory": True, "use_zip64": True}) as book:
        details = "; ".join(filter(None, (about.language, about.licence)))
        book.set_properties(
            {"title": about.title, "author": about.authors, "comments": details, "created": _CREATED}
        )
        name_of = writing.morphology.features.name
        untitled = "other words" if len(table.sheets) > 1 else "words"
        sheets = {x: _Sheet(book, name_of(x) or untitled, table.headings(x)) for x in table.sheets}
        for name, rows in table.rows():
            sheets[name].add(rows)
        for sheet in sheets.values():
            sheet.finish()
    if cut := sum(sheet.cut for sheet in sheets.values()):
        said = tr("Cells that were cut to Excel's {limit:,} characters: {count:,}.")
        writing.losses.append(said.format(limit=_MOST_CHARACTERS, count=cut))


def _narrowest(heading: str) -> int:
    """A heading wraps, so that its column need be little wider than its forms."""
    widths = count(max(map(len, heading.split()), default=0) + 2)
    return next(x for x in widths if len(wrap(heading, x)) <= _HEADING_LINES)


class _Sheet:
    """Every cell is text, so that neither `=A1` nor `1-2` is ever computed. A full sheet goes on in another."""

    def __init__(self, book: Any, title: str, headings: list[str]) -> None:
        if len(headings) > _MOST_COLUMNS:
            raise WmError(f"Excel holds {_MOST_COLUMNS:,} columns at most; export one form a row")
        self._book, self._headings, self.cut = book, headings, 0
        self._title = re.sub(r"[][:*?/\\']", " ", title)[:26]
        self._plain = book.add_format({"num_format": "@"})
        self._styles = [self._plain] * len(headings)
        self._styles[0] = book.add_format({"num_format": "@", "bold": True})
        self._styles[-2:] = [book.add_format({"num_format": "@", "font_color": "#767676"})] * 2
        self._begin()

    def _begin(self) -> None:
        taken = {sheet.name.casefold() for sheet in self._book.worksheets()} | {"history"}
        titles = (self._title + f" {n}" * (n > 1) for n in range(1, len(taken) + 2))
        self._sheet = self._book.add_worksheet(next(x for x in titles if x.casefold() not in taken))
        style = self._book.add_format({"bold": True, "bg_color": "#E8ECF2", "bottom": 1, "text_wrap": True})
        self._widths = list(map(_narrowest, self._headings))
        lines = (len(wrap(x, width)) for x, width in zip(self._headings, self._widths, strict=True))
        self._sheet.set_row(0, _LINE_POINTS * max(lines))
        for n, heading in enumerate(self._headings):
            self._sheet.write_string(0, n, heading, style)
        self._rows = 0

    def add(self, rows: list[list[str]]) -> None:
        """The rows of one word stay on one sheet."""
        if self._rows + len(rows) >= EXCEL_ROWS:
            self.finish()
            self._begin()
        for row in rows:
            self._add_row(row)

    def _add_row(self, row: list[str]) -> None:
        self._rows += 1
        for n, text in enumerate(row):
            if text:
                self.cut += len(text) > _MOST_CHARACTERS
                self._widths[n] = max(self._widths[n], len(text))
                self._sheet.write_string(self._rows, n, text, self._styles[n])

    def finish(self) -> None:
        for n, width in enumerate(self._widths):
            self._sheet.set_column(n, n, min(width + 2, _WIDEST), self._plain)
        self._sheet.ignore_errors({"number_stored_as_text": f"A1:XFD{EXCEL_ROWS}"})
        self._sheet.freeze_panes(1, 1)
        self._sheet.repeat_rows(0)
        self._sheet.repeat_columns(0)
        self._sheet.set_landscape()
        self._sheet.autofilter(0, 0, self._rows, len(self._headings) - 1)
