"""Set our stem sections beside 3DFin's on one scan, and draw both.

    python -m regenscan.tools.compare_sections SCAN --3dfin VENV --picture both.png

VENV is an environment of its own in which `pip install 3DFin` has been run.
"""

from __future__ import annotations

import argparse
import re
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from ..core import map_regeneration

# With its defaults, 3DFin finds no stem in a scan as thin as the public ones.
FOR_THIN_SCANS = {
    "res_xy_stripe": 0.05,
    "res_z_stripe": 0.05,
    "number_of_points": 100,
    "number_points_section": 20,
    "section_wid": 0.1,
}
SAME_TREE_M, SAME_HEIGHT_M = 0.3, 0.11


def peer_sections(scan: Path, peer: Path, folder: Path) -> list[np.ndarray]:
    """For each tree, rows of height, x, y and diameter in cm: the sections that pass 3DFin's own checks."""
    config = next(peer.rglob("3DFinconfig.ini")).read_text()
    for name, value in FOR_THIN_SCANS.items():
        config = re.sub(rf"(?m)^{name}\s*=.*$", f"{name}={value}", config)
    (folder / "thin.ini").write_text(config)
    command = [peer / "bin" / "3DFin", "cli", scan, folder, folder / "thin.ini", "--normalize", "--export_txt"]
    subprocess.run([str(word) for word in command], check=True, stdout=subprocess.DEVNULL)
    names = ("sections", "X_c", "Y_c", "diameters", "outliers", "sector_perct", "n_points_in")
    heights, x, y, diameters, outliers, arc_pct, inside = (np.loadtxt(folder / f"{scan.stem}_{n}.txt") for n in names)
    good = (diameters > 0) & (outliers <= 0.3) & (arc_pct >= 100 * 9 / 16) & (inside <= 5)
    rows = np.stack([np.broadcast_to(heights, x.shape), x, y, 100 * diameters], axis=2)
    return [tree[kept] for tree, kept in zip(rows, good) if kept.any()]


def own_sections(scan: Path, folder: Path) -> list[np.ndarray]:
    trees: dict[int, list[tuple[float, ...]]] = {}
    for row in map_regeneration(scan, folder / "ours.gpkg").layers["stem_sections"].rows:
        place = row["geometry"]
        trees.setdefault(row["tree_id"], []).append((row["height_m"], place.x, place.y, row["diameter_cm"]))
    return [np.array(rows) for rows in trees.values()]


def differences(ours: np.ndarray, theirs: np.ndarray) -> np.ndarray:
    """Ours minus the mean of theirs at the same place, wherever both have a section."""
    apart = np.abs(ours[:, None, :3] - theirs[None, :, :3])
    same = (apart[..., 0] < SAME_HEIGHT_M) & (np.hypot(apart[..., 1], apart[..., 2]) < SAME_TREE_M)
    return (ours[:, 3] - same @ theirs[:, 3] / same.sum(axis=1).clip(1))[same.any(axis=1)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("scan", type=Path)
    parser.add_argument("--3dfin", dest="peer", type=Path, metavar="VENV", required=True)
    parser.add_argument("--picture", type=Path, required=True)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        theirs = peer_sections(arguments.scan, arguments.peer, Path(folder))
        ours = own_sections(arguments.scan, Path(folder))

    figure, found = Figure(figsize=(16, 2.6 * (len(ours) // 8 + 1))), []
    for number, tree in enumerate(ours):
        partner = max(theirs, key=lambda other: len(differences(tree, other)))
        found.append(differences(tree, partner))
        axes = figure.add_subplot(len(ours) // 8 + 1, 8, number + 1)
        if len(found[-1]):
            axes.plot(partner[:, 3], partner[:, 0], ".", color="tab:orange", label="3DFin")
        axes.plot(tree[:, 3], tree[:, 0], "k+", label="RegenScan")
        axes.set_xlim(0, 1.5 * tree[:, 3].max())
    figure.axes[0].legend()
    figure.savefig(arguments.picture, bbox_inches="tight")
    off_cm = np.concatenate(found)
    for name, trees in (("RegenScan", ours), ("3DFin", theirs)):
        print(f"{name}: {len(trees)} stems, up to a median of {np.median([tree[-1, 0] for tree in trees]):.1f} m")
    print(f"{len(off_cm)} common sections: mean {off_cm.mean():+.2f} cm, RMS {np.sqrt(np.mean(off_cm**2)):.2f} cm")


if __name__ == "__main__":
    main()
