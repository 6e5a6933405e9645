"""Carries exceptions, Ctrl-C among them, round a long call into C."""

import signal
import threading
from typing import Any, Callable, Optional

from .library import TuningObserver


class Interruption:
    """ctypes drops what is raised in a callback, and that is where Python runs signal handlers.
    Inside `with`, the first exception is kept, asks the library to stop, and is raised on leaving.
    """

    def __init__(self) -> None:
        # A list that the callbacks share, so that they do not keep this object alive.
        self._raised: list[BaseException] = []
        self._handlers: dict[int, Any] = {}
        self.on_tuning = TuningObserver(self.guard(lambda *_: False))

    def guard(self, function: Callable[..., Any]) -> Callable[..., bool]:
        """A callback that returns whether to stop."""
        raised = self._raised

        def guarded(*arguments: Any) -> bool:
            try:
                return bool(function(*arguments) or raised)
            except BaseException as exception:
                raised.append(exception)
                return True
        return guarded

    def __enter__(self) -> None:
        if threading.current_thread() is threading.main_thread():
            for number in signal.valid_signals():
                if callable(handler := signal.getsignal(number)):
                    self._handlers[number] = signal.signal(number, self.guard(handler))

    def __exit__(self, kind: Any, outcome: Optional[BaseException], traceback: Any) -> None:
        while self._handlers:
            signal.signal(*self._handlers.popitem())
        if self._raised:
            first = self._raised[0]
            self._raised.clear()
            if outcome:
                first.add_note(str(outcome))
            raise first from first.__cause__
