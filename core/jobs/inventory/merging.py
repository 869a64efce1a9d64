"""The finished plots gathered into one GeoPackage, a few at a time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...io.write.files import cannot_write
from ...model.layers.alignment import ALIGNMENT_SPECS
from ...model.layers.counts import OPTIONAL_SPECS
from ...model.layers.definition import Layer, LayerSpec
from ...model.layers.inventory import STRATUM
from ...model.layers.map import COVER_SPECS, JUVENILE_SPECS
from ...model.layers.regeneration import PLOTS
from ...model.layers.runs import RUNS
from ...model.progress import Progress
from ...model.translation import tr
from .job import Job
from .parts import Parts, decode_rows

_BATCH_ROWS = 5000  # opening the GeoPackage costs as much as writing a few hundred rows
_SPECS = (*COVER_SPECS, *OPTIONAL_SPECS, *JUVENILE_SPECS, *ALIGNMENT_SPECS, RUNS)


def stored(job: Job, parts: Parts) -> dict[str, Any]:
    content = parts.load(job.part_key, job.fingerprint())
    if content is None:
        raise cannot_write(parts.folder, tr("the file came out incomplete"))
    return content


def merged(
    jobs: Sequence[Job],
    parts: Parts,
    names: Sequence[str],
    crs: str | None,
    strata: Mapping[str, str | None] | None,
    progress: Progress,
) -> Iterator[Layer]:
    """The layers called `names` in parts, with the plots in the order of `jobs`."""
    specs: list[LayerSpec] = [spec for spec in _SPECS if spec.name in names]
    if strata is not None:
        specs = [replace(spec, columns=(*spec.columns, STRATUM)) if spec is PLOTS else spec for spec in specs]
    batch = [Layer(spec, [], crs) for spec in specs]
    for job in progress.over(jobs):
        content = stored(job, parts)
        for row in content["rows"][PLOTS.name]:
            row[STRATUM.name] = (strata or {}).get(job.plot.plot_id)
        for layer in batch:
            layer.rows.extend(decode_rows(content, layer.spec.name))
        if sum(len(layer.rows) for layer in batch) >= _BATCH_ROWS:
            yield from batch
            batch = [Layer(spec, [], crs) for spec in specs]
    yield from batch
