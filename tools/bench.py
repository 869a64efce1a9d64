"""Compose the benchmark plots, map them, and score the results.

    make bench ARGS="--seed 91 --wild"
    make bench ARGS="--seed 91 --preset published"

The composer and the scorer are not part of the project; --bench names their folder. Options that this script does
not know go on to `regenscan run`.
"""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
from pathlib import Path

import laspy
import numpy as np

from ..core.io.geopackage import read_layer

ROOT = Path(__file__).resolve().parents[1]
BENCH = ROOT.parent / "shared" / "bench"
STANDS = ("open", "layered", "broadleaf", "thicket", "steep", "no_regeneration", "single_scan")
PATCHES = ("patch_41", "patch_58", "patch_212")
WILD = ("young", "leaf_off", "shrubs", "herbs", "windthrow", "crags", "walked", "clutter_only")
CENTRE = ("2765400", "1190200")
REGENSCAN = (sys.executable, "-m", "regenscan")


def composed(bench: Path, folder: Path, names: list[str], seed: int, densify: int = 1) -> None:
    """Compose those of the plots that `folder` does not hold yet."""
    missing = [name for name in names if not (folder / f"{name}.laz").exists()]
    for script, own, options in (("compose.py", STANDS + PATCHES, ["--densify", str(densify)]), ("wild.py", WILD, [])):
        if wanted := [name for name in missing if name in own]:
            command = [sys.executable, "-B", str(bench / script), str(folder), *wanted, "--seed", str(seed), *options]
            subprocess.run(command, check=True)


def thinned(scan: Path, cell_cm: int) -> Path:
    """A copy of the scan with the first point of every cube."""
    target = scan.with_name(f"{cell_cm}cm") / scan.name
    if not target.exists():
        las = laspy.read(scan)
        cubes = np.floor((las.xyz - las.header.mins) * 100 / cell_cm + 1).astype(np.int64)
        las.points = las.points[np.sort(np.unique(cubes @ [2**42, 2**21, 1], return_index=True)[1])]
        target.parent.mkdir(exist_ok=True)
        las.write(target)
    return target


def map_plot(scan: Path, truth: Path, results: Path, options: list[str]) -> None:
    side = str(json.loads(truth.read_text())["side"])
    result = results / f"{scan.stem}.gpkg"
    step = ["juvenile"] if scan.stem in PATCHES else ["run", "--cloud", str(result.with_suffix(".trees.laz"))]
    print(f"Mapping {scan.stem}", file=sys.stderr)
    command = [*REGENSCAN, *step, str(scan), "--out", str(result), "--centre", *CENTRE, "--size", side, *options]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def print_quadrants(results: Path, names: list[str]) -> None:
    for name in names:
        rows = read_layer(results / f"{name}.gpkg", "quadrants").rows
        for column in ("scanned_pct", "established_pct", "unestablished_pct", "undecided_pct"):
            print(f"{name:16}{column:20}" + "".join(f"{row[column] or 0:8.1f}" for row in rows))


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter, allow_abbrev=False
    )
    parser.add_argument("--wild", action="store_true", help="the plots with shrubs, herbs, dead wood, rock and gear")
    parser.add_argument("--only", nargs="+", choices=STANDS + PATCHES + WILD, metavar="PLOT")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--thin-cm", type=int, help="thin the scans to one point per cube of this size first")
    parser.add_argument("--bench", type=Path, default=BENCH, help="the folder of compose.py, wild.py and score.py")
    parser.add_argument("--work", type=Path, default=ROOT / "build" / "bench", help="where plots and results are kept")
    arguments, options = parser.parse_known_args()
    if not (arguments.bench / "score.py").exists():
        parser.error(f"{arguments.bench} has no score.py. Name the benchmark's folder with --bench.")

    names = arguments.only or list(WILD if arguments.wild else STANDS + PATCHES)
    plots = arguments.work / str(arguments.seed)
    composed(arguments.bench, plots, names, arguments.seed)
    results = plots / re.sub(r"\W+", "_", f"results {arguments.thin_cm or ''} {' '.join(options)}".strip())
    results.mkdir(exist_ok=True)
    # The scorer wants a result for every truth in a folder, so this run's truths go beside its results.
    for stale in results.glob("*.truth.*"):
        stale.unlink()
    for name in names:
        scan = plots / f"{name}.laz"
        map_plot(
            thinned(scan, arguments.thin_cm) if arguments.thin_cm else scan,
            plots / f"{name}.truth.json",
            results,
            options,
        )
        for truth in plots.glob(f"{name}.truth.*"):
            (results / truth.name).write_bytes(truth.read_bytes())
    subprocess.run([sys.executable, "-B", arguments.bench / "score.py", results, results], check=True)
    print_quadrants(results, [name for name in names if name not in PATCHES])


if __name__ == "__main__":
    main()
