"""One comparison with field records, on a page of its own."""

from __future__ import annotations

from pathlib import Path

from ...field.assessment.counts import CountAssessment
from ...field.assessment.cover import CoverAssessment
from ...field.assessment.stems import StemAssessment
from ...model.layers.assessment import COVER_UNMATCHED
from ...model.layers.definition import LayerSpec
from ...model.translation import tr
from .comparison import comparison_section
from .markup import Html, Rows, document, joined, on_request, table, tag
from .record import warnings_box


def summary_page(title: str, result: Path, assessment: CoverAssessment | StemAssessment | CountAssessment) -> bytes:
    """The report's section on `assessment`, and what that leaves out."""
    layers = assessment.layers()

    def rows_of(spec: LayerSpec) -> Rows:
        return layers[spec.name].rows if spec.name in layers else []

    if isinstance(assessment, CoverAssessment):
        text = assessment.as_text()  # it adds the weighted matrices
        parts = [comparison_section(rows_of, assessment.scheme), on_request(tag("pre", text), len(text.splitlines()))]
    elif isinstance(assessment, CountAssessment):
        parts = [comparison_section(rows_of, None)]
    else:
        parts = [comparison_section(rows_of, None), _trees_left_out(assessment)]
    return document(title, result, [warnings_box([], assessment.warnings), *parts])


def _trees_left_out(assessment: StemAssessment) -> Html:
    lines = [(one.plot_id, one.item, one.reason) for one in assessment.unmatched]
    header = (tr("Plot"), tr("Tree"), tr("Reason"))
    return joined([tag("h3", tr(COVER_UNMATCHED.label)), table(header, lines, text_columns=3)]) if lines else Html()
