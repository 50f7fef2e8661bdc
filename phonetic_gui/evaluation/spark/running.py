"""Scoring on Spark. Pairs are sent to partitions by their correct word, and only sums come back."""

import pickle
import shutil
import uuid
import zlib
from collections.abc import Sequence
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Any

from phonetic_gui.evaluation.pairs.pair_set import PairSet
from phonetic_gui.evaluation.predictions import Setup
from phonetic_gui.evaluation.result_rows import RESULTS_HEADER
from phonetic_gui.evaluation.results import Results, Settings
from phonetic_gui.evaluation.scoring import with_built_in
from phonetic_gui.evaluation.spark import tasks
from phonetic_gui.evaluation.spark.addresses import address, input_address, whole_path
from phonetic_gui.evaluation.spark.executor_archive import send_archive, with_archive
from phonetic_gui.evaluation.spark.large_files import LargeFile
from phonetic_gui.evaluation.spark.session import Session
from phonetic_gui.files.reading import reason
from phonetic_gui.files.saving.atomic import make_folder, replacing
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Progress
from phonetic_gui.reporting.spreadsheets import csv_bytes

# Several for each core, so that little is done again when an executor is lost.
_PARTITIONS_A_CORE = 4
_BYTES_A_PARTITION = 2_000_000


def is_shared(spark: Session, path: Path, progress: Progress) -> bool:
    """Whether the executors see the same file or folder there."""
    name, size = str(whole_path(path)), path.stat().st_size if path.is_file() else None

    def sees(_: int) -> bool:
        return Path(name).is_dir() if size is None else Path(name).is_file() and Path(name).stat().st_size == size

    return all(spark.wait_for(spark.context.range(4 * spark.context.defaultParallelism).map(sees).collect, progress))


def _lines(spark: Session, source: LargeFile) -> Any:
    lines = spark.context.textFile(input_address(source.path), use_unicode=False)
    return (lines.coalesce(1) if source.needs_order else lines).zipWithIndex()


def _write_rows(spark: Session, scored: Any, folder: Path, progress: Progress) -> None:
    """The executors write parts, which are then joined without being held in memory."""
    parts, result = whole_path(folder) / f"parts-{uuid.uuid4().hex[:8]}", tasks.RESULT
    try:
        rows = scored.filter(lambda each: each[0] != result)
        spark.wait_for(lambda: rows.sortByKey().values().saveAsTextFile(address(parts)), progress)
        with replacing(folder / "results.csv") as draft, draft.open("wb") as whole:
            whole.write(csv_bytes([RESULTS_HEADER]))
            for path in sorted(parts.glob("part-*"), key=lambda each: int(each.name.partition("-")[2])):
                with path.open("rb") as part:
                    shutil.copyfileobj(part, whole)
    except OSError as error:
        raise PhoneticError(
            "Cannot save {path}: {reason}.", path=folder / "results.csv", reason=reason(error)
        ) from None
    finally:
        shutil.rmtree(parts, ignore_errors=True)


def evaluate_on(
    spark: Session,
    source: PairSet | LargeFile,
    setup: Setup,
    progress: Progress,
    groupings: Sequence[str] = (),
    rows_into: Path | None = None,
) -> Results:
    data, groupings = source.opening if isinstance(source, LargeFile) else source, with_built_in(groupings)
    if rows_into:
        address(whole_path(rows_into))  # Any refusal comes before the work.
        make_folder(rows_into)
        if not is_shared(spark, rows_into, progress):
            raise PhoneticError(
                "The executors cannot see {path}. Export to a folder that they all share.", path=rows_into
            )
    setup.matchers(progress)
    send_archive(spark, setup)
    columns, count = (
        [each for each in groupings if each in data.labels],
        _PARTITIONS_A_CORE * spark.context.defaultParallelism,
    )
    if isinstance(source, LargeFile):
        count = max(count, source.path.stat().st_size // _BYTES_A_PARTITION)
        items = spark.wait_for(lambda: _lines(spark, source), progress).mapPartitions(
            with_archive(tasks.read_lines, source.table, columns)
        )
    else:
        items = spark.context.parallelize(list(tasks.items_of(data, columns)), count)
    work, result, key = (
        with_archive(tasks.score_items, setup.spec(), groupings, columns, bool(rows_into)),
        tasks.PartitionResult(),
        tasks.RESULT,
    )
    scored = items.partitionBy(count, lambda word: zlib.crc32(word.encode())).mapPartitions(work)
    if rows_into:
        scored.persist(import_module("pyspark").StorageLevel.DISK_ONLY)
    for each in spark.wait_for(scored.filter(lambda each: each[0] == key).values().collect, progress):
        result.add(pickle.loads(each))
    if result.problem:
        raise PhoneticError(result.problem)
    if rows_into:
        _write_rows(spark, scored, rows_into, progress)
    if isinstance(source, LargeFile):
        data = replace(
            data,
            equal=result.equal,
            unpaired=result.first_unpaired,
            unlisted=result.unpaired - len(result.first_unpaired),
        )
    return Results(replace(data, pairs=[]), Settings.of(setup), setup.algorithms, groupings, result.totals)
