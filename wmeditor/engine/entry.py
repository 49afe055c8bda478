"""Entry knowledge: what the dictionary holds about one word."""

from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Literal

Status = Literal["review", "draft", "accepted"]
Role = Literal["head", "agrees", "fixed"]
STATUSES: tuple[Status, ...] = ("review", "draft", "accepted")


@dataclass(frozen=True)
class Override:
    """A cell set by hand. Its forms replace the rules' forms, or go before or after them.

    Replacing with no form marks the cell absent.

    Private: applied_to.
    """

    cell: str
    forms: tuple[str, ...] = ()
    mode: Literal["replace", "prefer", "add"] = "replace"

    def applied_to(self, generated: tuple[str, ...]) -> tuple[str, ...]:
        if self.mode == "replace":
            return self.forms
        return tuple(
            dict.fromkeys(self.forms + generated if self.mode == "prefer" else generated + self.forms)
        )


def overridden(generated: tuple[str, ...], cell: str, overrides: Iterable[Override]) -> tuple[str, ...]:
    """A cell's forms, with whatever was set by hand there."""
    for override in overrides:
        if override.cell == cell:
            generated = override.applied_to(generated)
    return generated


@dataclass(frozen=True)
class VariantLabel:
    """A usage label on one form of one cell."""

    cell: str
    form: str
    label: str


@dataclass(frozen=True)
class Field:
    """Data that the rules do not use. `format` names the import that it came with, if any.

    Private: format.
    """

    name: str
    value: str
    format: str = ""


@dataclass(frozen=True)
class Formation:
    """How a complex entry was formed."""

    rule: str
    sources: tuple[str, ...]  # entry ids


@dataclass(frozen=True)
class Constituent:
    """One word of a multi-word unit. It holds all that it takes to inflect, so it outlives its source."""

    text: str  # as it stands in the base form
    role: Role = "fixed"
    source: str = ""  # the id of its entry,
    cell: str = ""  # and the cell there that has this text
    word: "Entry | None" = None  # how that entry inflects, unless the part is fixed
    gap: bool = False  # other words may come before it
    tight: bool = False  # no space does: the occhio of colpo d'occhio


@dataclass(frozen=True)
class Entry:
    """One word: how it inflects, and what is noted about it.

    Private: parts, variant_labels, approved, revision, head, inflected_as.
    """

    lemma: str
    category: str
    irule: str = ""  # none: the word is uninflected, and the grammar need not know its category
    stem: str = ""  # the root as people write it: bolez{E}n
    features: tuple[str, ...] = ()
    alternations: tuple[str, ...] = ()
    stems: Mapping[str, str] = field(default_factory=dict, hash=False)  # further stems, by name
    overrides: tuple[Override, ...] = ()
    _: KW_ONLY
    formation: Formation | None = None
    parts: tuple[Constituent, ...] = field(default=(), repr=False)  # of a multi-word unit, which has no IRule
    auxiliaries: tuple[str, ...] = ()  # none: the grammar's usual one
    reflexive: bool = False  # the pronoun is in the lemma, but not in the table
    gloss: str = ""
    note: str = ""
    status: Status = "accepted"
    labels: tuple[str, ...] = ()
    variant_labels: tuple[VariantLabel, ...] = field(default=(), repr=False)
    fields: tuple[Field, ...] = ()
    # A table that must not change.
    approved: Mapping[str, tuple[str, ...]] = field(default_factory=dict, repr=False, hash=False)
    id: str = ""  # given when it is first stored, and never changed
    revision: int = field(default=0, compare=False, repr=False)  # lets an edit of an outdated copy be refused

    @property
    def head(self) -> "Entry | None":
        """Of a unit: the part whose cells it has."""
        if self.irule or not self.parts:
            return None
        return next((x.word for x in self.parts if x.role == "head"), None)

    def with_override(self, override: Override) -> "Entry":
        return replace(self, overrides=(*self.reset(override.cell).overrides, override))

    def reset(self, cell: str) -> "Entry":
        """The entry with this cell left to the rules."""
        return replace(self, overrides=tuple(x for x in self.overrides if x.cell != cell))

    def inflected_as(self, other: "Entry") -> "Entry":
        """This entry, with its id and its notes, but with the other's lemma and morphology."""
        return replace(
            self,
            lemma=other.lemma,
            category=other.category,
            irule=other.irule,
            stem=other.stem,
            features=other.features,
            alternations=other.alternations,
            stems=other.stems,
            overrides=other.overrides,
            parts=other.parts,
            reflexive=other.reflexive,
        )
