"""One form of several words."""

from collections.abc import Sequence
from typing import NamedTuple

from wmeditor.grammar.cells import Cell
from wmeditor.grammar.model.phrases import Gap

NO_GAP = Gap()


class Piece(NamedTuple):
    text: str
    gap: Gap = NO_GAP  # before it
    tight: bool = False  # no space before it: the occhio of d'occhio
    is_head: bool = False


class Step(NamedTuple):
    """A rule that added words, and the phrase after it."""

    rule: str
    line: int
    result: str


class Phrase(NamedTuple):
    pieces: tuple[Piece, ...]
    cell: str  # the cell of the head's own table that it is built on,
    form: str  # and the form there
    steps: tuple[Step, ...] = ()
    tags: tuple[str, ...] = ()  # what it says beyond its cell: sono andata is feminine

    @property
    def text(self) -> str:
        return joined(self.pieces)

    @property
    def head(self) -> int:
        return next(n for n, x in enumerate(self.pieces) if x.is_head)

    def built_up(self, pieces: Sequence[Piece], rule: str, line: int) -> "Phrase":
        return self._replace(pieces=tuple(pieces), steps=(*self.steps, Step(rule, line, joined(pieces))))


def joined(pieces: Sequence[Piece]) -> str:
    if len(pieces) == 1:
        return pieces[0].text
    return "".join([x.text if x.tight or not n else f" {x.text}" for n, x in enumerate(pieces)])


def after_gap(gap: Gap, pieces: Sequence[Piece]) -> list[Piece]:
    return [x._replace(gap=gap, tight=False) for x in pieces[:1]] + list(pieces[1:])


def closest(cells: Sequence[Cell], features: int, first: int = 0) -> int | None:
    """The cell that has most of these features, above all of the `first`, and no others."""
    fitting = [n for n, x in enumerate(cells) if not x.mask & ~features and (x.mask or not x.key)]
    return max(
        fitting, key=lambda n: ((cells[n].mask & first).bit_count(), cells[n].mask.bit_count()), default=None
    )
