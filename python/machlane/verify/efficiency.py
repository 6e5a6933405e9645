"""Error against CPU time, beside measurements of Athena++."""

import csv
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable, Optional, Sequence

import numpy as np

from ..output import Array, Run, Snapshot, read_reference
from ..plot.style import panels
from .measures import return_error
from .report import Report, scientific
from .runner import Runner, cells, scheme
from .taylor_green import SPECTRAL_FILE, Decay, energy_gap, octant

SCHEMES = ("mig4-plus", "mig4", "teno5")
ATHENA = Path(__file__).with_name("athena.csv")

Curve = list[tuple[float, float]]  # seconds and error, from coarse to fine


@dataclass(frozen=True)
class Race:
    case: str
    title: str
    grids: Sequence[Sequence[str]]
    goals: Sequence[float]  # the errors at which times are compared


RACES = (
    Race("isentropic-vortex", "isentropic vortex: RMS density error",
         [[cells(size, size), "output.every=2.5"] for size in (25, 35, 50, 70, 100, 140, 210)],
         [4e-4, 4e-5]),
    Race("shock-entropy-2d", "2-D shock-entropy: mean density error",
         [[cells(5 * size, size), "output.every=0.45"] for size in (30, 40, 60, 80)],
         [0.16]),
    Race("taylor-green-viscous", "Taylor-Green, Re 1600: gap in energy",
         [[*octant(size), "time.end=10", "output.every=2.5"] for size in (16, 24, 32, 48)],
         [0.16]),
)


def _cubic_weights(source: Array, target: Array) -> Array:
    """The matrix that interpolates between uniform centres."""
    position = (target - source[0]) / (source[1] - source[0])
    nodes = np.clip(position.astype(int) - 1, 0, len(source) - 4)[:, None] + np.arange(4)
    weights = np.zeros((len(target), len(source)))
    for k in range(4):
        others = np.delete(nodes, k, axis=1)
        weights[np.arange(len(target)), nodes[:, k]] = np.prod(
            (position[:, None] - others) / (nodes[:, [k]] - others), axis=1)
    return weights


def entropy_reference(run: Runner) -> Snapshot:
    """As fine as 1000×200, without the ends that no wave reaches."""
    return run("shock-entropy-2d", cells(750, 200), "grid.lower=[-4.5,-1]", "grid.upper=[3,1]",
               "time.cfl=auto", scheme("mp5")).last


def entropy_error(fine: Snapshot, x: Array, y: Array, rho: Array) -> float:
    """In the short waves behind the shock."""
    inside = (0.5 < x) & (x < 2.3)
    exact = (_cubic_weights(fine.centres["y"], y) @ fine.read("rho")[0]
             @ _cubic_weights(fine.centres["x"], x[inside]).T)
    return float(np.mean(abs(rho[:, inside] - exact)))


def _measure(case: str, run: Runner, report: Report) -> Optional[Callable[[Run], float]]:
    if case == "isentropic-vortex":
        return return_error
    if case == "shock-entropy-2d":
        fine = entropy_reference(run)
        return lambda result: entropy_error(fine, result.last.centres["x"],
                                            result.last.centres["y"], result.last.read("rho")[0])
    if path := report.reference(SPECTRAL_FILE):
        spectral = read_reference(path)
        return lambda result: energy_gap(Decay.of(result), *spectral)
    return None


def _athena(case: str) -> dict[str, Curve]:
    curves: dict[str, Curve] = {}
    lines = ATHENA.read_text(encoding="utf-8").splitlines()
    for row in csv.DictReader(line for line in lines if not line.startswith("#")):
        if row["case"] == case:
            curves.setdefault(f"Athena++ {row['scheme']}", []).append(
                (float(row["seconds"]), float(row["error"])))
    return curves


def seconds_to_reach(goal: float, curve: Curve) -> float:
    """On straight lines between the logarithms; infinite if no grid reaches the goal."""
    seconds, errors = np.log(curve).T
    return float(np.exp(np.interp(-np.log(goal), -errors, seconds, right=np.inf)))


def _row(race: Race, goal: float, curves: dict[str, Curve]) -> list[str]:
    times = [seconds_to_reach(goal, curves[name]) for name in SCHEMES]
    rival, name = min((seconds_to_reach(goal, curve), name) for name, curve in curves.items()
                      if name not in SCHEMES)
    return [f"`{race.case}`", scientific(goal, 2),
            *(f"{each:#.2g} s" if np.isfinite(each) else "not reached" for each in times),
            f"{rival:#.2g} s ({name.split(maxsplit=1)[1]})", f"{rival / times[0]:.1f}×"]


def efficiency(run: Runner, report: Report) -> None:
    """Error against CPU time; Athena++'s points were measured once, on a Zen 5 core."""
    run = replace(run, options=[*run.options, "--threads", "1"])
    figure, axes_list = panels(len(RACES), len(RACES), 3.7, 3.3)
    rows, complete = [], True
    for axes, race in zip(axes_list, RACES):
        if not (measure := _measure(race.case, run, report)):
            complete = False
            continue
        curves = {name: [(result.summary["step_seconds"], measure(result)) for result in
                         (run(race.case, *grid, "time.cfl=auto", scheme(name))
                          for grid in race.grids)] for name in SCHEMES}
        # The other schemes take ssp-rk3, whose shorter steps have less error in time.
        alike = measure(run(race.case, *race.grids[-1], "time.cfl=auto", scheme("mig4-plus"),
                            "time.integrator=ssp-rk3"))
        report.check(f"on {race.case}, with ssp-rk3, mig4-plus has the least error on the finest "
                     "grid", alike < min(curves[name][-1][1] for name in SCHEMES[1:]))
        rivals = _athena(race.case)
        for name, curve in curves.items():
            axes.loglog(*zip(*curve), "o-", ms=3.5, lw=2 if name == SCHEMES[0] else 1, label=name)
        for (name, curve), style in zip(rivals.items(), ("s--", "^:")):
            axes.loglog(*zip(*curve), style, color="k", ms=3.5, lw=1, label=name)
        axes.set_title(race.title, fontsize="medium")
        axes.set(xlabel="CPU seconds on one core")
        axes.grid(alpha=0.3)
        axes.legend(fontsize="x-small", frameon=False, loc="lower left")
        rows += [_row(race, goal, {**curves, **rivals}) for goal in race.goals]
    report.table("efficiency", ["Case", "Error", *(f"`{name}`" for name in SCHEMES), "Athena++",
                                "Lead of `mig4-plus`"], rows, complete)
    report.figure("efficiency", figure, complete=complete)
