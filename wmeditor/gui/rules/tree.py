"""The grammar as a tree, IRules under their parents, with how many entries use each part."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from PySide6.QtCore import QEvent, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QAction, QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHeaderView, QMenu, QTreeWidget, QTreeWidgetItem

from wmeditor import limits
from wmeditor.grammar.editing.document import Element
from wmeditor.grammar.editing.parts import Part, part_of
from wmeditor.gui import theme
from wmeditor.gui.rules.draft import Draft
from wmeditor.gui.rules.kinds import kinds
from wmeditor.gui.text import tooltip, tr

HEALTH = Part("health")
_OPEN_UP_TO = 14  # children, in a branch that starts open
_LARGE = 60  # nodes
_ALWAYS = ("irule", "alternation", "string-rule")  # their branches show even when empty


@dataclass(frozen=True)
class _Node:
    part: Part
    parent: Part | None
    text: str
    about: str = ""


def branch(title: str) -> Part:
    return Part("branch", title)


class GrammarTree(QTreeWidget):
    chosen = Signal(Part)

    def __init__(self, draft: Draft) -> None:
        super().__init__(columnCount=2)
        self.setHeaderHidden(True)
        self.setIndentation(14)
        self.setUniformRowHeights(True)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # names that are alike differ at the end
        self._draft = draft
        self._nodes: list[_Node] = []
        self.items_by_part: dict[Part, QTreeWidgetItem] = {}
        self._counts: Mapping[Part, str] = {}
        self._wanted = ""
        self._open: dict[Part, bool] = {}
        self.setProperty("role", "plain")
        self.setAccessibleName(tr("Grammar"))
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.currentItemChanged.connect(lambda item, _: self.chosen.emit(_part(item)) if item else None)
        self.itemClicked.connect(
            lambda item, _: _part(item).kind == "branch" and item.setExpanded(not item.isExpanded())
        )
        self.itemExpanded.connect(self._remember)
        self.itemCollapsed.connect(self._remember)

    def offer(self, actions: list[QAction]) -> None:
        """Qt's own menu of actions lives on the stack, and aborts if the tree is deleted while it is open."""
        menu = QMenu(self)
        menu.addActions(actions)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(lambda at: menu.popup(self.viewport().mapToGlobal(at)))

    def _remember(self, item: QTreeWidgetItem) -> None:
        self._open[_part(item)] = item.isExpanded()

    def _outline(self) -> Iterator[_Node]:
        yield _Node(HEALTH, None, tr("Health"))
        declared = [(part, x) for part, x in self._draft.declared.items() if part.kind in kinds()]
        for part, element in declared:
            if not kinds()[part.kind].branch and not part.name:
                yield _Node(part, None, element.get("name") or kinds()[part.kind].title)
        used = {x.kind for x, _ in declared}.union(_ALWAYS)
        for title in dict.fromkeys(x.branch for x in kinds().values() if x.branch and x.tag in used):
            yield _Node(branch(title), None, title)
        extended = {part: Part(part.kind, y[0]) for part, x in declared if (y := x.get("extends").split())}
        for part, element in (x for x in declared if x[0].name):
            named = element.get("name") if part.kind in ("category", "value") else ""
            yield _Node(
                part,
                self._parent(part, element, extended),
                named or part.name,
                "\n".join(filter(None, (part.name, element.get("title")))),
            )

    def _parent(self, part: Part, element: Element, extended: Mapping[Part, Part]) -> Part:
        if element.parent and element.parent.parent:
            return part_of(element.parent)
        ancestor = part
        for _ in range(limits.INHERITANCE_DEPTH + 1):
            if ancestor not in extended:
                if ancestor != part and ancestor in self._draft.declared:
                    return extended[part]
                break
            ancestor = extended[ancestor]
        return branch(kinds()[part.kind].branch)  # also while it is half typed, in a cycle, or too deep

    def rebuild(self, current: Part) -> None:
        if (nodes := list(self._outline())) != self._nodes:
            self._nodes, scrolled = nodes, self.verticalScrollBar().value()
            with QSignalBlocker(self):
                self.clear()
                self.items_by_part = {x.part: _item(x) for x in nodes}
                for node in nodes:
                    parent = self.items_by_part.get(node.parent) if node.parent else None
                    (parent or self.invisibleRootItem()).addChild(self.items_by_part[node.part])
                self.show_counts(self._counts)
                self.narrow(self._wanted)
                self.doItemsLayout()
                self.verticalScrollBar().setValue(scrolled)
        self.select(current)

    def select(self, part: Part) -> None:
        if (item := self.items_by_part.get(part)) and item is not self.currentItem():
            with QSignalBlocker(self):
                self.setCurrentItem(item)
            self.scrollToItem(item)

    def siblings(self, part: Part) -> list[Part]:
        parent = next(x.parent for x in self._nodes if x.part == part)
        return [x.part for x in self._nodes if x.parent == parent]

    def above(self, part: Part) -> Part:
        item = self.itemAbove(self.items_by_part[part])
        return _part(item) if item else HEALTH

    def show_counts(self, counts: Mapping[Part, str]) -> None:
        self._counts, muted = counts, QColor(theme.colours().muted)
        for part, item in self.items_by_part.items():
            item.setText(1, counts.get(part, ""))
            item.setForeground(1, muted)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "_open"):
            self.show_counts(self._counts)
        super().changeEvent(event)

    def narrow(self, text: str) -> None:
        """Leaves the parts in whose name, title, note or rules the text is found."""
        self._wanted = wanted = text.strip().casefold()

        def visit(item: QTreeWidgetItem) -> bool:
            part = _part(item)
            inside = [visit(child) for n in range(item.childCount()) if (child := item.child(n))]
            found = not wanted or any(inside) or wanted in self._searched(part)
            item.setHidden(not found)
            roomy = (
                part.kind == "branch" and item.childCount() <= _OPEN_UP_TO and part.name not in self._shut()
            )
            item.setExpanded(bool(wanted) or self._open.get(part, roomy))
            return found

        with QSignalBlocker(self):
            for node in (x for x in self._nodes if x.parent is None):
                visit(self.items_by_part[node.part])

    def _shut(self) -> list[str]:
        """In a large grammar only the IRules start open."""
        return [x.branch for x in kinds().values() if x.tag != "irule"] if len(self._nodes) > _LARGE else []

    def _searched(self, part: Part) -> str:
        element = self._draft.declared.get(part)
        inside = element.walk() if element is not None and part.kind != "grammar" else ()
        texts = (text for x in inside for text in (*map(x.get, x.attributes), x.text))
        return " ".join([self.items_by_part[part].text(0), *texts]).casefold()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._wanted and self.itemAt(0, 0) is None:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(theme.colours().muted))
                area = self.viewport().rect().adjusted(0, theme.PAD, 0, 0)
                painter.drawText(area, Qt.AlignmentFlag.AlignHCenter, tr("Nothing found"))

    def choose_first_found(self) -> None:
        found = [x for x in self._nodes if self._wanted and self._wanted in self._searched(x.part)]
        if best := min(
            found,
            key=lambda x: (x.text.casefold() != self._wanted, self._wanted not in x.text.casefold()),
            default=None,
        ):
            self.setCurrentItem(self.items_by_part[best.part])


def _item(node: _Node) -> QTreeWidgetItem:
    item = QTreeWidgetItem([node.text])
    item.setData(0, Qt.ItemDataRole.UserRole, node.part)
    item.setToolTip(0, tooltip(node.about))
    item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    if node.parent is None:
        item.setFont(0, theme.font(bold=True))
    return item


def _part(item: QTreeWidgetItem) -> Part:
    part: Part = item.data(0, Qt.ItemDataRole.UserRole)
    return part
