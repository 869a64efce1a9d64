import json

import numpy as np
import pytest
from regenscan.core.field.assessment import assess_cover
from regenscan.core.field.assessment.scheme import Scheme
from regenscan.core.io.geopackage import read_layer
from regenscan.core.io.write import write_geopackage
from regenscan.core.model.errors import InputError
from regenscan.core.model.layers.definition import Column, Layer, LayerSpec
from regenscan.core.model.layers.runs import RUNS
from regenscan.core.model.settings import Settings
from regenscan.core.model.settings.cover import CLASS_BREAKS

PAPER, NFI = Scheme(CLASS_BREAKS["paper"]), Scheme(CLASS_BREAKS["nfi"])
LABELS = ["0%", "≤5%", "6–15 %", "16-25", "26–50 %"]

# Heinzel and Ginzler 2019, Table 2: predicted classes down, reference classes across.
# The printed 1 at (4, 5) of the established is a misprint: it makes 57 quadrants, and Table 3c has no error there.
TABLE_2 = {
    "unestablished": [[0, 0, 0, 0, 0], [0, 38, 5, 1, 0], [0, 7, 4, 0, 0], [0, 0, 0, 0, 1], [0, 0, 0, 0, 0]],
    "established": [[1, 1, 0, 0, 0], [9, 7, 4, 1, 0], [6, 4, 4, 3, 0], [3, 4, 3, 2, 0], [0, 0, 3, 1, 0]],
}


def layer(names, rows, name="quadrants"):
    names = names.split()
    kinds = [int if n.endswith("_class") else float if n.endswith("_pct") else str for n in names]
    columns = tuple(Column(n, kind, n, "") for n, kind in zip(names, kinds))
    return Layer(LayerSpec(name, None, name, "", columns), [dict(zip(names, row)) for row in rows])


def mapped(*rows, more=""):
    return layer(f"plot_id quadrant established_class unestablished_class {more}", rows)


def field(*rows):
    return layer("plot_id quadrant established unestablished", rows, "field")


def stored(path, quadrants, *schemes):
    runs = [
        {"settings": json.dumps({"cover_classes": scheme, "class_breaks": None}), "layers": '["plots", "quadrants"]'}
        for scheme in schemes
    ]
    write_geopackage(path, [quadrants, Layer(RUNS, runs)] if runs else [quadrants])
    return path


@pytest.fixture(scope="module", params=["labels", "numbers"])
def paper(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("paper")
    pairs = {
        kind: [(p + 1, r + 1) for (p, r), count in np.ndenumerate(matrix) for _ in range(count)]
        for kind, matrix in TABLE_2.items()
    }
    rows, lines = [], []
    for index, (old, young) in enumerate(zip(pairs["established"], pairs["unestablished"])):
        key = (str(index // 4 + 1), f"Q{index % 4 + 1}")
        rows.append((*key, old[0], young[0]))
        written = [LABELS[r - 1] if request.param == "labels" else str(r) for r in (old[1], young[1])]
        lines.append(";".join([*key, *written]))
    (folder / "field.csv").write_text("\n".join(["plot_id;quadrant;established;unestablished", *lines[::-1]]), "utf-8")
    return assess_cover(stored(folder / "result.gpkg", mapped(*rows)), folder / "field.csv")


def test_table_2_gives_all_eight_figures_of_table_4(paper):
    figures = json.loads(json.dumps(paper.as_dict(), allow_nan=False))
    names = ("n", "mbe_classes", "mae_classes", "mbe_pct", "mae_pct")
    assert [round(figures["unestablished"][name], 2) for name in names] == [56, -0.02, 0.27, -0.36, 2.23]
    assert [round(figures["established"][name], 2) for name in names] == [56, 0.75, 1.11, 5.22, 8.08]
    assert figures["unmatched"] == []


def test_the_views_of_table_3(paper):
    assert paper.scheme.differences_pct[4] == [37.5, 35, 27.5, 17.5, 0, -25, -50]
    assert [row[:5] for row in paper.established.confusion[:5]] == TABLE_2["established"]
    assert paper.established.weighted_pct[3] == [60, 70, 30, 0, 0, 0, 0]
    assert np.round(paper.established.error_share_pct[2], 1).tolist() == [13.3, 6.6, 0, -6.6, 0, 0, 0]
    assert paper.unestablished.error_share_pct[1] == [0, 0, -30, -14, 0, 0, 0]


def test_the_best_constant_guess(paper):
    assert [errors.constant_class for errors in paper.types.values()] == [2, 2]
    assert [round(errors.constant_mae_classes, 2) for errors in paper.types.values()] == [0.84, 0.25]
    assert paper.unestablished.constant_mae_pct == pytest.approx((9 * 7.5 + 17.5 + 35) / 56)


def test_text_and_layers_hold_the_same_figures(paper, tmp_path):
    assert ["MAE", "(%)", "8.08", "2.23"] in [line.split() for line in paper.as_text().splitlines()]
    write_geopackage(tmp_path / "out.gpkg", paper.layers())
    assert read_layer(tmp_path / "out.gpkg", "cover_errors").rows[0]["mae_pct"] == paper.established.mae_pct
    cells = read_layer(tmp_path / "out.gpkg", "cover_confusion").rows
    assert sum(cell["count"] for cell in cells) == len(read_layer(tmp_path / "out.gpkg", "cover_pairs").rows) == 112
    assert all(cell["weighted_pct"] == cell["count"] * cell["difference_pct"] for cell in cells)


def test_class_centres_of_other_schemes():
    assert PAPER.centres_pct == [0, 2.5, 10, 20, 37.5, 62.5, 87.5]
    assert NFI.centres_pct == [0, 2, 6.5, 17, 37.5, 62.5, 87.5]
    assert Scheme((11, 51)).centres_pct == [5, 30, 75]


@pytest.mark.parametrize(
    ("label", "in_paper", "in_nfi"),
    [
        ("0 %", 1, 1), ("<1%", 1, 1), ("≤5%", 2, None), ("<= 5", 2, None), ("<5 %", 2, 2), ("?5%", 2, None),
        ("1-5", 2, None), ("1–4 %", 2, 2), ("5–15%", 3, None), ("6 % bis 15 %", 3, None), ("5-9", None, 3),
        ("10–25 %", None, 4), (">75%", 7, 7), ("≥ 76", 7, 7), ("5,5 %", 3, 3), ("12%", 3, 4), ("≤25 %", None, None),
        ("15-6", None, None), ("120 %", None, None), ("dense", None, None),
    ],
)  # fmt: skip
def test_a_label_must_fit_within_one_class(label, in_paper, in_nfi):
    assert (PAPER.class_of_label(label), NFI.class_of_label(label)) == (in_paper, in_nfi)


def test_everything_without_a_partner_is_listed():
    result = mapped(("a", "Q1", 2, 2), ("a", "Q2", None, None), ("a", "Q3", 3, 3), ("a", "Q4", 1, 1))
    found = assess_cover(result, field(("a", 1, 2, 1), ("a", "q2", 2, 2), ("a", "Q 3", "NA", 1), ("b", "Q1", 1, 1)))
    assert (found.established.n, found.unestablished.n, found.unestablished.mbe_classes) == (1, 2, 1.5)
    assert [(one.plot_id, one.item) for one in found.unmatched] == [
        ("b", "Q1"), ("a", "Q2"), ("a", "Q2"), ("a", "Q3"), ("a", "Q4"),
    ]  # fmt: skip
    assert "b Q1: not in the result" in found.as_text()


def test_lost_leading_zeros_pair_only_where_that_is_certain():
    found = assess_cover(mapped(("007", "Q1", 2, 2)), field((7.0, "Q1", 2, 2)))
    assert found.pairs[0].plot_id == "007"
    assert "7 = 007" in found.warnings[-1]
    with pytest.raises(InputError, match="It has 7 Q1; the result has 007 Q1, 07 Q1"):
        assess_cover(mapped(("007", "Q1", 2, 2), ("07", "Q1", 2, 2)), field((7, "Q1", 2, 2)))


def test_compass_directions_follow_the_results_numbering():
    result = mapped(("a", "Q1", 2, 2, "SW"), ("a", "Q3", 5, 5, "NE"), more="compass")
    assert assess_cover(result, field(("a", "ne", 5, 5))).pairs[0].quadrant == "Q3"


def test_bare_numbers_are_per_cent_only_under_such_a_heading():
    result = mapped(("a", "Q1", 1, 1), ("a", "Q2", 1, 1))
    records = layer("plot_id quadrant Established(%) unestablished", [("a", 1, 7, 7), ("a", 2, "0,4", 1)])
    assert [pair.reference for pair in assess_cover(result, records).pairs] == [3, 7, 1, 1]


def test_fractions_are_not_taken_for_per_cent():
    with pytest.raises(InputError, match="stores 5 % as 0.05"):
        assess_cover(mapped(("a", "Q1", 1, 1)), layer("plot_id quadrant established_pct", [("a", 1, 0.12)]))


def test_a_zero_among_labels_is_no_cover():
    result = mapped(("a", "Q1", 1, 1), ("a", "Q2", 1, 1))
    found = assess_cover(result, field(("a", 1, 0, 0), ("a", 2, "6–15 %", 0)))
    assert [pair.reference for pair in found.pairs] == [1, 1, 3, 1]


def test_one_type_alone_is_assessed_with_a_warning():
    found = assess_cover(mapped(("a", "Q1", 3, 1)), layer("plot_id quadrant established", [("a", 1, 2)]))
    assert (found.established.mae_pct, found.unestablished.n, found.unestablished.mae_pct) == (7.5, 0, None)
    assert "no column “unestablished”" in found.as_text()


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([("a", 1, 2, 2), ("a", "Q1", 3, 3)], "rows 1 and 2 are both for Q1"),
        ([("a", 1, 0, 2), ("a", 2, 3, 3)], "row 1.*class from 1 to 7"),
        ([("a", 1, 12, 2)], "class from 1 to 7"),
        ([("a", 1, 0.05, 2)], "stores 5 % as 0.05"),
        ([("a", 1, "10–25 %", 2)], "choose that scheme"),
        ([("a", 1, "Jun 15", 2)], "into a date"),
        ([("a", 1, "2024/01/05", 2)], "into a date"),
        ([("a", "Q5", 2, 2)], "Q1 to Q4"),
        ([("a", 1, 2, 2), (None, 2, 2, 2)], "row 2.*A value is needed"),
    ],
)
def test_doubtful_field_records_are_refused(rows, message):
    with pytest.raises(InputError, match=message):
        assess_cover(mapped(("a", "Q1", 2, 2)), field(*rows))


WITH_COVER = mapped(("a", "Q1", 4, 3, 12.0, 5.0), more="established_pct unestablished_pct")  # in the NFI's classes


def test_the_scheme_comes_from_the_run(tmp_path):
    found = assess_cover(stored(tmp_path / "r.gpkg", mapped(("a", "Q1", 4, 3)), "nfi"), field(("a", 1, "5–9 %", 3)))
    assert (found.scheme, found.established.mbe_pct, found.warnings) == (NFI, 10.5, ())


def test_without_a_run_the_scheme_comes_from_the_cover():
    assert assess_cover(WITH_COVER, field(("a", 1, 4, 3))).scheme == NFI


def test_another_scheme_is_classed_anew_or_refused(tmp_path):
    records = field(("a", 1, 3, 2))
    found = assess_cover(stored(tmp_path / "cover.gpkg", WITH_COVER, "nfi"), records, Settings())
    assert (found.established.mae_classes, found.unestablished.mae_classes) == (0, 0)
    assert "classed anew" in found.warnings[0]
    with pytest.raises(InputError, match="cannot be compared"):
        assess_cover(stored(tmp_path / "bare.gpkg", mapped(("a", "Q1", 4, 3)), "nfi"), records, Settings())
    with pytest.raises(InputError, match="cannot be compared"):
        assess_cover(stored(tmp_path / "mixed.gpkg", WITH_COVER, "nfi", "paper"), records)


def test_an_assumed_scheme_is_stated(paper):
    assert "taken to be 0, 1–5, 6–15" in paper.warnings[0]


def test_a_file_that_is_no_result_is_refused(tmp_path):
    write_geopackage(tmp_path / "other.gpkg", [layer("a", [("x",)], "one"), layer("a", [("x",)], "two")])
    with pytest.raises(InputError, match="no layer “quadrants”"):
        assess_cover(tmp_path / "other.gpkg", field(("a", 1, 2, 2)))
