"""The lists of a preview: the words that will be added, those that are there already, and those in conflict."""

from collections.abc import Sequence
from functools import cache, partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox, QTreeWidget, QTreeWidgetItem

from wmeditor.engine.entry import Entry
from wmeditor.engine.morphology import Morphology
from wmeditor.formats.base import Resolution
from wmeditor.gui import theme
from wmeditor.gui.table.content import ABSENT
from wmeditor.gui.text import kind_of, some_of, tr
from wmeditor.gui.widgets import combo, listing
from wmeditor.lexicon.importing import ImportReport
from wmeditor.lexicon.merging import Conflict

_FORMS, _LISTED, _DIFFERENCES = 8, 200, 12
_MEANING, _REMARK, _INFLECTED = 2, 3, 4  # columns


def add_rest(view: QTreeWidget, count: int) -> None:
    """A last row for those that are not listed."""
    if count > 0:
        item = QTreeWidgetItem(view, [tr("and {count:,} more").format(count=count)])
        item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        item.setForeground(0, QColor(theme.colours().muted))


def some_forms(entry: Entry, morphology: Morphology) -> str:
    forms = [x for x in dict.fromkeys(form for form, _ in morphology.table(entry).rows()) if x != entry.lemma]
    return some_of(forms, _FORMS)


def difference_names() -> dict[str, str]:
    """For what is neither a cell nor a field of the user's own."""
    return {
        "lemma": tr("base form"),
        "gloss": tr("meaning"),
        "note": tr("note"),
        "status": tr("status"),
        "part of speech": tr("part of speech"),
        "rule": tr("rule"),
        "form": tr("form"),
        "labels": tr("labels"),
        "formed by": tr("formed by"),
        "auxiliary": tr("auxiliary"),
        "approved table": tr("approved table"),
    }


class _WordItem(QTreeWidgetItem):
    """The word is inflected only when its row comes into view."""

    def __init__(self, entry: Entry, remark: str, morphology: Morphology) -> None:
        super().__init__([entry.lemma, kind_of(entry, morphology), entry.gloss, remark])
        self._forms = cache(lambda: some_forms(entry, morphology) or tr("not inflected"))
        self.setFont(0, theme.font(bold=True))

    def data(self, column: int, role: int) -> Any:
        shows_forms = column == _INFLECTED and role == Qt.ItemDataRole.DisplayRole
        return self._forms() if shows_forms else super().data(column, role)


class WordList:
    def __init__(self, name: str) -> None:
        columns = (
            (tr("Word"), 150),
            (tr("Part of speech"), 200),
            (tr("Meaning"), 150),
            ("", 110),
            (tr("Forms"), 100),
        )
        self.view = listing(name, *columns)
        self.view.setUniformRowHeights(True)

    def show_added(self, report: ImportReport, morphology: Morphology) -> None:
        self.view.clear()
        for entry in report.sample:
            doubtful = entry.status == "review"
            item = self._add(entry, tr("to review") if doubtful else "", morphology)
            if doubtful:
                item.setIcon(_REMARK, theme.icon("triangle-alert"))
        self._finish(report.added)

    def show_known(self, report: ImportReport, morphology: Morphology) -> None:
        self.view.clear()
        for entries, remark in (
            (report.amended_sample, tr("to fill in")),
            (report.skipped_sample, tr("to skip")),
        ):
            for entry in entries:
                self._add(entry, remark, morphology)
        self._finish(report.amended + report.skipped)

    def _add(self, entry: Entry, remark: str, morphology: Morphology) -> QTreeWidgetItem:
        self.view.addTopLevelItem(item := _WordItem(entry, remark, morphology))
        return item

    def _finish(self, total: int) -> None:
        items = list(filter(None, map(self.view.topLevelItem, range(self.view.topLevelItemCount()))))
        for column in (_MEANING, _REMARK):
            self.view.setColumnHidden(column, not any(x.text(column) for x in items))
        add_rest(self.view, total - len(items))


def resolution_box(name: str) -> QComboBox:
    return combo(
        name, [(tr("Keep mine"), "mine"), (tr("Take the file’s"), "theirs"), (tr("Keep both"), "both")]
    )


class Conflicts:
    """Each conflict follows the box `for_all`, unless its own was set since."""

    def __init__(self) -> None:
        differences = (tr("Differs in"), 170), (tr("Mine"), 190), (tr("The file’s"), 100)
        self.view = listing(tr("Conflicts"), (tr("Word"), 140), (tr("What to do"), 160), *differences)
        self.for_all = resolution_box(tr("For all conflicts"))
        self.for_all.activated.connect(self._follow)
        self.boxes: dict[str, QComboBox] = {}
        self.resolutions: dict[str, Resolution] = {}

    def show(self, conflicts: Sequence[Conflict]) -> None:
        self.view.clear()
        self.boxes, names = {}, difference_names()
        for conflict in conflicts[:_LISTED]:
            rows = [
                [names.get(x.what, x.what), x.mine or ABSENT, x.theirs or ABSENT]
                for x in conflict.differences[:_DIFFERENCES]
            ]
            items = [
                QTreeWidgetItem(self.view, ["", "", *(" ".join(x.split()) for x in row)])
                for row in rows or [[]]
            ]
            items[0].setText(0, conflict.mine.lemma)
            items[0].setFont(0, theme.font(bold=True))
            box = self.boxes[conflict.mine.id] = resolution_box(conflict.mine.lemma)
            box.setCurrentIndex(
                box.findData(self.resolutions.get(conflict.mine.id, self.for_all.currentData()))
            )
            box.activated.connect(partial(self._resolve, conflict.mine.id))
            self.view.setItemWidget(items[0], 1, box)
        add_rest(self.view, len(conflicts) - _LISTED)

    def _resolve(self, entry_id: str, _index: int) -> None:
        self.resolutions[entry_id] = self.boxes[entry_id].currentData()

    def _follow(self, index: int) -> None:
        self.resolutions.clear()
        for box in self.boxes.values():
            box.setCurrentIndex(index)
