"""The way from a text in the source, through a .ts file, to a dialog in real QGIS."""

import pytest
from qgis.core import QgsApplication
from regenscan.core.io.styles import style_for
from regenscan.core.model.errors import InputError
from regenscan.core.model.settings import Settings
from regenscan.provider.language import load_language
from regenscan.tools.plugin_zip import compile_translation
from regenscan.tools.translations import read_translations, source_texts, write_translations


@pytest.fixture
def bracketed(tmp_path):
    """A language in which every collected text stands in brackets, so that one that was missed shows."""
    source = tmp_path / "regenscan_de.ts"
    write_translations(source, "de", {text: f"[{text}]" for text in source_texts()})
    compile_translation(source, tmp_path)
    translator = load_language("de_CH", tmp_path)
    yield
    QgsApplication.removeTranslator(translator)


def test_every_text_of_every_dialog_is_collected_and_translated(bracketed):
    shown = []
    for listed in QgsApplication.processingRegistry().providerById("regenscan").algorithms():
        algorithm = listed.create()
        shown += [algorithm.displayName(), algorithm.group(), algorithm.shortHelpString().removeprefix("<p>")]
        shown += [text for entry in algorithm.parameterDefinitions() for text in (entry.description(), entry.help())]
    assert [text for text in shown if not text.startswith("[")] == []


def test_core_speaks_the_same_language(bracketed):
    assert 'name="[Area (m²)]"' in style_for("quadrants")
    with pytest.raises(InputError, match=r"^\[The setting “\[Plot size\]”"):
        Settings(size_m=-1)


def test_collecting_keeps_translations_and_drops_obsolete_ones(tmp_path):
    path = tmp_path / "regenscan_de.ts"
    lacking = write_translations(path, "de", {"Scan": '<Aufnahme> & "mehr"', "No longer used": "Veraltet"})
    assert {text: found for text, found in read_translations(path).items() if found} == {"Scan": '<Aufnahme> & "mehr"'}
    assert set(lacking) == set(source_texts()) - {"Scan"}
