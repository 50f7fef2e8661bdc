"""Which row or value the user wants kept when a person's rows are merged."""

from phonetic_gui.files.user_data import UserData
from phonetic_gui.names.decisions import Decisions
from phonetic_gui.names.results.merging import WHOLE_ROW, Choices, Merger

_SETTING = "kept values"


class KeptValues:
    """Stored by a row's key and a column's heading. An empty heading stands for the whole row."""

    def __init__(self, user_data: UserData, decisions: Decisions, merger: Merger) -> None:
        self._user_data, self._decisions, self.merger = user_data, decisions, merger
        self._columns = {"": WHOLE_ROW} | {title: at for at, title in enumerate(merger.header)}
        stored = user_data.settings().get(_SETTING, {})
        self._stored_as = {record: key for found in decisions.records_of(set(stored)) for key, record in found.items()}
        self.choices: Choices = {
            record: frozenset(self._columns[title] for title in stored[key] if title in self._columns)
            for record, key in self._stored_as.items()
        }

    def keep(self, record: int, column: int, group: list[int]) -> None:
        """Choosing a whole row undoes the choices of single values."""
        changed = {
            each: frozenset() if column == WHOLE_ROW else self.choices[each] - {column}
            for each in group
            if each in self.choices
        }
        changed[record] = changed.get(record, frozenset()) | {column}
        stored = self._user_data.settings().get(_SETTING, {})
        for each, columns in changed.items():
            stored.pop(self._stored_as.get(each), None)
            self._stored_as[each] = key = self._decisions.key_of(each)
            stored |= {key: [title for title, at in self._columns.items() if at in columns]} if columns else {}
        self._user_data.save_settings(**{_SETTING: stored})
        self.choices = {**self.choices, **changed}
