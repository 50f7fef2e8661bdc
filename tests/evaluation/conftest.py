import pytest

from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.evaluation.pairs.inputs import load_pairs
from phonetic_gui.progress import silent


@pytest.fixture
def load(tmp_path, speller):
    """Reads pairs from files, each given as a path, as text or as bytes."""

    def read(*contents, language="en"):
        paths = []
        for number, content in enumerate(contents):
            if isinstance(content, str | bytes):
                path = tmp_path / f"file{number}.csv"
                path.write_bytes(content.encode() if isinstance(content, str) else content)
                content = path
            paths.append(content)
        return load_pairs(paths, speller(find_language(language).code).lexicons[0], Library(pytest.fail), silent)

    return read
