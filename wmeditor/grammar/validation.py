"""Refuses a grammar whose names, selectors or patterns do not make sense together."""

from collections.abc import Iterable
from graphlib import CycleError, TopologicalSorter

import regex  # before Python 3.11.5, `re` mistakes possessive groups

from wmeditor import limits
from wmeditor.errors import GrammarError
from wmeditor.grammar import model
from wmeditor.grammar.cells import Inventory
from wmeditor.grammar.faults import known, located
from wmeditor.grammar.features import Features
from wmeditor.grammar.notation import (
    Call,
    parse_calls,
    parse_environments,
    parse_lexical,
    parse_pattern,
    parse_rewrite,
)

_COUNTS = regex.compile(r"(?:\s*-\S* \d+,?)*+\s*")


def validate(grammar: model.Grammar) -> None:
    _one_meaning_each(grammar)
    _inheritance(grammar)
    Validator(grammar).run()


def _one_meaning_each(grammar: model.Grammar) -> None:
    """Whatever a selector can name needs a name of its own."""
    declared = [
        *((x.tag, x.line) for x in grammar.categories.values()),
        *((x.name, x.line) for x in grammar.attributes.values()),
        *((v.tag, v.line) for x in grammar.attributes.values() for v in x.values),
        *((x.name, x.line) for x in grammar.cell_sets.values()),
        *((x.name, x.line) for x in grammar.alternations.values()),
    ]
    lines: dict[str, int] = {}
    for name, line in declared:
        if name in lines:
            raise GrammarError(f"the name “{name}” is already used at line {lines[name]}", line=line)
        lines[name] = line


def _inheritance(grammar: model.Grammar) -> None:
    for rule in grammar.irules.values():
        with located(rule.line, f"irule “{rule.name}”"):
            for parent in rule.parents:
                known(parent, grammar.irules, "IRule")
            for name in rule.alternations:
                known(name, grammar.alternations, "alternation")
            if rule.category:
                known(rule.category, grammar.categories, "category")
            elif not rule.parents:
                raise GrammarError("expected “category” or “extends”")
    try:
        order = list(TopologicalSorter({x.name: x.parents for x in grammar.irules.values()}).static_order())
    except CycleError as error:
        cycle, rule = error.args[1][::-1], grammar.irules[error.args[1][0]]
        reason = f"it inherits from itself: {' → '.join(cycle)}"
        raise GrammarError(reason, line=rule.line, rule=f"irule “{rule.name}”") from None
    depths: dict[str, int] = {}
    for rule in map(grammar.irules.__getitem__, order):
        depths[rule.name] = 1 + max(map(depths.__getitem__, rule.parents), default=0)
        if depths[rule.name] > limits.INHERITANCE_DEPTH:
            reason = f"this goes past the limit of {limits.INHERITANCE_DEPTH} levels of inheritance"
            raise GrammarError(reason, line=rule.line, rule=f"irule “{rule.name}”")


class Validator:
    """`formation_validation` builds on its checks of guards, edits and hosts."""

    def __init__(self, grammar: model.Grammar) -> None:
        self._grammar, self._alphabet = grammar, grammar.alphabet
        self._features = Features(grammar)
        self._stems = {model.ROOT} | {
            rule.name
            for owner in grammar.rule_sets
            for rule in owner.rules
            if isinstance(rule, model.StemDefinition | model.StemChoice)
        }
        self._edits: set[model.Edit] = set()

    def run(self) -> None:
        self._declarations()
        for category in self._grammar.categories.values():
            with located(category.line, f"category “{category.tag}”"):
                self._category(category)
        for irule in self._grammar.irules.values():
            with located(irule.line, f"irule “{irule.name}”"):
                self._irule(irule)
        for alternation in self._grammar.alternations.values():
            with located(alternation.line, f"alternation “{alternation.name}”"):
                self._alternation(alternation)
        for counts in self._grammar.counts:
            with located(counts.line, "weights"):
                self._counts(counts)

    def _declarations(self) -> None:
        for char in self._alphabet.lexical:
            with located(char.line, f"lexical “{char.name}”"):
                for category in char.categories:
                    known(category, self._grammar.categories, "category")
            for context in char.contexts:
                with located(context.line, f"lexical “{char.name}”"):
                    parse_environments(context.pattern, self._alphabet)
        for cells in self._grammar.cell_sets.values():
            with located(cells.line, f"cells “{cells.name}”"):
                self._features.selector(cells.name)
        for formative in self._grammar.formatives.values():
            with located(formative.line, f"formative “{formative.name}”"):
                parse_lexical(f"@{formative.name}", self._grammar)
        for operation in self._grammar.operations.values():
            call = Call(operation.name, ("a",) * len(operation.parameters))
            for case, text in zip(operation.cases, call.cases(self._grammar), strict=True):
                with located(case.line, f"operation “{operation.name}”"):
                    parse_rewrite(text, self._alphabet)
        for rule in self._grammar.string_rules.values():
            self._string_rule(rule)
        self._writing(self._grammar.writing)

    def _writing(self, writing: model.Writing) -> None:
        with located(writing.line, "writing"):
            self._guard(model.Guard(writing.elided))
        for clitics in writing.clitics:
            with located(clitics.line, "clitics"):
                self._features.selector(clitics.host)
        for junction in writing.junctions:
            self._string_rule(junction)

    def _string_rule(self, rule: model.StringRule) -> None:
        with located(rule.line, f"string-rule “{rule.name}”"):
            self._features.selector(rule.when)
            for rewrite in rule.rewrites:
                with located(rewrite.line):
                    parse_rewrite(rewrite.text, self._alphabet)

    def _category(self, category: model.Category) -> None:
        self._features.expand(category.inherent)
        self._features.selector(category.citation)
        self._features.selector(category.ask)
        self._tables(category.tables)
        if len({model.STEM_LAYER, *category.layers}) <= len(category.layers):
            raise GrammarError(f"expected layers with different names, none of them “{model.STEM_LAYER}”")
        if len(category.layers) > limits.NESTING_DEPTH:
            raise GrammarError(f"this goes past the limit of {limits.NESTING_DEPTH} layers")
        for head in category.heads:
            with located(head.line):
                self._guard(model.Guard(head.prefix, head.word))
                if head.weight >= 1:
                    raise GrammarError("expected a weight below 1 on <head>")

    def _tables(self, tables: tuple[model.TableLayout, ...]) -> None:
        for table in tables:
            with located(table.line):
                for axis in (table.each, table.rows, table.columns):
                    self._features.expand(axis)
                self._features.selector(table.excluded)
        if tables and not Inventory(tables, self._features).cells:
            raise GrammarError("expected a table with at least one cell")

    def _irule(self, rule: model.IRule) -> None:
        self._features.expand(rule.inherent or "")
        self._features.selector(rule.citation or "")
        self._tables(rule.tables)
        parse_lexical(rule.root, self._grammar)
        self._rule_set(rule, self._grammar.category_of(rule.name).layers)

    def _alternation(self, alternation: model.Alternation) -> None:
        self._hosts(alternation.hosts, alternation.when)
        self._rule_set(alternation, [x for c in self._grammar.categories.values() for x in c.layers])

    def _hosts(self, hosts: tuple[str, ...], when: str) -> None:
        for host in hosts:
            known(host, [*self._grammar.categories, *self._grammar.irules], "category or IRule")
        self._features.selector(when)

    def _class(self, irules: Iterable[str], features: Iterable[str], alternations: Iterable[str]) -> None:
        for name in irules:
            known(name, self._grammar.irules, "IRule")
        for tag in features:
            known(tag, self._features.values, "value")
        for name in alternations:
            known(name, self._grammar.alternations, "alternation")

    def _rule_set(self, owner: model.RuleSet, layers: Iterable[str]) -> None:
        self._guard(owner.guard)
        for cue in owner.cues:
            with located(cue.line):
                self._guard(cue.guard)
                self._features.selector(cue.when)
        for rule in owner.rules:
            try:
                self._rule(rule, owner, list(layers))
            except GrammarError as error:
                raise GrammarError(error.reason, line=rule.line) from None

    def _rule(self, rule: model.Rule, owner: model.RuleSet, layers: list[str]) -> None:
        self._features.selector(rule.when if isinstance(rule, model.StemDefinition) else rule.cells)
        if isinstance(rule, model.Realisation | model.StemDefinition | model.Change):
            self._edit(rule.edit)
        if isinstance(rule, model.Zone | model.Subpattern):
            self._features.transfer(0, rule.transfer)
            if rule.like:
                known(rule.like, self._grammar.irules, "IRule")
        match rule:
            case model.Realisation():
                for layer in rule.layers:
                    known(layer, layers, "layer")
            case model.Zone():
                for layer in rule.layers:
                    known(layer, [model.STEM_LAYER, *layers], "layer")
            case model.Change():
                known(rule.after, [model.STEM_LAYER, *layers], "layer")
            case model.StemDefinition():
                known(rule.source, self._stems, "stem")
                self._written_out(rule.suppletive, owner)
                if rule.name == model.ROOT:
                    raise GrammarError("the root comes from the entry: expected another name")
            case model.WholeForm():
                self._written_out(rule.forms, owner)
            case model.Absence():
                self._guard(rule.guard)

    def _written_out(self, forms: tuple[str, ...], owner: model.RuleSet) -> None:
        for form in forms:
            parse_lexical(form, self._grammar)
        if forms and not (isinstance(owner, model.IRule) and owner.lemma):
            raise GrammarError("expected whole forms and stems only in an IRule that has a “lemma”")

    def _guard(self, guard: model.Guard) -> None:
        for pattern in filter(None, (guard.required, guard.forbidden)):
            parse_pattern(pattern, self._alphabet)

    def _edit(self, edit: model.Edit) -> None:
        if edit in self._edits:
            return
        self._guard(edit.guard)
        cases = [
            case for call in parse_calls(edit.operations, self._grammar) for case in call.cases(self._grammar)
        ]
        for text in filter(None, [*cases, edit.rewrite]):
            parse_rewrite(text, self._alphabet)
        for affix in edit.affixes:
            parse_lexical(affix.prefix, self._grammar)
            parse_lexical(affix.suffix, self._grammar)
        self._edits.add(edit)

    def _counts(self, counts: model.Counts) -> None:
        self._class([counts.irule], counts.features, counts.alternations)
        for name in counts.lexical:
            known(name, self._alphabet.codes, "lexical character")
        if not _COUNTS.fullmatch(counts.endings, concurrent=False):
            raise GrammarError("expected endings with their counts, like “- 120, -ca 14”")
