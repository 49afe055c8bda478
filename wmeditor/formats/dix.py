"""Apertium's monolingual dictionary, for lttoolbox."""

import re
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from wmeditor.engine.shapes import Shape, Slot
from wmeditor.formats.base import Format, Writing
from wmeditor.formats.continuations import Continuations, Endings, split_tags
from wmeditor.formats.markup import escaped, legal
from wmeditor.grammar.alphabet import is_mark
from wmeditor.wording import tr


def _symbol(tag: str) -> str:
    """The DTD wants an XML name, so the person 1 is p1, as it is in Apertium's own dictionaries."""
    return "p" * (not tag[0].isalpha()) + re.sub(r"[^\w.-]", "_", tag)


@lru_cache(maxsize=10_000)
def _symbols(tags: str) -> str:
    return "".join(f'<s n="{_symbol(tag)}"/>' for tag in split_tags(tags))


def _pair(left: str, right: str, tags: str = "") -> str:
    left, right = (escape(text, quote=False).replace(" ", "<b/>") for text in (left, right))
    return f"<p><l>{left}</l><r>{right}{_symbols(tags)}</r></p>"


@dataclass(frozen=True)
class _Parted:
    """lt-comp refuses an ending that begins with a blank (fing| an), so such forms are listed `whole`."""

    pardefs: list[tuple[str, int]]  # each with the prefix that it goes with
    whole: list[Slot]

    @classmethod
    def of(cls, shape: Shape, continuations: Continuations) -> "_Parted":
        shared = Shape(tuple(x for x in shape.slots if not x.after.startswith(" ")))
        return cls(continuations.of(shared), [x for x in shape.slots if x.after.startswith(" ")])


def write(writing: Writing) -> None:
    continuations, shapes, letters = Continuations(), dict[Shape, _Parted](), set[str]()
    for _, core, shape in writing.lemmas():  # paradigms come before the first entry
        letters.update(core)
        if shape not in shapes:
            shapes[shape] = _Parted.of(shape, continuations)
            letters.update(*(slot.before + slot.after for slot in shape.slots))
    tags = {tag for cell in {x.tags for shape in shapes for x in shape.slots} for tag in split_tags(cell)}
    out = writing.text()
    out.write('<?xml version="1.0" encoding="UTF-8"?>\n')
    for name, value in writing.metadata.stated().items():
        out.write(f"<!-- {name}: {re.sub('-(?=-)', '- ', legal(value))} -->\n")
    alphabet = {
        x for letter in letters if letter.isalpha() or is_mark(letter) for x in letter + letter.upper()
    }
    out.write(f"<dictionary>\n<alphabet>{''.join(sorted(alphabet))}</alphabet>\n")
    names = {_symbol(tag): escaped(writing.morphology.features.name(tag)) for tag in sorted(tags)}
    out.write(_group("sdefs", [f'  <sdef n="{symbol}" c="{name}"/>\n' for symbol, name in names.items()]))
    out.write(_group("pardefs", [_pardef(*x) for x in continuations]))
    # Symbols and sections share the DTD's ids, and no symbol begins with _.
    out.write(f'<section id="{"_main" if "main" in names else "main"}" type="standard">\n')
    for lemma, core, shape in writing.lemmas():
        start = f'  <e lm="{escaped(lemma)}">'
        for before, number in shapes[shape].pardefs:
            out.write(f'{start}{_pair(before + core, lemma)}<par n="endings{number}"/></e>\n')
        for slot in shapes[shape].whole:
            out.write(f"{start}{_pair(slot.before + core + slot.after, lemma, slot.tags)}</e>\n")
    out.write("</section>\n</dictionary>\n")


def _group(tag: str, members: list[str]) -> str:
    return f"<{tag}>\n{''.join(members)}</{tag}>\n" if members else ""


def _pardef(number: int, endings: Endings) -> str:
    entries = "".join(f"    <e>{_pair(ending, '', cell)}</e>\n" for ending, cell in endings)
    return f'  <pardef n="endings{number}">\n{entries}  </pardef>\n'


FORMAT = Format(lambda: tr("Apertium dictionary"), (".dix",), write=write)
