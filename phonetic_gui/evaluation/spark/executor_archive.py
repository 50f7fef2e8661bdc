"""All that an executor needs from the driver, as one archive: the package, its data and the index."""

import pickle
import zipfile
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

from phonetic_gui.algorithms.registry import ENCODERS
from phonetic_gui.evaluation.predictions import Setup
from phonetic_gui.evaluation.spark.session import Session
from phonetic_gui.files.locations import PACKAGE, bundled

_NAME = "phonetic-archive"


def _files(setup: Setup) -> Iterator[tuple[Path, str]]:
    for path in PACKAGE.rglob("*"):
        if path.suffix in (".py", ".tsv") and "_bundled" not in path.relative_to(PACKAGE).parts:
            yield path, path.relative_to(PACKAGE.parent).as_posix()
    for path in bundled("dictionaries").iterdir():
        if path.is_file() and not path.name.startswith("context-"):
            yield path, f"dictionaries/{path.name}"
    if archive := setup.lexicon.language.archive:
        yield archive, f"home/data/languages/{archive.name}"
    unused = {f".{each.name}" for each in ENCODERS} - {f".{each.name}" for each in setup.algorithms}
    yield from (
        (path, f"home/cache/{path.name}") for path in setup.lexicon.index.files() if path.suffixes[-2] not in unused
    )


def send_archive(spark: Session, setup: Setup) -> None:
    """The setup's indexes must have been built."""
    with zipfile.ZipFile(
        path := spark.scratch / "executor.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False
    ) as archive:
        for source, name in _files(setup):
            archive.write(source, name)
    spark.context.addArchive(f"{path.as_uri()}#{_NAME}")


def with_archive(work: Callable[..., Iterable[Any]], *arguments: object) -> Callable[[Iterable[Any]], Iterable[Any]]:
    """A task for each partition. It names nothing of ours, since it must run before the package can be imported."""
    payload, name = pickle.dumps(partial(work, *arguments)), _NAME

    def task(items: Iterable[Any]) -> Iterable[Any]:
        import os
        import sys
        from importlib import import_module

        if (folder := import_module("pyspark").SparkFiles.get(name)) not in sys.path:
            sys.path.insert(0, folder)
            os.environ["PHONETIC_GUI_HOME"] = f"{folder}/home"
        yield from pickle.loads(payload)(items)

    return task
