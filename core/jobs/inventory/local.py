"""Plots mapped on this machine, in threads: QGIS allows no new processes."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from itertools import islice

from ...model.progress import Progress
from .job import Job, Outcomes, map_plot

POLL_S = 0.2


def map_locally(jobs: Sequence[Job], workers: int, progress: Progress) -> Outcomes:
    """Yield each plot's outcome as it is ready. Only the calling thread reports progress."""
    stop = threading.Event()
    shares: dict[str, float] = {}

    def work(job: Job) -> bytes | str:
        def note(share: float, step: str) -> bool:
            shares[job.plot.plot_id] = share
            return stop.is_set()

        outcome = map_plot(job, note)
        note(1.0, "")
        return outcome

    waiting = iter(jobs)
    running: dict[Future[bytes | str], Job] = {}
    with ThreadPoolExecutor(workers) as pool:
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
