"""Numbers taken from runs, for the studies and the tests alike."""

from typing import Sequence

import numpy as np

from ..exact.recognise import exact_solution, radius
from ..exact.riemann import Riemann
from ..fields import section
from ..output import Array, Run, Snapshot


def order_of(errors: Sequence[float]) -> float:
    return float(np.log2(errors[-2] / errors[-1]))


def return_error(run: Run) -> float:
    """The RMS density error of a flow that should be back where it started."""
    return float(np.sqrt(np.mean((run.last.read("rho") - run.first.read("rho")) ** 2)))


def mean_error(run: Run) -> float:
    """The mean absolute density error against the exact solution at the cell centres."""
    solution, end = exact_solution(run), run.last
    positions = end.centres["x"] if isinstance(solution, Riemann) else radius(end).ravel()
    return float(np.mean(abs(end.read("rho").ravel() - solution(positions, end.time)["rho"])))


def drift(run: Run, total: str) -> float:
    """The largest relative change of a column of the history."""
    values = run.history[total]
    return float(abs(values / values[0] - 1).max())


def crossings(positions: Array, values: Array, level: float) -> Array:
    """Where the broken line through the values passes `level`, in order."""
    before = np.flatnonzero(np.diff(values > level))
    fraction = (level - values[before]) / (values[before + 1] - values[before])
    return np.asarray(positions[before] + fraction * np.diff(positions)[before])


def line(snapshot: Snapshot, name: str, **cuts: float) -> Array:
    return section(snapshot, name, cuts, 1)[1]


def shock_radius(snapshot: Snapshot) -> float:
    """Where the mean density of shells half a cell thick last passes halfway from its peak."""
    r, rho = radius(snapshot).ravel(), snapshot.read("rho").ravel()
    inside = r < snapshot.bounds("x")[1]
    _, shell, count = np.unique((2 * r[inside] / snapshot.spacing("x")).round(),
                                return_inverse=True, return_counts=True)
    mean_r, mean_rho = (np.bincount(shell, values[inside]) / count for values in (r, rho))
    return float(crossings(mean_r, mean_rho, (mean_rho.max() + mean_rho[-1]) / 2)[-1])


def wall_density(snapshot: Snapshot) -> Array:
    """On the bottom wall, from the parabola with no slope there: the wall is adiabatic."""
    rho = snapshot.read("rho")[0]
    return np.asarray((9 * rho[0] - rho[1]) / 8)


def saw_tooth(values: Array) -> Array:
    """The local amplitude of the odd-even mode along the last axis, less four cells at each end."""
    return np.asarray(abs(np.diff(values, 8)) / 2 ** 8)


def interface_cells(snapshot: Snapshot) -> float:
    """The sum of 4 alpha1 (1 - alpha1) along x: about the cells that interfaces fill on a line."""
    alpha1 = snapshot.read("alpha1")
    return float(np.mean(np.sum(4 * alpha1 * (1 - alpha1), axis=-1)))
