"""The order of the advanced parameters, and help without a network."""

import re
from itertools import groupby
from pathlib import Path
from urllib.parse import unquote, urlparse

from qgis.core import QgsApplication, QgsProcessingParameterDefinition
from regenscan.algorithms.common.help_pages import manual_page
from regenscan.provider.provider import ALGORITHMS


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"regenscan:{name}")


def test_advanced_parameters_come_stage_by_stage_after_those_that_foresters_change():
    flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    preset, *advanced = (one for one in algorithm("mapregeneration").parameterDefinitions() if one.flags() & flag)
    stages = [stage for stage, _ in groupby(one.description().partition(" › ")[0] for one in advanced)]
    assert preset.name() == "PRESET"
    assert len(stages) == len(set(stages)) < 15
    wanted = ["Counting", "Plot", "Scan", "Point cloud", "Stems", "DBH", "Crowns", "Forms", "Juvenile stems", "Run"]
    assert [stage for stage in stages if stage in wanted] == wanted
    assert {"DBH_THRESHOLD_CM", "ESTABLISHED_HEIGHT_M", "FLOOR_M"} <= {one.name() for one in advanced[:4]}


def test_each_help_button_opens_a_file_that_explains_its_parameters():
    for entry in (algorithm(kind.NAME) for kind in ALGORITHMS):
        address = urlparse(entry.helpUrl())
        page = Path(unquote(address.path)).read_text(encoding="utf-8")
        assert address.scheme == "file"
        assert entry.shortHelpString() in page
        assert f"<code>{entry.parameterDefinitions()[0].name()}</code>" in page


def test_the_manuals_pages_lead_to_each_other_and_to_their_pictures():
    pages = list(manual_page().parent.rglob("*.html"))
    links = [(page, link) for page in pages for link in re.findall('(?:href|src)="([^":]+)"', page.read_text("utf-8"))]
    own = [(page, *link.partition("#")[::2]) for page, link in links if re.search(r"\.(html|png|md)\b|^#", link)]
    assert len(own) > 50
    for page, file, anchor in own:
        target = page.parent / file if file else page
        assert target.is_file(), (page.name, file)
        assert not anchor or f'id="{anchor}"' in target.read_text("utf-8"), (page.name, file, anchor)
