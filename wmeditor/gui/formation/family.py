"""The word family, as a tree that one can walk."""

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from wmeditor.engine.entry import Entry
from wmeditor.gui import theme
from wmeditor.gui.formation.derive_dialog import DeriveDialog
from wmeditor.gui.formation.source_dialog import SourceDialog
from wmeditor.gui.session import Session
from wmeditor.gui.text import short_kind_of, tr
from wmeditor.gui.widgets import button, column, label, row
from wmeditor.lexicon.formation.family import Member, family

_ID = Qt.ItemDataRole.UserRole
_ROWS_IN_VIEW = 5


class FamilyPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._entry: Entry | None = None
        self._shown = "", 0
        self.tree = QTreeWidget(columnCount=2)
        self.tree.setHeaderHidden(True)
        self.tree.setIndentation(14)
        self.tree.setAccessibleName(tr("Word family"))
        self.tree.setExpandsOnDoubleClick(False)
        self.tree.header().setStretchLastSection(False)
        self.tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.tree.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.about = label(role="muted", wrap=True)
        links = (
            button(tr("Derive…"), self.derive, "link"),
            button(tr("Sources…"), self.choose_sources, "link"),
        )
        for link in links:
            link.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # both are in the menu
        head = row(label(tr("Word family"), "heading"), None, *links)
        self.setLayout(column(head, self.about, self.tree, spacing=theme.TIGHT))
        self.tree.itemClicked.connect(self._go)
        self.tree.itemActivated.connect(self._go)

    def show_entry(self, entry: Entry | None) -> None:
        dictionary, self._entry = self._session.dictionary, entry
        self.setVisible(bool(entry and (dictionary.grammar.wfrules or entry.formation)))
        if entry is None or self.isHidden() or self._shown == (entry.id, dictionary.revision):
            return
        self._shown = entry.id, dictionary.revision
        self.tree.clear()
        roots = family(dictionary.formation, entry)
        rows = sum(self._add(self.tree.invisibleRootItem(), x) for x in roots)
        self.tree.expandAll()
        self.tree.setVisible(rows > 1)
        height = self.tree.sizeHintForRow(0) * min(rows, _ROWS_IN_VIEW)
        self.tree.setFixedHeight(height + 2 * self.tree.frameWidth() + 2)
        self.tree.scrollTo(self.tree.currentIndex())
        self.about.setText(self._about(entry))
        self.about.setVisible(bool(self.about.text()))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self._entry:
            for item in self.tree.findItems("", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive):
                item.setForeground(1, QColor(theme.colours().muted))
        super().changeEvent(event)

    def _add(self, parent: QTreeWidgetItem, member: Member) -> int:
        entry = member.entry
        item = QTreeWidgetItem(
            parent, [entry.lemma, short_kind_of(entry, self._session.dictionary.morphology)]
        )
        item.setData(0, _ID, entry.id)
        item.setForeground(1, QColor(theme.colours().muted))
        if entry.id == self._shown[0]:
            item.setFont(0, theme.font(bold=True))
            self.tree.setCurrentItem(self.tree.currentItem() or item)
        return 1 + sum(self._add(item, x) for x in member.derivatives)

    def _about(self, entry: Entry) -> str:
        network = self._session.dictionary.formation
        structure = network.structure(entry)
        allomorphs = network.allomorphs(entry) if network.derivatives(entry) else []
        taken = [f"{x.surface}- ({', '.join(x.affixes)})" for x in allomorphs if x.affixes]
        lines = (
            structure and tr("From {sources}").format(sources=structure.description),
            taken and tr("In derived words: {stems}").format(stems=", ".join(taken)),
        )
        return "\n".join(x for x in lines if x)

    def _go(self, item: QTreeWidgetItem) -> None:
        """Later, since the tree is built anew while it still handles the click."""
        entry_id = item.data(0, _ID)

        def go() -> None:
            self._session.show_entry.emit(entry_id)
            self.tree.setFocus()

        QTimer.singleShot(0, self, go)

    def _stored(self) -> Entry | None:
        self._session.finishing.emit()
        return self._session.dictionary.get(self._entry.id) if self._entry else None

    def derive(self) -> None:
        if entry := self._stored():
            DeriveDialog(self.window(), self._session, entry).open()

    def choose_sources(self) -> None:
        if entry := self._stored():
            dialog = SourceDialog(self.window(), self._session.dictionary, entry)
            told = tr("Change the sources of “{word}”").format(word=entry.lemma)
            dialog.accepted.connect(
                lambda: self._session.apply(lambda x: x.formation.store(entry, dialog.formed, told))
            )
            dialog.open()
