"""One thin Processing algorithm a file: parameters in, a call to `core`, layers out.

Whatever needs more than QGIS and numpy is imported when an algorithm runs, so that all load with packages missing.
"""
