"""What the Names tab is working on: its lists, the last run, and the user's decisions."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.names.decisions import Decisions
from phonetic_gui.names.matching.outcome import Outcome, Resolve
from phonetic_gui.names.matching.passes import link_by_passes
from phonetic_gui.names.matching.probabilistic import Strictness, match_by_model
from phonetic_gui.names.matching.records import Records
from phonetic_gui.names.reading.lists import People
from phonetic_gui.names.results.choices import KeptValues
from phonetic_gui.names.results.merging import Merger
from phonetic_gui.names.results.plausibility import warnings_of
from phonetic_gui.progress import Progress, portion
from phonetic_gui.ui.shell.workspace import Workspace


class Run(NamedTuple):
    resolve: Resolve
    decisions: Decisions
    kept: KeptValues
    outcome: Outcome
    warnings: list[str]


class Session(QObject):
    began = Signal()
    """There is a new run, or none."""
    settled = Signal()
    """The outcome now follows the latest decisions."""
    undone = Signal(object)
    """With the pairs whose decisions were taken back."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._user_data = workspace.library.user_data
        self.worker = workspace.worker(in_status_bar=False)
        self.settler = workspace.worker()
        self.run: Run | None = None

    def clear(self) -> None:
        self.worker.cancel()
        self._begin(None)

    def _begin(self, run: Run | None) -> None:
        self.settler.cancel()
        self.run = run
        self.began.emit()

    def match(self, lists: list[People], strictness: Strictness, code: Encoder | None = None) -> None:
        """With a code, by Hood's passes."""

        def work(progress: Progress) -> Run:
            records = Records(lists, lambda label, _: progress(label, 0))
            resolve = (
                link_by_passes(records, code, progress)
                if code
                else match_by_model(records, lambda label, done: progress(label, 0.9 * done), strictness)
            )
            decisions = Decisions(self._user_data, records)
            decisions.prepare()
            outcome = resolve(decisions.made, portion(progress, 9, 10))
            return Run(
                resolve,
                decisions,
                KeptValues(self._user_data, decisions, Merger(records)),
                outcome,
                warnings_of(outcome),
            )

        self.worker.run(work, self._begin)

    def latest(self, run: Run) -> Callable[[Progress], Outcome]:
        return partial(run.resolve, run.decisions.made)

    def follow_decisions(self) -> None:
        if run := self.run:
            self.settler.run(self.latest(run), partial(self._take, run))

    def undo(self) -> None:
        if self.run and self.run.decisions.can_undo:
            self.undone.emit(self.run.decisions.undo())
            self.follow_decisions()

    def _take(self, run: Run, outcome: Outcome) -> None:
        self.run = run._replace(outcome=outcome)
        self.settled.emit()
