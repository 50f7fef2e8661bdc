"""The text of a PDF, with words that a line's end broke made whole again."""

import io
import logging
import re
from collections.abc import Callable, Iterator

import pypdf
from pypdf.errors import DependencyError, FileNotDecryptedError, LimitReachedError

from phonetic_gui.documents.content import MAX_CHARACTERS, Content, Source, too_much_text
from phonetic_gui.files.packages import protected
from phonetic_gui.files.reading import MAX_UNPACKED_BYTES, MEGABYTE, unpacked_too_large
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Cancelled

MAX_PAGES = 5000
# Reading takes some seconds for each megabyte, and cannot be stopped within a page.
MAX_PAGE_BYTES = 5 * MEGABYTE

# A page's number may stand between the halves.
_BROKEN = re.compile(r"(?<![\w/@.])([^\W\d_]{1,40})([-\u2010\u00ad]) *\n(\s*(?:\d{1,4} *\n\s*)?)([^\W\d_]+)(\S*) ?")
_UNPRINTABLE = re.compile("[\0-\x08\x0b-\x1f\ud800-\udfff]")

# What it can mend, it mends with a warning, which would reach the terminal.
logging.getLogger("pypdf").setLevel(logging.CRITICAL)


def _joined(text: str, knows: Callable[[str], bool] | None) -> str:
    """A hyphen stays in `well-known`: two words that make no word, or that the text hyphenates elsewhere."""
    compounds = set(re.findall(r"\b[^\W\d_]++-[^\W\d_]+", text.lower()))

    def join(broken: re.Match[str]) -> str:
        left, hyphen, gap, right, rest = broken.groups()
        is_compound = (
            f"{left}-{right}".lower() in compounds
            or (right[0].isupper() and not (left + right).isupper())
            or (knows is not None and not knows(left + right) and knows(left) and knows(right))
        )
        word = left + "-" * (is_compound and hyphen.isprintable()) + right + rest
        is_whole_line = text.startswith("\n", broken.end()) and not gap.strip()
        return word if is_whole_line else f"{word}\n{gap}"

    return _BROKEN.sub(join, text)


def _pages(source: Source) -> Iterator[str]:
    reader, name = pypdf.PdfReader(io.BytesIO(source.data)), source.name
    count, unpacked, characters = len(reader.pages), 0, 0
    if count > MAX_PAGES:
        raise PhoneticError("{name} has more than the limit of {limit} pages.", name=name, limit=MAX_PAGES)
    for number, page in enumerate(reader.pages):
        source.progress(Message("Reading {name}", name=name), number / count)
        drawing = page.get_contents()
        if (size := 0 if drawing is None else len(drawing.get_data())) > MAX_PAGE_BYTES:
            raise PhoneticError(
                "{name} has a page larger than the limit of {limit} MB.", name=name, limit=MAX_PAGE_BYTES // MEGABYTE
            )
        if (unpacked := unpacked + size) > MAX_UNPACKED_BYTES:
            raise unpacked_too_large(name)
        text = _UNPRINTABLE.sub(" ", page.extract_text()).strip()
        if (characters := characters + len(text)) > MAX_CHARACTERS:
            raise too_much_text(name)
        yield text


def read(source: Source) -> Content:
    name = source.name
    try:
        pages = list(_pages(source))
    except (FileNotDecryptedError, DependencyError):
        raise protected(name) from None
    except LimitReachedError:
        raise unpacked_too_large(name) from None
    except (PhoneticError, Cancelled):
        raise
    except Exception:  # A damaged file makes the library raise errors of any kind.
        raise PhoneticError("{name} is a damaged PDF file.", name=name) from None
    if not any(pages):
        raise PhoneticError(
            "{name} has no text. If it is scanned, its text must first be recognised by an OCR program.", name=name
        )
    blank = [number for number, text in enumerate(pages, 1) if not text]
    unread = [
        Message("Pages with no text, as if scanned: {count}, from page {page}.", count=len(blank), page=page)
        for page in blank[:1]
    ]
    return Content(_joined("\n\n".join(filter(None, pages)), source.knows), warnings=tuple(unread))
