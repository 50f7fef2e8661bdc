"""Keeping the C library from holding on to memory that the window's many threads have freed."""

import ctypes
import sys

# The parameters of glibc's `mallopt`.
_TRIM_THRESHOLD, _MMAP_THRESHOLD, _ARENA_MAX = -1, -3, -8
_MEGABYTE = 1 << 20


def share_one_heap() -> None:
    """Call before workers start. glibc gives each thread a heap, though only one at a time runs Python.

    Left to itself it also takes ever larger arrays into the heap, where they leave gaps.
    """
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_ARENA_MAX, 1)
        mallopt(_MMAP_THRESHOLD, _MEGABYTE)
        mallopt(_TRIM_THRESHOLD, 8 * _MEGABYTE)
