"""Why a lexical string is spelt as it is: its aligned pairs, and the rules that forbid its rivals."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from wmeditor.engine.twolevel.alphabet import EDGE_PAIR, Alphabet
from wmeditor.engine.twolevel.automaton import Monitor, State
from wmeditor.engine.twolevel.lattice import Alignment, Lattice, Step, alignments
from wmeditor.engine.twolevel.terms import members
from wmeditor.grammar.twolc.model import EDGE, ZERO, Pair, Rule
from wmeditor.wording import tr

_DEAD_ENDS_SHOWN = 4


def aligned(pairs: Iterable[Pair]) -> str:
    return " ".join(str(pair) for pair in pairs if pair.lexical != EDGE)


@dataclass(frozen=True, slots=True)
class Rival:
    """A spelling that the rules reject. `choice` is the pair that it differs in, or that was left out."""

    form: str
    choice: str
    rules: tuple[Rule, ...]

    def __str__(self) -> str:
        return _forbidden(f"*{self.form} ({self.choice})", self.rules)


@dataclass(frozen=True, slots=True)
class Realisation:
    form: str
    pairs: Alignment
    rivals: tuple[Rival, ...]

    def lines(self) -> tuple[str, ...]:
        return (aligned(self.pairs), *map(str, self.rivals))


@dataclass(frozen=True, slots=True)
class Explanation:
    """`dead_ends` says, for a string with no realisation, how its longest beginnings failed."""

    realisations: tuple[Realisation, ...]
    dead_ends: tuple[str, ...]

    def lines(self) -> Iterator[str]:
        for realisation in self.realisations:
            yield from realisation.lines()
        yield from self.dead_ends


class Explainer:
    def __init__(self, lattice: Lattice, alphabet: Alphabet) -> None:
        self._lattice, self._alphabet = lattice, alphabet

    def explain(self, symbols: Sequence[str]) -> Explanation:
        steps = self._lattice.walk(symbols)
        found = [_inside(pairs) for pairs in alignments(steps, steps[-1].target.finals)]
        if not found:
            return Explanation((), self._dead_ends(steps, symbols))
        text = self._lattice.text
        return Explanation(tuple(Realisation(text(p), p, tuple(self._rivals(p))) for p in found), ())

    def forbidding(self, pairs: Iterable[Pair]) -> tuple[Rule, ...] | None:
        """The rules that reject a whole word of pairs; None if one of its pairs is not feasible."""
        numbers = [EDGE_PAIR]
        for pair in pairs:
            if (number := self._alphabet.number(pair)) is None:
                return None
            numbers.append(number)
        return _rules(m for m in self._lattice.automaton.monitors if not m.accepts([*numbers, EDGE_PAIR]))

    def _choices(self, symbol: str) -> list[Pair]:
        return [self._alphabet.pair(n, symbol) for n in members(self._alphabet.lexical.choices(symbol))]

    def _rivals(self, pairs: Alignment) -> Iterator[Rival]:
        """The words that differ from this one in a single pair, and are rejected for it."""
        for index, pair in enumerate(pairs):
            others: list[tuple[str, Alignment]] = [
                (str(p), (p,)) for p in self._choices(pair.lexical) if p != pair
            ]
            if pair.lexical == ZERO:
                others.append((tr("without {pair}").format(pair=pair), ()))
            for choice, other in others:
                rival = (*pairs[:index], *other, *pairs[index + 1 :])
                if rules := self.forbidding(rival):
                    yield Rival(self._lattice.text(rival), choice, rules)

    def _dead_ends(self, steps: list[Step], symbols: Sequence[str]) -> tuple[str, ...]:
        alive = [step for step in steps if step.target.states]
        symbol = (EDGE, *symbols, EDGE, EDGE)[len(alive) - 1]
        if not self._choices(symbol):
            return (tr("no pair has {symbol} as its lexical side").format(symbol=symbol),)
        lines = []
        for state in list(alive[-1].target.states)[:_DEAD_ENDS_SHOWN]:
            begun = alignments(alive, [state])[0]
            for pair in self._choices(symbol):
                rules = self._stopping(state, None if len(alive) == len(steps) else pair)
                shown = aligned([*begun, pair]) + (" …" if symbol != EDGE else "")
                lines.append(_forbidden(shown, rules))
        return tuple(dict.fromkeys(lines))

    def _stopping(self, state: State, pair: Pair | None) -> tuple[Rule, ...]:
        """The rules that forbid `pair` next or, with no pair, the end of the word."""
        number = None if pair is None else self._alphabet.number(pair)
        stopped = (p for p in state.parts if (not p.final if number is None else p[number] is None))
        return _rules(part.monitor for part in stopped)


def _forbidden(shown: str, rules: Iterable[Rule]) -> str:
    names = (tr('"{name}" (line {line})').format(name=x.name, line=x.place.line) for x in rules)
    said = tr("{spelling} is forbidden by {rules}") if shown else tr("every word is forbidden by {rules}")
    return said.format(spelling=shown, rules=", ".join(names))


def _inside(pairs: Alignment) -> Alignment:
    return tuple(pair for pair in pairs if pair.lexical != EDGE)


def _rules(monitors: Iterable[Monitor]) -> tuple[Rule, ...]:
    by_place = {rule.place: rule for monitor in monitors for rule in monitor.constraint.rules}
    return tuple(sorted(by_place.values(), key=lambda rule: rule.place.line))
