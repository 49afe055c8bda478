"""What correcting or deleting a source means for the words that are formed from it."""

from contextlib import suppress

from PySide6.QtWidgets import QWidget

from wmeditor.engine.comparison import differences
from wmeditor.engine.entry import Entry
from wmeditor.errors import WmError
from wmeditor.gui.formation.ticking import TickingDialog
from wmeditor.gui.session import Session
from wmeditor.gui.table.content import shown
from wmeditor.gui.text import kind_of, some_of, tr
from wmeditor.lexicon.bulk import Selection
from wmeditor.lexicon.formation.network import Consequence

_NAMED = 6


def offer_consequences(window: QWidget, session: Session, old: Entry, new: Entry) -> None:
    if old.inflected_as(new) != old and (found := session.dictionary.formation.consequences(old, new)):
        ConsequencesDialog(window, session, new, found).open()


def deletion_warning(session: Session, selection: Selection) -> str:
    """Nothing if no other entry is formed from these."""
    doomed = set[str]()
    with suppress(WmError):  # deleting will meet the same fault, and tell it
        doomed = set(selection.ids(session.dictionary))
    lemmas = [x.lemma for x in session.dictionary.formation.formed_from(doomed) if x.id not in doomed]
    told = tr("These words will keep all their forms, but lose their sources: {words}")
    return told.format(words=some_of(lemmas, _NAMED)) if lemmas else ""


class ConsequencesDialog(TickingDialog):
    def __init__(self, window: QWidget, session: Session, source: Entry, found: list[Consequence]) -> None:
        columns = (tr("Word"), 190), (tr("Now"), 250), (tr("Would be"), 200)
        super().__init__(window, tr("Word family"), tr("Correct"), *columns)
        self._session = session
        self.summary.setText(tr("Should the words formed from “{word}” follow?").format(word=source.lemma))
        for consequence in found:
            self.add_row([consequence.old.lemma, *self._change(consequence)])
        self.set_all(True)
        self.resize(780, 360)
        self.accepted.connect(
            lambda: session.apply(lambda x: x.formation.follow(found[n] for n in self.ticked))
        )

    def _change(self, consequence: Consequence) -> tuple[str, str]:
        dictionary, old, new = self._session.dictionary, consequence.old, consequence.new
        if new is None:
            return tr("formed from it"), tr("a simple word, with the same forms")
        if old.features != new.features:
            return kind_of(old, dictionary.morphology), kind_of(new, dictionary.morphology)
        cells = differences(dictionary.table(old), dictionary.table(new))
        pairs = [(x.old, x.new) for x in cells if x.old != x.new]
        was, now = (", ".join(dict.fromkeys(shown(x[side]) for x in pairs[:_NAMED])) for side in (0, 1))
        return was, now or tr("the same forms, by other rules")
