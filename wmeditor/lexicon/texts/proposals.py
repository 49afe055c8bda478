"""Groups a text's unknown forms into proposed entries.

An unknown form is lemmatised, and each entry that it could belong to is weighed by the rest of the text:
for it speak the forms of its table that occur, in places that suit them; against it, those that should
occur and do not.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

from wmeditor.engine.entry import Entry
from wmeditor.engine.guessing.classes import class_of
from wmeditor.engine.guessing.questions import questions
from wmeditor.engine.guessing.results import SURE, Candidate
from wmeditor.engine.lemmatising.lemmatiser import Lemmatiser, Parse
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.table import Forms, Table
from wmeditor.lexicon.texts.coverage import Coverage
from wmeditor.lexicon.texts.survey import Sentence

_WEIGHED = 24  # entries for one form
_OFFERED = 6
_UNLIKELY, _NEGLIGIBLE = 1e-3, 1e-5  # of the likeliest entry
_COINCIDENCE = 0.07  # the chance that a form of a common word occurs, in a long text, as some other word
_COMMON, _LONG = 15, 10_000  # tokens of a word; types in a text
_MISFIT = 0.5  # the most that a form which occurs can count against an entry
_NO_WORD = 0.08  # the chance that a form seen once is a slip or foreign


@dataclass(frozen=True)
class Rival:
    candidate: Candidate
    forms: Mapping[str, int] = field(default_factory=dict)  # the unknown forms that it covers, with tokens
    found: frozenset[int] = frozenset()  # the cells that they are in

    @property
    def entry(self) -> Entry:
        return self.candidate.entry

    @property
    def tokens(self) -> int:
        return sum(self.forms.values())


@dataclass(frozen=True)
class Proposal:
    """A word to decide on: one that a text lacks, or an entry that is marked for review."""

    rivals: tuple[Rival, ...]  # the best first
    form: str = ""  # the unknown form that it started from
    sentences: tuple[Sentence, ...] = ()
    stored: Entry | None = None
    revision: int = 0  # of the dictionary, when a queue had it guessed
    listed: bool = False  # the best rival would be a homonym, so it needs a look

    @property
    def word(self) -> str:
        """What a queue knows it by."""
        return self.stored.id if self.stored else self.form

    @property
    def best(self) -> Rival:
        return self.rivals[0]

    @property
    def is_sure(self) -> bool:
        return self.best.candidate.probability >= SURE and not self.listed


class Proposer:
    def __init__(self, lemmatiser: Lemmatiser, coverage: Coverage) -> None:
        self._lemmatiser, self._coverage = lemmatiser, coverage
        self._morphology = lemmatiser.guesser.morphology

    def proposals(self, claimed: set[str] | None = None) -> Iterator[Proposal]:
        """From the commonest unknown form down, guessing only as each is asked for. A form that is in
        `claimed` is passed over, and those that a proposal covers are put there."""
        claimed = set() if claimed is None else claimed
        for form in self._coverage.ranked:
            if form in self._coverage.unknown and form not in claimed:
                proposal = self.propose(form, claimed)
                claimed.update(proposal.best.forms)
                yield proposal

    def propose(self, form: str, claimed: Collection[str] = ()) -> Proposal:
        """The forms that are `claimed` are better explained by other words."""
        by_table: dict[object, tuple[Rival, float]] = {}
        for parse, prior in self._entries(form):
            table = self._morphology.table(parse.entry)
            key = parse.entry.lemma, tuple(table.tags), tuple(table.forms)
            rival, weight = by_table.get(key) or (self._rival(parse, table, form, claimed), 0)
            by_table[key] = rival, weight + prior
        weighed = [(x, prior * self._likelihood(x, form)) for x, prior in by_table.values()]
        weighed.sort(key=lambda pair: -pair[1])
        rivals = self._with_probabilities(weighed) or (self._uninflected(form),)
        sentences = [self._coverage.sentences(x) for x in rivals[0].forms]
        in_turn = (x[n] for n in range(max(map(len, sentences))) for x in sentences if n < len(x))
        return Proposal(rivals, form, tuple(in_turn))

    def _entries(self, form: str) -> list[tuple[Parse, float]]:
        """Each entry once, however many of its cells have the form."""
        found: dict[tuple[str, str, object], tuple[Parse, float]] = {}
        parses, seen = self._lemmatiser.parses(form, _UNLIKELY), set()
        for parse in parses:
            key = parse.entry.lemma, parse.entry.stem, class_of(parse.entry, self._morphology.alphabet)
            first, prior = found.get(key, (parse, 0))
            if parse.weight >= _NEGLIGIBLE * parses[0].weight and (key, parse.prior) not in seen:
                seen.add((key, parse.prior))
                found[key] = first, prior + parse.prior
        return list(found.values())[:_WEIGHED]

    def _rival(self, parse: Parse, table: Table, seed: str, claimed: Collection[str]) -> Rival:
        coverage, clitics = self._coverage, self._morphology.clitics
        hosted, forms, found = coverage.hosts(clitics), Counter[str](), set()
        for cell, variants in enumerate(table.forms):
            for variant in variants:
                attached = (x for x, how in hosted.get(variant, ()) if clitics.allows(how, table.tags[cell]))
                for form in (variant, *attached):
                    if (tokens := coverage.unknown.get(form)) and (form == seed or form not in claimed):
                        forms[form] = tokens
                        found.add(cell)
        forms[seed] = coverage.unknown.get(seed, 1)  # it may have been accepted meanwhile
        return Rival(Candidate(parse.entry, table, 0), dict(forms.most_common()), frozenset(found))

    def _likelihood(self, rival: Rival, seed: str) -> float:
        coverage, table, habits = self._coverage, rival.candidate.table, self._coverage.habits
        cells: dict[str, list[tuple[str, float]]] = defaultdict(list)
        for tags, variants, chance in zip(table.tags, table.forms, habits.chances(table.tags), strict=True):
            for place, variant in enumerate(variants):
                cells[variant].append((tags, chance / 4**place))
        likelihood, length = 1.0, min(1, len(coverage.survey.counts) / _LONG)
        coincidence = _COINCIDENCE * rival.tokens / (rival.tokens + _COMMON) * length**0.25
        for form in {**cells, **rival.forms}:
            chance = sum(x for _, x in cells.get(form, ()))
            fit = sum(x * habits.fit(tags, coverage.neighbours(form)) for tags, x in cells.get(form, ()))
            if form not in cells:  # it has clitics
                chance = fit = 1 / len(table.cells) / 10
            if form == seed:
                likelihood *= fit
            elif form in rival.forms:
                likelihood *= max(_MISFIT, rival.tokens * fit / (1 + rival.tokens * chance) / coincidence)
            elif form not in coverage.survey.counts:
                likelihood /= 1 + rival.tokens * chance
        return likelihood

    def _with_probabilities(self, weighed: list[tuple[Rival, float]]) -> tuple[Rival, ...]:
        total = sum(weight for _, weight in weighed)
        if not total:
            return ()
        real = 1 - _NO_WORD / len(weighed[0][0].forms) ** 2
        return tuple(
            Rival(Candidate(x.entry, x.candidate.table, real * weight / total), x.forms, x.found)
            for x, weight in weighed[:_OFFERED]
        )

    def _uninflected(self, form: str) -> Rival:
        entry = Entry(form, "")
        candidate = Candidate(entry, self._morphology.table(entry), 0)
        return Rival(candidate, {form: self._coverage.unknown[form]}, frozenset([0]))


@dataclass(frozen=True)
class Question:
    name: str  # of a cell
    answers: Mapping[Forms, int]  # each with the place of the likeliest rival that has it


def question(morphology: Morphology, proposal: Proposal, chosen: Rival) -> Question | None:
    """About the cell that best tells apart the rivals with the chosen one's lemma and cells."""
    entry, cells = chosen.entry, chosen.candidate.table.cells
    alike = {
        n: x.candidate
        for n, x in enumerate(proposal.rivals)
        if x.entry.irule and x.entry.lemma == entry.lemma and x.candidate.table.cells == cells
    }
    total = sum(x.probability for x in alike.values())
    if len(alike) < 2 or max(x.probability for x in alike.values()) >= SURE * total:
        return None
    candidates = list(alike.values())
    for asked in questions(morphology, candidates, ()):
        cell, answers = candidates[0].table.tags.index(asked.tags), dict[Forms, int]()
        for place, candidate in alike.items():
            answers.setdefault(candidate.table.forms[cell], place)
        if len(answers) > 1:
            return Question(asked.name, answers)
    return None
