import pytest
from regenscan.core import map_regeneration, write_sample
from regenscan.core.stages import tiles


@pytest.fixture(scope="module")
def whole_and_tiled(tmp_path_factory):
    """Two seams cross in the middle of the plot."""
    folder = tmp_path_factory.mktemp("tiles")
    files = write_sample(folder, size_m=14, spacing_m=0.04)
    whole = map_regeneration(files.scan, folder / "whole.gpkg", files.plots).layers
    with pytest.MonkeyPatch.context() as limits:
        limits.setattr(tiles, "WHOLE_POINTS", 0)
        limits.setattr(tiles, "TILE_M", 13.0)
        return whole, map_regeneration(files.scan, folder / "tiled.gpkg", files.plots).layers


def test_no_stem_is_lost_or_doubled_at_a_seam(whole_and_tiled):
    whole, tiled = (layers["stems"].rows for layers in whole_and_tiled)
    assert len(tiled) == len(whole) == len({row["tree_id"] for row in tiled}) > 15
    for row in whole:
        twin = min(tiled, key=lambda other: other["geometry"].distance(row["geometry"]))
        assert twin["geometry"].distance(row["geometry"]) < 0.05
        assert (twin["class"], twin["height_m"]) == (row["class"], pytest.approx(row["height_m"], abs=0.2))


def test_seams_do_not_show_in_the_cover(whole_and_tiled):
    for kind in ("established", "unestablished"):
        whole, tiled = ([row[f"{kind}_pct"] for row in layers["quadrants"].rows] for layers in whole_and_tiled)
        assert max(whole) > 1
        assert tiled == pytest.approx(whole, abs=0.2)
