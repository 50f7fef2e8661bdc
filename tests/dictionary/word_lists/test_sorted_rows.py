from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui.dictionary.word_lists.sorted_rows import SortedRows

keys = st.text("abé'", min_size=1, max_size=6)


@given(st.dictionaries(keys, st.sampled_from(["", "12r", "x" * 700]), max_size=60), keys)
def test_it_finds_what_a_dictionary_finds(rows, other):
    table = SortedRows(b"".join(sorted(f"{key}\t{value}\n".encode() for key, value in rows.items())))
    assert [table.get(key) for key in (*rows, other)] == [*rows.values(), rows.get(other)]
