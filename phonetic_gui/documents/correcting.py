"""Writing a file again with some changes to its text, and nothing else."""

import os
from collections.abc import Sequence
from pathlib import Path

from phonetic_gui.documents.changes import changed
from phonetic_gui.documents.content import Content
from phonetic_gui.documents.document import ChangedOnDisk, require_text_file
from phonetic_gui.documents.prose import Change
from phonetic_gui.documents.registry import format_named
from phonetic_gui.files.kinds import kind_of
from phonetic_gui.files.reading import GZIP_MARK, read_bytes, unpack
from phonetic_gui.files.saving.atomic import save_bytes
from phonetic_gui.files.text.decoding import Decoded, encode
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Progress


def _text_file(data: bytes, decoded: Decoded, changes: Sequence[Change]) -> bytes:
    if not changes:
        return data
    if decoded.encoding == "utf-8":
        # Bytes of another encoding that were pasted in stay as they are. Each was read as one character.
        text = data[len(decoded.mark) :].decode("utf-8", "surrogateescape")
        return decoded.mark + changed(text, changes).encode("utf-8", "surrogateescape")
    return encode(decoded._replace(text=changed(decoded.text, changes)))


def write_corrected(
    path: Path, data: bytes, content: Content, changes: Sequence[Change], target: Path, progress: Progress
) -> None:
    """`content` is what `data` holds, as read from `path`. A file that cannot be written back gives a text file."""
    in_place = target.exists() and path.exists() and target.samefile(path)
    if in_place and (data.startswith(GZIP_MARK) or not (content.decoded or content.structured)):
        raise PhoneticError(
            "{name} cannot be corrected in place. Use --output with a name that ends in .txt.", name=path
        )
    unpacked, named = unpack(data, path.name), format_named(target.name)
    if content.structured and (in_place or not named or named.kind is kind_of(unpacked, path.name)):
        corrected = content.structured.file_with(content.structured.changed(changes), progress)
    else:
        if not in_place:
            require_text_file(target, path)
        as_text = changed(content.text, changes).replace("\n", os.linesep)
        corrected = _text_file(unpacked, content.decoded, changes) if content.decoded else as_text.encode()
    if in_place and read_bytes(path) != data:
        raise ChangedOnDisk("Another program has changed {name} since you opened it.", name=path.name)
    if changes or not in_place:
        save_bytes(target, corrected)
