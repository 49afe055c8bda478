"""A dialog with a list from which to tick some, or all that a filter leaves."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from wmeditor.gui import theme
from wmeditor.gui.text import tr
from wmeditor.gui.widgets import Dialog, button, label, listing, row
from wmeditor.gui.word_field import WordField

_TICKED, _UNTICKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class TickingDialog(Dialog):
    manual_page = "word-formation"

    def __init__(self, window: QWidget, title: str, verb: str, *columns: tuple[str, int]) -> None:
        super().__init__(window, title, verb)
        self._verb, self._ticked = verb, set[int]()
        self.items: list[QTreeWidgetItem] = []
        self.summary, self.filter = label(role="subtitle"), WordField(tr("Filter"), tr("Filter"))
        self.view = listing(title, *columns)
        self.view.setUniformRowHeights(True)
        self.tick_all = button(tr("Tick all"), lambda: self.set_all(True), "link")
        clear = button(tr("Tick none"), lambda: self.set_all(False), "link")
        self.body.addWidget(self.summary)
        self.body.addLayout(row(self.filter, self.tick_all, clear, spacing=theme.PAD))
        self.body.addWidget(self.view, 1)
        self.resize(780, 560)
        self.filter.textChanged.connect(self._narrow)
        self.view.itemChanged.connect(self._count)
        self.ok.setEnabled(False)
        self.view.setFocus()

    @property
    def ticked(self) -> list[int]:
        return sorted(self._ticked)

    def add_row(self, texts: Sequence[str], *, settled: bool = False) -> QTreeWidgetItem:
        """A row that is `settled` cannot be ticked."""
        item = QTreeWidgetItem(list(texts))
        item.setData(0, Qt.ItemDataRole.UserRole, len(self.items))
        item.setCheckState(0, _TICKED if settled else _UNTICKED)
        item.setDisabled(settled)
        for place in range(1, len(texts)):
            item.setForeground(place, QColor(theme.colours().muted))
        self.view.addTopLevelItem(item)
        self.items.append(item)
        if self.view.currentItem() is None and not settled:
            self.view.setCurrentItem(item)
        return item

    def set_all(self, ticked: bool) -> None:
        for item in self.items:
            if not item.isHidden() and not item.isDisabled():
                item.setCheckState(0, _TICKED if ticked else _UNTICKED)

    def _count(self, item: QTreeWidgetItem) -> None:
        ticked = item.checkState(0) == _TICKED and not item.isDisabled()
        (self._ticked.add if ticked else self._ticked.discard)(item.data(0, Qt.ItemDataRole.UserRole))
        self.ok.setEnabled(bool(self._ticked))
        self.ok.setText(f"{self._verb} ({len(self._ticked):,})" if self._ticked else self._verb)

    def _narrow(self, typed: str) -> None:
        wanted, columns = typed.strip().casefold(), range(self.view.columnCount())
        for item in self.items:
            item.setHidden(not any(wanted in item.text(n).casefold() for n in columns))
        for item in [x for x in self.items if not x.isHidden() and not x.isDisabled()][:1]:
            self.view.setCurrentItem(item)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down and self.filter.hasFocus():
            self.view.setFocus()
        else:
            super().keyPressEvent(event)
