"""The text of a Word file."""

import io

from phonetic_gui.files.office import parsing

_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_WORD_CHARACTERS = {f"{_WORD}tab": "\t", f"{_WORD}br": "\n", f"{_WORD}cr": "\n", f"{_WORD}noBreakHyphen": "-"}
_NOT_SHOWN = (f"{_WORD}moveFrom", "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback")


def docx_text(data: bytes, name: str) -> str:
    """The body's paragraphs in order, with tables, text boxes and tracked insertions."""
    import docx

    lines = []
    with parsing(name):
        body = docx.Document(io.BytesIO(data)).element.body
        for hidden in list(body.iter(*_NOT_SHOWN)):
            hidden.getparent().remove(hidden)
        for paragraph in body.iter(f"{_WORD}p"):
            runs = (run for run in paragraph.iter(f"{_WORD}r") if next(run.iterancestors(paragraph.tag)) is paragraph)
            lines.append(
                "".join(
                    (part.text or "") if part.tag == f"{_WORD}t" else _WORD_CHARACTERS.get(part.tag, "")
                    for run in runs
                    for part in run
                )
            )
    return "\n".join(lines)
