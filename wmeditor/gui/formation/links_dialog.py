"""Proposes sources for the simple entries, to be reviewed in bulk."""

from PySide6.QtWidgets import QWidget

from wmeditor.gui.formation.source_dialog import described
from wmeditor.gui.formation.ticking import TickingDialog
from wmeditor.gui.session import Session
from wmeditor.gui.text import kind_of, tr
from wmeditor.lexicon.formation.network import Link

_LISTED = 5000


def find_sources(window: QWidget, session: Session) -> None:
    def show(links: list[Link]) -> None:
        if links:
            LinksDialog(window, session, links).open()
        else:
            session.notified.emit(tr("No simple word seems to be formed from another entry"))

    session.finishing.emit()
    session.run(tr("Finding sources"), lambda x, progress: x.formation.find_links(progress), show)


class LinksDialog(TickingDialog):
    def __init__(self, window: QWidget, session: Session, links: list[Link]) -> None:
        columns = (tr("Word"), 240), (tr("Kind"), 180), (tr("Formed from"), 200)
        super().__init__(window, tr("Find sources"), tr("Link"), *columns)
        self._session, self._links, morphology = session, links, session.dictionary.morphology
        count = len(links)
        told = tr(
            "{count:,} entries may have sources, the likeliest first", "1 entry may have sources", count
        )
        if count > _LISTED:
            told = tr("{count:,} entries may have sources; these are the likeliest", "", count)
        self.summary.setText(told.format(count=count))
        for link in links[:_LISTED]:
            self.add_row(
                [link.entry.lemma, kind_of(link.entry, morphology), described(link.formed, morphology)]
            )
        self.accepted.connect(self._link)

    def _link(self) -> None:
        chosen, session = [self._links[n] for n in self.ticked], self._session
        session.run(
            tr("Linking"),
            lambda x, _: len(x.formation.link(chosen)),
            lambda n: session.notified.emit(
                tr("Linked {count:,} entries", "Linked 1 entry", n).format(count=n)
            ),
            writes=True,
        )
