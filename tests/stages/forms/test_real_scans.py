"""Other people's scans, against what pictures from above and from the side show in them (model-labelled)."""

import math

from regenscan.core import map_regeneration


def mapped(shared, tmp_path, name):
    layers = map_regeneration(shared / "data" / "plots" / f"{name}.laz", tmp_path / "map.gpkg").layers
    return {name: layer.rows for name, layer in layers.items()}


def young_tree_near(layers, x, y, within_m=0.4):
    young = (row["geometry"] for row in layers["stems"] if row["class"] == "established")
    return any(math.hypot(stem.x - x, stem.y - y) < within_m for stem in young)


def test_the_saplings_of_a_thinly_scanned_thicket_stay(shared, tmp_path):
    layers = mapped(shared, tmp_path, "sparse_thicket")
    (plot,) = layers["plots"]
    assert 40 < plot["established_pct"] < 70
    assert plot["shrub_pct"] < 10
    assert young_tree_near(layers, -119.0, -24.1)  # a bush of twigs, with a bare leader above it
    assert young_tree_near(layers, -118.4, -20.5)  # a pole that ends just under the crowns of tall trees


def test_hanging_boughs_and_posts_are_no_regeneration(shared, tmp_path):
    southern = [row for row in mapped(shared, tmp_path, "garden_single_scan")["quadrants"] if row["compass"][0] == "S"]
    assert len(southern) == 2
    assert sum(row["established_pct"] for row in southern) / 2 < 1


def test_young_conifers_stay_and_a_fallen_tree_goes(shared, tmp_path):
    layers = mapped(shared, tmp_path, "mixed_conifer_mls")
    assert 15 <= sum(row["class"] == "established" for row in layers["stems"]) <= 28
    assert 5 < layers["plots"][0]["established_pct"] < 9
    assert layers["plots"][0]["deadwood_pct"] > 0.3
