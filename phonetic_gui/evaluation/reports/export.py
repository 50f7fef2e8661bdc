"""Writing results into a folder. Every file is made before any is written, so a cancelled export leaves nothing."""

from collections.abc import Callable
from pathlib import Path

from phonetic_gui.evaluation.reports.listings import corrected_pdf, results_csv, study_csv, suggestions_pdf
from phonetic_gui.evaluation.reports.overview import report_pdf, study_pdf
from phonetic_gui.evaluation.scoring import Results
from phonetic_gui.evaluation.study import Study
from phonetic_gui.files.saving import make_folder, save_bytes
from phonetic_gui.progress import Progress, portion


def export(outcome: Results | Study, folder: Path, progress: Progress, say: Callable[[str], str] = str) -> None:
    """`say` translates the documents' own sentences."""
    if isinstance(outcome, Study):
        files = {"experiment.pdf": study_pdf(outcome, say), "experiment.csv": study_csv(outcome)}
    else:
        files = {
            "report.pdf": report_pdf(outcome, say),
            "corrected.pdf": corrected_pdf(outcome, say, portion(progress, 0, 3)),
            "suggestions.pdf": suggestions_pdf(outcome, say, portion(progress, 1, 3)),
            "results.csv": results_csv(outcome, portion(progress, 2, 3)),
        }
    make_folder(folder)
    for name, content in files.items():
        save_bytes(folder / name, content)
