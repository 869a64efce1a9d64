"""Ground that no plane comes near."""

from dataclasses import dataclass

import numpy as np
import pytest
from regenscan.core import Settings, map_regeneration
from regenscan.core.jobs.sample import Ground, conifer
from scenes import ORIGIN, PLOTS, Mapped, prepared, scan_file, true_area_m2

LANDFORMS = {
    "ridge": lambda x, y: -0.7 * np.hypot(x - 2, 1),
    "valley": lambda x, y: 0.7 * np.hypot(x - 2, 1),
    "knoll": lambda x, y: 6 * np.exp(-(x**2 + y**2) / 100),
    "gully": lambda x, y: -3 * np.exp(-((x - 0.3 * y) ** 2) / 8),
    "brow": lambda x, y: np.minimum(0, -0.8 * x),
    "road": lambda x, y: np.interp(x, [-30, -5, -2, 2, 4.5, 30], [-18, -3, 0, 0, 2.7, 18]),
}
NODES = np.mgrid[-12:12:0.5, -12:12:0.5].reshape(2, -1).T


@dataclass(frozen=True)
class Land(Ground):
    form: object = None

    def at(self, x, y):
        return super().at(x, y) + self.form(x, y)


@pytest.mark.parametrize("overgrown", [False, True])
@pytest.mark.parametrize("name", LANDFORMS)
def test_the_terrain_follows_the_land_under_a_canopy(tmp_path, name, overgrown):
    land, rng = Land(10, 0.2, LANDFORMS[name]), np.random.default_rng(7)
    soil = land.points(35, 0.08)
    if overgrown:
        soil[:, 2] += rng.uniform(0, 0.35, len(soil)) * (rng.random(len(soil)) < 0.7)
    canopy = land.points(35, 0.1, seed=1)
    canopy[:, 2] += rng.uniform(6, 15, len(canopy))
    cloud, warnings = prepared(scan_file(tmp_path, soil, canopy, ground=None))
    found = cloud.frame.to_scan(np.column_stack([NODES, cloud.terrain.at(NODES)]))[:, 2] - ORIGIN[2]
    assert np.abs(found - land.at(*NODES.T)).max() < 0.25
    assert not [warning for warning in warnings if "round" in warning]


@pytest.mark.parametrize("name", LANDFORMS)
def test_only_the_trees_on_a_landform_are_regeneration(tmp_path, name):
    land = Land(10, 0.2, LANDFORMS[name])
    places = [(-6, 1), (2, -4), (7, 5)]
    trees = [land.plant(conifer(2.5, 3, crown_radius_m=0.6), *xy) for xy in places]
    scan = scan_file(tmp_path, *trees, ground=land, size_m=30)
    result = Mapped(map_regeneration(scan, tmp_path / "land.gpkg", PLOTS, Settings(size_m=20)).layers, [])
    assert len(result.stems) == 3
    assert [result.stem_at(*xy)["height_m"] for xy in places] == pytest.approx([2.5] * 3, abs=0.2)
    assert result.plot["scanned_pct"] > 95


def boulder(radius_m, height_m):
    return lambda x, y: height_m * np.sqrt(np.clip(1 - (x**2 + y**2) / radius_m**2, 0, 1))


ROCKS = {
    "small boulder": boulder(1, 1.5),
    "large boulder": boulder(2.5, 2.5),
    "crag": lambda x, y: 3 * np.clip((x + 0.3 * y) / 0.8, 0, 1),
}


@pytest.mark.parametrize("name", ROCKS)
def test_rock_is_no_regeneration_but_a_sapling_on_it_is(tmp_path, name):
    land = Land(15, 0.2, ROCKS[name])
    # As a scanner does, this puts as many points on a steep face as on level ground of the same area.
    fine = land.points(14, 0.01)
    rise = [(land.at(*(fine[:, :2] + step).T) - fine[:, 2]) / 0.001 for step in ((0.001, 0), (0, 0.001))]
    surface = fine[np.random.default_rng(7).random(len(fine)) < np.sqrt(1 + rise[0] ** 2 + rise[1] ** 2) / 9]
    place = {"small boulder": (3, 3), "large boulder": (0, 0), "crag": (2, 0)}[name]
    sapling = conifer(2.5, 3, crown_radius_m=0.6)
    scan = scan_file(tmp_path, surface, land.plant(sapling, *place), ground=None)
    result = Mapped(map_regeneration(scan, tmp_path / "rock.gpkg", PLOTS, Settings(size_m=10)).layers, [])
    assert result.stem_at(*place)["height_m"] == pytest.approx(2.5, abs=0.25)
    assert result.area_m2("established") == pytest.approx(true_area_m2(sapling, Ground()), abs=0.25)
    assert result.area_m2("unestablished") < 0.1
