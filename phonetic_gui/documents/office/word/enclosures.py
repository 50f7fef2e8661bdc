"""The fields and content controls that are open at a place, which decide whose text it is: the author's or Word's."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from phonetic_gui.documents.office.paragraphs import Paragraph
from phonetic_gui.documents.office.word.bindings import BoundControls, binding_of
from phonetic_gui.documents.office.word.styles import value_of
from phonetic_gui.files.packages import Attributes

FIELD_ELEMENTS = "fldChar", "fldSimple", "fld"
_FILLED_IN = "showingPlcHdr dropDownList comboBox date checkbox citation bibliography".split()
CONTROL_ELEMENTS = "sdt", "text", "dataBinding", "repeatingSection", *_FILLED_IN
# Word leaves the result of these fields as it was typed.
_KEEPS_ITS_TEXT = re.compile(r"\s*(?:HYPERLINK|FORMTEXT)\b", re.IGNORECASE)
_LONGEST_KEYWORD = 20


@dataclass
class _Enclosure:
    number: int
    paragraphs_open: int = 0
    instruction: str = ""
    is_filled_in: bool = False
    is_one_line: bool = False
    held: list[tuple[Paragraph, int]] | None = None
    """Its pieces, if it is bound to a store."""


class Enclosures:
    def __init__(self, new_number: Callable[[], int], bound: BoundControls) -> None:
        self._new_number, self._bound = new_number, bound
        self.fields: list[_Enclosure] = []
        self.controls: list[_Enclosure] = []

    def hear_field(self, element: str, attributes: Attributes) -> None:
        fields, kind = self.fields, value_of(element, attributes, "fldCharType")
        if kind in ("", "begin"):
            is_kept = _KEEPS_ITS_TEXT.match(value_of(element, attributes, "instr"))
            fields.append(_Enclosure(self._new_number(), is_filled_in=not is_kept))
        elif fields and kind == "separate":
            fields[-1].is_filled_in = not _KEEPS_ITS_TEXT.match(fields[-1].instruction)
        elif fields:
            fields.pop()

    def hear_instruction(self, text: str) -> None:
        if self.fields and len(self.fields[-1].instruction) < _LONGEST_KEYWORD:
            self.fields[-1].instruction += text

    def hear_control(self, element: str, name: str, attributes: Attributes, paragraphs_open: int) -> None:
        controls = self.controls
        if name == "sdt":
            controls.append(_Enclosure(self._new_number(), paragraphs_open))
        elif not controls:
            return
        elif name == "dataBinding":
            given = {key.rpartition(" ")[2]: value for key, value in attributes.items()}
            binding = binding_of(*(given.get(key, "") for key in ("storeItemID", "xpath", "prefixMappings")))
            # Word 2013's own element binds formatted text, whose store is a whole document.
            controls[-1].is_filled_in |= not binding or "2012/wordml" in element
            controls[-1].is_one_line = True
            if binding:
                self._bound.controls.append((binding, held := list[tuple[Paragraph, int]]()))
                controls[-1].held = held
        elif name == "repeatingSection":
            controls[-1] = _Enclosure(controls[-1].number, controls[-1].paragraphs_open)
        elif name == "text":
            controls[-1].is_one_line = True
        else:
            controls[-1].is_filled_in = True

    def close(self, name: str) -> None:
        del (self.controls if name == "sdt" else self.fields)[-1:]

    def hold_next_piece(self, paragraph: Paragraph, paragraphs_open: int) -> tuple[int, bool]:
        """The number of the outermost one within the paragraph, or 0, and whether Word fills the piece in."""
        for control in self.controls:
            if control.held is not None:
                control.held.append((paragraph, len(paragraph.pieces)))
        inline = (each for each in self.controls if each.paragraphs_open == paragraphs_open)
        number = min((each.number for each in (*inline, *self.fields)), default=0)
        return number, any(each.is_filled_in for each in (*self.fields, *self.controls))

    @property
    def is_in_a_link(self) -> bool:
        return bool(self.fields) and any("HYPERLINK" in each.instruction.upper() for each in self.fields)

    @property
    def allow_new_paragraphs(self) -> bool:
        return not (
            self.fields or (self.controls and any(each.is_one_line or each.is_filled_in for each in self.controls))
        )
