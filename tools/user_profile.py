"""A new QGIS user profile that stays off the network."""

from __future__ import annotations

import os
import zipfile
from pathlib import Path

_SETTINGS = r"""[qgis]
checkVersion=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
plugin_repositories\QGIS%20Official%20Plugin%20Repository\url=https://plugins.qgis.org/plugins/plugins.xml
plugin_repositories\QGIS%20Official%20Plugin%20Repository\enabled=false
[plugin-manager]
automatically-check-for-updates=false
[PythonPlugins]
processing=true
"""


def new_profile(folder: Path, plugin_zip: Path | None = None, locale: str = "en_US") -> dict[str, str]:
    """Make the profile in `folder`, with the plugin if given, and return the environment in which QGIS uses it.

    There, QGIS has the system's Python packages alone: it embeds whichever Python comes first on PATH.
    """
    profile = folder / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True)
    plugin = "" if plugin_zip is None else "regenscan=true\n"
    language = f"[locale]\noverrideFlag=true\nuserLocale={locale}\n"
    (profile / "QGIS" / "QGIS3.ini").write_text(_SETTINGS + plugin + language, encoding="utf-8")
    if plugin_zip is not None:
        with zipfile.ZipFile(plugin_zip) as archive:
            archive.extractall(profile / "python" / "plugins")
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "XDG_", "QGIS_"))}
    own = {"PATH": "/usr/bin:/bin", "HOME": str(folder), "QGIS_CUSTOM_CONFIG_PATH": str(folder), "LANG": "C.UTF-8"}
    return {**inherited, **own}
