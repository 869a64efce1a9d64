import json
import os
import signal
import subprocess
import sys

import pytest
from jobs.inventory.forest import plot_table
from jobs.workflow import scene
from regenscan import core
from regenscan.cli import main
from regenscan.cli.arguments import parser
from regenscan.cli.flags import given_values
from regenscan.core.io.geopackage import layer_names, read_layer
from regenscan.core.model.settings import Settings, settings_of

CENTRE = ["--centre", *map(str, scene.CENTRE[:2])]


@pytest.fixture(scope="module")
def scan(tmp_path_factory):
    return scene.write(tmp_path_factory.mktemp("Wald Süd, 'alt'") / "plot 1.laz")


@pytest.fixture
def regenscan(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: (main([str(argument) for argument in arguments]), *capsys.readouterr())


def recorded(path):
    return json.loads(read_layer(path, "runs").rows[0]["settings"])


def test_run_then_assess(regenscan, scan, tmp_path):
    flags = ["--size", 8, "--buffer-m", 2, "--no-remove-noise", "--cloud", "r.trees.laz", "--plot-id", "007"]
    status, out, _ = regenscan("run", scan.with_name("plot *.laz"), "--out", "r.gpkg", *CENTRE, *flags)
    quadrants = read_layer("r.gpkg", "quadrants").rows
    assert status == 0
    assert out.splitlines()[1].split()[:3] == ["007", "Q1", f"{quadrants[0]['established_pct']:.1f}"]
    assert (recorded("r.gpkg")["size_m"], recorded("r.gpkg")["remove_noise"]) == (8, False)
    assert sorted(os.listdir()) == ["r.gpkg", "r.rasters", "r.trees.laz"]

    rows = [f"007,{row['quadrant']},{row['established_class'] + 1},{row['unestablished_class']}" for row in quadrants]
    (tmp_path / "field.csv").write_text("\n".join(["plot_id,quadrant,established,unestablished", *rows]))
    status, out, _ = regenscan("assess", "r.gpkg", "field.csv", "--json")
    figures = json.loads(out)
    assert (status, figures["established"]["mae_classes"], figures["unestablished"]["mae_classes"]) == (0, 1, 0)


def test_juvenile_takes_a_plot_of_five_metres(regenscan, scan):
    assert regenscan("juvenile", scan, "--out", "r.gpkg", *CENTRE, "--buffer-m", 1)[0] == 0
    assert sorted(layer_names("r.gpkg")) == ["juvenile_axes", "juvenile_stems", "patches", "runs"]
    assert recorded("r.gpkg")["size_m"] == 5


def test_an_inventory_says_by_its_status_that_a_plot_failed(regenscan, scan, tmp_path):
    plots = plot_table(tmp_path / "plots.csv", [("near", 0, "", ""), ("far", 900, "", "")])
    flags = ["--plots", plots, "--plots-crs", scene.CRS, "--out", "r.gpkg", "--size", 3, "--buffer-m", 1]
    status, out, _ = regenscan("inventory", scan.parent, *flags)
    assert (status, "Plot far failed" in out) == (1, True)
    plot_table(plots, [("near", 0, "", "")])
    status, out, _ = regenscan("inventory", scan.parent, *flags)
    assert (status, "Kept from before: 1" in out) == (0, True)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "required"),
        ("run absent.laz --out r.gpkg", "absent.laz"),
        ("run SCAN", "--out"),
        ("run SCAN --out r.gpkg --size 0", "size_m"),
        ("run SCAN --out r.gpkg --size 2,5", "--size"),
        ("run SCAN --out r.gpkg --centre nan 1", "--centre"),
        ("run SCAN --out r.gpkg --centre 1 2 --plots p.csv", "not allowed"),
        ("run SCAN --out r.gpkg --centre 1190200 2765400", "plot 1.laz"),
        ("run SCAN --out r.gpkg --crs EPSG:0", "EPSG:0"),
        ("run SCAN --out r.gpkg --id-field nr", "--plots"),
        ("run SCAN --out SCAN", "overwrite an input"),
        ("inventory . --plots absent.csv --out r.gpkg", "absent.csv"),
        ("inventory . --plots p.csv --out r.gpkg --workers 0", "workers"),
        ("assess absent.gpkg absent.csv", "absent"),
    ],
)
def test_bad_input_gives_status_2_one_line_and_no_file(regenscan, scan, arguments, cause):
    status, out, error = regenscan(*(scan if word == "SCAN" else word for word in arguments.split()))
    assert (status, out, error.count("\n"), os.listdir()) == (2, "", 1, [])
    assert cause in error


@pytest.mark.parametrize("entry", settings_of(Settings), ids=lambda entry: entry.name)
def test_every_setting_has_a_flag(entry):
    flag = "--" + entry.name.replace("_", "-")
    value = True if entry.kind is bool else entry.choices[-1] if entry.choices else entry.kind(1)
    words = [flag] if entry.kind is bool else [flag, str(value)]
    assert given_values(parser().parse_args(["run", "a.laz", "--out", "r.gpkg", *words])) == {entry.name: value}


def test_help_loads_no_numerical_library():
    command = [sys.executable, "-X", "importtime", "-m", "regenscan", "inventory", "--help"]
    child = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "--cover-classes" in child.stdout
    assert ("argparse" in child.stderr, "numpy" in child.stderr) == (True, False)


def test_every_public_name_exists():
    assert [getattr(core, name).__name__ for name in core.__all__] == core.__all__


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_a_terminal_shows_progress_and_ctrl_c_leaves_nothing(scan, tmp_path):
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "regenscan", "run", scan, "--out", tmp_path / "r.gpkg"]
    with subprocess.Popen(command, stderr=terminal) as child, open(screen, "rb", buffering=0) as shown:
        os.close(terminal)
        text = b""
        while b"Reading the scan" not in text:
            text += shown.read(100)
        child.send_signal(signal.SIGINT)
        while b"Cancelled" not in text:
            text += shown.read(100)
        assert child.wait() == 130
    assert list(tmp_path.iterdir()) == []
