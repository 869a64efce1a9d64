"""Three simulated plots with a kind of plant that the default must get wrong, for `bench_review --learn a b c`.

    python -m regenscan.tools.buckthorn_plots PLOTS

Young conifers stand among shrubs of the same heights that grow like small broadleaved trees, as buckthorn does. No
scan can tell that an inventory counts these as shrubs. The truth has the layout of the benchmark's.
"""

from __future__ import annotations

import json
import sys
from pathlib import Path

import numpy as np

from ..core.jobs.sample import Ground, broadleaf, conifer, write_scan
from ..core.model.layers.regeneration import ESTABLISHED, REGENERATION_TYPES, UNESTABLISHED

CENTRE = np.array([2765400.0, 1190200.0, 800.0])
SIDE_M, CELL_M, FLOOR_M, SPACING_M, NOISE_M = 14.0, 0.1, 0.5, 0.03, 0.008
PLANTS, SHRUB_SHARE = 45, 0.45


def compose(folder: Path, name: str, seed: int) -> None:
    rng, ground = np.random.default_rng(seed), Ground(10)
    cells = round(SIDE_M / CELL_M)
    masks = {kind: np.zeros((cells, cells), bool) for kind in REGENERATION_TYPES}
    plants, kinds = [], []
    for x, y in rng.uniform(-SIDE_M / 2, SIDE_M / 2, (PLANTS, 2)):
        height_m, is_shrub = rng.uniform(0.9, 4), rng.random() < SHRUB_SHARE
        size = {"crown_radius_m": 0.2 + height_m * rng.uniform(0.12, 0.25), "spacing_m": SPACING_M}
        size["crown_base_m"] = height_m * rng.uniform(*((0.25, 0.5) if is_shrub else (0.05, 0.25)))
        shape = (broadleaf if is_shrub else conifer)(height_m, 1.2 * height_m, seed=int(rng.integers(1000)), **size)
        plants.append(ground.plant(shape, x, y))
        kinds.append("shrub" if is_shrub else ESTABLISHED if height_m > 1.3 else UNESTABLISHED)
        if not is_shrub:
            above = plants[-1][:, 2] - ground.at(plants[-1][:, 0], plants[-1][:, 1]) >= FLOOR_M
            ij = np.floor((plants[-1][above, :2] + SIDE_M / 2) / CELL_M).astype(int)
            masks[kinds[-1]][tuple(ij[((ij >= 0) & (ij < cells)).all(axis=1)].T)] = True
    xyz = np.vstack([ground.points(SIDE_M + 4, 0.06), *plants])
    write_scan(folder / f"{name}.laz", xyz + rng.normal(0, NOISE_M, xyz.shape) + CENTRE, "EPSG:2056")
    owner = np.repeat(np.arange(PLANTS), [len(points) for points in plants])
    np.savez(folder / f"{name}.truth.npz", xyz=np.vstack(plants) + CENTRE, tree_id=owner, classes=kinds, **masks)
    (folder / f"{name}.truth.json").write_text(json.dumps({"centre": CENTRE[:2].tolist(), "side": SIDE_M}))


if __name__ == "__main__":
    Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
    for number, letter in enumerate("abc", 1):
        compose(Path(sys.argv[1]), letter, number)
