import numpy as np
import pytest
from regenscan.core import Settings
from regenscan.core.io.plots import rectangle_plot
from regenscan.core.model.errors import InputError
from regenscan.core.stages.regeneration import Tree
from regenscan.core.stages.regeneration.tally import stem_rows
from regenscan.core.stages.stems import Stem


@pytest.mark.parametrize(
    "settings, classes",
    [
        ({}, [1, 2, 2, 2, 3, 3, 7]),
        ({"cover_classes": "nfi"}, [1, 2, 3, 3, 3, 4, 7]),
        ({"class_breaks": "5; 50"}, [1, 1, 2, 2, 2, 2, 3]),
    ],
)
def test_cover_is_rounded_half_up_and_then_classed(settings, classes):
    assert [Settings(**settings).cover_class(pct) for pct in (0.49, 0.5, 4.5, 5.49, 5.5, 9.5, 100)] == classes


@pytest.mark.parametrize(
    "settings, message",
    [
        ({"class_breaks": "10, 5"}, "rising whole numbers"),
        ({"class_breaks": "0.5, 5"}, "rising whole numbers"),
        ({"size_m": -1}, "Plot size.*from 1 to 500 m"),
        ({"size_m": float("nan")}, "Plot size"),
        ({"line_voxels": 7.5}, "whole number"),
        ({"shape": "oval"}, "square / circle"),
        ({"sise_m": 5}, "no setting “sise_m”"),
        ({"preset": "best"}, "refined, published"),
    ],
)
def test_a_bad_setting_is_named(settings, message):
    with pytest.raises(InputError, match=message):
        Settings(**settings)


@pytest.mark.parametrize(
    "distance_m, dbh_cm, tallied",
    [(7.97, 12, True), (7.97, 11.9, False), (8.0, 35.9, False), (12.6, 36, True), (12.63, 80, False), (1, None, False)],
)
def test_the_nfi_circles(distance_m, dbh_cm, tallied):
    tree = Tree(Stem(1, 0.6 * distance_m, 0.8 * distance_m, 0, dbh_cm=dbh_cm), 10, "mature", np.arange(1))
    (row,) = stem_rows([tree], rectangle_plot("1", (-15, -15, 15, 15), Settings()), Settings())
    assert row["nfi_tally"] is tallied
