"""A parser that is not ours reads the same structure after a correction, with only the words changed."""

import io
import json
import re
import shutil
import subprocess
import tomllib

import docutils.core
import html5lib
import polib
import pytest
import yaml
from markdown_it import MarkdownIt

# Longer, shorter, with a quote, with a space, and with a letter that ASCII lacks.
FIXES = {"dont": "don't", "wrolld": "world", "alot": "a lot", "cancion": "canción"}
WORDS = "dont wrolld alot cancion"
RIGHT = " ".join(FIXES.values())


@pytest.fixture
def fixed(phonetic, tmp_path):
    def fix(name, source, fixes=FIXES, encoding="utf-8"):
        (path := tmp_path / name).write_bytes(source.encode(encoding))
        status, _, err = phonetic("fix", "--in-place", *(f"--replace={old}={new}" for old, new in fixes.items()), path)
        assert status == 0, err
        return path.read_bytes()

    return fix


def run(*command):
    def read(data):
        if not shutil.which(command[0]):
            pytest.skip(f"{command[0]} is not installed")
        done = subprocess.run(command, input=data, capture_output=True, check=True)
        return done.stdout.decode() + done.stderr.decode()

    return read


def by_docutils(data):
    settings = {"warning_stream": io.StringIO(), "doctitle_xform": False}
    tree = docutils.core.publish_doctree(data.decode(), settings_overrides=settings)
    assert not settings["warning_stream"].getvalue()
    return "".join(f"<{node.tagname}>" if node.tagname != "#text" else str(node) for node in tree.findall())


def by_html5lib(data):
    tree = html5lib.parse(data, namespaceHTMLElements=False)
    return "".join(f"<{each.tag} {' '.join(each.attrib.values())}>{each.text}|{each.tail}" for each in tree.iter())


def by_polib(data):
    encoding = polib.detect_encoding(data.decode("latin-1"))
    return "|".join(f"{each.msgid.upper()}={each.msgstr}" for each in polib.pofile(data.decode(encoding)))


def front_matter(parse, fence):
    return lambda data: json.dumps(parse(data.decode().split(fence)[1]), ensure_ascii=False)


def plain(structure):
    """Without what a program makes of the words: curled quotes, references, anchors and the widths of columns."""
    structure = re.sub(r"&#8217;|&#39;|’", "'", structure).replace("&#243;", "ó")
    return " ".join(re.sub(r' (?:id|href|style)="[^"]*"', "", structure).split())


GRID = """\
+------+--------+---+
| dont | wrolld | a |
+======+========+===+
| alot | cancion    |
| b    +--------+---+
| c    |dont    | d |
+------+--------+---+
"""
SAMPLES = {
    "yaml": (
        "a.md",
        f"---\ntitle: '{WORDS}'\nsubtitle: \"{WORDS}\"\nsummary: {WORDS}\nabstract: >\n  {WORDS}\nx: [1]\n---\n",
        front_matter(yaml.safe_load, "---"),
    ),
    "toml": ("a.md", f"+++\ntitle = '{WORDS}'\nsummary = \"{WORDS}\"\n+++\n", front_matter(tomllib.loads, "+++")),
    "markdown": (
        "a.md",
        f"# {WORDS}\n\n*dont* [alot] [wrolld][] [a](b '{WORDS}')\n\n[alot]: x\n[wrolld]: y\n",
        lambda data: MarkdownIt().render(data.decode()),
    ),
    "pandoc": ("a.md", f"{WORDS}^[{WORDS}]\n\n{GRID}\nName b\n---- --\nalot c\n", run("pandoc", "--wrap=none")),
    "mdx": ("a.mdx", f"<Note title='{WORDS}' />\n\n**dont** {WORDS}\n", run("pandoc", "--wrap=none", "-f", "gfm")),
    "rst": (
        "a.rst",
        f"======\nwrolld\n======\n\n{WORDS}\n{'-' * len(WORDS)}\n\nSee `{WORDS}`_, wrolld_, alot_ and `dont go`_.\n\n"
        f".. _alot: x\n.. _dont go: y\n\n{GRID}\n====  ======  =\ndont  wrolld  a\nalot\n"
        f"b     c       dont\n====  ======  =\n",
        by_docutils,
    ),
    "rst links": (
        "a.rst",
        f"See `alot <x>`_ and alot_.\n\n.. csv-table::\n   :quote: '\n\n   '{WORDS}', a\n",
        by_docutils,
    ),
    "asciidoc": (
        "a.adoc",
        f"== {WORDS}\n\nSee <<{WORDS}>> and <<_dont_wrolld_alot_cancion>>.\n\nalot alot\n---------\n\n"
        f"*dont* _{WORDS}_\n\n|===\n|dont |alot\n|===\n",
        run("asciidoctor", "--embedded", "--verbose", "-"),
    ),
    "latex": ("a.tex", f"\\section{{{WORDS}}} ni\\~no \\emph{{{WORDS}}}", run("pandoc", "--wrap=none", "-f", "latex")),
    "html": ("a.html", f"<meta charset=windows-1252><p title='{WORDS}'>{WORDS}<img alt=alot>", by_html5lib),
    "subtitles": (
        "a.vtt",
        f"WEBVTT\n\n00:01.000 --> 00:02.000\n<i>{WORDS}</i>\n",
        lambda data: by_html5lib(b"<meta charset=utf-8>" + data),
    ),
    "po": (
        "a.po",
        f'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n\nmsgid "x"\nmsgstr "\\"{WORDS}\\""\n',
        by_polib,
    ),
}


@pytest.mark.parametrize("kind", SAMPLES)
def test_only_the_words_change(fixed, kind):
    name, source, read = SAMPLES[kind]
    expected = re.sub("|".join(FIXES), lambda word: FIXES[word[0]], plain(read(source.encode())))
    assert RIGHT in expected
    assert plain(read(fixed(name, source))) == expected


@pytest.mark.parametrize(("old", "new"), [("Yess", "Yes"), ("Tis", "'Tis"), ("Note", "Note: #1")])
def test_a_bare_value_gets_quotes_when_it_needs_them(fixed, old, new):
    written = fixed("a.md", f"---\ntitle: {old}\n---\n", {old: new})
    assert yaml.safe_load(written.split(b"---")[1]) == {"title": new}


@pytest.mark.parametrize(
    ("name", "source", "encoding", "result"),
    [
        ("a.html", '<meta charset="iso-8859-2">Dvořák cancion nino', "iso-8859-2", "Dvořák canción ni&ntilde;o"),
        ("a.tex", "\\usepackage[latin2]{inputenc} Dvořák cancion nino", "iso-8859-2", "Dvořák canción ni\\~no"),
    ],
)
def test_a_correction_is_written_in_the_declared_charset(fixed, name, source, encoding, result):
    assert fixed(name, source, {"cancion": "canción", "nino": "niño"}, encoding).decode(encoding).endswith(result)
