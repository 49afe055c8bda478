"""Small makers of widgets, so that all screens look alike and show users' text as text.

A `role` picks a style from `resources/window.qss`.
"""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QSettings, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QScrollArea,
    QSplitter,
    QToolButton,
    QTreeWidget,
    QVBoxLayout,
    QWidget,
)

from wmeditor.gui import theme
from wmeditor.gui.tab_order import follow_layout
from wmeditor.gui.text import no_mnemonic, tooltip, tr

Item = QWidget | QLayout | None  # None stretches
Keys = str | QKeySequence.StandardKey
_FONTS = {"title": (1.7, True), "subtitle": (1.15, True), "heading": (0.92, True)}


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """Roles: `title`, `subtitle`, `heading`, `muted`, `error`."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    made.setProperty("role", role)
    if role in _FONTS:
        scale, bold = _FONTS[role]
        made.setFont(theme.font(scale, bold=bold))
    return made


def button(text: str, clicked: Callable[[], object], role: str = "", icon: str = "") -> QPushButton:
    """Roles: `primary`, `link`, `row`."""
    made = QPushButton(no_mnemonic(text))
    made.setProperty("role", role)
    made.setAutoDefault(False)
    if icon and text:
        made.setIcon(theme.icon_beside_text(icon))
        made.setIconSize(theme.ICON_BESIDE_TEXT)
    elif icon:
        made.setIcon(theme.icon(icon))
    if role == "link":
        made.setCursor(Qt.CursorShape.PointingHandCursor)
    made.clicked.connect(lambda: clicked())
    return made


def action(
    owner: QWidget, text: str, triggered: Callable[[], object], keys: Keys = "", icon: str = ""
) -> QAction:
    """Its shortcut works while `owner` is visible."""
    made = QAction(text, owner)
    if isinstance(keys, str):
        made.setShortcuts(QKeySequence.listFromString(keys) if keys else [])
    else:
        made.setShortcuts(keys)
    if icon:
        made.setIcon(theme.fading_icon(icon))
        made.setIconVisibleInMenu(False)
    if keys:
        made.setToolTip(f"{made.iconText()} ({key_name(made.shortcut())})")
    made.triggered.connect(lambda: triggered())
    owner.addAction(made)
    return made


def fill_menu(menu: QMenu, items: Iterable[QAction | None]) -> None:
    """None is a separator."""
    for item in items:
        if item:
            menu.addAction(item)
        else:
            menu.addSeparator()


def key_name(keys: str | QKeySequence) -> str:
    """A shortcut as this system writes it."""
    return QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText)


def tool_button(does: QAction) -> QToolButton:
    made = QToolButton()
    made.setDefaultAction(does)
    made.setAccessibleName(does.iconText())
    made.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # its action is in a menu too
    return made


def chip(clicked: Callable[[], object]) -> QToolButton:
    """An answer on offer. It has a key of its own, and so leaves the keyboard where it is."""
    made = QToolButton()
    made.setProperty("role", "chip")
    made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    made.clicked.connect(lambda: clicked())
    return made


def line_edit(name: str, placeholder: str = "", text: str = "") -> QLineEdit:
    """`name` is what a screen reader calls it."""
    made = QLineEdit(text)
    made.setAccessibleName(name)
    made.setPlaceholderText(placeholder)
    return made


def combo(name: str, choices: Iterable[tuple[str, object]] = ()) -> QComboBox:
    made = QComboBox()
    made.setAccessibleName(name)
    made.setMaxVisibleItems(20)
    set_choices(made, choices)
    return made


def set_choices(box: QComboBox, choices: Iterable[tuple[str, object]], current: object = None) -> None:
    """Fills a box with texts and their data, and sends no signal."""
    blocked = box.blockSignals(True)
    box.clear()
    for text, data in choices:
        box.addItem(text, data)
    box.setCurrentIndex(max(0, box.findData(current)))
    box.blockSignals(blocked)


def listing(name: str, *columns: tuple[str, int]) -> QTreeWidget:
    """A flat list with these headings and widths."""
    made = QTreeWidget()
    made.setAccessibleName(name)
    made.setRootIsDecorated(False)
    made.setHeaderLabels([heading for heading, _ in columns])
    for place, (_, width) in enumerate(columns):
        made.setColumnWidth(place, width)
    return made


def set_tooltip(widget: QWidget, text: str) -> None:
    widget.setToolTip(tooltip(text))


def row(*items: Item, spacing: int = theme.GAP, margin: int = 0) -> QHBoxLayout:
    made = QHBoxLayout()
    _fill(made, items, spacing, margin)
    return made


def column(*items: Item, spacing: int = theme.GAP, margin: int = 0) -> QVBoxLayout:
    made = QVBoxLayout()
    _fill(made, items, spacing, margin)
    return made


def _fill(layout: QBoxLayout, items: Iterable[Item], spacing: int, margin: int) -> None:
    layout.setSpacing(spacing)
    layout.setContentsMargins(margin, margin, margin, margin)
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)


def form(*rows: tuple[str, QWidget | QLayout]) -> QFormLayout:
    made = QFormLayout()
    made.setSpacing(theme.GAP)
    made.setContentsMargins(0, 0, 0, 0)
    made.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for name, field in rows:
        made.addRow(label(name, "muted"), field)
    return made


def named_form(*fields: QWidget) -> QFormLayout:
    """Each field is captioned by its accessible name."""
    return form(*((field.accessibleName(), field) for field in fields))


def panel(layout: QLayout, role: str = "") -> QFrame:
    """Roles: `paper`, `card`, `notice`, `warning`."""
    made = QFrame()
    made.setProperty("role", role)
    made.setLayout(layout)
    return made


def clear(layout: QLayout) -> None:
    while item := layout.takeAt(0):
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()
        elif inner := item.layout():
            clear(inner)


def splitter(name: str, *panes: tuple[QWidget, int]) -> QSplitter:
    """Panes side by side, each with its first width; the widest takes spare room. It is remembered by `name`."""
    made, key = QSplitter(), f"splitters/{name}"
    made.setHandleWidth(1)
    made.setChildrenCollapsible(False)
    widths = [width for _, width in panes]
    for place, (pane, width) in enumerate(panes):
        made.addWidget(pane)
        made.setStretchFactor(place, int(width == max(widths)))
    made.setSizes(widths)
    if state := QSettings().value(key):
        made.restoreState(state)
    made.splitterMoved.connect(lambda: QSettings().setValue(key, made.saveState()))
    return made


class Scrolled(QScrollArea):
    """A column that scrolls if it must."""

    def __init__(self, *items: Item) -> None:
        super().__init__(widgetResizable=True)
        self.inside = panel(column(*items, None, spacing=theme.PAD, margin=theme.PAD))
        self.inside.setObjectName("scrolled")
        self.setWidget(self.inside)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)


class Dialog(QDialog):
    """A `body` above its buttons. Without `verb` it can only be closed. Show it with `open`."""

    manual_page = "adding-words"  # the page of docs/ that F1 opens

    def __init__(self, parent: QWidget, title: str, verb: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(440)
        self.body, self.buttons = column(spacing=theme.GAP + theme.TIGHT), QDialogButtonBox()
        role = QDialogButtonBox.ButtonRole
        self.ok = self.buttons.addButton(verb or tr("Close"), role.AcceptRole)
        if verb:
            self.buttons.addButton(tr("Cancel"), role.RejectRole).setAutoDefault(False)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.setLayout(column(self.body, self.buttons, spacing=theme.PAD, margin=theme.PAD))
        self.ok.setDefault(True)  # only now is it the dialog's, which restores it when the focus moves on
        action(self, tr("Manual"), self._show_manual, "F1")

    def sizeHint(self) -> QSize:
        """Qt would wrap the text at less than the least width, and leave room for lines that never come."""
        width = max(super().sizeHint().width(), self.minimumWidth())
        return QSize(
            width, self.heightForWidth(width) if self.hasHeightForWidth() else super().sizeHint().height()
        )

    def _show_manual(self) -> None:
        from wmeditor.gui.manual import show_manual

        show_manual(self, self.manual_page)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return follow_layout(self, forwards=forwards) or super().focusNextPrevChild(forwards)
