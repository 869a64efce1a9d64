"""Time the juvenile stem count on a patch and on ten times its area.

    python tools/juvenile_scaling.py PLOTS/patch_212.laz

Both scans are made from the square at the middle of the given one, the larger by mirroring it 5 × 2 times, which
keeps the ground continuous. Each time covers a whole run from LAZ to GeoPackage, with the libraries already loaded.
"""

from __future__ import annotations

import argparse
import tempfile
import time
from pathlib import Path

import laspy
import numpy as np
from regenscan import core
from regenscan.core.jobs.sample import write_scan


def mirrored(square: np.ndarray, side_m: float, columns: int, rows: int) -> np.ndarray:
    copies = [
        square * [(-1) ** column, (-1) ** row, 1] + [column * side_m, row * side_m, 0]
        for column, row in np.ndindex(columns, rows)
    ]
    return np.vstack(copies)


def timed(scan: Path) -> tuple[float, float, int]:
    """CPU seconds, wall seconds and stems."""
    cpu, wall = time.process_time(), time.perf_counter()
    result = core.map_juvenile_stems(scan, scan.with_suffix(".gpkg"))
    return time.process_time() - cpu, time.perf_counter() - wall, len(result.layers["juvenile_stems"].rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("scan", type=Path, help="a leaf-off patch as LAS or LAZ, in metres")
    parser.add_argument("--side", type=float, default=5.0, help="the side of the square in m (default: 5)")
    parser.add_argument("--repeats", type=int, default=3, help="the quickest of this many runs counts (default: 3)")
    arguments = parser.parse_args()

    points = np.array(laspy.read(arguments.scan).xyz)
    points[:, :2] -= np.percentile(points[:, :2], [1, 99], axis=0).mean(axis=0)
    square = points[np.abs(points[:, :2]).max(axis=1) < arguments.side / 2]
    print(f"{'m²':>6} {'points':>10} {'stems':>6} {'CPU s':>7} {'wall s':>7}")
    seconds = []
    with tempfile.TemporaryDirectory() as folder:
        for columns, rows in ((1, 1), (5, 2)):
            scan, copies = Path(folder) / f"{columns}.laz", columns * rows
            write_scan(scan, mirrored(square, arguments.side, columns, rows))
            cpu, wall, stems = min(timed(scan) for _ in range(arguments.repeats))
            print(f"{copies * arguments.side**2:6.0f} {copies * len(square):10d} {stems:6d} {cpu:7.1f} {wall:7.1f}")
            seconds.append((cpu, wall))
    print(
        "Ten times the area takes {:.1f} times the CPU time and {:.1f} times the wall time.".format(
            *np.divide(*seconds[::-1])
        )
    )


if __name__ == "__main__":
    main()
