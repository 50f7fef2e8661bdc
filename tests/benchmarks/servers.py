"""Both servers beside `check --context` and `proofread`: the same findings, their speed, and many clients at once.

python -m tests.benchmarks.servers    (Linux)
"""

import json
import random
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from urllib.parse import urlencode

from phonetic_gui import proofread
from tests.benchmarks import prose
from tests.benchmarks.measuring import print_table, scratch_home, timed
from tests.reference import REFERENCE
from tests.servers.clients import PHONETIC, Editor, answer, connect, edits_of, in_units, serving

PARAGRAPH = (
    "We had a wunderful time by the sea on {}. The water was so cold that we could not stay in for long, but their "
    "was a cafe with the best hot choclate that I have ever tasted. I will go again next year with my sister."
)
CLIENTS, REQUESTS, FIRST_REQUESTS = 8, 5000, 500


def dev_text(path):
    sentences = (json.loads(line)["text"] for line in path.read_text("utf-8").splitlines())
    return "\r\n".join("😀 " * (number % 3 == 0) + " ".join(each.split()) for number, each in enumerate(sentences))


def by_command(file, language):
    command = [*PHONETIC, "check", "--context", "--suggest", "--json", "-l", language, file]
    found = map(json.loads, subprocess.run(command, capture_output=True, encoding="utf-8").stdout.splitlines())
    return [(each["line"], each["column"], each["word"], each["suggestions"][:1]) for each in found]


def by_http(address, text, language):
    def finding(match):
        *lines, before = in_units(text, 0, match["offset"]).split("\r\n")
        first = [each["value"] for each in match["replacements"][:1]]
        return len(lines) + 1, len(before) + 1, in_units(text, match["offset"], match["length"]), first

    return list(map(finding, answer(address, text=text, language=language)["matches"]))


def by_lsp(file, text, language):
    def finding(where):
        (line, start), (last, end) = where["start"].values(), where["end"].values()
        before, rest = in_units(lines[line], 0, start), "\r\n".join(lines[line : last + 1])
        word = rest[len(before) : len(rest) - len(lines[last]) + len(in_units(lines[last], 0, end))]
        first = [edits_of(each["edit"])[0]["newText"] for each in editor.actions(file, (line, start)) if "edit" in each]
        return line + 1, len(before) + 1, word, first[:1]

    editor, lines = Editor("-l", language), text.split("\r\n")
    editor.open(file, text)
    found = [finding(each["range"]) for each in editor.diagnostics(file) if each["code"] != "unconfirmed"]
    editor.close()
    return found


def agreement(address, home):
    rows = []
    for path in sorted((REFERENCE / "sentences").glob("*-dev.jsonl")):
        text, language, file = dev_text(path), path.name[:2], Path(home, "dev.txt")
        file.write_bytes(text.encode())
        expected = by_command(file, language)
        served = by_http(address, text, language), by_lsp(file, text, language)
        differing = (len(set(map(repr, each)) ^ set(map(repr, expected))) for each in served)
        rows.append([f"`{path.stem}`", f"{len(expected):,}", *map(str, differing)])
    print_table(["File", "Findings", "Differences: `serve`", "`lsp`"], rows)


def paragraphs(address, home):
    """In turns, so that a busy moment slows all alike. Each paragraph is new to the language server."""

    def over_http():
        connection.request("POST", "/v2/check", urlencode({"language": "en-US", "text": text}))
        return json.loads(connection.getresponse().read())["matches"]

    def over_lsp():
        editor.open(file, text)
        return editor.diagnostics(file)

    connection, editor, file, rounds = connect(address), Editor(), Path(home, "a.txt"), []
    for day in range(1, 201):
        text = PARAGRAPH.format(f"day {day}")
        seconds, found = zip(*map(timed, (lambda text=text: proofread(text), over_http, over_lsp)), strict=True)
        assert list(map(len, found)) == [3] * 3
        rounds.append(seconds)
    editor.close()
    own, *others = map(median, zip(*rounds[20:], strict=True))
    cells = [f"{1000 * own:.1f} ms", *(f"{1000 * each:.1f} ms ({each / own:.2f})" for each in others)]
    print_table(["A paragraph with three errors: `proofread`", "`serve`", "`lsp`"], [cells])


def edits(home):
    def checked(act, *given):
        return timed(lambda: (act(file, *given), editor.diagnostics(file)))[0]

    chance, editor, file, rows = random.Random(1), Editor(), Path(home, "book.txt"), []
    clean = prose.text_of("en", 100_000)
    misspelled = " ".join(word[:2] + word[3:] if chance.random() < 0.05 else word for word in clean.split(" "))
    checked(editor.open, PARAGRAPH)
    for name, text in (("Edited prose", clean), ("One word in twenty misspelled", misspelled)):
        first = checked(editor.open, text)
        later = median(checked(editor.change, (line, 0), (line, 0), "The wrold. ") for line in range(500, 5000, 500))
        rows.append([name, f"{first:.2f} s", f"{later:.2f} s", f"{later / first:.2f}"])
    editor.close()
    print_table(["100,000 words", "First check, models loaded", "After an edit", "Ratio"], rows)


def many_clients():
    def is_own_answer(number):
        text = f"{'So. ' * (number % 50)}Number {number} is nessesary. {sentences[number % len(sentences)]}"
        matches = answer(server.address, text=text)["matches"]
        return matches[0]["offset"] == text.index("nessesary") and f"Number {number} " in matches[0]["sentence"]

    def megabytes():
        return int(Path(f"/proc/{server.pid}/statm").read_text().split()[1]) * 4096 / 1e6

    sentences = [
        line for path in sorted(REFERENCE.glob("sentences/en-*-dev.jsonl")) for line in dev_text(path).split("\r\n")
    ]
    with serving() as server, ThreadPoolExecutor(CLIENTS) as clients:
        right, before = sum(clients.map(is_own_answer, range(FIRST_REQUESTS))), megabytes()
        right += sum(clients.map(is_own_answer, range(FIRST_REQUESTS, REQUESTS)))
        cells = [f"{right:,} of {REQUESTS:,}", f"{before:.0f} MB", f"{megabytes():.0f} MB"]
    print_table(["Eight clients: right answers", "Memory after the first 500", "After the last"], [cells])


if __name__ == "__main__":
    with scratch_home() as home:
        with serving() as server:
            agreement(server.address, home)
            paragraphs(server.address, home)
        edits(home)
        many_clients()
