import threading

import pytest
from regenscan.core import CancelledError
from regenscan.core.model.progress import Progress


def test_watched_work_reports_in_the_callers_thread_and_returns_its_result():
    heard = []

    def work(progress):
        return sum(progress.over([1, 2]))

    assert Progress(lambda share, _: heard.append((share, threading.get_ident())), 0.5, 1).watch(work) == 3
    assert sorted(set(heard)) == [(0.5, threading.get_ident()), (0.75, threading.get_ident())]


def test_cancel_does_not_wait_for_work_that_is_silent():
    released, stopped = threading.Event(), threading.Event()
    answers = iter([False, True])

    def work(progress):
        released.wait(60)
        with pytest.raises(CancelledError):
            progress(0.5)
        stopped.set()

    with pytest.raises(CancelledError):
        Progress(lambda *_: next(answers)).watch(work)
    assert not stopped.is_set()
    released.set()
    assert stopped.wait(60)


def test_a_failure_in_watched_work_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        Progress(lambda *_: False).watch(lambda _: 1 / 0)
