"""Finds the root of a table, and what each cell does to it.

davek, davka, davku share a head, dav, and after it a tail, k. So the root is davk, the endings are ∅, a, u,
and the first cell inserts an e before the last letter. Said so, it is the same change as in britev and sester.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from os.path import commonprefix

from wmeditor.engine.table import Forms
from wmeditor.grammar.alphabet import is_mark
from wmeditor.grammar.editing.markup import literal_affix, literal_pattern
from wmeditor.wording import tr

_LONGEST_INFIX = 2
_MOST_INFIXES = 3


@dataclass(frozen=True)
class StemChange:
    old: str
    new: str
    tail: int | None  # how many letters follow; None for the last `old`, wherever it stands

    @property
    def rewrite(self) -> str:
        old, new = literal_pattern(self.old), literal_pattern(self.new)
        following = f"[^{old}]* " if self.tail is None else ". " * self.tail
        return f"{old} -> {new} / _ {following}#"

    @property
    def title(self) -> str:
        if self.old and self.new:
            return tr("{old} becomes {new}").format(old=self.old, new=self.new)
        if self.new:
            return (tr("inserts {letters}") if self.tail else tr("adds {letters}")).format(letters=self.new)
        return tr("drops {letters}").format(letters=self.old)


@dataclass(frozen=True)
class Alignment:
    """All by the cells' keys. An item is what a list of endings holds: `a`, `ge~t`, `es/s`."""

    root: str
    items: Mapping[str, str]
    changes: Mapping[str, StemChange] = field(default_factory=dict)
    stems: Mapping[str, str] = field(default_factory=dict)  # the root after each change


def item_for(forms: Forms, stem: str) -> str | None:
    """The affixes that make these forms of this stem, if it is in all of them."""
    if not all(stem in form for form in forms):
        return None
    pairs = (form.partition(stem)[::2] if stem else ("", form) for form in forms)
    return "/".join(
        f"{literal_affix(a)}~{literal_affix(b)}" if a else literal_affix(b) or "∅" for a, b in pairs
    )


def align(table: Mapping[str, Forms]) -> Alignment:
    table = {cell: forms for cell, forms in table.items() if forms}
    forms = list(dict.fromkeys(form for forms in table.values() for form in forms))
    head = commonprefix(forms)  # noqa: RUF071
    while any(is_mark(form[len(head) : len(head) + 1]) for form in forms) and head:
        head = head[:-1]
    inner = _around_infix(table, head)
    core = _longest_shared(forms, longer_than=2 * len(head))
    if inner and len(inner.root) > len(core) - (not head):
        return inner
    root = core or head
    return Alignment(root, {cell: item_for(forms, root) or "" for cell, forms in table.items()})


def _longest_shared(forms: list[str], longer_than: int) -> str:
    """With prefixes, the root is not at the start."""
    shortest = min(forms, key=len, default="")
    for size in range(len(shortest), longer_than, -1):
        for core in (shortest[n : n + size] for n in range(len(shortest) - size + 1)):
            if not is_mark(core[0]) and all(
                core in x and not is_mark(x.partition(core)[2][:1]) for x in forms
            ):
                return core
    return ""


def _around_infix(table: Mapping[str, Forms], head: str) -> Alignment | None:
    rests = {cell: [form[len(head) :] for form in forms] for cell, forms in table.items()}
    tail = _tail({x for forms in rests.values() for x in forms})
    if not tail:
        return None
    infixes = {cell: {x.partition(tail)[0] for x in forms} for cell, forms in rests.items()}
    if any(len(x) > 1 for x in infixes.values()):
        return None
    infix = {cell: x.pop() for cell, x in infixes.items()}
    counts = Counter(infix.values())
    if len(counts) > _MOST_INFIXES or (not head and "" in counts):
        return None
    ((usual, _),) = counts.most_common(1)
    letters = None if len(usual) == 1 and usual not in tail else sum(not is_mark(x) for x in tail)
    stems = {cell: head + x + tail for cell, x in infix.items()}
    return Alignment(
        head + usual + tail,
        {cell: item_for(forms, stems[cell]) or "" for cell, forms in table.items()},
        {cell: StemChange(usual, x, letters) for cell, x in infix.items() if x != usual},
        stems,
    )


def _tail(rests: set[str]) -> str:
    """The longest string that comes at or near the start of each."""
    shortest = min(sorted(rests), key=len, default="")
    spans = ((a, b) for a in range(_LONGEST_INFIX + 1) for b in range(a + 1, len(shortest) + 1))
    for tail in sorted((shortest[a:b] for a, b in spans), key=len, reverse=True):
        parted = [x.partition(tail) for x in rests]
        if all(
            found and len(infix) <= _LONGEST_INFIX and not is_mark(after[:1])
            for infix, found, after in parted
        ):
            # What all forms end in is more likely part of their endings: rosam, rosarum.
            ends_all = not any(after for *_, after in parted)
            if not is_mark(tail[0]) and not (ends_all and len({len(x) for x in rests}) > 1):
                return tail
    return ""
