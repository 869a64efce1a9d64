"""The QGIS plugin: the Processing provider, its icon and its models."""
