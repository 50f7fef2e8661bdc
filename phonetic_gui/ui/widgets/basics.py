"""Short ways to make the plain widgets that every tab uses."""

import html
from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QAction, QKeySequence, QPalette
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLabel, QLayout, QPushButton, QVBoxLayout, QWidget

Widget = TypeVar("Widget", bound=QWidget)
Shortcut = str | QKeySequence.StandardKey

STRETCH = None


def named(widget: Widget, name: str) -> Widget:
    """Give a control the name that screen readers speak."""
    widget.setAccessibleName(name.replace("&", "").rstrip(":"))
    return widget


def label(text: str = "", wrap: bool = False, buddy: QWidget | None = None) -> QLabel:
    """A label that never reads its text as HTML. Its buddy takes the text as its accessible name."""
    result = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    if buddy:
        result.setBuddy(named(buddy, text))
    return result


def hint(text: str = "", wrap: bool = True) -> QLabel:
    result = label(text, wrap)
    result.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return result


def heading(text: str = "", scale: float = 1.05) -> QLabel:
    result = label(text)
    font = result.font()
    font.setBold(True)
    font.setPointSizeF(font.pointSizeF() * scale)
    result.setFont(font)
    return result


def plain_tooltip(text: str) -> str:
    """Tooltips have no plain-text mode."""
    return f"<qt>{html.escape(text)}</qt>" if text else ""


def menu_text(text: str) -> str:
    return text.replace("&", "&&")


def button(text: str, clicked: Callable[[], Any], primary: bool = False) -> QPushButton:
    result = named(QPushButton(text), text)
    result.setProperty("primary", primary)
    # If a click took the keyboard, the next space typed would press the button again.
    result.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    result.clicked.connect(lambda: clicked())
    return result


def with_keys(made: QPushButton, keys: str) -> QPushButton:
    """Name in its tooltip the keys that do the same."""
    made.setToolTip(QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText))
    return made


def action(parent: QObject, text: str, triggered: Callable[[], Any], *shortcuts: Shortcut) -> QAction:
    result = QAction(text, parent)
    keys = [
        key
        for shortcut in shortcuts
        for key in ([QKeySequence(shortcut)] if isinstance(shortcut, str) else QKeySequence.keyBindings(shortcut))
    ]
    # A key listed twice is ambiguous, and then does nothing.
    result.setShortcuts(list({key.toString(): key for key in keys}.values()))
    result.triggered.connect(lambda: triggered())
    return result


def delay(parent: QObject, milliseconds: int, elapsed: Callable[[], Any]) -> QTimer:
    """A timer that fires once, that long after its latest `start`."""
    timer = QTimer(parent, singleShot=True, interval=milliseconds)
    timer.timeout.connect(elapsed)
    return timer


def _fill(layout: QBoxLayout, parts: tuple[QWidget | QLayout | None, ...], margin: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(8)
    for part in parts:
        if part is STRETCH:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout


def row(*parts: QWidget | QLayout | None, margin: int = 0) -> QBoxLayout:
    return _fill(QHBoxLayout(), parts, margin)


def column(*parts: QWidget | QLayout | None, margin: int = 0) -> QBoxLayout:
    return _fill(QVBoxLayout(), parts, margin)


def holding(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def empty_state(title: str, instructions: str, *controls: QWidget) -> QWidget:
    """What a page says before it has anything to show."""
    texts = heading(title, 1.4), hint(instructions)
    for text in texts:
        text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        text.setWordWrap(True)
    page = row(STRETCH, column(STRETCH, *texts, row(STRETCH, *controls, STRETCH), STRETCH), STRETCH)
    page.setStretch(1, 4)
    return holding(page)
