"""What is shown when the pointer rests on a finding: why it is marked, and what each suggestion means."""

import re

from lsprotocol import types

from phonetic_gui.servers.lsp.checking import Checked
from phonetic_gui.servers.lsp.diagnostics import message_of
from phonetic_gui.spelling.findings import Located
from phonetic_gui.spelling.suggestions.explained import ExplainedWord, explained, why_marked

_MARKUP = re.compile(r"[\\`*_\[\]<>&#~|]")
_MOST_SUGGESTIONS = 5


def hover_of(checked: Checked, found: Located, in_markdown: bool) -> types.Hover:
    def plain(text: str) -> str:
        return _MARKUP.sub(r"\\\g<0>", text) if in_markdown else text

    def described(word: ExplainedWord) -> str:
        return (f"**{plain(word.text)}**" if in_markdown else word.text) + f": {plain(word.meaning)}" * bool(
            word.meaning
        )

    proofreader, prose = checked.proofreader, checked.review.prose
    proofreader.reread_chosen_fixes()
    offered = explained(proofreader, prose, found, proofreader.suggest(prose, [found])[0])
    paragraphs = [
        plain(message_of(checked, found)),
        "\n".join(f"- {described(each)}" for each in offered.suggestions[:_MOST_SUGGESTIONS]),
        f"You wrote {described(offered.written)}" if offered.written else "",
        plain(offered.remark) if offered.remark != why_marked(found) else "",
    ]
    kind = types.MarkupKind.Markdown if in_markdown else types.MarkupKind.PlainText
    content = types.MarkupContent(kind, "\n\n".join(filter(None, paragraphs)))
    return types.Hover(content, checked.text.range_of(*checked.span_of(found)))
