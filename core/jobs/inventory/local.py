"""Plots mapped on this machine, in threads: QGIS allows no new processes."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import closing
from itertools import islice
from pathlib import Path

from ...io.scans import SharedScans
from ...model.progress import Progress
from .job import Job, Outcomes, map_plot

POLL_S = 0.2


def map_locally(jobs: Sequence[Job], workers: int, progress: Progress) -> Outcomes:
    """Yield each plot's outcome as it is ready. Only the calling thread reports progress."""
    stop = threading.Event()
    shares: dict[str, float] = {}
    shared = SharedScans((job.plot, [Path(scan.path) for scan in job.scans]) for job in jobs)

    def work(job: Job) -> bytes | str:
        def note(share: float, step: str) -> bool:
            shares[job.plot.plot_id] = share
            return stop.is_set()

        outcome = map_plot(job, note, shared)
        shared.release(job.plot)
        note(1.0, "")
        return outcome

    waiting = iter(sorted(jobs, key=lambda job: [scan.name for scan in job.scans]))  # so that few are kept decoded
    running: dict[Future[bytes | str], Job] = {}
    with closing(shared), ThreadPoolExecutor(workers) as pool:
        try:
            while True:
                running.update({pool.submit(work, job): job for job in islice(waiting, workers - len(running))})
                if not running:
                    return
                for future in wait(running, POLL_S, FIRST_COMPLETED).done:
                    yield running.pop(future), future.result()
                progress(sum(list(shares.values())) / len(jobs))
        finally:
            stop.set()
