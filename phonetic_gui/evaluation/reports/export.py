"""Writing results into a folder. Every file is made before any is written, so a cancelled export leaves nothing."""

from collections.abc import Callable
from pathlib import Path

from phonetic_gui.evaluation.reports.listings import (
    cases_csv,
    corrected_pdf,
    groups_csv,
    results_csv,
    study_csv,
    suggestions_pdf,
)
from phonetic_gui.evaluation.reports.overview import context_pdf, report_pdf, study_pdf
from phonetic_gui.evaluation.results import Results
from phonetic_gui.evaluation.sentences.scoring import ContextResults
from phonetic_gui.evaluation.study import Study
from phonetic_gui.files.saving.atomic import make_folder, save_bytes
from phonetic_gui.progress import Progress, portion


def export(
    outcome: Results | Study | ContextResults, folder: Path, progress: Progress, say: Callable[[str], str] = str
) -> None:
    """`say` translates the documents' own sentences."""
    if isinstance(outcome, Study):
        files = {"experiment.pdf": study_pdf(outcome, say), "experiment.csv": study_csv(outcome)}
    elif isinstance(outcome, ContextResults):
        files = {"report.pdf": context_pdf(outcome, say), "results.csv": cases_csv(outcome)}
    else:
        files = {"report.pdf": report_pdf(outcome, say), "groups.csv": groups_csv(outcome)}
    if isinstance(outcome, Results) and outcome.predictions:
        files |= {
            "corrected.pdf": corrected_pdf(outcome, say, portion(progress, 0, 3)),
            "suggestions.pdf": suggestions_pdf(outcome, say, portion(progress, 1, 3)),
            "results.csv": results_csv(outcome, portion(progress, 2, 3)),
        }
    make_folder(folder)
    for name, content in files.items():
        save_bytes(folder / name, content)
