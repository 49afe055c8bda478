"""The list of entries, with its search field and its filters."""

from dataclasses import replace

from PySide6.QtCore import QItemSelectionModel, QModelIndex, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QLineEdit, QTableView, QWidget

from wmeditor.engine.entry import Entry
from wmeditor.gui import theme
from wmeditor.gui.entries.filters import FilterPanel
from wmeditor.gui.entries.list_model import EntryDelegate, EntryModel
from wmeditor.gui.session import Session
from wmeditor.gui.text import count_entries, tr
from wmeditor.gui.widgets import action, button, column, label, row, tool_button
from wmeditor.gui.word_field import WordField
from wmeditor.lexicon.bulk import Selection
from wmeditor.lexicon.search import Filter


class Listing(QWidget):
    picked = Signal()  # the user has selected other entries
    entered = Signal()  # and wants to work on the selected one

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._quiet = session, False
        self.model = EntryModel(session.dictionary)
        self.search = WordField(tr("Search"), tr("Search"))
        self.search.setToolTip(
            tr("The start of a word, any of its forms, its meaning, or a pattern such as *ica")
        )
        self.search.setClearButtonEnabled(True)
        self.search.addAction(theme.icon("search"), QLineEdit.ActionPosition.LeadingPosition)
        self.filters, self.view = FilterPanel(session.dictionary), _list_view(self.model)
        self.filter_action = action(
            self, tr("&Filter and Sort"), self._toggle_filters, "Ctrl+Shift+F", "funnel"
        )
        self.filter_action.setCheckable(True)
        self.count, self._empty = label(role="muted"), label(role="muted", wrap=True)
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.view.viewport().setLayout(column(self._empty, margin=theme.PAD))
        self._show_all = button(tr("Show all"), lambda: self.show_filter(Filter()), "link")
        self.head = column(
            row(self.search, tool_button(self.filter_action), spacing=theme.TIGHT),
            self.filters,
            margin=theme.GAP,
        )
        self.setLayout(
            column(self.head, self.view, row(self.count, None, self._show_all, margin=theme.GAP), spacing=0)
        )
        self.count.setIndent(theme.GAP)
        self.setMinimumWidth(200)
        self.filters.hide()
        self._typed = QTimer(self, singleShot=True, interval=0)
        self._typed.timeout.connect(self._find)
        self.search.textChanged.connect(lambda: self._typed.start())
        self.filters.changed.connect(self._find)
        self.view.selectionModel().selectionChanged.connect(self._report)
        self.view.doubleClicked.connect(self.entered)
        self.view.clicked.connect(self._report)
        self._describe()

    def is_narrowed(self) -> bool:
        return replace(self.model.wanted, from_end=False) != Filter()

    def selection(self) -> Selection:
        spans = sorted((x.top(), x.bottom() + 1) for x in self.view.selectionModel().selection().toList())
        return Selection(self.model.wanted, tuple(range(*span) for span in spans), self.model.revision)

    def first_selected(self, count: int) -> list[Entry]:
        rows = [place for rows in self.selection().rows[:count] for place in rows[:count]]
        return list(filter(None, map(self.model.entry, rows[:count])))

    def show_filter(self, wanted: Filter) -> None:
        self.search.setText(wanted.text)
        self.filters.show_filter(wanted)
        boxed = replace(wanted, text="", ids=None) != Filter()
        self.filter_action.setChecked(boxed)
        self.filters.setVisible(boxed)
        self._find()

    def _toggle_filters(self) -> None:
        if self.filter_action.isChecked():
            self.filters.show_filter(self.filters.wanted)
            self.filters.show()
            self.filters.setFocus()
        else:
            self.show_filter(Filter(text=self.search.text()))
            self.search.setFocus()

    def _find(self) -> None:
        self._typed.stop()
        kept = self.first_selected(1)
        self.model.load(replace(self.filters.wanted, text=self.search.text().strip()))
        self._describe()
        if not self.is_narrowed():
            self.reveal(kept[0].id if kept else "")
            return
        text, first = self.model.wanted.text, [x.lemma for x in self.model.page(0)]
        # The word itself, or one that begins so, is likelier to be meant than one with this in its meaning.
        meant = min(first, key=lambda x: (x != text, not x.startswith(text)), default="")
        self._centre_on(first.index(meant) if first else 0)
        self.picked.emit()

    def refresh(self, entry_id: str) -> None:
        """Lists the entries anew, and stays where it was."""
        bar = self.view.verticalScrollBar()
        scrolled, place = bar.value(), self.view.currentIndex().row()
        self.model.load(self.model.wanted)
        if not self.filters.isHidden():
            self.filters.show_filter(self.filters.wanted)
        self._describe()
        found = self.model.search.position(entry_id) if entry_id else None
        if found is not None or (entry_id and not self._session.dictionary.get(entry_id)):
            self.select_row(min(place, self.model.count - 1) if found is None else found)
        if found in (None, place):
            bar.setValue(scrolled)

    def reveal(self, entry_id: str) -> bool:
        """Selects an entry if it is listed, and sends no signal."""
        place = self.model.search.position(entry_id) if entry_id else None
        if place is not None:
            self._centre_on(place)
        return place is not None

    def _centre_on(self, place: int) -> None:
        self.view.scrollTo(self.model.index(place), QAbstractItemView.ScrollHint.PositionAtCenter)
        self.select_row(place)

    def select_row(self, place: int) -> None:
        self._quiet = True
        self.view.selectionModel().setCurrentIndex(
            self.model.index(place), QItemSelectionModel.SelectionFlag.ClearAndSelect
        )
        self._quiet = False

    def _report(self) -> None:
        if not self._quiet:
            self.picked.emit()

    def _describe(self) -> None:
        text, narrowed = self.model.wanted.text, self.is_narrowed()
        self.count.setText(
            tr("{count:,} found", "", self.model.count).format(count=self.model.count)
            if narrowed
            else count_entries(self.model.count)
        )
        self._show_all.setVisible(narrowed)
        self._empty.setVisible(not self.model.count)
        if text and not set(text) & set("*?"):
            self._empty.setText(tr("Nothing is found.\nEnter starts a new word from this."))
        else:
            self._empty.setText(
                tr("Nothing is found.") if narrowed else tr("The words that you add will be listed here.")
            )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The keys that the search field and the list pass on."""
        key = event.key()
        if self._typed.isActive():
            self._find()
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not self.model.count:
            text = self.search.text()
            self.show_filter(Filter())
            self._session.add_word.emit(text, "")
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.entered.emit()
        elif key == Qt.Key.Key_Down and self.search.hasFocus():
            self.view.setFocus()
            self.select_row(max(0, self.view.currentIndex().row()))
            self.picked.emit()
        elif key == Qt.Key.Key_Escape and self.is_narrowed():
            self.show_filter(Filter())
        else:
            super().keyPressEvent(event)


class _ListView(QTableView):
    """A table of one column: unlike a list view, it does not measure each of a million rows."""

    def moveCursor(
        self, action: QAbstractItemView.CursorAction, modifiers: Qt.KeyboardModifier
    ) -> QModelIndex:
        """Home and End go to the first and the last row, as they do in a table with Control."""
        return super().moveCursor(action, modifiers | Qt.KeyboardModifier.ControlModifier)

    def keyboardSearch(self, search: str) -> None:
        """Qt's own would read every row."""
        if isinstance(listing := self.parent(), Listing):
            listing.search.setFocus()
            listing.search.setText(search)


def _list_view(model: EntryModel) -> QTableView:
    view = _ListView(showGrid=False)
    view.setAccessibleName(tr("Entries"))
    view.setProperty("role", "painted")
    view.setTabKeyNavigation(False)
    view.verticalHeader().hide()
    view.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + theme.GAP)
    view.horizontalHeader().hide()
    view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    view.setModel(model)
    view.setItemDelegate(EntryDelegate(model))
    return view
