"""The interface's language. Every sentence is looked up in one Qt translation context."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from phonetic_gui.files.locations import bundled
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


def use_interface_language(app: QCoreApplication, choice: str) -> None:
    """`choice` is `en`, `es`, or anything else to follow the system."""
    for old in app.findChildren(QTranslator):
        app.removeTranslator(old)
        old.deleteLater()
    system = QLocale.system()
    language = choice if choice in ("en", "es") else "es" if system.uiLanguages()[0].startswith("es") else "en"
    QLocale.setDefault(system if system.name().startswith(language) else QLocale(language))
    if language == "es":
        qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        for name, folder in (("qtbase_es", qt_folder), ("phonetic_es", str(bundled("resources", "translations")))):
            translator = QTranslator(app)
            if translator.load(name, folder):
                app.installTranslator(translator)
