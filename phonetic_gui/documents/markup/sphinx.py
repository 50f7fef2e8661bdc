"""What the directives and roles of Docutils and Sphinx hold. reStructuredText and MyST both use them."""

import re
from collections.abc import Iterator
from enum import Enum, auto

from phonetic_gui.documents.markup.formulas import formula_spans
from phonetic_gui.documents.prose import OBJECT, Role, Span


class Argument(Enum):
    PROSE = auto()
    VERSION = auto()
    """A version number, which prose may follow."""
    CODE = auto()


_TITLED = frozenset(
    "admonition attention caution danger error hint important note tip warning seealso todo topic sidebar rubric "
    "contents table csv-table list-table flat-table centered title replace epigraph highlights pull-quote margin "
    "dropdown card grid-item-card tab tab-item group-tab collapse details toggle impl-detail exercise proof "
    "theorem lemma corollary proposition conjecture definition example remark axiom criterion observation".split()
)
_PHRASE = re.compile(r"[A-Z][a-z]*(?:,? [^\W\d_]+){2}")
_VERSIONS = re.compile(r"(?:\s*(?:next\b|v?\d\S*))*")
_VERSIONED = re.compile(r"version-?(?:added|changed|removed|deprecated)|deprecated(?:-removed)?")
_OF_CODE = frozenset(
    "math raw include literalinclude toctree index meta highlight productionlist autosummary graphviz digraph graph "
    "mermaid uml plantuml tikz plot ipython bibliography unicode date role default-role inheritance-diagram "
    "tabularcolumns testsetup testcleanup testoutput prompt nbgallery minigallery argparse click".split()
)
_NAMED_AS_CODE = re.compile(
    r"code|literal|doctest|console|execute|snippet|graphviz|mermaid|json|yaml|shell|terminal|program-output|grammar|"
    r"command-output|jinja|-plot$"
)
_HOLDING_TEXT = frozenset(
    "figure figure-md image glossary container compound div only ifconfig hlist grid grid-item tabs tab-set "
    "card-carousel solution asis block block2 class function method attribute data exception option describe".split()
)
PROSE_OPTIONS = frozenset("alt caption synopsis title subtitle header description".split())

_PROSE_ROLES = frozenset(
    "emphasis strong abbr abbreviation acronym dfn guilabel menuselection title-reference title t term".split()
)
_RAISED_ROLES = frozenset("sub sup subscript superscript".split())
# Whatever follows in angle brackets, these show what they hold as code.
_ROLES_OF_CODE = re.compile(
    r"(?:^|:)(?:code|literal|math|samp|file|kbd|command|program|regexp|raw[\w-]*|func|meth|class|mod|attr|exc|data"
    r"|const|obj|macro|member|type|var|struct|expr|option|envvar|keyword|token|setting)$"
)
_TARGET = re.compile(r"(?<=\S)\s+<[^<>]*>\Z|(?<=[\w)])<[^<>]*>\Z")
_LANGUAGE_CLASS = re.compile(r"(?<![\w-])language-([a-z]{2}(?:-[a-zA-Z]{2,4})?)(?![\w-])")


def argument_of(directive: str, argument: str = "") -> Argument:
    """That of a directive which we do not know is prose if it reads as a phrase."""
    name = directive.lower().removeprefix("prf:")
    if _VERSIONED.fullmatch(name):
        return Argument.VERSION
    is_known = name in _HOLDING_TEXT or holds_code(name) or ":" in name
    return Argument.PROSE if name in _TITLED or (not is_known and _PHRASE.match(argument)) else Argument.CODE


def length_of_versions(argument: str) -> int:
    return found.end() if (found := _VERSIONS.match(argument)) else 0


def holds_code(directive: str) -> bool:
    name = directive.lower()
    return name in _OF_CODE or bool(_NAMED_AS_CODE.search(name))


def is_known_to_hold_text(directive: str) -> bool:
    is_described = directive.startswith(("py:", "c:", "cpp:", "js:"))
    return is_described or directive.lower() in _HOLDING_TEXT or argument_of(directive) is not Argument.CODE


def language_of_classes(classes: str) -> str:
    """Docutils marks a passage in French with the class `language-fr`."""
    return found[1] if (found := _LANGUAGE_CLASS.search(classes)) else ""


def role_spans(role: str, text: str, whole: tuple[int, int], content: tuple[int, int]) -> Iterator[Span]:
    """Only a role of prose, or the title of a reference, is checked."""
    (start, end), (first, last), role = whole, content, role.lower()
    target = None if _ROLES_OF_CODE.search(role) else _TARGET.search(text, first, last)
    if role == "math":
        yield from formula_spans(text, start, end)
    elif role in _RAISED_ROLES:
        yield Span(start, end, " ")
    elif target or role in _PROSE_ROLES or language_of_classes(role):
        yield from (Span(start, first), Span(target.start() if target else last, end))
        if role in ("guilabel", "menuselection"):
            yield from (Span(*mark.span()) for mark in re.compile(r"&(?=\w)").finditer(text, first, last))
    else:
        yield Span(start, end, OBJECT, Role.CODE)
