"""Many plots into one GeoPackage, on one machine or on a cluster."""

from .run import InventoryResult, map_inventory

__all__ = ["InventoryResult", "map_inventory"]
