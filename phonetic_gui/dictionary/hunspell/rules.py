"""An .aff file, as hunspell(5) describes it.

Whatever their width in the file, flags become single characters here, so that a set of them is a string.
"""

import codecs
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache, cached_property
from typing import NamedTuple

from phonetic_gui.dictionary.hunspell.conversion import conversion
from phonetic_gui.files.text.encodings import codec_named
from phonetic_gui.messages import PhoneticError

NO_FLAG = "\0"
"""Stands for an option that is not set. No set of flags has it."""
ONLY_IN_CAPITALS = "!"
_FIRST_FLAG, _MOST_FLAGS = ord("#"), 50_000
_DECLARED_ENCODING = re.compile(rb"^(?:\xef\xbb\xbf)?SET[ \t]+(\S+)", re.MULTILINE)
_ENCODINGS = {"microsoft-cp1251": "cp1251", "tis620-2533": "tis-620"}
_CONDITION_PART = re.compile(r"\[(\^?)([^]]*)]|(.)", re.DOTALL)
_TABLES = frozenset("AF BREAK CHECKCOMPOUNDPATTERN COMPOUNDRULE ICONV MAP OCONV PHONE REP".split())
# A list of whole words may have a few with a slash in them.
_LEAST_SHARE_WITH_FLAGS = 0.1
_OLD_NAMES = {"PSEUDOROOT": "NEEDAFFIX"}


@cache
def _compiled(condition: str) -> tuple[Callable[[str], object], int]:
    """A test of so many letters."""
    parts = [
        f"[{negation}{re.escape(letters)}]" if letters else "." if single in (".", "") else re.escape(single)
        for negation, letters, single in _CONDITION_PART.findall(condition)
    ]
    return re.compile("".join(parts)).fullmatch, len(parts)


class Affix(NamedTuple):
    flag: str
    cross_product: bool
    """Whether it goes with an affix at the other end."""
    strip: str
    add: str
    continuation: str
    """The flags that the word gains by it."""
    condition: str

    def fits_end(self, stem: str) -> bool:
        matches, length = _compiled(self.condition)
        return self.condition == "." or bool(matches(stem[-length:]))

    def fits_start(self, stem: str) -> bool:
        matches, length = _compiled(self.condition)
        return self.condition == "." or bool(matches(stem[:length]))

    @property
    def reach(self) -> int:
        """How many of a stem's letters decide whether it applies."""
        return max(len(self.strip) + 1, _compiled(self.condition)[1])


def _encoding(data: bytes, name: str) -> str:
    declared = found[1].decode("latin-1").lower() if (found := _DECLARED_ENCODING.search(data)) else "iso8859-1"
    if codec := codec_named(_ENCODINGS.get(declared, declared)):
        return codec
    raise PhoneticError("{name} declares the encoding “{encoding}”, which is not known.", name=name, encoding=declared)


class Rules:
    def __init__(self, data: bytes, name: str) -> None:
        self.name, self.encoding = name, _encoding(data, name)
        self.prefixes: list[Affix] = []
        self.suffixes: list[Affix] = []
        self._tables = defaultdict[str, list[list[str]]](list)
        self._options: dict[str, list[str]] = {}
        self._characters: dict[bytes, str] = {}
        self._sets: dict[str, str] = {}
        affixes = list(self._read_options(data))
        self._width = self.text("FLAG").lower()
        self._ignored = dict.fromkeys(map(ord, self.text("IGNORE")))
        self._aliases = [self._flags_as_written(cells[0]) for cells in self.table("AF")]
        self._read_affixes(affixes)
        self.forbidden, self.need_affix = self.flag("FORBIDDENWORD"), self.flag("NEEDAFFIX")
        self.only_in_compound, self.circumfix = self.flag("ONLYINCOMPOUND"), self.flag("CIRCUMFIX")
        self.keep_case, self.full_strip = self.flag("KEEPCASE"), "FULLSTRIP" in self

    def decoded(self, data: bytes) -> str:
        """Flags may be bytes that are no text, so those are kept."""
        return (
            data.removeprefix(codecs.BOM_UTF8)
            .decode(self.encoding, "surrogateescape")
            .replace("\r\n", "\n")
            .replace("\r", "\n")
        )

    def _read_options(self, data: bytes) -> Iterator[tuple[int, list[str]]]:
        """Yields the lines about affixes."""
        for number, line in enumerate(self.decoded(data).replace("\t", " ").split("\n"), 1):
            if line.startswith(("#", "AM ")) or not (cells := [cell for cell in line.split(" ") if cell]):
                continue
            if cells[0] in ("PFX", "SFX"):
                yield number, cells
            elif cells[0] in _TABLES and cells[0] in self._options:
                self._tables[cells[0]] += [cells[1:]] * (len(cells) > 1)
            elif cells[0].isupper():
                self._options.setdefault(_OLD_NAMES.get(cells[0], cells[0]), cells[1:])

    def _read_affixes(self, lines: list[tuple[int, list[str]]]) -> None:
        left, cross_product, header = 0, False, [""]
        for number, cells in lines:
            is_header = len(cells) > 3 and cells[3].isdecimal()
            # A group may have fewer rules than it announced, as in the Latin dictionary.
            if is_header and (not left or (cells[:2] != header[:2] and cells[2] in ("Y", "N"))):
                left, cross_product, header = int(cells[3][:9]), cells[2] == "Y", cells
            elif len(cells) < 4 or (left and cells[:2] != header[:2]):
                raise PhoneticError(
                    "{name} is damaged: line {line} is not the affix rule that was due.", name=self.name, line=number
                )
            elif left:  # Hunspell passes over rules beyond the number that was announced.
                left -= 1
                add, _, continuation = cells[3].partition("/")
                strip, add = ("" if each == "0" else self.without_ignored(each) for each in (cells[2], add))
                affix = Affix(
                    self._flags_as_written(cells[1])[:1],
                    cross_product,
                    strip,
                    add,
                    self.flags(continuation),
                    [*cells, "."][4],
                )
                (self.prefixes if cells[0] == "PFX" else self.suffixes).append(affix)
        if left:
            raise PhoneticError("{name} is incomplete: it ends in the middle of its affix rules.", name=self.name)

    def __contains__(self, option: str) -> bool:
        return option in self._options

    def __bool__(self) -> bool:
        return bool(self._options or self.prefixes or self.suffixes)

    def text(self, option: str, place: int = 0) -> str:
        return "".join(self._options.get(option, [])[place : place + 1])

    def number(self, option: str, default: int) -> int:
        return int(self.text(option)[:9]) if self.text(option).isdecimal() else default

    def table(self, option: str, width: int = 1) -> list[list[str]]:
        return [row for row in self._tables.get(option, ()) if len(row) >= width]

    def flag(self, option: str) -> str:
        return self.one_flag(self.text(option))

    def one_flag(self, written: str) -> str:
        return self._flags_as_written(written)[:1] or NO_FLAG

    def _flags_as_written(self, written: str) -> str:
        if self._width == "num":
            keys = [number.lstrip("0").encode() for number in re.findall(r"\d+", written)]
        elif self._width == "utf-8":
            keys = [letter.encode(errors="surrogatepass") for letter in written]
        else:
            data, size = written.encode(self.encoding, "surrogateescape"), 1 + (self._width == "long")
            keys = [data[start : start + size] for start in range(0, len(data), size)]
        return self._characters_of(keys)

    def _characters_of(self, keys: Iterable[bytes]) -> str:
        if len(self._characters) > _MOST_FLAGS:
            raise PhoneticError("{name} has more than the limit of {limit} flags.", name=self.name, limit=_MOST_FLAGS)
        return "".join([self._characters.setdefault(key, chr(_FIRST_FLAG + len(self._characters))) for key in keys])

    def flags_met(self) -> list[bytes]:
        """A flag's character depends on when it was first met, so these must be stored with any sets of flags."""
        return list(self._characters)

    def translation_from(self, flags_met: Iterable[bytes]) -> dict[int, str]:
        """For `str.translate`: to our characters from those of another reading of the same file."""
        return dict(enumerate(self._characters_of(flags_met), _FIRST_FLAG))

    def flags(self, written: str) -> str:
        """Of a stem or an affix, where a number may stand for a set."""
        if (found := self._sets.get(written)) is None:
            is_alias = self._aliases and written.isdecimal() and len(written) < 9
            found = (
                "".join(self._aliases[int(written) - 1 : int(written)]) if is_alias else self._flags_as_written(written)
            )
            self._sets[written] = found
        return found

    def lacks_most_flags(self, flag_sets: Collection[str]) -> bool:
        """As when the file was cut short between two groups of rules, or belongs to another dictionary."""
        declared = set(
            "".join(self._flags_as_written(cells[0]) for cells in self._options.values() if cells and len(cells[0]) < 6)
        )
        declared.update(each.flag for each in (*self.prefixes, *self.suffixes))
        used = Counter(flag for flags in flag_sets for flag in flags if flag >= chr(_FIRST_FLAG))
        is_a_plain_list = sum(map(bool, flag_sets)) <= max(1, _LEAST_SHARE_WITH_FLAGS * len(flag_sets))
        return (
            not (is_a_plain_list or "COMPOUNDRULE" in self) and 2 * sum(map(used.__getitem__, declared)) < used.total()
        )

    def without_ignored(self, word: str) -> str:
        return word.translate(self._ignored) if self._ignored else word

    @cached_property
    def converted(self) -> Callable[[str], str]:
        """A word as the dictionary would spell it."""
        return conversion(self.table("ICONV", 2))

    @cached_property
    def shown(self) -> Callable[[str], str]:
        """A word of the dictionary as people write it."""
        return conversion(self.table("OCONV", 2))

    @cached_property
    def has_dotless_i(self) -> bool:
        return re.split("[_-]", self.text("LANG"))[0] in ("tr", "az", "crh")

    def lower(self, word: str) -> str:
        return (word.replace("I", "ı") if self.has_dotless_i else word).replace("İ", "i").lower()

    def upper(self, word: str) -> str:
        return (word.replace("i", "İ") if self.has_dotless_i else word).upper()

    def capitalised(self, word: str) -> str:
        return self.upper(word[:1]) + word[1:] if word[:1] != "ß" else word
