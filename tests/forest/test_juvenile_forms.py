import numpy as np
from regenscan.core import Plot, Settings, map_juvenile_stems
from regenscan.core.jobs.sample import Ground, write_scan
from regenscan.tools.forms.undergrowth import stool
from shapely.geometry import Point


def test_the_rods_of_a_shrub_are_no_juvenile_stems(tmp_path):
    ground, rng = Ground(0), np.random.default_rng(3)
    shrubs = [ground.plant(stool(rng, True), x, y) for x in (-1.3, 1.3) for y in (-1.3, 1.3)]
    write_scan(tmp_path / "hazel.las", np.vstack([ground.points(8), *shrubs]))

    def count(**values):
        plots, settings = [Plot("1", Point(0, 0))], Settings(size_m=5, **values)
        result = map_juvenile_stems(tmp_path / "hazel.las", tmp_path / "r.gpkg", plots, settings)
        return len(result.layers["juvenile_stems"].rows)

    assert count(sort_forms=False) >= 10
    assert count() <= 2
