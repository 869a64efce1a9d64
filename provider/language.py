"""Loading the translation for QGIS's language."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.model.translation import set_translator

# One context for all texts: with a context per class, those of base classes and of `core` would be missed.
CONTEXT = "@default"


def load_language(locale: str, folder: Path = Path(__file__).parents[1] / "i18n") -> QTranslator:
    """Make `tr` speak `locale`, such as de_CH, for as long as the result is kept. Other languages get English."""
    translator = QTranslator()
    if translator.load(f"regenscan_{locale}", str(folder), "_-"):
        QCoreApplication.installTranslator(translator)
    set_translator(partial(QCoreApplication.translate, CONTEXT))
    return translator
