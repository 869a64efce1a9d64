"""The toolbox: its names, its dialogs, and the parameters that are made from the settings."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.gui import QgsGui, QgsProcessingGui
from regenscan.algorithms.common.call import Call
from regenscan.algorithms.common.scans import SCAN_SUFFIXES
from regenscan.algorithms.common.settings import read_settings
from regenscan.core.io import scans as read
from regenscan.core.model.errors import InputError
from regenscan.core.model.settings import PRESETS, JuvenileSettings, Settings, settings_of
from regenscan.tools.reference import PAGE, reference_page

Flag = QgsProcessingParameterDefinition.Flag

STAGES = ("preparecloud", "detectstems", "estimatedbh", "segmenttrees", "estimatecover")
IDS = (
    *STAGES,
    *("mapregeneration", "mapjuvenilestems", "mapinventory", "createplots", "importstems", "assesscover"),
    *("assessstems", "createreport", "createsample", "installdependencies", "allstages", "rerunfromstems"),
    *("updatemap", "learnforms", "alignscan", "comparesurveys", "exporttrees", "assesscounts", "addspecies"),
)


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"regenscan:{name}")


def settings_from(parameters):
    return read_settings(
        Call(algorithm("mapregeneration"), parameters, QgsProcessingContext(), QgsProcessingFeedback())
    )


def test_the_provider_has_the_public_names():
    provider = QgsApplication.processingRegistry().providerById("regenscan")
    assert {entry.name() for entry in provider.algorithms()} == set(IDS)
    assert not provider.icon().pixmap(16).isNull()


@pytest.mark.parametrize("name", IDS)
def test_a_dialog_opens_on_a_few_fields_and_explains_each(name):
    entry = algorithm(name)
    inputs = [parameter for parameter in entry.parameterDefinitions() if not parameter.isDestination()]
    shown = [parameter for parameter in inputs if not parameter.flags() & (Flag.FlagAdvanced | Flag.FlagHidden)]
    assert len(shown) <= 5
    assert all(parameter.help() for parameter in inputs)
    assert entry.shortHelpString().startswith("<p>")
    assert entry.canExecute()[0]


@pytest.mark.parametrize("preset", PRESETS)
def test_an_untouched_dialog_gives_the_preset(preset, project):
    """The real widgets: an empty number, choice or CRS must not come back as 0 or as the project's CRS."""
    project.setCrs(project.crs().fromEpsgId(4326))
    entry, context, values = algorithm("mapregeneration"), QgsProcessingContext(), {}
    context.setProject(project)
    for setting in settings_of(Settings):
        parameter = entry.parameterDefinition(setting.name.upper())
        wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
            parameter, QgsProcessingGui.WidgetType.Standard
        )
        widget = wrapper.createWrappedWidget(context)
        values[parameter.name()] = wrapper.parameterValue()
        del wrapper, widget
    assert settings_from({**values, "PRESET": PRESETS.index(preset)}) == Settings(preset)


def test_a_value_that_the_user_sets_overrides_the_preset():
    for setting in (
        entry for entry in settings_of(Settings) if entry.published is not None and entry.default is not None
    ):
        for preset, value in ((0, setting.published), (1, setting.default)):
            sent = setting.choices.index(value) if setting.choices else value
            chosen = settings_from({"PRESET": preset, setting.name.upper(): sent})
            assert chosen == Settings(PRESETS[preset], **{setting.name: value})


def test_a_crs_that_qgis_cannot_read_is_refused():
    assert settings_from({"CRS": "EPSG:2056"}).crs == "EPSG:2056"
    with pytest.raises(InputError, match="EPSG:20566"):
        settings_from({"CRS": "EPSG:20566"})


def test_the_stages_together_offer_every_setting():
    offered = {parameter.name() for name in STAGES for parameter in algorithm(name).parameterDefinitions()}
    wanted = set(settings_of(Settings)) - set(settings_of(JuvenileSettings))
    assert {entry.name.upper() for entry in wanted} <= offered


@pytest.mark.parametrize("name", STAGES[1:])
def test_a_later_stage_leaves_every_setting_to_its_cloud(name):
    known = {entry.name.upper() for entry in settings_of(Settings)}
    own = [parameter for parameter in algorithm(name).parameterDefinitions() if parameter.name() in known]
    assert all(parameter.defaultValue() is None and parameter.flags() & Flag.FlagOptional for parameter in own)


@pytest.mark.parametrize("name", ["allstages", "rerunfromstems"])
def test_the_model_designer_finds_no_fault_and_the_steps_have_todays_defaults(name):
    assert algorithm(name).validate() == (True, [])
    for step in algorithm(name).childAlgorithms().values():
        for key, (source,) in step.parameterSources().items():
            if key != "LOAD_LAYERS" and source.staticValue() is not None:
                assert source.staticValue() == step.algorithm().parameterDefinition(key).defaultValue(), "make models"


def test_the_file_dialog_offers_what_the_reader_takes():
    assert set(SCAN_SUFFIXES) == set(read.SCAN_SUFFIXES)


def test_the_reference_page_is_current():
    assert PAGE.read_text(encoding="utf-8") == reference_page(), "run `make reference`"
