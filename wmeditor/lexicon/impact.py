"""What a change of the rules would do to the entries, worked out before anything is stored."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from wmeditor.engine.changes import FormChange, FormChanges
from wmeditor.engine.comparison import Comparer
from wmeditor.engine.dependence import Dependence
from wmeditor.engine.entry import Entry, Override
from wmeditor.engine.formation.former import Former
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.shapes import Shape, Shaped, Shaper
from wmeditor.errors import WmError
from wmeditor.grammar.editing.document import Document
from wmeditor.grammar.editing.parts import Part, declarations
from wmeditor.grammar.editing.renames import NAMED_BY_ENTRIES, recognise
from wmeditor.grammar.reader import read_grammar
from wmeditor.lexicon.entries import Entries
from wmeditor.lexicon.formation.following import Reformer
from wmeditor.lexicon.rows import COLUMNS, from_row
from wmeditor.lexicon.rule_change import Follower, RuleChange
from wmeditor.progress import Progress, reported
from wmeditor.wording import tr


@dataclass(frozen=True)
class Stranded:
    """An entry that would stop inflecting."""

    entry: Entry  # as it is
    reason: str


@dataclass(frozen=True)
class Departure:
    """A change that departs from an approved paradigm."""

    entry: Entry  # as it will be
    change: FormChange


@dataclass(frozen=True)
class Needless:
    """An exception that the new rules give by themselves."""

    entry: Entry
    override: Override
    name: str  # of its cell


@dataclass
class Impact:
    """What a new grammar would do to the entries.

    Private: change, morphology, before, path, revision, forms, groups, approved, needless, rewritten, reshaped,
    baseless, renames.
    """

    change: RuleChange  # with the renames that were recognised
    morphology: Morphology
    before: str  # the text that it replaces
    path: Path  # of the dictionary that it was worked out for,
    revision: int  # and its state
    forms: FormChanges = field(default_factory=FormChanges)
    groups: dict[str, FormChanges] = field(default_factory=dict)  # by pattern, the largest first
    approved: list[Departure] = field(default_factory=list)
    stranded: list[Stranded] = field(default_factory=list)
    needless: list[Needless] = field(default_factory=list)
    rewritten: dict[str, Entry] = field(default_factory=dict)  # entries that have to be stored anew
    reshaped: dict[Shape, dict[str, str]] = field(default_factory=dict)  # new cores, by entry id
    baseless: list[Entry] = field(default_factory=list)  # their base form is no longer among their forms

    def __repr__(self) -> str:
        return f"<Impact: {self.summary}>"

    @property
    def changes(self) -> Sequence[FormChange]:
        return self.forms

    @property
    def departures(self) -> list[FormChange]:
        """The changes that depart from an approved paradigm."""
        return [x.change for x in self.approved]

    @cached_property
    def renames(self) -> Mapping[Part, str]:
        """Of the parts that entries may name."""
        known = [x for x in declarations(Document(self.before)) if x.kind in NAMED_BY_ENTRIES]
        return {
            x: name for x, name in self.change.successors.items() if x in known and name not in ("", x.name)
        }

    @cached_property
    def summary(self) -> str:
        return "; ".join(self._clauses())

    def _clauses(self) -> Iterator[str]:
        if forms := len(self.changes):
            count = len(self.forms.entry_ids)
            where = tr("in {count:,} entries", "in 1 entry", count).format(count=count)
            said = tr("Changes {count:,} forms {in_entries}", "Changes 1 form {in_entries}", forms)
            yield said.format(count=forms, in_entries=where)
        else:
            yield tr("Changes no forms")
        if count := sum(not x.id for x in self.change.entries):
            yield tr("adds {count:,} entries", "adds 1 entry", count).format(count=count)
        if count := len(self.stranded):
            said = tr("{count:,} entries would stop inflecting", "1 entry would stop inflecting", count)
            yield said.format(count=count)
        if count := len({x.entry.id for x in self.approved}):
            said = tr("alters {count:,} approved paradigms", "alters 1 approved paradigm", count)
            yield said.format(count=count)


def assess(entries: Entries, change: RuleChange, progress: Progress | None = None) -> Impact:
    morphology, before = Morphology(read_grammar(change.text)), entries.morphology.grammar.text
    recognised = recognise(Document(before), Document(change.text), change.successors)
    change = replace(change, successors={**recognised, **change.successors})
    impact = Impact(change, morphology, before, entries.store.path, entries.store.revision)
    assessor = _Assessor(entries, impact)
    rows = entries.store.stream(f"SELECT {COLUMNS}, core, shape FROM entries ORDER BY sort_key, lemma")
    for row in reported(rows, len(entries), progress, every=200):
        assessor.take(row)
    impact.groups = impact.forms.by_pattern()
    return impact


class _Assessor:
    def __init__(self, entries: Entries, impact: Impact) -> None:
        self._entries, self._impact = entries, impact
        self._old, self._new = entries.morphology, impact.morphology
        self._follower, self._shaper = Follower(impact.change, self._new), Shaper(self._new)
        self._comparer = Comparer(self._old, self._new, self._follower.cell)
        self._dependences = Dependence(self._old), Dependence(self._new)
        self._adopted = {x.id for x in impact.change.entries}
        self._touched: dict[tuple[str, str, str], bool] = {}

    def take(self, row: Any) -> None:
        entry_id, _, _, _, irule, _, features, alternations, _, _, details, core, shape = row
        if (touched := self._touched.get(key := (irule, features, alternations))) is None:
            touched = self._touched[key] = self._is_touched(from_row(row))
        if not touched and not details and entry_id not in self._adopted:
            return
        old = from_row(row)
        try:
            new = self._reformer(old) if old.formation else self._follower.follow(old)
            stored = core, self._entries.shapes[shape]
            if (touched or new != old or old.formation) and (shaped := self._shaper(new)) != stored:
                self._reshape(old, new, stored, shaped)
        except WmError as error:
            self._impact.stranded.append(Stranded(old, str(error)))
            return
        if new is not old and new != old:
            self._impact.rewritten[old.id] = new
        if new.overrides and (touched or new != old):
            self._impact.needless += self._needless(old, new)

    def _reshape(self, old: Entry, new: Entry, before: Shaped, after: Shaped) -> None:
        impact, cells = self._impact, self._comparer.changes(old, new, before, after)
        impact.forms.add(old.id, new.lemma, before[0], cells)
        impact.reshaped.setdefault(after[1], {})[old.id] = after[0]
        if new.approved:
            changes = (FormChange(old.id, new.lemma, before[0], cell) for cell in cells)
            departing = (x for x in changes if x.new not in (x.old, new.approved.get(x.cell.key, ())))
            impact.approved += [Departure(new, x) for x in departing]
        if not after[1].has(after[0], new.lemma) and before[1].has(before[0], old.lemma):
            impact.baseless.append(new)

    @cached_property
    def _reformer(self) -> Reformer:
        return Reformer(Former(self._old), Former(self._new), self._entries.get, self._follower.follow)

    def _is_touched(self, entry: Entry) -> bool:
        """Whether anything that the entry's class depends on has changed."""
        kind = entry.irule, entry.features, entry.alternations
        named = [Part("irule", entry.irule), *(Part("alternation", x) for x in entry.alternations)]
        if not entry.irule or any(x in self._impact.change.successors for x in named):
            return True
        try:
            before, after = (x.essentials(*kind) for x in self._dependences)
        except WmError:
            return True
        return before != after

    def _needless(self, old: Entry, new: Entry) -> Iterator[Needless]:
        before, after = (
            self._old.table(replace(old, overrides=())),
            self._new.table(replace(new, overrides=())),
        )
        was = {self._follower.cell(key): forms for key, forms in before.by_key().items()}
        now, names = after.by_key(), {x.key: x.name for x in after.cells}
        for x in new.overrides:
            forms = now.get(x.cell, ())
            if x.applied_to(forms) == forms != was.get(x.cell, ()):
                yield Needless(new, x, names.get(x.cell, x.cell))
