"""Lists the entries that may be one word, and merges them."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialogButtonBox, QTreeWidgetItem, QWidget

from wmeditor.engine.entry import Entry
from wmeditor.gui import theme
from wmeditor.gui.importing.outcomes import add_rest, difference_names, some_forms
from wmeditor.gui.session import Session
from wmeditor.gui.table.content import ABSENT
from wmeditor.gui.text import isolated, kind_of, tr
from wmeditor.gui.widgets import Dialog, button, label, listing
from wmeditor.lexicon.duplicates import Duplicates
from wmeditor.lexicon.merging import differences
from wmeditor.lexicon.workbench import Workbench

_LISTED = 300


class DuplicatesDialog(Dialog):
    manual_page = "formats"

    def __init__(self, window: QWidget, session: Session) -> None:
        super().__init__(window, tr("Duplicates"))
        self._session, self._closed = session, False
        self._found: list[Duplicates] = []
        self.summary = label(tr("Looking for duplicates…"), "subtitle")
        advice = tr(
            "Select the entry to keep. It gains the meanings, notes and fields of the others, but not their forms."
        )
        self._advice = label(advice, "muted", wrap=True)
        self.view = listing(tr("Duplicates"), (tr("Word"), 200), (tr("Meaning"), 200), (tr("Forms"), 100))
        self.merge = button(tr("Keep this one and merge"), self._merge_selected)
        self.merge_all = button(tr("Merge all with the same forms and meaning"), self._merge_sure)
        self.body.addWidget(self.summary)
        self.body.addWidget(self._advice)
        self.body.addWidget(self.view, 1)
        for merging in (self.merge, self.merge_all):
            self.buttons.addButton(merging, QDialogButtonBox.ButtonRole.ResetRole)  # which stands on the left
        self.resize(800, 500)
        self.view.currentItemChanged.connect(self._enable)
        self.finished.connect(self._close)
        self._search()

    def _close(self) -> None:
        self._closed = True

    def _search(self) -> None:
        self._found = []
        self._enable()
        self._session.run("", Workbench.duplicates, self._show)

    def _show(self, found: list[Duplicates]) -> None:
        if self._closed:
            return
        place = self.view.currentIndex().parent().row()
        self.view.clear()
        self._found, morphology = found, self._session.dictionary.morphology
        for group in found[:_LISTED]:
            first = group.entries[0]
            verdict = tr("the same forms") if group.same_forms else tr("other forms: perhaps two words")
            head = QTreeWidgetItem(
                self.view, [f"{isolated(first.lemma)}  ·  {kind_of(first, morphology)}  ·  {verdict}"]
            )
            head.setFont(0, theme.font(bold=True))
            head.setFirstColumnSpanned(True)
            for entry in group.entries:
                QTreeWidgetItem(head, [entry.lemma, entry.gloss, self._forms(entry, group)])
        add_rest(self.view, len(found) - _LISTED)
        self.view.expandAll()
        count = sum(len(x.entries) for x in found)
        self.summary.setText(
            tr("{count:,} entries may be duplicates", "", count).format(count=count)
            if found
            else tr("There are no duplicates")
        )
        if head_to_select := self.view.topLevelItem(max(0, min(place, len(found) - 1, _LISTED - 1))):
            self.view.setCurrentItem(head_to_select.child(0) or head_to_select)
            self.view.setFocus()
        self._enable()
        if not found:
            self._shrink()

    def _shrink(self) -> None:
        self._advice.setText(
            tr("Words that only share their base form, like a noun and a verb, do not count.")
        )
        for needless in (self.view, self.merge, self.merge_all):
            needless.hide()
        self.ok.setFocus()
        QTimer.singleShot(0, self, self.adjustSize)

    def _forms(self, entry: Entry, group: Duplicates) -> str:
        """Those that set it apart, if any do."""
        morphology = self._session.dictionary.morphology
        if group.same_forms:
            return some_forms(entry, morphology)
        other = next(x for x in group.entries if x is not entry)
        found, names = differences(entry, entry.inflected_as(other), morphology), difference_names()
        return "; ".join(
            f"{names.get(x.what, x.what)}: {isolated(x.mine) or ABSENT}" for x in list(found)[:3]
        )

    def _selected(self) -> list[Entry]:
        """The selected entry, then the rest of its group."""
        index = self.view.currentIndex()
        if not self._found or not index.parent().isValid():
            return []
        entries = list(self._found[index.parent().row()].entries)
        return [entries.pop(index.row()), *entries]

    def _sure(self) -> list[list[Entry]]:
        return [list(x.entries) for x in self._found if x.certain]

    def _enable(self) -> None:
        self.merge.setEnabled(bool(self._selected()))
        self.merge_all.setEnabled(bool(self._sure()))

    def _merge_selected(self) -> None:
        self._merge([self._selected()])

    def _merge_sure(self) -> None:
        self._merge(self._sure())

    def _merge(self, groups: list[list[Entry]]) -> None:
        def done(_: object) -> None:
            if not self._closed:
                self._search()

        def failed(error: Exception) -> None:
            self._session.failed.emit(error)
            done(None)

        self._found = []
        self._enable()
        self._session.run(
            tr("Merging"), lambda dictionary, _: dictionary.merge(groups), done, failed=failed, writes=True
        )
