"""Content controls whose text Word takes from a store each time that it opens the file, such as a cover's title."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from html import escape
from itertools import accumulate
from typing import TYPE_CHECKING, NamedTuple

from phonetic_gui.documents.office.paragraphs import Paragraph
from phonetic_gui.documents.office.pieces import Pieces
from phonetic_gui.documents.office.syntax import tag_before
from phonetic_gui.files.packages import Attributes, Package, PartReader, encoding_of
from phonetic_gui.messages import PhoneticError

if TYPE_CHECKING:
    from phonetic_gui.documents.office.tracing import TracedText

_BUILT_IN = {
    "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}": ("core-properties", "docProps/core.xml"),
    "{6668398D-A668-4E3E-A5EB-62B293D839F1}": ("extended-properties", "docProps/app.xml"),
}
_STEP = r"""/(@?)(?:([\w.-]+):)?([\w.-]+)(?:\[(\d+)\]|\[@([\w.-]+)\s*=\s*["']([^"']*)["']\])?"""
_PATH = re.compile(f"(?:{_STEP})+")
_PREFIX = re.compile(r"""xmlns:([\w.-]+)\s*=\s*["']([^"']*)["']""")


class _Step(NamedTuple):
    name: str
    position: int
    """From 1, or 0 for any."""
    having: tuple[str, str]
    is_attribute: bool


class Binding(NamedTuple):
    store: str
    path: tuple[_Step, ...]


def binding_of(store: str, xpath: str, prefixes: str) -> Binding | None:
    """None for more of XPath than Word itself writes."""
    if not _PATH.fullmatch(xpath := xpath.strip()):
        return None
    namespaces = dict(_PREFIX.findall(prefixes))
    steps = (
        _Step(f"{namespaces.get(prefix, '')} {name}".lstrip(), int(position or 0), (key, value), bool(at))
        for at, prefix, name, position, key, value in re.findall(_STEP, xpath)
    )
    return Binding(store.upper(), tuple(steps))


class _Finder(PartReader):
    """Where the first element on a path starts, and where its content ends."""

    def __init__(self, path: Sequence[_Step]) -> None:
        self._path, self._matched, self._counts = path, 0, [Counter[str]()]
        self.found: list[int] = []

    def start(self, name: str, attributes: Attributes) -> None:
        self._counts[-1][name] += 1
        if self.depth == self._matched < len(self._path) and not self.found:
            wanted, position, (key, value), _ = self._path[self.depth]
            if name == wanted and position in (0, self._counts[-1][name]) and attributes.get(key, "") == value:
                self._matched += 1
                self.found += [self.parser.CurrentByteIndex] * (self._matched == len(self._path))
        self._counts.append(Counter())
        self.depth += 1

    def end(self, name: str) -> None:
        if self.depth == self._matched:
            self.found += [self.parser.CurrentByteIndex] * (len(self.found) == 1)
            self._matched -= 1
        self._counts.pop()
        self.depth -= 1


def _stores(package: Package, identifier: str) -> list[str]:
    """Where no store has the identifier, Word tries them all."""
    kinds = {each.kind: each.part for each in package.relations()}
    built_in = {key: kinds.get(kind, usual) for key, (kind, usual) in _BUILT_IN.items()}
    custom = [each.part for each in package.relations(package.main_part()) if each.kind == "customXml"]
    named = [built_in[identifier]] if identifier in built_in else []
    for part in custom:
        for properties in (each.part for each in package.relations(part) if each.part in package):
            xml = package.content(properties)
            named += [part] * bool(identifier and identifier in xml.decode(encoding_of(xml), "replace").upper())
    return [part for part in named or [*built_in.values(), *custom] if part in package]


def _with_value(element: str, path: Sequence[_Step], value: str) -> str:
    """`element` runs from its start tag to the end of its content."""
    tag = tag_before(element)
    if path[-1].is_attribute:
        written = re.compile(rf"""(\s(?:[\w.-]+:)?{re.escape(path[-1].name.split()[-1])}\s*=\s*)(?:"[^"]*"|'[^']*')""")
        quoted = escape(value).replace("\n", "&#10;").replace("\t", "&#9;")
        return written.sub(lambda found: f'{found[1]}"{quoted}"', tag, count=1) + element[len(tag) :]
    if tag.endswith("/>"):
        return f"{tag[:-2]}>{escape(value, quote=False)}</{tag[1:-2].split()[0]}>"
    return tag + escape(value, quote=False)


class BoundControls:
    def __init__(self) -> None:
        self.controls: list[tuple[Binding, list[tuple[Paragraph, int]]]] = []
        """Each with its pieces, as a paragraph and a place in it."""

    def _changed(self, pieces: Pieces, text: "TracedText") -> Iterator[tuple[Binding, str]]:
        in_place = (text.origins >= 0).nonzero()[0]
        origins, starts = text.origins[in_place], list(accumulate(pieces.lengths, initial=0))
        for binding, held in self.controls:
            if held and all(paragraph in pieces.first_of for paragraph, _ in held):
                first, last = (pieces.first_of[paragraph] + place for paragraph, place in (held[0], held[-1]))
                old = pieces.text[starts[first] : starts[last + 1]]
                new = "".join([text[at] for at in in_place[slice(*origins.searchsorted([first, last + 1]))]])
                if new != old:
                    yield binding, new

    def updated(self, package: Package, pieces: Pieces, text: "TracedText") -> dict[str, bytes]:
        values, parts = dict[tuple[str, int, str], tuple[int, Binding, str]](), dict[str, bytes]()
        for binding, value in self._changed(pieces, text):
            for part in _stores(package, binding.store):
                package.read(part, finder := _Finder([step for step in binding.path if not step.is_attribute]))
                if finder.found:
                    key = part, finder.found[0], binding.path[-1].name
                    if (other := values.setdefault(key, (finder.found[1], binding, value))[2]) != value:
                        raise PhoneticError(
                            "Word keeps one text for both “{first}” and “{second}”. Make them the same.",
                            first=other,
                            second=value,
                        )
                    break
        for (part, start, _), (end, binding, value) in sorted(values.items(), reverse=True):
            encoding = encoding_of(xml := parts.get(part) or package.content(part))
            # Only an attribute is changed in a tag that may have changed already.
            end = len(xml) if binding.path[-1].is_attribute else end
            element = _with_value(xml[start:end].decode(encoding), binding.path, value)
            parts[part] = xml[:start] + element.encode(encoding, "xmlcharrefreplace") + xml[end:]
        return parts
