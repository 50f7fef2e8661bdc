"""How checking in context did on a file of sentences."""

from PySide6.QtWidgets import QWidget

from phonetic_gui.evaluation.sentences.scoring import CASE_HEADER, HEADER, MENDED, ContextResults
from phonetic_gui.ui.widgets.basics import column, heading, label
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr


class SentencesView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title, self.headline = heading(), label(wrap=True)
        self.title.setWordWrap(True)
        self.rates = Table(tr("Scores"), HEADER, [18, 8, 24])
        self.cases = Table(tr("What was not mended"), CASE_HEADER, [6, 22, 13, 13, 13])
        layout = column(
            self.title, self.headline, self.rates, heading(tr("What was not mended")), self.cases, margin=10
        )
        layout.setStretch(2, 2)
        layout.setStretch(4, 3)
        self.setLayout(layout)

    def show_results(self, results: ContextResults) -> None:
        self.title.setText(f"{results.data.title} · {said(results.language.title)}")
        self.headline.setText(said(results.headline()))
        self.rates.show_list(results.rows())
        failures = [each for each in results.cases if each.verdict != MENDED]
        self.cases.show_rows(len(failures), lambda at: failures[at].cells())
