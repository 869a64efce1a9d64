"""What pictures of five real scans show. The counts are model-labelled, so the bounds are wide."""

from statistics import mean

import pytest
from regenscan.core import map_regeneration


@pytest.mark.parametrize(
    "name, stems, established_pct, unestablished_pct",
    [
        ("mixed_conifer_mls", (24, 38), (4, 16), (0.3, 5)),
        ("dense_pine_mls", (20, 30), (2, 15), (0, 0.3)),
        ("sparse_ground_tls", (10, 14), (0, 4), (0, 0.3)),
        ("pine_tls", (13, 16), (0, 5), (0.5, 6)),
        ("plantation_normalised", (28, 36), (0, 0.3), (0, 0.3)),
    ],
)
def test_old_trees_and_cover(shared, tmp_path, name, stems, established_pct, unestablished_pct):
    layers = map_regeneration(shared / "data" / "plots" / f"{name}.laz", tmp_path / "map.gpkg").layers
    reached = [row for row in layers["quadrants"].rows if row["established_pct"] is not None]
    assert len(reached) >= 3
    plot = {name: mean(row[name] for row in reached) for name in ("established_pct", "unestablished_pct")}
    assert stems[0] <= sum(row["class"] == "mature" for row in layers["stems"].rows) <= stems[1]
    assert established_pct[0] <= plot["established_pct"] <= established_pct[1]
    assert unestablished_pct[0] <= plot["unestablished_pct"] <= unestablished_pct[1]
