"""What the window and the commands need beyond the public API. All of it may change."""

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING

from wmeditor.engine.entry import Entry
from wmeditor.engine.guessing.corrections import Correction, corrections
from wmeditor.engine.guessing.guesser import Guesser
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.trace import Derivation, explain
from wmeditor.formats.base import Choices
from wmeditor.grammar.alphabet import clean
from wmeditor.grammar.model import Grammar
from wmeditor.lexicon.analysis import Analyser
from wmeditor.lexicon.dictionary import DETECTED, EVERYTHING, Dictionary, StrPath
from wmeditor.lexicon.duplicates import Duplicates, find_duplicates, merge
from wmeditor.lexicon.editing import Edit
from wmeditor.lexicon.history import History
from wmeditor.lexicon.phrases.guessing import reflexive_corrections
from wmeditor.lexicon.phrases.recognition import Recogniser
from wmeditor.lexicon.phrases.units import Units
from wmeditor.lexicon.safekeeping import Safekeeping
from wmeditor.lexicon.search import Filter, Search, labels_in_use
from wmeditor.progress import Progress
from wmeditor.wording import naming, tr

if TYPE_CHECKING:
    from wmeditor.engine.lemmatising.lemmatiser import Lemmatiser, Suggestion
    from wmeditor.lexicon.formation.network import Network
    from wmeditor.lexicon.importing import ImportReport
    from wmeditor.lexicon.rulebook import Rulebook
    from wmeditor.lexicon.statistics import Statistics
    from wmeditor.lexicon.texts.desk import Texts


class Workbench(Dictionary):
    """A `Dictionary` with its workings laid open."""

    def __init__(self, path: StrPath, *, wait: float = 10, daily_backup: bool = True) -> None:
        """Without `daily_backup` no edit stops to make one; the caller sees to that, through `safekeeping`."""
        super().__init__(path, wait=wait)
        self._daily_backup = daily_backup
        self._lemmatising: Lemmatiser | None = None

    # Rule knowledge

    @property
    def morphology(self) -> Morphology:
        return self._entries.morphology

    @property
    def grammar(self) -> Grammar:
        return self.morphology.grammar

    @property
    def rules(self) -> "Rulebook":
        """Changing the grammar, with its impact first; approving paradigms; the grammar's health."""
        return self._rulebook

    @property
    def guesser(self) -> Guesser:
        return self._guesser

    @property
    def lemmatiser(self) -> "Lemmatiser":
        from wmeditor.engine.lemmatising.lemmatiser import Lemmatiser

        if self._lemmatising is None or self._lemmatising.guesser is not self.guesser:
            self._lemmatising = Lemmatiser(self.guesser)
        return self._lemmatising

    def lemmatise(self, form: str) -> "list[Suggestion]":
        """What the rules suggest for any form, whether the dictionary has its lemma or not; the best first."""
        return self.lemmatiser.suggest(clean(form))

    def meant(self, typed: str, category: str = "") -> str:
        """The lemma of what was typed for a base form, if that is most unlikely to be one itself."""
        lemma = self.lemmatiser.meant(typed, category)
        if not lemma or self.lookup(typed):
            return ""
        # portalibri looks like a plural, but is formed so; pentirsi has a pronoun, and no ending -si.
        best = (x.entry for x in self.guess(typed, tags=category, top=1).candidates)
        return "" if any(x.formation or x.reflexive or x.parts for x in best) else lemma

    def explain(self, entry: Entry) -> list[list[Derivation]]:
        """For each cell of the entry's table, how each of its forms comes about."""
        return explain(self.morphology, entry)

    def corrections(self, entry: Entry, cell: str, forms: Iterable[str]) -> list[Correction]:
        """The ways to give a cell these forms, the best first; the last is an exception. Nothing is stored."""
        correct = reflexive_corrections if entry.reflexive else corrections
        return correct(self.guesser, entry, cell, tuple(dict.fromkeys(filter(None, map(clean, forms)))))

    # Entry knowledge

    def search(self, wanted: Filter = EVERYTHING) -> Search:
        """What `find` finds, to be read page by page."""
        return Search(self._entries, wanted)

    def labels(self) -> list[str]:
        """The usage labels in use, on entries and on variants."""
        return labels_in_use(self._entries)

    def analyser(self) -> Analyser:
        """For many composed words, while nothing is edited: call it as `analyze` is called."""
        return Analyser(self._entries, in_bulk=True)

    def recogniser(self) -> Recogniser:
        """Call it with a list of tokens for the phrases among them. It holds while nothing is edited."""
        return Recogniser(self._entries)

    @property
    def units(self) -> Units:
        """Multi-word units and the entries that they are made of."""
        return Units(self._entries)

    @property
    def formation(self) -> "Network":
        """Word formation: sources and derivatives, deriving, and analysing words that are not listed."""
        return self._network

    @property
    def texts(self) -> "Texts":
        """Coverage of running text, the entries that it suggests, and the words set aside."""
        from wmeditor.lexicon.texts.desk import Texts

        return Texts(self._entries, self.edit, lambda: self.lemmatiser)

    def statistics(self, progress: Progress | None = None) -> "Statistics":
        """What the dictionary holds, in figures."""
        from wmeditor.lexicon.statistics import measure

        return measure(self._entries, progress)

    def duplicates(self, progress: Progress | None = None) -> list[Duplicates]:
        return find_duplicates(self._entries, progress)

    def merge(self, groups: Iterable[Sequence[Entry]]) -> list[Entry]:
        """Of each group the first entry stays, with its forms and with the notes of all."""
        groups = list(groups)
        one = tr("Merge the duplicates of “{word}”")
        several = tr("Merge the duplicates of {count:,} words", "", len(groups))
        with self.edit(naming([x[0].lemma for x in groups], one, several)) as edit:
            return [merge(self._entries, edit, kept, others) for kept, *others in groups]

    def preview_import(
        self,
        paths: Iterable[StrPath],
        format: str = "",
        *,
        complete: bool = False,
        encoding: str = "",
        choices: Choices = DETECTED,
        progress: Progress | None = None,
    ) -> "ImportReport":
        """What `import_files` would do. Nothing is stored, and a fault is in the report instead of being raised."""
        from wmeditor.lexicon.importing import Importer, ImportOptions

        options = ImportOptions(format, complete, encoding, choices)
        return Importer(self._entries, self.guesser, None, options, progress).run(list(map(Path, paths)))

    # The file

    def edit(self, description: str, progress: Progress | None = None) -> AbstractContextManager[Edit]:
        """All that is done inside is one transaction and one undo step."""
        return self._edit(description, progress)

    def reindex(self, progress: Progress | None = None) -> None:
        """Works out anew all that the file holds only for speed. No entry changes, so it is no undo step."""
        with self.edit(""):
            self._entries.shapes.clear()
            self._entries.rebuild(progress)

    def read_ahead(self, progress: Progress) -> None:
        """So that the first searches in a large file need not wait for the disk."""
        self._store.connection.file.read_through(progress)

    @property
    def revision(self) -> int:
        """It grows with every edit, whoever makes it."""
        return self._store.revision

    @property
    def read_only(self) -> bool:
        return self._store.read_only

    @property
    def safekeeping(self) -> Safekeeping:
        """Backups, restoring one, and saving a copy elsewhere."""
        return Safekeeping(self._store, self._reload)

    @property
    def history(self) -> History:
        return History(self._store)

    def undo_or_redo_to(self, operation_id: int, progress: Progress | None = None) -> None:
        """Undoes an operation with all later ones, or redoes an undone one with all earlier ones; all or none."""
        with self.edit("", progress) as edit:
            for operation in self.history.steps_to(operation_id):
                edit.swap(operation, progress)
