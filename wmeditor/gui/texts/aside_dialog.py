"""The words that were set aside, and taking them back."""

from PySide6.QtWidgets import QAbstractItemView, QListWidget, QWidget

from wmeditor.gui.session import Session
from wmeditor.gui.text import tr
from wmeditor.gui.widgets import Dialog, label


class AsideDialog(Dialog):
    manual_page = "texts"

    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent, tr("Words set aside"), tr("Take back"))
        self._session, self.words = session, QListWidget()
        self.words.setAccessibleName(tr("Words set aside"))
        self.words.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.words.setUniformItemSizes(True)
        self.words.addItems(session.dictionary.texts.aside())
        self.words.setCurrentRow(0)
        self.ok.setEnabled(bool(self.words.count()))
        if self.words.count():
            self.body.addWidget(label(tr("These words are never marked or proposed, in any text."), "muted"))
            self.body.addWidget(self.words)
        else:
            self.body.addWidget(label(tr("No word has been set aside yet.")))
        self.words.setFocus()
        self.accepted.connect(self._take_back)

    def _take_back(self) -> None:
        if words := [x.text() for x in self.words.selectedItems()]:
            self._session.apply(lambda dictionary: dictionary.texts.take_back(words))
