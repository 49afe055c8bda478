"""Writes the intensional lexicon (.ilex, with .mf for what its classes do not give) and the extensional (.mlex)."""

import io
from collections.abc import Iterator
from typing import TextIO

from wmeditor.engine.entry import Entry
from wmeditor.engine.table import Table
from wmeditor.errors import WmError
from wmeditor.formats.alexina.classes import Classes
from wmeditor.formats.alexina.importing import FORM_LINE, LINE, SENSE, category_of, lemma_of
from wmeditor.formats.base import Writing
from wmeditor.wording import tr


def write(writing: Writing) -> None:
    morphology, classes = writing.morphology, Classes(writing.morphology)
    intensional, listed, extensional = _files(writing)
    glossed = 0
    for entry, _, _ in writing.entries():
        table = morphology.table(entry)
        lines = list(_lines(entry, table, classes))
        intensional.writelines(_line(columns) for columns in lines)
        read = classes.entry(entry.lemma, lines[0][1].strip())
        generated = (table if entry.inflected_as(read) == entry else morphology.table(read)).by_key()
        flags = {(x[0], x[2]): x[3:] for x in _kept(entry, FORM_LINE) if len(x) > 3}
        categories = dict.fromkeys(category_of(columns) or entry.category for columns in lines)
        for cell, forms in table.by_key().items():
            tag = classes.tag(cell)
            for form in forms:
                extensional.writelines(f"{form}\t{x}\t{entry.lemma}\t{tag}\n" for x in categories)
                if form not in generated.get(cell, ()):
                    listed.write(_line([form, entry.lemma, tag, *flags.get((form, tag), ())]))
        glossed += bool(entry.gloss and not _kept(entry, LINE))
    if glossed:
        said = tr(
            "Alexina has no place for the glosses of {count:,} entries.",
            "Alexina has no place for the glosses of 1 entry.",
            glossed,
        )
        writing.losses.append(said.format(count=glossed))


def _files(writing: Writing) -> list[TextIO]:
    if not writing.is_stream:
        return [writing.text(suffix) for suffix in (".ilex", ".mf", ".mlex")]
    writing.losses.append(
        tr("This is the intensional lexicon alone; export to a file for the .mf and .mlex files too.")
    )
    return [writing.text(), io.StringIO(), io.StringIO()]


def _lines(entry: Entry, table: Table, classes: Classes) -> Iterator[list[str]]:
    """The lines that the entry came from, with its lemma and class of today if those have changed."""
    new = [entry.lemma, "", f"100;Lemma;{entry.category};;;%default"]
    for lemma, written, *syntax in [x for x in _kept(entry, LINE) if len(x) > 1] or [new]:
        if lemma_of(lemma) != entry.lemma:
            lemma = entry.lemma + "".join(lemma.partition(SENSE)[1:])
        yield [
            lemma,
            written if _still_holds(written, entry, table, classes) else classes.written(entry, table),
            *syntax,
        ]


def _still_holds(written: str, entry: Entry, table: Table, classes: Classes) -> bool:
    try:
        read = classes.entry(entry.lemma, written.strip())
    except WmError:  # its class has left the grammar
        return False
    if entry.inflected_as(read) == entry:
        return True
    return bool(read.irule) == bool(entry.irule) and not classes.contradicted(read, table)


def _kept(entry: Entry, name: str) -> list[list[str]]:
    return [field.value.split("\t") for field in entry.fields if field.name == name]


def _line(columns: list[str]) -> str:
    return "\\" * columns[0].startswith("#") + "\t".join(columns) + "\n"
