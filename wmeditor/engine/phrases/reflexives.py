"""The reflexive pronoun: mi pento, pentirsi, s'est lavé, smejati se."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from wmeditor.engine.phrases.phrase import Phrase, Piece, after_gap
from wmeditor.engine.rewriting import Rewriter
from wmeditor.grammar.alphabet import PREFIX, SUFFIX
from wmeditor.grammar.model import Rewrite
from wmeditor.grammar.model.phrases import Reflexive

if TYPE_CHECKING:
    from wmeditor.engine.morphology import Morphology


class Reflexiviser:
    def __init__(self, morphology: "Morphology", rule: Reflexive) -> None:
        self.rule, self._alphabet, self._features = rule, morphology.alphabet, morphology.features
        self._junctions = [x for junction in morphology.grammar.writing.junctions for x in junction.rewrites]
        self._bare = self._compiled(rule.bare)

    def _compiled(self, rewrites: Iterable[Rewrite]) -> list[Rewriter]:
        return [Rewriter(x.text, self._alphabet) for x in rewrites]

    @cached_property
    def _spelling(self) -> list[Rewriter]:
        return self._compiled([*self.rule.spelling, *self._junctions])

    def _spelt(self, text: str) -> str:
        for rewriter in self._spelling:
            text = rewriter.apply(text) or text
        return text

    def attach(self, phrase: Phrase, features: int, host: int) -> Phrase:
        """The phrase with the pronoun of this cell. `host` is the piece that it leans on."""
        pronoun = next((x for x in self.rule.pronouns if self._features.selector(x.cells)(features)), None)
        if pronoun is None:
            return phrase
        pieces, gap = list(phrase.pieces), self.rule.gap
        if pronoun.place == "suffix":
            fused = self._spelt(pieces[host].text + SUFFIX + pronoun.form).replace(SUFFIX, "")
            pieces[host] = pieces[host]._replace(text=fused)
        elif pronoun.place == "after":
            pieces.insert(host + 1, Piece(pronoun.form, gap))
        else:
            form = self._spelt(pronoun.form + PREFIX + pieces[0].text).partition(PREFIX)[0]
            pieces = [Piece(form), *after_gap(gap, pieces)]
            pieces[1] = pieces[1]._replace(tight=not form[-1:].isalnum())  # it is elided
        return phrase.built_up(pieces, self.rule.name, pronoun.line)

    def bare(self, base: str) -> str | None:
        """A base form without its pronoun, if it seems to have one."""
        return next(filter(None, (x.apply(base) for x in self._bare)), None)

    def detach(self, form: str, features: int, likely: Iterable[str] = ()) -> str:
        """The shorter form that gives this one in this cell, or else the form itself."""

        def attached(bare: str) -> str:
            pieces = tuple(Piece(x) for x in bare.split(" "))
            return self.attach(Phrase(pieces, "", bare), features, 0).text

        return next((x for x in (*likely, *_shortened(form)) if attached(x) == form), form)

    def without_pronoun(self, form: str) -> str:
        """For a form whose cell is not known."""
        pronouns = {x.form for x in self.rule.pronouns}
        elided, sign, rest = form.partition("'")
        if any(self._spelt(x + PREFIX + rest) == elided + sign + PREFIX + rest for x in pronouns):
            return rest or form
        return " ".join(x for x in form.split(" ") if x not in pronouns) or form


def _shortened(form: str) -> Iterator[str]:
    words = form.split(" ")
    without_a_word = (" ".join(words[:n] + words[n + 1 :]) for n in range(len(words)))
    cut = (part for n in range(1, len(form)) for part in (form[n:], form[:-n]))
    return (x for x in (*without_a_word, *cut) if x and x == x.strip())
