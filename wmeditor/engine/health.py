"""What is odd in a grammar that can be read: rules that are not used or cannot apply, cells left empty,
lexical characters that nothing acts on. What makes no sense at all, such as a cycle of inheritance, the
reader has refused already."""

import itertools
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from wmeditor.engine.inheritance import WHOLE_CELL, Inheritance
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.paradigm import Paradigm
from wmeditor.errors import GrammarError, WmError
from wmeditor.grammar import model
from wmeditor.grammar.editing.document import Document
from wmeditor.grammar.editing.mentions import mentions
from wmeditor.grammar.editing.parts import Part
from wmeditor.progress import Progress, reported
from wmeditor.wording import tr

Kind = Literal["fault", "reaches the surface", "never applies", "empty cells", "unused"]
_NAMED_CELLS = 4
_SWITCHES_AT_ONCE = 6
_FAULTY = "\0"  # the name of no cell


@dataclass(frozen=True)
class Finding:
    kind: Kind
    part: Part
    line: int
    message: str

    def __str__(self) -> str:
        return f"line {self.line}, {self.part.kind} “{self.part.name}”: {self.message}"


def findings(
    morphology: Morphology, in_use: Collection[Part] | None = None, progress: Progress | None = None
) -> list[Finding]:
    """`in_use` are the parts that entries use; without it, whatever an entry could use counts as used."""
    health = _Health(morphology)
    return [*health.empty_cells(progress), *health.idle_rules(), *health.unused(in_use)]


def _no_rule_fills(names: list[str]) -> str:
    if names == [""]:
        return tr("no rule fills its only cell")
    cells, more = ", ".join(names[:_NAMED_CELLS]), len(names) - _NAMED_CELLS
    said = tr("no rule fills {cells} and {count} more", "", more) if more > 0 else tr("no rule fills {cells}")
    return said.format(cells=cells, count=more)


class _Health:
    def __init__(self, morphology: Morphology) -> None:
        self._morphology, self._grammar, self._features = morphology, morphology.grammar, morphology.features
        self._inheritance = Inheritance(self._grammar, self._features)
        self._paradigms = [
            morphology.paradigm(name, inherent)
            for name in self._grammar.irules
            for inherent in self._features.expand(self._grammar.inherent_of(name))
        ]
        self._masks: dict[str, set[int]] = {tag: set() for tag in self._grammar.categories}
        for frame in {x.frame for x in self._paradigms}:
            self._masks[frame.category.tag].update(frame.masks)
        rules = (rule for owner in self._grammar.rule_sets for rule in owner.rules)
        for tags in sorted({x.transfer for x in rules if isinstance(x, model.Zone | model.Subpattern)}):
            for masks in self._masks.values():
                masks.update([self._features.transfer(x, tags) for x in masks])

    def empty_cells(self, progress: Progress | None) -> Iterator[Finding]:
        told: dict[str, set[str]] = {}
        for paradigm in reported(self._paradigms, len(self._paradigms), progress, every=1):
            rule = self._grammar.irules[paradigm.irule]
            if rule.abstract or told.get(rule.name):
                continue
            try:
                empty = self._unfilled(paradigm)
            except WmError as error:
                told[rule.name] = {_FAULTY}
                reason = error.reason if isinstance(error, GrammarError) else str(error)
                yield Finding("fault", Part("irule", rule.name), rule.line, reason)
                continue
            told[rule.name] = set(empty)
            if not set(empty) <= {cell for x in rule.parents for cell in told.get(x, ())}:
                yield Finding("empty cells", Part("irule", rule.name), rule.line, _no_rule_fills(empty))

    def _unfilled(self, paradigm: Paradigm) -> list[str]:
        """The cells without a form that are not said to be absent."""
        whole = self._inheritance.rules(paradigm.irule, (), WHOLE_CELL)
        absences = [x.selects for x in whole if isinstance(x.rule, model.Absence)]
        return [
            cell.name
            for cell, mask, plan in zip(
                paradigm.frame.cells, paradigm.frame.masks, paradigm.plans, strict=True
            )
            if not plan.first.fills and not any(selects(mask | paradigm.switches) for selects in absences)
        ]

    def idle_rules(self) -> Iterator[Finding]:
        grammar, everywhere = self._grammar, set[int]().union(*self._masks.values())
        for irule in grammar.irules.values():
            category = grammar.category_of(irule.name)
            yield from self._idle(
                Part("irule", irule.name), irule, self._masks[category.tag], category.layers[-1]
            )
        takers = [
            (x, grammar.alternations_of(x.irule))
            for x in self._paradigms
            if not grammar.irules[x.irule].abstract
        ]
        fixed = {name for x in grammar.irules.values() for name in x.alternations}
        for rule in grammar.alternations.values():
            part = Part("alternation", rule.name)
            hosts = (x for x, allowed in takers if any(y is rule for y in allowed))
            if rule.name not in fixed and not any(self._selected(rule.when, {x.mask}) for x in hosts):
                yield Finding("never applies", part, rule.line, tr("no word of any IRule can have it"))
            yield from self._idle(part, rule, everywhere, "")
        for spelling in grammar.string_rules.values():
            if everywhere and not self._selected(spelling.when, everywhere):
                part = Part("two-level" if spelling.two_level else "string-rule", spelling.name)
                message = tr("no form is “{tags}”").format(tags=spelling.when)
                yield Finding("never applies", part, spelling.line, message)

    def _selected(self, cells: str, masks: Iterable[int]) -> set[int]:
        """The features that a selector matches with some choice of the alternations that it names."""
        selects = self._features.selector(cells)
        named = [self._features.bits[x] for x in self._grammar.alternations if x in cells][:_SWITCHES_AT_ONCE]
        switches = [sum(x) for n in range(len(named) + 1) for x in itertools.combinations(named, n)]
        return {mask for mask in masks if any(selects(mask | x) for x in switches)}

    def _idle(self, part: Part, owner: model.RuleSet, masks: set[int], last_layer: str) -> Iterator[Finding]:
        """Rules that select no cell, or only cells that earlier rules of the same owner always take."""
        taken: dict[tuple[str, ...], set[int]] = {}
        for rule in owner.rules:
            if isinstance(rule, model.StemDefinition):
                continue
            selected = self._selected(rule.cells, masks)
            if not selected and not isinstance(rule, model.Absence):
                message = tr("no cell is “{tags}”").format(tags=rule.cells)
                yield Finding("never applies", part, rule.line, message)
            elif isinstance(rule, model.Realisation):
                earlier = taken.setdefault(rule.layers[:1] or (last_layer,), set())
                if selected <= earlier:
                    message = tr("the rule for “{tags}” never applies, since earlier ones take all its cells")
                    yield Finding("never applies", part, rule.line, message.format(tags=rule.cells))
                switched = any(x in rule.cells for x in self._grammar.alternations)
                if self._morphology.compiler.edit(rule.edit).certain and not rule.variant and not switched:
                    earlier.update(selected)

    def unused(self, in_use: Collection[Part] | None) -> Iterator[Finding]:
        grammar = self._grammar
        users = {
            (x.namespace, x.name)
            for x in mentions(Document(grammar.text))
            if x.element.tag not in ("example", "context") and x.attribute != "for"
        }
        for char in grammar.alphabet.lexical:
            if char.surface and ("lexical", char.name) not in users:
                said = tr("no rule acts on it, so it always reaches the surface as “{letters}”")
                message = said.format(letters=char.surface)
                yield Finding("reaches the surface", Part("lexical", char.name), char.line, message)
        kinds: dict[str, Iterable[model.RuleSet | model.Operation | model.Formative | model.CellSet]] = {
            "cells": grammar.cell_sets.values(),
            "formative": grammar.formatives.values(),
            "operation": grammar.operations.values(),
            "irule": grammar.irules.values(),
            "alternation": grammar.alternations.values(),
        }
        for kind, declared in ((kind, x) for kind, listed in kinds.items() for x in listed):
            part = Part(kind, declared.name)
            if (part.namespace, part.name) in users or part in (in_use or ()):
                continue
            irule = declared if isinstance(declared, model.IRule) else None
            if not isinstance(declared, model.RuleSet) or (irule and irule.abstract):
                yield Finding("unused", part, declared.line, tr("nothing uses it"))
            elif in_use is not None and not (irule and irule.lemma):
                yield Finding("unused", part, declared.line, tr("no entry uses it"))
