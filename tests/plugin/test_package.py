"""The zip against the rules of QGIS's plugin repository, and the source against Qt 6, which cannot be run here."""

import ast
import configparser
import enum
import importlib
import json
import re
import subprocess
import sys
import zipfile

import pytest
import tomllib
from regenscan.algorithms.packages.required import REQUIRED
from regenscan.core.model.version import VERSION
from regenscan.tools.plugin_zip import ROOT, write_zip

QGIS_SOURCES = sorted(path for folder in ("algorithms", "provider") for path in (ROOT / folder).rglob("*.py"))
GONE_IN_QT6 = {"exec_", "print_", "QVariant", "QRegExp", "QDesktopWidget", "QTextCodec", "qApp"}


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(write_zip(tmp_path_factory.mktemp("dist"))) as opened:
        yield opened


def test_the_zip_has_one_folder_with_the_licence_and_nothing_unwanted(archive):
    names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"regenscan"}
    assert {"regenscan/LICENSE", "regenscan/__init__.py", "regenscan/provider/models/allstages.model3"} <= set(names)
    assert not [name for name in names if re.search(r"/(\.|tests/|tools/|__pycache__)|\.(pyc|so|dll|exe|sh)$", name)]
    assert sum(member.compress_size for member in archive.infolist()) < 25_000_000


def test_the_metadata_is_complete(archive):
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("regenscan/metadata.txt").decode())
    general = dict(parser["general"])  # fails on a lone per cent sign
    assert (general["qgisminimumversion"], general["qgismaximumversion"]) == ("3.22", "4.99")
    assert (general["version"], general["hasprocessingprovider"]) == (VERSION, "yes")
    assert all(package.name in general["about"] for package in REQUIRED)
    assert f"regenscan/{general['icon']}" in archive.namelist()


def test_bandit_finds_nothing_in_the_zip(archive, tmp_path):
    archive.extractall(tmp_path)
    done = subprocess.run(
        [sys.executable, "-m", "bandit", "-qr", "-f", "json", tmp_path], capture_output=True, text=True
    )
    report = json.loads(done.stdout[done.stdout.index("{") :])
    assert report["metrics"]["_totals"]["loc"] > 1000
    assert [f"{found['filename']}:{found['line_number']} {found['issue_text']}" for found in report["results"]] == []


def test_the_wheel_lists_every_package_and_agrees_with_the_installer():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    sources = (path for top in ("algorithms", "cli", "core", "provider") for path in (ROOT / top).rglob("*.py"))
    packages = {".".join(("regenscan", *path.parent.relative_to(ROOT).parts)) for path in sources}
    assert set(project["tool"]["setuptools"]["packages"]) == {"regenscan", *packages}
    listed = {re.sub(r"\[.*\]", "", line) for line in project["project"]["dependencies"]}
    assert {package.requirement for package in REQUIRED if package.name != "lazrs"} <= listed


def qt6_faults(source):
    """Imports past qgis.PyQt, names that Qt 6 has dropped, and enum members that are written without their scope."""
    nodes, classes = list(ast.walk(ast.parse(source))), {}
    for node in nodes:
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            module = getattr(node, "module", None) or node.names[0].name
            if module.startswith(("PyQt", "sip")):
                yield module
            elif module.startswith("qgis.") and isinstance(node, ast.ImportFrom):
                classes.update(
                    {name.name: getattr(importlib.import_module(module), name.name, None) for name in node.names}
                )
    for node in nodes:
        name = getattr(node, "attr", None) or getattr(node, "id", None)
        if name in GONE_IN_QT6:
            yield name
        elif isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in classes:
            value = getattr(classes[node.value.id], name, None)
            if isinstance(value, (int, enum.Enum)) and type(value) is not int:
                yield f"{node.value.id}.{name}"


def test_the_qt6_check_sees_each_kind_of_fault():
    source = """
from PyQt5.QtCore import QTimer
from qgis.core import QgsProcessing
from qgis.PyQt.QtCore import Qt
loop.exec_(Qt.Horizontal, Qt.Orientation.Horizontal, QgsProcessing.TypeFile, QgsProcessing.SourceType.TypeFile)
"""
    assert sorted(qt6_faults(source)) == ["PyQt5.QtCore", "QgsProcessing.TypeFile", "Qt.Horizontal", "exec_"]


def test_the_source_is_ready_for_qt6():
    assert len(QGIS_SOURCES) > 20
    assert [(path.name, fault) for path in QGIS_SOURCES for fault in qt6_faults(path.read_bytes())] == []
