"""What a format's reader gives, and what its writer is given."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from functools import cached_property
from pathlib import Path
from typing import BinaryIO, Literal, Protocol, TextIO

from wmeditor.engine.entry import Entry, Field, Formation
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.shapes import Shape
from wmeditor.engine.table import Table
from wmeditor.errors import LimitError, WmError
from wmeditor.formats.decoding import TextFile
from wmeditor.formats.tags import TagReader

Resolution = Literal["mine", "theirs", "both"]


@dataclass(frozen=True, kw_only=True)
class Metadata:
    """What exports say about the dictionary as a whole.

    Private: stated.
    """

    title: str = ""
    language: str = ""
    authors: str = ""
    licence: str = ""

    def stated(self) -> dict[str, str]:
        """What is filled in, each on one line."""
        return {name: " ".join(x.split()) for name, x in asdict(self).items() if x.strip()}


@dataclass(frozen=True)
class Preface:
    """What a file says of the dictionary as a whole."""

    metadata: Metadata | None = None
    grammar: str = ""
    headers: Mapping[str, str] = field(default_factory=dict)  # by format: kept for exports to that format


@dataclass(slots=True)
class Record:
    """A word as a file gives it. It is fitted to the rules, unless the file holds a finished `entry`."""

    lemma: str
    tags: str = ""
    # Clean forms, each with its tags. No tags: it is in some cell. No form: the word lacks the cell.
    forms: list[tuple[str, str]] = field(default_factory=list)
    gloss: str = ""
    fields: tuple[Field, ...] = ()
    entry: Entry | None = None
    line: int = 0
    amends: bool = False  # `entry` is one of the dictionary's own, to which the file adds
    id: str = ""
    inflection: str = ""  # see `wmeditor.formats.inflection`
    note: str = ""
    status: str = ""
    labels: tuple[str, ...] = ()
    formation: Formation | None = None


@dataclass(frozen=True, kw_only=True)
class Choices:
    """What the user settles about a file; whatever is left out is detected.

    Private: resolutions.
    """

    tags: str = ""  # of the words whose part of speech the file does not give
    aliases: Mapping[str, str] = field(default_factory=dict)  # the file's tags, each with the grammar's
    separator: str = ""
    header: int | None = None  # its line; 0 if there is none
    columns: Mapping[str, str] = field(default_factory=dict)  # a role for a column's heading or number
    conflicts: Resolution = "mine"  # which version stays where the file contradicts an entry
    resolutions: Mapping[str, Resolution] = field(default_factory=dict, repr=False)  # by an entry's id


@dataclass(frozen=True)
class Column:
    heading: str
    role: str  # one of `tables.columns.ROLES`, an attribute's name, or the tags of a cell


@dataclass
class Layout:
    """How a file was understood. A table has columns, and its first rows as a sample."""

    encoding: str = ""
    separator: str = ""
    header: int = 0
    columns: Sequence[Column] = ()
    sample: Sequence[Sequence[str]] = ()


@dataclass
class Reading:
    """One file that is being imported."""

    path: Path
    morphology: Morphology
    encoding: str = ""  # none: detect it
    warnings: list[str] = field(default_factory=list)
    known: Callable[[str], list[Entry]] = lambda _: []  # the dictionary's entries with a lemma
    choices: Choices = field(default_factory=Choices)
    layout: Layout = field(default_factory=Layout)
    sheet: str = ""  # of a workbook, while it is being read
    pulse: Callable[[], None] = lambda: None  # to be called now and then, so that the user can cancel

    @cached_property
    def tags(self) -> TagReader:
        return TagReader(self.morphology, self.choices.aliases)

    def text(self, path: Path | None = None) -> TextFile:
        """The file as text, or another that belongs to it."""
        text = TextFile(path or self.path, self.morphology.alphabet, self.encoding)
        self.layout.encoding = text.encoding
        self.warnings += filter(None, [text.doubt])
        return text

    def warn(self, message: str) -> None:
        self.warnings.append(f"{self.path.name}: {message}")

    def place(self, line: int) -> str:
        return f"sheet “{self.sheet}”, row {line}" if self.sheet else f"line {line}"

    def fault(self, line: int, reason: object, path: Path | None = None) -> WmError:
        kind = type(reason) if isinstance(reason, LimitError) else WmError
        return kind(f"{(path or self.path).name}, {self.place(line)}: {reason}")


class Writing(Protocol):
    """The entries that are being exported, in a fixed order, and the files that they go to."""

    morphology: Morphology
    metadata: Metadata
    is_stream: bool  # standard output, which has room for one file
    rows: str  # of a spreadsheet: "forms", "words", or "" for the format's custom
    headers: Mapping[str, str]  # see `Preface`
    losses: list[str]  # what the format could not hold, for the user

    def entries(self) -> Iterator[tuple[Entry, str, Shape]]:
        """Each entry with its core and shape; `shape.fill(core)` are its forms."""

    def lemmas(self) -> Iterator[tuple[str, str, Shape]]:
        """The same with the lemma alone, which is much faster."""

    def table(self, entry: Entry) -> Table:
        """Its forms are those of the shape: with their pronouns, if the format holds "reflexive"."""

    def reflexives(self) -> list[Entry]:
        """The reflexive verbs among the entries."""

    def exported(self, entry_id: str) -> Entry | None:
        """The entry with this id, if it is part of the export; for links."""

    def text(self, suffix: str = "") -> TextIO:
        """The output as UTF-8; with a suffix, one of several files (`.dic`, `.aff`)."""

    def binary(self, suffix: str = "") -> BinaryIO: ...

    def name(self, suffix: str = "") -> str:
        """The name of the file with this suffix."""


def homonym_numbers(writing: Writing) -> list[int]:
    """For each entry, its number among those with its lemma; 0 if it is alone."""
    lemmas = [lemma for lemma, _, _ in writing.lemmas()]
    totals, seen, numbers = Counter(lemmas), Counter[str](), []
    for lemma in lemmas:
        seen[lemma] += 1
        numbers.append(seen[lemma] if totals[lemma] > 1 else 0)
    return numbers


@dataclass(frozen=True)
class Format:
    title: Callable[[], str]  # so that it is translated when it is shown
    extensions: tuple[str, ...]
    read: Callable[[Reading], Iterator[Record]] | None = None
    write: Callable[[Writing], None] | None = None
    recognises: Callable[[str], bool] | None = None  # by the start of a file's text
    preface: Callable[[Reading], Preface] | None = None
    holds: Collection[str] | None = ()  # beside forms and tags, as `losses` names it; None: everything
