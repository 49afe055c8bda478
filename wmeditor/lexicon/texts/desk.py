"""All that a dictionary does with texts."""

import os
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from dataclasses import replace
from itertools import islice
from pathlib import Path

from wmeditor.engine.lemmatising.lemmatiser import Lemmatiser
from wmeditor.formats.decoding import TextFile
from wmeditor.formats.xml import write_entries
from wmeditor.grammar.alphabet import clean
from wmeditor.lexicon.editing import Edit
from wmeditor.lexicon.entries import Entries
from wmeditor.lexicon.output import Output
from wmeditor.lexicon.texts.coverage import Coverage
from wmeditor.lexicon.texts.proposals import Proposal, Proposer
from wmeditor.lexicon.texts.reading import ASIDE, TextReader, words_aside
from wmeditor.lexicon.texts.survey import Survey
from wmeditor.progress import Progress, reported
from wmeditor.wording import naming, tr


class Texts:
    """Ask `Workbench.texts` for a new one after each edit."""

    def __init__(
        self,
        entries: Entries,
        edit: Callable[[str], AbstractContextManager[Edit]],
        lemmatiser: Callable[[], Lemmatiser],
    ) -> None:
        self._entries, self._edit, self._lemmatiser = entries, edit, lemmatiser

    def reader(self, *, in_bulk: bool = False) -> TextReader:
        """`in_bulk` is quicker for a whole text, but pauses for too long to be used on the window's thread."""
        return TextReader(self._entries, in_bulk=in_bulk)

    def open(self, path: str | os.PathLike[str], encoding: str = "") -> TextFile:
        return TextFile(Path(path), self._entries.morphology.alphabet, encoding)

    def cover(self, text: str | Iterable[TextFile], progress: Progress | None = None) -> Coverage:
        """Reads a text, or streams the files that `open` gave."""
        survey, reader = Survey(), self.reader(in_bulk=True)
        if isinstance(text, str):
            lines = unicodedata.normalize("NFC", text).splitlines()
            survey.read(reported(lines, len(lines), progress), reader)
        else:
            survey.read(_lines(list(text), progress), reader)
        return Coverage(survey, reader, progress)

    def proposals(
        self, coverage: Coverage, most: int, progress: Progress | None = None, *, names: bool = True
    ) -> list[Proposal]:
        """Those that cover the most tokens. Rare forms add up, so a few more are guessed than are asked for."""
        tried = min(most + most // 4, len(coverage.unknown))
        if not tried:
            return []
        proposals = Proposer(self._lemmatiser(), coverage).proposals(set(() if names else coverage.names))
        found = reported(islice(proposals, tried), tried, progress, every=1)
        return sorted(found, key=lambda x: -x.best.tokens)[:most]

    def write(self, proposals: Iterable[Proposal], path: Path) -> None:
        """As a file to import. The entries that are not sure are marked for review."""
        entries = (replace(x.best.entry, status="accepted" if x.is_sure else "review") for x in proposals)
        with Output(path, protected=self._entries.store.path) as output:
            write_entries(output.text(), entries)

    def tokens_by_entry(self, survey: Survey, progress: Progress | None = None) -> dict[str, float]:
        """By entry id. A word that could belong to several entries is shared equally among them."""
        reader, tokens = self.reader(in_bulk=True), dict[str, float]()
        for word, count in reported(survey.counts.items(), len(survey.counts), progress, every=500):
            ids = {x.entry_id for x in reader.analyses(word) if x.entry_id}
            for entry_id in ids:
                tokens[entry_id] = tokens.get(entry_id, 0) + count / len(ids)
        return tokens

    def aside(self) -> list[str]:
        """The words that need no entry."""
        return sorted(words_aside(self._entries), key=self._entries.morphology.alphabet.sort_key)

    def set_aside(self, words: Iterable[str]) -> list[str]:
        words = list(map(clean, words))
        return self._mark(
            words, "", tr("Set aside “{word}”"), tr("Set aside {count:,} words", "", len(words))
        )

    def take_back(self, words: Iterable[str]) -> list[str]:
        words = list(map(clean, words))
        return self._mark(
            words, None, tr("Take back “{word}”"), tr("Take back {count:,} words", "", len(words))
        )

    def _mark(self, words: list[str], value: str | None, one: str, several: str) -> list[str]:
        with self._edit(naming(words, one, several)) as edit:
            edit.set({ASIDE + word: value for word in words})
        return words


def _lines(files: list[TextFile], progress: Progress | None) -> Iterator[str]:
    """Progress is in characters against bytes, which is near enough unless a file is packed."""
    done, total = 0, sum(x.path.stat().st_size for x in files)
    for number, line in enumerate(line for file in files for line in file.lines()):
        done += len(line) + 1
        if progress and (number % 50 == 0 or len(line) > 1000):
            progress(done, total if done <= total else 0)
        yield line
