"""Moving entries to another IRule, with a preview of the forms that change."""

from collections.abc import Iterator

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from wmeditor.engine.comparison import differences
from wmeditor.engine.entry import Entry
from wmeditor.gui.errand import Errand
from wmeditor.gui.messages import explained
from wmeditor.gui.session import Session
from wmeditor.gui.table.content import shown
from wmeditor.gui.text import some_of, tr
from wmeditor.gui.widgets import Dialog, combo, form, label, listing
from wmeditor.lexicon import bulk
from wmeditor.lexicon.revising import usable_irules

_PREVIEWED, _NAMED = 30, 8


class MoveDialog(Dialog):
    planned = Signal(object)  # a Move

    def __init__(self, parent: QWidget, session: Session, selection: bulk.Selection, first: Entry) -> None:
        super().__init__(parent, tr("Move to another class"), tr("Move"))
        self._session, self._selection = session, selection
        self._plan = bulk.Move()
        self._errand = Errand(session)
        rules = [x for x in usable_irules(session.dictionary.morphology, first.category) if not x.lemma]
        self.irule = combo(
            tr("Class"), [(tr("Choose a class"), ""), *((x.title or x.name, x.name) for x in rules)]
        )
        self.summary = label(tr("You will see what changes before anything is stored."), "muted", wrap=True)
        columns = (tr("Word"), 130), (tr("Cell"), 220), (tr("Now"), 150), (tr("Would be"), 150)
        self.preview = listing(tr("Forms that change"), *columns)
        asked = tr("Move {count:,} entries to", "Move 1 entry to", len(selection))
        self.body.addLayout(form((asked.format(count=len(selection)), self.irule)))
        self.body.addWidget(self.preview)
        self.body.addWidget(self.summary)
        self.resize(720, 480)
        self.ok.setEnabled(False)
        self.irule.setFocus()
        self.irule.currentIndexChanged.connect(self._plan_move)
        self.accepted.connect(lambda: self.planned.emit(self._plan))
        self.finished.connect(lambda: self._errand.cancel())

    def _plan_move(self) -> None:
        self._errand.cancel()
        self.ok.setEnabled(False)
        self.preview.clear()
        if irule := self.irule.currentData():
            self.summary.setText(tr("Working out what would change…"))
            selection = self._selection
            self._errand.start(
                lambda dictionary, progress: bulk.plan_move(dictionary, selection, irule, progress),
                self._show,
                lambda error: self.summary.setText(explained(error)),
            )

    def _show(self, plan: bulk.Move) -> None:
        self._plan, table = plan, self._session.dictionary.table
        for old, new in plan.changes[:_PREVIEWED]:
            for cell in differences(table(old), table(new)):
                if cell.old != cell.new:
                    QTreeWidgetItem(self.preview, [old.lemma, cell.name, shown(cell.old), shown(cell.new)])
        self.summary.setText(" ".join(_summary(plan)))
        self.ok.setEnabled(bool(plan.changes))


def _summary(plan: bulk.Move) -> Iterator[str]:
    moving, staying = len(plan.changes), len(plan.refused)
    if moving or not staying:
        yield tr("{count:,} entries will move.", "1 entry will move.", moving).format(count=moving)
    if moving > _PREVIEWED:
        yield tr("The first {count} are shown.").format(count=_PREVIEWED)
    if staying:
        told = tr(
            "{count:,} entries cannot be of this class and will stay: {words}",
            "1 entry cannot be of this class and will stay: {words}",
            staying,
        )
        yield told.format(count=staying, words=some_of(plan.refused, _NAMED))
