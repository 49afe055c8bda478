"""The text itself, with the words that the dictionary lacks marked."""

import unicodedata
from collections.abc import Collection, Generator, Iterator
from dataclasses import dataclass
from inspect import GEN_RUNNING, getgeneratorstate
from pathlib import Path

from PySide6.QtCore import QEvent, QMimeData, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QResizeEvent,
    QTextCharFormat,
    QTextCursor,
)
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit

from wmeditor.engine.tokens import Token
from wmeditor.gui import theme
from wmeditor.gui.tasks import when_idle
from wmeditor.gui.text import tr
from wmeditor.gui.word_field import is_for_menu
from wmeditor.lexicon.texts.reading import TextReader

_MARGIN = 100  # characters beyond those in view, in which a phrase may go on


@dataclass(frozen=True)
class _Line:
    position: int  # in the document
    text: str
    tokens: list[Token]
    seen: range


def _units(text: str) -> int:
    """Qt counts in UTF-16."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def _lacking(*, lit: bool) -> QTextCharFormat:
    colours, look = theme.colours(), QTextCharFormat()
    look.setBackground(QColor(colours.accent if lit else colours.warning_fill))
    look.setForeground(QColor(colours.on_accent if lit else colours.text))
    look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.DotLine)
    look.setUnderlineColor(QColor(colours.accent if lit else colours.warning))
    return look


def _in_phrase() -> QTextCharFormat:
    look = QTextCharFormat()
    look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.SingleUnderline)
    look.setUnderlineColor(QColor(theme.colours().accent))
    return look


class Page(QPlainTextEdit):
    """Only what is in view is marked, so that a long text follows each edit at once."""

    pasted = Signal(str)  # a whole new text
    dropped = Signal(list)  # paths
    pointed = Signal(list, int)  # the tokens of the cursor's line, and which of them it is on

    # Qt sends events before `__init__` is through.
    reader: TextReader | None = None
    _marking: Generator[object, None, None] | None = None

    def __init__(self) -> None:
        super().__init__()
        self._lit: Collection[str] = ()
        self.setProperty("role", "page")
        self.setAccessibleName(tr("Text"))
        self.setPlaceholderText(tr("Paste or type a text here, or drop files."))
        self.setFont(theme.font(1.12))
        self.setTabChangesFocus(True)
        self.verticalScrollBar().valueChanged.connect(self._mark)
        self.textChanged.connect(self._mark)
        self.cursorPositionChanged.connect(self._point)

    def show_text(self, text: str, *, editable: bool) -> None:
        blocked = self.blockSignals(True)
        self.setPlainText(unicodedata.normalize("NFC", text))
        self.blockSignals(blocked)
        self.setReadOnly(not editable)
        self.setTextInteractionFlags(
            self.textInteractionFlags() | Qt.TextInteractionFlag.TextSelectableByKeyboard
        )
        self._mark()

    def set_reader(self, reader: TextReader) -> None:
        self.reader = reader
        self._mark()

    def light(self, forms: Collection[str], sentence: str = "") -> None:
        """Tints these unknown forms, and brings the sentence into view."""
        self._lit = forms
        if sentence and not self.hasFocus() and not (found := self.document().find(sentence)).isNull():
            blocked = self.blockSignals(True)
            found.setPosition((found.anchor() + found.position()) // 2)
            self.setTextCursor(found)
            self.blockSignals(blocked)
            self.centerCursor()
        self._mark()

    def _in_view(self, reader: TextReader) -> Iterator[_Line]:
        size = self.viewport().size()
        first = self.cursorForPosition(QPoint(0, 0)).position()
        last = self.cursorForPosition(QPoint(size.width(), size.height())).position()
        block = self.document().findBlock(first)
        while block.isValid() and (at := block.position()) <= last:
            text, seen = block.text(), range((first - at) // 2, last - at + 1)  # a letter may be two units
            tokens = [x for x in reader.tokens(text[: seen.stop + _MARGIN]) if x.end >= seen.start - _MARGIN]
            yield _Line(at, text, tokens, seen)
            block = block.next()

    def _mark(self) -> None:
        if self._marking and getgeneratorstate(self._marking) == GEN_RUNNING:
            QTimer.singleShot(0, self, self._mark)  # finding what is in view has laid out lines, and scrolled
            return
        if self._marking:
            self._marking.close()
        if self.reader:
            self._marking = self._marking_steps(self.reader)
            when_idle(self, self._marking)

    def _marking_steps(self, reader: TextReader) -> Generator[object, None, None]:
        marks: list[QTextEdit.ExtraSelection] = []
        for line in list(self._in_view(reader)):
            yield from reader.preparations(line.text, line.tokens)
            marks += self._marks(reader, line)
        self.setExtraSelections(marks)

    def _marks(self, reader: TextReader, line: _Line) -> Iterator[QTextEdit.ExtraSelection]:
        joined = {n for x in reader.phrases(line.text, line.tokens) for n in x.tokens}
        at, done = line.position, 0
        for place, token in enumerate(line.tokens):
            if token.end in line.seen and (place in joined or reader.lacks(token)):
                at, done = at + _units(line.text[done : token.start]), token.start
                lit = any(x in self._lit for x in reader.spellings(token.word))
                look = _in_phrase() if place in joined else _lacking(lit=lit)
                yield self._marked(at, _units(line.text[token.start : token.end]), look)

    def _marked(self, start: int, length: int, look: QTextCharFormat) -> QTextEdit.ExtraSelection:
        cursor = QTextCursor(self.document())
        cursor.setPosition(start)
        cursor.setPosition(start + length, QTextCursor.MoveMode.KeepAnchor)
        mark = QTextEdit.ExtraSelection()
        mark.cursor, mark.format = cursor, look
        return mark

    def _point(self) -> None:
        cursor = self.textCursor()
        if self.reader and self.hasFocus() and not cursor.hasSelection():
            line = cursor.block().text()
            before = line.encode("utf-16-le", "surrogatepass")[: 2 * cursor.positionInBlock()]
            at = len(before.decode("utf-16-le", "surrogatepass"))
            tokens = list(self.reader.tokens(line))
            if places := [n for n, x in enumerate(tokens) if x.start <= at <= x.end]:
                self.pointed.emit(tokens, places[-1])

    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        return source.hasUrls() or source.hasText()

    def insertFromMimeData(self, source: QMimeData) -> None:
        if paths := [Path(x.toLocalFile()) for x in source.urls() if x.isLocalFile()]:
            self.dropped.emit(paths)
        elif self.document().isEmpty() or self.isReadOnly():
            self.pasted.emit(source.text())
        else:
            self.insertPlainText(unicodedata.normalize("NFC", source.text()))

    def event(self, event: QEvent) -> bool:
        """Undo goes to the dictionary unless there is typing to take back."""
        if is_for_menu(event, undo=self.document().isUndoAvailable(), redo=self.document().isRedoAvailable()):
            return False
        if event.type() == QEvent.Type.PaletteChange:
            self._mark()
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._mark()
