"""Writes the merged allomorph lexicon, as in Handl and Weber's figure 5."""

import re

from wmeditor.engine.formation.allomorphs import AllomorphLexicon, StemAllomorph
from wmeditor.engine.formation.former import Former
from wmeditor.formats.base import Writing
from wmeditor.wording import tr

_NO_ATOM = re.compile(r"[\s,;.\[\]()/#]|=>")


def write(writing: Writing) -> None:
    morphology, out, altered = writing.morphology, writing.text(), 0
    lexicon = AllomorphLexicon(Former(morphology), (x for x, _, _ in writing.entries()), writing.exported)
    for entry, core, shape in writing.entries():
        altered += bool(_NO_ATOM.search(entry.lemma))
        core_attribute = re.sub(r"[^\w-]+", "-", morphology.features.name(entry.category)) or "word"
        for allomorph in lexicon.of(entry, core, shape):
            out.write(_structure(allomorph, core_attribute) if allomorph.surface else "")
    writing.losses.append(tr("An allomorph lexicon holds stems, but not their endings."))
    if altered:
        said = tr("Spaces and punctuation became _ in {count:,} of the words.", "", altered)
        writing.losses.append(said.format(count=altered))


def _structure(allomorph: StemAllomorph, core_attribute: str) -> str:
    """`cat` is the word's kind, and `sem` what else all the cells of this allomorph have in common."""
    entry, cells = allomorph.entry, [x.split(";") for x in allomorph.cells]
    kind = [entry.category, *entry.features] if cells else []
    common = [x for tags in cells[:1] for x in tags if x not in kind and all(x in y for y in cells)]
    lists = {"cat": [x.lower() for x in kind], "sem": [x.lower() for x in common], "der": allomorph.affixes}
    values = [
        f"sur: {_atom(allomorph.surface)}",
        f"{core_attribute}: {_atom(entry.lemma)}",
        *(f"{name}: ({' '.join(map(_atom, items))})" for name, items in lists.items() if any(items)),
    ]
    return f"[{', '.join(values)}]\n"


def _atom(text: str) -> str:
    return _NO_ATOM.sub("_", text)
