"""How the layers load and look."""

from xml.etree import ElementTree

import pytest
from plugin.support import layer, points, run
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QFont, QFontMetrics
from qgis.PyQt.QtXml import QDomDocument
from regenscan.core.io.styles import CLASS_COLOURS, LAYER_ORDER, style_for


def styled(target, name):
    document = QDomDocument()
    document.setContent(style_for(name))
    assert target.importNamedStyle(document)[0]
    return target


def label_of(target):
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(target))
    context.setFeature(next(target.getFeatures()))
    return QgsExpression(target.labeling().settings().fieldName).evaluate(context)


def test_layers_load_styled_and_in_order_and_only_once(mapped, project, tmp_path):
    cover_into(tmp_path / "Plot 7.gpkg", mapped)
    result = cover_into(tmp_path / "Plot 7.gpkg", mapped, DBH_THRESHOLD_CM=100)

    (group,) = project.layerTreeRoot().children()
    assert group.name() == "Plot 7"
    assert [node.name() for node in group.children()] == [
        "Stems",
        "Quadrants",
        "Plots",
        "Regeneration",
        "Other things",
        "Crowns",
    ]
    stems, quadrants = (node.layer() for node in group.children()[:2])
    assert stems.attributeAlias(stems.fields().indexOf("dbh_cm")) == "DBH (cm)"
    assert quadrants.labelsEnabled()
    assert result["MATURE_STEMS_HA"] == 0
    assert "mature" not in {stem["class"] for stem in stems.getFeatures()}


def cover_into(output, mapped, **more):
    return run(
        "estimatecover", load=True, INPUT=mapped["OUTPUT_CLOUD"], STEMS=mapped["STEMS_LAYER"], OUTPUT=output, **more
    )


def test_a_new_map_hides_only_the_earlier_maps_of_the_same_plots(mapped, sample, project, tmp_path):
    def shown():
        return {group.name(): group.isVisible() for group in project.layerTreeRoot().children()}

    cover_into(tmp_path / "other.gpkg", mapped, PLOTS=points("EPSG:2056", [sample.sample.centre]), SIZE_M=4)
    cover_into(tmp_path / "first.gpkg", mapped)
    cover_into("TEMPORARY_OUTPUT", mapped)
    assert shown() == {"Regeneration map": True, "first": False, "other": True}
    cover_into(tmp_path / "first.gpkg", mapped)
    assert shown() == {"Regeneration map": False, "first": True, "other": True}


def test_a_bare_file_name_gives_layers_that_a_saved_project_finds_again(mapped, project, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cover_into("./map.gpkg", mapped)
    assert {loaded.source().split("|")[0] for loaded in project.mapLayers().values()} == {str(tmp_path / "map.gpkg")}


@pytest.mark.parametrize("name", ["plots", "quadrants", "stems"])
def test_the_attribute_table_has_room_for_its_headings(mapped, name):
    opened, font = layer(mapped["OUTPUT"], name), QFont()
    font.setPixelSize(13)
    table = opened.attributeTableConfig()
    table.update(opened.fields())  # as the table's window does
    shown = {column.name: column.width for column in table.columns() if not column.hidden}
    assert list(shown) == opened.fields().names()[1:]
    for field, width in shown.items():
        assert width > QFontMetrics(font).horizontalAdvance(opened.fields().field(field).alias())


def test_a_geopackage_opens_with_both_footprint_colours(mapped):
    footprints, settings = layer(mapped["OUTPUT"], "regeneration"), QgsMapSettings()
    settings.setLayers([footprints])
    settings.setExtent(footprints.extent())
    settings.setDestinationCrs(footprints.crs())
    settings.setOutputSize(QSize(200, 200))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    hues = {image.pixelColor(x, y).hue() for x in range(200) for y in range(200)}
    for kind in ("established", "unestablished"):
        assert min(abs(hue - QColor(CLASS_COLOURS[kind]).hue()) for hue in hues) <= 2


def stem_sizes(crs, scale):
    """The sizes of the symbols of a thick stem, and of a thin one that is in doubt."""
    columns = {"class": ["mature", "established"], "dbh_cm": [60, 6], "doubtful": [0, 1]}
    stems = styled(points("EPSG:2056", [(0, 0), (1, 1)], **columns), "stems")
    stems.setCrs(QgsCoordinateReferenceSystem(crs))
    context, renderer, drawn = QgsRenderContext(), stems.renderer(), []
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(stems))
    context.expressionContext().lastScope().setVariable("map_scale", scale)
    renderer.startRender(context, stems.fields())
    for stem in stems.getFeatures():
        context.expressionContext().setFeature(stem)
        symbols = renderer.symbolsForFeature(stem, context)
        drawn.append([symbol.dataDefinedSize().valueAsDouble(context.expressionContext())[0] for symbol in symbols])
    renderer.stopRender(context)
    return [sorted(sizes) for sizes in drawn]


def test_stems_grow_with_their_dbh_and_doubtful_ones_get_a_ring():
    (thick,), (thin, ring) = stem_sizes("EPSG:2056", 200)
    assert thick > ring > thin > 0


def test_stems_vanish_from_afar_unless_there_is_no_crs_to_give_a_scale():
    assert stem_sizes("EPSG:2056", 50_000) == [[], []]
    assert stem_sizes("", 50_000) == stem_sizes("EPSG:2056", 200)


@pytest.mark.parametrize(
    ("cover", "label"),
    [
        ({"established_pct": [12.34], "unestablished_pct": [0]}, "Q1\nEstablished 12.3 %\nUnestablished 0.0 %"),
        ({"established_pct": [None], "unestablished_pct": [None]}, "Q1\nNot scanned"),
        ({}, "Q1"),
    ],
)
def test_quadrants_are_labelled_with_their_cover(cover, label):
    assert label_of(styled(points("EPSG:2056", [(0, 0)], quadrant=["Q1"], **cover), "quadrants")) == label


@pytest.mark.parametrize("name", LAYER_ORDER)
def test_qgis_reads_each_style(name):
    target = styled(QgsVectorLayer("Point", name, "memory"), name)
    symbols = target.renderer().symbols(QgsRenderContext())
    assert len(symbols) == len(ElementTree.fromstring(style_for(name)).find("renderer-v2/symbols"))
    assert all(symbol.symbolLayerCount() == 1 for symbol in symbols)
