"""Measure how far a quadrant's cover moves when a scan is changed in ways that should not matter.

python -m regenscan.tools.bench_stability SCAN... [--rounds 4] [--size M]

Each scan, a LAS or LAZ, is mapped as it is, and then with its points jittered by a millimetre, shifted by up to half
a voxel, and turned together with the plot. The plot is a square in the middle of the scan.
"""

from __future__ import annotations

import argparse
import tempfile
from collections.abc import Iterator
from pathlib import Path

import laspy
import numpy as np
from shapely.geometry import Point

from ..core import Plot, map_regeneration
from ..core.jobs.sample import write_scan

CHANGES = ("jitter", "shift", "rotation")
COLUMNS = ("established_pct", "unestablished_pct")
SHIFT_M = 0.05


def changed(points: np.ndarray, change: str, rng: np.random.Generator) -> tuple[np.ndarray, float]:
    """The points, which lie around the origin, and by how many degrees clockwise they were turned."""
    if change == "jitter":
        return points + rng.integers(-1, 2, points.shape) / 1000, 0.0
    if change == "shift":
        return points + rng.uniform(-SHIFT_M, SHIFT_M, 3), 0.0
    turn = rng.uniform(0, np.pi / 4)
    cosine, sine = np.cos(turn), np.sin(turn)
    return points @ np.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]]), float(np.degrees(turn))


def mapped(points: np.ndarray, size_m: float, turn_deg: float, folder: Path) -> tuple[np.ndarray, int]:
    """(quadrants, 2) of cover, NaN where a quadrant has none, and the number of mature stems."""
    write_scan(folder / "scan.las", points)
    plot = Plot("1", Point(0, 0), size_m=size_m, rotation_deg=turn_deg)
    layers = map_regeneration(folder / "scan.las", folder / "map.gpkg", [plot]).layers
    cover = np.array([[row[column] for column in COLUMNS] for row in layers["quadrants"].rows], float)
    return cover, sum(row["class"] == "mature" for row in layers["stems"].rows)


def moves(scan: Path, size_m: float | None, rounds: int, seed: int) -> Iterator[tuple[str, np.ndarray, int]]:
    """For each changed scan: the change, and how far the covers and the count of mature stems moved."""
    points, rng = np.array(laspy.read(scan).xyz), np.random.default_rng(seed)
    low, high = points[:, :2].min(0), points[:, :2].max(0)
    points[:, :2] -= np.round((low + high) / 2, 1)
    size_m = size_m or float(np.floor((high - low).min() + 0.1))
    with tempfile.TemporaryDirectory() as folder:
        cover, stems = mapped(points, size_m, 0.0, Path(folder))
        for change in CHANGES * rounds:
            moved, turn_deg = changed(points, change, rng)
            other_cover, other_stems = mapped(moved, size_m, turn_deg, Path(folder))
            yield change, np.abs(other_cover - cover), abs(other_stems - stems)


def print_rows(name: str, found: list[tuple[str, np.ndarray, int]]) -> None:
    for change in CHANGES:
        cover = np.concatenate([cover for kind, cover, _ in found if kind == change])
        cover = cover[np.isfinite(cover).all(1)]
        pairs = (("{:.2f}", cover.mean(0)), ("{:.1f}", cover.max(0)), ("{:.0%}", (cover <= 1).mean(0)))
        cells = "".join(f"{' / '.join(map(form.format, values)):>16}" for form, values in pairs)
        print(f"{name:24}{change:10}{cells}{max(stems for kind, _, stems in found if kind == change):8}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("scans", nargs="+", type=Path)
    parser.add_argument("--size", type=float, help="the plot's side in metres; default: as large as the scan")
    parser.add_argument("--rounds", type=int, default=4, help="how often each change is drawn")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    print("Change of a quadrant's cover in points, established / unestablished; largest change in mature stems")
    print(f"{'':34}{'mean':>16}{'largest':>16}{'within 1 point':>16}{'stems':>8}")
    pooled = []
    for scan in arguments.scans:
        found = list(moves(scan, arguments.size, arguments.rounds, arguments.seed))
        print_rows(scan.stem, found)
        pooled += found
    print_rows("pooled", pooled)


if __name__ == "__main__":
    main()
