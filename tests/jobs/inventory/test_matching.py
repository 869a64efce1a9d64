import numpy as np
import pytest
from regenscan.core import Plot, Settings
from regenscan.core.jobs.inventory.extents import match_by_extent
from regenscan.core.jobs.inventory.folder import list_scans
from regenscan.core.jobs.inventory.names import match_by_name
from regenscan.core.jobs.inventory.parts import Parts
from regenscan.core.jobs.sample import write_scan
from regenscan.core.model.errors import InputError
from regenscan.core.model.progress import SILENT
from shapely.geometry import Point

NAMES = ["1.laz", "10.laz", "Süd [2].LAS", "p7/a.laz", "p7/b.laz", "p8/a.laz", "twice.e57", "twice.laz"]


@pytest.fixture(scope="module")
def scans(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scans")
    for name in [*NAMES, "._1.laz", ".hidden/2.laz", "notes.pdf", "plots.csv"]:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).touch()
    return list_scans(folder, [folder / "plots.csv"])


def test_hidden_files_and_the_plot_table_are_no_scans(scans):
    assert [scan.name for scan in scans] == NAMES


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1", ["1.laz"]),
        ("süd [2].las", ["Süd [2].LAS"]),
        ("p7", ["p7/a.laz", "p7/b.laz"]),
        ("p8\\a.laz", ["p8/a.laz"]),
        (" b.laz ; 1.laz; 1", ["1.laz", "p7/b.laz"]),
        ("1*", ["1.laz", "10.laz"]),
        ("twice.laz", ["twice.laz"]),
    ],
)
def test_a_field_names_files_folders_or_patterns(scans, text, expected):
    assert [scan.name for scan in match_by_name({"p": text}, scans).scans["p"]] == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [(None, "empty"), ("a.laz", "any of"), ("twice", "any of"), ("1; 2", "no scan “2”"), ("../1.laz", "no scan")],
)
def test_a_name_that_is_missing_or_ambiguous_fails_its_plot(scans, text, cause):
    matches = match_by_name({"p": text}, scans)
    assert cause in matches.failed["p"]
    assert not matches.scans


def test_a_folder_without_scans_is_refused(tmp_path):
    for folder, cause in ((tmp_path, "holds no scans"), (tmp_path / "absent", "cannot be read")):
        with pytest.raises(InputError, match=cause):
            list_scans(folder)


@pytest.mark.parametrize(("plots_crs", "xy_unit"), [("EPSG:2263", "auto"), (None, "us-ft")])
def test_a_tile_in_feet_with_no_crs_is_matched_in_metres(tmp_path, plots_crs, xy_unit):
    for name, east_ft in (("near.las", 50), ("far.las", 65)):  # the plot and its buffer reach 17.5 m, or 57 ft
        write_scan(tmp_path / name, np.random.default_rng(1).uniform(0, 9, (500, 3)) + (1e6 + east_ft, 2e5, 0))
    plots, settings = [Plot("p", Point(1e6, 2e5), plots_crs)], Settings(xy_unit=xy_unit)
    matches = match_by_extent(plots, list_scans(tmp_path), settings, Parts(tmp_path / "r.gpkg"), SILENT)
    assert [scan.name for scan in matches.scans["p"]] == ["near.las"]
