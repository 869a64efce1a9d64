"""A new user's first minutes, in one QGIS process. Writes what happened to seen.json.

Arguments: a folder of wheels, a scan, its plots, and a folder for the outputs.
"""

import json
import sys
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback

wheels, scan, plots, folder = sys.argv[1:]
application = QgsApplication([], False)
application.initQgis()
sys.path += [application.pkgDataPath() + "/python/plugins", application.qgisSettingsDirPath() + "python/plugins"]


def attempt(name, **parameters):
    import processing

    try:
        return processing.run(f"regenscan:{name}", parameters, feedback=QgsProcessingFeedback())
    except QgsProcessingException as error:
        return str(error)


def session():
    import regenscan

    plugin = utils.plugins["regenscan"] = regenscan.classFactory(None)
    plugin.initProcessing()
    values = {"INPUT": scan, "PLOTS": plots, "OUTPUT": f"{folder}/map.gpkg", "REPORT": f"{folder}/map.html"}
    provider = application.processingRegistry().providerById("regenscan")
    seen = {"plugin": regenscan.__file__, "algorithms": len(provider.algorithms())}
    seen["modules"] = list(sys.modules)
    seen["can_execute"] = provider.algorithm("mapregeneration").canExecute()
    seen["before"] = attempt("mapregeneration", **values)
    seen["offline"] = attempt("installdependencies", WHEELS=folder)
    seen["installed"] = attempt("installdependencies", WHEELS=wheels)
    seen["again"] = attempt("installdependencies", WHEELS=folder)
    seen["after"] = attempt("mapregeneration", **values)
    seen["homes"] = {name: __import__(name).__file__ for name in ("numpy", "scipy", "laspy")}
    return seen


Path(folder, "seen.json").write_text(json.dumps(session()))
application.exitQgis()
