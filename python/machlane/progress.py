"""What stepping and whole runs share: the progress bar, and a callback's answer."""

from contextlib import contextmanager
from typing import Callable, Iterator

import numpy as np

from .library import library

BAR = "{desc}: {percentage:3.0f}%|{bar}| {elapsed}<{remaining}{postfix}"


@contextmanager
def progress_bar(name: str, wanted: bool) -> Iterator[Callable[[float, float, int], None]]:
    """Yields a function of the fraction done, the time and the step. Only rank 0 draws."""
    if not wanted or library().machlane_rank() != 0:
        yield lambda fraction, time, step: None
        return
    from tqdm.auto import tqdm
    with tqdm(desc=name, total=1, bar_format=BAR, miniters=0) as bar:
        def show(fraction: float, time: float, step: int) -> None:
            bar.set_postfix_str(f"t={time:.4g}, step {step}", refresh=False)
            bar.n = fraction
            bar.update(0)
        yield show


def asks_to_stop(answer: object) -> bool:
    """Only True does: a lambda returns whatever its last call happens to."""
    return answer is True or answer is np.True_
