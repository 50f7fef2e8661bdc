"""An RTF file as control words, braces and text."""

import re
from collections.abc import Iterable, Iterator

from phonetic_gui.documents.content import Source
from phonetic_gui.messages import Message, PhoneticError

MAX_COMMANDS = 4_000_000
# Most commands only format the text, and are passed over in runs. Each other one costs some Python.
_MAX_TOKENS = 500_000
_BETWEEN_REPORTS = 20_000
_ESCAPE = re.compile(rb"\\(?:'(..)|(.))")


def token_pattern(obeyed: Iterable[bytes]) -> re.Pattern[bytes]:
    """Any other control words before a token are `passed`."""
    return re.compile(
        rb"""
        (?P<passed>(?:\\(?!(?:%s)(?![a-zA-Z]))[a-zA-Z]++-?\d*+\ ?){1,1000}+)?
        (?: \\(?P<word>[a-zA-Z]++)(?P<number>-?\d{1,10})?\ ?
          | (?P<text>(?:[^\\{}]++|\\'[0-9a-fA-F]{2}|\\[\\{}]){1,1000})
          | (?P<brace>[{}])
          | \\(?P<symbol>[^a-zA-Z])
          | \\?\Z
        )
        """
        % b"|".join(sorted({*obeyed, b"bin"})),
        re.VERBOSE,
    )


def _too_intricate(name: str, limit: int) -> PhoneticError:
    return PhoneticError("{name} has more than the limit of {limit} RTF commands.", name=name, limit=limit)


def tokens(source: Source, pattern: re.Pattern[bytes]) -> Iterator[re.Match[bytes]]:
    data, name = source.data, source.name
    if sum(map(data.count, (b"\\", b"{", b"}"))) > MAX_COMMANDS:
        raise _too_intricate(name, MAX_COMMANDS)
    start, count = data.index(b"{"), 0
    while start < len(data):
        restart = len(data)
        for token in pattern.finditer(data, start):
            if (count := count + 1) % _BETWEEN_REPORTS == 0:
                source.progress(Message("Reading {name}", name=name), token.start() / len(data))
                if count > _MAX_TOKENS:
                    raise _too_intricate(name, _MAX_TOKENS)
            if token["word"] == b"bin":
                restart = token.end() + max(0, int(token["number"] or 0))
                break
            yield token
        start = restart


def unescaped(text: bytes) -> bytes:
    return _ESCAPE.sub(lambda escape: escape[2] or bytes([int(escape[1], 16)]), text.translate(None, b"\r\n\0\x1a"))
