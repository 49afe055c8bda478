"""Puts the window into the user's language, if resources/translations has it."""

from functools import partial

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from wmeditor.shipped import shipped
from wmeditor.wording import translate_with


def install_translations(application: QCoreApplication, locale: QLocale) -> list[QTranslator]:
    """Qt's own buttons and dialogs follow only if ours do, so that the window speaks one language."""
    catalogues = {
        "wmeditor": str(shipped("resources") / "translations"),
        "qtbase": QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath),
    }
    installed = []
    for name, folder in catalogues.items():
        translator = QTranslator(application)
        if not translator.load(locale, name, "_", folder):
            break
        application.installTranslator(translator)
        installed.append(translator)
    if installed:
        translate_with(partial(QCoreApplication.translate, ""))  # lupdate gives a plain function no context
    return installed
