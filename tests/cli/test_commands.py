import json

import pytest

import phonetic_gui


def objects(outcome):
    return [json.loads(line) for line in outcome.out.splitlines()]


def test_encode(phonetic):
    assert phonetic("encode", "Smith", "123") == (0, "Smith\t4500\n123\t\n", "")
    assert phonetic("encode", "Smith", "-a", "double-metaphone").out == "Smith\tSM0|XMT\n"
    assert phonetic("encode", "-l", "es", "-a", "metaphone", stdin="niño\r\n".encode("utf-16")).out == "niño\tNNY\n"


def test_suggest_answers_every_line_in_order(phonetic):
    wrong, empty, right = objects(phonetic("suggest", "--json", "--top", "3", stdin=b"speling\n\nhouse\n"))
    assert (wrong["word"], wrong["known"], wrong["suggestions"][0]) == ("speling", False, "spelling")
    assert (len(wrong["suggestions"]), empty["suggestions"], right["known"]) == (3, [], True)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_check_counts_characters_from_one(phonetic, tmp_path, encoding):
    path = tmp_path / "carta.txt"
    path.write_bytes("El niño\r\n¿comió arros?".encode(encoding))
    assert phonetic("check", "-l", "es", path) == (1, f"{path}:2:8: arros\n", "")
    assert objects(phonetic("check", "-l", "es", "--json", path)) == [
        {"file": str(path), "line": 2, "column": 8, "word": "arros", "kind": "unknown"}
    ]


def test_check_passes_clean_text_and_can_suggest(phonetic):
    assert phonetic("check", "-", stdin=b"All good.") == (0, "", "")
    assert objects(phonetic("check", "--suggest", "--json", "-", stdin=b"speling"))[0]["suggestions"][0] == "spelling"


def test_check_goes_on_after_a_bad_file(phonetic, tmp_path):
    outcome = phonetic("check", tmp_path / "missing.txt", "-", stdin=b"teh")
    assert (outcome.status, outcome.out) == (2, "-:1:1: teh\n")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("check missing.txt", "missing.txt does not exist"),
        ("check --format pages -", "Unknown format “pages”"),
        ("check binary", "not a text file"),
        ("check huge", "limit of 50 MB"),
        ("suggest -l fr mot", "Unknown language “fr”"),
        ("suggest -l es -a nysiis hola", "Unknown algorithm “nysiis” for Spanish"),
        ("suggest --top 0 word", "1 or more"),
        ("frobnicate", "invalid choice"),
        ("", "required"),
    ],
)
def test_bad_input_gets_one_line(phonetic, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "binary").write_bytes(bytes(range(256)))
    with (tmp_path / "huge").open("wb") as stream:
        stream.truncate(50_000_001)
    status, out, err = phonetic(*arguments.split())
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_algorithms_follow_the_language(phonetic):
    names = {row["name"] for row in objects(phonetic("algorithms", "-l", "es", "--json"))}
    assert "metaphone" in names
    assert "nysiis" not in names


def test_the_python_api():
    assert phonetic_gui.encode("Smith", algorithm="double-metaphone") == ["SM0", "XMT"]
    assert phonetic_gui.check("one\n😀 wrold") == [("wrold", 2, 3)]
    assert phonetic_gui.suggest("nesesario", language="es", top=1) == ["necesario"]
    with pytest.raises(phonetic_gui.PhoneticError, match="top must be 1 or more"):
        phonetic_gui.suggest("word", top=0)


def test_check_says_what_it_skipped(phonetic):
    text = "See www.qzx.org\n```\nqzx\n```\nЖук".encode()
    assert "Not checked: blocks of code, 1; words in other scripts, 1." in phonetic("check", "-", stdin=text).err
    status, out, err = phonetic("check", "--show-skipped", "-", stdin=text)
    assert (status, out, err.splitlines()[0]) == (0, "", "phonetic: -:1:5: skipped (address): www.qzx.org")
    assert err.count("\n") == 3


def test_check_takes_an_encoding(phonetic):
    assert phonetic("check", "--encoding", "windows-1250", "-", stdin="Łódźq".encode("cp1250")).out == "-:1:1: Łódźq\n"
    assert "Unknown encoding" in phonetic("check", "--encoding", "base64", "-").err


def test_check_reads_sentences_on_request(phonetic):
    text = b"Nobody new Szczepanek. Shut the\nthe door. It is definately cold."
    assert phonetic("check", "-", stdin=text).out == "-:1:12: Szczepanek\n-:2:17: definately\n"
    plain = phonetic("check", "--context", "-", stdin=text)
    assert plain[:2] == (1, "-:1:8: new (confusion)\n-:1:29: the the (repeat)\n-:2:17: definately\n")
    rows = map(json.loads, phonetic("check", "--context", "--json", "--suggest", "-", stdin=text).out.splitlines())
    assert [(row["word"], row["kind"], row["suggestions"][0], row["sure"]) for row in rows] == [
        ("new", "confusion", "knew", False),
        ("the\nthe", "repeat", "the", False),
        ("definately", "unknown", "definitely", True),
    ]
    assert phonetic("check", "--context", "-", stdin=b"We met Szczepanek.")[:2] == (0, "")
