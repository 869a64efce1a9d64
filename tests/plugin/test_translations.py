"""The German, French and Italian that the plugin ships: complete, consistent, and shown by real QGIS from the zip."""

import html
import re
import shutil
import subprocess
import zipfile
from string import Formatter
from xml.etree import ElementTree

import pytest
from plugin.support import Log, refusal, run
from qgis.core import QgsApplication
from regenscan.core.model.settings import PRESETS, Settings, settings_of
from regenscan.core.model.settings.assessment import StemMatchSettings
from regenscan.core.model.translation import tr
from regenscan.provider.language import load_language
from regenscan.tools.plugin_zip import write_zip
from regenscan.tools.translations import LANGUAGES, read_translations, source_texts, ts_path
from regenscan.tools.user_profile import new_profile

REMEDY = "Run `make translations`, then fill in the unfinished texts in i18n/*.ts. See docs/translations.md."
# What messages quote besides the plugin's own labels and the ids of its algorithms.
TYPED_QUOTES = {"%", "CSV UTF-8", "dask scheduler", "others", "plot_id", "runs", "stems", "time x y z"}
QGIS_QUOTES = {"Fix geometries", "Processing"}

each_language = pytest.mark.parametrize("language", LANGUAGES)


def translated(language):
    return {text: found for text, found in read_translations(ts_path(language)).items() if found}


def placeholders(text):
    return sorted(part[1:] for part in Formatter().parse(text) if part[1] is not None)


def quotations(text):
    return [quoted.strip() for quoted in re.findall("[“«](.+?)[”»]", text)]


def algorithms():
    return {found.name(): found for found in QgsApplication.processingRegistry().providerById("regenscan").algorithms()}


@pytest.fixture(scope="module")
def texts():
    return source_texts()


@pytest.fixture(scope="module")
def plugin_zip(tmp_path_factory):
    return write_zip(tmp_path_factory.mktemp("dist"))


@pytest.fixture
def speak(plugin_zip, tmp_path):
    """A function that switches this QGIS to a locale, with the files of the zip, until the test ends."""
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(tmp_path, [name for name in archive.namelist() if name.endswith(".qm")])
    translators = []
    yield lambda locale: translators.append(load_language(locale, tmp_path / "regenscan" / "i18n"))
    for translator in translators:
        QgsApplication.removeTranslator(translator)


@each_language
def test_every_text_is_translated_and_none_is_obsolete(language, texts):
    messages = {message.findtext("source"): message for message in ElementTree.parse(ts_path(language)).iter("message")}
    finished = {
        text
        for text, message in messages.items()
        if message.findtext("translation", "").strip() and message.find("translation").get("type") is None
    }
    faults = [f"untranslated, in {place}: {text}" for text, place in texts.items() if text not in finished]
    faults += [f"obsolete: {text}" for text in messages if text not in texts]
    assert not faults, "\n".join([REMEDY, *faults])


@each_language
def test_the_file_says_that_it_is_model_translated(language):
    assert "<!-- Model-translated" in ts_path(language).read_text(encoding="utf-8")


@each_language
def test_placeholders_and_paragraphs_are_kept(language):
    for text, found in translated(language).items():
        assert placeholders(found) == placeholders(text), found
        assert found.count("\n") == text.count("\n"), found


@each_language
def test_column_names_and_typed_values_are_kept(language):
    words = translated(language)
    for text, found in words.items():
        assert set(re.findall(r"\w+_\w+", text)) <= set(re.findall(r"\w+_\w+", found)), found
    for entry in (*settings_of(Settings), *settings_of(StemMatchSettings)):
        for choice in entry.choices:
            if re.search(rf"(^|\. ){choice}\b", entry.help):  # the help explains it by name
                assert words[choice] == choice
                assert choice in words[entry.help]
    preset_help = algorithms()["mapregeneration"].parameterDefinition("PRESET").help()
    assert all(preset in words[preset_help] for preset in PRESETS)


@each_language
def test_quoted_algorithms_and_settings_have_the_name_under_which_they_are_shown(language):
    words = translated(language)
    ids = {name: algorithm.displayName() for name, algorithm in algorithms().items()}
    for text, found in words.items():
        for quoted in set(quotations(text)) - QGIS_QUOTES:
            if quoted in TYPED_QUOTES or placeholders(quoted):
                assert quoted in quotations(found), found
            else:
                label = ids.get(quoted, quoted)
                assert label in words, f"No algorithm or setting is called “{quoted}”: {text}"
                assert words[label] in quotations(found), found


@each_language
def test_no_two_algorithms_and_no_two_parameters_get_the_same_name(language):
    words = translated(language)
    groups = [{algorithm.displayName() for algorithm in algorithms().values()}]
    groups += [{entry.description() for entry in found.parameterDefinitions()} for found in algorithms().values()]
    for labels in groups:
        assert len({words.get(label, label) for label in labels}) == len(labels), labels


def test_the_zip_holds_each_language_compiled(plugin_zip):
    with zipfile.ZipFile(plugin_zip) as archive:
        names = [name for name in archive.namelist() if "/i18n/" in name]
    assert names == [f"regenscan/i18n/regenscan_{language}.qm" for language in ("de", "fr", "it")]


@pytest.mark.parametrize("locale", ["de_CH", "de", "fr_FR", "it_CH"])
def test_qt_finds_every_translation_in_the_zip(locale, speak):
    words = translated(locale[:2])
    speak(locale)
    assert {text: tr(text) for text in words} == words


def test_another_language_gets_english(speak):
    speak("es_ES")
    assert tr("Map regeneration") == "Map regeneration"


def test_a_run_its_report_and_a_refusal_are_in_german(speak, inputs, tmp_path):
    speak("de_CH")
    log = Log()
    run("mapregeneration", log, **inputs, OUTPUT=tmp_path / "map.gpkg", REPORT=tmp_path / "map.html")
    assert any("% ungesicherte Verjüngung." in line for line in log.lines)
    page = html.unescape((tmp_path / "map.html").read_text(encoding="utf-8"))
    assert all(word in page for word in ("<h1>Verjüngungsbericht</h1>", "Deckungsgrad", "BHD-Schwelle"))
    (tmp_path / "leer.laz").touch()
    assert "leer.laz ist leer." in refusal("mapregeneration", INPUT=tmp_path / "leer.laz", OUTPUT=tmp_path / "no.gpkg")


def test_a_german_qgis_shows_the_installed_zip_in_german(plugin_zip, tmp_path):
    environment = new_profile(tmp_path, plugin_zip, "de_CH")
    program = shutil.which("qgis_process.bin") or "qgis_process"  # Debian 12's wrapper passes an unknown option
    for words in (["plugins", "enable", "regenscan"], ["help", "regenscan:mapregeneration"]):
        done = subprocess.run([program, *words], env=environment, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    for shown in ("Verjüngung kartieren (regenscan:mapregeneration)", "PLOTS: Probeflächen", "Deckungsgrad", "BHD"):
        assert shown in done.stdout
