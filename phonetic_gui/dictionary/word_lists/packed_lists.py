"""The form in which word lists are bundled and stored: gzip of `word<TAB>zipf` lines, `#` for credits."""

import gzip
import io
import zlib
from collections.abc import Iterator, Mapping

from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, batches, silent


def pack(zipfs: Mapping[str, float], progress: Progress = silent) -> bytes:
    packed = io.BytesIO()
    with gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=4, mtime=0) as stream:
        for words in batches(list(zipfs), Message("Reading the word list"), progress):
            stream.write("".join([f"{word}\t{zipfs[word]:.2f}\n" for word in words]).encode())
    return packed.getvalue()


def entries(content: bytes, title: str, progress: Progress) -> Iterator[tuple[str, float]]:
    packed = io.BytesIO(content)
    label = Message("Indexing the dictionary")
    try:
        with gzip.open(packed, "rt", encoding="utf-8", newline="\n") as stream:
            while lines := stream.readlines(30_000):
                progress(label, packed.tell() / len(content))
                for line in lines:
                    if not line.startswith("#"):
                        word, zipf = line.split("\t")
                        yield word, float(zipf)
    except (OSError, EOFError, ValueError, zlib.error):
        raise PhoneticError("The word list {name} is damaged.", name=title) from None
