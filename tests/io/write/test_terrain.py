import numpy as np
import pytest
from pyproj import CRS, Proj
from regenscan.core.io.write.terrain import write_terrain
from regenscan.core.model.frame import Frame
from regenscan.core.model.terrain import Terrain

gdal = pytest.importorskip("osgeo.gdal")

OWN_CRS = "+proj=tmerc +lat_0=46 +lon_0=8.25 +k=1 +x_0=1000 +y_0=2000 +ellps=GRS80 +units=m"


@pytest.mark.parametrize(("crs", "unit_m"), [("EPSG:2056", 1), ("EPSG:2263", 1200 / 3937), (OWN_CRS, 1), (None, 1)])
def test_gdal_finds_each_elevation_in_its_place(tmp_path, crs, unit_m):
    terrain = Terrain(np.arange(12, dtype=np.float32).reshape(4, 3), (-1.0, 2.0), 0.5)
    frame = Frame(crs and CRS(crs).to_wkt(), (2765400.0, 1190200.0, 800.0), unit_m, unit_m)
    write_terrain(tmp_path / "ground.tif", terrain, frame)

    raster = gdal.Open(str(tmp_path / "ground.tif"))
    elevations = np.frombuffer(raster.ReadRaster(), np.float32).reshape(3, 4)
    for row, column in np.ndindex(3, 4):
        x, y = gdal.ApplyGeoTransform(raster.GetGeoTransform(), column + 0.5, row + 0.5)
        local = frame.to_local(np.array([[x, y, elevations[row, column]]]))
        assert local[0, 2] == pytest.approx(terrain.at(local)[0], abs=0.001)
    if crs is None:
        assert not raster.GetProjection()
    else:
        assert Proj(CRS(raster.GetProjection()))(8, 47) == pytest.approx(Proj(crs)(8, 47))
