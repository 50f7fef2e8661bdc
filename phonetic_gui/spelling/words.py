"""Splitting text into words, and deciding which are worth checking."""

import re
from collections.abc import Iterator

from phonetic_gui.dictionary.forms import APOSTROPHES, INVISIBLE

_MARKS = "\u0300-\u036f"
_TOKEN = re.compile(rf"[^\W_](?:[^\W_]|[{_MARKS}]|[{INVISIBLE}{APOSTROPHES}_]+(?=[^\W_]))*+")
_LATIN_WORD = re.compile(rf"[A-Za-z\u00c0-\u024f\u1e00-\u1eff\ufb00-\ufb06{_MARKS}{INVISIBLE}{APOSTROPHES}]{{2,}}")

_ENDINGS = (
    "com|org|net|edu|gov|io|info|uk|mx|txt|md|rst|pdf|docx?|xlsx?|pptx?|odt|rtf|csv|tsv|json|xml|ya?ml|toml|ini"
    "|cfg|conf|html?|css|js|ts|py|sh|c|h|cpp|rs|java|php|sql|exe|dll|zip|gz|tar|deb|png|jpe?g|gif|svg|mp[34]|log"
)
_NOT_PROSE = re.compile(
    rf"""
      \b[a-zA-Z][a-zA-Z0-9+]{{1,15}}://[^\s<>"“”—]* | \b(?:www\.|mailto:)[^\s<>"“”—]+    # addresses
    | (?<![\w.+-])[\w.+-]++@[\w.-]+                                                    # e-mail
    | (?<![\w)])[@\#]\w+                                                               # mentions and tags
    | (?<![\w./~-])(?:~|\.{{1,2}})?/[\w.~/-]+                                          # Unix paths
    | (?<![\w.:\\-])[\w.:-]*+\\[\w.\\$-]+                                              # Windows paths
    | (?<![\w./-])[\w./-]{{1,200}}\.(?:{_ENDINGS})\b(?:/[^\s<>"]*)?                    # files and domains
    """,
    re.VERBOSE,
)
_FENCE = re.compile(r"^ {0,3}(`{3,}+(?![^\n]*`)|~{3,}+)([^\n]*)", re.MULTILINE)
_INLINE_CODE = re.compile(r"(?<!`)(`{1,3})(?!`)[^\n]{1,1000}?(?<!`)\1(?!`)")


def _blank(found: re.Match[str]) -> str:
    return " " * len(found[0])


def blank_code(text: str) -> str:
    """`text` with Markdown code turned to spaces, so that positions stay as they were.

    A fence that is never closed hides nothing: a row of tildes may be only a heading's underline.
    """
    if "```" in text or "~~~" in text:
        pieces, done, opening = [], 0, None
        for fence in _FENCE.finditer(text):
            if opening is None:
                opening = fence if len(fence[1]) <= 4 else None
            elif fence[1].startswith(opening[1]) and not fence[2].strip():
                pieces += [text[done : opening.start()], " " * (fence.end() - opening.start())]
                done, opening = fence.end(), None
        text = "".join([*pieces, text[done:]])
    return _INLINE_CODE.sub(_blank, text) if "`" in text else text


def word_spans(chunk: str) -> Iterator[tuple[int, int]]:
    """Where the words to check are in a run of text without spaces.

    Left out: addresses, paths, single letters, other scripts, and anything with a digit or underscore in it.
    """
    if not chunk.rstrip(".,;:").isalpha():
        chunk = _NOT_PROSE.sub(_blank, chunk)
    for token in _TOKEN.finditer(chunk):
        if _LATIN_WORD.fullmatch(token[0]):
            yield token.span()


def is_one_word(text: str) -> bool:
    return _TOKEN.fullmatch(text) is not None


def prose_words(text: str) -> Iterator[str]:
    """Every run of letters and digits, checked or not."""
    return (token[0] for token in _TOKEN.finditer(text))
