import gzip

import pytest

from dictionaries.scripts.training.pairs import real_examples
from dictionaries.scripts.training.trainer import Trainer
from phonetic_gui.dictionary.index.database import Index
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.matching.hybrid.matcher import HybridMatcher
from phonetic_gui.matching.hybrid.model import pack, unpack
from phonetic_gui.progress import silent


@pytest.mark.slow
def test_training_is_seeded_and_learns_edits_not_words(tmp_path):
    taught = ["photo", "phrase", "graph", "dolphin", "orphan", "trophy", "sphere", "nephew"]
    words = [*taught, "phone", "bone", "done", "gone", "tone", "none", "the", "a"]
    (path := tmp_path / "pairs.tsv").write_text("".join(f"{word.replace('ph', 'f')}\t{word}\n" for word in taught))
    entries = [(word, 4.0) for word in words]
    lexicon = Lexicon("", find_language("en"), lambda _: entries, Index(None, "", "", pytest.fail))

    first, second = (pack(Trainer(lexicon, real_examples(path), seed=7, synthetic=60).model(), []) for _ in range(2))

    assert first == second
    text = gzip.decompress(first).decode()
    assert "dolfin" not in text
    assert HybridMatcher(lexicon, silent, unpack(text)).match("fone", 1).words[0] == "phone"
