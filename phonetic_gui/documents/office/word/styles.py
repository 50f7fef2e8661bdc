"""The look of a run, from the document's defaults, its table's, paragraph's and own style, and its own properties."""

from collections.abc import Iterable
from functools import cache

from phonetic_gui.documents.markup.language_tags import language_tag
from phonetic_gui.documents.office.looks import NAMED_AS_CODE, SYMBOL_FONT, Kind, Look
from phonetic_gui.files.packages import Attributes, LocalNames, PartReader

Property = tuple[str, str]

_TOGGLES = ("b", "i", "caps", "vanish")
PROPERTIES = frozenset((*_TOGGLES, "noProof", "vertAlign", "lang", "rFonts", "rStyle", "rtl", "cs"))
_OFF = ("0", "false", "off")
_SHIFTS = {"superscript": 1, "subscript": -1}
_NOT_OF_THE_STYLE = ("rPrChange", "tblStylePr")


def value_of(element: str, attributes: Attributes, name: str = "val", otherwise: str = "") -> str:
    """An attribute is in its element's namespace, which differs between Strict and Transitional."""
    return attributes.get(element[: element.rfind(" ") + 1] + name, otherwise)


def properties_of(element: str, name: str, attributes: Attributes) -> Iterable[Property]:
    if name == "lang":
        return [(key, tag) for key in ("val", "bidi") if (tag := value_of(element, attributes, key))]
    if name == "rFonts":
        font = value_of(element, attributes, "ascii") or value_of(element, attributes, "asciiTheme")
        return [(name, font)] if font else []
    return [(name, value_of(element, attributes, "val", "1"))]


class Styles(PartReader):
    def __init__(self) -> None:
        self._names = LocalNames()
        self._defaults: dict[str, str] = {}
        self._styles: dict[str, dict[str, str]] = {}
        self._own = self._defaults
        self._usual_paragraph = ""
        self._ignored = 0
        self.look = cache(self._look)

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        self._ignored += (local := self._names[name]) in _NOT_OF_THE_STYLE
        if local == "style":
            self._styles[identifier := value_of(name, attributes, "styleId")] = self._own = {}
            is_default = value_of(name, attributes, "default", "0") not in _OFF
            if is_default and value_of(name, attributes, "type") == "paragraph":
                self._usual_paragraph = identifier
        elif local == "basedOn":
            self._own[local] = value_of(name, attributes)
        elif local == "name" and NAMED_AS_CODE.search(value_of(name, attributes)):
            self._own["code"] = "1"
        elif local in PROPERTIES and not self._ignored:
            self._own.update(properties_of(name, local, attributes))

    def end(self, name: str) -> None:
        self.depth -= 1
        self._ignored -= self._names[name] in _NOT_OF_THE_STYLE

    def _inherited(self, style: str) -> dict[str, str]:
        found, seen = dict[str, str](), set[str]()
        while style in self._styles and style not in seen:
            seen.add(style)
            found, style = self._styles[style] | found, self._styles[style].get("basedOn", "")
        return found

    def _look(self, table: str, paragraph: str, run: tuple[Property, ...], is_field: bool, is_link: bool) -> Look:
        own, found = dict(run), dict(self._defaults)
        paragraph = paragraph if paragraph in self._styles else self._usual_paragraph
        layers = [self._inherited(style) for style in (table, paragraph, own.get("rStyle", ""))]
        for layer in layers:
            found |= layer
        # Italics in a paragraph that is all italic are upright (ECMA-376, 17.7.3).
        for toggle in _TOGGLES:
            is_on = sum(layer.get(toggle, "0") not in _OFF for layer in layers) % 2
            found[toggle] = self._defaults.get(toggle, "0") if not is_on else "1"
        found |= own
        bold, italic, capitals, hidden, unchecked, code, *is_complex = (
            found.get(name, "0") not in _OFF for name in (*_TOGGLES, "noProof", "code", "rtl", "cs")
        )
        return Look(
            Kind.FIELD if is_field else Kind.TEXT,
            bold,
            italic,
            _SHIFTS.get(found.get("vertAlign", ""), 0),
            hidden,
            capitals,
            bool(SYMBOL_FONT.match(found.get("rFonts", ""))),
            code,
            is_link,
            language_tag(found.get("bidi" if any(is_complex) else "val", "")),
            unchecked,
        )
