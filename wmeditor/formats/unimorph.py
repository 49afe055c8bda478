"""UniMorph tables: `lemma TAB form TAB tags`, a row for each variant."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice

from wmeditor.engine.holes import HOLE
from wmeditor.engine.shapes import Shape
from wmeditor.formats.base import Format, Reading, Record, Writing
from wmeditor.formats.losses import some
from wmeditor.formats.tables import delimited
from wmeditor.formats.tables.columns import is_heading, repeats_more
from wmeditor.formats.tables.reading import read_table
from wmeditor.wording import tr

_WIDTH, _SAMPLE = 3, 200
_TOP = 12  # rows, among which a header would be


def read(reading: Reading) -> Iterator[Record]:
    rows = delimited.rows(reading)
    start = list(islice(rows, _SAMPLE))
    rows = chain(start, rows)
    if not reading.choices.columns and not _has_header(cells for _, cells in start[:_TOP]):
        filled = [row for row in start if "".join(row[1]).strip()]
        whole = [cells for _, cells in filled if len(cells) >= _WIDTH]
        if filled and not whole:
            raise reading.fault(filled[0][0], "expected lemma, form and tags, with tabs between them")
        roles = _roles(whole, reading)
        reading.choices = replace(reading.choices, columns={str(n): x for n, x in enumerate(roles, start=1)})
        if reading.layout.separator == ";":  # which stands between the tags too
            rows = ((n, [*x[:2], ";".join(x[2:])] if x[_WIDTH:] else x) for n, x in rows)
    return iter(read_table(reading, rows))


def _roles(rows: list[list[str]], reading: Reading) -> list[str]:
    """The usual order, unless the rows plainly have another: many lexicons put the form first."""
    columns = [[row[n] for row in rows] for n in range(_WIDTH)]
    tagged = [sum(";" in x and bool(reading.tags(x).known) for x in column) for column in columns]
    tags_at = max(reversed(range(_WIDTH)), key=tagged.__getitem__)
    first, second = (column for n, column in enumerate(columns) if n != tags_at)
    roles = ["form", "lemma"] if repeats_more(second, first) else ["lemma", "form"]
    roles.insert(tags_at, "tags")
    return roles


def _has_header(rows: Iterable[list[str]]) -> bool:
    return any(len({x for x in cells if is_heading(x)}) > 1 for cells in rows)


def write(writing: Writing) -> None:
    out = writing.text()
    pieces: dict[Shape, list[str]] = {}  # a shape's rows, cut where lemma and core go
    homonyms: dict[str, None] = {}
    last, tables = "", list[tuple[str, Shape]]()
    for lemma, core, shape in writing.lemmas():
        if lemma != last:
            last, tables = lemma, []
        elif any(_category(shape) == _category(other) for _, other in tables):
            homonyms[lemma] = None
            if (core, shape) in tables:
                continue
        tables.append((core, shape))
        if shape not in pieces:
            pieces[shape] = "".join(f"\1\t{form}\t{tags}\n" for form, tags in shape.fill(HOLE)).split(HOLE)
        out.write(core.join(pieces[shape]).replace("\1", lemma))
    if homonyms:
        said = tr("UniMorph has no ids, so it cannot keep these homonyms apart: {words}.")
        writing.losses.append(said.format(words=some(homonyms)))


def _category(shape: Shape) -> str:
    return "".join(slot.tags.partition(";")[0].partition(".")[0] for slot in shape.slots[:1])


def _recognises(start: str) -> bool:
    rows = [line.split("\t") for line in start.split("\n")[:-1] if line.strip()]
    tagged = sum(len(row) == _WIDTH and row[2].isupper() and ";" in row[2] for row in rows)
    return 2 * tagged > len(rows) and not _has_header(rows[:_TOP])


FORMAT = Format(lambda: tr("UniMorph table"), (".tsv",), read, write, _recognises, holds={"reflexive"})
