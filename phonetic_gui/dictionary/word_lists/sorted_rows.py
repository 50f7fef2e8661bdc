"""A long bundled table that is searched as it lies in its file, since a dictionary of it would be slow to make."""

import gzip
from bisect import bisect_right
from functools import cache

from phonetic_gui.files.locations import bundled
from phonetic_gui.files.reading import read_bytes

_BYTES_IN_A_BLOCK = 1024


class SortedRows:
    def __init__(self, content: bytes) -> None:
        """UTF-8 lines in the order of their bytes, each a key, a tab and a value."""
        self._content = content = b"\n" + content
        self._starts = sorted({content.rfind(b"\n", 0, at) for at in range(1, len(content), _BYTES_IN_A_BLOCK)})
        self._first_keys = [content[start : content.find(b"\t", start) + 1] for start in self._starts]
        self._starts.append(len(content))

    def get(self, key: str) -> str | None:
        wanted = b"\n" + key.encode(errors="replace") + b"\t"
        block = bisect_right(self._first_keys, wanted)
        found = self._content.find(wanted, self._starts[block - 1], self._starts[block]) if block else -1
        return None if found < 0 else self._content[found + len(wanted) : self._content.find(b"\n", found + 1)].decode()


@cache
def bundled_rows(name: str) -> SortedRows:
    return SortedRows(gzip.decompress(read_bytes(bundled("dictionaries", f"{name}.tsv.gz"))))
