"""The time and memory of checking a Word file, beside the same words as plain text.

python -m tests.benchmarks.documents    (Linux)
"""

from html import escape
from pathlib import Path

from tests.archives import word_file
from tests.benchmarks import prose
from tests.benchmarks.limits import run
from tests.benchmarks.measuring import print_table, scratch_home

WORDS_A_PAGE, WORDS_A_PARAGRAPH, WORDS_A_RUN = 400, 80, 6
ROUNDS = 3
_LOOK = '<w:rPr><w:rFonts w:ascii="Calibri"/><w:sz w:val="22"/><w:lang w:val="en-US"/></w:rPr>'


def _groups(words, size):
    return [words[start : start + size] for start in range(0, len(words), size)]


def _as_word_writes(words):
    """Cut into short runs, each with its own formatting, as a much revised document is."""
    texts = (escape(" ".join(each)) for each in _groups(words, WORDS_A_RUN))
    runs = (f'<w:r w:rsidR="00A1">{_LOOK}<w:t xml:space="preserve">{text} </w:t></w:r>' for text in texts)
    return f'<w:p><w:pPr><w:jc w:val="both"/></w:pPr>{"".join(runs)}</w:p>'


def measure(pages, home):
    paragraphs = _groups(prose.varied("en", pages * WORDS_A_PAGE).split(), WORDS_A_PARAGRAPH)
    (text := Path(home, "book.txt")).write_text("\n".join(map(" ".join, paragraphs)), "utf-8")
    (word := Path(home, "book.docx")).write_bytes(word_file("".join(map(_as_word_writes, paragraphs))))
    rounds = [[run(["check", path]) for path in (text, word)] for _ in range(ROUNDS)]
    (plain, _, _), (seconds, peak, outcome) = map(min, zip(*rounds, strict=True))
    assert outcome == "finished"
    return f"{pages:,}", f"{plain:.2f} s", f"{seconds:.2f} s ({seconds / plain:.1f})", f"{peak:.0f} MB"


if __name__ == "__main__":
    with scratch_home() as home:
        header = ["Pages", "As plain text", "As .docx (times plain text)", "Peak memory"]
        print_table(header, [measure(pages, home) for pages in (30, 300, 3000)])
