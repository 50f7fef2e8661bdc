"""A .dic file: each stem with its flags."""

import re
from collections.abc import Iterator

from phonetic_gui.dictionary.hunspell.rules import ONLY_IN_CAPITALS, Rules
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, batches

Stems = dict[str, str]
"""The flags of homonyms have spaces between them."""

MAX_STEMS = 2_000_000
_FIELDS = re.compile(r"\t| +[a-z]{2}:")
_SLASH = re.compile(r"(?<!\\)/")
_UNDECODED = re.compile("[\udc80-\udcff\0]")
_COUNT = re.compile(r"\s*(\d{1,9})(?!\S)")
# Dictionaries seldom keep their count exact, and some give a round number.
_LEAST_SHARE_OF_THE_COUNT, _MOST_UNDECODED = 0.8, 0.01
_ROUND = 100


def dic_entries(lines: list[str], rules: Rules, progress: Progress) -> Iterator[tuple[str, str]]:
    """Each line's stem and flags."""
    for batch in batches(lines, Message("Reading the word list"), progress):
        for line in batch:
            if line and line[0] not in "\t/#":
                entry = _FIELDS.split(line, 1)[0] if "\t" in line or ":" in line else line
                word, _, flags = entry.partition("/")
                if word.endswith("\\"):
                    word, flags, *_ = *_SLASH.split(entry, 1), ""
                    word = word.replace("\\/", "/")
                if word := rules.without_ignored(word.strip(" ")):
                    yield word, rules.flags(flags.partition(" ")[0])


def _is_cut_short(data: bytes, found: int, count: int) -> bool:
    """A file that ends with a whole line may be whole, if its count looks like an estimate."""
    is_estimate = count < _ROUND or count % _ROUND == 0
    return found < _LEAST_SHARE_OF_THE_COUNT * count and not (is_estimate and data.endswith((b"\n", b"\r")))


def read_stems(data: bytes, name: str, rules: Rules, progress: Progress, may_be_short: bool = False) -> Stems:
    if data.count(b"\n") > MAX_STEMS:
        raise PhoneticError("{name} has more than the limit of {limit} words.", name=name, limit=MAX_STEMS)
    first, *lines = rules.decoded(data).split("\n")
    if not (count := _COUNT.match(first)):
        raise PhoneticError(
            "{name} is not a Hunspell dictionary: its first line is not its number of words.", name=name
        )
    stems: Stems = {}
    in_capitals, undecoded, total = {}, 0, 0
    for word, flags in dic_entries(lines, rules, progress):
        total += 1
        if not word.isalpha() and _UNDECODED.search(word):
            undecoded += 1
            continue
        stems[word] = f"{stems[word]} {flags}" if word in stems else flags
        # `OpenOffice` may be written OPENOFFICE, which is looked up as `Openoffice`.
        if (
            not word[1:].islower()
            and word[1:] != word[1:].lower()
            and (flags or not word.isupper())
            and rules.forbidden not in flags
        ):
            in_capitals[rules.capitalised(rules.lower(word))] = flags + ONLY_IN_CAPITALS
    if undecoded > _MOST_UNDECODED * total:
        raise PhoneticError("{name} is not in the encoding that {other} declares.", name=name, other=rules.name)
    if not stems:
        raise PhoneticError("{name} holds no words.", name=name)
    if not may_be_short and _is_cut_short(data, total, int(count[1])):
        raise PhoneticError(
            "{name} is incomplete: it breaks off after {count} of {total} words.",
            name=name,
            count=total,
            total=int(count[1]),
        )
    return in_capitals | stems
