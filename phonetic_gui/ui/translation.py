"""The interface's language. Every sentence is looked up in one Qt translation context."""

from PySide6.QtCore import QCoreApplication, QLocale

from phonetic_gui.messages import Message

CONTEXT = "PhoneticToolkit"


def tr(template: str, /, **values: object) -> str:
    translated = QCoreApplication.translate(CONTEXT, template)
    return translated.format(**{name: _shown(value) for name, value in values.items()}) if values else translated


def said(text: str) -> str:
    """A `Message` from the lower layers in the interface's language; any other text as it is."""
    return tr(text.template, **text.values) if isinstance(text, Message) else text


def _shown(value: object) -> object:
    if isinstance(value, int):
        return QLocale().toString(value)
    return said(value) if isinstance(value, str) else value
