"""Only in a build made under Wine, where Qt aborts if it asks for the desktop's settings."""

from PySide6.QtGui import QGuiApplication

QGuiApplication.setDesktopSettingsAware(False)
