"""Strong shocks: Sedov's and Noh's problems, and Quirk's odd-even test."""

import numpy as np

from ..exact.noh import Noh
from ..exact.recognise import exact_solution, radius
from ..exact.riemann import Riemann
from ..output import Snapshot
from ..plot.lines import scatter_by_radius
from ..plot.style import panels
from .accuracy import SCHEMES
from .measures import crossings, drift, shock_radius
from .report import Report, scientific
from .runner import Runner, cells, scheme


def grid_text(snapshot: Snapshot) -> str:
    return "×".join(str(len(snapshot.centres[axis])) for axis in snapshot.axes)


def blasts(run: Runner, report: Report) -> None:
    """Sedov's blast in 2-D and 3-D and Noh's implosion against their similarity solutions."""
    figure, axes_list = panels(3, 3, 3.4, 2.8)
    rows = []
    for axes, case in zip(axes_list, ("sedov-2d", "sedov-3d", "noh")):
        result = run(case, scheme("mig4"))
        solution, end = exact_solution(result), result.last
        assert not isinstance(solution, Riemann)
        for snapshot in result.snapshots[1:]:
            measured, exact = shock_radius(snapshot), solution.shock_radius(snapshot.time)
            offset = (measured - exact) / snapshot.spacing("x")
            rows.append([f"`{case}`", grid_text(end), f"{snapshot.time:g}", f"{measured:.4f}",
                         f"{exact:.4f}", f"{offset:+.2f}"])
        report.check(f"the shock of {case} ends within a cell of its exact radius", abs(offset) < 1)
        if case != "noh":
            report.check(f"{case} conserves energy to 1e-12", drift(result, "energy") < 1e-12)
        scatter_by_radius(axes, end, "rho", "cells")
        r = np.linspace(0, radius(end).max(), 4000)
        axes.plot(r, solution(r, end.time)["rho"], "k", lw=0.7, label="exact")
        axes.set(title=case, xlabel="r", ylabel="rho", xlim=(0, 1.2))
    axes_list[0].legend()
    report.table("blasts", ["Case", "Cells", "t", "Shock radius", "Exact", "Difference in cells"],
                 rows)
    report.figure("blasts", figure)


def noh_noise(end: Snapshot) -> dict[str, float]:
    """Of the relative error of density: the RMS ahead of the shock, and the scatter behind it."""
    r = radius(end)
    error = end.read("rho") / Noh(2)(r, end.time)["rho"] - 1
    return {"ahead": float(np.sqrt(np.mean(error[r > 0.75] ** 2))),
            "behind": float(error[(0.2 < r) & (r < 0.6)].std())}


def cold_gas(run: Runner, report: Report) -> None:
    """The noise in the cold gas ahead of Noh's shock, by scheme and Mach number."""
    names, rows = (*SCHEMES, "u5"), []
    for pressure in (1e-6, 1e-4, 1e-3):
        rows.append([f"{(5 / 3 * pressure) ** -0.5:.0f}"])
        for name in names:
            end = run("noh", cells(64, 64), f"constants.p0={pressure}", scheme(name)).last
            rows[-1].append(f"{noh_noise(end)['ahead']:.1%}")
    report.table("cold-gas", ["Mach number", *(f"`{name}`" for name in names)], rows)


def shock_front(snapshot: Snapshot) -> list[float]:
    """The position of Quirk's shock in each row of cells."""
    return [crossings(snapshot.centres["x"], row, 20)[-1] for row in snapshot.read("p")[0]]


def quirk(run: Runner, report: Report) -> None:
    """Quirk's odd-even test: does a grid-aligned Mach 6 shock break up?"""
    figure, axes_list = panels(len(SCHEMES), 1, 7, 1.5)
    rows = []
    for axes, name in zip(axes_list, SCHEMES):
        result = run("quirk", scheme(name))
        end = result.last
        cross_flow = [abs(result.nearest(time).read("v")).max() for time in (10, 20, 50, 100)]
        rows.append([f"`{name}`", *(scientific(value, 2) for value in cross_flow),
                     f"{np.ptp(shock_front(end)):.2g}"])
        axes.imshow(end.read("rho")[0], origin="lower", extent=(*end.bounds("x"), *end.bounds("y")),
                    vmin=1, vmax=9)
        axes.set(xlim=(490, 650), title=f"{name}: rho from 1 to 9 at t = {end.time:g}")
    report.table("quirk", ["Scheme", "Largest v, t = 10", "20", "50", "100",
                           "Spread of the front at t = 100, cells"], rows)
    report.figure("quirk", figure)
