"""Synthesise and compare: propose from the base form, rank, keep what gives every form, ask."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

from wmeditor.engine.entry import Entry
from wmeditor.engine.guessing.analogies import Analogies
from wmeditor.engine.guessing.classes import InflectionClass, class_of
from wmeditor.engine.guessing.evidence import Evidence
from wmeditor.engine.guessing.proposals import Family, Hypothesis, Proposer, families
from wmeditor.engine.guessing.questions import questions
from wmeditor.engine.guessing.ranking import Ranker
from wmeditor.engine.guessing.repair import Repairer
from wmeditor.engine.guessing.results import Candidate, Guess, Query
from wmeditor.engine.guessing.roots import Marker, Undoer
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.paradigm import Paradigm
from wmeditor.engine.plan import Plan
from wmeditor.engine.table import Table
from wmeditor.grammar.model import Category

_NEGLIGIBLE = 2e-4  # of the weight found so far
_SYNTHESISED = 40
_RIVALS = 8
_PREPARED = 150  # classes
_UNFORESEEN = 5e-5  # the chance that a word is of no class that the grammar has
_REPAIR_DOUBT = 0.3  # a word that is irregular in one cell is often so in others


@dataclass
class _Merged:
    """Hypotheses whose tables are equal."""

    first: Hypothesis
    table: Table
    entries: list[Entry] = field(default_factory=list)
    weight: float = 0


class Guesser:
    def __init__(self, morphology: Morphology, analogies: Analogies | None = None) -> None:
        self.morphology, self.analogies = morphology, analogies or Analogies()
        self.marker = Marker(morphology)
        self._ranker = Ranker(morphology, self.analogies)
        self._families: dict[str, list[Family]] = {}

    def consult(self, analogies: Analogies) -> None:
        """Turns to other entries, and keeps what it has worked out from the grammar."""
        self.analogies = self._ranker.analogies = analogies

    def guess(
        self,
        query: Query,
        *,
        top: int = 10,
        explained: bool = True,
        repair: bool = True,
        start: Entry | None = None,
        favoured: Sequence[tuple[Entry, float]] = (),
    ) -> Guess:
        """Without `explained`, the time for the questions and the model words is saved.

        `start` is the entry as it stands, if it is being corrected: its further stems are built on.
        `favoured` entries come from elsewhere, each with the share of the probability that it takes.
        """
        evidence = Evidence(self.morphology, query)
        ranked = self._favouring(self.hypotheses(query), favoured)
        if start:
            ranked.insert(0, Hypothesis.of(replace(start, overrides=()), 1, self.morphology))
        found = self._fitting(ranked, evidence)
        if ranked and repair and not found:
            found = Repairer(self.morphology, self.marker, evidence, exact=query.exact).repair(ranked)
        if not (merged := self._merge(query.base, found)):
            return Guess(query.base)
        total = self._total_weight(merged, evidence)
        candidates = [
            self._candidate(x, total, with_model=explained and n < top) for n, x in enumerate(merged)
        ]
        asked = questions(self.morphology, candidates, query.given) if explained else ()
        return Guess(query.base, tuple(candidates[:top]), asked)

    def _favouring(
        self, ranked: list[Hypothesis], favoured: Sequence[tuple[Entry, float]]
    ) -> list[Hypothesis]:
        rest = max(1 - sum(share for _, share in favoured), _NEGLIGIBLE)
        for hypothesis in ranked:
            hypothesis.weight *= rest
        ranked += [Hypothesis.of(entry, share, self.morphology) for entry, share in favoured]
        return sorted(ranked, key=lambda x: -x.weight)

    def _total_weight(self, merged: list[_Merged], evidence: Evidence) -> float:
        """With that of the tables which nothing proposed. They lose it as more of the cells are given."""
        best, total = merged[0].first, sum(x.weight for x in merged)
        unseen = evidence.unseen(best.paradigm(self.morphology))
        return total / (1 - _REPAIR_DOUBT * unseen) if best.repaired else total + _UNFORESEEN * unseen**4

    def hypotheses(self, query: Query) -> list[Hypothesis]:
        """All that would give the base form, the likeliest first."""
        base, categories = query.base, self._categories(query)
        heads = [head for head in self._heads(query) if head.irule]
        undoer = Undoer(self.morphology, self.marker, base, {len(base) - len(head.lemma) for head in heads})
        proposer = Proposer(self.morphology, undoer, base, query.tags)
        every = [family for category in categories for family in self.families(category.tag)]
        # The tags of the given forms may tell the inherent features too.
        tagged = [given.tags for given in query.given if given.tags]
        fitting = [x for x in every if any(map(x.frame.find, tagged))] if tagged else []
        proposed = [x for family in fitting for x in proposer.propose(family)]
        proposed = proposed or [x for family in every for x in proposer.propose(family)]
        return self._ranker.rank(base, proposer, proposed, heads, categories) if proposed else []

    def longest_head(self, query: Query) -> Entry | None:
        """The longest known word at the end of the base form."""
        return max(self._heads(query), key=lambda head: len(head.lemma), default=None)

    def _heads(self, query: Query) -> list[Entry]:
        lower = self.morphology.alphabet.lower(query.base)
        return [x for category in self._categories(query) for x in self.analogies.heads(category.tag, lower)]

    def preparations(self) -> Iterator[object]:
        """Works out, a little at each step, what the first guesses would otherwise have to."""
        morphology, grammar = self.morphology, self.morphology.grammar
        every = [family for category in grammar.categories for family in self.families(category)]
        yield from (family.citation_plans for family in every)
        yield self._ranker.counted_classes
        for letter, category in product(morphology.alphabet.letters[:1], grammar.categories):
            yield self.guess(Query(letter * 3, tags=frozenset([category])))
        for owner in grammar.rule_sets:
            yield from (
                morphology.compiler.test(x)("") for x in (owner.guard, *(x.guard for x in owner.cues))
            )
        common = sorted((x for x in every if not x.lemma), key=lambda x: -x.irule.weight)
        for family, tracing in product(common, (False, True)):
            yield from _planned(morphology.paradigm(family.irule.name, family.features, tracing=tracing))
        for tracing, kind in product((False, True), self._ranker.counted_classes or _likeliest(common)):
            yield from _planned(kind.paradigm(morphology, tracing=tracing))

    def families(self, category: str) -> list[Family]:
        if category not in self._families:
            self._families[category] = families(self.morphology, category)
        return self._families[category]

    def _categories(self, query: Query) -> list[Category]:
        categories = self.morphology.grammar.categories
        named = query.tags.union(*(x.tags or () for x in query.given))
        return [x for x in categories.values() if x.tag in named] or list(categories.values())

    def _fitting(self, ranked: list[Hypothesis], evidence: Evidence) -> list[Hypothesis]:
        found, total = list[Hypothesis](), 0.0
        for hypothesis in ranked:
            if hypothesis.weight < total * (_NEGLIGIBLE if len(found) < _SYNTHESISED else 1):
                break
            if likelihood := evidence.likelihood(hypothesis):
                hypothesis.weight *= likelihood
                total += hypothesis.weight
                found.append(hypothesis)
        return found

    def _merge(self, base: str, hypotheses: Iterable[Hypothesis]) -> list[_Merged]:
        merged: dict[object, _Merged] = {}
        least = 0.0
        for hypothesis in sorted(hypotheses, key=lambda x: -x.weight):
            least = least or hypothesis.weight * _NEGLIGIBLE / 10
            if hypothesis.weight < least or len(merged) >= _SYNTHESISED:
                break
            entry = hypothesis.entry(base, self.morphology)
            table = self.morphology.table(entry, hypothesis.word)
            same = merged.setdefault((tuple(table.tags), tuple(table.forms)), _Merged(hypothesis, table))
            same.weight += hypothesis.weight
            if entry not in same.entries:
                same.entries.append(entry)
        return sorted(merged.values(), key=lambda x: -x.weight)

    def _candidate(self, merged: _Merged, total: float, *, with_model: bool) -> Candidate:
        entry, *rivals = merged.entries
        like = self._model(entry, merged.first.head) if with_model else ""
        probability = merged.weight / total if total else 0
        return Candidate(
            entry, merged.table, probability, merged.first.exceptions, tuple(rivals[:_RIVALS]), like
        )

    def _model(self, entry: Entry, head: str) -> str:
        if head and head != entry.lemma:
            return head
        grammar, alphabet = self.morphology.grammar, self.morphology.alphabet
        kind = class_of(entry, alphabet)
        known = self.analogies.model(entry.category, alphabet.lower(entry.lemma), kind)
        owner = (
            grammar.alternations[entry.alternations[0]] if entry.alternations else grammar.irules[entry.irule]
        )
        examples = (x.given for x in owner.examples if x.given != entry.lemma and not kind.lexical)
        return known or next(examples, "")


def _likeliest(among: list[Family]) -> list[InflectionClass]:
    """By the odds of the rules alone, for a grammar that has no counts."""
    offered = ((x, x.classes(tuple(y.name for y in x.alternations), ())) for x in among)
    odds = Counter({x.kind: family.irule.weight * x.weight for family, classes in offered for x in classes})
    return [kind for kind, _ in odds.most_common(_PREPARED)]


def _planned(paradigm: Paradigm) -> Iterator[Plan]:
    return map(paradigm.plan, range(len(paradigm.frame.cells)))
