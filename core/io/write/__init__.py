"""Results into files. Nothing the user had is lost, whenever a run fails or stops."""

from .files import FilePath, check_writable, replacing
from .layers import check_geopackage, write_geopackage

__all__ = ["FilePath", "check_geopackage", "check_writable", "replacing", "write_geopackage"]
