"""A dictionary's rule knowledge: who uses it, how it fares, and how it is changed."""

import json
from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace

from wmeditor.engine.entry import Entry, Override
from wmeditor.engine.health import Finding, findings
from wmeditor.errors import WmError
from wmeditor.grammar.editing.document import Document
from wmeditor.grammar.editing.parts import Part, changed_parts
from wmeditor.grammar.reader import read_grammar
from wmeditor.lexicon.editing import GRAMMAR, Edit
from wmeditor.lexicon.entries import Entries
from wmeditor.lexicon.history import frozen, thawed
from wmeditor.lexicon.impact import Impact, assess
from wmeditor.lexicon.rule_change import Follower, RuleChange, lexical_names
from wmeditor.lexicon.usage import Usage
from wmeditor.progress import Progress
from wmeditor.shipped import shipped, shipped_grammars
from wmeditor.wording import counted, naming, tr

_DRAFT = "draft"  # the setting that holds a change that is not applied yet


@dataclass(frozen=True)
class Decisions:
    """What to do about an impact. An approved paradigm that is neither accepted nor kept changes, and
    `check` reports it until it is approved again."""

    accepted: frozenset[str] = frozenset()  # ids of approved entries whose new forms are approved
    kept: frozenset[str] = frozenset()  # and of those that keep their forms, as exceptions
    drop_needless: bool = False
    refit: bool = False  # entries that would stop inflecting keep their forms; without it, nothing is applied


UNDECIDED = Decisions()


class Rulebook:
    """`Workbench.rules`. It is good until the next edit."""

    def __init__(
        self, entries: Entries, edit: Callable[[str, Progress | None], AbstractContextManager[Edit]]
    ) -> None:
        self._entries, self._edit = entries, edit
        self._morphology, self._grammar = entries.morphology, entries.morphology.grammar

    def moving(self, text: str, moves: Mapping[str, str]) -> RuleChange:
        """A new grammar, with the IRules and alternations that take the entries of old ones."""
        old, new, successors = self._grammar, read_grammar(text), {}
        for source, target in moves.items():
            if source not in (*old.irules, *old.alternations):
                raise WmError(f"the dictionary has no IRule or alternation “{source}” to move entries from")
            kind = "irule" if source in old.irules else "alternation"
            if target not in (new.irules if kind == "irule" else ("", *new.alternations)):
                raise WmError(f"the new grammar has no {kind} “{target}” to move entries to")
            successors[Part(kind, source)] = target
        return RuleChange(text, successors, frozenset(successors))

    def impact(self, change: RuleChange | str, progress: Progress | None = None) -> Impact:
        """What a new grammar would do. Nothing is stored."""
        return assess(self._entries, RuleChange(change) if isinstance(change, str) else change, progress)

    def apply(
        self, impact: Impact, decisions: Decisions = UNDECIDED, progress: Progress | None = None
    ) -> None:
        """One transaction and one undo step."""
        with self._edit(_description(impact), progress) as edit:
            if self._entries.store.setting(GRAMMAR) != impact.before:
                raise WmError("the rules were changed elsewhere meanwhile; look at the impact again")
            if int(self._entries.store.setting("revision") or 0) != impact.revision + 1:
                impact = self.impact(impact.change, progress)
            changed = self._decided(impact, decisions)
            if (draft := self.draft()) and draft.text == impact.change.text:
                self._entries.store.set({_DRAFT: None})
            edit.set_grammar(impact.change.text, impact.reshaped)
            edit.put_all([*changed, *(x for x in impact.change.entries if not x.id)])

    def _decided(self, impact: Impact, decisions: Decisions) -> Iterable[Entry]:
        if impact.stranded and not decisions.refit:
            first = impact.stranded[0]
            raise WmError(
                f"{counted(len(impact.stranded), 'entry')} would stop inflecting, so nothing was changed "
                f"(“{first.entry.lemma}”: {first.reason})"
            )
        changed, follower = dict(impact.rewritten), Follower(impact.change, impact.morphology)
        for entry in (x.entry for x in impact.stranded):
            changed[entry.id] = follower.refitted(entry, self._morphology.table(entry))
        for needless in impact.needless if decisions.drop_needless else ():
            changed[needless.entry.id] = changed.get(needless.entry.id, needless.entry).reset(
                needless.override.cell
            )
        for x in impact.approved:
            entry, cell = changed.get(x.entry.id, x.entry), x.change.cell.key
            if entry.id in decisions.kept:
                changed[entry.id] = entry.with_override(Override(cell, entry.approved.get(cell, ())))
            elif entry.id in decisions.accepted:
                changed[entry.id] = replace(entry, approved={**entry.approved, cell: x.change.new})
        return changed.values()

    def keep_draft(self, change: RuleChange | None) -> None:
        """Keeps unfinished work in the file. It is no edit: nothing follows from it, and it is not undone."""
        store, value = self._entries.store, _packed(change) if change else None
        if value != store.setting(_DRAFT):
            with store.faults(), store.db.atomic():
                store.set({_DRAFT: value})

    def draft(self) -> RuleChange | None:
        value = self._entries.store.setting(_DRAFT)
        return None if value is None else _unpacked(value)

    def approve(self, entries: Iterable[Entry], *, approved: bool = True) -> None:
        """From now on their tables are tests; or, with `approved=False`, no longer."""
        entries = list(entries)
        with self._edit(_approval([x.lemma for x in entries], approved=approved), None) as edit:
            edit.put_all(
                replace(x, approved=self._morphology.table(x).by_key() if approved else {}) for x in entries
            )

    @property
    def usage(self) -> Usage:
        return Usage(self._entries)

    def health(self, progress: Progress | None = None) -> list[Finding]:
        found, codes = findings(self._morphology, self.usage.counts(), progress), self._grammar.alphabet.codes
        for entry in self.usage.with_lexical_characters():
            for name in (x for x in lexical_names(entry) if x not in codes and f"{{{x}}}" not in entry.lemma):
                message = tr("it is not declared, so it shows in the forms of “{word}”").format(
                    word=entry.lemma
                )
                found.append(Finding("fault", Part("lexical", name), self._grammar.alphabet.line, message))
        return found

    def shared_exceptions(self) -> list[list[Entry]]:
        """Entries of one class that have the same exceptions, and so might have a rule; the largest group first."""
        groups: dict[object, list[Entry]] = {}
        for entry in self._entries.where("details != '' AND irule != '' AND instr(details, '\"overrides\"')"):
            if entry.overrides:
                key = entry.irule, entry.features, entry.alternations, self._entries.shaper(entry)[1]
                groups.setdefault(key, []).append(entry)
        return sorted((x for x in groups.values() if len(x) > 1), key=len, reverse=True)

    def newer_shipped(self) -> str:
        """The shipped grammar that this one was made from, if that differs from it now."""
        for name in shipped_grammars():
            if name.casefold() == self._grammar.name.casefold():
                text = (shipped("grammars") / name / "grammar.xml").read_bytes().decode("utf-8-sig")
                return name if text != self._grammar.text else ""
        return ""


def _packed(change: RuleChange) -> str:
    successors = [[x.kind, x.name, name, x in change.deleted] for x, name in change.successors.items()]
    packed = {"text": change.text, "successors": successors, "entries": list(map(frozen, change.entries))}
    return json.dumps(packed, ensure_ascii=False)


def _unpacked(value: str) -> RuleChange | None:
    try:
        packed = json.loads(value)
        rows = packed["successors"]
        "".join([packed["text"], *(text for x in rows for text in x[:3])]).encode()  # all must be text
        successors = {Part(kind, old): name for kind, old, name, _ in rows}
        deleted = frozenset(Part(kind, old) for kind, old, _, gone in rows if gone)
        return RuleChange(packed["text"], successors, deleted, tuple(map(thawed, packed["entries"])))
    except (ValueError, TypeError, LookupError, RecursionError, WmError):
        return None  # a damaged draft must not bar the way to the rules


def _approval(words: list[str], *, approved: bool) -> str:
    if approved:
        return naming(words, tr("Approve “{word}”"), tr("Approve {count:,} paradigms", "", len(words)))
    several = tr("Withdraw the approval of {count:,} paradigms", "", len(words))
    return naming(words, tr("Withdraw the approval of “{word}”"), several)


def _description(impact: Impact) -> str:
    """So that the history tells one change of the rules from another."""
    match [x.name for x in changed_parts(Document(impact.before), Document(impact.change.text)) if x.name]:
        case [name]:
            return tr("Change “{name}” in the rules").format(name=name)
        case [first, second]:
            return tr("Change “{first}” and “{second}” in the rules").format(first=first, second=second)
    return tr("Change the rules")
