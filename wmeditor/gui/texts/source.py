"""The left pane: where the text comes from, and how much of it is known."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QFileDialog, QProgressBar, QSizePolicy, QWidget

from wmeditor.formats.decoding import EncodingError, TextFile
from wmeditor.gui import theme
from wmeditor.gui.errand import Errand
from wmeditor.gui.files import documents
from wmeditor.gui.session import Session
from wmeditor.gui.text import tr
from wmeditor.gui.texts.page import Page
from wmeditor.gui.widgets import button, column, label, row
from wmeditor.lexicon.texts.coverage import Coverage
from wmeditor.lexicon.workbench import Workbench
from wmeditor.progress import Progress

_SHOWN = 200_000  # characters of a text; all of it is counted
_PAUSE_MILLISECONDS = 400
_Counting = Callable[[Workbench, Progress], Coverage]


@dataclass
class _Files:
    """What has been found out about the files of a text; a pasted one has none."""

    paths: Sequence[Path] = ()
    encoding: str = ""
    trouble: str = ""  # with the encoding


class SourcePane(QWidget):
    counted = Signal(object, int)  # a Coverage or None, and the revision of the dictionary that it is true of
    opened = Signal()  # a whole new text has been counted

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._errand = Errand(session)
        self._read: _Counting | None = None  # how the text was last read
        self.page, self._files = Page(), _Files()
        self.figure, self._detail = label(role="title"), label(role="muted", wrap=True)
        self._name = label(role="muted")
        self._name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._meter = QProgressBar(textVisible=False, maximum=1000)
        self._meter.setAccessibleName(tr("Share of the text that is known"))
        opener = button(tr("Open…"), self.choose_files, icon="folder-open")
        opener.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        head = column(row(self.figure, None, opener), self._meter, self._detail)
        self.encoding = button("", lambda: self._ask_for_encoding(self._files), "link")
        self.encoding.setToolTip(tr("Choose another encoding"))
        foot = row(self._name, self.encoding)
        foot.setStretch(0, 1)
        self.setLayout(column(head, self.page, foot, margin=theme.PAD))
        self._typed = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._typed.timeout.connect(self._count_typing)
        self.page.textChanged.connect(self._typed.start)
        self.page.pasted.connect(self.paste)
        self.page.dropped.connect(self.open_files)
        self.show_coverage(None)
        self._show("", _Files())

    @property
    def counting(self) -> bool:
        return self._errand.running

    def show_coverage(self, coverage: Coverage | None) -> None:
        self._meter.setVisible(coverage is not None)
        if coverage is None:
            self.figure.setText(tr("Your text"))
            self._detail.setText(
                tr("The words that the dictionary lacks are marked, and offered as entries.")
            )
            return
        tokens, types = coverage.tokens, coverage.types
        self.figure.setText(tr("{share} known").format(share=tokens))
        self._meter.setValue(int(1000 * tokens.ratio))
        words = tr("{known:,} of {total:,} words").format(known=tokens.known, total=tokens.total)
        aside = (
            " · " + tr("{count:,} set aside", "", coverage.aside).format(count=coverage.aside)
            if coverage.aside
            else ""
        )
        different = tr("{share} of the {total:,} different words").format(share=types, total=types.total)
        self._detail.setText(f"{words}{aside}\n{different}")

    def paste(self, text: str) -> None:
        def show() -> None:
            self._show(text, _Files())
            self.opened.emit()

        self._count(lambda dictionary, progress: dictionary.texts.cover(text, progress), show)

    def choose_files(self) -> None:
        names, _ = QFileDialog.getOpenFileNames(self, tr("Open texts"), str(documents()))
        if names:
            self.open_files(list(map(Path, names)))

    def open_files(self, paths: Sequence[Path], encoding: str = "") -> None:
        found, start = _Files(paths, encoding), list[str]()

        def read(dictionary: Workbench, progress: Progress) -> Coverage:
            files = [dictionary.texts.open(path, encoding) for path in paths]
            doubted = next((x for x in files if x.doubt), files[0])
            found.encoding, found.trouble, start[:] = doubted.encoding, doubted.doubt, [_beginning(files)]
            return dictionary.texts.cover(files, progress)

        def show() -> None:
            self._show(start[0], found)
            self.opened.emit()
            if found.trouble:
                self._session.notified.emit(found.trouble.partition(". Choose")[0])

        def refused(error: Exception) -> None:
            if isinstance(error, EncodingError):
                self._ask_for_encoding(_Files(paths, found.encoding, str(error)))
            else:
                self._session.failed.emit(error)

        self._count(read, show, refused)

    def _ask_for_encoding(self, files: _Files) -> None:
        from wmeditor.gui.texts.encoding_dialog import EncodingDialog

        dialog = EncodingDialog(self.window(), files.encoding, files.trouble)
        dialog.accepted.connect(lambda: self.open_files(files.paths, dialog.encoding.currentData()))
        dialog.open()

    def recount(self, old: Coverage) -> None:
        """After an edit that may have changed anything. Only a change of units needs the text read again."""
        read = self._read

        def count(dictionary: Workbench, progress: Progress) -> Coverage:
            reader = dictionary.texts.reader(in_bulk=True)
            if read and reader.recogniser.fixed_words != old.survey.unit_words:
                return read(dictionary, progress)
            return Coverage(old.survey, reader, progress)

        self._count(count, again=True)

    def _show(self, text: str, files: _Files) -> None:
        self._files, whole = files, len(text) <= _SHOWN
        self.page.show_text(text[:_SHOWN], editable=whole and not files.paths)
        about = ", ".join(x.name for x in files.paths), "" if whole else tr("only the beginning is shown")
        self._name.setText(" · ".join(filter(None, about)))
        self._name.setVisible(any(about))
        self.encoding.setText(files.encoding.upper())
        self.encoding.setVisible(bool(files.paths))

    def _count_typing(self) -> None:
        text = self.page.toPlainText()
        self._count(lambda dictionary, progress: dictionary.texts.cover(text, progress))

    def _count(
        self,
        count: _Counting,
        then: Callable[[], object] | None = None,
        refused: Callable[[Exception], object] | None = None,
        *,
        again: bool = False,
    ) -> None:
        self._typed.stop()
        revision = self._session.dictionary.revision

        def work(dictionary: Workbench, progress: Progress) -> Coverage:
            coverage = count(dictionary, progress)
            _ = coverage.ranked, coverage.hosts(dictionary.morphology.clitics)  # or the window would wait
            return coverage

        def done(coverage: Coverage) -> None:
            self._read = self._read if again else count
            self.counted.emit(coverage if coverage.survey.counts else None, revision)
            if then:
                then()

        self._errand.start(
            work, done, refused or self._session.failed.emit, tr("Reading the text") if then else ""
        )


def _beginning(files: list[TextFile]) -> str:
    """A little more than is shown, if there is more."""
    blocks, size = [], 0
    for block in chain.from_iterable(x.blocks() for x in files):
        blocks.append(block)
        if (size := size + len(block)) > _SHOWN:
            break
    return "".join(blocks)
