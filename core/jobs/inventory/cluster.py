"""Plots mapped by the workers of a Dask cluster, which send their layers back to the one writer."""

from __future__ import annotations

import asyncio
import time
from collections.abc import Sequence
from itertools import islice
from typing import Any

from ...model.errors import InputError, MissingPackageError, RegenScanError
from ...model.progress import Progress
from ...model.translation import tr
from .job import Job, Outcomes, map_plot
from .local import POLL_S

_CONNECT_S = 10
_SUBMITTED = 2000  # enough to feed a large cluster, and few enough to poll


def map_on_cluster(jobs: Sequence[Job], address: str, progress: Progress) -> Outcomes:
    """Yield each plot's outcome as it is ready. Dask gives the plots of a lost worker to another."""
    try:
        from distributed import Client
    except ImportError as error:
        message = tr("A cluster needs Dask. Install it with: {command}")
        raise MissingPackageError(message.format(command='pip install "dask[distributed]"')) from error
    try:
        client = Client(address, timeout=_CONNECT_S, set_as_default=False)
    except (OSError, ValueError) as error:
        message = tr("No Dask scheduler answers at {address}. Start one with “dask scheduler”, or check the address.")
        raise InputError(message.format(address=address)) from error

    waiting, done = iter(jobs), 0
    running: dict[Any, Job] = {}
    with client:
        while jobs and not _has_workers(client, address):
            progress.part(0, 0, tr("Waiting for the cluster's workers"))
            time.sleep(POLL_S)
        while done < len(jobs):
            if client.status != "running":
                raise _lost(address)
            for job in islice(waiting, _SUBMITTED - len(running)):
                running[client.submit(map_plot, job, pure=False)] = job
            ready = [future for future in running if future.done()]
            for future in ready:
                outcome = _outcome(future, address)
                if outcome is not None:
                    done += 1
                    yield running.pop(future), outcome
            progress(done / len(jobs))
            if not ready:
                time.sleep(POLL_S)


def _has_workers(client: Any, address: str) -> bool:
    try:
        return bool(client.nthreads())
    except (OSError, RuntimeError) as error:
        raise _lost(address) from error


def _outcome(future: Any, address: str) -> bytes | str | None:
    """None if the result went with its worker, and is being made again."""
    from distributed import KilledWorker

    if future.cancelled():
        raise _lost(address)
    try:
        return future.result(timeout=1)
    except (TimeoutError, asyncio.TimeoutError):
        return None
    except KilledWorker:
        return tr("Every worker that took this plot died, most likely for lack of memory.")
    except Exception as error:  # `map_plot` raises nothing, so this is the cluster's failure and not the plot's
        raise _lost(address) from error


def _lost(address: str) -> RegenScanError:
    message = tr(
        "The cluster at {address} has stopped, or cannot run RegenScan. Check its log, then start this run again: "
        "it resumes."
    )
    return RegenScanError(message.format(address=address))
