"""Letters, letter classes, lexical characters and sort order.

A *lexical string* is a word on its way to being spelt. Inside the program each lexical character and each
morph boundary is one reserved code point, so that no letter of a real word can be taken for one: the E of
bolez{E}n is not the E of Etna, and the + of C++ is no boundary.
"""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from wmeditor import limits
from wmeditor.errors import LimitError, WmError

SUFFIX = "\x1f"  # written +
PREFIX = "\x1e"  # written =
FIRST_MARK = "\u0300"  # no combining mark comes before it in Unicode
_FIRST_LEXICAL = 0x10F000
_RESERVED = re.compile("[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff\U0010f000-\U0010ffff]")
_ESCAPED_OR_LEXICAL = re.compile(r"\\(.)|\{([^{}]*)\}")


def clean(text: str) -> str:
    """A typed word as it is stored: composed, with single spaces."""
    word = unicodedata.normalize("NFC", " ".join(text.split()))
    if len(word) > limits.WORD_LENGTH:
        raise LimitError(f"“{word[:30]}…” is past the limit of {limits.WORD_LENGTH} characters in a word")
    if found := _RESERVED.search(word):
        raise WmError(f"{word!r} holds the character U+{ord(found[0]):04X}, which no word may hold")
    return word


def is_mark(character: str) -> bool:
    """Whether this is a combining mark, which must stay with the letter before it."""
    return character >= FIRST_MARK and unicodedata.category(character[0])[0] == "M"


@dataclass(frozen=True)
class Context:
    """A place in a stem where the guesser may suppose a lexical character, with the odds for doing so."""

    pattern: str
    weight: float = 1.0
    before_word: float | None = None  # the odds when what follows is a word of the dictionary
    line: int = 0


@dataclass(frozen=True)
class LexicalCharacter:
    name: str
    surface: str
    contexts: tuple[Context, ...] = ()
    note: str = ""
    line: int = 0
    categories: tuple[str, ...] = ()  # in whose stems the guesser may suppose it; none: in all


class _Translation(dict[int, str]):
    """A table for str.translate that fills itself."""

    def __init__(self, translate: Callable[[str], str]) -> None:
        self._translate = translate

    def __missing__(self, code: int) -> str:
        self[code] = self._translate(chr(code))
        return self[code]


@dataclass(frozen=True)
class Alphabet:
    ranks: tuple[tuple[str, ...], ...] = ()  # in sort order; the letters of one rank sort together
    classes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    lexical: tuple[LexicalCharacter, ...] = ()
    line: int = 0
    clusters: tuple[str, ...] = ()  # one letter for the rules, but sorted as they are spelt

    def __hash__(self) -> int:
        return hash(self.ranks)

    @cached_property
    def letters(self) -> tuple[str, ...]:
        return tuple(letter for rank in self.ranks for letter in rank)

    @cached_property
    def multigraphs(self) -> tuple[str, ...]:
        """Longest first."""
        return tuple(sorted((x for x in self.letters + self.clusters if len(x) > 1), key=len, reverse=True))

    @cached_property
    def codes(self) -> dict[str, str]:
        """The reserved code point of each lexical character, by name."""
        return {char.name: chr(_FIRST_LEXICAL + n) for n, char in enumerate(self.lexical)}

    @cached_property
    def silent(self) -> tuple[str, ...]:
        """The code points of the lexical characters that have no surface."""
        return tuple(self.codes[char.name] for char in self.lexical if not char.surface)

    def indexes_like(self, other: "Alphabet") -> bool:
        """Whether words sort, and stems are classed, in the same way by both."""
        mine, theirs = ((x.ranks, [(char.name, char.surface) for char in x.lexical]) for x in (self, other))
        return mine == theirs

    def encode(self, stem: str) -> str:
        """A stem as people write it (`bolez{E}n`) as a lexical string."""
        if "{" not in stem and "\\" not in stem:
            return stem
        return _ESCAPED_OR_LEXICAL.sub(lambda m: m[1] or self.codes.get(m[2], m[0]), stem)

    def decode(self, lexical: str, *, capital: bool = False) -> str:
        """A lexical string as people write it."""
        return (self.capitalise(lexical) if capital else lexical).translate(self._written)

    def plain(self, lexical: str) -> str:
        """A lexical string without boundaries, each lexical character spelt in its default way."""
        text = lexical.replace(SUFFIX, "").replace(PREFIX, "")
        return text if text.isprintable() else text.translate(self._surfaces)  # translating is slow

    def segmented(self, lexical: str) -> str:
        """Like `plain`, but the boundaries stay."""
        return lexical.translate(self._surfaces)

    @cached_property
    def _written(self) -> dict[int, str]:
        table = {ord(code): f"{{{name}}}" for name, code in self.codes.items()}
        return table | {ord(SUFFIX): "+", ord(PREFIX): "=", ord("{"): "\\{", ord("\\"): "\\\\"}

    @cached_property
    def _surfaces(self) -> dict[int, str]:
        return {ord(self.codes[char.name]): char.surface for char in self.lexical}

    @cached_property
    def _dotless(self) -> bool:
        return "ı" in self.letters

    def lower(self, text: str) -> str:
        """Lower case; an alphabet that has a dotless ı pairs it with I, and i with İ."""
        return (text.replace("İ", "i").replace("I", "ı") if self._dotless else text).lower()

    def capitalise(self, text: str) -> str:
        first = "İ" if self._dotless and text[:1] == "i" else text[:1].upper()
        return first + text[1:] if len(first) == 1 else text

    def uncapitalise(self, text: str) -> str:
        """The word with a small first letter, provided that `capitalise` can restore it."""
        small = self.lower(text[:1]) + text[1:]
        return small if self.capitalise(small) == text else text

    def has_capital(self, text: str) -> bool:
        return self.uncapitalise(text) != text

    def split(self, text: str) -> list[str]:
        """The letters of a word: multigraphs are whole, and marks stay with their letter."""
        letters: list[str] = []
        for letter in self._letter.findall(text):
            if letters and is_mark(letter):
                letters[-1] += letter
            else:
                letters.append(letter)
        return letters

    @cached_property
    def _letter(self) -> re.Pattern[str]:
        return re.compile("|".join([*map(re.escape, self.multigraphs), "."]), re.DOTALL)

    def sort_key(self, word: str, *, from_end: bool = False) -> str:
        """A string whose code point order is the alphabet's order, for Python and for SQL alike."""
        word = self.lower(word)
        if not self.multigraphs:
            return (word[::-1] if from_end else word).translate(self._keys)
        letters = self._letter.findall(word)
        return "".join(map(self._key, reversed(letters) if from_end else letters))

    @cached_property
    def _keys(self) -> _Translation:
        return _Translation(self._key)

    @cached_property
    def _rank_keys(self) -> dict[str, str]:
        return {x: chr(0x41 + min(n, 0xD000)) for n, rank in enumerate(self.ranks) for x in rank}

    def _key(self, letter: str) -> str:
        """Digits and punctuation come first; an undeclared letter goes with its base letter, or last."""
        if len(letter) > 1 and letter not in self._rank_keys:
            return letter.translate(self._keys)
        if key := self._rank_keys.get(letter) or self._rank_keys.get(unicodedata.normalize("NFD", letter)[0]):
            return key
        if is_mark(letter):
            return ""
        if letter.isalpha():
            return "\ue000" + letter
        return letter if letter < "@" else "@" + letter
