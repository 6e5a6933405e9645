"""What the figures share: options, layout and labels."""

import math
from dataclasses import dataclass, field
from typing import Any, Optional

from matplotlib.figure import Figure

from ..output import Array

Axes = Any
Interval = tuple[float, float]


@dataclass(frozen=True)
class View:
    """What to show of a snapshot. Empty means the figure's own default."""

    fields: tuple[str, ...] = ()
    cuts: dict[str, float] = field(default_factory=dict)
    window: dict[str, Interval] = field(default_factory=dict)
    limits: Optional[Interval] = None
    log: bool = False
    levels: int = 30
    colours: Optional[str] = None
    exact: bool = False
    reference: Optional[tuple[Array, Array]] = None


def literal(text: str) -> str:
    """Matplotlib reads $ as mathematics, and hides legend entries that start with _."""
    return (" " if text.startswith("_") else "") + text.replace("$", r"\$")


def panels(count: int, columns: int, width: float, height: float) -> tuple[Figure, list[Axes]]:
    """A figure of `count` panels, each of the given size in inches."""
    columns = min(columns, count)
    rows = math.ceil(count / columns)
    figure = Figure(figsize=(columns * width, rows * height), layout="constrained")
    return figure, [figure.add_subplot(rows, columns, index + 1) for index in range(count)]


def line_panels(count: int) -> tuple[Figure, list[Axes]]:
    if count == 1:
        return panels(1, 1, 6.4, 4)
    return panels(count, 2 if count == 4 else 3, 4.2, 3.2)
