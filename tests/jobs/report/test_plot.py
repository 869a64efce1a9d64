import base64
import io
import re
import shutil
from concurrent.futures import ThreadPoolExecutor

import laspy
import numpy as np
import pytest
from matplotlib.colors import to_rgb
from matplotlib.image import imread
from regenscan import core
from regenscan.core.io.plots.crs import reproject
from regenscan.core.io.styles import CLASS_COLOURS, FORM_COLOURS
from regenscan.core.jobs.review import Review
from regenscan.core.jobs.sample import Ground, bare_stem, write_sample, write_scan
from regenscan.core.model.errors import CancelledError, InputError, OutputError
from shapely.geometry import Point

PLOT_ID = "<b>$x$&amp;</b>"


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("report"), size_m=10, spacing_m=0.03)


@pytest.fixture(scope="module")
def mapped(sample):
    """The plot is given in degrees, so the layers and the cloud differ in their CRS."""
    plot = core.Plot(PLOT_ID, reproject(Point(sample.sample.centre), "EPSG:2056", "EPSG:4326"), "EPSG:4326", 10)
    output, settings = sample.scan.with_name("result.gpkg"), core.Settings(dbh_threshold_cm=12.7)
    return core.map_regeneration(sample.scan, output, [plot], settings, cloud=output.with_suffix(".laz"))


def share_of(colour, source):
    pixels = imread(io.BytesIO(base64.b64decode(source.partition(",")[2])))[..., :3]
    without_legend = pixels[:, : int(0.6 * pixels.shape[1])]
    return (np.abs(without_legend - to_rgb(colour)).max(axis=2) < 0.1).mean()


def test_the_page_shows_the_result_and_needs_no_other_file(mapped, report):
    with ThreadPoolExecutor(1) as worker:
        page = worker.submit(report, mapped.path, cloud=mapped.path.with_suffix(".laz")).result()
    for row in mapped.layers["quadrants"].rows:
        cells = page.row(f"{row['quadrant']} {row['compass']}")
        assert float(cells[0]) == pytest.approx(row["established_pct"], abs=0.051)
        assert cells[1] == f"{row['established_low_pct']:.1f}–{row['established_high_pct']:.1f}"
        assert cells[2].startswith(f"{row['established_class']} (")
        assert float(cells[3]) == pytest.approx(row["unestablished_pct"], abs=0.051)
        assert float(cells[6]) == pytest.approx(row["scanned_pct"], abs=0.51)
    assert page.row("DBH threshold") == ["dbh_threshold_cm", "12.7 cm"]
    assert len(page.images) == 3
    for colour in CLASS_COLOURS.values():
        assert share_of(colour, page.image("looking towards")) > 0.0005
    links = [value for _, own in page.tags for key, value in own.items() if key in ("src", "href")]
    assert all(link.startswith("data:image/png") for link in links)
    assert f"Plot {PLOT_ID}" in page.text
    assert not {"b", "script", "link"} & {name for name, _ in page.tags}


def test_the_page_says_where_the_plot_is_and_what_its_terms_mean(mapped, sample, report):
    page = report(mapped.path)
    where = re.search(r"Centre: ([\d.]+), ([\d.]+) in WGS 84 \(EPSG:4326\)", page.text)
    centre = reproject(Point(float(where[1]), float(where[2])), "EPSG:4326", "EPSG:2056")
    assert centre.distance(Point(sample.sample.centre)) < 0.05
    assert "A tree whose DBH is at least 12.7 cm." in page.text
    assert ("html", {"lang": "en"}) in page.tags


def test_the_page_lists_the_trees_and_what_the_user_corrected(mapped, report, tmp_path):
    review = Review(shutil.copy(mapped.path, tmp_path))
    young = [row["tree_id"] for row in mapped.layers["stems"].rows if row["class"] == "established"]
    review.set_form(young[0], "shrub")
    review.set_species(young[1], "<i>Abies</i>")
    review.confirm(young[2])
    layers, page = review.save().layers, report(review.path)
    assert "Plants corrected by the user: 2. Confirmed as they were: 1." in page.text
    assert page.row(PLOT_ID, str(young[0]), "Form") == ["Tree", "Shrub"]
    assert page.row(PLOT_ID, str(young[1]), "Species") == ["–", "<i>Abies</i>"]
    assert ["Whole plot", f"{layers['plots'].rows[0]['shrub_pct']:.1f}"] in [row[:2] for row in page.rows]
    assert share_of(FORM_COLOURS["shrub"], page.image("from above")) > 0
    heads = page.row("Tree", "Quadrant")
    for tree in layers["stems"].rows:
        cells = dict(zip(heads, page.row(str(tree["tree_id"]), tree["quadrant"])))
        assert (cells["Class"].lower(), cells["Height (m)"]) == (tree["class"], f"{tree['height_m']:.2f}")
        assert cells["DBH (cm)"].startswith("(") == (tree["dbh_source"] == "height")


def test_without_a_cloud_the_side_view_is_a_sketch(mapped, report):
    assert share_of(CLASS_COLOURS["mature"], report(mapped.path).image("sketch")) > 0.001


def test_a_cloud_that_does_not_belong_is_refused(mapped, sample, report, tmp_path):
    labelled = mapped.path.with_suffix(".laz")
    other = laspy.read(labelled)
    other.tree_id = np.where(other.tree_id > 0, other.tree_id + 7, 0)
    other.write(tmp_path / "other.laz")
    (tmp_path / "cut.laz").write_bytes(labelled.read_bytes()[:50_000])
    causes = {sample.scan: "no tree labels", tmp_path / "other.laz": "not those of", tmp_path / "cut.laz": "be read"}
    for cloud, cause in causes.items():
        with pytest.raises(InputError, match=cause):
            report(mapped.path, cloud=cloud)
    assert not (tmp_path / "report.html").exists()


def test_wrong_files_are_refused(mapped, sample, report):
    with pytest.raises(InputError, match="no results"):
        report(sample.plots)
    with pytest.raises(OutputError, match="overwrite"):
        core.create_report(mapped.path, mapped.path)


def test_cancel_keeps_the_earlier_report(mapped, report, tmp_path):
    (tmp_path / "report.html").write_text("earlier")
    with pytest.raises(CancelledError):
        report(mapped.path, progress=lambda share, _: share > 0.4)
    assert (tmp_path / "report.html").read_text() == "earlier"


def test_a_juvenile_count(report, tmp_path):
    ground = Ground(5)
    stems = [ground.plant(bare_stem(4, 3), x, y) for x in (0.3, 0.8, 1.3) for y in (0.3, 0.9)]
    write_scan(tmp_path / "patch.las", np.vstack([ground.points(5), *stems]))
    page = report(core.map_juvenile_stems(tmp_path / "patch.las", tmp_path / "patch.gpkg").path)
    assert page.row("1", "1", "Q1", "Counted")[1] == "6"
    assert list(page.images) == ["Regeneration patches and their stems, with north up."]


def test_a_plot_without_trees(report, tmp_path):
    write_scan(tmp_path / "meadow.las", Ground(5).points(6))
    output, cloud = tmp_path / "meadow.gpkg", tmp_path / "meadow.laz"
    page = report(core.map_regeneration(tmp_path / "meadow.las", output, cloud=cloud, juvenile=True).path, cloud=cloud)
    assert page.row("Whole plot")[:3] == ["0.0", "0.0–0.0", "1 (0 %)"]
    assert "No regeneration patch" in page.text
    assert "The map has no CRS." in page.text
    assert "size_m" not in page.text  # the plot is the scan's extent
