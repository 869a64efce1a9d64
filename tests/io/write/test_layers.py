import json
import sqlite3
from contextlib import closing

import pytest
from regenscan.core.io.geopackage import add_layer, layer_names, read_layer
from regenscan.core.io.write import check_geopackage, database, write_geopackage
from regenscan.core.io.write.layers import write_in_parts
from regenscan.core.model.errors import CancelledError, OutputError
from regenscan.core.model.layers.definition import PLOT_ID, Layer, LayerSpec
from regenscan.core.model.layers.runs import RUNS
from shapely.geometry import Point

pytestmark = pytest.mark.usefixtures("binding")


@pytest.fixture
def path(tmp_path):
    return tmp_path / "r.gpkg"


def points(name, plot_id="1"):
    return Layer(LayerSpec(name, "Point", "", "", (PLOT_ID,)), [{"plot_id": plot_id, "geometry": Point(1, 2)}])


def result(*names, plot_id="1", format_version=1):
    runs = Layer(RUNS, [{"plot_id": plot_id, "layers": json.dumps(names), "format_version": format_version}])
    return [*(points(name, plot_id) for name in names), runs]


def ids(path, name):
    return [row["plot_id"] for row in read_layer(path, name).rows]


def sql(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        return connection.execute(statement).fetchall()


def test_other_layers_and_the_users_styles_survive(path):
    add_layer(path, points("roads", "mine"))
    write_geopackage(path, result("plots", "stems"))
    sql(path, "UPDATE layer_styles SET useAsDefault = 0 WHERE f_table_name = 'stems'")
    sql(
        path, "INSERT INTO layer_styles (f_table_name, styleName, useAsDefault) VALUES ('roads','a',1), ('stems','b',1)"
    )
    write_geopackage(path, result("plots", "stems", plot_id="2"))
    assert (ids(path, "roads"), ids(path, "stems"), ids(path, "runs")) == (["mine"], ["2"], ["2"])
    assert sql(path, "SELECT f_table_name, styleName, useAsDefault FROM layer_styles ORDER BY 1, 2") == [
        ("plots", "RegenScan", 1),
        ("roads", "a", 1),
        ("runs", "RegenScan", 1),
        ("stems", "RegenScan", 0),
        ("stems", "b", 1),
    ]


def test_a_new_map_takes_away_the_last_ones_extra_layers(path):
    write_geopackage(path, result("plots", "patches"))
    write_geopackage(path, result("plots"))
    assert sorted(layer_names(path)) == ["plots", "runs"]
    assert sql(path, "SELECT name FROM sqlite_master WHERE name LIKE '%patches%'") == []
    assert sql(path, "SELECT f_table_name FROM layer_styles WHERE f_table_name = 'patches'") == []


def test_a_cover_map_and_a_juvenile_count_share_a_file(path):
    write_geopackage(path, result("plots", "patches", plot_id="cover"))
    write_geopackage(path, result("patches", plot_id="count"))
    write_geopackage(path, result("plots", plot_id="new cover"))
    runs = {row["plot_id"]: json.loads(row["layers"]) for row in read_layer(path, "runs").rows}
    assert runs == {"new cover": ["plots"], "count": ["patches"]}
    assert ids(path, "patches") == ["count"]


def test_a_layer_from_other_work_is_not_replaced(path):
    add_layer(path, points("Stems", "mine"))
    write_geopackage(path, [points("plots", "drawn")])
    for name in ("stems", "plots"):
        with pytest.raises(OutputError, match=f"layer “{name}” from other work"):
            write_geopackage(path, result(name))
    assert (ids(path, "Stems"), ids(path, "plots")) == (["mine"], ["drawn"])


def test_an_input_layer_is_not_replaced_but_may_share_the_file(path):
    write_geopackage(path, result("plots"))
    for source in (path, f"{path}|layername=plots"):
        with pytest.raises(OutputError, match="overwrite an input"):
            check_geopackage(path, ["plots", "runs"], [source])
    write_geopackage(path, result("plots", plot_id="2"), [f"{path}|layername=centres"])
    assert ids(path, "plots") == ["2"]


def test_an_input_layer_is_not_dropped_as_outdated(path):
    write_geopackage(path, result("plots", "patches"))
    with pytest.raises(OutputError, match="overwrite an input"):
        check_geopackage(path, ["plots", "runs"], [f"{path}|layername=patches"])


def test_a_file_of_another_kind_or_a_newer_format_is_left_alone(path):
    path.write_text("the crew's notes")
    with pytest.raises(OutputError, match="not a sound GeoPackage"):
        write_geopackage(path, result("plots"))
    assert path.read_text() == "the crew's notes"
    path.write_text("")
    write_geopackage(path, result("plots", format_version=99))
    with pytest.raises(OutputError, match="newer RegenScan"):
        write_geopackage(path, result("plots"))


def test_a_cancel_leaves_the_earlier_file(path):
    def parts():
        yield points("plots", "2")
        raise CancelledError

    write_geopackage(path, [points("plots")])
    before = path.read_bytes()
    with pytest.raises(CancelledError):
        write_in_parts(path, ["plots"], parts())
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]


def test_a_file_that_is_open_with_a_write_ahead_log_is_updated_and_keeps_its_edits(path):
    write_geopackage(path, result("plots"))
    with closing(sqlite3.connect(path, isolation_level=None)) as qgis:
        qgis.execute("PRAGMA journal_mode = WAL")
        qgis.execute("CREATE TABLE notes AS SELECT 'only in the log' AS text")
        assert path.with_name("r.gpkg-wal").stat().st_size > 0
        write_geopackage(path, result("plots", plot_id="2"))
        assert qgis.execute("SELECT plot_id, text FROM plots, notes").fetchall() == [("2", "only in the log")]
    assert sql(path, "PRAGMA integrity_check") == [("ok",)]


def test_the_log_of_a_deleted_file_is_not_applied_to_a_new_one(path):
    write_geopackage(path, result("plots"))
    with closing(sqlite3.connect(path, isolation_level=None)) as crashed:
        crashed.execute("PRAGMA journal_mode = WAL")
        crashed.execute("DROP TABLE runs")
        log = path.with_name("r.gpkg-wal").read_bytes()
    path.unlink()
    path.with_name("r.gpkg-wal").write_bytes(log)
    write_geopackage(path, result("plots", plot_id="2"))
    assert ids(path, "runs") == ["2"]


@pytest.mark.parametrize("locking", [["BEGIN IMMEDIATE"], ["BEGIN EXCLUSIVE"], ["BEGIN", "SELECT * FROM plots"]])
def test_a_locked_file_is_refused_and_stays_whole(path, locking, monkeypatch):
    monkeypatch.setattr(database, "_LOCK_WAIT_S", 0.05)
    write_geopackage(path, result("plots"))
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        for statement in locking:
            other.execute(statement)
        with pytest.raises(OutputError, match="locked by another program"):
            write_geopackage(path, result("plots", plot_id="2"))
    assert ids(path, "plots") == ["1"]


def test_an_edit_saved_while_we_write_is_not_lost(path):
    def parts():
        yield points("plots", "2")
        sql(path, "CREATE TABLE notes AS SELECT 1")

    write_geopackage(path, [points("plots")])
    with pytest.raises(OutputError, match="another program"):
        write_in_parts(path, ["plots"], parts())
    assert sql(path, "SELECT * FROM notes") == [(1,)]
