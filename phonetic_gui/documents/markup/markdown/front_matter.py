"""The titles and descriptions in a page's settings, written in YAML, TOML or JSON."""

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

import yaml

from phonetic_gui.documents.changes import changed, overridden, within
from phonetic_gui.documents.markup.builder import Stretch
from phonetic_gui.documents.markup.language_tags import language_tag
from phonetic_gui.documents.markup.markdown.strings import String, is_prose_key, with_backslashes, with_doubled_quotes
from phonetic_gui.documents.prose import Change

_YAML = re.compile(r"---[ \t]*(?:\r\n?|\n)(.*?)(?<=[\r\n])(?:---|\.\.\.)[ \t]*(?![^\r\n])", re.DOTALL)
_TOML = re.compile(r"\+\+\+[ \t]*(?:\r\n?|\n)(.*?)(?<=[\r\n])\+\+\+[ \t]*(?![^\r\n])", re.DOTALL)
_JSON = re.compile(r"""(\{\s*"[\w-]+"\s*:.*?[\r\n]\})[ \t]*(?![^\r\n])""", re.DOTALL)
_OPENS_WITH_A_KEY = re.compile(r"""(?:[ \t]*(?:#[^\r\n]*)?[\r\n])*+[ \t]*["']?[\w$@.-]+["']?[ \t]*:(?:\s|$)""")
_KEY_ON_A_LINE = re.compile(
    r"""(?<![^\r\n])[ \t-]*([\w.-]+):[ \t]+("(?:\\.|[^"\\\r\n])*+"|'(?:''|[^'\r\n])*+'|[^\r\n]+)"""
)
_TOML_PAIR = re.compile(
    r"""(?<![^\r\n])[ \t]*["']?([\w.-]+)["']?[ \t]*=[ \t]*"""
    r"""(?:"{3}((?:\\.|[^\\])*?)"{3}|"((?:\\.|[^"\\\r\n])*)"|'{3}(.*?)'{3}|'([^'\r\n]*)')""",
    re.DOTALL,
)
_COMMENT = re.compile(r"(?<![^\r\n])(?i:cspell:)[^\r\n]*|(?<!\S)#[^\r\n]*")
_LANGUAGE = re.compile(r"""(?<![^\r\n])(?:lang|language|locale)[ \t]*[:=][ \t]*["']?([\w-]+)["']?[ \t]*(?![^\r\n])""")
_LONGEST_PARSED = 200_000
_DEEPEST = 30


def _scalars(text: str) -> Iterator[tuple[int, int, str]]:
    """The extent and style of each one that is prose. The pure parser counts characters as Python does."""
    keys: list[str | None] = []
    """For each open collection, the key of the value that comes next. None where a key does."""
    is_mapping: list[bool] = []
    for event in yaml.parse(text, yaml.SafeLoader):
        if isinstance(event, yaml.CollectionStartEvent):
            is_mapping.append(isinstance(event, yaml.MappingStartEvent))
            keys.append(None if is_mapping[-1] else (keys[-1] if keys else "") or "")
            if len(keys) > _DEEPEST:
                raise yaml.YAMLError
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            del keys[-1], is_mapping[-1]
        if not keys or not isinstance(event, yaml.NodeEvent | yaml.CollectionEndEvent):
            continue
        if keys[-1] is None:
            keys[-1] = getattr(event, "value", "")
            continue
        if isinstance(event, yaml.ScalarEvent) and is_prose_key(keys[-1]) and event.value and not event.tag:
            start, end = (mark.index if mark else 0 for mark in (event.start_mark, event.end_mark))
            anchor = re.compile(r"&\S+\s+").match(text, start) if event.anchor else None
            yield anchor.end() if anchor else start, end, event.style or ""
        if is_mapping[-1]:
            keys[-1] = None


@lru_cache(maxsize=1000)
def _prose_scalars(text: str) -> list[tuple[int, int, str]]:
    """Settings that are half typed are read line by line."""
    if len(text) <= _LONGEST_PARSED:
        with suppress(yaml.YAMLError, ValueError):
            return list(_scalars(text))
    found = []
    for pair in _KEY_ON_A_LINE.finditer(text):
        if is_prose_key(pair[1]):
            value = pair[2].rstrip()
            is_quoted = len(value) > 1 and value[0] == value[-1] and value[0] in "'\""
            found.append((pair.start(2), pair.start(2) + len(value), value[0] * is_quoted))
    return found


def _is_plain_string(written: str) -> bool:
    with suppress(yaml.YAMLError, ValueError):
        words = " ".join(written.split())
        return bool(yaml.safe_load(f"key: {words}") == {"key": words})
    return False


class Settings:
    def __init__(self, source: str) -> None:
        self._source = source
        self.strings: list[String] = []
        self._unquoted: list[Stretch] = []
        self._literal: list[Stretch] = []

    def read_yaml(self, start: int, end: int, text: str = "") -> None:
        """`text` is that stretch with its margins blanked, if it has any."""
        for first, last, style in _prose_scalars(text or self._source[start:end]):
            first, last = start + first, start + last
            if style == '"':
                self.strings.append(with_backslashes(self._source, first + 1, last - 1))
            elif style == "'":
                self.strings.append(with_doubled_quotes(self._source, first + 1, last - 1))
            elif style:
                header = re.compile(r"[^\r\n]*").match(self._source, first)
                self.strings.append(String(header.end() if header else first, last, [], str))
            else:
                self.strings.append(String(first, last, [], str))
                self._unquoted.append((first, last))

    def read_toml(self, start: int, end: int) -> None:
        for pair in _TOML_PAIR.finditer(self._source, start, end):
            if is_prose_key(pair[1]):
                first, last = pair.span(kind := pair.lastindex or 0)
                is_basic = self._source[first - 1] == '"'
                self.strings.append(
                    with_backslashes(self._source, first, last) if is_basic else String(first, last, [], str)
                )
                self._literal += [(first, last)] * (kind == _TOML_PAIR.groups)

    def requote(self, changes: Sequence[Change]) -> list[Change]:
        """A value is given other quotes when those that it has cannot hold its new text."""
        source, requoted = self._source, list[Change]()
        for start, end in self._unquoted:
            if within(changes, start, end):
                old, new = source[start:end], changed(source, changes, start, end)
                has_more_signs = any(new.count(sign) > old.count(sign) for sign in ",[]{}")
                if _is_plain_string(old) and (has_more_signs or not _is_plain_string(new)):
                    requoted.append((start, end, "'{}'".format(new.replace("'", "''"))))
        for start, end in self._literal:
            if "'" in (new := changed(source, changes, start, end)):
                requoted.append((start - 1, end + 1, json.dumps(new, ensure_ascii=False)))
        return overridden(changes, requoted)


class FrontMatter(NamedTuple):
    end: int = 0
    language: str = ""
    comments: Sequence[Stretch] = ()


def read_front_matter(source: str, settings: Settings) -> FrontMatter:
    """A page may also open with a rule, as slides do. Then no key follows it."""
    if found := _TOML.match(source):
        settings.read_toml(*found.span(1))
    elif ((found := _YAML.match(source)) and _OPENS_WITH_A_KEY.match(found[1])) or (found := _JSON.match(source)):
        settings.read_yaml(*found.span(1))
    elif (found := _YAML.match(source)) and not (found[1][:1].isspace() or _COMMENT.sub("", found[1]).strip()):
        pass  # Nothing but comments.
    else:
        return FrontMatter()
    language = _LANGUAGE.search(source, *found.span(1))
    comments = [each.span() for each in _COMMENT.finditer(source, *found.span(1))]
    return FrontMatter(found.end(), language_tag(language[1]) if language else "", comments)
