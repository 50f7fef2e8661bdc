"""The interface's language. Every sentence is looked up in one Qt translation context."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from phonetic_gui.files.locations import bundled
from phonetic_gui.messages import Figures, Message

CONTEXT = "PhoneticToolkit"
INTERFACE_LANGUAGES = {"en": "English", "es": "Español"}
_UNTRANSLATED = "en"


def tr(template: str, /, **values: object) -> str:
    translated = QCoreApplication.translate(CONTEXT, template)
    return translated.format(**{name: _shown(value) for name, value in values.items()}) if values else translated


def said(text: str) -> str:
    """A `Message` or `Figures` from the lower layers in the interface's language; any other text as it is."""
    if isinstance(text, Figures):
        return text.replace(".", QLocale().decimalPoint())
    return tr(text.template, **text.values) if isinstance(text, Message) else text


def _shown(value: object) -> object:
    if isinstance(value, int):
        return QLocale().toString(value)
    return said(value) if isinstance(value, str) else value


def interface_language() -> str:
    language = QLocale.languageToCode(QLocale().language())
    return language if language in INTERFACE_LANGUAGES else _UNTRANSLATED


def language_for(choice: str) -> str:
    """`choice` is one of `INTERFACE_LANGUAGES`, or anything else to follow the system."""
    wanted = choice, QLocale.system().uiLanguages()[0].partition("-")[0]
    return next((each for each in wanted if each in INTERFACE_LANGUAGES), _UNTRANSLATED)


def in_language(sentence: Message, language: str) -> str:
    translator = QTranslator()
    translator.load(f"phonetic_{language}", str(bundled("resources", "translations")))
    return translator.translate(CONTEXT, sentence.template) or str(sentence)


def use_interface_language(app: QCoreApplication, choice: str) -> None:
    for old in app.findChildren(QTranslator):
        app.removeTranslator(old)
        old.deleteLater()
    system, language = QLocale.system(), language_for(choice)
    QLocale.setDefault(system if system.name().startswith(language) else QLocale(language))
    if language != _UNTRANSLATED:
        qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        for name, folder in (("qtbase", qt_folder), ("phonetic", str(bundled("resources", "translations")))):
            translator = QTranslator(app)
            if translator.load(f"{name}_{language}", folder):
                app.installTranslator(translator)
