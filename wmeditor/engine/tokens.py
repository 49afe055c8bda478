"""Cuts running text into words, as the grammar's <writing> and the dictionary say."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

import regex

from wmeditor import limits
from wmeditor.engine.rewriting import Pattern
from wmeditor.grammar.model import Grammar

_PLAIN_SIGNS = str.maketrans("’‐‑", "'--", "\u00ad")  # the last is the soft hyphen
_ADDRESS = r"\b(?:https?://|www\.)\S+|[\w.+-]{1,64}@\w[\w-]*\.[\w.-]+"
_NUMBER = r"\d+(?:[.,:]\d+)+"
_JOINERS = "-‐‑'’/&:.·"
_JOINER = regex.compile(f"[{regex.escape(_JOINERS)}]")
_BEFORE_SENTENCE = regex.compile(r"[.!?…:¿¡«“„—–•]|\s\"$")
_MOST_PIECES = 6  # in one word
_REMEMBERED = 20_000


class Token(NamedTuple):
    word: str  # as a dictionary spells it, with plain apostrophes and hyphens
    start: int
    end: int
    initial: bool  # it begins a sentence, so its capital says nothing

    @property
    def is_number(self) -> bool:
        return self.word[0].isnumeric()


class Tokeniser:
    """What is joined by signs is one word if `knows` says so (km/h, po'). Otherwise it is cut at each sign;
    at an apostrophe only after an elided word, which keeps it (l' acqua, but aujourd'hui)."""

    def __init__(self, grammar: Grammar, knows: Callable[[str], bool] = lambda _: False) -> None:
        alphabet, elided = grammar.alphabet, grammar.writing.elided
        self._knows, self._lower = knows, alphabet.lower
        self._elided = Pattern(elided, alphabet, whole=True) if elided else None
        declared = regex.escape("".join(x for x in alphabet.letters if len(x) == 1 and not x.isalpha()))
        piece = rf"[\p{{L}}\p{{N}}{declared}][\p{{L}}\p{{M}}\p{{N}}\u00ad\u200c\u200d{declared}]*+"
        self._chunks = regex.compile(rf"{_ADDRESS}|({_NUMBER}|{piece}(?:{_JOINER.pattern}{piece})*+['’]?)")
        self._letters = frozenset(alphabet.letters)
        self._cut = lru_cache(_REMEMBERED)(self._spans)

    def __call__(self, line: str) -> Iterator[Token]:
        """The words and numbers of a composed line. Web and mail addresses are passed over."""
        last = 0
        for match in self._chunks.finditer(line, concurrent=False):  # see `expressions.timing`
            chunk, start = match[1], match.start()
            initial = not last or (start - last > 1 and _ends_sentence(line[last:start]))
            last = match.end()
            if not chunk or len(chunk) > limits.WORD_LENGTH:
                continue
            if chunk.isalnum():
                yield Token(chunk, start, last, initial)
                continue
            for begin, end in self._cut(chunk):
                word = chunk[begin:end].translate(_PLAIN_SIGNS)
                yield Token(word, start + begin, start + end, initial and not begin)

    def _spans(self, chunk: str) -> list[tuple[int, int]]:
        if regex.fullmatch(_NUMBER, chunk):
            return [(0, len(chunk))]
        signs = [x.start() for x in _JOINER.finditer(chunk) if x[0] not in self._letters]
        spans, start = [], 0
        while start < len(chunk):
            end = self._word_end(chunk, start, [x for x in signs if x > start])
            spans.append((start, end))
            start = end + (end in signs)
        return spans

    def _word_end(self, chunk: str, start: int, signs: list[int]) -> int:
        ends = {len(chunk), *signs, *(x + 1 for x in signs if chunk[x] in "'’")}
        for end in sorted(ends)[: 2 * _MOST_PIECES][::-1]:
            word = chunk[start:end].translate(_PLAIN_SIGNS)
            inside = "'" in chunk[end - 1 : end + 1].translate(_PLAIN_SIGNS) and end < len(chunk) - 1
            if not inside and self._knows(word):
                return end
        for at in signs:
            if chunk[at] not in "'’" or at == len(chunk) - 1:
                return at
            if self._elided and self._elided(self._lower(chunk[start:at])):
                return at + 1
        return len(chunk)


def _ends_sentence(gap: str) -> bool:
    return bool(_BEFORE_SENTENCE.search(gap, concurrent=False))
