"""Paints a laid-out paradigm."""

from collections.abc import Collection

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from wmeditor.gui import theme
from wmeditor.gui.table.content import Content, Mark
from wmeditor.gui.table.layout import INSET, SIGN_WIDTH, Box, Page
from wmeditor.gui.table.lettering import Lettering
from wmeditor.gui.text import isolated, tr

_SIGNS = {Mark.DOUBT: "?", Mark.CHANGED: "•", Mark.DIFFERENT: "≠", Mark.FOUND: "✓", Mark.BY_HAND: "✎"}
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


def paint(
    painter: QPainter,
    content: Content,
    page: Page,
    lettering: Lettering,
    area: QRect,
    lit: Collection[int] = (),
) -> None:
    """Paints what lies in `area`; the cells that are `lit` are tinted."""
    colours = lettering.colours
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for rects, colour in ((page.hairlines, colours.line), (page.rules, colours.border)):
        for rect in filter(area.intersects, rects):
            painter.fillRect(rect, QColor(colour))
    for texts, font, colour in (
        (page.titles, lettering.title_font, colours.text),
        (page.labels, lettering.label_font, colours.muted),
    ):
        painter.setFont(font)
        painter.setPen(QColor(colour))
        for rect, text in texts:
            if area.intersects(rect):
                painter.drawText(rect, _LEFT, text)
    painter.setFont(lettering.title_font)
    for box in page.boxes:
        if area.intersects(box.rect):
            _paint_box(painter, box, content.mark(box.cell), lettering, lit=box.cell in lit)


def _paint_box(painter: QPainter, box: Box, mark: Mark | None, lettering: Lettering, *, lit: bool) -> None:
    rect, colours = box.rect, lettering.colours
    ink, fill = _colours(mark, colours)
    if fill or lit:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(fill or colours.selection))
        painter.drawRoundedRect(rect.adjusted(1, 1, -1, -1), 4, 4)
    for place, line in enumerate(box.lines):
        top = rect.y() + lettering.padding + place * lettering.line_height
        lettering.in_type(line.runs).draw(painter, QPointF(rect.x() + INSET, top))
    if mark in _SIGNS:
        painter.setPen(QColor(ink))
        sign = QRect(
            rect.right() - SIGN_WIDTH, rect.y() + lettering.padding, SIGN_WIDTH, lettering.line_height
        )
        painter.drawText(sign, Qt.AlignmentFlag.AlignCenter, _SIGNS[mark])


def _colours(mark: Mark | None, colours: theme.Colours) -> tuple[str, str]:
    """Ink and fill."""
    if mark in (Mark.DOUBT, Mark.DIFFERENT):
        return colours.warning, colours.warning_fill
    if mark in (Mark.CHANGED, Mark.FOUND):
        return colours.good, colours.good_fill
    return colours.muted, ""


def paint_cursor(painter: QPainter, rect: QRect, colours: theme.Colours, *, focused: bool) -> None:
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QPen(QColor(colours.accent), 2 if focused else 1))
    inset = 1 if focused else 0.5
    painter.drawRoundedRect(QRectF(rect).adjusted(inset, inset, -inset, -inset), 4, 4)


def legend(content: Content) -> str:
    """What the signs and numbers in this table mean."""
    marks = {content.mark(cell) for cell in (*content.marks, *content.table.by_hand)}
    signs = [f"{sign} {mark.meaning}" for mark, sign in _SIGNS.items() if mark in marks]
    raised = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
    stems = [
        f"{str(number).translate(raised)} " + tr("stem {stem}-").format(stem=isolated(stem))
        for stem, number in content.stem_numbers.items()
    ]
    return "      ".join(signs + stems)
