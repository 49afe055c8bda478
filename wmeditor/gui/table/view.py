"""The paradigm table. It is one widget that paints itself, so that it can follow every keystroke."""

from PySide6.QtCore import QEvent, QPoint, QRect, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QHelpEvent,
    QInputMethodEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QFrame, QToolTip

from wmeditor.gui import theme
from wmeditor.gui.table.cell_editor import CellEditor
from wmeditor.gui.table.content import Content, read_forms, written
from wmeditor.gui.table.layout import Box, Page, Typesetter
from wmeditor.gui.table.lettering import Lettering
from wmeditor.gui.table.painting import legend, paint, paint_cursor
from wmeditor.gui.text import tooltip, tr

_FEW_CELLS, _LARGE, _NORMAL = 24, 1.25, 1.0  # a small table is set in larger type
_COMMAND_MODIFIERS = (Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.AltModifier)  # both are AltGr
_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}


class ParadigmView(QAbstractScrollArea):
    """Cells are named by their place in `content.table`. The view stores nothing: it reports what was typed."""

    selected = Signal(int)
    edited = Signal(int, tuple)  # a cell and the forms typed into it; none marks it absent

    def __init__(self, *, editable: bool = False, placeholder: str = "", compact: bool = False) -> None:
        super().__init__()
        self.editable, self.placeholder, self._compact = editable, placeholder, compact
        self.content: Content | None = None
        self.hint = ""  # follows the legend, if there is room
        self._box: Box | None = None
        self._page = Page()
        self._letterings: dict[tuple[float, theme.Colours], Lettering] = {}
        self._set_in, self._legend = self._lettering(), ""
        self._edited_cell = self._laid_out_for = 0
        self.editor = CellEditor(self.viewport())
        self.editor.finished.connect(self._take_edit)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, editable)
        self.setAccessibleName(tr("Table of forms"))
        self.viewport().setAutoFillBackground(False)
        for bar in (self.verticalScrollBar(), self.horizontalScrollBar()):
            bar.setSingleStep(24)

    def set_content(self, content: Content | None) -> None:
        """The selection stays where it is if the new table has that cell."""
        old = self.content.table.cells[self._box.cell].key if self.content and self._box else None
        self.content = content
        self._lay_out()
        self._box = next(
            (x for x in self._page.boxes if content and content.table.cells[x.cell].key == old), None
        )
        if self._box is None:
            self.editor.cancel()
            self._box = self._page.boxes[0] if self.hasFocus() and self._page.boxes else None
        self._announce()

    @property
    def current(self) -> int | None:
        return self._box.cell if self._box else None

    def select(self, cell: int | None) -> None:
        self._move_to(next((box for box in self._page.boxes if box.cell == cell), None))

    def reveal(self, cell: int) -> None:
        """Scrolls from the top, just far enough to show a cell."""
        self.verticalScrollBar().setValue(0)
        self.select(cell)
        self.select(None)

    def cells_in_view(self) -> list[int]:
        area = self.viewport().rect().translated(self._offset())
        return [box.cell for box in self._page.boxes if box.rect.intersects(area)]

    def cell_rect(self, cell: int) -> QRect:
        """In the viewport."""
        return next(box.rect for box in self._page.boxes if box.cell == cell).translated(-self._offset())

    def edit(self, text: str | None = None) -> None:
        """Opens the editor on the selected cell, with its forms or with `text`."""
        if self.editable and self.content and self._box and self._box.cell not in self.content.analytic:
            self._edited_cell = cell = self._box.cell
            self.editor.setFont(self._lettering().font)
            self.editor.setAccessibleName(self.content.table.cells[cell].name)
            rect = self._box.rect.translated(-self._offset())
            self.editor.begin(rect, written(self.content.table.forms[cell]), text)

    def finish_editing(self) -> None:
        self.editor.finish()

    def _take_edit(self, text: str) -> None:
        if self.content and (forms := read_forms(text)) != self.content.table.forms[self._edited_cell]:
            self.edited.emit(self._edited_cell, forms)

    # Layout and painting

    def _lettering(self) -> Lettering:
        few = self.content is None or len(self.content.table.cells) <= _FEW_CELLS
        key = _LARGE if few and not self._compact else _NORMAL, theme.colours()
        if key not in self._letterings:
            self._letterings[key] = Lettering(*key)
        return self._letterings[key]

    def _lay_out(self) -> None:
        self._set_in, self._laid_out_for = self._lettering(), self.width()
        # Room for a scroll bar is always left, so that its coming does not move the grids.
        width = self.width() - self.verticalScrollBar().sizeHint().width()
        self._page = Typesetter(self.content, self._set_in, width).page() if self.content else Page()
        self._legend = legend(self.content) if self.content else ""
        hinted = f"{self._legend}      {self.hint}".strip()
        if self.content and self._set_in.labels.horizontalAdvance(hinted) <= width:
            self._legend = hinted
        self._box = next((box for box in self._page.boxes if box.cell == self.current), None)
        self._fit_scroll_bars()

    def _fit_scroll_bars(self) -> None:
        size = self.viewport().size()
        for bar, needed, room in (
            (self.verticalScrollBar(), self._page.height + self._legend_height(), size.height()),
            (self.horizontalScrollBar(), self._page.width, size.width()),
        ):
            bar.setRange(0, max(0, needed - room))
            bar.setPageStep(room)
        self.viewport().update()

    def _legend_height(self) -> int:
        return self.fontMetrics().height() + theme.PAD if self._legend else 0

    def _offset(self) -> QPoint:
        return QPoint(self.horizontalScrollBar().value(), self.verticalScrollBar().value())

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.width() == self._laid_out_for:
            self._fit_scroll_bars()
        else:
            self._lay_out()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.editor.move(self.editor.pos() + QPoint(dx, dy))
        self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._set_in is not self._lettering():
            self._lay_out()
        lettering, area = self._set_in, self.viewport().rect()
        with QPainter(self.viewport()) as painter:
            painter.setPen(QColor(lettering.colours.muted))
            if self.content is None:
                painter.drawText(
                    area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.placeholder
                )
                return
            top = min(self._page.height, area.height() - self._legend_height())
            painter.setFont(lettering.label_font)
            painter.drawText(
                QRect(0, top, area.width(), self._legend_height()),
                Qt.AlignmentFlag.AlignVCenter,
                self._legend,
            )
            area.setHeight(top)
            painter.setClipRect(area)
            painter.translate(-self._offset())
            lit = [self._box.cell, *self.content.sharing(self._box.cell)] if self._box else []
            paint(painter, self.content, self._page, lettering, area.translated(self._offset()), lit)
            if self._box:
                paint_cursor(painter, self._box.rect, lettering.colours, focused=self.hasFocus())

    # Keys and mouse

    def _move_to(self, box: Box | None) -> None:
        self._box = box
        self.viewport().update()
        self._announce()
        if box:
            rect, across, down = box.rect, self.horizontalScrollBar(), self.verticalScrollBar()
            lowest = rect.bottom() + 2 + self._legend_height() - down.pageStep()
            down.setValue(max(min(down.value(), rect.top() - 2 * theme.WIDE), lowest))
            across.setValue(max(min(across.value(), rect.left() - 100), rect.right() - across.pageStep()))
            self.selected.emit(box.cell)

    def _announce(self) -> None:
        described = self.content.described(self._box.cell) if self.content and self._box else ""
        self.setAccessibleName(described or tr("Table of forms"))

    def _neighbour(self, start: Box, dx: int, dy: int) -> Box:
        """The nearest box in one direction; straight ahead counts for more than near."""

        def distance(box: Box) -> int:
            x, y = box.rect.x() - start.rect.x(), box.rect.y() - start.rect.y()
            ahead, aside = x * dx + y * dy, abs(x * dy + y * dx)
            if ahead <= 0 or (dx and aside > theme.WIDE):
                return 0
            return ahead + (20 if dx else 3) * aside

        return min(filter(distance, self._page.boxes), key=distance, default=start)

    def _box_at(self, point: QPoint) -> Box | None:
        return next((box for box in self._page.boxes if box.rect.contains(point + self._offset())), None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, text = event.key(), event.text()
        if self.content is None or self._box is None:
            super().keyPressEvent(event)
        elif key in _ARROWS:
            self._move_to(self._neighbour(self._box, *_ARROWS[key]))
        elif key in (Qt.Key.Key_Home, Qt.Key.Key_End):
            self._move_to(self._page.boxes[0 if key == Qt.Key.Key_Home else -1])
        elif event.matches(QKeySequence.StandardKey.Copy):
            QApplication.clipboard().setText(written(self.content.table.forms[self._box.cell]))
        elif not self.editable:
            super().keyPressEvent(event)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_F2):
            self.edit()
        elif key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.edited.emit(self._box.cell, ())
        elif text.strip() and text.isprintable() and event.modifiers() not in _COMMAND_MODIFIERS:
            self.edit(text)
        else:
            super().keyPressEvent(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        if event.commitString():
            self.edit(event.commitString())

    def focusInEvent(self, event: QFocusEvent) -> None:
        if self._box is None and self._page.boxes and event.reason() != Qt.FocusReason.MouseFocusReason:
            forms = self.content.table.forms if self.content else ()
            self._move_to(next((x for x in self._page.boxes if forms[x.cell]), self._page.boxes[0]))
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if box := self._box_at(event.position().toPoint()):
            self._move_to(box)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._box_at(event.position().toPoint()):
            self.edit()

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            box = self._box_at(event.pos())
            QToolTip.showText(
                event.globalPos(), tooltip(self.content.described(box.cell) if self.content and box else "")
            )
            return True
        return super().viewportEvent(event)
