"""The public API: what other programs may rely on, and what the window and the commands are built on."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import asdict, fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal, Self

from wmeditor.engine.entry import Entry
from wmeditor.engine.guessing.guesser import Guesser
from wmeditor.engine.guessing.results import Guess, Query, read_given
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.table import Table
from wmeditor.errors import WmError
from wmeditor.formats import find_format, format_by_ending
from wmeditor.formats.base import Choices, Metadata
from wmeditor.grammar.alphabet import clean
from wmeditor.grammar.reader import read_grammar
from wmeditor.lexicon import checking
from wmeditor.lexicon.analogies import EntryAnalogies
from wmeditor.lexicon.analysis import Analyser, Analysis
from wmeditor.lexicon.editing import GRAMMAR, Edit
from wmeditor.lexicon.entries import Entries
from wmeditor.lexicon.exporting import export
from wmeditor.lexicon.faults import DamagedValue
from wmeditor.lexicon.history import History, Operation
from wmeditor.lexicon.phrases.guessing import guess_phrase
from wmeditor.lexicon.safekeeping import Safekeeping
from wmeditor.lexicon.search import Filter, Search
from wmeditor.lexicon.store import Store
from wmeditor.progress import Progress
from wmeditor.wording import naming, tr

if TYPE_CHECKING:
    from wmeditor.engine.formation.parser import Parser
    from wmeditor.formats.grammars import OpenedGrammar
    from wmeditor.lexicon.formation.network import Network
    from wmeditor.lexicon.impact import Impact
    from wmeditor.lexicon.importing import ImportReport
    from wmeditor.lexicon.rulebook import Rulebook

StrPath = str | os.PathLike[str]
EVERYTHING = Filter()
DETECTED = Choices()


class Dictionary:
    """An open dictionary file. Every edit is stored at once and can be undone.

    An instance belongs to the thread that opened it; a worker opens the same path again.
    """

    warnings: tuple[str, ...] = ()  # of a new one: what its grammar's file held that is not kept
    _daily_backup = True

    def __init__(self, path: StrPath, *, wait: float = 10) -> None:
        """`wait` is how many seconds an edit waits for another program's to end."""
        self._store = Store(Path(path), wait)
        self._loaded: Entries | None = None
        self._guessing: Guesser | None = None
        self._parser: Parser | None = None
        self._open_edit: Edit | None = None

    @classmethod
    def create(cls, path: StrPath, grammar: "StrPath | OpenedGrammar", *, empty: bool = False) -> Self:
        """A new file from a shipped grammar's name or a grammar's file. Never overwrites."""
        from wmeditor.formats.grammars import open_grammar
        from wmeditor.lexicon.creating import create_file

        if isinstance(grammar, str | os.PathLike):
            grammar = open_grammar(grammar if isinstance(grammar, str) else Path(grammar))
        create_file(Path(path), grammar, empty=empty)
        created = cls(path)
        created.warnings = grammar.warnings
        return created

    @property
    def path(self) -> Path:
        return self._store.path

    def close(self) -> None:
        self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        self.close()
        if isinstance(error, DamagedValue):
            raise error.in_file(self.path) from None

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self.path)!r})"

    def refresh(self) -> bool:
        """Takes in what other windows and commands have stored. Returns whether there was anything."""
        changed = self._store.changed_elsewhere()
        if changed:
            self._reload()
        return changed

    # Looking up

    def __len__(self) -> int:
        return len(self._entries)

    def __iter__(self) -> Iterator[Entry]:
        return iter(self._entries)

    def __contains__(self, word: Entry | str) -> bool:
        return bool(self.lookup(word)) if isinstance(word, str) else self.get(word.id) == word

    def get(self, entry_id: str) -> Entry | None:
        return self._entries.get(entry_id)

    def lookup(self, lemma: str) -> list[Entry]:
        return self._entries.with_lemma(clean(lemma))

    def find(self, wanted: Filter | str) -> list[Entry]:
        """In the alphabet's order. A string is a `Filter`'s text."""
        return Search(self._entries, Filter(wanted) if isinstance(wanted, str) else wanted).all()

    def table(self, entry: Entry) -> Table:
        """The entry need not be stored."""
        return self._entries.morphology.table(entry)

    def full_table(self, entry: Entry) -> Table:
        """The table as it is shown: with reflexive pronouns, and the analytic cells after the entry's own."""
        return self._entries.morphology.phrases.full_table(entry).table

    def analyze(self, word: str) -> list[Analysis]:
        """Each cell of an entry that has this form."""
        return Analyser(self._entries)(clean(word))

    # New words

    def guess(
        self, base: str, forms: Iterable[str | tuple[str, str]] = (), *, tags: str = "", top: int = 10
    ) -> Guess:
        """The entries that these forms could belong to. A form is `ladij`, `GEN;PL=ladij` or `(form, tags)`."""
        if not (base := clean(base)):
            raise WmError("the base form is empty")
        if isinstance(forms, Mapping):  # its keys would be taken for the forms
            raise TypeError("forms are strings or pairs of form and tags, not a mapping")
        features = self._entries.morphology.features
        given = read_given(features, [forms] if isinstance(forms, str) else forms)
        query = Query(base, features.read(tags), given)
        return guess_phrase(self._entries, query, top, lambda word: self._guess_word(word, top))

    def _guess_word(self, query: Query, top: int) -> Guess:
        if self._entries.morphology.grammar.wfrules:
            return self._network.guess(self._guesser, query, top)
        return self._guesser.guess(query, top=top)

    def derive(self, entry: Entry) -> list[Entry]:
        """The words that one affix or conversion forms from a stored entry, the likeliest first.

        Nothing is stored. Those that the dictionary has already come with their ids.
        """
        if not entry.id:
            raise WmError(f"“{entry.lemma}” must be added before words are formed from it")
        return [x.entry for x in self._network.derive(entry)]

    # Editing

    def add(self, entry: Entry) -> Entry:
        """Stores it under a new id, and returns it as stored."""
        with self._joined(tr("Add “{word}”").format(word=entry.lemma)) as edit:
            return edit.put(replace(entry, id=""))

    def update(self, entry: Entry, description: str = "") -> Entry:
        """Replaces the entry with its id, and returns it as stored. A copy that is out of date is refused."""
        with self._joined(description or tr("Change “{word}”").format(word=entry.lemma)) as edit:
            return edit.put(entry)

    def delete(self, entries: Entry | Iterable[Entry]) -> None:
        entries = [entries] if isinstance(entries, Entry) else list(entries)
        told = tr("Delete “{word}”"), tr("Delete {count:,} entries", "", len(entries))
        with self._joined(naming([x.lemma for x in entries], *told)) as edit:
            edit.delete(entry.id for entry in entries)
            edit.release(entry.id for entry in entries)

    @property
    def metadata(self) -> Metadata:
        return Metadata(**{x.name: self._store.setting(x.name) or "" for x in fields(Metadata)})

    def set_metadata(self, metadata: Metadata) -> None:
        with self._joined(tr("Change the dictionary's details")) as edit:
            edit.set(asdict(metadata))

    @contextmanager
    def transaction(self, description: str) -> Iterator[None]:
        """Every `add`, `update`, `delete` and `set_metadata` inside is part of one undo step; all or none."""
        with self._joined(description):
            yield

    def undo(self, progress: Progress | None = None) -> Operation | None:
        """The operation that was taken back, if there was one."""
        with self._edit("", progress) as edit:
            if operation := History(self._store).to_undo():
                edit.swap(operation, progress)
        return operation

    def redo(self, progress: Progress | None = None) -> Operation | None:
        with self._edit("", progress) as edit:
            if operation := History(self._store).to_redo():
                edit.swap(operation, progress)
        return operation

    # Rules

    @property
    def grammar_text(self) -> str:
        """The grammar's XML, as its author wrote it."""
        return self._entries.morphology.grammar.text

    def impact(
        self, grammar_text: str, *, moves: Mapping[str, str] | None = None, progress: Progress | None = None
    ) -> "Impact":
        """What a new grammar would do to the entries. Nothing is stored.

        `moves` say where the entries of an IRule or alternation go.
        """
        rules = self._rulebook
        return rules.impact(rules.moving(grammar_text, moves) if moves else grammar_text, progress)

    def apply(
        self,
        impact: "Impact",
        *,
        refit: bool = False,
        approved: Literal["accept", "keep"] | None = None,
        drop_needless: bool = False,
        progress: Progress | None = None,
    ) -> None:
        """Stores the new grammar. Without `refit`, it is refused if an entry would stop inflecting."""
        from wmeditor.lexicon.rulebook import Decisions

        if impact.path.resolve() != self.path.resolve():
            raise WmError(f"this impact was worked out for {impact.path}, not for {self.path}")
        if approved not in (None, "accept", "keep"):
            raise WmError(f"approved paradigms cannot be treated as “{approved}”; expected accept or keep")
        flagged = frozenset(x.entry.id for x in impact.approved)
        accepted, kept = (flagged if approved == x else frozenset[str]() for x in ("accept", "keep"))
        self._rulebook.apply(impact, Decisions(accepted, kept, drop_needless, refit), progress)

    def check(self, progress: Progress | None = None) -> list[str]:
        """The faults in the index, the grammar and the approved paradigms. Damage to the file is raised."""
        faults = list(checking.faults(self._entries, progress))
        return faults + [str(x) for x in self._rulebook.health() if x.kind == "fault"]

    # Files

    def import_files(
        self,
        paths: StrPath | Iterable[StrPath],
        format: str = "",
        *,
        complete: bool = False,
        encoding: str = "",
        choices: Choices = DETECTED,
        progress: Progress | None = None,
    ) -> "ImportReport":
        """Adds the words of these files, all or none. With `complete`, cells that they leave out are absent."""
        from wmeditor.lexicon.importing import Importer, ImportOptions

        if choices.conflicts not in ("mine", "theirs", "both"):
            raise WmError(f"a conflict cannot go to “{choices.conflicts}”; expected mine, theirs or both")
        files = [Path(paths)] if isinstance(paths, str | os.PathLike) else list(map(Path, paths))
        options = ImportOptions(format, complete, encoding, choices)
        with self._edit(tr("Import {files}").format(files=", ".join(x.name for x in files))) as edit:
            edit.back_up("import")
            return Importer(self._entries, self._guesser, edit, options, progress).run(files)

    def export(
        self,
        out: StrPath,
        format: str = "",
        *,
        wanted: Filter | str = EVERYTHING,
        rows: str = "",
        progress: Progress | None = None,
    ) -> list[str]:
        """Writes the entries; `-` is standard output. Returns what the format could not hold.

        Without a `format`, the name's ending tells it. The `rows` of a spreadsheet are "forms" or "words".
        """
        if not (format := format or format_by_ending(Path(out))):
            raise WmError(f"the name “{out}” does not tell the format")
        if rows not in ("", "forms", "words"):
            raise WmError(f"a row cannot hold “{rows}”; expected forms or words")
        wanted = Filter(wanted) if isinstance(wanted, str) else wanted
        return export(self._entries, self.metadata, wanted, Path(out), find_format(format), progress, rows)

    # The workings

    @contextmanager
    def _edit(self, description: str, progress: Progress | None = None) -> Iterator[Edit]:
        if self._open_edit:
            raise WmError("imports, rule changes, undo and redo cannot be part of a transaction")
        try:
            with self._store.transaction():
                if self._daily_backup:
                    Safekeeping(self._store, self._reload).back_up_if_due()
                self._open_edit = edit = Edit(self._reload, description)
                yield edit
                edit.finish(progress)
        finally:
            self._open_edit = None
            self._reload()

    def _joined(self, description: str) -> AbstractContextManager[Edit]:
        return nullcontext(self._open_edit) if self._open_edit else self._edit(description)

    def _reload(self) -> Entries:
        """Drops what was remembered of the file; the compiled grammar stays if its text is the same."""
        text, old = self._store.setting(GRAMMAR) or "", self._loaded
        same = old is not None and old.morphology.grammar.text == text
        morphology = (
            old.morphology if old is not None and same else Morphology(read_grammar(text, self.path.name))
        )
        self._loaded = Entries(self._store, morphology)
        if self._guessing and same:
            self._guessing.consult(EntryAnalogies(self._loaded))
        else:
            self._guessing = None
        return self._loaded

    @property
    def _entries(self) -> Entries:
        return self._reload() if self._loaded is None else self._loaded

    @property
    def _guesser(self) -> Guesser:
        if self._guessing is None:
            self._guessing = Guesser(self._entries.morphology, EntryAnalogies(self._entries))
        return self._guessing

    @property
    def _network(self) -> "Network":
        from wmeditor.engine.formation.former import Former
        from wmeditor.engine.formation.parser import Parser
        from wmeditor.lexicon.formation.network import Network

        if self._parser is None or self._parser.former.morphology is not self._entries.morphology:
            self._parser = Parser(Former(self._entries.morphology))
        return Network(self._entries, self._parser, self._edit)

    @property
    def _rulebook(self) -> "Rulebook":
        from wmeditor.lexicon.rulebook import Rulebook

        return Rulebook(self._entries, self._edit)
