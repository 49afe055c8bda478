"""Asks where the entries and the references of a rule should go before it is deleted."""

from PySide6.QtWidgets import QWidget

from wmeditor.errors import WmError
from wmeditor.grammar.editing import parts
from wmeditor.grammar.editing.parts import Part
from wmeditor.gui.rules.draft import Draft
from wmeditor.gui.rules.fields import FaultLabel
from wmeditor.gui.text import count_entries, isolated, some_of, tr
from wmeditor.gui.widgets import Dialog, combo, form, label

_NAMED = 6


class DeleteDialog(Dialog):
    manual_page = "writing-rules"

    def __init__(self, parent: QWidget, draft: Draft, part: Part, entries: int) -> None:
        super().__init__(parent, tr("Delete “{name}”").format(name=part.name), tr("Delete"))
        self._draft, self._part, self._fault = draft, part, FaultLabel()
        rules = some_of([f"“{x.name or x.kind}”" for x in parts.uses(draft.document, part)], _NAMED)
        users = filter(None, [count_entries(entries) if entries else "", rules])
        nothing = {
            "irule": tr("whichever rule is nearest, keeping their forms"),
            "alternation": tr("none: they do without it"),
        }
        choices = [*((x, x) for x in self._successors()), (nothing.get(part.kind, tr("nothing")), "")]
        self.successor = combo(
            tr("In its place"), choices if part.kind == "irule" else choices[-1:] + choices[:-1]
        )
        self.body.addWidget(
            label(tr("“{name}” is in use").format(name=isolated(part.name)), "subtitle", wrap=True)
        )
        self.body.addWidget(label(tr("Used by {users}").format(users=", ".join(users)), wrap=True))
        self.body.addLayout(form((tr("In its place"), self.successor)))
        self.body.addWidget(label(tr("You will see every form that changes before it is applied."), "muted"))
        self.body.addWidget(self._fault)
        self.successor.setFocus()

    def _successors(self) -> list[str]:
        """Others of its kind; for an IRule those of its category, its parents first."""
        declared, grammar, part = self._draft.declared, self._draft.whole.grammar, self._part
        holder = declared[part].parent
        names = [
            x.name
            for x, element in declared.items()
            if x.kind == part.kind and x != part and element.parent is holder
        ]
        if part.kind != "irule" or part.name not in grammar.irules:
            return names
        lineage, category = [x.name for x in grammar.lineage(part.name)], grammar.category_of(part.name)
        alike = [x for x in names if x not in grammar.irules or grammar.category_of(x) is category]
        return sorted(
            alike, key=lambda x: (declared[Part("irule", x)].get("abstract") == "yes", x not in lineage)
        )

    def accept(self) -> None:
        try:
            self._draft.delete(self._part, self.successor.currentData())
        except WmError as error:
            self._fault.tell(error)
        else:
            super().accept()
