"""The low and the high cover, and the warning about undecided cover."""

import pytest
from pytest import approx
from regenscan.core.stages.regeneration.ranges import Margin, undecided_warnings, widened

MARGIN = Margin(under=0.5, over=0.25, among_others=0.1)


def test_a_range_allows_for_doubt_error_other_things_and_shadow():
    assert widened(9, 16, 0, 1, MARGIN) == approx((7.5, 17))
    assert widened(9, 16, 20, 1, MARGIN) == approx((7.5, 19))
    assert widened(9, 16, 0, 0.8, MARGIN) == approx((7.5, 21))


def test_a_range_stays_between_none_and_all():
    assert widened(0.1, 95, 50, 0.5, MARGIN) == (0, 100)


@pytest.mark.parametrize("undecided, cover, warned", [(3, 10, True), (3, 60, False), (0.3, 0, False), (None, 9, False)])
def test_undecided_cover_is_warned_of_where_it_matters(undecided, cover, warned):
    warnings = undecided_warnings({"plot_id": "A", "undecided_pct": undecided, "established_pct": cover})
    assert ["3.0 %" in text for text in warnings] == [True] * warned
