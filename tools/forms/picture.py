"""Draw what a map made of a scan, from above and from the side, to judge the forms by eye.

regenscan run SCAN --out MAP.gpkg --cloud CLOUD.laz
python -m regenscan.tools.forms.picture CLOUD.laz PICTURE.png
"""

from __future__ import annotations

import argparse
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from ...core.io.stage_clouds.file import read_stage_cloud
from ...core.model.progress import SILENT
from ...core.stages.regeneration import class_trees

COLOURS = {
    "mature": "#c8c8c8",
    "herb": "#e0c800",
    "shrub": "#e66101",
    "deadwood": "#7b3294",
    "rock": "#000000",
    "artefact": "#0050ff",
    "established": "#1a9641",
    "unestablished": "#00c8d2",
}
TOP_M = 7.0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cloud", type=Path)
    parser.add_argument("picture", type=Path)
    arguments = parser.parse_args()
    stage = read_stage_cloud(arguments.cloud, SILENT)
    if stage.tree_id is None:
        parser.error(f"{arguments.cloud} has no trees yet.")
    cloud, figure = stage.cloud, Figure((20, 7), constrained_layout=True)
    things = class_trees(cloud, stage.segmented, stage.tree_id, stage.settings)
    above, south, north = figure.subplots(1, 3)
    middle = stage.plots[0].centre[1]
    for name, colour in COLOURS.items():
        own = [thing.points for thing in things if name in (thing.tree_class, thing.stem.form)]
        points = np.concatenate([np.arange(0), *own])
        points = points[cloud.height[points] < TOP_M]
        x, y, height = cloud.xyz[points, 0], cloud.xyz[points, 1], cloud.height[points]
        above.scatter(x, y, 1.5, colour, lw=0, label=f"{name}: {len(own)}")
        for side, half in ((south, y < middle), (north, y >= middle)):
            side.scatter(x[half], height[half], 1.5, colour, lw=0)
    above.set_aspect(1)
    above.legend(markerscale=6)
    south.set_title("Southern half")
    north.set_title("Northern half")
    figure.savefig(arguments.picture, dpi=90)


if __name__ == "__main__":
    main()
