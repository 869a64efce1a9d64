import os
import subprocess
import sys

import pytest
from regenscan.core.io.geopackage import read_layer
from regenscan.core.io.write import check_writable, replacing, write_geopackage
from regenscan.core.model.errors import OutputError
from regenscan.core.model.layers.definition import Layer
from regenscan.core.model.layers.regeneration import STEMS

WRITER = """
import importlib, os, resource, sys
from regenscan.core.model.errors import OutputError
from regenscan.core.geopackage import sources
from regenscan.core.model.layers.definition import Layer
from regenscan.core.model.layers.regeneration import STEMS
from regenscan.core.io.write.layers import write_in_parts

path, binding, fault = sys.argv[1:]
sources.back_end = lambda: importlib.import_module("regenscan.core.io.geopackage.with_" + binding)

def parts():
    yield Layer(STEMS, [{"plot_id": "new" * 300}] * 300)
    if fault == "kill":
        os.kill(os.getpid(), 9)

for room in (20_000, 100_000, 150_000, 300_000) if fault == "full" else (10**9,):
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, resource.RLIM_INFINITY))
    try:
        write_in_parts(path, ["stems"], parts())
    except OutputError as error:
        print(error)
"""


@pytest.mark.skipif(os.name == "nt", reason="needs a limit on file size")
@pytest.mark.parametrize("fault", ["kill", "full"])
def test_a_kill_or_a_full_disk_leaves_the_earlier_geopackage(tmp_path, binding, fault):
    path = tmp_path / "r.gpkg"
    write_geopackage(path, [Layer(STEMS, [{"plot_id": "old"}])])
    before = path.read_bytes()
    child = subprocess.run([sys.executable, "-c", WRITER, path, binding, fault], capture_output=True, text=True)
    assert (child.returncode, child.stdout.count("r.gpkg cannot be written")) == {"kill": (-9, 0), "full": (0, 4)}[
        fault
    ]
    assert path.read_bytes() == before
    assert read_layer(path).rows[0]["plot_id"] == "old"


def test_a_file_is_replaced_only_when_the_block_ends_well(tmp_path):
    path = tmp_path / "r.html"
    path.write_text("old")
    with pytest.raises(OutputError, match=r"r.html cannot be written \(No space left"), replacing(path) as draft:
        draft.write_text("half")
        raise OSError(28, "No space left on device")
    assert path.read_text() == "old"
    with replacing(path) as draft:
        draft.write_text("new")
        assert path.read_text() == "old"
    assert (path.read_text(), list(tmp_path.iterdir())) == ("new", [path])


def test_an_input_is_recognised_under_another_name(tmp_path):
    scan = tmp_path / "scan.laz"
    scan.write_text("points")
    (tmp_path / "folder").mkdir()
    os.link(scan, tmp_path / "link.laz")
    for output in (scan, tmp_path / "folder" / ".." / "scan.laz", tmp_path / "link.laz"):
        with pytest.raises(OutputError, match="overwrite an input"):
            check_writable([output], [scan])


@pytest.mark.parametrize(
    ("outputs", "cause"),
    [
        (["absent/r.laz"], "folder does not exist"),
        (["."], "not a file"),
        (["r.laz", "r.laz"], "two outputs"),
        (["x" * 300 + ".laz"], "cannot be written"),
    ],
)
def test_what_cannot_be_written_is_refused_beforehand(tmp_path, outputs, cause):
    with pytest.raises(OutputError, match=cause):
        check_writable([tmp_path / output for output in outputs])
    assert list(tmp_path.iterdir()) == []


def test_old_drafts_of_killed_runs_are_cleared_and_fresh_ones_are_not(tmp_path):
    old, fresh = tmp_path / ".regenscan-0123456789ab", tmp_path / ".regenscan-0123456789ac"
    old.mkdir()
    fresh.mkdir()
    os.utime(old, (0, 0))
    check_writable([tmp_path / "r.laz"])
    assert list(tmp_path.iterdir()) == [fresh]
