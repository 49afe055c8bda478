"""A text's words as the dictionary sees them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from wmeditor.engine.tokens import Token, Tokeniser
from wmeditor.lexicon.analysis import Analyser, Analysis
from wmeditor.lexicon.entries import Entries
from wmeditor.lexicon.phrases.recognition import Occurrence, Recogniser

ASIDE = "aside:"  # with a word: the setting which says that it needs no entry
_REMEMBERED, _ANALYSES_KEPT = 50_000, 2000  # words


def words_aside(entries: Entries) -> frozenset[str]:
    rows = entries.store.rows("SELECT key FROM settings WHERE key GLOB ?", [f"{ASIDE}*"])
    return frozenset(key.removeprefix(ASIDE) for (key,) in rows)


class TextReader:
    """It holds as long as the dictionary does not change."""

    def __init__(self, entries: Entries, *, in_bulk: bool = False) -> None:
        self.alphabet = entries.morphology.alphabet
        self._analyser, self._aside = Analyser(entries, in_bulk=in_bulk), words_aside(entries)
        self.analyses = lru_cache(_ANALYSES_KEPT)(self._analyses)
        self._knows = lru_cache(_REMEMBERED)(lambda word: bool(self.analyses(word)))
        self._tokeniser = Tokeniser(entries.morphology.grammar, self._knows)
        self.recogniser = Recogniser(entries, self.analyses)

    def tokens(self, line: str) -> Iterator[Token]:
        return self._tokeniser(line)

    def phrases(self, line: str, tokens: Sequence[Token]) -> list[Occurrence]:
        """The units and analytic forms among these tokens of a line."""
        words, places = _punctuated(line, tokens)
        return [replace(x, tokens=tuple(places[n] for n in x.tokens)) for x in self.recogniser(words)]

    def preparations(self, line: str, tokens: Sequence[Token]) -> Iterator[object]:
        """After these small steps, `phrases` and `lacks` answer at once."""
        return self.recogniser.preparations(_punctuated(line, tokens)[0])

    def only_in_units(self, line: str, tokens: Sequence[Token]) -> set[Token]:
        """The tokens that have no entry, but need none where they stand: the cuoia of tirò le cuoia."""
        fixed = self.recogniser.fixed_words
        lacking = (
            {x for x in tokens if self.alphabet.lower(x.word) in fixed and self.lacks(x)} if fixed else set()
        )
        return lacking and lacking & {tokens[n] for x in self.phrases(line, tokens) for n in x.tokens}

    def spellings(self, word: str) -> list[str]:
        """A capital may be the sentence's or a heading's; a small letter is always the word's own."""
        lower = self.alphabet.lower(word)
        if lower == word:
            return [word]
        shouted = [self.alphabet.capitalise(lower), lower] if word.isupper() else []
        return list(dict.fromkeys([word, self.alphabet.uncapitalise(word), *shouted]))

    def _analyses(self, word: str) -> list[Analysis]:
        return [x for spelling in self.spellings(word) for x in self._analyser(spelling)]

    def is_aside(self, word: str) -> bool:
        return not self._aside.isdisjoint(self.spellings(word))

    def lacks(self, token: Token) -> bool:
        return not (token.is_number or self._knows(token.word) or self.is_aside(token.word))


def _punctuated(line: str, tokens: Sequence[Token]) -> tuple[list[str], dict[int, int]]:
    """The words, with an empty one for any punctuation; and for each word, its place among the tokens."""
    words, places = list[str](), dict[int, int]()
    for place, token in enumerate(tokens):
        if place and line[tokens[place - 1].end : token.start].strip():
            words.append("")
        places[len(words)] = place
        words.append(token.word)
    return words, places
