"""The form in which word lists are bundled and stored: gzip of `word<TAB>zipf` lines, `#` for credits."""

import gzip
import io
import re
import zlib
from collections.abc import Iterator, Mapping
from itertools import chain

from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, batches, silent

_CHARACTERS_AT_ONCE = 30_000
_CREDIT = re.compile(r"^#.*\n?", re.MULTILINE)


def pack(zipfs: Mapping[str, float], progress: Progress = silent) -> bytes:
    packed = io.BytesIO()
    with gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=4, mtime=0) as stream:
        for words in batches(list(zipfs), Message("Reading the word list"), progress):
            stream.write("".join([f"{word}\t{zipfs[word]:.2f}\n" for word in words]).encode())
    return packed.getvalue()


def _pieces(content: bytes, title: str, progress: Progress) -> Iterator[list[tuple[str, float]]]:
    packed = io.BytesIO(content)
    label = Message("Indexing the dictionary")
    try:
        with gzip.open(packed, "rt", encoding="utf-8", newline="\n") as stream:
            while text := stream.read(_CHARACTERS_AT_ONCE) + stream.readline():
                progress(label, packed.tell() / len(content))
                if "#" in text:
                    text = _CREDIT.sub("", text)
                cells = text.replace("\n", "\t").removesuffix("\t").split("\t") if text else []
                yield list(zip(cells[::2], map(float, cells[1::2]), strict=True))
    except (OSError, EOFError, ValueError, zlib.error):
        raise PhoneticError("The word list {name} is damaged.", name=title) from None


def entries(content: bytes, title: str, progress: Progress) -> Iterator[tuple[str, float]]:
    return chain.from_iterable(_pieces(content, title, progress))
