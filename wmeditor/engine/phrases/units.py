"""The forms of a unit: its head inflects, and each other part agrees or stays."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from wmeditor.engine.entry import Constituent, Entry
from wmeditor.engine.phrases.phrase import NO_GAP, Phrase, Piece, after_gap, closest
from wmeditor.engine.table import Table
from wmeditor.grammar.model.phrases import Gap

if TYPE_CHECKING:
    from wmeditor.engine.morphology import Morphology

_ANY_GAP = Gap(2)  # for a part that allows a gap where the grammar says nothing of gaps


def unit_table(morphology: "Morphology", entry: Entry, head: Entry) -> Table:
    table = morphology.table(head)
    forms = [tuple(x.text for x in cell) for cell in phrases_on(morphology, entry, table)]
    return replace(table, forms=forms, by_hand=frozenset())


def phrases_on(morphology: "Morphology", entry: Entry, table: Table) -> list[list[Phrase]]:
    """For each cell of the head's table, the entry's phrases. A single word is its own head."""
    rule = morphology.grammar.phrases.unit_of(entry.category)
    fronted = morphology.features.selector(rule.fronted) if rule.fronted else lambda _: False
    gap, parts = rule.gap if rule.gap.words else _ANY_GAP, entry.parts if entry.head else ()
    at = next((n for n, x in enumerate(parts) if x.role == "head"), 0)
    agreeing = {n: morphology.table(x.word) for n, x in enumerate(parts) if x.role == "agrees" and x.word}
    main = [n for n, x in enumerate(table.cells) if fronted(x.mask)] if parts else []
    cells = []
    for own, (cell, tags) in enumerate(zip(table.cells, table.tags, strict=True)):
        place = own if table.forms[own] else _stand_in(table, own, main)
        key, forms = table.cells[place].key, table.forms[place]
        texts = [
            agreeing_form(morphology, x, agreeing[n], rule.agrees, tags) if n in agreeing else x.text
            for n, x in enumerate(parts)
        ]
        pieces = [
            Piece(text, gap if x.gap else NO_GAP, x.tight) for text, x in zip(texts, parts, strict=True)
        ]
        phrases = [
            Phrase(_around(form, pieces or [Piece("")], at, gap, fronted=fronted(cell.mask)), key, form)
            for form in forms
            if all(texts)
        ]
        cells.append([x.built_up(x.pieces, rule.name, rule.line) for x in phrases] if parts else phrases)
    return cells


def _stand_in(table: Table, empty: int, main: list[int]) -> int:
    """A word by itself may need no cells for the other word order: nimmt, but in Kauf nimmt."""
    like = closest([table.cells[n] for n in main], table.cells[empty].mask)
    return empty if like is None else main[like]


def _around(form: str, pieces: Sequence[Piece], at: int, gap: Gap, *, fronted: bool) -> tuple[Piece, ...]:
    """A head that goes first leaves its particle behind: in Kauf nehmen, nimmt in Kauf; kauft ein."""
    first, *rest = form.split(" ")
    head, particles = pieces[at]._replace(text=first, is_head=True), [Piece(x) for x in rest]
    if fronted:
        return Piece(first, is_head=True), *after_gap(gap, [*pieces[:at], *pieces[at + 1 :], *particles])
    return *pieces[:at], head, *particles, *pieces[at + 1 :]


def agreeing_form(
    morphology: "Morphology", part: Constituent, table: Table, attributes: Sequence[str], head_tags: str
) -> str:
    """The part keeps what it has in the base form (its degree, say), but for these attributes."""
    features = morphology.features
    shared = [x for x in head_tags.split(";") if features.attribute_of.get(x) in attributes]
    own = next((x.mask for x in table.cells if x.key == part.cell), 0)
    found = closest(table.cells, features.transfer(own, " ".join(shared)), features.mask(shared))
    if found is None:
        return part.text
    return part.text if part.text in table.forms[found] else next(iter(table.forms[found]), "")
