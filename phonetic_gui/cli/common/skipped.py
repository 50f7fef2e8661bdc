"""What `check` and `fix` say of the parts of a document that they did not check."""

from collections import Counter
from collections.abc import Collection

from phonetic_gui.cli.common import terminal
from phonetic_gui.documents.lines import Lines
from phonetic_gui.documents.prose import Excerpt
from phonetic_gui.progress import silent
from phonetic_gui.spelling.proofreader import Review
from phonetic_gui.spelling.text.skipping import Reason
from phonetic_gui.spelling.text.summary import word_count

_LONGEST_EXCERPT = 60
# Anyone expects an address to be skipped. These can hide whole paragraphs.
_COUNTED = {
    Reason.BLOCK: "blocks of code",
    Reason.FIELD: "fields",
    Reason.SCRIPT: "words in other scripts",
    Reason.LANGUAGE: "words marked as another language",
    Reason.EXEMPT: "words exempted by the author",
}
PASSAGES = Reason.LANGUAGE, Reason.EXEMPT


def list_all(name: str, review: Review) -> None:
    lines = Lines(review.prose)
    for start, end, reason in review.skipped:
        if reason:
            line, column = lines.place(start)
            excerpt = Excerpt(review.prose, start, end).written[:_LONGEST_EXCERPT]
            terminal.warn(f"{name}:{line}:{column}: skipped ({reason.title}): {excerpt}")


def summary(review: Review, reasons: Collection[Reason] = tuple(_COUNTED)) -> str:
    """Empty if there is nothing to count."""
    counts = Counter[Reason]()
    for start, end, reason in review.skipped:
        if reason and reason in reasons:
            counts[reason] += word_count(review.prose.text[start:end], silent) if reason in PASSAGES else 1
    counted = "; ".join(f"{_COUNTED[reason]}, {count:,}" for reason, count in counts.items() if count)
    return counted and f"Not checked: {counted}."
