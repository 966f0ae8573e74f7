"""Items made ahead on another thread."""

import threading

import pytest

from trackbarriers.core.runtime.threads import ahead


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
