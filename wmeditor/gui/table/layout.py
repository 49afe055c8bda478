"""Places a paradigm's grids on a page of a given width."""

from dataclasses import dataclass, field, replace
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QRect

from wmeditor.grammar.cells import Grid
from wmeditor.gui import theme
from wmeditor.gui.table.content import Content
from wmeditor.gui.table.lettering import Lettering, Line
from wmeditor.gui.text import sentence

INSET = 6  # between a cell's edge and its text
SIGN_WIDTH = 14
_STEP = 6  # columns widen in steps, so that the table does not tremble as one types
_SPREAD = 130  # columns widen to fill the page, by this at most


class _Shape(NamedTuple):
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    analytic: bool  # such forms are long, and must not widen the simple tenses


class Box(NamedTuple):
    cell: int
    rect: QRect
    lines: list[Line]


@dataclass
class Page:
    boxes: list[Box] = field(default_factory=list)
    titles: list[tuple[QRect, str]] = field(default_factory=list)
    labels: list[tuple[QRect, str]] = field(default_factory=list)
    rules: list[QRect] = field(default_factory=list)  # under the column heads
    hairlines: list[QRect] = field(default_factory=list)
    width: int = 0
    height: int = 0


@dataclass(frozen=True)
class _Block:
    """A grid with its measures. Beside a grid that has the same rows, it does without row labels."""

    grid: Grid
    label_width: int
    columns: list[int]

    @property
    def width(self) -> int:
        return self.label_width + sum(self.columns)

    def lefts(self, left: int) -> list[int]:
        return list(accumulate(self.columns, initial=left + self.label_width))


class Typesetter:
    def __init__(self, content: Content, lettering: Lettering, width: int) -> None:
        self._lettering, self._width, self._analytic = lettering, width, content.analytic
        self._lines = [lettering.lines(content, cell) for cell in range(len(content.table.cells))]
        self._grids = [part for grid in content.table.grids if grid.rows for part in self._split(grid)]
        # Grids of one shape get the same columns, so that they line up down the page.
        self._columns: dict[_Shape, list[int]] = {}
        for grid in self._grids:
            own = self._measure(grid)
            self._columns[self._shape(grid)] = list(map(max, own, self._columns.get(self._shape(grid), own)))

    def _is_analytic(self, grid: Grid) -> bool:
        return any(cell in self._analytic for cell in grid.cells[0] if cell is not None)

    def _shape(self, grid: Grid) -> _Shape:
        return _Shape(grid.rows, grid.columns, self._is_analytic(grid))

    def _split(self, grid: Grid) -> list[Grid]:
        """A grid that is wider than the page goes on below."""
        if len(grid.columns) == 1 or self._fits(grid, self._measure(grid)):
            return [grid]
        middle = (len(grid.columns) + 1) // 2
        halves = (
            replace(grid, columns=grid.columns[half], cells=tuple(row[half] for row in grid.cells))
            for half in (slice(middle), slice(middle, None))
        )
        return [part for half in halves for part in self._split(half)]

    def _fits(self, grid: Grid, columns: list[int]) -> bool:
        return self._label_width(grid) + sum(columns) <= self._width

    def _label_width(self, grid: Grid) -> int:
        widest = max(map(self._lettering.label_width, grid.rows))
        return widest and widest + theme.GAP + theme.TIGHT

    def _measure(self, grid: Grid) -> list[int]:
        widths = []
        for place, name in enumerate(grid.columns):
            cells = (cell for row in grid.cells if (cell := row[place]) is not None)
            forms = max((line.width for cell in cells for line in self._lines[cell]), default=0)
            width = max(forms, self._lettering.label_width(name), 36) + INSET + SIGN_WIDTH
            widths.append(-(-width // _STEP) * _STEP)
        return widths

    def page(self) -> Page:
        page = Page()
        for band in self._spread(self._bands()):
            top = page.height + theme.PAD * bool(page.height)
            left = 0
            for block in band:
                page.height = max(page.height, self._place(page, block, band, left, top))
                page.width = max(page.width, left + block.width)
                left += block.width + theme.PAD
        return page

    def _bands(self) -> list[list[_Block]]:
        """The grids that stand side by side."""
        bands: list[list[_Block]] = []
        for place, grid in enumerate(self._grids):
            band = bands[-1] if bands else []
            run = [self._shape(x) for x in self._grids[place : place + 3]]
            if band and self._shape(band[-1].grid) not in run and run == run[:1] * 3:
                band = []  # a run of like grids stays together
            block = self._block(grid, labelled=not band or band[-1].grid.rows != grid.rows)
            alike = band and self._is_analytic(band[-1].grid) == self._is_analytic(grid)
            if alike and sum(x.width + theme.PAD for x in band) + block.width <= self._width:
                band.append(block)
            else:
                bands.append([self._block(grid, labelled=True)])
        return bands

    def _spread(self, bands: list[list[_Block]]) -> list[list[_Block]]:
        """Widens the columns to fill the page, alike in all grids of one shape."""
        spare: dict[_Shape, int] = {}
        for band in bands:
            for shape in (self._shape(block.grid) for block in band):
                spare[shape] = min(spare.get(shape, _SPREAD), _spare(band, self._width))
        for block in (block for band in bands for block in band):
            block.columns[:] = [x + max(0, spare[self._shape(block.grid)]) for x in block.columns]
        return bands

    def _block(self, grid: Grid, *, labelled: bool) -> _Block:
        label_width, shared = self._label_width(grid) * labelled, self._columns[self._shape(grid)]
        columns = list(shared) if self._fits(grid, shared) else self._measure(grid)
        title = self._lettering.titles.horizontalAdvance(sentence(grid.title)) + INSET
        columns[-1] += max(0, title - label_width - sum(columns))
        return _Block(grid, label_width, columns)

    def _place(self, page: Page, block: _Block, band: list[_Block], left: int, top: int) -> int:
        """Its title and column heads, then its rows. Returns its bottom."""
        grid, lettering, lefts = block.grid, self._lettering, block.lefts(left)
        if any(x.grid.title for x in band):
            indent, height = 0 if block.label_width else INSET, lettering.titles.height() + 2
            page.titles.append((QRect(left + indent, top, block.width, height), sentence(grid.title)))
            top += height
        if any(grid.columns):
            height = lettering.labels.height() + lettering.padding
            page.labels += [
                (QRect(x + INSET, top, width, height), name)
                for x, width, name in zip(lefts, block.columns, grid.columns, strict=False)
            ]
            top += height
        page.rules.append(QRect(left, top, block.width, 1))
        return self._place_rows(page, block, band, left, top)

    def _place_rows(self, page: Page, block: _Block, band: list[_Block], left: int, top: int) -> int:
        grid, lettering, lefts = block.grid, self._lettering, block.lefts(left)
        alike = [x.grid for x in band if x.grid.rows == grid.rows]
        for place, (name, cells) in enumerate(zip(grid.rows, grid.cells, strict=True)):
            variants = (len(self._lines[n]) for x in alike for n in x.cells[place] if n is not None)
            height = max(variants, default=1) * lettering.line_height + 2 * lettering.padding
            top += 1
            if block.label_width:
                first_line = lettering.line_height + 2 * lettering.padding
                page.labels.append((QRect(left, top, block.label_width, first_line), name))
            page.boxes += [
                Box(cell, QRect(x, top, width, height), self._lines[cell])
                for x, width, cell in zip(lefts, block.columns, cells, strict=False)
                if cell is not None
            ]
            top += height
            page.hairlines.append(QRect(left, top, block.width, 1))
        return top + 1


def _spare(band: list[_Block], width: int) -> int:
    """The room left over for each column."""
    used = sum(block.width + theme.PAD for block in band) - theme.PAD
    return (width - used) // sum(len(block.columns) for block in band)
