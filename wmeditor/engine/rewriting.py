"""Patterns and rewrites, compiled when first used. A rewrite can also be undone."""

import itertools
from collections.abc import Callable, Iterator
from functools import cached_property

import regex

from wmeditor import limits
from wmeditor.engine.expressions import WHOLE_LETTER, PlainTranslator, Side, Translator, timing
from wmeditor.engine.holes import HOLE, Lookout
from wmeditor.errors import LimitError
from wmeditor.grammar.alphabet import SUFFIX, Alphabet
from wmeditor.grammar.notation import (
    Anything,
    Edge,
    Environment,
    Group,
    Item,
    Letters,
    ParsedRewrite,
    Reference,
    Repeat,
    Sequence,
    parse_environments,
    parse_pattern,
    parse_rewrite,
    sets_in,
)

_RESTORATIONS = 64  # the most strings that undoing tries in place of one that a rule deleted
_BOUNDARY = Letters((SUFFIX,))


def _too_slow(text: str) -> LimitError:
    return LimitError(f"the pattern “{text}” is past the limit of {limits.PATTERN_SECONDS} s for one match")


class Pattern:
    """A pattern that is looked for anywhere in a string, or that must be all of it."""

    def __init__(self, text: str, alphabet: Alphabet, *, whole: bool = False) -> None:
        self.text, self._alphabet, self._whole = text, alphabet, whole
        self._items = parse_pattern(text, alphabet)
        self._timing = timing(self._items)
        self._lookout = Lookout(self._items, [Environment((Edge(),) * whole)], alphabet)

    @cached_property
    def _find(self) -> Callable[..., object]:
        source = Translator(self._alphabet).sequence(self._items, "whole") + WHOLE_LETTER
        if self._whole:
            return regex.compile(source, regex.DOTALL).fullmatch
        if len(self._items) > 1 and isinstance(self._items[-1], Edge):  # most guards look at the end alone
            return regex.compile(source, regex.DOTALL | regex.REVERSE).match
        return regex.compile(source, regex.DOTALL).search

    def __call__(self, text: str) -> bool:
        if HOLE in text:
            self._lookout.check(text)
        try:
            return self._find(text, **self._timing) is not None
        except TimeoutError:
            raise _too_slow(self.text) from None


class Rewriter:
    """`target -> replacement / left _ right`, applied at every place where it fits."""

    def __init__(self, text: str, alphabet: Alphabet, parsed: ParsedRewrite | None = None) -> None:
        self.text, self._alphabet = text, alphabet
        self.parsed = parsed or parse_rewrite(text, alphabet)
        target, replacement = self.parsed.target, self.parsed.replacement
        # For each set in the replacement: the place of the set in the target that it maps.
        self._mapped = dict(zip(sets_in(replacement), sets_in(target), strict=False))
        self._groups = {x.number: x for x in map(_unrepeated, target) if isinstance(x, Group) and x.number}
        contexts = [side for x in self.parsed.environments for side in (x.left, x.right)]
        self._timing = timing(target, *contexts)
        self._lookout = Lookout(target, self.parsed.environments, alphabet)

    @classmethod
    def replacing(cls, old: str, new: str, contexts: str, alphabet: Alphabet) -> "Rewriter":
        target = (Letters((old,)),) if old else ()
        environments = parse_environments(contexts, alphabet)
        return cls(contexts, alphabet, ParsedRewrite(target, (Letters((new,)),), environments))

    def apply(self, text: str) -> str | None:
        """The rewritten string, or None if the rule fits nowhere."""
        if HOLE in text:
            self._lookout.check(text)
        try:
            result, count = self._forwards.subn(self._constant or self._replacement, text, **self._timing)
        except TimeoutError:
            raise _too_slow(self.text) from None
        if len(result) > 4 * limits.WORD_LENGTH:
            raise LimitError(
                f"“{self.text}” goes past the limit of {limits.WORD_LENGTH} characters in a word"
            )
        return result if count else None

    def each_place(self, text: str) -> Iterator[tuple[int, str]]:
        """For each place where the rule fits: the place, and the string rewritten there alone."""
        for match in self._matches(self._forwards, text):
            yield match.start(), text[: match.start()] + self._replacement(match) + text[match.end() :]

    def _matches(self, pattern: regex.Pattern[str], text: str) -> list[regex.Match[str]]:
        try:
            return list(pattern.finditer(text, overlapped=True, **self._timing))
        except TimeoutError:
            raise _too_slow(self.text) from None

    @cached_property
    def _forwards(self) -> regex.Pattern[str]:
        translator = Translator(self._alphabet)
        target = "".join(
            f"(?P<s{n}>{translator.item(item, 'whole')})"
            if n in self._mapped.values()
            else translator.item(item, "whole")
            for n, item in enumerate(self.parsed.target)
        )
        contexts = "|".join(_context(x, translator) for x in self.parsed.environments)
        return regex.compile(f"(?P<all>{target}){WHOLE_LETTER}(?:{contexts})", regex.DOTALL)

    @cached_property
    def _constant(self) -> str:
        """The replacement as a template, if it is the same at every place."""
        letters = [x.members[0] for x in self.parsed.replacement if isinstance(x, Letters) and not x.is_set]
        return "".join(letters).replace("\\", "\\\\") if len(letters) == len(self.parsed.replacement) else ""

    def _replacement(self, match: regex.Match[str]) -> str:
        pieces = []
        for n, piece in enumerate(self.parsed.replacement):
            if isinstance(piece, Reference):
                pieces.append(match[f"g{piece.number}"] or "")
            elif n in self._mapped:
                pieces.append(piece.members[self._source_set(n).index(match[f"s{self._mapped[n]}"])])
            else:
                pieces.append(piece.members[0])
        return "".join(pieces)

    def _source_set(self, n: int) -> tuple[str, ...]:
        return sets_in(self.parsed.target)[self._mapped[n]].members

    def undo(self, plain: str, reach: int = limits.WORD_LENGTH) -> set[str]:
        """The plain strings that the rule might have turned into this one, at one place.

        `reach` is how far from the end of the word a suffix can begin.
        """
        found: set[str] = set()
        for match in self._matches(self._backwards, plain):
            if match["boundary"] is None or len(plain) - match.start("boundary") <= reach:
                before, after = plain[: match.start()], plain[match.end() :]
                found.update(before + old + after for old in self._restorations(match))
        return found

    @cached_property
    def _backwards(self) -> regex.Pattern[str]:
        translator = PlainTranslator(self._alphabet, self._groups)
        pieces: list[str] = []
        for n, piece in enumerate(self.parsed.replacement):
            if piece == _BOUNDARY:
                pieces.append("(?P<boundary>)")
            elif isinstance(piece, Reference):
                again = piece in self.parsed.replacement[:n]
                name = f"g{piece.number}"
                pieces.append(f"(?P={name})" if again else f"(?P<{name}>{self._referred(piece, translator)})")
            else:
                pieces.append(f"(?P<s{n}>{translator.item(piece, 'whole')})")
        contexts = "|".join(_context(x, translator, mark_boundary=True) for x in self.parsed.environments)
        return regex.compile(f"(?P<all>{''.join(pieces)})(?:{contexts}|(?!)(?P<boundary>))", regex.DOTALL)

    def _referred(self, reference: Reference, translator: Translator) -> str:
        item = next(x for x in self.parsed.target if _unrepeated(x) == self._groups[reference.number])
        return translator.item(item, "whole")

    def _restorations(self, match: regex.Match[str]) -> Iterator[str]:
        kept, plain = match.groupdict(), self._alphabet.plain
        maps = {source: n for n, source in self._mapped.items()}
        choices = []
        for at, item in enumerate(self.parsed.target):
            inner = _unrepeated(item)
            if isinstance(inner, Group | Reference) and f"g{inner.number}" in kept:
                choices.append([kept[f"g{inner.number}"]])
            elif at in maps:
                results = sets_in(self.parsed.replacement)[maps[at]].members
                pairs = zip(self._source_set(maps[at]), results, strict=True)
                choices.append([plain(old) for old, new in pairs if plain(new) == kept[f"s{maps[at]}"]])
            else:
                choices.append(self._spellings((item,)))
        return map("".join, itertools.islice(itertools.product(*choices), _RESTORATIONS))

    def _spellings(self, items: Sequence) -> list[str]:
        combinations = itertools.product(*map(self._spellings_of, items))
        return list(dict.fromkeys(map("".join, itertools.islice(combinations, _RESTORATIONS))))

    def _spellings_of(self, item: Item) -> list[str]:
        match item:
            case Letters(negated=False):
                return [self._alphabet.plain(x) for x in item.members]
            case Letters() | Anything():
                return list(self._alphabet.letters)
            case Repeat():
                return ["", *self._spellings_of(item.item)]
            case Group(negated=False):
                return [x for option in item.options for x in self._spellings(option)]
            case Reference():
                return self._spellings_of(self._groups[item.number])
        return [""]


def _unrepeated(item: Item) -> Item:
    return item.item if isinstance(item, Repeat) else item


def _context(environment: Environment, translator: Translator, *, mark_boundary: bool = False) -> str:
    """It is tested after the target, which lets the search skip ahead and lets it refer to the target."""

    def translate(items: Sequence, side: Side) -> str:
        return "".join(
            "(?P<boundary>)" if mark_boundary and x == _BOUNDARY else translator.item(x, side) for x in items
        )

    left, right = translate(environment.left, "left"), translate(environment.right, "right")
    return (f"(?<={left}(?P=all))" if left else "") + (f"(?={right}{WHOLE_LETTER})" if right else "")
