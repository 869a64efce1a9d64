"""Running algorithms and reading their results, as a PyQGIS script would."""

from pathlib import Path

import pytest
from qgis.core import (
    NULL,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)


class Log(QgsProcessingFeedback):
    """Keeps what an algorithm reports, and cancels it once it is past `cancel_at_pct`."""

    def __init__(self, cancel_at_pct=None):
        super().__init__(False)
        self.lines, self.warnings, self.percentages = [], [], []
        self.cancel_at_pct = cancel_at_pct
        self.progressChanged.connect(self.moved)

    def moved(self, pct):
        self.percentages.append(pct)
        if self.cancel_at_pct is not None and pct > self.cancel_at_pct:
            self.cancel()

    def pushInfo(self, line):
        self.lines.append(line)

    def pushWarning(self, line):
        self.warnings.append(line)

    def reportError(self, line, fatalError=False):
        self.lines.append(line)


def run(name, log=None, load=False, **parameters):
    import processing

    values = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    runner = processing.runAndLoadResults if load else processing.run
    return runner(f"regenscan:{name}", values, feedback=log or Log())


def refusal(name, **parameters):
    """The message with which an algorithm fails, which is never a traceback."""
    log = Log()
    with pytest.raises(QgsProcessingException) as caught:
        run(name, log, **parameters)
    message = "\n".join([str(caught.value), *log.lines])
    assert "Traceback" not in message
    return message


def layer(path, name):
    opened = QgsVectorLayer(f"{path}|layername={name}", name)
    assert opened.isValid()
    return opened


def rows(path, name):
    return [
        {
            **{key: None if value == NULL else value for key, value in zip(row.fields().names(), row.attributes())},
            "wkt": row.geometry().asWkt(3),
        }
        for row in layer(path, name).getFeatures()
    ]


def stems_and_cover(path):
    stems, quadrants = rows(path, "stems"), rows(path, "quadrants")
    assert len(stems) > 3
    assert any(row["established_pct"] or row["unestablished_pct"] for row in quadrants)
    return stems, quadrants


def points(crs, places, **columns):
    """A layer in memory with a point at each of `places`, and for each column a list of values."""
    fields = "".join(
        f"&field={name}:{'string' if isinstance(values[0], str) else 'double'}" for name, values in columns.items()
    )
    made = QgsVectorLayer(f"Point?crs={crs}{fields}", "points", "memory")
    for number, place in enumerate(places):
        feature = QgsFeature(made.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*map(float, place))))
        feature.setAttributes([values[number] for values in columns.values()])
        assert made.dataProvider().addFeature(feature)
    return made
