"""Work on other threads: items made ahead, and a job done meanwhile."""

import threading

import pytest

from trackbarriers.core.messages import Cancelled
from trackbarriers.core.progress import SILENT, Progress
from trackbarriers.core.runtime.threads import ahead, meanwhile


def numbers(count, log):
    try:
        yield from range(count)
        raise ValueError("after the last")
    finally:
        log.append("closed")


def test_every_item_comes_in_order_and_before_a_later_error():
    seen = []
    with pytest.raises(ValueError, match="after the last"):
        for number in ahead(numbers(50, [])):
            seen.append(number)
    assert seen == list(range(50))
    assert list(ahead(item for item in (0, None, []))) == [0, None, []]


def test_stopping_early_closes_the_source_and_ends_the_thread():
    log, before = [], set(threading.enumerate())
    items = ahead(numbers(50, log))
    assert next(items) == 0
    items.close()
    assert log == ["closed"]
    assert set(threading.enumerate()) <= before


def test_a_job_runs_before_it_is_waited_for_and_hands_over_its_result_or_error():
    started = threading.Event()
    with meanwhile(lambda _: started.set() or 7) as result:
        assert started.wait(60)
        assert result(SILENT) == 7
    with meanwhile(lambda _: 1 / 0) as result, pytest.raises(ZeroDivisionError):
        result(SILENT)


def test_a_cancel_during_the_wait_ends_the_job_too():
    ended = threading.Event()

    def endless(check):
        try:
            while not ended.wait(0.01):
                check(0.5)
        finally:
            ended.set()

    with pytest.raises(Cancelled), meanwhile(endless) as result:
        result(Progress(lambda done: done == 0.5))
    assert ended.wait(60)
