"""The review queue: words to decide on, one after another. The guessing can be left to another thread."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import replace

from wmeditor.engine.entry import Entry
from wmeditor.errors import WmError
from wmeditor.lexicon.search import Filter
from wmeditor.lexicon.texts.coverage import Coverage
from wmeditor.lexicon.texts.doubtful import reconsider
from wmeditor.lexicon.texts.proposals import Proposal, Proposer
from wmeditor.lexicon.workbench import Workbench
from wmeditor.wording import naming, tr

TO_REVIEW = Filter(status="review")
Guessing = Callable[[Workbench], Proposal]


def is_listed(dictionary: Workbench, entry: Entry) -> bool:
    """Whether it has a homonym in its own part of speech, which perhaps only lacks a form."""
    return any(x.category == entry.category and x.id != entry.id for x in dictionary.lookup(entry.lemma))


class Queue(ABC):
    """It grows a word at a time: `next_word`, its `guessing` with any workbench on the file, and `take`."""

    def __init__(self, dictionary: Workbench) -> None:
        self._dictionary, self._morphology = dictionary, dictionary.morphology
        self.items: list[Proposal] = []
        self._awaited = ""

    def catch_up(self) -> None:
        """Takes in any edit."""
        if self._morphology is not self._dictionary.morphology:
            self._morphology = self._dictionary.morphology
            self.items, self._awaited = [], ""

    @abstractmethod
    def next_word(self) -> str:
        """The first that no item covers, if there is one."""

    def is_stale(self, place: int) -> bool:
        """Whether words have been accepted since it was guessed, which may make for a better guess."""
        return self.items[place].revision != self._dictionary.revision

    def guessing(self, word: str) -> Guessing:
        self._awaited, revision, guess = word, self._dictionary.revision, self._guessing(word)

        def stamped(dictionary: Workbench) -> Proposal:
            proposal = guess(dictionary)
            return replace(proposal, revision=revision, listed=is_listed(dictionary, proposal.best.entry))

        return stamped

    @abstractmethod
    def _guessing(self, word: str) -> Guessing: ...

    def take(self, proposal: Proposal, first: int = 0) -> int | None:
        """Its place: the old one of that word, or one that is not before `first`. None if it comes too late."""
        if proposal.word != self._awaited or not self._wants(proposal):
            return None
        for place, item in enumerate(self.items):
            if item.word == proposal.word:
                self.items[place] = proposal
                return place
        later = range(first, len(self.items))
        place = next((n for n in later if self.items[n].best.tokens < proposal.best.tokens), len(self.items))
        self.items.insert(place, proposal)
        return place

    @abstractmethod
    def _wants(self, proposal: Proposal) -> bool: ...

    def sure(self) -> list[Entry]:
        return [x.best.entry for x in self.items if x.is_sure]

    def accept(self, entries: Sequence[Entry]) -> list[Entry]:
        """In one undo step."""
        told = tr("Accept “{word}”"), tr("Accept {count:,} words", "", len(entries))
        with self._dictionary.edit(naming([x.lemma for x in entries], *told)) as edit:
            stored = edit.put_all(replace(x, status="accepted") for x in entries)
        self._accepted(stored)
        return stored

    @abstractmethod
    def _accepted(self, entries: list[Entry]) -> None: ...


class EntryQueue(Queue):
    """The entries that an import or a change of rules has marked for review."""

    def __len__(self) -> int:
        return self._dictionary.search(TO_REVIEW).count()

    def catch_up(self) -> None:
        super().catch_up()
        search = self._dictionary.search(Filter(ids=tuple(x.word for x in self.items)))
        now = {x.id: x for x in search.page(0, len(self.items))}
        self.items = [x for x in self.items if now.get(x.word) == x.stored]

    def next_word(self) -> str:
        listed = {x.word for x in self.items}
        ids = self._dictionary.search(TO_REVIEW).ids(0, len(listed) + 1)
        return next((x for x in ids if x not in listed), "")

    def _guessing(self, word: str) -> Guessing:
        def guess(dictionary: Workbench) -> Proposal:
            if entry := dictionary.get(word):
                return reconsider(dictionary.guesser, entry)
            raise WmError("the entry has been deleted")

        return guess

    def _wants(self, proposal: Proposal) -> bool:
        entry = self._dictionary.get(proposal.word)
        return entry is not None and entry == proposal.stored and entry.status == TO_REVIEW.status

    def _accepted(self, entries: list[Entry]) -> None:
        self.catch_up()


class TextQueue(Queue):
    """The words that a text lacks, those that cover the most tokens first."""

    def __init__(self, dictionary: Workbench) -> None:
        super().__init__(dictionary)
        self.coverage: Coverage | None = None
        self.revision = 0  # of the dictionary, when the coverage was last true

    def start(self, coverage: Coverage | None, revision: int) -> None:
        """What has been guessed stays if the text is the same."""
        if not (coverage and self.coverage and coverage.survey is self.coverage.survey):
            self.items, self._awaited = [], ""
        self.coverage, self.revision = coverage, revision
        self.items = list(filter(self._wants, self.items))

    def next_word(self) -> str:
        if self.coverage is None:
            return ""
        unknown, claimed = self.coverage.unknown, self._claimed()
        return next((x for x in self.coverage.ranked if x in unknown and x not in claimed), "")

    def _claimed(self, without: str = "") -> set[str]:
        return {form for x in self.items if x.word != without for form in x.best.forms}

    def _guessing(self, word: str) -> Guessing:
        assert self.coverage
        coverage, claimed = self.coverage, self._claimed(without=word)
        return lambda dictionary: Proposer(dictionary.lemmatiser, coverage).propose(word, claimed)

    def _wants(self, proposal: Proposal) -> bool:
        return self.coverage is not None and proposal.form in self.coverage.unknown

    def place_of(self, form: str) -> int | None:
        """Of the item that covers an unknown form."""
        return next((n for n, item in enumerate(self.items) if form in item.best.forms), None)

    def set_aside(self, forms: Sequence[str]) -> list[str]:
        words = self._dictionary.texts.set_aside(forms)
        self._recheck(words)
        return words

    def _accepted(self, entries: list[Entry]) -> None:
        assert self.coverage
        hosts = self.coverage.hosts(self._morphology.clitics)
        forms = {form for entry in entries for form, _ in self._dictionary.table(entry).rows()}
        self._recheck([*forms, *(word for form in forms for word, _ in hosts.get(form, ()))])

    def _recheck(self, forms: Sequence[str]) -> None:
        assert self.coverage
        self.coverage.recheck(forms, self._dictionary.texts.reader())
        self.revision += 1  # which leaves it behind if anyone else has edited meanwhile
        self.items = list(filter(self._wants, self.items))
