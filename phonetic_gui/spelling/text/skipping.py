"""What is not prose. Each rule asks for positive evidence, since a word that is skipped in error is never checked."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from phonetic_gui.messages import Message


class Reason(Enum):
    BLOCK = Message("block of code")
    CODE = Message("code or formula")
    FIELD = Message("field, which the word processor fills in")
    ADDRESS = Message("address")
    PATH = Message("file or path")
    TAG = Message("mention or tag")
    IDENTIFIER = Message("has a digit or underscore")
    SCRIPT = Message("another script")
    LANGUAGE = Message("marked as another language")
    EXEMPT = Message("exempted by the author")

    @property
    def title(self) -> str:
        title: str = self._value_
        return title


class Skip(NamedTuple):
    start: int
    end: int
    reason: Reason


_FILE_ENDINGS = (
    "txt|md|rst|pdf|doc[xm]?|xlsx?|pptx?|odt|rtf|csv|tsv|json|xml|ya?ml|toml|ini|cfg|conf|html?|css|js|ts|py|sh|c|h"
    "|cpp|rs|java|php|sql|exe|dll|zip|gz|tar|deb|png|jpe?g|gif|svg|mp[34]|log|bat|sys|dat|tex"
)
_GENERAL_DOMAINS = "com|org|net|edu|gov|gob|mil|int|info|biz|app|dev|xyz|cat|eus|gal"
# The countries' endings, by first letter.
_COUNTRY_DOMAINS = (
    "a[c-gilmoq-uwxz]|b[abd-jmnor-twyz]|c[acdf-ik-oru-z]|d[ejkmoz]|e[cegr-u]|f[i-kmor]|g[ad-il-np-uwy]|h[kmnrtu]"
    "|i[del-oq-t]|j[emop]|k[eg-imnprwyz]|l[a-cikr-vy]|m[ac-eghk-z]|n[ace-gilopruz]|om|p[ae-hk-nr-twy]|qa|r[eosuw]"
    "|s[a-eg-ik-or-vx-z]|t[cdf-hj-ortvwz]|u[agksyz]|v[aceginu]|w[fs]|y[et]|z[amw]"
)
_ROOTS = "bin|boot|dev|etc|home|lib|media|mnt|opt|proc|root|run|sbin|srv|sys|tmp|usr|var"
# Words run together by an ellipsis are no name.
_DOTTED = r"(?:[\w+-]++\.(?!\.)){0,20}"
_WINDOWS_ROOT = r"(?:\b[A-Za-z]:|(?<![\w\\])\\\\[\w.$-]+|%\w+%|(?<![\w.])\.\.?|~|\bHK[A-Z_]+)"
_IN_A_CHUNK = re.compile(
    rf"""
      (?P<ADDRESS>
          \b[a-zA-Z][a-zA-Z0-9+]{{1,15}}://[^\s<>"“”—]* | \b(?:www\.|mailto:)[^\s<>"“”—]+
        | (?<![\w+-]){_DOTTED}[\w+-]++@[\w-]++(?:\.[\w-]++)+
        | (?<![\w-])(?:[\w-]++\.){{1,10}}(?:{_GENERAL_DOMAINS}|{_COUNTRY_DOMAINS})(?![\w'’-])(?:/[^\s<>"]*)?
      )
    | (?P<TAG> (?<![\w)])[@\#]\w+ )
    | (?P<PATH>
          (?<![\w./~-])(?:(?:~|\.\.?)/[\w.~/-]+ | /[\w.~-]++/[\w.~/-]* | /(?:{_ROOTS})\b)
        | {_WINDOWS_ROOT}\\[\w.\\$-]* | (?<![\w\\])\\[\w.$-]++\\[\w.$-][\w.\\$-]*
        | (?<![\w/\\-])/?(?:[\w-]++(?:[/\\]|\.(?!\.))){{0,20}}?[\w-]++\.(?:{_FILE_ENDINGS})\b
      )
    | (?P<CODE> (?<![\w-])--[a-z]+(?:-[a-z\d]+)+(?:=\S*)? | (?<![\w\\])\\[A-Za-z]+ | (?<!\\)\\[A-Za-z]+(?=\*?[{{[]) )
    """,
    re.VERBOSE,
)
_PATH_WITH_SPACES = re.compile(rf"{_WINDOWS_ROOT}\\(?:[\w.$-]++(?: [A-Z\d(][\w.()-]*+){{0,3}}\\){{1,30}}[\w.$-]*")

_FENCE = re.compile(r"^ {0,3}(`{3,}+(?![^\n]*`)|~{3,}+)([^\n]*)", re.MULTILINE)
_LONGEST_OPENING_FENCE = 4
_LANGUAGE_NAME = re.compile(r"[a-z][a-z\d+#-]*| ?\{.*\}")
_LINE_OF_CODE = re.compile(r"^[ \t]*[$#] |[{}]|\w\([^ )]*\)|\w_\w| = |==| --?[a-z]|\);|</\w", re.MULTILINE)
# A backtick that touches a letter on its outer side is an apostrophe or an old opening quote.
_INLINE_CODE = re.compile(r"(`(?<![`\w]`)`{0,2})(?!`)(?:[^\s`]{1,200}+\1(?=s\b)|[^\n]{1,1000}?(?<!`)\1(?![`\w]))")
_APOSTROPHE_INSIDE = re.compile(r"\w`\w| `\w")


def not_prose(chunk: str) -> Iterator[Skip]:
    """The addresses, paths and tags in a run of text without spaces."""
    return (Skip(*found.span(), Reason[found.lastgroup or ""]) for found in _IN_A_CHUNK.finditer(chunk))


def _encloses_code(opening: re.Match[str], content: str) -> bool:
    """Outside Markdown, tildes mostly part scenes or underline a heading."""
    if opening[1].startswith("`") or _LANGUAGE_NAME.fullmatch(opening[2].rstrip()):
        return True
    lines = [line for line in content.splitlines() if line.strip()]
    return 2 * sum(bool(_LINE_OF_CODE.search(line)) for line in lines) > len(lines)


def _blocks(text: str) -> Iterator[Skip]:
    """A fence that is never closed hides nothing."""
    opening = None
    for fence in _FENCE.finditer(text):
        if opening and fence[1].startswith(opening[1]) and not fence[2].strip():
            if _encloses_code(opening, text[opening.end() : fence.start()]):
                yield Skip(opening.start(), fence.end(), Reason.BLOCK)
                opening = None
                continue
        elif opening and _encloses_code(opening, ""):
            continue
        opening = fence if len(fence[1]) <= _LONGEST_OPENING_FENCE and "~" not in fence[2] else None


def _inline_code(text: str) -> Iterator[Skip]:
    start = 0
    while found := _INLINE_CODE.search(text, start):
        if len(found[1]) == 1 and _APOSTROPHE_INSIDE.search(found[0]):
            start = found.start() + 1
        else:
            start = found.end() + text.startswith("s", found.end())
            yield Skip(found.start(), start, Reason.CODE)


def blanked(text: str, skips: Sequence[tuple[int, int, object]]) -> str:
    pieces, done = list[str](), 0
    for start, end, _ in skips:
        pieces += text[done:start], " " * (end - start)
        done = end
    return "".join([*pieces, text[done:]]) if skips else text


def without_code(text: str) -> tuple[str, list[Skip]]:
    """What is skipped across spaces, and `text` with it turned to spaces so that positions stay as they were."""
    blocks = list(_blocks(text)) if "```" in text or "~~~" in text else []
    text = blanked(text, blocks)
    inline = list(_inline_code(text)) if "`" in text else []
    text = blanked(text, inline)
    lines = re.finditer(r"^[^\n\\]*+\\[^\n]*", text, re.MULTILINE) if "\\" in text else ()
    spaced = (found for line in lines for found in _PATH_WITH_SPACES.finditer(text, *line.span()) if " " in found[0])
    paths = [Skip(*found.span(), Reason.PATH) for found in spaced]
    return blanked(text, paths), sorted(blocks + inline + paths)
