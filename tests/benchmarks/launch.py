"""From starting the window to its first underline and suggestion, and its peak memory, beside loading symspellpy.

python -m tests.benchmarks.launch    (Linux, with a display or under xvfb-run)
"""

import os
import sys
import time
from pathlib import Path
from statistics import median

from tests.benchmarks.measuring import output_of, print_table, scratch_home, timed

WORDS = {"en": "nessesary", "es": "nesesario"}
ROUNDS = 3


def show_first_suggestion(language):
    """Runs in a process of its own, as a launch does."""
    from PySide6.QtWidgets import QApplication

    from phonetic_gui.files.user_data import UserData
    from phonetic_gui.ui.shell.application import favour_the_window, open_window

    UserData().save_settings(language=language)
    app = QApplication([])
    window = open_window(app)
    favour_the_window()
    window.editor.text.setPlainText(WORDS[language])
    underlined = []
    window.editor.check.finished.connect(lambda: underlined.append(time.time()))
    window.editor.panel.navigator.step()
    window.editor.panel.pane.suggestions.model().rowsInserted.connect(lambda: app.exit())
    app.exec()
    shown, editor_peak = time.time(), peak_megabytes()
    use_every_tab(window, WORDS[language])
    print(underlined[0], shown, editor_peak, peak_megabytes())
    window.close()


def peak_megabytes():
    peak = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    return int(peak.split()[1]) * 1024 / 1e6


def use_every_tab(window, word):
    """Compare with all algorithms, browse the dictionary, and score the sample."""
    from phonetic_gui.ui.widgets.worker import Worker
    from tests.benchmarks.typing_pauses import run_loop

    for page, use in (
        (window.compare, lambda tab: tab.word.setText(word)),
        (window.dictionary, lambda tab: None),
        (window.evaluation, lambda tab: tab.sample_button.click()),
    ):
        window.tabs.setCurrentWidget(page)
        use(page.content())
        run_loop(500)
        while any(worker.busy for worker in window.findChildren(Worker)):
            run_loop(100)


def launch(language):
    start = time.time()
    underlined, shown, *peaks = map(float, output_of([sys.executable, "-m", __spec__.name, language]).split())
    return underlined - start, shown - start, *peaks


def main():
    from tests.benchmarks.peers import symspell

    # An installed app has its bytecode, as the peer has.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with scratch_home():
        launch("en")
    rows = []
    for language in WORDS:
        peer, first, later = [], [], []
        for _ in range(ROUNDS):
            peer.append(timed(lambda: symspell("en"))[0])
            with scratch_home():
                first.append(launch(language))
                later.append(launch(language))
        for name, runs in (("first", first), ("later", later)):
            underlines, seconds, *peaks = zip(*runs, strict=True)
            times = (f"{median(seconds):.2f} s", f"{median(peer):.2f} s", f"{median(seconds) / median(peer):.2f}")
            rows.append(
                [
                    f"{language}, {name}",
                    f"{median(underlines):.2f} s",
                    *times,
                    *(f"{max(each):.0f} MB" for each in peaks),
                ]
            )
    header = [
        "Launch",
        "To the first underline",
        "To the first suggestion",
        "symspellpy's load",
        "Ratio",
        "Peak memory",
        "After using every tab",
    ]
    print_table(header, rows)


if __name__ == "__main__":
    show_first_suggestion(sys.argv[1]) if sys.argv[1:] else main()
