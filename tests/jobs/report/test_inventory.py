import pytest
from pyproj import CRS
from regenscan.core.field.assessment import assess_cover
from regenscan.core.io.write import write_geopackage
from regenscan.core.jobs.workflow.runs import runs_layer
from regenscan.core.model.layers.definition import Layer
from regenscan.core.model.layers.inventory import SUMMARY
from regenscan.core.model.layers.regeneration import PLOTS, QUADRANTS
from regenscan.core.model.settings import Settings
from shapely.geometry import MultiPolygon, box


@pytest.fixture
def inventory(tmp_path):
    """Plot k has k % of established cover. The scan did not reach plot 0, and one more plot failed."""
    settings, crs, rows = Settings(), CRS(2056).to_wkt(), []
    for k in range(20):
        x, y = 2_700_000 + 1000 * (k % 5), 1_200_000 + 1000 * (k // 5)
        cover = {"established_pct": float(k), "established_class": settings.cover_class(k)}
        cover |= {"unestablished_pct": 2.0, "unestablished_class": 2, "scanned_pct": 95.0}
        rows.append(
            {"plot_id": f"{k:03}", "geometry": MultiPolygon([box(x, y, x + 25, y + 25)]), **(cover if k else {})}
        )

    def runs(plot_ids, **outcome):
        layers = ["plots", "quadrants"]
        return runs_layer("mapinventory", plot_ids, inputs=["a.laz"], settings=settings, layers=layers, **outcome)

    record = runs([row["plot_id"] for row in rows[2:]])
    record.rows.extend(runs(["000", "001"], warnings=["<i>Little</i> ground"]).rows)
    record.rows.extend(runs(["<b>"], error="b.laz is cut short").rows)
    mean = {"figure": "established_pct", "plots": 19, "plots_missing": 2, "mean": 10.0, "standard_error": 1.29}
    quadrants = Layer(QUADRANTS, [{**row, "quadrant": "Q1"} for row in rows], crs)
    write_geopackage(tmp_path / "all.gpkg", [Layer(PLOTS, rows, crs), quadrants, Layer(SUMMARY, [mean]), record])
    return tmp_path / "all.gpkg"


def test_the_overview(inventory, report):
    page = report(inventory)
    assert "Plots mapped: 20. Failed: 1." in page.text
    assert page.row("<b>") == ["b.laz is cut short"]
    assert page.tags.count(("div", {"class": "warnings"})) == 2  # the warnings, and the failed plot
    assert page.row("All plots") == ["Established cover (%)", "10.0", "1.3", "19", "2"]
    assert page.row("007")[:3] == ["7.0", "–", "3 (6–15 %)"]
    assert page.row("000") == ["–"] * 7
    assert page.text.count("[000, 001] <i>Little</i> ground") == 1
    assert len(page.images) == 2


@pytest.mark.parametrize("stored", [False, True])
def test_an_assessment_has_predicted_classes_in_rows(inventory, report, tmp_path, stored):
    field = tmp_path / "field.csv"
    field.write_text("plot_id,quadrant,established,unestablished\n003,Q1,2,2\n007,Q1,2,2\n008,Q1,2,1\n099,Q1,1,1\n")
    if stored:
        write_geopackage(inventory, assess_cover(inventory, field).layers())
    page = report(inventory, field_table=None if stored else field)
    assert page.row("3" if stored else "6–15") == ["0", "2", "0", "0", "0", "0", "0"]
    assert page.row("MBE (classes)") == ["0.67", "0.33"]
    assert page.row("008", "Q1", "Established") == ["3", "2", "7.5"]
    assert page.row("099", "Q1") == ["not in the result"]
    assert page.image("predicted and reference")
