"""A short list of rival tables, of which one is chosen."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF, QRect, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QWheelEvent
from PySide6.QtWidgets import QWidget

from wmeditor.engine.entry import Entry
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.table import Table
from wmeditor.gui import theme
from wmeditor.gui.text import isolated, tr

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True)
class Choice:
    text: str
    detail: str = ""
    figure: str = ""


def likeness(morphology: Morphology, entry: Entry, like: str) -> str:
    """`like “zarja”, inserts i`"""
    grammar = morphology.grammar
    if entry.head:
        said = {"head": tr("“{word}” inflects"), "agrees": tr("“{word}” agrees")}
        return ", ".join(said[x.role].format(word=x.text) for x in entry.parts if x.role in said)
    if not entry.irule:
        return tr("not inflected")
    irule = grammar.irules[entry.irule]
    model = tr("irregular") if irule.lemma else irule.title or irule.name
    if like:
        model = tr("like “{word}”").format(word=isolated(like))
    changes = [grammar.alternations[name].title or name for name in entry.alternations]
    stems = [
        tr("with the stem {stem}-").format(stem=morphology.alphabet.plain(morphology.alphabet.encode(x)))
        for x in entry.stems.values()
    ]
    return ", ".join([model, *changes, *stems])


def told_apart(rivals: Sequence[tuple[Choice, Table]]) -> list[Choice]:
    """Choices that would read alike each get a form that the others lack: `schmecke ab`, `abschmecke`."""
    choices = []
    for choice, table in rivals:
        twins = [
            y for x, y in rivals if (x.text, x.detail) == (choice.text, choice.detail) and y is not table
        ]
        theirs = {row for twin in twins for row in twin.rows()}
        own = next((form for form, tags in table.rows() if (form, tags) not in theirs), "") if twins else ""
        choices.append(replace(choice, detail=f"{choice.detail} · {isolated(own)}") if own else choice)
    return choices


class ChoiceList(QWidget):
    """It is `rows` high whatever it holds, so that what is below it stays still."""

    chosen = Signal()
    confirmed = Signal()

    def __init__(self, name: str, rows: int) -> None:
        super().__init__()
        self.choices: Sequence[Choice] = ()
        self.current = self._top = 0
        self._name, self._row_height = name, self.fontMetrics().height() + theme.GAP
        self.setAccessibleName(name)
        self.set_rows(rows)

    def set_rows(self, rows: int) -> None:
        self._rows = rows
        self.setFixedHeight(rows * self._row_height)

    def set_choices(self, choices: Sequence[Choice]) -> None:
        self.choices, self._top = choices, 0
        self._show(0)

    def step(self, by: int) -> None:
        if 0 <= self.current + by < len(self.choices):
            self._show(self.current + by)
            self.chosen.emit()

    def _show(self, place: int) -> None:
        self.current = place
        self._top = max(min(self._top, place), place - self._rows + 1)
        spoken = (f"{x.text}, {x.detail}, {x.figure}" for x in self.choices[place : place + 1])
        self.setAccessibleName(": ".join([self._name, *spoken]))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for place, choice in enumerate(self.choices[self._top : self._top + self._rows]):
                rect = QRect(0, place * self._row_height, self.width(), self._row_height)
                self._paint_row(painter, rect, choice, chosen=self._top + place == self.current)

    def _paint_row(self, painter: QPainter, rect: QRect, choice: Choice, *, chosen: bool) -> None:
        colours, metrics = theme.colours(), self.fontMetrics()
        if chosen:
            painter.setPen(QColor(colours.accent if self.hasFocus() else colours.selection))
            painter.setBrush(QColor(colours.selection))
            painter.drawRoundedRect(rect.toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
        painter.setBrush(QColor(colours.paper))
        painter.setPen(QPen(QColor(colours.accent if chosen else colours.muted), 4 if chosen else 1))
        radius = 4.0 if chosen else 5.5
        painter.drawEllipse(QPointF(theme.PAD, rect.y() + rect.height() / 2), radius, radius)
        rect = rect.adjusted(2 * theme.PAD, 0, -theme.GAP, 0)
        painter.setPen(QColor(colours.text if chosen else colours.muted))
        painter.drawText(rect, _RIGHT, choice.figure)
        rect.adjust(0, 0, -metrics.horizontalAdvance(choice.figure) - theme.PAD, 0)
        for text, colour in ((choice.text, colours.text), (choice.detail, colours.muted)):
            painter.setPen(QColor(colour))
            painter.drawText(rect, _LEFT, metrics.elidedText(text, Qt.TextElideMode.ElideRight, rect.width()))
            rect.adjust(metrics.horizontalAdvance(text) + theme.PAD, 0, 0, 0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.step(1 if event.key() == Qt.Key.Key_Down else -1)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.confirmed.emit()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.step(self._top + int(event.position().y()) // self._row_height - self.current)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if turned := event.angleDelta().y():
            self.step(-1 if turned > 0 else 1)
