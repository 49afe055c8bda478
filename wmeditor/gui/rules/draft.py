"""The grammar as it is being edited, and what is known of it so far."""

import time
from collections.abc import Iterable
from dataclasses import dataclass, replace

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from wmeditor.engine.health import Finding, findings
from wmeditor.engine.morphology import Morphology
from wmeditor.errors import GrammarError, UnwritableFile, WmError
from wmeditor.grammar import safexml
from wmeditor.grammar.editing import parts, slots
from wmeditor.grammar.editing.document import Document, Element, Splice
from wmeditor.grammar.editing.excerpt import excerpt
from wmeditor.grammar.editing.parts import Part, Rename
from wmeditor.grammar.reader import read_grammar
from wmeditor.gui.errand import Errand
from wmeditor.gui.garbage import let_go
from wmeditor.gui.session import Session
from wmeditor.gui.text import tr
from wmeditor.lexicon.impact import Impact
from wmeditor.lexicon.rule_change import RuleChange
from wmeditor.lexicon.workbench import Workbench
from wmeditor.progress import Progress

_SETTLE_MILLISECONDS = 450
_ONE_STEP_SECONDS = 2  # typing without a longer pause is undone at once


@dataclass(frozen=True)
class Place:
    """A declaration, or the nth of its children with some tag. It outlasts edits, as an `Element` does not."""

    part: Part
    tag: str = ""
    number: int = 0


class Draft(QObject):
    edited = Signal(object)  # by this widget, which is up to date; None for an edit that any view may miss
    settled = Signal()  # the impact, or the fault, of the whole text is known
    examined = Signal()  # and so are the findings

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self.session, self.history = session, QUndoStack(self)
        self.base = session.dictionary.grammar.text
        self.change, self.document = RuleChange(self.base), Document(self.base)
        self.declared = parts.declarations(self.document)
        self.malformed: GrammarError | None = None  # then `document` is the last text that was well-formed
        self.fault: WmError | None = None
        self.impact: Impact | None = None
        self.findings: list[Finding] | None = None
        self.whole = session.dictionary.morphology  # the last that could be read
        self.test_lines: dict[Part, tuple[str, str]] = {}  # what each string rule was last tried on
        self._compiled: dict[frozenset[Part], Morphology | WmError] = {}
        self._errand = Errand(session)
        self._warned_of: RuleChange | None = None
        self._pause = QTimer(self, singleShot=True, interval=_SETTLE_MILLISECONDS)
        self._pause.timeout.connect(self._settle)
        session.finishing.connect(self.keep)
        self.restore(session.dictionary.rules.draft() or self.change)

    @property
    def dirty(self) -> bool:
        return self.change.text != self.base or bool(self.change.entries)

    def element(self, place: Place) -> Element | None:
        declared = self.declared.get(place.part)
        if declared is None or not place.tag:
            return declared
        return next(iter(declared.all(place.tag)[place.number :]), None)

    def names(self, *kinds: str) -> list[str]:
        return [x.name for x in self.declared if x.kind in kinds]

    def originals(self, part: Part) -> list[Part]:
        """What a part's entries still call it."""
        earlier = [x for x, name in self.change.successors.items() if Part(x.kind, name) == part]
        return earlier if part in self.change.successors else [part, *earlier]

    def compiled(self, wanted: Iterable[Part]) -> Morphology:
        """Enough of the grammar for these parts. It is read at once, unlike the whole."""
        if self.malformed:
            raise self.malformed
        if not self.dirty:
            return self.session.dictionary.morphology
        key = frozenset(wanted)
        if self.impact:
            return self.whole
        known = next((x for held, x in self._compiled.items() if key <= held), None)
        if known is None:
            known = self._compiled[key] = self._excerpt(key)
        if (
            isinstance(known, GrammarError)
            and isinstance(self.fault, GrammarError)
            and known.line == self.fault.line
        ):
            raise self.fault  # which can suggest any name of the grammar, and not only those of the excerpt
        if isinstance(known, WmError):
            raise known
        return known

    def _excerpt(self, wanted: Iterable[Part]) -> Morphology | WmError:
        try:
            return Morphology(read_grammar(excerpt(self.document, wanted)), tracing=True)
        except WmError as error:
            return error

    def read_whole(self) -> Morphology:
        return (
            self.compiled(()) if self.impact or not self.dirty else Morphology(read_grammar(self.change.text))
        )

    # Editing

    def splice(self, splices: Iterable[Splice], origin: object = None) -> None:
        self.write(self.document.edited(splices).text, origin)

    def write(self, text: str, origin: object = None) -> None:
        self.propose(replace(self.change, text=text), origin)

    def rename(self, part: Part, name: str) -> None:
        text = parts.rename(self.document, Rename(part, name)).text
        self.propose(replace(self.change.renamed(part, name), text=text))

    def rename_slots(self, kind: str, new: dict[str, str], origin: object = None) -> None:
        """Stems or layers."""
        change = self.change
        for old, name in new.items() if kind == "stem" else ():  # entries name no layers
            change = change.renamed(Part(kind, old), name)
        self.propose(replace(change, text=slots.rename(self.document, kind, new).text), origin)

    def delete(self, part: Part, successor: str = "") -> None:
        text = parts.delete(self.document, part, successor).text
        self.propose(replace(self.change.without(part, successor), text=text))

    def discard(self) -> None:
        self.propose(RuleChange(self.base))

    def propose(self, change: RuleChange, origin: object = None) -> None:
        if change != self.change:
            self.history.push(_Step(self, change, origin))

    def restore(self, change: RuleChange, origin: object = None) -> None:
        """Takes a version of the draft, outside its history."""
        self.change, self._compiled = change, {}
        self.fault = self.malformed = None
        try:
            safexml.parse(change.text)
            self.document = Document(change.text)
            self.declared = parts.declarations(self.document)
        except GrammarError as error:
            self.malformed = error
        self._outdate_impact()
        self.edited.emit(origin)

    def _outdate_impact(self) -> None:
        let_go(self, self.impact)
        self.impact = None
        self._errand.cancel()
        self._pause.start()

    def follow_dictionary(self) -> None:
        """After an Apply, its undo, or any other edit of the file."""
        text, was_clean = self.session.dictionary.grammar.text, not self.dirty
        moved, self.base = text != self.base, text
        if moved and (was_clean or self.change.text == text):
            self.begin_anew()
        else:
            self._outdate_impact()

    def begin_anew(self) -> None:
        self.base, self.whole = self.session.dictionary.grammar.text, self.session.dictionary.morphology
        self.history.clear()
        self.restore(RuleChange(self.base))

    def keep(self) -> WmError | None:
        """Stores the draft in the dictionary's file, so that closing it loses nothing; or says why it cannot."""
        try:
            if not self.session.writing:
                self.session.dictionary.rules.keep_draft(self.change if self.dirty else None)
        except WmError as error:
            return error
        return None

    def close(self) -> bool:
        """False, once, if the draft would be lost."""
        if (error := self.keep()) and self.dirty and self._warned_of != self.change:
            self._warned_of = self.change
            text = tr("The draft of the rules is not saved, and is lost if you close again: {reason}")
            self.session.failed.emit(UnwritableFile(text.format(reason=error)))
            return False
        self._pause.stop()
        self._errand.cancel()
        return True

    # What takes too long for a keystroke is done in a pause, on a worker

    def hurry(self) -> None:
        """Does not wait for the pause."""
        if self._pause.isActive():
            self._pause.stop()
            self._settle()

    def _settle(self) -> None:
        self.keep()
        change, start = self.change, self._errand.start
        if self.dirty:
            start(lambda x, progress: x.rules.impact(change, progress), self._take_impact, self._take_fault)
        else:
            self.whole = self.session.dictionary.morphology
            self.settled.emit()
            start(lambda x, progress: x.rules.health(progress), self._take_findings, self._take_fault)

    def _take_fault(self, error: Exception) -> None:
        self.fault = error if isinstance(error, WmError) else WmError(str(error))
        self.settled.emit()

    def _take_impact(self, impact: Impact) -> None:
        self.impact, self.whole = impact, impact.morphology
        grammar, successors = impact.morphology.grammar, impact.change.successors
        added = {Part("irule", x.irule) for x in impact.change.entries}

        def examine(dictionary: Workbench, progress: Progress) -> list[Finding]:
            used = {Part(x.kind, successors.get(x, x.name)) for x in dictionary.rules.usage.counts()}
            return findings(Morphology(grammar), used | added, progress)

        self._errand.start(examine, self._take_findings, self._take_fault)
        self.settled.emit()

    def _take_findings(self, found: list[Finding]) -> None:
        self.findings = found
        self.examined.emit()


class _Step(QUndoCommand):
    def __init__(self, draft: Draft, change: RuleChange, origin: object) -> None:
        super().__init__(tr("Edit the rules"))
        self._draft, self._before, self._after = draft, draft.change, change
        self._origin, self._time, self._fresh = origin, time.monotonic(), True

    def id(self) -> int:
        return 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        assert isinstance(other, _Step)
        same_field = self._origin is not None and other._origin is self._origin
        if not same_field or other._time > self._time + _ONE_STEP_SECONDS:
            return False
        self._after, self._time = other._after, other._time
        return True

    def redo(self) -> None:
        origin, self._fresh = self._origin if self._fresh else None, False
        self._draft.restore(self._after, origin)

    def undo(self) -> None:
        self._draft.restore(self._before)
