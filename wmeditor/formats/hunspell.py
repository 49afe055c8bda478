"""A Hunspell spell-checker: `OUT.dic` with a line for each word, `OUT.aff` with the affix classes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from os.path import commonprefix

from wmeditor.engine.shapes import Shape, factor
from wmeditor.formats.base import Format, Writing
from wmeditor.wording import tr

_FLAGS = 65_000  # as many as `FLAG num` allows
_Rules = tuple[tuple[str, str], ...]  # what to strip from the word's end, and what to add


@dataclass(frozen=True)
class _Line:
    """`before + core + after` is listed, and the class with this flag makes its other forms."""

    before: str
    after: str
    flag: int = 0


class _Classes:
    """Hunspell would combine every prefix with every suffix, so forms that begin otherwise than the lemma
    (gekauft) get a line of their own, which names the lemma in `st:`."""

    def __init__(self) -> None:
        self.flags: dict[_Rules, int] = {}
        self._lines: dict[tuple[Shape, str, str], list[_Line]] = {}

    def lines(self, shape: Shape, before: str, after: str) -> list[_Line]:
        """For entries of this shape whose lemma has these affixes."""
        if (shape, before, after) not in self._lines:
            groups: dict[str, list[str]] = {}
            for prefix, ending in shape.tags_by_affixes:
                if " " not in prefix + ending:
                    groups.setdefault(prefix, []).append(ending)
            self._lines[shape, before, after] = [
                line
                for prefix, endings in groups.items()
                for line in self._group(prefix, after if after in endings else endings[0], endings)
            ]
        return self._lines[shape, before, after]

    def _group(self, prefix: str, listed: str, endings: list[str]) -> list[_Line]:
        rules, apart = [], []
        for ending in (x for x in endings if x != listed):
            shared = len(commonprefix([listed, ending]))  # noqa: RUF071
            rule = listed[shared:], ending[shared:]
            if "0" in rule or "/" in "".join(rule) or len(self.flags) >= _FLAGS:  # signs of the .aff file
                apart.append(_Line(prefix, ending))
            else:
                rules.append(rule)
        flag = self.flags.setdefault(tuple(sorted(rules)), len(self.flags) + 1) if rules else 0
        return [_Line(prefix, listed, flag), *apart]


def write(writing: Writing) -> None:
    classes, words, characters, left_out = _Classes(), list[str](), set[str](), 0
    for lemma, core, shape in chain(writing.lemmas(), _fused(writing)):
        left_out += " " in core or any(" " in before + after for before, after in shape.tags_by_affixes)
        before, _, after = lemma.partition(core) if core else ("", "", lemma)
        for line in classes.lines(shape, before, after) if " " not in core else ():
            word = line.before + core + line.after
            characters.update(word)
            stem = f" st:{lemma}" if word != lemma and " " not in lemma else ""
            words.append(word.replace("/", "\\/") + (f"/{line.flag}" if line.flag else "") + stem)
    characters.update(*(added for rules in classes.flags for _, added in rules))
    words = list(dict.fromkeys(words))
    # Hunspell takes a count of 0 for a damaged file.
    writing.text(".dic").write("\n".join([str(len(words) or 1), *words, ""]))
    writing.text(".aff").write("\n".join([*_header(writing, characters), *_affixes(classes), ""]))
    if left_out:
        said = tr(
            "Hunspell checks single words, so forms with a space were left out of {count:,} entries.",
            "Hunspell checks single words, so forms with a space were left out of 1 entry.",
            left_out,
        )
        writing.losses.append(said.format(count=left_out))


def _fused(writing: Writing) -> Iterator[tuple[str, str, Shape]]:
    """The forms of reflexive verbs that are one word with their pronoun: pentirsi, pentiti."""
    for entry in writing.reflexives():
        table = writing.morphology.phrases.pronominal_table(entry)
        words = [tuple(x for x in forms if " " not in x) for forms in table.forms]
        if any(words):
            yield entry.lemma, *factor(replace(table, forms=words))


def _header(writing: Writing, characters: set[str]) -> list[str]:
    about = [f"# {name}: {value}" for name, value in writing.metadata.stated().items()]
    letters = "".join(sorted(x for x in characters if x.isalpha() and not x.isupper()))
    signs = "".join(sorted(x for x in characters if not x.isalpha()))
    curly = "'" in signs and "’" not in signs  # word processors write l’acqua for l'acqua
    language = "".join(writing.metadata.language.split()).replace("-", "_")  # pt_BR
    optional = {"LANG": language, "TRY": letters, "WORDCHARS": signs + "’" * curly}
    settings = [f"{name} {value}" for name, value in optional.items() if value]
    if curly:
        settings += ["ICONV 1", "ICONV ’ '"]
    if "ß" in characters:  # STRASSE is Straße in capitals
        settings.append("CHECKSHARPS")
    # BREAK 0: a word with a hyphen is right only if the dictionary has it whole.
    return [*about, "SET UTF-8", "FLAG num", "FULLSTRIP", "BREAK 0", *settings]


def _affixes(classes: _Classes) -> list[str]:
    lines = []
    for rules, flag in classes.flags.items():
        lines += ["", f"SFX {flag} N {len(rules)}"]
        lines += [f"SFX {flag} {stripped or 0} {added or 0} ." for stripped, added in rules]
    return lines


def _recognises(text: str) -> bool:
    """It begins with the number of its words. Word processors give the same ending to a plain list."""
    return text.partition("\n")[0].strip().isdecimal()


FORMAT = Format(lambda: tr("Hunspell spell-checker"), (".dic", ".aff"), write=write, recognises=_recognises)
