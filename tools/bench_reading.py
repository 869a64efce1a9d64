"""What reading costs. Linux only.

    python -m regenscan.tools.bench_reading {run,read} SCAN [--copies 45]
    python -m regenscan.tools.bench_reading plots SCAN

SCAN is a LAS or LAZ file around a 25 m plot. `run` maps copies of it that lie a few millimetres apart, as one plot,
and `read` only reads them. `plots` reads nine plots of 8 m from it, each on its own and then from one decoding.
"""

from __future__ import annotations

import argparse
import itertools
import resource
import shutil
import struct
import tempfile
import time
from pathlib import Path

import laspy
import numpy as np
from shapely.geometry import Point

from .. import cli
from ..core.io.plots import Plot
from ..core.io.scans import SharedScans, read_scans
from ..core.model.settings import Settings

_OFFSETS_AT = 155  # in the header: three offsets, then the highest and lowest x, y and z


def shifted_copies(scan: Path, folder: Path, count: int) -> list[Path]:
    """Only the headers differ, so no time goes into compressing."""
    copies = [Path(shutil.copyfile(scan, folder / f"{number}{scan.suffix}")) for number in range(count)]
    for copy, shift in zip(copies, np.random.default_rng(1).integers(-5, 6, (count, 3)) / 1000):
        with copy.open("r+b") as file:
            file.seek(_OFFSETS_AT)
            values = np.add(struct.unpack("<9d", file.read(72)), [*shift, *np.repeat(shift, 2)])
            file.seek(_OFFSETS_AT)
            file.write(struct.pack("<9d", *values))
    return copies


def time_plots(scan: Path, x: float, y: float) -> None:
    places = itertools.product((-8, 0, 8), repeat=2)
    plots = [Plot(str(number), Point(x + east, y + north), size_m=8) for number, (east, north) in enumerate(places)]
    for label, shared in (("each on its own", None), ("decoded once", SharedScans((plot, [scan]) for plot in plots))):
        started, points = time.process_time(), 0
        for plot in plots:
            with read_scans([scan], [plot], Settings(), shared=shared) as found:
                points += found.point_count
        print(f"{label}: {points} points in {time.process_time() - started:.1f} s of CPU")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("work", choices=("run", "read", "plots"))
    parser.add_argument("scan", type=Path)
    parser.add_argument("--copies", type=int, default=45)
    options = parser.parse_args()
    with laspy.open(options.scan) as file:
        x, y = ((file.header.mins + file.header.maxs) / 2)[:2].round().tolist()
        count = file.header.point_count * options.copies
    if options.work == "plots":
        time_plots(options.scan, x, y)
        return
    with tempfile.TemporaryDirectory() as folder:
        copies, started = shifted_copies(options.scan, Path(folder), options.copies), time.perf_counter()
        if options.work == "run":
            cli.main(["run", *map(str, copies), "--centre", str(x), str(y), "--out", str(Path(folder, "r.gpkg"))])
        else:
            with read_scans(copies, [Plot("1", Point(x, y))], Settings()) as scan:
                count = sum(len(chunk.xyz_mm) for chunk in scan.chunks)
        seconds, peak_gb = time.perf_counter() - started, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    print(f"{count} points: {seconds:.0f} s, {time.process_time():.0f} s of CPU, a peak of {peak_gb:.2f} GB")


if __name__ == "__main__":
    main()
