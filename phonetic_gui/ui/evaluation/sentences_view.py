"""How checking in context did on a file of sentences."""

from PySide6.QtWidgets import QComboBox, QWidget

from phonetic_gui.evaluation.sentences.scoring import CASE_HEADER, HEADER, MENDED, VERDICT_TITLES, Case, ContextResults
from phonetic_gui.ui.widgets.basics import STRETCH, column, heading, hint, label, named, row
from phonetic_gui.ui.widgets.choice import Choice
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr


class SentencesView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._cases: list[Case] = []
        self.title, self.headline, self.count = heading(), label(wrap=True), hint(wrap=False)
        self.title.setWordWrap(True)
        self.rates = Table(tr("Scores"), HEADER, [18, 8, 24])
        self.cases = Table(tr("Sentences"), CASE_HEADER, [6, 22, 13, 13, 13])
        self.outcome, self.kind = named(Choice(), tr("Outcome")), named(Choice(), tr("Kind of error"))
        self.outcome.addItem(tr("What was not mended"))
        for verdict, title in VERDICT_TITLES.items():
            self.outcome.addItem(said(title), verdict)
        for box in (self.outcome, self.kind):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            box.activated.connect(self._list_cases)
        filters = row(self.outcome, self.kind, STRETCH, self.count)
        layout = column(self.title, self.headline, self.rates, filters, self.cases, margin=10)
        layout.setStretch(2, 2)
        layout.setStretch(4, 3)
        self.setLayout(layout)

    def show_results(self, results: ContextResults) -> None:
        self.title.setText(f"{results.data.title} · {said(results.language.title)}")
        self.headline.setText(said(results.headline()))
        self.rates.show_list(results.rows())
        self._cases = results.cases
        self.kind.clear()
        self.kind.addItem(tr("Every kind of error"))
        for kind in results.kinds:
            self.kind.addItem(kind or "–", kind)
        self._list_cases()

    def _list_cases(self) -> None:
        verdict, kind = self.outcome.currentData(), self.kind.currentData()
        cases = (each for each in self._cases if (each.verdict == verdict if verdict else each.verdict != MENDED))
        shown = [each for each in cases if kind in (None, each.error.kind)]
        self.count.setText(tr("Shown: {count}", count=len(shown)))
        self.cases.show_rows(len(shown), lambda at: shown[at].cells())
