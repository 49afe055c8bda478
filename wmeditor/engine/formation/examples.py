"""Runs a WFRule's examples: `Haus + Tür: Haustür, Haustüren`."""

from collections.abc import Callable, Iterator
from difflib import get_close_matches
from itertools import islice, product

from wmeditor.engine.entry import Entry
from wmeditor.engine.formation.former import Former
from wmeditor.engine.formation.processes import Formed
from wmeditor.engine.guessing.guesser import Guesser
from wmeditor.engine.guessing.results import Query
from wmeditor.grammar.model import Example
from wmeditor.grammar.model.formation import Source, WFRule

_READINGS = 16  # of a source's lemma


def formation_fault(guesser: Guesser, rule: WFRule, example: Example) -> str:
    """What is wrong with an example; nothing if it holds."""
    lemmas = _sources(example)
    wanted = [x for x in example.forms if not x.startswith("*")]
    if len(lemmas) != len(rule.sources) or not wanted:
        return f"expected “{' + '.join(['source'] * len(rule.sources))}: word, forms”"
    fault = f"it does not form {wanted[0]}"
    for formed in _formed(guesser, rule, lemmas):
        if formed.entry.lemma == wanted[0]:
            forms = {form for form, _ in guesser.morphology.table(formed.entry).rows()}
            faults = [f"it does not give {x}" for x in wanted if x not in forms]
            faults += [f"it gives {x}" for x in example.forms if x.startswith("*") and x[1:] in forms]
            if not faults:
                return ""
            fault = faults[0]
    return fault


def example_entries(guesser: Guesser, rule: WFRule) -> Iterator[Entry]:
    """The new words of the examples that hold."""
    for example in rule.examples:
        lemmas = _sources(example)
        formed = _formed(guesser, rule, lemmas) if len(lemmas) == len(rule.sources) else ()
        yield from islice((x.entry for x in formed if x.entry.lemma in example.forms[:1]), 1)


def allomorph_examples(
    guesser: Guesser, allomorph: str, lookup: Callable[[str], list[Entry]]
) -> Iterator[Formed]:
    """The examples' words that are built on an allomorph. Where an example fails, what is formed instead."""
    former = Former(guesser.morphology)
    for rule in guesser.morphology.grammar.wfrules.values():
        takes = {
            name for x in former.by_rule[rule.name] for n in range(len(rule.sources)) for name in x.takes(n)
        }
        for example in rule.examples if allomorph in takes else ():
            lemmas, word = _sources(example), "".join(example.forms[:1])
            if len(lemmas) != len(rule.sources):
                continue
            formed = {x.entry.lemma: x for x in reversed(_from_lemmas(guesser, former, rule, lemmas, lookup))}
            for nearest in [word] if word in formed else get_close_matches(word, formed, n=1):
                if any(x.allomorph == allomorph for x in formed[nearest].bases):
                    yield formed[nearest]


def formed_from_lemmas(
    guesser: Guesser, rule: WFRule, lemmas: list[str], lookup: Callable[[str], list[Entry]]
) -> list[Formed]:
    """What a rule forms from these words as they are listed, or else as they are best guessed."""
    return _from_lemmas(guesser, Former(guesser.morphology), rule, lemmas, lookup)


def _from_lemmas(
    guesser: Guesser, former: Former, rule: WFRule, lemmas: list[str], lookup: Callable[[str], list[Entry]]
) -> list[Formed]:
    grammar, choices = guesser.morphology.grammar, []
    for source, lemma in zip(rule.sources, lemmas, strict=True):
        listed = (x for x in lookup(lemma) if x.irule in grammar.irules)
        fitting = [x for x in listed if former.bases.admits(source.restriction, x)]
        choices.append(fitting or _readings(guesser, former, source, lemma)[:1])
    found = (
        x
        for sources in product(*choices)
        for each in former.by_rule[rule.name]
        for x in former.form(each, sources)
    )
    return sorted(found, key=lambda x: -x.weight)


def _sources(example: Example) -> list[str]:
    return [x.strip() for x in example.given.split("+")]


def _formed(guesser: Guesser, rule: WFRule, lemmas: list[str]) -> Iterator[Formed]:
    former = Former(guesser.morphology)
    choices = [_readings(guesser, former, *pair) for pair in zip(rule.sources, lemmas, strict=True)]
    for sources in product(*choices):
        for process in former.by_rule[rule.name]:
            yield from former.form(process, sources)


def _readings(guesser: Guesser, former: Former, source: Source, lemma: str) -> list[Entry]:
    """The entries that a lemma might have if it is such a source, the likeliest first."""
    grammar = guesser.morphology.grammar
    hosts = (grammar.category_of(x).tag if x in grammar.irules else x for x in source.restriction.hosts)
    found = []
    for category in dict.fromkeys(hosts):
        hypotheses = guesser.hypotheses(Query(lemma, frozenset([category])))
        entries = (x.entry(lemma, guesser.morphology) for x in hypotheses)
        found += [x for x in entries if former.bases.admits(source.restriction, x)][:_READINGS]
    return found
