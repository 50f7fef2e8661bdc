"""The corrections that the user has made to our guesses about a file."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from phonetic_gui.files.user_data import UserData
from phonetic_gui.messages import Message
from phonetic_gui.names.reading.lists import People, read_people
from phonetic_gui.names.reading.roles import Role
from phonetic_gui.progress import Progress


def _setting(path: Path) -> str:
    return f"list {path.resolve()}"


def _stored(user_data: UserData, path: Path) -> dict[str, Any]:
    return dict(user_data.settings().get(_setting(path), {}))


def remember_role(user_data: UserData, people: People, column: int) -> None:
    """By its heading, so that it outlasts a new column."""
    stored = _stored(user_data, people.path)
    roles = stored.get("roles", {}) | {people.header[column]: people.roles[column].name}
    user_data.save_settings(**{_setting(people.path): stored | {"roles": roles}})


def remember(user_data: UserData, path: Path, **how_to_read: bool | str | None) -> None:
    """`has_header` or `encoding`."""
    user_data.save_settings(**{_setting(path): _stored(user_data, path) | how_to_read})


def read_as_corrected(
    user_data: UserData, path: Path, progress: Progress, has_header: bool | None = None, encoding: str | None = None
) -> People:
    stored = _stored(user_data, path)
    has_header = stored.get("has_header") if has_header is None else has_header
    people = read_people(path, progress, has_header, encoding or stored.get("encoding"))
    chosen = stored.get("roles", {})
    roles = [
        Role.__members__.get(chosen.get(title, ""), role)
        for title, role in zip(people.header, people.roles, strict=True)
    ]
    note = Message("Your earlier corrections to its columns were applied.")
    return replace(people, roles=roles, notes=(*people.notes, *[note] * (roles != people.roles)))
