"""Lists what the WFRules can form from an entry, and adds what is ticked."""

from PySide6.QtWidgets import QWidget

from wmeditor.engine.entry import Entry
from wmeditor.gui import theme
from wmeditor.gui.formation.ticking import TickingDialog
from wmeditor.gui.session import Session
from wmeditor.gui.text import kind_of, tr


class DeriveDialog(TickingDialog):
    def __init__(self, window: QWidget, session: Session, entry: Entry) -> None:
        columns = (
            (tr("Word"), 200),
            (tr("Kind"), 160),
            (tr("Formed from"), 190),
            (tr("In the dictionary"), 100),
        )
        super().__init__(window, tr("Derive words"), tr("Add"), *columns)
        self._session, morphology = session, session.dictionary.morphology
        self._found = session.dictionary.formation.derive(entry)
        told = (
            tr("Which of these are words? All come from “{word}”.")
            if self._found
            else tr("No rule forms a word from “{word}”.")
        )
        self.summary.setText(told.format(word=entry.lemma))
        self.tick_all.hide()  # the rules offer far more than the language has
        self.filter.setFocus()
        for word in self._found:
            new, linked = word.formed.entry, bool(word.listed and word.listed.formation)
            state = tr("listed") if linked else tr("listed; tick to link it") if word.listed else ""
            item = self.add_row(
                [new.lemma, kind_of(new, morphology), word.formed.description, state], settled=linked
            )
            item.setFont(0, theme.font(bold=bool(word.listed)))
        self.accepted.connect(self._add)

    def _add(self) -> None:
        if added := self._session.apply(lambda x: x.formation.add(self._found[n] for n in self.ticked)):
            said = tr("Added {count:,} entries to the family", "Added 1 entry to the family", len(added))
            self._session.notified.emit(said.format(count=len(added)))
