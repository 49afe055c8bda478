"""A string rule, above a test line that runs through all the string rules in their order."""

import html
import unicodedata

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QLabel

from wmeditor.engine.morphology import Morphology
from wmeditor.engine.rehearsal import Attempt, rehearse
from wmeditor.errors import WmError
from wmeditor.grammar.editing.parts import Part
from wmeditor.gui import theme
from wmeditor.gui.rules.editor import Editor
from wmeditor.gui.rules.fields import FaultLabel
from wmeditor.gui.text import isolated, tr
from wmeditor.gui.widgets import column, label, panel, row
from wmeditor.gui.word_field import WordField

_MOST_IDLE = 8  # with more rules than this, the others are only listed where they apply


class SpellingEditor(Editor):
    def build(self) -> None:
        self._morphology: Morphology | None = None
        self.line = WordField(tr("Test line"), tr("stem+ending"))
        self.tags = WordField(tr("Tags"), tr("tags, like N;PL"))
        self.tags.setMaximumWidth(140)
        self.result = label(role="subtitle")
        self.steps = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self._fault = FaultLabel()
        examples = self.draft.declared[self.part].all("example")
        given = (examples[0].text.partition(":")[0], examples[0].get("tags")) if examples else ("", "")
        for field, text in zip(
            (self.line, self.tags), self.draft.test_lines.get(self.part, given), strict=True
        ):
            field.setText(text)
            field.textChanged.connect(self._remember)
        self.steps.linkActivated.connect(self._go)
        self.add_fields(self.kind.fields)
        self.body.addWidget(label(self.kind.about, "muted", wrap=True))
        test = column(
            row(self.line, self.tags, self.result), self._fault, self.steps, margin=theme.GAP + theme.TIGHT
        )
        self.body.addLayout(column(label(tr("Try it"), "heading"), panel(test, "card"), spacing=theme.TIGHT))
        self.add_sections(self.kind.sections)

    def needs(self) -> list[Part]:
        return [Part("category", x) for x in self.draft.names("category")]

    def recompiled(self, morphology: Morphology) -> None:
        self._morphology = morphology
        self._test()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "steps"):
            self._test()
        super().changeEvent(event)

    def _remember(self) -> None:
        self.draft.test_lines[self.part] = self.line.text(), self.tags.text()
        self._test()

    def _go(self, number: str) -> None:
        self.part_wanted.emit([x for x in self.draft.declared if x.namespace == "string-rule"][int(number)])

    def _test(self) -> None:
        typed = unicodedata.normalize("NFC", self.line.text().strip())
        if self._morphology is None:
            return
        try:
            rehearsal = rehearse(self._morphology, typed, self.tags.text(), self.part.name)
        except WmError as error:
            self._fault.tell(error)
            return
        self._fault.tell(None)
        self.result.setText(typed and "→ " + (isolated(" / ".join(rehearsal.forms)) or tr("no form")))
        names = list(self._morphology.grammar.string_rules)
        few = len(rehearsal.attempts) <= _MOST_IDLE
        shown = [x for x in rehearsal.attempts if few or x.results or x.rule == self.part.name]
        firsts = {x.rule: x for x in reversed(shown)}
        rows = "".join(
            self._row(x, names.index(x.rule), first=firsts[x.rule] is x, tried=bool(typed)) for x in shown
        )
        others = len(set(names) - {x.rule for x in shown})
        rest = (
            tr("Other rules that change nothing here: {count}").format(count=others)
            if others and typed
            else ""
        )
        self.steps.setText(
            f"<table cellpadding=3>{rows}</table>" + (rest and _tinted(rest, theme.colours().muted))
        )

    def _row(self, attempt: Attempt, number: int, *, first: bool, tried: bool) -> str:
        colours, name = theme.colours(), html.escape(attempt.rule)
        name = (
            f"<b>{name}</b>"
            if attempt.rule == self.part.name
            else f"<a href='{number}' style='text-decoration: none'>{name}</a>"
        )
        outcome = [f"<b>{_tinted('✓ ' + isolated(x), colours.good)}</b>" for x in attempt.results]
        outcome += [_tinted(x, colours.muted) for x in attempt.reasons]
        cells = [
            f"{number + 1}." * first,
            name * first,
            html.escape(isolated(attempt.rewrite)),
            "<br>".join(outcome) * tried,
        ]
        return f"<tr>{''.join(f'<td>{x}&nbsp;</td>' for x in cells)}</tr>"


def _tinted(text: str, colour: str) -> str:
    return f"<span style='color: {colour}'>{html.escape(text)}</span>"
