from pathlib import Path

import docx
import pytest

from tests.archives import paragraph, word_file


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(name, content):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)


def test_the_format_follows_the_file_and_places_are_the_sources(phonetic):
    for name in ("page.HTML", "page.unknown"):
        write(name, "<h1 id=qzx>\r\ncaf&eacute; <b>w</b>rold</h1>")
    assert phonetic("check", "page.HTML") == (1, "page.HTML:2:16: wrold\n", "")
    assert phonetic("check", "--format", "html", "page.unknown").out == "page.unknown:2:16: wrold\n"
    assert "qzx" in phonetic("check", "page.unknown").out
    assert "qzx" in phonetic("check", "--format", "text", "page.HTML").out


def test_sentences_are_read_through_markup(phonetic):
    write("a.tex", "Nobody \\emph{new}\n  the answer. Shut the \\label{a}the door.\\section{Door}Door frames.")
    assert phonetic("check", "--context", "a.tex").out == "a.tex:1:14: new (confusion)\na.tex:2:20: the the (repeat)\n"


def test_folders_are_searched_and_one_bad_file_stops_nothing(phonetic):
    for name in ("d/b.md", "d/sub/c.txt", "d/.git/d.txt", "d/code.py", "d/~$a.docx", "d/a.docx"):
        write(name, "wrold")
    status, out, err = phonetic("check", "d")
    assert (status, out.split()) == (2, [f"{Path('d/b.md')}:1:1:", "wrold", f"{Path('d/sub/c.txt')}:1:1:", "wrold"])
    assert "Documents found: 3. Skipped: files that are not documents, 2; hidden folders, 1." in err
    assert "a.docx is damaged, or is not in Word format" in err


def test_a_list_of_words_holds_for_one_run(phonetic):
    write("words.txt", "Zorvik\n")
    write("empty.txt", "")
    assert phonetic("check", "--words", "words.txt", "--words", "empty.txt", "-", stdin=b"Zorvik's").status == 0
    assert phonetic("check", "-", stdin=b"Zorvik").status == 1


def test_personal_words(phonetic):
    assert phonetic("words", "add", "Zorvik", "-l", "en-GB", "élan-x") == (0, "", "")
    assert phonetic("words", "add", "fine", "two words").status == 2
    assert (phonetic("words", "list").out, phonetic("words", "list", "-l", "es").out) == ("élan-x\nZorvik\n", "")
    assert phonetic("check", "-", stdin=b"Zorvik").status == 0
    assert "“other” is not among" in phonetic("words", "remove", stdin=b"Zorvik\nother\n").err
    assert phonetic("words", "list").out == "élan-x\n"


def test_replace_takes_whole_words_of_prose_and_keeps_their_capitals(phonetic):
    write("a.md", "Teh TEH teh-like tehs `teh` [teh](teh) www.teh.org/teh Jonh's per\ncent")
    pairs = ["--replace=teh=the", "--replace=Jonh=John", "--replace=per cent=percent"]
    status, out, _ = phonetic("fix", *pairs, "--in-place", "a.md")
    assert Path("a.md").read_text() == "The THE the-like tehs `teh` [the](teh) www.teh.org/teh John's percent"
    assert (status, out.splitlines()[0], out.count("\n")) == (0, "a.md:1:1: Teh -> The", 6)


@pytest.mark.parametrize(
    "data",
    [
        *("<p>It is definately\r\na café.\n".encode(name) for name in ("utf-8-sig", "utf-16", "cp1252")),
        "<p>Café olé, café. It is definately ".encode() + "a café.".encode("cp1252"),
    ],
    ids=range(4),
)
def test_sure_fixes_leave_every_other_byte(phonetic, data):
    write("a.html", data)
    assert "definately -> definitely" in phonetic("fix", "--sure", "--output", "b.html", "a.html").out
    wrong, right = (word.encode("utf-16-le" if 0 in data else "ascii") for word in ("definately", "definitely"))
    assert (Path("a.html").read_bytes(), Path("b.html").read_bytes()) == (data, data.replace(wrong, right))


def test_a_word_file_keeps_its_formatting(phonetic):
    document = docx.Document()
    line = document.add_paragraph("It is defin")
    line.add_run("ately").bold = True
    document.sections[0].footer.paragraphs[0].text = "Teh end"
    document.save("a.docx")
    assert phonetic("fix", "--sure", "--replace", "teh=the", "--in-place", "a.docx").out.count("\n") == 2
    fixed = docx.Document("a.docx")
    assert [(run.text, run.bold) for run in fixed.paragraphs[0].runs] == [("It is defin", None), ("itely", True)]
    assert fixed.sections[0].footer.paragraphs[0].text == "The end"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--in-place a.docx", "Say what to fix"),
        ("--sure a.docx", "--output PATH or --in-place"),
        ("--replace teh --in-place a.docx", "is not OLD=NEW"),
        ("--replace teh=the --output a.odt a.docx", "cannot be saved as a.odt"),
        ("--replace teh=the --output nowhere/a.docx a.docx", "Cannot save"),
        ("--replace teh=Жук --in-place b.txt", "cannot hold “Ж”"),
    ],
)
def test_a_fix_that_fails_changes_nothing_and_claims_nothing(phonetic, arguments, cause):
    files = {"a.docx": word_file(paragraph("teh")), "b.txt": "teh niño".encode("cp1252")}
    for name, data in files.items():
        write(name, data)
    status, out, err = phonetic("fix", *arguments.split())
    assert (status, out, cause in err) == (2, "", True)
    assert {path.name: path.read_bytes() for path in Path().iterdir()} == files
