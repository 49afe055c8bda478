"""Why the selected cell is as it is, and which cells share its form."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QLayout, QSizePolicy, QWidget

from wmeditor.engine.trace import Derivation, TraceStep
from wmeditor.grammar.alphabet import is_mark
from wmeditor.grammar.model import ROOT
from wmeditor.gui import theme
from wmeditor.gui.session import Session
from wmeditor.gui.table import Content
from wmeditor.gui.text import isolated, sentence, some_of, tr
from wmeditor.gui.widgets import button, clear, column, label, row, set_tooltip

_SHARERS, _NAME_WIDTH = 4, 92


class WhyPanel(QWidget):
    prefer_wanted = Signal(int)  # a variant's place
    label_wanted = Signal(int)

    def __init__(self, session: Session, show_rule: Callable[[str, int], object] | None = None) -> None:
        """Who brings a `show_rule` of their own works on the rules, and gets every step in their notation."""
        super().__init__()
        self._show_rule, self._lexical = show_rule or session.show_rule.emit, show_rule is not None
        self._session, self._column = session, column(spacing=theme.TIGHT)
        self.setLayout(self._column)

    def show_cell(self, content: Content | None, cell: int | None, *, editable: bool = False) -> None:
        clear(self._column)
        add = self._column.addWidget
        add(label(tr("Why this form?"), "heading"))
        if content is None or cell is None:
            add(label(tr("Select a cell of the table to see how its form comes about."), "muted", wrap=True))
            return
        editable = editable and cell not in content.analytic
        if name := content.table.cells[cell].name:
            add(label(sentence(name), wrap=True))
        for place, derivation in enumerate(content.derivations[cell]):
            self._column.addLayout(self._heading(derivation, place, editable=editable))
            self._column.addLayout(self._steps(derivation))
        for remark in _remarks(content, cell):
            add(label(remark, "muted", wrap=True))

    def _heading(self, derivation: Derivation, place: int, *, editable: bool) -> QLayout:
        form = label(isolated(derivation.form), "subtitle", wrap=True)
        heading = row(form)
        heading.setStretch(0, 1)
        if editable and place:
            heading.addWidget(button(tr("Prefer"), partial(self.prefer_wanted.emit, place), "link"))
        if editable:
            heading.addWidget(button(tr("Label…"), partial(self.label_wanted.emit, place), "link"))
        return heading

    def _steps(self, derivation: Derivation) -> QLayout:
        grid, before = QGridLayout(), ""
        grid.setVerticalSpacing(0)
        grid.setColumnStretch(1, 1)
        for step in derivation.steps:
            result = step.result if self._lexical else self._spelt(step.result, derivation.form)
            if result != before or self._lexical or step.kind == "affix":
                self._add_step(grid, step, result + "+∅" * (step.kind == "affix" and result == before))
            before = result
        return grid

    def _spelt(self, written: str, form: str) -> str:
        """`ab{sep}ge=fahr+en` as `abge+fahr+en`; an affix that begins with a mark gets a circle to carry it."""
        alphabet = self._session.dictionary.morphology.alphabet
        letters = alphabet.segmented(alphabet.encode(written))
        first, *affixes = (letters if "=" in form else letters.replace("=", "+")).split("+")
        return "+".join([first, *("◌" + x if is_mark(x[:1]) else x for x in affixes)])

    def _add_step(self, grid: QGridLayout, step: TraceStep, text: str) -> None:
        line, top = grid.rowCount(), Qt.AlignmentFlag.AlignTop
        name, result = label(self._named(step), "muted", wrap=True), label(isolated(text), wrap=True)
        name.setFixedWidth(_NAME_WIDTH)
        result.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        set_tooltip(result, "\n".join([step.result, *step.reasons]) if self._lexical else text)
        for each in (name, result):
            each.setContentsMargins(0, 2, 0, 2)  # room for stacked marks
        grid.addWidget(name, line, 0, top)
        grid.addWidget(result, line, 1, top)
        if step.rule:
            link = button("", partial(self._show_rule, step.rule, step.line), "link", "arrow-up-right")
            link.setAccessibleName(tr("Show the rule {rule}").format(rule=step.rule))
            set_tooltip(link, link.accessibleName())
            grid.addWidget(link, line, 2, top)

    def _named(self, step: TraceStep) -> str:
        if step.kind == "stem":
            return (
                tr("stem") if step.label in (ROOT, "stem", "") else tr("{name} stem").format(name=step.label)
            )
        plain = {
            "by hand": tr("set by hand"),
            "whole form": tr("irregular"),
            "subpattern": tr("variant"),
            "spelling": tr("spelling"),
            "phrase": step.rule or tr("unit"),
        }
        alternation = self._session.dictionary.grammar.alternations.get(step.label)
        return plain.get(step.kind) or (alternation and alternation.title) or step.label


def _remarks(content: Content, cell: int) -> Iterator[str]:
    if not content.table.forms[cell]:
        by_hand = cell in content.table.by_hand
        yield tr("Marked absent by hand.") if by_hand else tr("Such words have no form here.")
    if cell in content.analytic:
        yield tr("It follows from the word’s own cells: correct it there.")
    if note := content.notes.get(cell):
        yield sentence(note)
    if names := [content.table.cells[n].name for n in content.sharing(cell)]:
        yield tr("The same form: {cells}").format(cells=some_of(names, _SHARERS))
