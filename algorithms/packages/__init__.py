"""The Python packages that QGIS does not bring, and how they get into the user profile."""
