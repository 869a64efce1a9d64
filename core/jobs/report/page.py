"""The report as one HTML page that needs no other file and no network."""

from __future__ import annotations

from pathlib import Path

from ...field.assessment import assess_cover
from ...io.geopackage import file_and_layer
from ...io.write import FilePath, check_writable, replacing
from ...io.write.files import check_ending
from ...model.errors import InputError
from ...model.layers.assessment import COVER_PAIRS, STEM_ERRORS
from ...model.layers.juvenile import PATCHES
from ...model.layers.regeneration import PLOTS, QUADRANTS
from ...model.layers.runs import FAILED, RUNS
from ...model.progress import Progress, ProgressCallback
from ...model.translation import tr
from .chapters import chapters_of
from .comparison import comparison_section
from .inventory import inventory_section
from .labelled_cloud import read_labelled_cloud
from .markup import Html, document
from .plot_section import plot_section
from .record import scheme_of, settings_section, warnings_box
from .result import Result, decoded
from .terms import terms_section

# Each plot's figures add about half a megabyte. A larger inventory gets the overview alone.
MOST_PLOTS_IN_FULL = 12


def create_report(
    result: FilePath,
    output: FilePath,
    cloud: FilePath | None = None,
    field_table: FilePath | None = None,
    progress: ProgressCallback | None = None,
) -> Path:
    """Write the HTML report of the GeoPackage `result`, and return its path.

    With the run's labelled `cloud` the side view shows the scan. With a `field_table` the cover is assessed against it.
    """
    inputs = [result, cloud, field_table]
    check_writable([output], inputs)
    check_ending(output, (".html", ".htm"))
    whole = Progress(progress, step=tr("Writing the report"))
    whole(0)
    loaded = Result(file_and_layer(result)[0])
    if not _holds_results(loaded):
        message = tr("{path} holds no results to report. Give the GeoPackage that “Map regeneration” wrote.")
        raise InputError(message.format(path=loaded.path))

    title = tr("Regeneration report")
    page = document(title, loaded.path, _sections(loaded, cloud, field_table, whole))
    with replacing(output, inputs) as draft:
        draft.write_bytes(page)
        whole(1)
    return Path(output)


def _holds_results(result: Result) -> bool:
    return (
        any(result.has(spec) for spec in (PATCHES, RUNS, COVER_PAIRS, STEM_ERRORS))
        or any(chapter.alone for chapter in chapters_of(result))
        or any("established_pct" in row for row in result.rows(QUADRANTS))
    )


def _sections(result: Result, cloud: FilePath | None, field_table: FilePath | None, progress: Progress) -> list[Html]:
    runs = result.rows(RUNS)
    scheme = scheme_of(runs)
    assessment = None if field_table is None else assess_cover(result.path, field_table)
    if assessment:
        result.add(assessment.layers())
    done = [run for run in runs if run.get("status") != FAILED]
    plot_ids = list(dict.fromkeys(row.get("plot_id") for row in (*result.rows(PLOTS), *result.rows(PATCHES), *done)))
    if not plot_ids:
        plot_ids = list(dict.fromkeys(row.get("plot_id") for row in result.rows(QUADRANTS)))
    with_juveniles = {row.get("plot_id") for row in result.rows(PATCHES)}
    with_juveniles |= {run.get("plot_id") for run in done if PATCHES.name in decoded(run, "layers", list)}

    sections = [warnings_box(runs, assessment.warnings if assessment else ())]
    if len(plot_ids) > 1 or len(done) < len(runs):
        sections.append(inventory_section(result, len(plot_ids), scheme))
    if len(plot_ids) <= MOST_PLOTS_IN_FULL:
        points = None if cloud is None else read_labelled_cloud(Path(cloud), progress.part(0.1, 0.3))
        for number, plot_id in enumerate(plot_ids):
            share = progress.part(0.3 + 0.6 * number / len(plot_ids), 0.3 + 0.6 * (number + 1) / len(plot_ids))
            sections.append(plot_section(result.view(plot_id), points, scheme, plot_id in with_juveniles, share))
    progress(0.9)
    sections += [chapter.of_file(result) for chapter in chapters_of(result) if chapter.of_file]
    # A stored assessment may have used other classes than the run, so it shows their numbers only.
    comparison = comparison_section(result.rows, assessment.scheme if assessment else None)
    return [*sections, comparison, terms_section(result), settings_section(runs, result.rows(PLOTS))]
