"""From starting the window to its first suggestion, and its peak memory, beside loading symspellpy.

python -m tests.benchmarks.launch    (Linux, with a display or under xvfb-run)
"""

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
    from phonetic_gui.ui.application import favour_the_window, open_window

    UserData().save_settings(language=language)
    app = QApplication([])
    window = open_window(app)
    favour_the_window()
    window.editor.text.setPlainText(WORDS[language])
    window.editor.panel.step()
    window.editor.panel.suggestions.model().rowsInserted.connect(lambda: app.exit())
    app.exec()
    peak = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    print(time.time(), int(peak.split()[1]) * 1024 / 1e6)
    window.close()


def launch(language):
    start = time.time()
    end, megabytes = map(float, output_of([sys.executable, "-m", __spec__.name, language]).split())
    return end - start, megabytes


def main():
    from tests.benchmarks.peers import symspell

    rows = []
    for language in WORDS:
        peer, first, later = [], [], []
        for _ in range(ROUNDS):
            peer.append(timed(lambda: symspell("en"))[0])
            with scratch_home():
                first.append(launch(language))
                later.append(launch(language))
        for name, runs in (("first", first), ("later", later)):
            seconds, megabytes = median(run[0] for run in runs), max(run[1] for run in runs)
            times = (f"{seconds:.2f} s", f"{median(peer):.2f} s", f"{seconds / median(peer):.2f}")
            rows.append([f"{language}, {name}", *times, f"{megabytes:.0f} MB"])
    print_table(["Launch", "To the first suggestion", "symspellpy's load", "Ratio", "Peak memory"], rows)


if __name__ == "__main__":
    show_first_suggestion(sys.argv[1]) if sys.argv[1:] else main()
