"""One plot's work, which any machine that sees the scans can do."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Generator
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any, Union

from ...field.alignment.record import run_entry
from ...field.alignment.stem_map import StemMap
from ...io.geopackage import hex_wkb
from ...io.scans import SharedScans
from ...model.errors import CancelledError, RegenScanError
from ...model.layers.definition import Layer
from ...model.plot import Plot
from ...model.progress import ProgressCallback
from ...model.settings import Settings
from ...model.subplots import layout_cells
from ...model.translation import tr
from ...model.version import FORMAT_VERSION, VERSION
from ..workflow import chain
from ..workflow.clock import Clock
from ..workflow.outputs import result_layers
from ..workflow.rasters import RASTERS_KEY, raster_layer
from ..workflow.runs import runs_layer
from ..workflow.store import STORE_KEY, store_layer
from .folder import ScanFile
from .parts import encode


@dataclass(frozen=True)
class Job:
    plot: Plot
    scans: tuple[ScanFile, ...]
    settings: Settings
    juvenile: bool
    crs: str | None  # of the inventory's layers; None leaves it to the scans
    version: str = VERSION
    stem_map: StemMap | None = None  # the plot's own stems, to align to

    @property
    def part_key(self) -> str:
        return f"plot {self.plot.plot_id}"

    def fingerprint(self) -> str:
        """Changes with anything that could change the plot's figures."""
        plot = {**vars(self.plot), "geometry": hex_wkb(self.plot.geometry)}
        plot["attributes"] = layout_cells(self.plot, self.settings)
        scans = [scan.identity for scan in self.scans]
        facts = [plot, scans, asdict(self.settings), self.juvenile, self.crs, self.version, FORMAT_VERSION]
        facts += self.stem_map.facts() if self.stem_map else []
        facts += [hashlib.sha256(Path(self.settings.forms).read_bytes()).hexdigest()] if self.settings.forms else []
        return hashlib.sha256(json.dumps(facts).encode("ascii")).hexdigest()

    def runs(self, **outcome: Any) -> Layer:
        paths = [scan.path for scan in self.scans]
        return inventory_runs(self.plot.plot_id, paths, self.settings, self.juvenile, **outcome)


# Each job with its encoded layers, or with the reason why it failed
Outcomes = Generator[tuple[Job, Union[bytes, str]], None, None]


def inventory_runs(plot_id: str | None, scans: list[str], settings: Settings, juvenile: bool, **outcome: Any) -> Layer:
    layers = (*result_layers(juvenile=juvenile, settings=settings), "summary")
    return runs_layer("mapinventory", [plot_id], inputs=scans, settings=settings, layers=layers, **outcome)


def map_plot(job: Job, progress: ProgressCallback | None = None, shared: SharedScans | None = None) -> bytes | str:
    """The plot's layers, encoded, or the reason why it failed."""
    if job.version != VERSION:
        message = tr("A worker has RegenScan {theirs}, not {ours}. Install the same version on every machine.")
        return message.format(theirs=VERSION, ours=job.version)
    try:
        return encode(_layers(job, progress, shared))
    except CancelledError:
        raise
    except RegenScanError as error:
        return str(error)
    except Exception as error:  # one plot's MemoryError, or a fault of ours, must not cost thousands of others
        return f"{type(error).__name__}: {error}"


def _layers(job: Job, progress: ProgressCallback | None, shared: SharedScans | None) -> dict[str, Layer]:
    clock = Clock(progress, *chain.COVER_STEPS, *(["juvenile"] if job.juvenile else []))
    paths = [Path(scan.path) for scan in job.scans]
    stage = chain.prepared(paths, [job.plot], job.settings, clock, job.stem_map, shared)
    stage = replace(stage, plots_crs=job.crs or stage.plots_crs)
    stage = chain.segmented(stage, clock)
    layers, warnings = chain.mapped(stage, clock, job.juvenile)
    runs = job.runs(warnings=warnings, seconds=clock.seconds, alignment=run_entry(stage))
    return {**layers, "runs": runs, STORE_KEY: store_layer(stage, layers), RASTERS_KEY: raster_layer(stage)}
