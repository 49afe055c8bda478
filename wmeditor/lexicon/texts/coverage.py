"""How much of a text the dictionary knows, and which words it lacks."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from wmeditor.engine.clitics import Attachment, CliticSplitter
from wmeditor.lexicon.texts.habits import Habits
from wmeditor.lexicon.texts.reading import TextReader
from wmeditor.lexicon.texts.survey import Sentence, Survey
from wmeditor.progress import Progress, reported

_KIN = 6  # first letters; forms that share them are likely to be of one word


@dataclass(frozen=True)
class Share:
    known: int
    total: int

    @property
    def ratio(self) -> float:
        return self.known / self.total if self.total else 1

    def __str__(self) -> str:
        """Rounded down, so that 100 % means all."""
        return f"{1000 * self.known // self.total / 10 if self.total else 100:g} %"


class Coverage:
    """Numbers and the words that were set aside count neither for nor against. It holds no connection to
    the file, so one thread can make it for another, and propose from it while that one goes on to `recheck`."""

    def __init__(self, survey: Survey, reader: TextReader, progress: Progress | None = None) -> None:
        self.survey, self.habits = survey, Habits()
        self.unknown: Counter[str] = Counter()  # tokens by form: Gatti, GATTI and gatti are one form
        self.aside = 0  # tokens
        self._hosts: dict[str, list[tuple[str, Attachment]]] | None = None
        self._alphabet = reader.alphabet
        self._spellings: dict[str, tuple[str, ...]] = {}
        self._known_tokens, self._known_small, self._known_types = 0, 0, set[str]()
        for word, count in survey.in_units.items():
            self._know(word, count)
        for word, count in reported(survey.counts.items(), len(survey.counts), progress, every=500):
            if analyses := reader.analyses(word):
                self._know(word, count)
                self.habits.learn([x.tags for x in analyses], survey.neighbours(word))
            elif reader.is_aside(word):
                self.aside += count
            else:
                form = self._form_of(word, reader)
                self.unknown[form] += count
                self._spellings[form] = (*self._spellings.get(form, ()), word)

    def _form_of(self, word: str, reader: TextReader) -> str:
        """A capital is the word's own if it has one inside a sentence, and is never seen without."""
        plainer = [x for x in reader.spellings(word)[1:] if x in self.survey.counts]
        if plainer:
            return plainer[-1]
        own = word in self.survey.capitalised or not word[1:].islower()
        return word if own else self._alphabet.uncapitalise(word)

    def _know(self, word: str, count: int) -> None:
        self._known_tokens += count
        self._known_small += count * word.islower()
        self._known_types.add(self._alphabet.lower(word))

    @property
    def tokens(self) -> Share:
        return Share(self._known_tokens, self._known_tokens + self.unknown.total())

    @property
    def lower_case(self) -> Share:
        """Of the tokens without a capital, which leaves names out."""
        unknown = sum(
            self.survey.counts[x] for words in self._spellings.values() for x in words if x.islower()
        )
        return Share(self._known_small, self._known_small + unknown)

    @property
    def types(self) -> Share:
        return Share(len(self._known_types), len(self._known_types) + len(self.unknown))

    @property
    def names(self) -> list[str]:
        """The unknown words that only ever have a capital."""
        return [form for form in self.unknown if form[0].isupper()]

    @cached_property
    def ranked(self) -> list[str]:
        """The forms that were unknown at first: the commonest first, then those with the most kin."""
        kin = Counter(form[:_KIN] for form in self.unknown)
        by_kin = sorted(self.unknown, key=lambda x: -kin[x[:_KIN]])
        return sorted(by_kin, key=lambda x: -self.unknown[x])  # one sort by pairs would hold up the window

    def sentences(self, form: str) -> list[Sentence]:
        return [x for word in self._spellings.get(form, ()) for x in self.survey.sentences(word)]

    def neighbours(self, form: str) -> list[str]:
        return [x for word in self._spellings.get(form, ()) for x in self.survey.neighbours(word)]

    def hosts(self, clitics: CliticSplitter) -> dict[str, list[tuple[str, Attachment]]]:
        """The unknown forms that may have clitics, by what is left without them."""
        if self._hosts is None:
            self._hosts = {}
            for form in self.unknown:
                for attachment in clitics.split(form):
                    self._hosts.setdefault(attachment.host, []).append((form, attachment))
        return self._hosts

    def recheck(self, forms: Iterable[str], reader: TextReader) -> None:
        """Takes in an edit that can only have made these forms known, or set them aside."""
        for form in {y for x in forms for y in (x, self._alphabet.capitalise(x))}:
            for word in self._spellings.get(form, ()):
                count = self.survey.counts[word]
                if reader.analyses(word):
                    self._know(word, count)
                elif reader.is_aside(word):
                    self.aside += count
                else:
                    continue
                self._spellings[form] = tuple(x for x in self._spellings[form] if x != word)
                self.unknown[form] -= count
                if not self.unknown[form]:
                    del self.unknown[form]
