"""From the zip to a map, in a new profile of a QGIS that lacks the packages. Nothing here uses the network."""

import json
import shlex
import shutil
import subprocess
import sys
import zipfile
from importlib import metadata
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from plugin.support import stems_and_cover
from regenscan.algorithms.packages.interpreter import candidates, run_python
from regenscan.algorithms.packages.required import REQUIRED, missing_message
from regenscan.core.model.errors import CancelledError
from regenscan.core.model.progress import Progress
from regenscan.provider.provider import ALGORITHMS
from regenscan.tools.plugin_zip import write_zip
from regenscan.tools.user_profile import new_profile


def repack(name, folder):
    """Wheels of a package and of what it needs, from their files in this environment. The system's are left out."""
    found = metadata.distribution(name)
    if not Path(found.locate_file("")).is_relative_to(sys.prefix):
        return
    tag = next(line[5:] for line in found.read_text("WHEEL").splitlines() if line.startswith("Tag: "))
    tag = "py3-none-any" if tag.endswith("none-any") else tag
    with zipfile.ZipFile(folder / f"{name.lower().replace('-', '_')}-{found.version}-{tag}.whl", "w") as wheel:
        for file in found.files:
            if not {"..", "__pycache__", "tests"} & set(file.parts):
                wheel.write(file.locate(), file.as_posix())
    for needed in map(Requirement, found.requires or ()):
        if needed.marker is None or needed.marker.evaluate({"extra": ""}):
            repack(needed.name, folder)


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("Förster O'Neill")


@pytest.fixture(scope="module")
def environment(home):
    return new_profile(home, write_zip(home))


@pytest.fixture(scope="module")
def wheels(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheels")
    for package in REQUIRED:
        repack(package.name, folder)
    return folder


@pytest.fixture(scope="module")
def seen(environment, home, inputs, wheels, tmp_path_factory):
    outputs = tmp_path_factory.mktemp("outputs")
    script = Path(__file__).with_name("first_use.py")
    command = ["/usr/bin/python3", script, wheels, inputs["INPUT"], inputs["PLOTS"], outputs]
    subprocess.run(command, env=environment, cwd=home, check=True)
    found = json.loads((outputs / "seen.json").read_text())
    if found["can_execute"][0]:
        pytest.skip("this system has laspy, lazrs and scikit-image, so none can be missing")
    return found


def test_the_provider_loads_without_the_packages_and_says_what_to_do(seen, home):
    assert Path(seen["plugin"]).is_relative_to(home)
    assert seen["algorithms"] == len(ALGORITHMS) + 2
    assert not {package.module for package in REQUIRED} & set(seen["modules"])
    for message in (seen["can_execute"][1], seen["before"]):
        assert "laspy" in message
        assert "Install missing packages" in message
        assert "Traceback" not in message


@pytest.fixture(scope="module")
def bars(wheels, sample, tmp_path_factory):
    """The message bars of the real desktop, from the top one down."""
    if not shutil.which("xvfb-run"):  # offscreen, the desktop crashes for want of a clipboard
        pytest.skip("needs a virtual screen: make xvfb")
    folder, scans, (x, y) = tmp_path_factory.mktemp("desktop"), tmp_path_factory.mktemp("scans"), sample.sample.centre
    shutil.copy(sample.scan, scans)
    (folder / "plots.csv").write_text(f"plot_id,x,y\nnear,{x},{y}\nfar,{x + 1000},{y}\n")
    plots = f"delimitedtext://{(folder / 'plots.csv').as_uri()}?xField=x&yField=y&crs=EPSG:2056"
    inventory = {"INPUT": str(scans), "PLOTS": plots, "SIZE_M": 6}
    parameters = {"installdependencies": {"WHEELS": str(wheels)}, "mapinventory": inventory}
    (folder / "parameters.json").write_text(json.dumps(parameters))
    command = ["xvfb-run", "-a", "qgis", "--nologo", "--noversioncheck", "--profiles-path", folder]
    command += ["--code", Path(__file__).with_name("in_desktop.py")]
    environment = {**new_profile(folder, write_zip(folder)), "QT_QPA_PLATFORM": "xcb"}
    subprocess.run(command, env=environment, cwd=folder, check=True, timeout=300)
    found = json.loads((folder / "bars.json").read_text())
    if not found["at_start"]:
        pytest.skip("this system has laspy, lazrs and scikit-image, so none can be missing")
    return found


def test_the_desktop_shows_its_notice_for_as_long_as_packages_are_missing(bars):
    assert bars["after_closing"] == bars["at_start"]
    assert bars["after_installing"] == []


def test_the_desktop_shows_warnings_above_its_own_word_that_the_task_is_complete(bars):
    assert bars["after_mapping"][0].startswith("Warnings: 1.")
    assert any("Map an inventory" in text for text in bars["after_mapping"][1:])


def test_without_a_source_it_prints_the_command(seen):
    command = shlex.split(seen["offline"].strip().splitlines()[-1])
    assert command[1:4] == ["-m", "pip", "install"]
    assert Path(command[0]).is_file()
    assert "laspy>=2.5" in command
    assert Path(command[-1]).parent == Path(seen["installed"]["FOLDER"])


def test_only_what_is_missing_is_installed_and_only_in_the_profile(seen, home):
    folder = Path(seen["installed"]["FOLDER"])
    assert folder.is_relative_to(home / "profiles" / "default")
    assert Path(seen["homes"]["laspy"]).is_relative_to(folder)
    assert all(seen["homes"][name].startswith("/usr/") for name in ("numpy", "scipy"))
    assert not [*folder.rglob("numpy-*"), *folder.rglob("scipy-*"), *folder.parent.glob("installing-*")]
    assert seen["again"]["INSTALLED"] == ""


def test_it_maps_without_a_restart(seen, mapped):
    assert stems_and_cover(seen["after"]["OUTPUT"]) == stems_and_cover(mapped["OUTPUT"])
    assert Path(seen["after"]["REPORT"]).read_text(encoding="utf-8").rstrip().endswith("</html>")


def test_qgis_process_gives_the_same_map(seen, environment, home, inputs, mapped, tmp_path):
    program = shutil.which("qgis_process.bin") or "qgis_process"  # Debian 12's wrapper passes an unknown option
    values = [f"{name}={value}" for name, value in {**inputs, "OUTPUT": tmp_path / "r.gpkg"}.items()]
    for words in (["plugins", "enable", "regenscan"], ["run", "regenscan:mapregeneration", "--", *values]):
        done = subprocess.run([program, *words], env=environment, cwd=home, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert stems_and_cover(tmp_path / "r.gpkg") == stems_and_cover(mapped["OUTPUT"])


@pytest.mark.parametrize(
    ("executable", "prefix", "python"),
    [
        ("OSGeo4W/bin/qgis-ltr-bin.exe", "OSGeo4W/apps/Python312", "OSGeo4W/apps/Python312/python.exe"),
        ("QGIS.app/Contents/MacOS/QGIS", "gone/build/folder", "QGIS.app/Contents/MacOS/bin/python3"),
        ("QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/Frameworks", "QGIS.app/Contents/MacOS/python3.12"),
        ("usr/bin/qgis", "usr", "usr/bin/python3.12"),
    ],
)
def test_the_interpreter_is_found_in_each_layout_and_is_never_qgis(executable, prefix, python, tmp_path):
    for name in (executable, python):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    assert candidates(tmp_path / executable, [tmp_path / prefix], "3.12") == [tmp_path / python]


def test_cancel_ends_pip():
    lines = []
    with pytest.raises(CancelledError):
        code = "import os, time; print(os.getpid()); time.sleep(600)"
        run_python(Path(sys.executable), ["-c", code], lines.append, Progress(lambda *_: bool(lines)))
    assert not Path("/proc", lines[0]).exists()


@pytest.mark.parametrize(
    ("name", "version", "is_too_old"),
    [("laspy", "1.7.0", True), ("scipy", "1.4.1", True), ("scipy", "1.5.1", False), ("matplotlib", "3.10.0rc1", False)],
)
def test_a_package_that_is_too_old_is_named_before_any_work(tmp_path, monkeypatch, name, version, is_too_old):
    assert missing_message() == ""
    (tmp_path / f"{name}-{version}.dist-info").mkdir()
    (tmp_path / f"{name}-{version}.dist-info" / "METADATA").write_text(f"Name: {name}\nVersion: {version}\n")
    monkeypatch.syspath_prepend(tmp_path)
    assert (f"{name} {version} in {tmp_path}" in missing_message()) == is_too_old
