"""The program's version, and the version of the files it writes."""

VERSION = "1.1.0"

# Stored in every GeoPackage and stage cloud. Raise it only together with a migration of the older files.
FORMAT_VERSION = 2
