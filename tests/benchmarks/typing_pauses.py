"""The longest pause of the event loop while typing and scrolling in large texts, beside a bare Qt editor.

python -m tests.benchmarks.typing_pauses    (with a display, or under xvfb-run)
"""

import random
import time
from itertools import cycle, pairwise
from statistics import median

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPlainTextEdit

from phonetic_gui.ui.shell.application import favour_the_window, open_window
from tests.benchmarks import prose
from tests.benchmarks.measuring import print_table, scratch_home

ACTIONS, ROUNDS = 160, 5
# Mostly a fast typist's pace, with rests that let the checks run and report.
GAPS_IN_MILLISECONDS = (40, 60, 50, 140, 45, 55, 400)


def misspelled(text):
    """One word in twenty."""
    chance = random.Random(1)
    return " ".join(word[:2] + word[3:] if chance.random() < 0.05 else word for word in text.split(" "))


def run_loop(milliseconds):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def longest_pause(edit):
    """In milliseconds, between the ticks of a timer that asks for one every millisecond."""
    cursor = edit.textCursor()
    cursor.setPosition(edit.document().characterCount() // 2)
    edit.setTextCursor(cursor)
    run_loop(100)
    ticks = [time.perf_counter()]
    timer = QTimer(interval=1, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start()
    bar, letters = edit.verticalScrollBar(), cycle("the quik brown fox jumpt over it ")
    for number, gap in zip(range(ACTIONS), cycle(GAPS_IN_MILLISECONDS)):
        if number % 40 < 28:
            QTest.keyClick(edit, next(letters))
        else:
            bar.setValue(bar.value() + bar.pageStep() // 2)
        run_loop(gap)
    timer.stop()
    return 1000 * max(later - earlier for earlier, later in pairwise(ticks))


def one_run(editor, text):
    editor.text.setPlainText(text)
    ours = longest_pause(editor.text)
    editor.text.clear()  # Or our check would still be running, and hold up the bare editor.
    bare = QPlainTextEdit(text, font=editor.text.font(), size=editor.text.size())
    bare.show()
    theirs = longest_pause(bare)
    bare.close()
    return ours, theirs


def main():
    app = QApplication([])
    window = open_window(app)
    favour_the_window()
    while window.workspace.awaits_models:
        run_loop(100)
    long_text = misspelled(prose.text_of("en", 100_000))
    texts = {"100,000 words": long_text, "One line of 50,000 characters": " ".join(long_text.split())[:50_000]}
    rows = []
    for (name, text), rounds in zip(texts.items(), (ROUNDS, 1), strict=True):
        runs = [one_run(window.editor, text) for _ in range(rounds)]
        ours, theirs = map(median, zip(*runs, strict=True))
        ratios = sorted(own / bare for own, bare in runs)
        rows.append(
            [name, f"{ours:.0f} ms", f"{theirs:.0f} ms", f"{median(ratios):.1f} ({ratios[0]:.1f} to {ratios[-1]:.1f})"]
        )
    print_table(["Longest pause", "The editor", "A bare `QPlainTextEdit`", "Ratio"], rows)
    window.editor.text.document().setModified(False)
    window.close()


if __name__ == "__main__":
    with scratch_home():
        main()
