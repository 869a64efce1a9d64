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
    shown = [node.name() for node in group.children() if node.isVisible()]
    assert shown[:6] == ["Stems", "Quadrants", "Plots", "Regeneration", "Other things", "Crowns"]
    assert shown[6:] == ["Breast-height slice", "Understory height"]
    stems, quadrants = (project.mapLayersByName(name)[0] for name in shown[:2])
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
    assert all(loaded.source().startswith(str(tmp_path / "map.")) for loaded in project.mapLayers().values())
    assert project.count() > 5


@pytest.mark.parametrize("name", ["plots", "quadrants", "stems"])
def test_the_attribute_table_has_room_for_its_headings(mapped, name):
    opened, font = layer(mapped["OUTPUT"], name), QFont()
    font.setPixelSize(13)
    table = opened.attributeTableConfig()
    table.update(opened.fields())  # as the table's window does
    shown = {column.name: column.width for column in table.columns() if not column.hidden}
    assert list(shown) == [field for field in opened.fields().names() if field not in ("fid", "mapped_as")]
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


def stem_sizes(crs, scale, source="circle"):
    """The sizes of the symbols of a thick stem, and of a thin one that is in doubt."""
    columns = {"class": ["mature", "established"], "dbh_cm": [60, 6], "doubtful": [0, 1], "dbh_source": [source] * 2}
    stems = styled(points("EPSG:2056", [(0, 0), (1, 1)], **columns), "stems")
    stems.setCrs(QgsCoordinateReferenceSystem(crs))
    context, renderer, drawn = QgsRenderContext(), stems.renderer(), []
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(stems))
    context.expressionContext().lastScope().setVariable("map_scale", scale)
    renderer.startRender(context, stems.fields())
    for stem in stems.getFeatures():
        context.expressionContext().setFeature(stem)
        symbols = renderer.symbolsForFeature(stem, context)
        sizes = ((symbol.dataDefinedSize(), symbol.size()) for symbol in symbols)
        drawn.append([size.valueAsDouble(context.expressionContext(), fixed)[0] for size, fixed in sizes])
    renderer.stopRender(context)
    return [sorted(sizes) for sizes in drawn]


def test_stems_grow_with_their_dbh_and_doubtful_ones_get_a_ring():
    (thick,), (thin, ring) = stem_sizes("EPSG:2056", 200)
    assert thick > ring > thin > 0


def test_close_up_a_measured_stem_gets_its_true_circle_and_a_guessed_one_never_shows_its_dbh():
    (circle_m, _), _ = stem_sizes("EPSG:2056", 20)
    assert circle_m == pytest.approx(0.6)
    for scale in (20, 200):
        thick, thin = stem_sizes("EPSG:2056", scale, "height")
        assert thick == thin[:-1]  # but for the ring of doubt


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
