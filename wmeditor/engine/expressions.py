"""Translates parsed patterns into regular expressions."""

from collections.abc import Mapping
from typing import Any, Literal

import regex

from wmeditor import limits
from wmeditor.grammar.alphabet import PREFIX, SUFFIX, Alphabet
from wmeditor.grammar.notation import (
    Anything,
    Edge,
    Group,
    Item,
    Letters,
    Reference,
    Repeat,
    Sequence,
    walk,
)

Side = Literal["left", "right", "whole"]
WHOLE_LETTER = r"(?!\p{M})"  # a match may not end between a letter and its mark


def timing(*sequences: Sequence) -> dict[str, Any]:
    """The options for matching. Timing a match is not free, so only patterns that could backtrack for long are
    timed. Only they let other threads in: a thread that lets go for a moment, over and over, starves the rest."""
    items = [x for sequence in sequences for x in walk(sequence)]
    repeats = [x for x in items if isinstance(x, Repeat)]
    choices = sum(isinstance(x, Group) and len(x.options) > 1 for x in items) + len(repeats)
    nested = any(x.many and isinstance(x.item, Group) for x in repeats)
    risky = nested or choices > 8 or sum(x.many for x in repeats) > 2
    return {"timeout": limits.PATTERN_SECONDS} if risky else {"concurrent": False}


class Translator:
    """For matching lexical strings."""

    def __init__(self, alphabet: Alphabet) -> None:
        self._alphabet = alphabet

    def sequence(self, items: Sequence, side: Side) -> str:
        sides = [side] * len(items)
        if side == "whole" and len(items) > 1:
            first = items[0]
            if isinstance(first, Edge) or (isinstance(first, Group) and first.negated):
                sides[0] = "left"
            sides[-1] = "right"
        return "".join(map(self.item, items, sides))

    def item(self, item: Item, side: Side) -> str:
        match item:
            case Letters():
                return self.letters(item)
            case Anything():
                return r"(?:.\p{M}*+)" if side != "left" else r"(?:\P{M}\p{M}*)"
            case Edge():
                return {"left": r"\A", "right": r"\Z", "whole": r"(?:\A|\Z)"}[side]
            case Reference():
                return self.reference(item)
            case Repeat():
                return f"(?:{self.item(item.item, side)}){'*' if item.many else '?'}"
            case Group():
                return self.group(item, side)

    def reference(self, item: Reference) -> str:
        return f"(?P=g{item.number})"

    def group(self, item: Group, side: Side) -> str:
        inner = "|".join(self.sequence(option, side) for option in item.options)
        if item.negated:
            return f"(?<!{inner})" if side == "left" else f"(?!{inner})"
        return f"(?P<g{item.number}>{inner})" if item.number else f"(?:{inner})"

    def letters(self, item: Letters) -> str:
        either = _either([self._letter(x) for x in sorted(set(item.members), key=_longest_first)])
        if not item.negated:
            return either
        multigraphs = self._alphabet.multigraphs
        whole = "".join(regex.escape(x) + "|" for x in multigraphs)
        no_piece = "".join(_not_inside(x, at) for x in multigraphs for at in range(len(x)))
        return rf"(?:(?!{either})(?:{whole}{no_piece}[^{SUFFIX}{PREFIX}\p{{M}}])\p{{M}}*)"

    def _letter(self, letter: str) -> str:
        """The letter, but not as a piece of a multigraph: the i of Maltese ie is no i."""
        inside = [
            _not_inside(whole, at)
            for whole in self._alphabet.multigraphs
            for at in range(len(whole))
            if whole != letter and whole.startswith(letter, at)
        ]
        return "".join(inside) + regex.escape(letter)


class PlainTranslator(Translator):
    """For matching spelt words, which show neither boundaries nor lexical characters. It errs on the
    side of matching, since whatever is found by undoing a rule is synthesised and compared afterwards."""

    def __init__(self, alphabet: Alphabet, groups: Mapping[int, Group]) -> None:
        super().__init__(alphabet)
        self._groups = groups

    def reference(self, item: Reference) -> str:
        return self.group(self._groups[item.number], "whole")

    def group(self, item: Group, side: Side) -> str:
        return "" if item.negated else super().group(Group(item.options), side)

    def letters(self, item: Letters) -> str:
        if item.negated:
            return r"(?:.\p{M}*){0,3}" if self._alphabet.multigraphs else r"(?:.\p{M}*)?"
        spelt = {self._alphabet.plain(x) for x in item.members}
        return _either([regex.escape(x) for x in sorted(spelt, key=_longest_first)])


def _not_inside(multigraph: str, at: int) -> str:
    return f"(?!(?<={regex.escape(multigraph[:at])}){regex.escape(multigraph[at:])})"


def _longest_first(letter: str) -> tuple[int, str]:
    return -len(letter), letter


def _either(options: list[str]) -> str:
    if len(options) == 1:
        return options[0]
    return f"[{''.join(options)}]" if all(len(x) == 1 for x in options) else f"(?:{'|'.join(options)})"
