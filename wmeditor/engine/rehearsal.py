"""Runs a lexical string through the string rules line by line, and says why a line did not apply."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from wmeditor.engine.morphology import Morphology
from wmeditor.engine.rewriting import Rewriter
from wmeditor.engine.spelling import RewriteStep, Speller, SpellingStep
from wmeditor.grammar.alphabet import Alphabet
from wmeditor.grammar.notation import Environment, parse_lexical
from wmeditor.wording import tr


@dataclass(frozen=True)
class Attempt:
    rule: str
    rewrite: str  # none for a block of two-level rules
    results: tuple[str, ...]  # as people write lexical strings; none if it changed nothing
    reasons: tuple[str, ...]


@dataclass(frozen=True)
class Rehearsal:
    attempts: tuple[Attempt, ...]
    forms: tuple[str, ...]


def rehearse(morphology: Morphology, lexical: str, tags: str = "", rule: str = "") -> Rehearsal:
    """`lexical` is like `bolez{E}n+i`. Without tags, every rule holds whatever forms it is limited to.

    A `rule` that is only for word formation is run alone.
    """
    alphabet, features = morphology.alphabet, morphology.features
    texts, mask = [parse_lexical(lexical, morphology.grammar)], features.mask(features.read(tags))
    attempts = []
    alone = [x for x in morphology.grammar.string_rules.values() if x.name == rule and not x.inflects]
    for step in (Speller(alone, alphabet, features) if alone else morphology.speller).steps:
        rewrite = "; ".join(x.text for x in step.rewriters) if isinstance(step, RewriteStep) else ""
        if tags.strip() and not features.selector(step.rule.when)(mask):
            reason = tr("it is only for {tags}").format(tags=step.rule.when)
            attempts.append(Attempt(step.rule.name, rewrite, (), (reason,)))
            continue
        outcomes = {text: step.apply(text) for text in texts}
        results = list(dict.fromkeys(x for found in outcomes.values() for x in found))
        reasons = [x for text, found in outcomes.items() for x in _reasons(step, text, found, alphabet)]
        changed = tuple(map(alphabet.decode, results)) if results != texts else ()
        attempts.append(Attempt(step.rule.name, rewrite, changed, tuple(reasons)))
        texts = results
    return Rehearsal(tuple(attempts), tuple(map(alphabet.plain, texts)))


def _reasons(step: SpellingStep, text: str, results: list[str], alphabet: Alphabet) -> Iterator[str]:
    if not isinstance(step, RewriteStep):
        outcomes: list[str | None] = [*results] or [None]
        yield from (reason for x in outcomes for reason in step.reasons(text, x))
    elif results == [text]:
        yield from (why_not(x, text, alphabet) for x in step.rewriters)


def why_not(rewriter: Rewriter, text: str, alphabet: Alphabet) -> str:
    """Which part of a rewrite is not found in a string."""

    def fits(*environments: Environment) -> bool:
        parsed = replace(rewriter.parsed, environments=environments)
        return Rewriter(rewriter.text, alphabet, parsed).apply(text) is not None

    environments = rewriter.parsed.environments
    change, _, context = rewriter.text.replace("→", "->").partition("/")
    target = change.partition("->")[0].strip()
    left, _, right = (x.strip() for x in context.partition("_"))
    if fits(*environments):
        return tr("it changes nothing here")
    if not fits(Environment()):
        return tr("there is no {target}").format(target=target)
    if len(environments) > 1:
        missing = tr("no {target} comes in any of its contexts")
        no_place = tr("there is no place in any of its contexts")
    elif not fits(Environment(left=environments[0].left)):
        missing, no_place = tr("no {target} comes after {left}"), tr("there is no place after {left}")
    elif not fits(Environment(right=environments[0].right)):
        missing, no_place = tr("no {target} comes before {right}"), tr("there is no place before {right}")
    else:
        missing = tr("no {target} comes both after {left} and before {right}")
        no_place = tr("there is no place both after {left} and before {right}")
    return (missing if rewriter.parsed.target else no_place).format(target=target, left=left, right=right)
