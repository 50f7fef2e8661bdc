"""The look of text, from the default style, its paragraph's style and the styles of the spans round it."""

from functools import cache

from phonetic_gui.documents.markup.language_tags import language_tag
from phonetic_gui.documents.office.looks import NAMED_AS_CODE, SYMBOL_FONT, Kind, Look
from phonetic_gui.files.packages import Attributes

ELEMENTS = frozenset(("style", "default-style", "text-properties", "paragraph-properties"))
_NO_LANGUAGE = ("zxx", "none")
_LIGHT = ("normal", "100", "200", "300", "400", "500")


def _shift(position: str) -> int:
    """It is `super`, `sub` or a percentage, and then a size."""
    height = position.partition(" ")[0].rstrip("%")
    if height.strip("-0.") == "":
        return 0
    return -1 if height.startswith(("sub", "-")) else 1


class Styles:
    def __init__(self) -> None:
        self._styles: dict[tuple[str, str], dict[str, str]] = {}
        self._own: dict[str, str] = {}
        self.look = cache(self._look)

    def hear(self, name: str, attributes: Attributes) -> None:
        given = {key.rpartition(" ")[2]: value for key, value in attributes.items()}
        if name.endswith("style"):
            self._styles[given.get("family", ""), given.get("name", "")] = self._own = {}
            self.look.cache_clear()
            if NAMED_AS_CODE.search(given.get("display-name") or given.get("name", "")):
                given["code"] = "true"
        if "language" in given:
            given.setdefault("country", "none")
        self._own |= given

    def _inherited(self, family: str, name: str) -> dict[str, str]:
        found, seen = dict[str, str](), {""}
        while (family, name) in self._styles and name not in seen:
            seen.add(name)
            found, name = self._styles[family, name] | found, self._styles[family, name].get("parent-style-name", "")
        return found

    def after_page_breaks(self) -> dict[str, str]:
        """For each automatic style that starts a page, the one that a paragraph split off it takes."""
        return {
            name: style.get("parent-style-name", "")
            for (family, name), style in self._styles.items()
            if family == "paragraph"
            and name[1:].isdigit()
            and (style.get("master-page-name") or style.get("break-before") in ("page", "column"))
        }

    def _look(self, paragraph: str, spans: tuple[str, ...], is_field: bool, is_link: bool, is_in_control: bool) -> Look:
        found = self._styles.get(("paragraph", ""), {}) | self._inherited("paragraph", paragraph)
        for span in spans:
            found |= self._inherited("text", span)
        language, country = found.get("language", ""), found.get("country", "none")
        return Look(
            Kind.FIELD if is_field else Kind.TEXT,
            found.get("font-weight", "normal") not in _LIGHT,
            found.get("font-style", "normal") != "normal",
            _shift(found.get("text-position", "")),
            found.get("display") == "none",
            found.get("text-transform") == "uppercase",
            bool(SYMBOL_FONT.match(found.get("font-name", "").rstrip("0123456789") or found.get("font-family", ""))),
            "code" in found,
            is_link,
            ""
            if language in _NO_LANGUAGE
            else language_tag(language if country == "none" else f"{language}-{country}"),
            language in _NO_LANGUAGE,
            not is_in_control,
        )
