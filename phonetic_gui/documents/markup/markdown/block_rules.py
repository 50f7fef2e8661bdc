"""The blocks that CommonMark lacks, as rules for markdown-it-py. Each leaves tokens that say which lines it took."""

import re
from collections.abc import Callable
from functools import cache

from markdown_it import MarkdownIt, rules_block
from markdown_it.rules_block import StateBlock
from mdit_py_plugins.footnote import footnote_plugin

from phonetic_gui.documents.markup import sphinx
from phonetic_gui.documents.markup.markdown.jsx import Jsx
from phonetic_gui.documents.markup.markdown.templates import TAG, Templates
from phonetic_gui.documents.markup.ruled_tables import GRID_RULE

DIRECTIVE = re.compile(r"(?:`{3,}|~{3,}|:{3,})\s?\{([a-zA-Z][\w:-]*)(?:\}|[\s,].*\})[ \t]*")
OPTION = re.compile(r":([\w-]+):(?:\s+|$)")
# A span of code would be closed on its own line, and a quotation or braces hold any backticks in a header.
_FENCE_WITH_BACKTICKS = re.compile(r"""(`{3,})(?!`)(?!.*\1)[^`]*[{"'][^`]*`""")
_INDENTED_CONTAINER = re.compile(
    r"""(?:!!!|\?\?\?\+?)[ \t]*[\w-]+(?:[ \t]+[\w-]+)*?(?=[ \t]*(?:"|$))|!!![ \t]+[\w-]+|(?:===[!+]*|!!!)[ \t]+(?=")"""
)
_DEFINITION = re.compile(r"[:~][ \t]+(?=\S)")
_MARKER = re.compile(
    r":::|///(?:[ \t]+[\w-]+|/*$)|\([\w:.-]+\)=$|-+8<-+|\+\+\+(?:[ \t]*\{.*)?$|\\(?:newpage|pagebreak|clearpage)$"
    r"""|import\s.*\sfrom\s+(["']).+\1;?$"""
)
_DISPLAY = re.compile(r"\$\$|\\\[$|\\begin\{((?:equation|align|gather|multline|eqnarray|tikzpicture|verbatim)\w*\*?)\}")
_MODULE = re.compile(r"(?:import|export)\s")
_AFTER_A_FORMULA = re.compile(r"[ \t]*(?:[{(][^\n]*)?(?:\n|\Z)")
_SPACE = re.compile(r"[ \t]*")
_LONGEST_FORMULA = 5000
_CONTAINER_INDENT = 4
_INTERRUPTS = ["paragraph", "reference", "blockquote", "list"]

_Rule = Callable[[StateBlock, int, int, bool], bool]


def _start(state: StateBlock, line: int) -> int:
    return state.bMarks[line] + state.tShift[line]


def _text(state: StateBlock, line: int) -> str:
    return state.src[_start(state, line) : state.eMarks[line]].rstrip()


def _push(state: StateBlock, kind: str, first: int, end: int, content: str = "") -> bool:
    token = state.push(kind, "", 0)
    token.map, token.content, state.line = [first, end], content or _text(state, first), end
    return True


def _line_after(state: StateBlock, line: int, offset: int) -> int:
    while line < state.lineMax and state.bMarks[line] < offset:
        line += 1
    return line


def _read_within(state: StateBlock, first: int, end: int, indent: int) -> None:
    outer = state.blkIndent, state.lineMax, state.parentType
    state.blkIndent, state.lineMax, state.parentType, state.line = indent, end, "container", first
    state.level += 1  # The parser stops at a depth.
    state.md.block.tokenize(state, first, end)
    state.level -= 1
    state.blkIndent, state.lineMax, state.parentType = outer


def _read_directive(state: StateBlock, first: int, end: int) -> None:
    """MyST's options come first, each between colons or all between dashes."""
    line, indent = first + 1, state.sCount[first]
    _push(state, "directive", first, line)
    dashes = (each for each in range(line + 1, end) if _text(state, each) == "---")
    if line < end and _text(state, line) == "---" and (close := next(dashes, 0)):
        _push(state, "options", line + 1, close)
        line = close + 1
    while line < end and OPTION.match(_text(state, line)):
        _push(state, "option", line, line := line + 1)
    while line < end:
        _read_within(state, line, end, min(indent, state.sCount[line]))
        line = max(state.line, line + 1)


def _fence(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    text, source = _text(state, first), state.src
    if state.is_code_block(first) or not text.startswith(("```", "~~~")):
        return False
    unclosed, kind = state.env.setdefault("unclosed", set()), (text[: len(text) - len(text.lstrip(text[0]))], end)
    if kind in unclosed and not silent and "`" not in text.lstrip("`"):
        return _push(state, "directive", first, first + 1)
    if opening := _FENCE_WITH_BACKTICKS.match(text):
        if silent:
            return True
        # CommonMark's rule is shown only the fence itself.
        line_end, state.eMarks[first] = state.eMarks[first], _start(state, first) + opening.end(1)
        rules_block.fence(state, first, end, silent)
        state.eMarks[first] = line_end
    elif not rules_block.fence(state, first, end, silent):
        return False
    if silent:
        return True
    token, after = state.tokens.pop(), state.line
    is_closed = token.content.count("\n") + 2 == after - first and source.startswith(text[:3], _start(state, after - 1))
    name = found[1] if (found := DIRECTIVE.match(text)) else ""
    if not is_closed:  # It hides nothing.
        unclosed.update([kind] * (after >= end))
        return _push(state, "directive", first, first + 1)
    if sphinx.is_known_to_hold_text(name) or text.endswith("mdx-code-block"):
        _read_directive(state, first, after - 1)
    else:
        _push(state, "rst" if name == "eval-rst" else "fence", first, after)
    state.line = after
    return True


def _marker(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """A line such as `::: note`. What follows it is read as usual, unless it is code."""
    if state.is_code_block(first) or not _MARKER.match(text := _text(state, first)):
        return False
    if silent:
        return True
    if not (directive := DIRECTIVE.match(text)):
        return _push(state, "marker", first, first + 1)
    if sphinx.holds_code(directive[1]):
        close = next((line for line in range(first + 1, end) if _text(state, line).startswith(":::")), 0)
        if close and not _text(state, close).strip(":"):
            return _push(state, "fence", first, close + 1)
    _push(state, "directive", first, first + 1)
    while state.line < end and OPTION.match(_text(state, state.line)):
        _push(state, "option", state.line, state.line + 1)
    return True


def _indented_container(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """MkDocs' notes and tabs."""
    if state.is_code_block(first) or not (opening := _INDENTED_CONTAINER.match(text := _text(state, first))):
        return False
    if not silent:
        _push(state, "inline", first, first + 1, text[opening.end() :].strip() or " ")
        _read_within(state, first + 1, end, state.sCount[first] + _CONTAINER_INDENT)
    return True


def _definition(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    if state.is_code_block(first) or not (opening := _DEFINITION.match(_text(state, first))):
        return False
    if not silent:
        shift, column = state.tShift[first], state.sCount[first]
        indent = column + len(opening[0].expandtabs(_CONTAINER_INDENT))
        state.tShift[first], state.sCount[first] = shift + opening.end(), indent
        _read_within(state, first, end, indent)
        state.tShift[first], state.sCount[first], state.line = shift, column, max(state.line, first + 1)
    return True


def _template_code(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    if not state.src.startswith("{", start := _start(state, first)):
        return False
    if not (stop := state.env.setdefault("templates", Templates(state.src)).end_of_code(start)):
        return False
    after = _line_after(state, first, stop)
    is_whole = stop <= state.eMarks[after - 1] and not state.src[stop : state.eMarks[after - 1]].strip()
    return is_whole and after <= end and (silent or _push(state, "template", first, after))


def _long_tag(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """A template's tag of several lines, the last of which may open with `>` as a quotation does."""
    tag = TAG.match(state.src, _start(state, first))
    after = _line_after(state, first, tag.end()) if tag else first
    if after <= first + 1 or after > end or state.parentType == "blockquote":
        return False
    return silent or _push(state, "inline", first, after, state.getLines(first, after, 0, False).strip())


def _display(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """A formula's lines may be blank, or look like a list's."""
    if silent or not (opening := _DISPLAY.match(text := _text(state, first))):
        return False
    closer = f"\\end{{{opening[1]}}}" if opening[1] else "$$" if text[0] == "$" else "\\]"
    start = _start(state, first) + opening.end()
    stop = state.src.find(closer, start, start + _LONGEST_FORMULA)
    if stop < 0 or not _AFTER_A_FORMULA.match(state.src, stop + len(closer)):
        return False
    # Dollars that are never closed must not pair with those of the next formula.
    if closer == "$$" and re.search(r"\n\s*\n(?:.*\n)*?\s*(?:[^\W\d_]+[ ,]+){5}", state.src[start:stop]):
        return False
    return (after := _line_after(state, first, stop + 1)) <= end and _push(state, "formula", first, after)


def _grid_table(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    if silent or not GRID_RULE.fullmatch(_text(state, first)):
        return False
    after = next((line for line in range(first, end) if not _text(state, line).startswith(("+", "|"))), end)
    _push(state, "grid", first, after, state.getLines(first, after, state.blkIndent, False))
    return True


def _module(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """MDX's imports and exports run to a blank line outside any braces."""
    if silent or not _MODULE.match(_text(state, first)) or state.sCount[first] > state.blkIndent or state.level:
        return False
    jsx, line, reached = state.env.setdefault("jsx", Jsx(state.src)), first, 0
    while line < end and (not state.isEmpty(line) or state.bMarks[line] < reached):
        while (brace := state.src.find("{", max(reached, state.bMarks[line]), state.eMarks[line])) >= 0:
            reached = jsx.end_of_expression(brace) or brace + 1
        line += 1
    return _push(state, "code_block", first, line)


def _jsx(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """Tags and expressions that have their lines to themselves."""
    if not state.src.startswith(("<", "{"), position := _start(state, first)):
        return False
    jsx = state.env.setdefault("jsx", Jsx(state.src))
    while stop := jsx.end_of(position):
        position = space.end() if (space := _SPACE.match(state.src, stop)) else stop
    after = _line_after(state, first, position)
    if position == _start(state, first) or position < state.eMarks[after - 1] or after > max(end, state.lineMax):
        return False
    return silent or _push(state, "inline", first, after, state.getLines(first, after, 0, False).strip())


def _comment(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """MDX has no HTML, but Docusaurus lets its comments through."""
    return state.src.startswith("<!--", _start(state, first)) and rules_block.html_block(state, first, end, silent)


@cache
def block_parser(is_mdx: bool) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"inline_definitions": True, "maxNesting": 100})
    parser.use(footnote_plugin, inline=False, move_to_end=False)
    parser.core.ruler.disable(["inline", "text_join"])
    parser.validateLink = lambda url: True  # type: ignore[method-assign]
    rules = parser.block.ruler
    rules.at("fence", _fence, {"alt": _INTERRUPTS})
    added: list[_Rule] = [_marker, _indented_container, _definition, _template_code, _long_tag, _display, _grid_table]
    for rule in [*added, *[_module, _jsx, _comment] * is_mdx]:
        rules.before("fence", rule.__name__, rule, {"alt": _INTERRUPTS})
    if is_mdx:
        rules.disable(["code", "html_block"])
    return parser
