"""How many entries use each part, counted on a worker and told by the draft's names."""

from collections import Counter
from functools import partial

from PySide6.QtCore import QObject, Signal

from wmeditor.grammar.editing.document import Document
from wmeditor.grammar.editing.parts import Part, declarations
from wmeditor.gui.errand import Errand
from wmeditor.gui.rules.draft import Draft
from wmeditor.gui.text import count_entries, tr
from wmeditor.lexicon.search import Filter
from wmeditor.lexicon.usage import SPELT_EXACTLY
from wmeditor.lexicon.workbench import Workbench
from wmeditor.progress import Progress

_UNCOUNTED = ("grammar", "alphabet", "attribute", "weights")
_ALWAYS_COUNTED = ("irule", "alternation", "string-rule", "two-level", "category", "wfrule")


def _ignore(_: Exception) -> None:
    """The tree does without its counts."""


class Counts(QObject):
    changed = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self._draft, self._session = draft, draft.session
        self._known = Counter[Part]()
        self._applied: set[Part] = set()
        self._estimated = False
        self._errand = Errand(self._session)

    def recount(self) -> None:
        def count(dictionary: Workbench, _: Progress) -> tuple[Counter[Part], set[Part]]:
            return dictionary.rules.usage.counts(), set(declarations(Document(dictionary.grammar.text)))

        self._errand.start(count, lambda found: self._take(*found), _ignore)

    def _take(self, counts: Counter[Part], declared: set[Part]) -> None:
        """The string rules come second, since words must be inflected to count their uses."""
        self._known, self._estimated = counts, len(self._session.dictionary) > SPELT_EXACTLY
        self._applied = {x for x in declared if x.namespace != "string-rule"}
        self._errand.start(
            lambda dictionary, progress: dictionary.rules.usage.spelling_counts(progress),
            partial(self._take_spelling, declared),
            _ignore,
        )
        self.changed.emit()

    def _take_spelling(self, declared: set[Part], counts: Counter[Part]) -> None:
        self._known += counts
        self._applied = declared
        self.changed.emit()

    def of(self, part: Part) -> int:
        known = self._known if self._applied else self._session.dictionary.rules.usage.counts()
        return max((known[x] for x in self._draft.originals(part)), default=0)

    def text(self, part: Part) -> str:
        if not self._applied.intersection(self._draft.originals(part)):  # it is new, or not counted yet
            return ""
        if part.kind in _UNCOUNTED or not (self.of(part) or part.kind in _ALWAYS_COUNTED):
            return ""
        return f"{self._roughly(part)}{self.of(part):,}"

    def phrase(self, part: Part) -> str:
        """`12 entries`; nothing if there are none."""
        return self._roughly(part) + count_entries(self.of(part)) if self.text(part) and self.of(part) else ""

    def _roughly(self, part: Part) -> str:
        return "≈ " if self._estimated and part.namespace == "string-rule" else ""

    def show_entries(self, part: Part) -> None:
        session, originals = self._session, self._draft.originals(part)
        if originals == [part] and part.kind in ("irule", "alternation", "category"):
            wanted = Filter(**{part.kind: part.name})  # type: ignore[arg-type]
            if session.dictionary.search(wanted).count() == self.of(part):
                session.show_filter.emit(wanted)
                return
        session.run(
            tr("Finding the entries"),
            lambda dictionary, progress: [
                x for each in originals for x in dictionary.rules.usage.users(each, progress)
            ],
            lambda ids: session.show_filter.emit(Filter(ids=tuple(ids))),
        )
