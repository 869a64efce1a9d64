"""Time whole processes on one composed plot, side by side. Run it on Linux, while nothing else runs.

    python -m regenscan.tools.bench_speed --3dfin VENV [--wild] [--dense 10] [--hectare] [--cancel]

VENV is an environment of its own in which `pip install 3DFin` has been run.
"""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import laspy
import numpy as np
from shapely.geometry import Point

from ..core import Plot, Settings, map_regeneration
from ..core.io.geopackage import read_layer
from .bench import BENCH, CENTRE, REGENSCAN, ROOT, composed

DECODE = "import laspy, sys; [0 for _ in laspy.open(sys.argv[1]).chunk_iterator(1_000_000)]"
TILE_M = 35.0  # a composed plot with its buffer


def measured(label: str, command: Sequence[object], repeats: int) -> tuple[float, float]:
    """The median wall time in s and the highest peak memory in GB."""
    seconds, peaks = [], []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen([str(word) for word in command], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise SystemExit(f"{label} failed")
        seconds.append(time.perf_counter() - start)
        peaks.append(usage.ru_maxrss * 1024 / 1e9)
    print(f"{label:24}{np.median(seconds):8.1f} s{max(peaks):8.2f} GB", flush=True)
    return float(np.median(seconds)), max(peaks)


def print_longest_wait(scan: Path, size_m: int, folder: Path) -> None:
    """The longest time in which a run with every output does not ask whether to cancel."""
    asked: list[tuple[float, str]] = []
    map_regeneration(
        scan,
        folder / "cancel.gpkg",
        [Plot("1", Point(*map(float, CENTRE)))],
        Settings(size_m=size_m),
        cloud=folder / "cancel.laz",
        report=folder / "cancel.html",
        juvenile=True,
        progress=lambda share, step: asked.append((time.perf_counter(), step)),
    )
    seconds, step = max((end - start, step) for (start, step), (end, _) in zip(asked, asked[1:]))
    print(f"{scan}: Cancel waits {seconds:.1f} s at most, in “{step}”")


def write_mirrored(scan: Path, target: Path) -> None:
    """3 × 3 copies of a composed plot, mirrored so that the ground goes on across their edges."""
    with laspy.open(scan) as reader, laspy.open(target, "w", header=reader.header) as writer:
        for chunk in reader.chunk_iterator(1_000_000):
            east, north = np.array(chunk.x) - float(CENTRE[0]), np.array(chunk.y) - float(CENTRE[1])
            for i, j in np.array(list(np.ndindex(3, 3))) - 1:
                chunk.x = float(CENTRE[0]) + i * TILE_M + (-east if i else east)
                chunk.y = float(CENTRE[1]) + j * TILE_M + (-north if j else north)
                writer.write_points(chunk)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--3dfin", dest="peer", type=Path, metavar="VENV")
    parser.add_argument("--dense", type=int, nargs="?", const=10, metavar="N", help="also with N times the points")
    parser.add_argument("--wild", action="store_true", help="also the wild plot windthrow")
    parser.add_argument("--hectare", action="store_true", help="also a 1 ha plot in 3 × 3 mirrored copies")
    parser.add_argument("--cancel", action="store_true", help="also how long Cancel may go unheard in each of these")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--bench", type=Path, default=BENCH)
    parser.add_argument("--work", type=Path, default=ROOT / "build" / "bench")
    arguments = parser.parse_args()
    composed(arguments.bench, arguments.work / "1", ["layered"], seed=1)
    scan = arguments.work / "1" / "layered.laz"

    with tempfile.TemporaryDirectory() as folder:
        timed = []

        def ours(label: str, path: Path, size_m: int, repeats: int) -> tuple[float, float]:
            result = Path(folder) / f"{label}.gpkg"
            figures = measured(
                label, [*REGENSCAN, "run", path, "--out", result, "--centre", *CENTRE, "--size", size_m], repeats
            )
            print("   ", json.loads(read_layer(result, "runs").rows[0]["seconds"]))
            timed.append((path, size_m))
            return figures

        measured("decoding alone", [sys.executable, "-c", DECODE, scan], arguments.repeats)
        seconds, peak = ours("regenscan", scan, 25, arguments.repeats)
        if arguments.peer:
            config = next(arguments.peer.rglob("3DFinconfig.ini"))
            command = [arguments.peer / "bin" / "3DFin", "cli", scan, folder, config, "--normalize", "--export_txt"]
            peer_seconds, peer_peak = measured("3DFin", command, arguments.repeats)
            print(
                f"    regenscan takes {seconds / peer_seconds:.2f} of its time and {peak / peer_peak:.2f} of its memory"
            )
        if arguments.wild:
            composed(arguments.bench, arguments.work / "1", ["windthrow"], seed=1)
            ours("windthrow", arguments.work / "1" / "windthrow.laz", 25, arguments.repeats)
        if arguments.dense:
            dense = arguments.work / f"dense_{arguments.dense}"
            composed(arguments.bench, dense, ["layered"], seed=1, densify=arguments.dense)
            ours(f"{arguments.dense} times the points", dense / "layered.laz", 25, 1)
        if arguments.hectare:
            stand = arguments.work / "hectare.laz"
            if not stand.exists():
                write_mirrored(scan, stand)
            ours("nine times the area", stand, 100, 1)
        # Last, because a child's peak memory is never reported as less than this process had when it started it.
        for path, size_m in timed if arguments.cancel else []:
            print_longest_wait(path, size_m, Path(folder))


if __name__ == "__main__":
    main()
