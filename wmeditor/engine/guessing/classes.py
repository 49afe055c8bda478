"""An inflection class: all that two entries must share for one to be the other's model."""

from functools import lru_cache
from os.path import commonprefix
from typing import NamedTuple

from wmeditor.engine.entry import Entry
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.paradigm import Paradigm
from wmeditor.grammar.alphabet import Alphabet


class StemEdit(NamedTuple):
    """A further stem, told by how its end differs from the root's: conduc, conduj is c, j."""

    name: str
    cut: str
    added: str


class InflectionClass(NamedTuple):
    irule: str
    features: tuple[str, ...] = ()
    alternations: tuple[str, ...] = ()
    lexical: tuple[str, ...] = ()  # the root's lexical characters, except the silent ones
    stems: tuple[StemEdit, ...] = ()

    @property
    def key(self) -> str:
        """The class as one string, for an index."""
        lists = map(" ".join, (self.features, self.alternations, self.lexical))
        return "\t".join([self.irule, *lists, *(part for edit in self.stems for part in edit)])

    def paradigm(self, morphology: Morphology, *, tracing: bool = False) -> Paradigm:
        return morphology.paradigm(self.irule, self.features, self.alternations, tracing=tracing)

    def further_stems(self, stem: str) -> dict[str, str] | None:
        """The further stems that this root would have; None if it does not end as the model's root does."""
        if not all(stem.endswith(edit.cut) for edit in self.stems):
            return None
        return {edit.name: stem.removesuffix(edit.cut) + edit.added for edit in self.stems}


@lru_cache(maxsize=20_000)
def class_from_key(key: str) -> InflectionClass:
    irule, features, alternations, lexical, *parts = key.split("\t")
    stems = tuple(StemEdit(*parts[n : n + 3]) for n in range(0, len(parts), 3))
    return InflectionClass(
        irule, tuple(features.split()), tuple(alternations.split()), tuple(lexical.split()), stems
    )


def sounding_characters(root: str, alphabet: Alphabet) -> tuple[str, ...]:
    return tuple(x.name for x in alphabet.lexical if x.surface and alphabet.codes[x.name] in root)


def class_of(entry: Entry, alphabet: Alphabet) -> InflectionClass:
    edits = []
    for name, stem in sorted(entry.stems.items()):
        shared = len(commonprefix([entry.stem, stem]))  # noqa: RUF071
        edits.append(StemEdit(name, entry.stem[shared:], stem[shared:]))
    lexical = sounding_characters(alphabet.encode(entry.stem), alphabet) if "{" in entry.stem else ()
    return InflectionClass(entry.irule, entry.features, entry.alternations, lexical, tuple(edits))
