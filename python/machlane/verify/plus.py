"""The plus schemes beside mig4, and beside the figures of their prototype."""

import math
from functools import partial
from typing import Callable

import numpy as np

from .aligned import PLUS_SCHEMES, ripples
from .blasts import noh_noise
from .measures import line, mean_error, return_error
from .report import Report, scientific
from .runner import Runner, cells, scheme

CFL = "time.cfl=0.4"

# A light core in radial balance, carried once across the box.
TWO_GAS_VORTEX = """
define: {bell: exp(-x^2 - y^2)}
grid: {cells: [48, 48], lower: [-6, -6], upper: [6, 6]}
fluids: [{gamma: 1.4}, {gamma: 1.667}]
time: {end: 12, cfl: auto}
initial:
  - {alpha1: 0.8 - 0.5*bell, rho1: 1, rho2: 0.2, u: 1 - y*sqrt(bell), v: 1 + x*sqrt(bell),
     p: 1 - 0.42*bell + 0.1*bell^2}
boundaries: {x: periodic, y: periodic}
"""


def vortex_error(run: Runner, name: str, size: int) -> float:
    return return_error(run("isentropic-vortex", cells(size, size), CFL, scheme(name)))


def two_gas_error(run: Runner, name: str, size: int) -> float:
    return return_error(run.written("two-gas-vortex", TWO_GAS_VORTEX, cells(size, size),
                                    scheme(name)))


def _tube_error(run: Runner, name: str, case: str) -> float:
    return mean_error(run(case, CFL, scheme(name)))


def _shu_osher_error(run: Runner, name: str) -> float:
    coarse, fine = (run("shu-osher", cells(size), CFL, scheme(name)).last for size in (400, 3200))
    return float(np.mean(abs(line(coarse, "rho") - np.interp(coarse.centres["x"], fine.centres["x"],
                                                             line(fine, "rho")))))


def _noh_noise(run: Runner, name: str, side: str) -> float:
    return noh_noise(run("noh", cells(64, 64), CFL, scheme(name)).last)[side]


# How to measure each figure for a scheme, and what a separate prototype of mig4-plus reached.
FIGURES: dict[str, tuple[Callable[[Runner, str], float], float]] = {
    "`sod`": (partial(_tube_error, case="sod"), 1.27e-3),
    "`lax`": (partial(_tube_error, case="lax"), 5.59e-3),
    "`le-blanc`": (partial(_tube_error, case="le-blanc"), 2.76e-4),
    "`shu-osher`, 400 cells against 3200": (_shu_osher_error, 8.5e-3),
    "ripples behind a creeping shock, Mach 3": (partial(ripples, mach=3, drift=0.05), 0.022),
    "the same, Mach 10": (partial(ripples, mach=10, drift=0.1), 0.030),
    "`noh` 64², noise ahead of the shock": (partial(_noh_noise, side="ahead"), 0.003),
    "the same, behind it": (partial(_noh_noise, side="behind"), 0.011),
}
VORTEX_FIGURES = {50: 5.5e-5, 100: 4.0e-6, 200: 2.0e-7}
MARGIN, LEAST_ORDER = 1.2, 3.8


def _orders(run: Runner, report: Report) -> None:
    rows = []
    for flow, error_of, sizes in (("isentropic vortex", vortex_error, list(VORTEX_FIGURES)),
                                  ("two-gas vortex", two_gas_error, [24, 48, 96])):
        for name in ("mig4", *PLUS_SCHEMES):
            errors = [error_of(run, name, size) for size in sizes]
            order = math.log2(errors[0] / errors[-1]) / 2
            rows.append([f"{flow}, " + ", ".join(f"{size}²" for size in sizes), f"`{name}`",
                         *map(scientific, errors), f"{order:.2f}"])
            if name in PLUS_SCHEMES:
                report.check(f"{name} is of order four on the {flow}", order > LEAST_ORDER)
    report.check("mig4-plus meets the prototype's errors on the vortex",
                 all(vortex_error(run, "mig4-plus", size) <= MARGIN * figure
                     for size, figure in VORTEX_FIGURES.items()))
    report.table("plus-orders", ["Flow", "Scheme", "Coarse", "Medium", "Fine", "Order"], rows)


def plus(run: Runner, report: Report) -> None:
    """The order of the plus schemes, and their errors at shocks and in cold gas."""
    _orders(run, report)
    names, rows = ("mig4", *PLUS_SCHEMES), []
    for label, (measure, prototype) in FIGURES.items():
        figures = {name: measure(run, name) for name in names}
        rows.append([label, *map(scientific, [*figures.values(), prototype])])
        report.check(f"mig4-plus meets the prototype: {label}",
                     figures["mig4-plus"] <= MARGIN * prototype)
    report.table("plus", ["Error of density", *(f"`{name}`" for name in names), "Prototype"], rows)
