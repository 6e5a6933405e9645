"""Single precision beside double."""

from typing import Callable, Sequence

import numpy as np

from ..output import Run
from .accuracy import HARD_TUBES, TUBES
from .measures import drift, mean_error, return_error, wall_density
from .report import Report, scientific
from .runner import RunFailed, Runner, cells, scheme
from .taylor_green import Decay, octant

MIG4, SINGLE = scheme("mig4"), "scheme.precision=single"

# Where single precision is claimed to serve. Le Blanc's pressure ratio of 1e9 is beyond its digits.
MILD_TUBES = ("sod", "lax", "two-gas-tube")

Measure = Callable[[Run], float]

# The label, the case and its settings, and what is measured, with its name.
TRIALS: list[tuple[str, str, Sequence[str], str, Measure]] = [
    *((f"{size}²", case, [cells(size, size)], "RMS error", return_error)
      for case, sizes in (("density-wave", (20, 40, 80)), ("isentropic-vortex", (50, 200)))
      for size in sizes),
    *(("", case, (), "mean error", mean_error)
      for case in [*TUBES, *HARD_TUBES, "sedov-2d", "noh"]),
    ("250×125", "viscous-shock-tube-re200", [cells(250, 125)], "peak wall density",
     lambda run: float(wall_density(run.last).max())),
    ("64³", "taylor-green-viscous", octant(64), "peak of -dE/dt",
     lambda run: float(Decay.of(run).dissipation.max())),
    ("160×80", "mach-2000-jet", [cells(160, 80)], "least pressure",
     lambda run: float(run.history["p_min"].min())),
    ("64²", "cold-vortices", [cells(64, 64)], "repaired cells",
     lambda run: float(run.history["repaired_cells"][-1])),
]

CLOSED: dict[str, list[str]] = {
    "density-wave": [cells(80, 80)], "sedov-2d": [],
    "viscous-shock-tube-re200": [cells(250, 125)], "taylor-green-viscous": octant(64)}


def _errors(run: Runner, report: Report) -> None:
    rows = []
    for label, case, settings, quantity, measure in TRIALS:
        double = run(case, *settings, MIG4)
        rows.append([f"`{case}` {label}".strip(), quantity, scientific(measure(double), 4)])
        try:
            single = run(case, *settings, MIG4, SINGLE)
        except RunFailed:
            rows[-1] += ["the run fails", ""]
            continue
        rho = double.last.read("rho")
        gap = np.mean(abs(single.last.read("rho") - rho)) / rho.mean()
        rows[-1] += [scientific(measure(single), 4), scientific(gap, 2)]
        if case in MILD_TUBES:
            report.check(f"single precision changes the error of {case} by under 3%",
                         abs(measure(single) / measure(double) - 1) < 0.03)
    report.table("precision", ["Case", "Quantity", "Double", "Single", "Density gap"], rows)


def _conservation(run: Runner, report: Report) -> None:
    rows = []
    for case, settings in CLOSED.items():
        pair = [run(case, *settings, MIG4), run(case, *settings, MIG4, SINGLE)]
        rows.append([f"`{case}`", pair[0].summary["steps"],
                     *(scientific(drift(each, total), 2) for total in ("mass", "energy")
                       for each in pair)])
    report.table("precision-drift", ["Case", "Steps", "Mass, double", "single", "Energy, double",
                                     "single"], rows)


def precision(run: Runner, report: Report) -> None:
    """Errors and conservation in single precision, beside double."""
    _errors(run, report)
    _conservation(run, report)
