"""The one door to GDAL: `osgeo` where it is installed, as in QGIS, and `pyogrio` elsewhere."""

from .features import hex_wkb
from .sources import add_layer, file_and_layer, layer_names, read_layer

__all__ = ["add_layer", "file_and_layer", "hex_wkb", "layer_names", "read_layer"]
