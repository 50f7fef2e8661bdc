"""The text of an RTF file, by Microsoft's specification 1.9.1.

The libraries for this drop headers, footnotes and text boxes without a word.
"""

from phonetic_gui.documents.content import Content, Source, unread_files, with_notes_and_headers
from phonetic_gui.documents.declarations import Declarations
from phonetic_gui.documents.rtf.reader import Reader
from phonetic_gui.documents.rtf.runs import declarations, language_tag, stretches_of, text_of


def read_with_declarations(source: Source) -> tuple[Content, Declarations]:
    reader = Reader(source.name)
    reader.read(source)
    parts = [stretches_of(runs, reader.default_language) for runs in (reader.body, *reader.outside_the_body)]
    content = with_notes_and_headers(text_of(parts[0]), map(text_of, parts[1:]), unread_files(reader.embedded))
    default = language_tag(reader.language_of_normal_style or reader.default_language)
    return content, declarations(content.text, [each for part in parts for each in part], default)


def read(source: Source) -> Content:
    return read_with_declarations(source)[0]
