"""Protocol files as users write them, and the subplots that they lay out."""

import math
from dataclasses import asdict
from pathlib import Path

import pytest
from counts.stand import Planted, by, counted
from regenscan.core import Plot, RegenScanError, Settings, read_plots
from regenscan.core.io.plots import place_plots, plot_layers
from regenscan.core.io.write import write_geopackage
from regenscan.core.model.protocol import PRESET_NAMES, protocol_of, protocol_text
from regenscan.core.model.subplots import subplots_of
from shapely.geometry import Point

OWN = """\
[protocol]
breast_height = 1.5 m

[subplot Süd]
radius = 2 m
offset = 5 m
azimuth = 200 gon

[class small]
subplots = Süd
height_below = 1.5 m

[class tall]
subplots = Süd
height_from = 1.5 m
"""


def saved(folder, text=OWN, encoding="utf-8"):
    (folder / "mine.ini").write_bytes(text.encode(encoding))
    return folder / "mine.ini"


def centres(plots, protocol, crs=None):
    settings = Settings(protocol=protocol)
    placed = place_plots(plots, crs, 1.0, settings)
    return [
        {
            part.name: (part.centre[0] - plot.centre[0], part.centre[1] - plot.centre[1])
            for part in subplots_of(plot, settings)
        }
        for plot in placed
    ]


@pytest.mark.parametrize("name", PRESET_NAMES)
def test_a_copy_of_a_preset_is_that_preset_and_says_what_it_assumes(name, tmp_path):
    text = protocol_text(name)
    assert "not endorsed" in text and protocol_of(name).assumptions()
    assert protocol_of(Settings(protocol=saved(tmp_path, text, "ascii")).protocol) == protocol_of(name)


def test_the_manuals_example_is_a_protocol():
    page = (Path(__file__).parents[2] / "docs" / "protocols.md").read_text(encoding="utf-8")
    protocol = protocol_of(page.split("```ini")[1].split("```")[0])
    assert [size.label for size in protocol.classes] == ["0.5 m ≤ h < 1.3 m", "h ≥ 1.3 m, d < 7 cm"]


def test_a_protocol_chooses_the_measuring_rules_unless_they_are_given():
    fia = Settings(protocol="US_FIA")
    assert (fia.protocol, fia.breast_height_m, fia.breast_height_uphill, fia.split_forks) == (
        "us_fia",
        1.3716,
        True,
        True,
    )
    own = Settings(protocol="us_fia", breast_height_m=1.3, split_forks=False)
    assert (own.breast_height_m, own.breast_height_along_stem, own.split_forks) == (1.3, True, False)
    assert Settings(protocol="") == Settings()


def test_settings_outlive_the_file_and_ignore_its_comments(tmp_path):
    settings = Settings(protocol=saved(tmp_path))
    assert settings == Settings(protocol=saved(tmp_path, "# A note\n" + OWN.replace("2 m", "2 m  # guessed")))
    (tmp_path / "mine.ini").unlink()
    assert Settings(**asdict(settings)) == settings
    assert (protocol_of(settings.protocol).name, settings.breast_height_m) == ("mine", 1.5)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (OWN.replace("\n", "\r\n"), "utf-8-sig"),
        (OWN, "utf-16"),
        (OWN, "cp1252"),
        (OWN.replace("\noffset", "\n\toffset").replace("1.5 m", "1,5m").replace("radius =", "Radius:"), "utf-8"),
        (OWN.replace("200 gon", '"180°"').replace("2 m", "200\u00a0cm").replace("[class", "[ Class "), "utf-8"),
    ],
)
def test_ways_of_writing_it_mean_the_same(text, encoding, tmp_path):
    assert Settings(protocol=saved(tmp_path, text, encoding)).breast_height_m == 1.5
    layers, _ = counted([Planted(0, -6.99, 1), Planted(0, -7.01, 1)], 8, protocol=tmp_path / "mine.ini")
    assert [(row["subplot"], row["stems"]) for row in layers["counts"]] == [("Süd", 1), ("Süd", 0)]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("radius = 2 m", "radius = 2", "[subplot Süd], “radius = 2”: Write a number"),
        ("radius = 2 m", "radius = 2,000 m", "“radius = 2,000 m”"),
        ("radius = 2 m", "radius = -2 m", "“radius = -2 m”: It must be from 0.2 to 100 m"),
        ("radius = 2 m", "radius = nan m", "“radius = nan m”"),
        ("radius = 2 m", "radios = 2 m", "Did you mean “radius”"),
        ("radius = 2 m", "", "[subplot Süd], “radius”: This entry is needed"),
        ("radius = 2 m", "radius = 2 m\narea = 9 m2", "“area = 9 m2”: “radius” says this already"),
        ("radius = 2 m", "radius = 2 m\nradius = 3 m", "line 6, “radius = 3 m”: It is there twice"),
        ("radius = 2 m", "radius 2 m", "line 5, “radius 2 m”"),
        ("radius = 2 m", "radius = 2 m\nshape = square", "“radius = 2 m”: This does not suit"),
        ("radius = 2 m", "radius = 2 m\nfrom = Süd", "“from = Süd”"),
        ("radius = 2 m", "radius = 2 m\nbasal_area_factor = 4 m2/ha", "[class small], “dbh_from”"),
        ("azimuth = 200 gon", "", "“azimuth”: This entry is needed"),
        ("200 gon", "380 deg", "“azimuth = 380 deg”"),
        ("subplots = Süd", "subplots = Nord", "[class small], “subplots = Nord”"),
        ("height_below = 1.5 m", "height_below = 1.6 m", "both [class small] and [class tall]"),
        ("height_below = 1.5 m", "height_below = 1 m\nheight_from = 1 m", "“height_below = 1 m”: The upper"),
        ("height_below = 1.5 m", "height_below = 1 m\ndbh_from = 1 cm", "have no DBH"),
        ("height_below = 1.5 m", "height_below = 1 m\nscores = 5, 1", "“scores = 5, 1”"),
        ("breast_height = 1.5 m", "split_forks = perhaps", "[protocol], “split_forks = perhaps”"),
        ("breast_height = 1.5 m", "tally_dbh = 7 cm", "“tally_dbh = 7 cm”: It cuts the class"),
        ("[class tall]", "[klass tall]", "[klass tall]"),
        ("[class tall]", "[class Small]", "a name of its own"),
        ("[protocol]\nbreast_height = 1.5 m", "", "no section [protocol]"),
        ("[protocol]\n", "", "line 1"),
    ],
)
def test_a_mistake_is_named_by_its_file_and_entry(old, new, words, tmp_path):
    with pytest.raises(RegenScanError, match="mine.ini") as error:
        Settings(protocol=saved(tmp_path, OWN.replace(old, new, 1)))
    assert words in str(error.value)


def test_an_unknown_name_lists_the_presets():
    with pytest.raises(RegenScanError, match="swiss_nfi, german_bwi"):
        Settings(protocol="swiss")


def test_a_square_subplot_holds_its_corners(tmp_path):
    protocol = saved(tmp_path, OWN.replace("radius = 2 m", "shape = square\narea = 16 m²"))
    layers, _ = counted([Planted(1.99, -6.99, 1), Planted(2.01, -5, 1)], 8, protocol=protocol)
    assert by(layers["counts"], "size_class", "stems", "stems_ha")["small"] == (1, 625)


def test_columns_move_subplots_and_survive_the_drawn_plots(tmp_path):
    table = tmp_path / "plots.csv"
    table.write_text(
        "plot_id;x;y;Subplot azimuth (gon);subplot_offset_cm;north_offset;azimuth\n"
        "a;2600000;1200000;100;750,0;;10\nb;2600100;1200000;;;;10\nc;2600200;1200000;;;-100;10\n"
    )
    plots = read_plots(table, "EPSG:2056")
    expected = [pytest.approx(centre, abs=1e-6) for centre in [(7.5, 0), (0, 5), (-5, 0)]]
    assert [found["young_2"] for found in centres(plots, "german_bwi")] == expected

    layers = plot_layers(plots, Settings(protocol="german_bwi"))
    drawn = [row for row in layers["subplots"].rows if row["subplot"] == "young_2"]
    assert [(row["distance_m"], row["azimuth_deg"]) for row in drawn] == [(7.5, 90), (5, 0), (5, 270)]
    assert drawn[0]["geometry"].centroid.distance(Point(2600007.5, 1200000)) < 1e-6
    write_geopackage(tmp_path / "p.gpkg", layers)
    assert [found["young_2"] for found in centres(read_plots(tmp_path / "p.gpkg"), "german_bwi")] == expected


@pytest.mark.parametrize(
    ("heading", "value", "words"),
    [("subplot_azimuth", "west", "not a number"), ("subplot_azimuth_deg", "380", "360"), ("subplot_az", "90", "unit")],
)
def test_a_cell_that_cannot_place_a_subplot_is_named(heading, value, words):
    with pytest.raises(RegenScanError, match=f"Plot “7”, column “{heading}” holds “{value}”.*{words}"):
        centres([Plot("7", Point(0, 0), attributes=((heading, value),))], "swiss_nfi")


def test_a_column_without_a_default_is_needed(tmp_path):
    with pytest.raises(RegenScanError, match="“bearing”.*“7”"):
        centres([Plot("7", Point(0, 0))], saved(tmp_path, OWN.replace("azimuth = 200 gon", "azimuth_column = bearing")))


def test_azimuths_follow_the_plots_grid_north_and_not_their_rotation():
    plot = Plot("1", Point(2765400, 1190200), "EPSG:2056", rotation_deg=30)
    assert centres([plot], "german_bwi", "EPSG:2056")[0]["young_1"] == pytest.approx((0, 5))
    # At 9.6° east and 46.8° north, the Swiss grid is turned by 1.58° from true north, and UTM zone 32 by 0.44°.
    east, north = centres([plot], "german_bwi", "EPSG:32632")[0]["young_1"]
    assert math.degrees(math.atan2(east, north)) == pytest.approx(1.14, abs=0.02)
