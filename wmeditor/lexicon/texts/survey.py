"""What is kept of a text that has been read once: its words, counted, with a little of their context."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from wmeditor import limits
from wmeditor.engine.tokens import Token
from wmeditor.lexicon.texts.reading import TextReader

SENTENCES = 3  # for each unknown word
_NEIGHBOURS = 8  # for each word
_CONTEXT = 70  # characters on either side
_WORDS_WITH_CONTEXT = 60_000


class Sentence(NamedTuple):
    before: str
    word: str
    after: str

    def __str__(self) -> str:
        return "".join(self)


@dataclass
class Survey:
    """Past `limits.TEXT_TYPES` words the rarest are forgotten, so that any text fits in memory.

    A word's context is one string, since the window stands still while Python frees a survey's objects.
    """

    counts: Counter[str] = field(default_factory=Counter)
    capitalised: set[str] = field(default_factory=set)  # the words that have a capital inside a sentence
    _sentences: dict[str, str] = field(default_factory=dict)
    _neighbours: dict[str, str] = field(default_factory=dict)
    in_units: Counter[str] = field(default_factory=Counter)  # known only as parts of units; not in `counts`
    unit_words: frozenset[str] = frozenset()  # when these change, the text has to be read again
    numbers: int = 0
    forgotten: int = 0  # tokens

    def sentences(self, word: str) -> list[Sentence]:
        """The first few of an unknown word."""
        parts = _items(self._sentences, word)
        return [Sentence(*parts[n : n + 3]) for n in range(0, len(parts), 3)]

    def neighbours(self, word: str) -> list[str]:
        """The words that came just before its first few tokens."""
        return _items(self._neighbours, word)

    def read(self, lines: Iterable[str], reader: TextReader) -> None:
        self.unit_words = reader.recogniser.fixed_words
        for line in lines:
            previous, end = "", 0
            tokens = list(reader.tokens(line))
            bound = reader.only_in_units(line, tokens)
            for token in tokens:
                if token.is_number:
                    self.numbers += 1
                elif token in bound:
                    self.in_units[token.word] += 1
                else:
                    self._count(token, previous if token.start - end <= 1 else "", line, reader)
                previous, end = "0" if token.is_number else token.word, token.end
            if len(self.counts) > limits.TEXT_TYPES:
                self._forget_rarest()

    def _count(self, token: Token, previous: str, line: str, reader: TextReader) -> None:
        word = token.word
        count = self.counts[word] = self.counts[word] + 1
        if not token.initial and word[0].isupper():
            self.capitalised.add(word)
        if count <= _NEIGHBOURS:
            if word in self._neighbours or len(self._neighbours) < _WORDS_WITH_CONTEXT:
                _append(self._neighbours, word, reader.alphabet.lower(previous))
            if count <= SENTENCES and len(self._sentences) < _WORDS_WITH_CONTEXT and reader.lacks(token):
                _append(self._sentences, word, *_sentence(line, token))

    def _forget_rarest(self) -> None:
        for word, count in self.counts.most_common()[limits.TEXT_TYPES // 2 :]:
            self.forgotten += count
            del self.counts[word]
            self.capitalised.discard(word)
            self._sentences.pop(word, None)
            self._neighbours.pop(word, None)


def _append(lists: dict[str, str], word: str, *items: str) -> None:
    """What comes from one line holds no line break."""
    lists[word] = "\n".join([lists.get(word, ""), *items])


def _items(lists: dict[str, str], word: str) -> list[str]:
    return lists.get(word, "").split("\n")[1:]


def _sentence(line: str, token: Token) -> Sentence:
    before, after = line[max(0, token.start - _CONTEXT) : token.start], line[token.end : token.end + _CONTEXT]
    if token.start > _CONTEXT:
        before = "…" + before.partition(" ")[2]
    if token.end + _CONTEXT < len(line):
        after = after.rpartition(" ")[0] + "…"
    return Sentence(before, line[token.start : token.end], after)
