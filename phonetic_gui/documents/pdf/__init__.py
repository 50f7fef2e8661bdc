"""The text of a PDF, with its words made whole again, and what was typed into its forms."""

import io
import logging
import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import pypdf
from pypdf.errors import DependencyError, FileNotDecryptedError, LimitReachedError

from phonetic_gui.documents.content import MAX_CHARACTERS, Content, Source, too_much_text
from phonetic_gui.documents.pdf.annotations import Annotations
from phonetic_gui.documents.pdf.typesetting import text_of, unhyphenated
from phonetic_gui.files.packages import protected
from phonetic_gui.files.reading import MAX_UNPACKED_BYTES, MEGABYTE, unpacked_too_large
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Cancelled

MAX_PAGES = 5000
# Reading takes some seconds for each megabyte, and cannot be stopped within a page.
MAX_PAGE_BYTES = 5 * MEGABYTE

_UNPRINTABLE = re.compile("[\0-\x08\x0b-\x1f\ud800-\udfff]")

# What it can mend, it mends with a warning, which would reach the terminal.
logging.getLogger("pypdf").setLevel(logging.CRITICAL)


class _Page(NamedTuple):
    drawn: str
    typed: list[str]
    """Into its form fields and comments."""


def _printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n")).strip()


def _pages(reader: pypdf.PdfReader, source: Source) -> Iterator[_Page]:
    name, annotations = source.name, Annotations()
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
        texts = list[str]()
        for text in chain([text_of(page).replace("\r", " ")], annotations.texts_on(page)):
            if (characters := characters + len(text) + 1) > MAX_CHARACTERS:
                raise too_much_text(name)
            texts.append(_printable(text))
        yield _Page(texts[0], list(filter(None, texts[1:])))


def read(source: Source) -> Content:
    name = source.name
    try:
        # Offsets count from the header, whatever a server or a mail program put before it.
        reader = pypdf.PdfReader(io.BytesIO(source.data[source.data.index(b"%PDF-") :]))
        pages = list(_pages(reader, source))
        is_xfa_form = reader.root_object.get("/NeedsRendering") == True  # noqa: E712 (the library's own boolean)
    except (FileNotDecryptedError, DependencyError):
        raise protected(name) from None
    except LimitReachedError:
        raise unpacked_too_large(name) from None
    except (PhoneticError, Cancelled):
        raise
    except Exception:  # A damaged file makes the library raise errors of any kind.
        raise PhoneticError("{name} is a damaged PDF file.", name=name) from None
    if not any(map(any, pages)):
        raise PhoneticError(
            "{name} has no text. If it is scanned, its text must first be recognised by an OCR program.", name=name
        )
    blank = [number for number, page in enumerate(pages, 1) if not page.drawn]
    unread = [
        Message("Pages with no text, as if scanned: {count}, from page {page}.", count=len(blank), page=page)
        for page in blank[:1]
    ]
    if is_xfa_form:
        unread.append(Message("It is an XFA form, whose questions and answers cannot be read."))
    # A sentence may run on to the next page, so nothing is put between pages.
    drawn = unhyphenated("\n\n".join(page.drawn for page in pages if page.drawn), source.knows)
    text = "\n\n".join(filter(None, [drawn, *(each for page in pages for each in page.typed)]))
    remark = Message(
        "Its form's answers and its comments follow the pages, from line {line}.", line=drawn.count("\n") + 3
    )
    return Content(text, (remark,) * (text != drawn != ""), tuple(unread))
