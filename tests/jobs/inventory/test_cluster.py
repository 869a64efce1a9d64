"""A real Dask scheduler and two worker processes, on the loopback address only."""

import json
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from types import SimpleNamespace

import pytest
from jobs.inventory.forest import content
from jobs.workflow import scene
from regenscan import core
from regenscan.core import RegenScanError
from regenscan.core.jobs.inventory import cluster as cluster_module

distributed = pytest.importorskip("distributed")

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cluster")
    with ExitStack() as stack:

        def start(program, *arguments):
            command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *LOOPBACK, *arguments]
            log = stack.enter_context((folder / "log.txt").open("a"))
            process = stack.enter_context(subprocess.Popen(command, cwd=folder, stdout=log, stderr=log))
            stack.callback(process.kill)
            return process

        scheduler = start("scheduler", "--port", "0", "--scheduler-file", "scheduler.json")
        while not (folder / "scheduler.json").exists() or not (folder / "scheduler.json").read_text().endswith("}"):
            assert scheduler.poll() is None, (folder / "log.txt").read_text()
            time.sleep(0.1)
        address = json.loads((folder / "scheduler.json").read_text())["address"]
        options = ["--nthreads", "1", "--no-nanny", "--local-directory", str(folder)]
        workers = {name: start("worker", address, "--name", name, *options) for name in ("first", "second")}
        client = stack.enter_context(distributed.Client(address, set_as_default=False))
        client.wait_for_workers(2, timeout=120)
        yield SimpleNamespace(address=address, scheduler=scheduler, workers=workers, client=client)


def run(forest, output, address, progress=None):
    files = (forest / "scans", forest / "plots.csv", output)
    return core.map_inventory(*files, scene.SETTINGS, stratum_field="type", scheduler=address, progress=progress)


def test_a_cluster_gives_the_serial_layers_when_a_worker_is_killed_midway(cluster, forest, serial, tmp_path):
    killed = []

    def kill_a_busy_worker(share, step):
        busy = [address for address, tasks in cluster.client.processing().items() if tasks]
        if len(busy) == 2 and not killed:
            killed.append(cluster.workers[cluster.client.scheduler_info()["workers"][busy[0]]["name"]])
            killed[0].kill()

    result = run(forest, tmp_path / "r.gpkg", cluster.address, kill_a_busy_worker)
    assert killed[0].wait() != 0
    assert (result.mapped, result.failed) == (3, {})
    assert content(result.path) == content(serial.path)


def test_a_lost_scheduler_ends_the_run_with_a_message(cluster, forest, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster_module, "_CONNECT_S", 2)

    def kill_the_scheduler(share, step):
        if cluster.scheduler.poll() is None and any(cluster.client.processing().values()):
            cluster.client.close()
            cluster.scheduler.kill()
            cluster.scheduler.wait()

    with pytest.raises(RegenScanError, match="has stopped"):
        run(forest, tmp_path / "r.gpkg", cluster.address, kill_the_scheduler)
    assert not (tmp_path / "r.gpkg").exists()


def test_an_address_with_no_scheduler_is_named(forest, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster_module, "_CONNECT_S", 0.2)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        with pytest.raises(RegenScanError, match="No Dask scheduler answers"):
            run(forest, tmp_path / "r.gpkg", f"tcp://127.0.0.1:{ours.getsockname()[1]}")
