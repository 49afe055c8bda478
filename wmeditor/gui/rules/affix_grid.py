"""An IRule's affixes in the shape of its paradigm. Its own stand out; those that it inherits are faint."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from PySide6.QtCore import Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from wmeditor.engine.inheritance import Held
from wmeditor.engine.morphology import Morphology
from wmeditor.engine.overview import Filling, overview
from wmeditor.engine.paradigm import Frame
from wmeditor.engine.table import Forms, Table
from wmeditor.engine.trace import Derivation
from wmeditor.errors import GrammarError
from wmeditor.grammar import model
from wmeditor.grammar.editing import affixes, parts
from wmeditor.grammar.editing.document import Document
from wmeditor.grammar.editing.parts import Part
from wmeditor.gui import theme
from wmeditor.gui.rules.draft import Draft
from wmeditor.gui.rules.fields import FaultLabel
from wmeditor.gui.rules.typing_view import TypingView
from wmeditor.gui.table import Content, Mark
from wmeditor.gui.text import isolated, sentence, tr
from wmeditor.gui.widgets import button, column, combo, label, row, set_choices
from wmeditor.lexicon.rule_change import RuleChange

_HIGHEST = 300
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class _Begun:
    """All as it was when typing in a cell began."""

    change: RuleChange
    document: Document
    fillings: list[Filling]
    morphology: Morphology | None


class AffixGrid(QWidget):
    part_wanted = Signal(Part)
    cell_selected = Signal(str)  # its key

    def __init__(self, draft: Draft, part: Part) -> None:
        super().__init__()
        self._draft, self._part = draft, part
        self._morphology: Morphology | None = None
        self._fillings: list[Filling] = []
        self._begin()
        self.view, self.fault = TypingView(), FaultLabel()
        self.layer, self.inherent = combo(tr("Layer")), combo(tr("Kind of word"))
        self._said = label(role="muted", wrap=True)
        self._owner = button(tr("Go there"), lambda: self.part_wanted.emit(self._source()), "link")
        heading = row(label(tr("Affixes"), "heading"), None, self.inherent, self.layer)
        self.setLayout(
            column(heading, self.view, row(self._said, self._owner), self.fault, spacing=theme.TIGHT)
        )
        for box in (self.layer, self.inherent):
            box.activated.connect(lambda: self._morphology and self.show_rule(self._morphology))
        self.view.selected.connect(self._describe)
        self.view.selected.connect(lambda cell: self.cell_selected.emit(self._fillings[cell].cell.key))
        self.view.begun.connect(self._begin)
        self.view.editor.textEdited.connect(self._type)
        self.view.escaped.connect(lambda: draft.propose(self._begun.change, self))
        self.view.edited.connect(self._take)
        self.view.pasted.connect(self._set)

    def show_rule(self, morphology: Morphology) -> None:
        self._morphology, grammar, features = morphology, morphology.grammar, morphology.features
        layers = grammar.category_of(self._part.name).layers
        kinds = features.expand(grammar.inherent_of(self._part.name))
        chosen = self.layer.currentData()
        set_choices(
            self.layer,
            [(tr("layer: {name}").format(name=x), x) for x in layers],
            chosen if chosen in layers else self._busiest(layers),
        )
        set_choices(
            self.inherent,
            [(", ".join(map(features.name, x)), " ".join(x)) for x in kinds],
            self.inherent.currentData(),
        )
        for box in (self.layer, self.inherent):
            box.setVisible(box.count() > 1)
        paradigm = morphology.paradigm(self._part.name, tuple(self.inherent.currentData().split()))
        self._fillings = overview(morphology, paradigm, self.layer.currentData())
        self.view.set_content(self._content(paradigm.frame))
        self._fit()
        self._describe()

    def _content(self, frame: Frame) -> Content:
        fillings, stems = dict(enumerate(self._fillings)), self._stems()
        forms = [_shown(x.edit) for x in self._fillings]
        own = [x.owner == self._part.name and not x.zones for x in self._fillings]
        return Content(
            Table(frame.cells, frame.tags, forms, frame.inventory.grids),
            [[Derivation(x, "", "", x, "", ()) for x in variants] for variants in forms],
            marks={n: Mark.INHERITED for n, x in fillings.items() if x.edit and not own[n]},
            notes={n: self._story(x) for n, x in fillings.items()},
            labels={(n, forms[n][-1]): _remark(x, own[n], stems) for n, x in fillings.items() if forms[n]},
        )

    def go_to(self, line: int) -> QWidget | None:
        """Selects the first cell that a rule at this line fills, in whichever layer."""
        for layer in range(self.layer.count()) if self._morphology and line else ():
            self.layer.setCurrentIndex(layer)
            self.layer.activated.emit(layer)
            for cell in (n for n, x in enumerate(self._fillings) if x.line == line and not x.zones):
                self.view.select(cell)
                self.view.setFocus()
                return self
        return None

    def _busiest(self, layers: tuple[str, ...]) -> str:
        """The layer in which the IRule has most to say."""
        assert self._morphology
        rules = self._morphology.grammar.irules[self._part.name].rules
        own = [(x.layers or layers[-1:])[0] for x in rules if isinstance(x, model.Realisation)]
        return max(reversed(layers), key=own.count)

    def _stems(self) -> dict[str, str]:
        """A raised number for each further stem."""
        names = dict.fromkeys(x.stem for x in self._fillings if x.stem)
        return {name: str(n).translate(_RAISED) for n, name in enumerate(names, start=2)}

    def _fit(self) -> None:
        self.view.setFixedHeight(min(self.view.content_height() + 2, _HIGHEST))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _story(self, x: Filling) -> str:
        if x.absent:
            return tr("Such words lack this cell.")
        if x.edit is None:
            origin = (
                tr("No affix in this layer.") if self.layer.count() > 1 else tr("No rule fills this cell.")
            )
        elif x.zones:
            origin = tr("Formed {how}.").format(how=", ".join(map(_zone, x.zones)))
        elif x.owner == self._part.name:
            inherits = self._morphology and len(self._morphology.grammar.lineage(x.owner)) > 1
            origin = (
                tr("Its own affix. Delete leaves the cell to its parents.")
                if inherits
                else tr("Its own affix.")
            )
        else:
            origin = tr("Inherited from {rule}; type to override it.").format(rule=isolated(x.owner))
        stem = x.stem and tr("On the stem “{stem}”.").format(stem=isolated(x.stem))
        return " ".join(filter(None, [origin, stem, *map(_aside, (*x.before, *x.changes))]))

    def _describe(self) -> None:
        cell = self.view.current
        x = None if cell is None else self._fillings[cell]
        self._said.setText(
            f"{sentence(x.cell.name)}: {self._story(x)}".removeprefix(": ") if x else self._key()
        )
        self._owner.setVisible(self._source() != self._part and self._source() in self._draft.declared)

    def _key(self) -> str:
        said = [tr("Type -a, ge- or ge~t; 0 for nothing; es/s for variants.")]
        if self.view.content and self.view.content.marks:
            said.append(tr("↑ marks what is inherited."))
        return "  ".join([*said, *(f"{n}\u00a0{isolated(name)}" for name, n in self._stems().items())])

    def _source(self) -> Part:
        """The IRule that fills the selected cell."""
        cell = self.view.current
        return self._part if cell is None else Part("irule", self._fillings[cell].owner)

    # Each keystroke is applied to the draft as it was when typing began, so that none leaves a trace.

    def _begin(self) -> None:
        self._begun: _Begun = _Begun(
            self._draft.change, self._draft.document, self._fillings, self._morphology
        )

    def _type(self, text: str) -> None:
        if self.view.editor.isVisible() and self.view.current is not None:
            self._write({self.view.current: text})

    def _take(self, cell: int, forms: Forms) -> None:
        """What was typed is in the draft already; Delete is not."""
        if not forms:
            self._set({cell: forms})

    def _set(self, forms: Mapping[int, Forms]) -> None:
        self._begin()
        self._write({cell: "/".join(x) for cell, x in forms.items()})

    def _write(self, typed: Mapping[int, str]) -> None:
        document, fillings, morphology = self._begun.document, self._begun.fillings, self._begun.morphology
        if morphology is None or self._draft.malformed:
            return
        category, cells = (
            morphology.grammar.category_of(self._part.name),
            {x.cell: x.features for x in fillings},
        )
        path = parts.find(document, self._part).path
        for cell, text in typed.items():
            owner = document.at(path)
            editor = affixes.AffixEditor(
                owner, morphology.features, category, self.layer.currentData(), cells
            )
            try:
                splices = editor.set(fillings[cell].cell, affixes.typed(text), fillings[cell].edit)
            except GrammarError:  # one of the IRule's rules is half typed, and its field says so
                return
            document = document.edited(splices)
        self._draft.propose(replace(self._begun.change, text=document.text), self)


def _shown(edit: model.Edit | None) -> Forms:
    return tuple(affixes.as_in_books(x) for x in edit.affixes) if edit else ()


def _zone(label: str) -> str:
    """The engine writes a zone in the grammar's own words: `like adjective as MASC`."""
    found = re.fullmatch(r"(?:like (\S+))? ?(?:as (.+))?", label)
    rule, tags = found.groups() if found else ("", "")
    if rule and tags:
        return tr("like {rule} as {tags}").format(rule=rule, tags=tags)
    if rule:
        return tr("like {rule}").format(rule=rule)
    return tr("as {tags}").format(tags=tags) if tags else label


def _remark(x: Filling, own: bool, stems: Mapping[str, str]) -> str:
    edits = [x.edit.operations, "→" * bool(x.edit.rewrite)] if x.edit else []
    source = "" if own else _zone(x.zones[0]) if x.zones else "↑"
    return " ".join(filter(None, [stems.get(x.stem), source, *edits, "…" * bool(x.before or x.changes)]))


def _aside(held: Held) -> str:
    assert isinstance(held.rule, model.Realisation | model.Change)
    edit = held.rule.edit
    steps = [edit.operations, edit.rewrite, *(x for x in _shown(edit) if x != affixes.ZERO)]
    said = isolated(" ".join(filter(None, steps)) or affixes.ZERO)
    if edit.guard.required:
        said = tr("{edit} if {pattern}").format(edit=said, pattern=isolated(edit.guard.required))
    if edit.guard.forbidden:
        said = tr("{edit} unless {pattern}").format(edit=said, pattern=isolated(edit.guard.forbidden))
    if held.rule.variant:
        return tr("Also {edit}.").format(edit=said)
    text = tr("Changed by {edit}.") if isinstance(held.rule, model.Change) else tr("But {edit}.")
    return text.format(edit=said)
