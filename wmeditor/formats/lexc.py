"""lexc, for foma and HFST: `ladja+N+FEM+GEN+PL` above, `ladij` below."""

import re

from wmeditor.formats.base import Format, Writing
from wmeditor.formats.continuations import Continuations, split_tags
from wmeditor.wording import tr

# Whatever lexc gives a meaning to, and the first letter of a word that would be read as a keyword.
_SPECIAL = re.compile(r"[\s!\"#%0:;<>=@{}\[\]()|]|^(?=LEXICON|END|Lexicon|Multichar_Symbols|Definitions).")
# flookup reads a letter with its combining marks as one symbol.
_MARKED_LETTER = re.compile(r"\S[\u0300-\u036f\u1ab0-\u1abe\u1dc0-\u1dff\u20d0-\u20f0\ufe20-\ufe2d]+")


def _escaped(text: str) -> str:
    return _SPECIAL.sub(r"%\g<0>", text) or "0"


def write(writing: Writing) -> None:
    continuations, marked = Continuations(), set[str]()
    for lemma, core, shape in writing.lemmas():  # symbols must be declared before the first entry
        continuations.of(shape)
        marked.update(_MARKED_LETTER.findall(f"{lemma} {core}"))
    marked.update(_MARKED_LETTER.findall(continuations.affixes()))
    out = writing.text()
    out.writelines(f"! {name}: {value}\n" for name, value in writing.metadata.stated().items())
    if symbols := [*(f"+{tag}" for tag in continuations.tags()), *sorted(marked)]:
        out.write("\nMultichar_Symbols\n" + "".join(f"{_escaped(symbol)}\n" for symbol in symbols))
    out.write("\nLEXICON Root\n")
    for lemma, core, shape in writing.lemmas():
        for before, number in continuations.of(shape):
            out.write(f"{_escaped(lemma)}:{_escaped(before + core)} Endings{number} ;\n")
    for number, endings in continuations:
        out.write(f"\nLEXICON Endings{number}\n")
        for ending, cell in endings:
            out.write(f"{_escaped(''.join(f'+{tag}' for tag in split_tags(cell)))}:{_escaped(ending)} # ;\n")


FORMAT = Format(lambda: tr("lexc (foma, HFST)"), (".lexc",), write=write)
