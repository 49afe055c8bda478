"""Hands the entries that are wanted to a format's writer."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, BinaryIO, TextIO

from wmeditor.engine.entry import Entry, Override
from wmeditor.engine.shapes import Shape, factor
from wmeditor.engine.table import Table
from wmeditor.errors import WmError
from wmeditor.formats.base import Format, Metadata
from wmeditor.formats.losses import OWN_FIELDS, lost
from wmeditor.lexicon.editing import HEADER
from wmeditor.lexicon.entries import Entries
from wmeditor.lexicon.output import Output
from wmeditor.lexicon.rows import COLUMNS, from_row
from wmeditor.lexicon.search import Filter, Search
from wmeditor.progress import Progress, reported

_ATTRIBUTES = """
    WITH wanted AS (
        SELECT number, gloss, status, CASE WHEN json_valid(details) THEN details END AS details FROM entries
        WHERE (gloss != '' OR status != 'accepted' OR details != '') AND {wanted}
    )
    SELECT 'gloss', count(*) FROM wanted WHERE gloss != ''
    UNION ALL SELECT 'status', count(*) FROM wanted WHERE status != 'accepted'
    UNION ALL SELECT key, count(*) FROM wanted, json_each(details) WHERE typeof(key) = 'text' GROUP BY key
    UNION ALL SELECT coalesce(nullif(json_extract(value, '$.format'), '') || ' fields', ?), count(DISTINCT number)
        FROM wanted, json_each(details, '$.fields') WHERE type = 'object' GROUP BY 1
"""


def export(
    entries: Entries,
    metadata: Metadata,
    wanted: Filter,
    out: Path,
    format: Format,
    progress: Progress | None,
    rows: str = "",
) -> list[str]:
    """Returns what the format could not hold."""
    if format.write is None:
        raise WmError(f"{format.title()} can be imported, but not exported")
    with entries.store.snapshot(), Output(out, format.extensions, entries.store.path) as output:
        writing = _Writing(entries, metadata, wanted, output, progress, rows, format)
        format.write(writing)
        if format.holds is not None:
            writing.losses += lost(writing.attributes(), format.holds)
    return writing.losses


class _Writing:
    def __init__(
        self,
        entries: Entries,
        metadata: Metadata,
        wanted: Filter,
        output: Output,
        progress: Progress | None,
        rows: str,
        format: Format,
    ) -> None:
        self.morphology, self.metadata = entries.morphology, metadata
        self.is_stream, self.rows = output.is_stream, rows
        kept = entries.store.rows("SELECT key, value FROM settings WHERE key GLOB ?", [f"{HEADER}*"])
        self.headers: Mapping[str, str] = {key.removeprefix(HEADER): value for key, value in kept}
        self.losses: list[str] = []
        self._entries, self._output, self._progress = entries, output, progress
        self._search, self._unwanted = Search(entries, wanted), wanted.without_labels
        self._with_pronouns = "reflexive" in (format.holds or ())

    def entries(self) -> Iterator[tuple[Entry, str, Shape]]:
        for row in self._rows(COLUMNS):
            entry = from_row(row)
            trimmed = self._without_unwanted_variants(entry) if entry.variant_labels else entry
            if entry.reflexive and self._with_pronouns:
                yield self._relabelled(trimmed), *factor(self.table(trimmed))
            elif trimmed is not entry:
                yield trimmed, *self._entries.shaper(trimmed)
            else:
                yield entry, row[-2], self._entries.shapes[row[-1]]

    def lemmas(self) -> Iterator[tuple[str, str, Shape]]:
        if self._unwanted:
            return ((entry.lemma, core, shape) for entry, core, shape in self.entries())
        if self._with_pronouns and (verbs := {x.id: x for x in self.reflexives()}):
            shapes = self._entries.shapes
            return (
                (lemma, *factor(self.table(verbs[key]))) if key in verbs else (lemma, core, shapes[shape])
                for lemma, key, core, shape in self._rows("lemma, id")
            )
        return ((lemma, core, self._entries.shapes[shape]) for lemma, core, shape in self._rows("lemma"))

    def table(self, entry: Entry) -> Table:
        morphology = self.morphology
        return morphology.phrases.pronominal_table(entry) if self._with_pronouns else morphology.table(entry)

    def reflexives(self) -> list[Entry]:
        condition = f"details != '' AND instr(details, '\"reflexive\"') AND {self._search.condition}"
        found = self._entries.where(f"{condition} ORDER BY +sort_key, lemma, id", self._search.parameters)
        return [self._without_unwanted_variants(x) for x in found if x.reflexive]

    def exported(self, entry_id: str) -> Entry | None:
        found = self._entries.where(
            f"id = ? AND {self._search.condition}", [entry_id, *self._search.parameters]
        )
        return next(iter(found), None)

    def text(self, suffix: str = "") -> TextIO:
        return self._output.text(suffix)

    def binary(self, suffix: str = "") -> BinaryIO:
        return self._output.binary(suffix)

    def name(self, suffix: str = "") -> str:
        return self._output.target(suffix).name

    def attributes(self) -> dict[str, int]:
        """How many entries have each, and each kind of fields. SQLite counts them, as few writers read them."""
        sql = _ATTRIBUTES.format(wanted=self._search.condition)
        return dict(self._entries.store.rows(sql, [*self._search.parameters, OWN_FIELDS]))

    def _rows(self, columns: str) -> Iterator[Any]:
        """Homonyms are ordered by what they are, not by when they were added, so that exports diff well."""
        search, order = self._search, "sort_key, lemma, category, class, id"
        sql = f"SELECT {columns}, core, shape FROM entries WHERE {search.condition} ORDER BY {order}"
        total = search.count() if self._progress else 0
        return reported(self._entries.store.stream(sql, search.parameters), total, self._progress)

    def _without_unwanted_variants(self, entry: Entry) -> Entry:
        for label in entry.variant_labels:
            forms = self.morphology.table(entry).by_key().get(label.cell, ())
            if label.label in self._unwanted and label.form in forms:
                entry = entry.with_override(Override(label.cell, tuple(x for x in forms if x != label.form)))
        return entry

    def _relabelled(self, entry: Entry) -> Entry:
        """The labels on a reflexive verb's variants name them without their pronouns."""
        if not entry.variant_labels:
            return entry
        bare, shown = self.morphology.table(entry).by_key(), self.table(entry).by_key()
        forms = {(cell, x): y for cell in bare for x, y in zip(bare[cell], shown[cell], strict=False)}
        labels = (replace(x, form=forms.get((x.cell, x.form), x.form)) for x in entry.variant_labels)
        return replace(entry, variant_labels=tuple(labels))
