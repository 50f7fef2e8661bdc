"""Which of the algorithms' leads over each other are real."""

from PySide6.QtWidgets import QWidget

from phonetic_gui.evaluation import summaries
from phonetic_gui.evaluation.results import Results
from phonetic_gui.ui.widgets.basics import column, hint
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr


class Leads(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.table = Table(tr("Leads"), summaries.LEAD_HEADER, [10, 20, 20, 8, 9])
        self.setLayout(column(hint(said(summaries.ABOUT_LEADS)), self.table, margin=10))

    def show_results(self, results: Results) -> None:
        self.table.show_list(list(map(summaries.lead_row, results.paired_tests)))
