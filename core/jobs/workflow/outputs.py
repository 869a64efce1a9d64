"""A run's outputs: checked together before the work, and put in place together after it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from ...io.stage_clouds.file import CLOUD_ENDINGS, write_stage_cloud
from ...io.write import FilePath, check_geopackage, check_writable, replacing, write_geopackage
from ...io.write.files import check_ending
from ...model.errors import CancelledError, RegenScanError
from ...model.layers.alignment import ALIGNMENT_SPECS
from ...model.layers.counts import asked_specs
from ...model.layers.definition import Layer
from ...model.layers.map import COVER_SPECS, JUVENILE_SPECS
from ...model.progress import Progress
from ...model.raster_files import raster_folder
from ...model.settings import Settings
from ...model.stage_cloud import StageCloud
from ...model.translation import tr
from .clock import relayed
from .rasters import raster_layer, write_rasters
from .store import Packed, store_of

REPORT_ENDINGS = (".html", ".htm")


@dataclass(frozen=True)
class Result:
    path: Path | None  # the main output; None for a stage that only returns layers
    layers: dict[str, Layer]
    warnings: list[str]
    seconds: dict[str, float]  # per stage
    unwritten: tuple[Path, ...] = ()  # a cloud or report that failed; `warnings` say why


def result_layers(
    cover: bool = True, juvenile: bool = False, settings: Settings | None = None, aligned: bool = False
) -> tuple[str, ...]:
    """With `settings`, also the layers of a protocol and of stocking."""
    asked = asked_specs(settings.protocol, settings.stocking_spacing_m) if settings else ()
    specs = (*COVER_SPECS, *asked) * cover + JUVENILE_SPECS * juvenile + ALIGNMENT_SPECS * aligned
    return tuple(spec.name for spec in specs)


def check_output(
    output: FilePath,
    inputs: Iterable[FilePath | None] = (),
    *,
    cover: bool = True,
    juvenile: bool = False,
    aligned: bool = False,
    cloud: FilePath | None = None,
    report: FilePath | None = None,
    settings: Settings | None = None,
) -> None:
    """Raise OutputError unless a run can write these. An input may be given as `file.gpkg|layername=centres`."""
    inputs = list(inputs)
    check_geopackage(output, ["runs", *result_layers(cover, juvenile, settings, aligned)], inputs)
    check_writable([cloud, report], inputs)
    check_ending(cloud, CLOUD_ENDINGS)
    check_ending(report, REPORT_ENDINGS)


def write_outputs(
    output: FilePath,
    layers: dict[str, Layer],
    stage: StageCloud,
    inputs: Sequence[FilePath],
    progress: Progress,
    cloud: FilePath | None = None,
    report: FilePath | None = None,
    packed: Callable[[], Packed] | None = None,
) -> tuple[list[str], tuple[Path, ...]]:
    """Drafts come first and the GeoPackage last, so that a cancel leaves every earlier file as it was.

    `packed` waits for the points that a cover map keeps. A cloud or report that fails does not cost the map. Returns
    the warnings of the writing, and those failures.
    """
    unwritten: dict[Path, str] = {}
    with ExitStack() as stack:
        labelled = None
        if cloud is not None:
            with sparing_the_map(cloud, unwritten), ExitStack() as own:
                draft = own.enter_context(replacing(cloud))
                write_stage_cloud(draft, stage, progress.part(0, 0.4))
                labelled = draft
                stack.push(own.pop_all())
        if report is not None:
            with sparing_the_map(report, unwritten), ExitStack() as own:
                _draft_report(own.enter_context(replacing(report)), Path(output), layers, stage, labelled, progress)
                stack.push(own.pop_all())
        progress(0.9)
        # Lazy, so that the layers are written while the points are still being packed.
        stores = (store_of(stage, layers, points()) for points in ([packed] if packed else []))
        warnings = write_geopackage(output, layers, inputs, stores)
    if "stems" in layers:
        with sparing_the_map(raster_folder(Path(output)), unwritten):
            write_rasters(Path(output), raster_layer(stage).rows)
    return [*warnings, *unwritten.values()], tuple(unwritten)


@contextmanager
def sparing_the_map(path: FilePath, unwritten: dict[Path, str]) -> Iterator[None]:
    """Enter any failure to write the lesser output `path` in `unwritten`, as a warning."""
    try:
        yield
    except CancelledError:
        raise
    except Exception as error:
        reason = str(error) if isinstance(error, RegenScanError) else f"{type(error).__name__}: {error}"
        note = tr("The map is complete, but {path} was not written, and any file of that name is older. {reason}")
        unwritten[Path(path)] = note.format(path=path, reason=reason)


def _draft_report(
    page: Path, output: Path, layers: dict[str, Layer], stage: StageCloud, labelled: Path | None, progress: Progress
) -> None:
    from ..report import create_report

    copy = page.with_name(output.name)
    write_geopackage(copy, layers)
    if labelled is None:  # for the side view
        labelled = page.with_suffix(".las")
        write_stage_cloud(labelled, stage, progress.part(0, 0.4))
    create_report(copy, page, cloud=labelled, progress=relayed(progress.part(0.4, 0.9)))
