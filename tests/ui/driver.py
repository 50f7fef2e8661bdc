"""Using the window as a person does: by keys, clicks and menus."""

from PySide6.QtCore import QMimeData, Qt, QUrl
from PySide6.QtGui import QAction, QDragEnterEvent, QDropEvent, QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

_PATIENCE = 120_000


class Driver:
    def __init__(self, window, qtbot):
        self.window = window
        self.editor = window.editor
        self.text = window.editor.text
        self.popup = window.editor.popup
        self.panel = window.editor.panel
        self._qtbot = qtbot

    def wait(self, condition):
        self._qtbot.waitUntil(lambda: bool(condition()), timeout=_PATIENCE)

    def _focus(self):
        return QApplication.activePopupWidget() or self.window.focusWidget()

    def type(self, text):
        """`keyClicks` knows only ASCII."""
        for character in text:
            key = Qt.Key.Key_Return if character == "\n" else Qt.Key.Key_unknown
            for kind in (QKeyEvent.Type.KeyPress, QKeyEvent.Type.KeyRelease):
                QApplication.sendEvent(self._focus(), QKeyEvent(kind, key, Qt.KeyboardModifier.NoModifier, character))

    def press(self, keys):
        if not QApplication.activePopupWidget():
            with self._qtbot.waitActive(self.window):
                self.window.activateWindow()
        QTest.keySequence(self._focus(), QKeySequence(keys))

    def click(self, widget):
        assert widget.isVisible()
        assert widget.isEnabled()
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton)

    def choose(self, box, text):
        box.setCurrentIndex(box.findText(text))
        assert box.currentText() == text
        box.activated.emit(box.currentIndex())

    def menu(self, text):
        next(each for each in self.window.findChildren(QAction) if each.text().replace("&", "") == text).trigger()

    def underlined(self):
        self.wait(lambda: self.editor.check.up_to_date)
        marks = self.text.marks.between(0, self.text.document().characterCount())
        return [mark.word for mark in marks if mark != self.text.unfinished()]

    def dotted(self):
        self.wait(lambda: self.editor.check.up_to_date)
        marks = self.text.unconfirmed.between(0, self.text.document().characterCount())
        return [mark.word for mark in marks if mark != self.text.unfinished()]

    def point_in(self, word):
        assert word in self.underlined() + self.dotted()
        inside = (self.text.marks.of_word(word) or self.text.unconfirmed.of_word(word))[0].start + 1
        return self.text.cursorRect(self.text.selecting(inside, inside)).center()

    def click_word(self, word):
        QTest.mouseClick(self.text.viewport(), Qt.MouseButton.LeftButton, pos=self.point_in(word))

    def offered(self):
        assert self.popup.isVisible()
        self.wait(lambda: self.popup.actions()[0].text() != "Searching…")
        return [action.text() for action in self.popup.actions()]

    def pick(self, text):
        place = self.offered().index(text)
        action = self.popup.actions()[place]
        QTest.mouseClick(self.popup, Qt.MouseButton.LeftButton, pos=self.popup.actionGeometry(action).center())

    def open_tab(self, title):
        tabs = self.window.tabs
        tabs.setCurrentIndex([tabs.tabText(place) for place in range(tabs.count())].index(title))

    def column(self, table, column):
        return [table.model().index(row, column).data() for row in range(table.model().rowCount())]

    def drop(self, widget, *paths):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(path) for path in paths])
        how = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        for kind in (QDragEnterEvent, QDropEvent):
            QApplication.sendEvent(widget, kind(widget.rect().center(), *how))
