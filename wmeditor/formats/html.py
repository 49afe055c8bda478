"""One self-contained page to publish or print, with search and the tables."""

from collections.abc import Iterable
from html import escape
from string import Template

from wmeditor.engine.entry import Entry, VariantLabel
from wmeditor.engine.holes import HOLE
from wmeditor.engine.shapes import Shape
from wmeditor.engine.table import Table
from wmeditor.formats.base import Format, Writing
from wmeditor.formats.losses import unlinked
from wmeditor.formats.shared_tables import SharedTables, kind_of
from wmeditor.grammar.cells import Grid
from wmeditor.shipped import shipped
from wmeditor.wording import tr

# With more forms, a browser would choke. The page then holds each table once, with a <slot> for the core,
# and its script fills in those that are looked at.
_MOST_WRITTEN_OUT = 250_000


def write(writing: Writing) -> None:
    metadata, out = writing.metadata, writing.text()
    page = (shipped("resources") / "dictionary.html").read_text(encoding="utf-8")
    start, _, end = page.partition("$entries")
    about = " · ".join(filter(None, (metadata.authors, metadata.licence)))
    out.write(Template(start).substitute(title=escape(metadata.title), about=escape(about)))
    is_large = sum(len(shape.slots) for _, _, shape in writing.lemmas()) > _MOST_WRITTEN_OUT
    articles = _Articles(writing, share=is_large)
    out.write('<template id="entries">\n' if is_large else "")
    out.writelines(articles.text(*x) for x in writing.entries())
    if is_large:
        out.write("</template>\n<noscript>This dictionary is so large that it needs JavaScript.</noscript>\n")
    for tables, name in articles.shared.items():
        out.write(f'<template id="{name}">{tables.replace(HOLE, "<slot></slot>")}</template>\n')
    out.write(end)
    writing.losses += unlinked(articles.unlinked)


class _Articles:
    def __init__(self, writing: Writing, *, share: bool) -> None:
        self._writing, self._share, self._tables = writing, share, SharedTables(writing.table)
        self._language = f' lang="{escape(writing.metadata.language)}"' if writing.metadata.language else ""
        self._holed: dict[tuple[object, ...], str] = {}
        self.shared: dict[str, str] = {}  # the id of each template
        self.unlinked = 0

    def text(self, entry: Entry, core: str, shape: Shape) -> str:
        tables, attributes = self._tables_of(entry, core, shape), f'id="{escape(entry.id)}"'
        if self._share and HOLE in tables:
            name = self.shared.setdefault(tables, f"table{len(self.shared)}")
            tables, attributes = "", f'{attributes} data-table="{name}" data-core="{escape(core)}"'
        kind = map(self._writing.morphology.features.name, filter(None, (entry.category, *entry.features)))
        parts = [
            f'<h2 dir="auto"{self._language}>{escape(entry.lemma)}</h2>',
            _span("kind", ", ".join(kind)),
            _span("usage", ", ".join(entry.labels)),
            _span("gloss", entry.gloss),
            self._sources(entry),
            f'<p dir="auto">{escape(entry.note)}</p>' if entry.note else "",
            tables.replace(HOLE, escape(core)),
        ]
        return f"<article {attributes}>{' '.join(filter(None, parts))}</article>\n"

    def _sources(self, entry: Entry) -> str:
        sources = list(map(self._writing.exported, entry.formation.sources if entry.formation else ()))
        self.unlinked += sources.count(None)
        links = " + ".join(
            f'<a href="#{escape(x.id)}"><bdi>{escape(x.lemma)}</bdi></a>' for x in sources if x
        )
        return f"<p>from {links}</p>" if links else ""

    def _tables_of(self, entry: Entry, core: str, shape: Shape) -> str:
        if entry.variant_labels:
            return self._laid_out(self._writing.table(entry), entry.variant_labels)
        table = self._tables(entry, shape)
        if core == entry.lemma and table.forms == [(HOLE,)]:
            return ""
        if (kind := kind_of(entry, shape)) not in self._holed:
            self._holed[kind] = self._laid_out(table, ())
        return self._holed[kind]

    def _laid_out(self, table: Table, labels: tuple[VariantLabel, ...]) -> str:
        cells = [
            _cell(forms, [x for x in labels if x.cell == cell.key])
            for cell, forms in zip(table.cells, table.forms, strict=True)
        ]
        return f'<div class="tables"{self._language}>{"".join(_table(x, cells) for x in table.grids)}</div>'


def _span(kind: str, text: str) -> str:
    return f'<span class="{kind}" dir="auto">{escape(text)}</span>' if text else ""


def _cell(forms: Iterable[str], labels: list[VariantLabel]) -> str:
    return " / ".join(
        f"<bdi>{escape(form)}</bdi> {_span('usage', ', '.join(x.label for x in labels if x.form == form))}".rstrip()
        for form in forms
    )


def _table(grid: Grid, cells: list[str]) -> str:
    if not any(n is not None and cells[n] for row in grid.cells for n in row):
        return ""
    named_rows = any(grid.rows)
    rows = (
        ["<td>" * named_rows + "".join(f"<th>{escape(x)}" for x in grid.columns)] if any(grid.columns) else []
    )
    for name, row in zip(grid.rows, grid.cells, strict=True):
        texts = ("" if n is None else cells[n] or "–" for n in row)
        rows.append(f"<th>{escape(name)}" * named_rows + "".join(f"<td>{x}" for x in texts))
    caption = f"<caption>{escape(grid.title)}</caption>" if grid.title else ""
    return f"<table>{caption}{''.join(f'<tr>{row}' for row in rows)}</table>"


_HELD = {"gloss", "note", "labels", "formation", "variant_labels", "reflexive"}
FORMAT = Format(lambda: tr("Web page"), (".html", ".htm"), write=write, holds=_HELD)
