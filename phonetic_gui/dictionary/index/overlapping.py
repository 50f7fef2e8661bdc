"""Letting SQLite, which needs no interpreter, work on another core while Python prepares or uses the next rows."""

from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")


def one_ahead(items: Iterable[list[Item]]) -> Iterator[list[Item]]:
    """The same lists, each made on another thread while the last is in use. An empty one ends them."""
    source = iter(items)

    def make() -> list[Item]:
        return next(source, [])

    with ThreadPoolExecutor(1) as thread:
        coming = thread.submit(make)
        while item := coming.result():
            coming = thread.submit(make)
            yield item
