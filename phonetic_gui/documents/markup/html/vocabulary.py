"""What each element and attribute is to the sentence round it."""

import re

from phonetic_gui.documents.markup.html.tokens import Token
from phonetic_gui.documents.prose import BREAK, OBJECT, Role

_WITHIN_A_WORD = frozenset(
    "a abbr acronym b bdi bdo big cite data del dfn em font i ins mark nobr s small span strike strong "
    "time u wbr".split()
)
_BETWEEN_WORDS = frozenset("sub sup q img".split())
_NOT_PROSE = {
    **dict.fromkeys("code kbd samp tt var math mjx-container".split(), (OBJECT, Role.CODE)),
    **dict.fromkeys("pre xmp listing".split(), (BREAK, Role.BLOCK)),
    **dict.fromkeys("script style".split(), (BREAK, Role.MARKUP)),
}
# What DocBook, Sphinx, Texinfo, KaTeX and icon fonts call a span that holds no words.
_CLASSES_OF_CODE = frozenset(
    "command filename literal option envar systemitem function parameter varname type keycap pre monospaced katex "
    "material-icons material-symbols-outlined".split()
)
_CLASS_SET_APART = re.compile(
    r"(?<![a-z])(?:(?:foot|end|side|margin)?note(?:ref)?|fn\w*|ref(?:erence)?|cit(?:e|ation)|sup(?:er(?:script)?)?"
    r"|emoji|icons?|glyphicon|fa[bsr]?|badge|tooltip\w*|sr-only|(?:visually)?hidden|screen-reader|d-none)(?![a-z])",
    re.IGNORECASE,
)
_STYLE_SET_APART = re.compile(
    r"display\s*:\s*(?:none|block|flex)|visibility\s*:\s*hidden|mso-hide|vertical-align\s*:\s*su[pb]", re.IGNORECASE
)

_PROSE_ATTRIBUTES = frozenset(
    "alt title placeholder aria-label aria-description aria-placeholder aria-roledescription aria-valuetext".split()
)
_OWN_PROSE_ATTRIBUTES = {"option": "label", "optgroup": "label", "track": "label", "table": "summary", "th": "abbr"}
_PROSE_METADATA = re.compile(r"(?:og:|twitter:|dc\.|dcterms\.)?(?:title|description|abstract|image:alt)", re.IGNORECASE)
_SHOW_THEIR_VALUE = ("submit", "button", "reset", "text", "")


def _is_set_apart(tag: Token) -> bool:
    """A note's mark, an icon or hidden text, which is no part of the word that it touches."""
    attributes = tag.attributes
    return bool(
        "hidden" in attributes
        or attributes.get("aria-hidden") == "true"
        or attributes.get("role") in ("img", "doc-noteref", "doc-biblioref", "doc-backlink")
        or attributes.get("epub:type") == "noteref"
        or _CLASS_SET_APART.search(attributes.get("class", ""))
        or _STYLE_SET_APART.search(attributes.get("style", ""))
    )


def stand_in_for(tag: Token) -> str:
    if tag.name in _WITHIN_A_WORD:
        return " " if tag.attributes and _is_set_apart(tag) else ""
    return " " if tag.name in _BETWEEN_WORDS else BREAK


def as_code(tag: Token) -> tuple[str, Role] | None:
    """The stand-in and role of the whole element, if it holds no prose."""
    if tag.name in _WITHIN_A_WORD and not _CLASSES_OF_CODE.isdisjoint(tag.attributes.get("class", "").split()):
        return OBJECT, Role.CODE
    return _NOT_PROSE.get(tag.name)


def is_prose_attribute(tag: Token, name: str) -> bool:
    attributes = tag.attributes
    if (tag.name, name) == ("meta", "content"):
        return bool(_PROSE_METADATA.fullmatch(attributes.get("name") or attributes.get("property", "")))
    if (tag.name, name) == ("input", "value"):
        return attributes.get("type", "").lower() in _SHOW_THEIR_VALUE
    return name in _PROSE_ATTRIBUTES or name == _OWN_PROSE_ATTRIBUTES.get(tag.name)
