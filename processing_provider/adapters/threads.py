"""Which thread does what.

A CRS belongs to the thread that first built it, and loses its definition for the whole process
when that thread ends. QGIS ends its idle workers after half a minute. So a background run does its
work on a thread that never ends.
"""

from __future__ import annotations

import threading
from concurrent.futures import Future
from queue import Empty, SimpleQueue
from typing import Any, Callable, TypeVar

from qgis.core import QgsProcessingContext
from qgis.PyQt.QtCore import QCoreApplication, QObject, QThread, pyqtSignal, pyqtSlot

Result = TypeVar("Result")


def is_main_thread() -> bool:
    return QThread.currentThread() == QCoreApplication.instance().thread()


def on_lasting_thread(work: Callable[[], Result], context: QgsProcessingContext) -> Result:
    """Do the work and wait for it. The context's layers go to that thread, and come back."""
    if is_main_thread():
        return work()
    try:
        worker = _IDLE.get_nowait()
    except Empty:
        worker = _Worker()
    caller = QThread.currentThread()
    context.pushToThread(worker.call(QThread.currentThread))
    try:
        return worker.call(work)
    finally:
        worker.call(lambda: context.pushToThread(caller))
        _IDLE.put(worker)


def on_main_thread(action: Callable[[], None]) -> None:
    """Act now, or from a worker as soon as the main thread is free: before the task is reported."""
    _MESSENGER.asked.emit(action)


class _Worker:
    """Unlike the threads of `concurrent.futures`, this one is not ended as Python exits."""

    def __init__(self) -> None:
        self._calls: SimpleQueue[tuple[Callable[[], Any], Future[Any]]] = SimpleQueue()
        threading.Thread(target=self._serve, name="Track Barriers", daemon=True).start()

    def call(self, function: Callable[[], Result]) -> Result:
        answer: Future[Result] = Future()
        self._calls.put((function, answer))
        return answer.result()

    def _serve(self) -> None:
        while True:
            self._answer(*self._calls.get())

    @staticmethod
    def _answer(function: Callable[[], Any], answer: Future[Any]) -> None:
        try:
            answer.set_result(function())
        except BaseException as error:
            answer.set_exception(error)


class _Messenger(QObject):
    asked = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.asked.connect(self._act)

    @pyqtSlot(object)
    def _act(self, action: Callable[[], None]) -> None:
        action()


_IDLE: SimpleQueue[_Worker] = SimpleQueue()
# The plugin is imported on the main thread, so that is where this lives.
_MESSENGER = _Messenger()
