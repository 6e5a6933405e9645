"""The paper's comparisons of schemes on its costlier 2-D examples, on coarse grids."""

from dataclasses import dataclass
from typing import Sequence

import numpy as np

from ..output import Snapshot
from ..plot.maps import draw_planes, plane
from ..plot.style import View
from .accuracy import SCHEMES
from .blasts import grid_text
from .helium import lower_half
from .report import Report
from .runner import Runner, cells, scheme

NAMES = (*SCHEMES, "mig4-plus")


@dataclass(frozen=True)
class Comparison:
    case: str
    settings: Sequence[str]
    style: str
    view: View


COMPARISONS = (
    Comparison("riemann-2d", [cells(200, 200)], "contours",
               View(window={"x": (0, 0.65), "y": (0, 0.65)})),
    Comparison("shock-shear-layer", [], "contours", View(levels=20)),
    Comparison("helium-cylinder", lower_half(260, 72), "schlieren",
               View(window={"x": (0.2, 2)})),
    Comparison("triple-point", [cells(210, 90)], "schlieren", View(window={"x": (2, 7)})),
    Comparison("richtmyer-meshkov-viscous", [cells(512, 32)], "schlieren",
               View(window={"x": (10.3, 12.3)})),
)


def _enstrophy(end: Snapshot) -> float:
    """By the same differences for every scheme, unlike the history's."""
    curl = (np.gradient(end.read("v")[0], end.spacing("x"), axis=1)
            - np.gradient(end.read("u")[0], end.spacing("y"), axis=0))
    return float(np.mean(curl ** 2) / 2)


def _thickness(end: Snapshot) -> float:
    """In cells: the area in which the gases are mixed, over the length of their interface."""
    alpha1 = end.read("alpha1")[0]
    return float(np.sum(4 * alpha1 * (1 - alpha1)) / np.hypot(*np.gradient(alpha1)).sum())


def comparisons(run: Runner, report: Report) -> None:
    """The schemes on the four-quadrant problem, the shear layer and the 2-D two-gas cases."""
    rows = []
    for each in COMPARISONS:
        ends = {name: run(each.case, *each.settings, "time.cfl=auto", scheme(name)).last
                for name in NAMES}
        label, base = f"`{each.case}` {grid_text(ends['mig4'])}", _enstrophy(ends["mig4"])
        rows.append([label, "enstrophy", *(f"{_enstrophy(end) / base:.2f}"
                                           for end in ends.values())])
        if "alpha1" in ends["mig4"].names:
            rows.append(["", "thickness", *(f"{_thickness(end):.2f}" for end in ends.values())])
        field = "schlieren" if each.style == "schlieren" else "rho"
        planes = [(name, plane(end, field, each.view)) for name, end in ends.items()]
        report.figure(f"comparisons-{each.case}", draw_planes(each.style, planes, field, each.view),
                      colours=32 if each.style == "schlieren" else 8)
    report.table("comparisons", ["Case", "Quantity", *(f"`{name}`" for name in NAMES)], rows)
