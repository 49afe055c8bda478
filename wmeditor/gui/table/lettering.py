"""Sets one form in type: stem against ending, the stem's number, a usage label."""

import unicodedata
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from PySide6.QtGui import QColor, QFont, QFontMetrics, QTextCharFormat, QTextLayout

from wmeditor.engine.formation.processes import joints
from wmeditor.engine.trace import Derivation
from wmeditor.grammar.alphabet import FIRST_MARK, is_mark
from wmeditor.gui import theme
from wmeditor.gui.table.content import ABSENT, Content, Mark

_KEPT = 2000
_BETWEEN_WORDS = frozenset(" '’")
_JOINED_SCRIPTS = range(0x590, 0x1D00)  # a dot or a change of weight would break these apart


class _Run(NamedTuple):
    text: str
    style: str


_DOT = _Run("·", "muted")


class Line(NamedTuple):
    runs: tuple[_Run, ...]
    width: int


class Lettering:
    """Fonts and colours at one size. Forms share their stems and endings, so each of those is measured once,
    and a whole line is set only when it comes into view."""

    def __init__(self, scale: float, colours: theme.Colours) -> None:
        self.colours, self.font = colours, theme.font(scale)
        self.label_font, self.title_font = theme.font(min(1, scale * 0.9)), theme.font(bold=True)
        self.labels, self.titles = QFontMetrics(self.label_font), QFontMetrics(self.title_font)
        self.line_height = QFontMetrics(self.font).height()
        self.padding = round(theme.GAP * (scale - 0.75))
        # Given Qt's method itself, the cache would ask for its docstring, which PySide is slow to make.
        self.label_width = lru_cache(_KEPT)(lambda text: self.labels.horizontalAdvance(text))
        self.in_type = lru_cache(_KEPT)(self._set)
        self._run_width = lru_cache(_KEPT)(self._measure)
        self._formats = {
            "stem": _format(colours.text),
            "further stem": _format(colours.special),
            "number": _format(colours.muted, raised=True),
            "affix": _format(colours.accent, bold=True),
            "joined affix": _format(colours.accent, underlined=True),
            "muted": _format(colours.muted),
            "label": _format(colours.muted, size=self.label_font.pointSizeF() * 0.9),
        }

    def lines(self, content: Content, cell: int) -> list[Line]:
        """One for each variant."""
        variants = [_runs(content, cell, n) for n in range(len(content.table.forms[cell]))]
        return [Line(runs, int(self._width(runs)) + 1) for runs in variants or [(_Run(ABSENT, "muted"),)]]

    def _width(self, runs: tuple[_Run, ...]) -> float:
        if any(style == "joined affix" for _, style in runs):  # apart, its letters take other shapes
            return self._measure(*runs)
        return sum(map(self._run_width, runs))

    def _measure(self, *runs: _Run) -> float:
        layout = self._set(runs)  # which must outlive its line
        return layout.lineAt(0).naturalTextWidth()

    def _set(self, runs: tuple[_Run, ...]) -> QTextLayout:
        layout = QTextLayout("".join(text for text, _ in runs), self.font)
        ranges, start = [], 0
        for text, style in runs:
            span = QTextLayout.FormatRange()
            length = len(text.encode("utf-16-le", "replace")) // 2  # as Qt counts
            span.start, span.length, span.format = start, length, self._formats[style]
            ranges.append(span)
            start += length
        layout.setFormats(ranges)
        layout.setCacheEnabled(True)
        layout.beginLayout()
        layout.createLine()
        layout.endLayout()
        return layout


def _runs(content: Content, cell: int, variant: int) -> tuple[_Run, ...]:
    form = content.table.forms[cell][variant]
    if content.marks.get(cell) is Mark.INHERITED:
        runs = [_Run(form, "muted")]
    elif content.derivations:
        runs = _analysed(content, content.derivations[cell][variant])
    else:
        runs = [_Run(form, "stem")]
    if label := content.labels.get((cell, form)):
        runs.append(_Run(f"  {label}", "label"))
    return tuple(runs)


def _analysed(content: Content, made: Derivation) -> list[_Run]:
    """With a dot between any two parts of one word, and at each joint of a complex word."""
    form, further = made.form, content.has_further_stem(made)
    simple = max(form, default="") < FIRST_MARK  # the usual case, and tables have hundreds of forms
    joined = not simple and _is_joined(form)
    affix, stem = "joined affix" if joined else "affix", "further stem" if further else "stem"
    ends = accumulate(map(len, (made.before, made.prefix, made.stem, made.ending)))
    first, start, end, last = ends if simple else (_after_marks(form, x) for x in ends)
    inner = [x for x in joints(form, content.morphs) if start < x < end and not is_mark(form[x])]
    cuts = pairwise([0, first, start, *inner, end, last, len(form)])
    styles = ["stem", affix, *[stem] * (len(inner) + 1), affix, "stem"]
    runs: list[_Run] = []
    for (left, right), style in zip(cuts, styles, strict=True):
        if left < right:
            if left and not joined and _BETWEEN_WORDS.isdisjoint(form[left - 1 : left + 1]):
                runs.append(_DOT)
            runs.append(_Run(form[left:right], style))
    if further:
        runs.append(_Run(f" {content.stem_numbers[content.stems[made.stem_name]]}", "number"))
    return runs


def _after_marks(form: str, place: int) -> int:
    """A letter is never parted from its marks."""
    while 0 < place < len(form) and is_mark(form[place]):
        place += 1
    return place


def _is_joined(form: str) -> bool:
    return any(ord(x) in _JOINED_SCRIPTS or unicodedata.bidirectional(x) in ("R", "AL") for x in form)


def _format(
    colour: str, *, bold: bool = False, underlined: bool = False, raised: bool = False, size: float = 0
) -> QTextCharFormat:
    made = QTextCharFormat()
    made.setForeground(QColor(colour))
    if bold:
        made.setFontWeight(QFont.Weight.DemiBold)
    if underlined:
        made.setFontUnderline(True)
    if raised:
        made.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignSuperScript)
    if size:
        made.setFontPointSize(size)
    return made
