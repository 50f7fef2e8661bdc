"""The Evaluation tab: choose data, run, look, export."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QStackedWidget, QTabWidget, QWidget

from phonetic_gui.evaluation.pairs.columns import ColumnChoice
from phonetic_gui.evaluation.pairs.inputs import AS_GUESSED, load_pairs, sample_pairs
from phonetic_gui.evaluation.pairs.pair_set import PairSet
from phonetic_gui.evaluation.pairs.synthetic import PairGenerator, save_pairs
from phonetic_gui.evaluation.predictions import Setup
from phonetic_gui.evaluation.reports.export import export
from phonetic_gui.evaluation.results import Results
from phonetic_gui.evaluation.scoring import evaluate
from phonetic_gui.evaluation.sentences.reading import SentenceSet
from phonetic_gui.evaluation.sentences.scoring import ContextResults, evaluate_sentences
from phonetic_gui.evaluation.study import Study, run_study
from phonetic_gui.files.saving.atomic import unused_path
from phonetic_gui.progress import Progress
from phonetic_gui.ui.evaluation.breakdown import Breakdown
from phonetic_gui.ui.evaluation.controls import Controls
from phonetic_gui.ui.evaluation.generate_dialog import GenerateDialog
from phonetic_gui.ui.evaluation.leads import Leads
from phonetic_gui.ui.evaluation.preview import Preview
from phonetic_gui.ui.evaluation.scores import Scores
from phonetic_gui.ui.evaluation.sentences_view import SentencesView
from phonetic_gui.ui.evaluation.study_view import StudyView
from phonetic_gui.ui.evaluation.words import Words
from phonetic_gui.ui.shell.file_chooser import FileChooser
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.activity import Activity
from phonetic_gui.ui.widgets.basics import button, column, empty_state, holding, named, row
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import said, tr


class EvaluationTab(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.data: PairSet | None = None
        self.results: Results | None = None
        self.study: Study | None = None
        self.in_context: ContextResults | None = None
        self._paths: list[Path] = []
        self.worker = workspace.worker(in_status_bar=False)
        self.notice = Notice()
        self.activity = Activity()
        self.activity.watch(self.worker)
        self.generate_dialog = GenerateDialog(self)
        self.generate_dialog.accepted.connect(self._generate)
        main = column(self.notice, self._make_pages(), self.activity)
        main.setStretch(1, 1)
        layout = row(self._make_side_bar(), main, margin=10)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.worker.failed.connect(lambda error: dialogs.warn(self, error.message))
        self.worker.interrupted.connect(lambda: self.preview.pickers.show_pairs(self.data or PairSet("")))
        self.preview.pickers.picked.connect(lambda choice: self.open_files(self._paths, choice))
        self.breakdown.regrouped.connect(self._take_regrouped)
        workspace.language_changed.connect(self._leave_language)
        self._show_state()

    def _make_side_bar(self) -> QWidget:
        self.controls = Controls(self._workspace)
        self.open_button = button(tr("&Open files…"), self.choose_files)
        self.generate_button = button(tr("Ge&nerate errors…"), self.generate_dialog.open)
        self.run_button = button(tr("R&un"), self.run, primary=True)
        self.study_button = button(tr("Run the &thesis's study"), self._run_study)
        self.study_button.setToolTip(tr("Three kinds of synthetic error, in sets of 200, 500 and 800 words"))
        self.export_button = button(tr("E&xport…"), self._export)
        sample = button(tr("Use the sample"), self._try_sample)
        bar = column(self.open_button, self.generate_button, sample, self.controls)
        bar.addLayout(row(self.run_button, self.export_button))
        bar.addWidget(self.study_button)
        widget = holding(bar)
        widget.setFixedWidth(max(self.study_button.sizeHint().width(), 200) + 10)
        return widget

    def _make_pages(self) -> QWidget:
        self.preview = Preview(self._swap, self._save_pairs)
        self.scores, self.words, self.study_view = Scores(), Words(), StudyView()
        self.leads, self.breakdown, self.sentences = Leads(), Breakdown(self._workspace.worker()), SentencesView()
        self.views = named(QTabWidget(), tr("Results"))
        for view, title in (
            (self.preview, tr("Pairs")),
            (self.scores, tr("Scores")),
            (self.leads, tr("Leads")),
            (self.breakdown, tr("Groups")),
            (self.words, tr("Words")),
            (self.sentences, tr("Sentences")),
            (self.study_view, tr("Study")),
        ):
            self.views.addTab(view, title)
        self.sample_button = button(tr("Try it on the sample"), self._try_sample, primary=True)
        welcome = empty_state(
            tr("Score the algorithms on your own misspellings"),
            tr(
                "Drop a file of pairs here (a table, JSON, wrong->right lines or Mitton's format), a file of errors in "
                "their sentences, or two files: a correct word list or text, and its misspelled version."
            ),
            self.sample_button,
        )
        self._pages = QStackedWidget()
        self._pages.addWidget(welcome)
        self._pages.addWidget(self.views)
        return self._pages

    def _show_state(self, view: QWidget | None = None) -> None:
        results = self.results
        for place, content in enumerate(
            (self.data, results, results and results.paired_tests, results, results, self.in_context, self.study)
        ):
            self.views.setTabVisible(place, bool(content))
        if view:
            self.views.setCurrentWidget(view)
        self._pages.setCurrentIndex(bool(self.data or self.study or self.in_context))
        self.run_button.setEnabled(self.data is not None and not self.data.is_weak_guess)
        self.export_button.setEnabled(bool(self.results or self.study or self.in_context))

    def _leave_language(self) -> None:
        """Scores belong to a language. The pairs stay, since a warning about them may be why it was changed."""
        self.worker.cancel()
        self.notice.hide()
        self.breakdown.worker.cancel()
        if self.in_context:
            self._score_sentences(self.in_context.data)
        self.results = self.study = self.in_context = None
        if self.data and self.data.looks_like and self.data.looks_like.base == self._workspace.language.base:
            self.data = self.data.in_its_language()
        self._show_state(self.preview)

    def choose_files(self) -> None:
        kinds = f"{tr('Test files')} (*.csv *.tsv *.txt *.dat *.xlsx *.json *.jsonl *.docx *.odt *.gz)"
        chooser = FileChooser(self, self._workspace, "test files")
        if paths := chooser.several_to_open(tr("Choose one file of pairs, or two files"), kinds):
            self.open_files(paths)

    def open_files(self, paths: list[Path], choice: ColumnChoice = AS_GUESSED) -> None:
        def take(data: PairSet | SentenceSet) -> None:
            self._paths = paths
            if isinstance(data, SentenceSet):
                self._score_sentences(data)
            else:
                self._show_pairs(data)

        lexicon, library = self.controls.lexicon(), self._workspace.library
        self.worker.run(lambda progress: load_pairs(paths, lexicon(progress), library, progress, choice), take)

    def _score_sentences(self, data: SentenceSet) -> None:
        def show(results: ContextResults) -> None:
            self.breakdown.worker.cancel()
            self.notice.hide()
            self.data, self.results, self.in_context = None, None, results
            self.sentences.show_results(results)
            self._show_state(self.sentences)

        self.worker.run(
            partial(evaluate_sentences, data, self._workspace.library.bundled(self._workspace.language)), show
        )

    def _try_sample(self) -> None:
        def show_and_run(data: PairSet) -> None:
            self._show_pairs(data)
            self.run()

        self.worker.run(partial(sample_pairs, self._workspace.language, self._workspace.library), show_and_run)

    def _generate(self) -> None:
        lexicon, asked = self.controls.lexicon(), self.generate_dialog
        kind, size, seed = asked.kind.currentData(), asked.count.value(), asked.seed.value()
        self.worker.run(
            lambda progress: PairGenerator(lexicon(progress), progress).pairs(kind, size, seed, progress),
            self._show_pairs,
        )

    def _swap(self) -> None:
        if data := self.data:
            self.worker.run(lambda _: data.swapped(), self._show_pairs)

    def _show_pairs(self, data: PairSet) -> None:
        self.breakdown.worker.cancel()
        self.data, self.results, self.in_context = data, None, None
        self.preview.show_pairs(data)
        self._show_state(self.preview)
        self.notice.hide()
        warnings = " ".join(map(said, data.warnings))
        if data.is_weak_guess and data.layout:
            choice = ColumnChoice(
                str(data.sheets.index(data.sheet) + 1),
                [str(at + 1) for at in data.layout.wrong],
                str(data.layout.right[0] + 1),
            )
            question = tr("Which columns hold the misspellings and the correct words? Choose them below.")
            self.notice.tell(question, tr("These are right"), partial(self.open_files, self._paths, choice))
        elif other := data.looks_like:
            switch = partial(self._workspace.set_language, other)
            self.notice.tell(warnings, tr("Switch to {language}", language=other.title), switch)
        elif warnings:
            self.notice.tell(warnings)

    def _setup(self) -> Callable[[Progress], Setup] | None:
        lexicon, algorithms, limit = self.controls.lexicon(), self.controls.chosen(), self.controls.max_distance()
        if not algorithms:
            self.notice.tell(tr("Tick at least one algorithm."))
            return None
        return lambda progress: Setup(lexicon(progress), algorithms, limit)

    def run(self) -> None:
        if (data := self.data) and (setup := self._setup()):

            def score(progress: Progress) -> Results:
                results = evaluate(data, setup(progress), progress)
                _ = results.paired_tests  # Worked out here, and not on the window's thread.
                return results

            self.worker.run(score, self._show_results)

    def _show_results(self, results: Results) -> None:
        self.results = results
        for view in (self.scores, self.leads, self.breakdown, self.words):
            view.show_results(results)
        self._show_state(self.scores)

    def _take_regrouped(self, results: Results) -> None:
        self.results = results

    def _run_study(self) -> None:
        if setup := self._setup():
            seed = self.generate_dialog.seed.value()
            self.worker.run(lambda progress: run_study(setup(progress), seed, progress), self._show_study)

    def _show_study(self, study: Study) -> None:
        self.study = study
        self.study_view.show_study(study)
        self._show_state(self.study_view)

    def _export(self) -> None:
        if (
            outcome := self.study
            if self.views.currentWidget() is self.study_view
            else self.results or self.in_context or self.study
        ):
            self._write("phonetic-report", lambda folder, progress: export(outcome, folder, progress, said))

    def _save_pairs(self) -> None:
        if data := self.data:
            self._write("phonetic-pairs", lambda folder, _: save_pairs(data, folder))

    def _write(self, name: str, write: Callable[[Path, Progress], None]) -> None:
        """Into a new folder inside the one that the user picks, so that nothing is overwritten."""
        if parent := FileChooser(self, self._workspace, "reports").folder_to_use(tr("Choose where to save")):
            folder = unused_path(parent / name)
            show = partial(QDesktopServices.openUrl, QUrl.fromLocalFile(folder))
            saved = partial(self.notice.tell, tr("Saved in {path}", path=str(folder)), tr("Open the folder"), show)
            self.worker.run(partial(write, folder), lambda _: saved())
