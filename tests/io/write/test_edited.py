import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from regenscan.core.io.geopackage import add_layer, layer_names, read_layer
from regenscan.core.io.write import write_geopackage
from regenscan.core.io.write.database import transaction
from regenscan.core.model.layers.definition import PLOT_ID, Layer, LayerSpec
from shapely.geometry import Point

RELEASED = Path(__file__).parents[2] / "released" / "format_1"


def points(name, plot_id="1"):
    return Layer(LayerSpec(name, "Point", "", "", (PLOT_ID,)), [{"plot_id": plot_id, "geometry": Point(1, 2)}])


def change(path, statement):
    with transaction(path, writing=True) as database:
        database.execute(statement)


@pytest.mark.parametrize(
    "edit", ["UPDATE stems SET plot_id = 'x'", "DELETE FROM stems", "ALTER TABLE stems ADD COLUMN note TEXT"]
)
def test_each_edited_version_gets_a_copy_of_its_own(tmp_path, edit):
    path = tmp_path / "r.gpkg"
    write_geopackage(path, [points("stems")])
    for name in ("r.edited.gpkg", "r.edited-2.gpkg"):
        change(path, edit)
        before = read_layer(path, "stems")
        (warning,) = write_geopackage(path, [points("stems", "new")])
        assert (str(tmp_path / name) in warning, read_layer(tmp_path / name, "stems")) == (True, before)
        assert read_layer(path, "stems").rows[0]["plot_id"] == "new"


def test_no_copy_is_made_unless_an_edit_would_be_lost(tmp_path):
    path = tmp_path / "r.gpkg"
    write_geopackage(path, [points("stems"), points("centres")])
    add_layer(path, points("roads"))
    change(path, "UPDATE centres SET plot_id = 'x'")
    assert (write_geopackage(path, [points("stems", "new")]), list(tmp_path.iterdir())) == ([], [path])


@pytest.mark.parametrize("edited", [False, True])
def test_an_edit_in_a_map_of_format_1_is_noticed(tmp_path, edited):
    old = next(file for file in sorted(RELEASED.glob("*.gpkg")) if "quadrants" in layer_names(file))
    path = shutil.copy(old, tmp_path / "r.gpkg")
    if edited:
        add_layer(path, Layer(read_layer(path, "stems").spec, read_layer(path, "stems").rows[:1]), append=True)
    with closing(sqlite3.connect(path)) as database:
        assert not database.execute("SELECT name FROM sqlite_master WHERE name LIKE 'regenscan%'").fetchall()
    assert len(write_geopackage(path, [read_layer(old, name) for name in ("plots", "stems", "runs")])) == edited
