"""The errors of smooth flows and shock tubes, beside the figures to reach."""

import math
from typing import Optional

import numpy as np

from ..exact.recognise import exact_solution
from ..plot.style import panels
from .measures import mean_error, return_error
from .report import Report, scientific
from .runner import Runner, cells, scheme

SCHEMES = ("teno5", "mig4", "meg6")

# RMS density errors by cells a side, in the order of SCHEMES: Chamarthi, arXiv:2205.01034.
PAPER = {
    "density-wave": {10: (6.79e-3, 1.19e-3, 1.15e-3), 20: (2.24e-4, 7.82e-5, 6.11e-5),
                     40: (7.06e-6, 4.97e-6, 3.77e-6), 80: (2.21e-7, 3.37e-7, 2.35e-7)},
    "isentropic-vortex": {25: (4.93e-3, 2.41e-3, 2.82e-3), 50: (6.59e-4, 6.47e-4, 6.38e-4),
                          100: (1.63e-4, 1.63e-4, 1.64e-4), 200: (4.10e-5, 4.10e-5, 4.10e-5)},
}

# The same from an independent implementation of the method as docs/method.md states it.
INDEPENDENT: dict[str, dict[int, tuple[Optional[float], ...]]] = {
    "density-wave": {10: (6.77e-3, 1.08e-3, 1.13e-3), 20: (2.23e-4, 6.21e-5, 6.10e-5),
                     40: (7.06e-6, 3.79e-6, None)},
    "isentropic-vortex": {25: (4.95e-3, 2.62e-3, 2.87e-3), 50: (6.56e-4, 6.52e-4, 6.48e-4)},
}

# Mean absolute density errors of that implementation, on each case's own grid.
TUBES = {"sod": (1.834e-3, 1.057e-3, 1.383e-3), "lax": (8.042e-3, 5.413e-3, 6.188e-3),
         "le-blanc": (4.25e-4, 2.61e-4, 2.91e-4), "two-gas-tube": (2.017e-3, 1.213e-3, 1.530e-3)}
HARD_TUBES = ("one-two-three", "near-vacuum")


def independent_error(case: str, size: int, name: str) -> Optional[float]:
    return INDEPENDENT[case].get(size, (None,) * 3)[SCHEMES.index(name)]


def smooth_target(case: str, size: int, name: str) -> tuple[float, float]:
    """Within 3% of the independent figure, or else at most 5% above the paper's."""
    figure = independent_error(case, size, name)
    if figure is None:
        return 0, 1.05 * PAPER[case][size][SCHEMES.index(name)]
    return 0.97 * figure, 1.03 * figure


def tube_target(case: str, name: str) -> tuple[float, float]:
    figure = TUBES[case][SCHEMES.index(name)]
    return 0.97 * figure, 1.03 * figure


def _convergence(run: Runner, report: Report, case: str) -> None:
    rows, missed = [], []
    for column, name in enumerate(SCHEMES):
        coarser = 0.0
        for size, paper in PAPER[case].items():
            error = return_error(run(case, cells(size, size), scheme(name)))
            independent = independent_error(case, size, name)
            rows.append([f"`{name}`", f"{size}²", scientific(error),
                         f"{math.log2(coarser / error):.2f}" if coarser else "",
                         scientific(paper[column]), scientific(independent) if independent else ""])
            low, high = smooth_target(case, size, name)
            missed += [f"; not {name} at {size}²"] * (not low <= error <= high)
            coarser = error
    report.table(case, ["Scheme", "Cells", "Error", "Order", "Paper", "Independent"], rows)
    report.check(f"the errors of {case} meet their targets{''.join(missed)}", not missed)


def accuracy(run: Runner, report: Report) -> None:
    """Order of accuracy on the density wave and the isentropic vortex."""
    for case in PAPER:
        _convergence(run, report, case)


def tubes(run: Runner, report: Report) -> None:
    """Shock tubes against the exact Riemann solution."""
    figure, axes_list = panels(6, 3, 3.4, 2.6)
    rows = []
    for axes, case in zip(axes_list, [*TUBES, *HARD_TUBES]):
        rows.append([f"`{case}`"])
        for column, name in enumerate(SCHEMES):
            result = run(case, scheme(name))
            error, end = mean_error(result), result.last
            rows[-1].append(scientific(error, 4))
            if case in TUBES:
                rows[-1][-1] += f" ({error / TUBES[case][column] - 1:+.1%})"
                low, high = tube_target(case, name)
                report.check(f"{case} with {name} is within 3% of the independent figure",
                             low <= error <= high)
            axes.plot(end.centres["x"], end.read("rho").ravel(), ".", ms=2.5, label=name)
        x = np.linspace(*end.bounds("x"), 4000)
        axes.plot(x, exact_solution(result)(x, end.time)["rho"], "k", lw=0.7, label="exact")
        axes.set(title=case, xlabel="x", ylabel="rho",
                 yscale="log" if case in ("le-blanc", *HARD_TUBES) else "linear")
    axes_list[0].legend()
    report.table("tubes", ["Case", *(f"`{name}`" for name in SCHEMES)], rows)
    report.figure("tubes", figure)
