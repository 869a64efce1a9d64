"""Scripts and models that were written against a release keep working."""

from pathlib import Path

import pytest
from plugin.support import stems_and_cover
from qgis.core import QgsProcessingModelAlgorithm
from released import names

RELEASED = Path(names.__file__).parent


@pytest.mark.parametrize("release", sorted(RELEASED.glob("names_*.txt")), ids=lambda path: path.stem)
def test_no_released_name_has_gone(release):
    released = release.read_text(encoding="utf-8").splitlines()
    assert len(released) > 1000
    today = names.listing()
    needed = dict(line.split(" needs only ") for line in today if " needs only " in line)

    def needs_less(line):
        """As where QGIS can load scans, and a layer may stand in for INPUT."""
        name, _, then = line.partition(" needs only ")
        return name in needed and set(needed[name].split()) <= {"-", *then.split()}

    assert [
        line for line in sorted(set(released) - set(today)) if not (" needs only " in line and needs_less(line))
    ] == []


def run_saved(name, **parameters):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RELEASED / "format_1" / f"{name}.model3"))
    return processing.run(model, parameters)["estimatecover:OUTPUT"]


def test_saved_models_give_what_mapregeneration_gives(inputs, mapped, tmp_path):
    cloud = str(tmp_path / "stems.laz")
    outputs = {"estimatecover:OUTPUT": str(tmp_path / "all.gpkg"), "detectstems:OUTPUT_CLOUD": cloud}
    first = run_saved("allstages", **inputs, **outputs)
    assert stems_and_cover(first) == stems_and_cover(mapped["OUTPUT"])
    outputs = {"estimatecover:OUTPUT": str(tmp_path / "again.gpkg")}
    again = run_saved("rerunfromstems", INPUT=cloud, STEMS=f"{first}|layername=stems", **outputs)
    (stems, _), (stems_again, _) = map(stems_and_cover, (first, again))
    assert [(row["tree_id"], row["class"]) for row in stems_again] == [(row["tree_id"], row["class"]) for row in stems]
