"""RegenScan: forest regeneration from terrestrial laser scans."""


def classFactory(iface: object) -> object:  # noqa: N802 - the name QGIS looks for
    from .provider.plugin import RegenScanPlugin

    return RegenScanPlugin()
