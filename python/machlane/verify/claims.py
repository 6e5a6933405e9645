"""The paper's comparisons of the three schemes, as numbers and pictures."""

import numpy as np

from ..exact.recognise import exact_solution
from ..output import Array, Run
from ..plot.maps import draw_planes, plane
from ..plot.style import View, panels
from .accuracy import SCHEMES
from .measures import interface_cells, line
from .report import Report
from .runner import Runner, cells, scheme

# The case, the finer grid that stands for the exact solution, and the stretch of x to compare.
WAVES = (("shu-osher", (3000,), (0.5, 2.3)), ("titarev-toro", (5000,), (4, 6.5)),
         ("blast-waves", (3000,), (0.58, 0.88)), ("shock-entropy-2d", (800, 160), (0.5, 2.3)))

PICTURES = (("richtmyer-meshkov", (320, 80), "map", View(window={"x": (0, 1.6)})),
            ("double-mach", (384, 128), "contours",
             View(window={"x": (2.1, 2.9), "y": (0, 0.55)}, levels=38)))


def _density(run: Run) -> tuple[Array, Array]:
    """In 2-D, on y = 0: the mean of the two middle rows."""
    rho = run.last.read("rho")[0]
    return run.last.centres["x"], (rho[len(rho) // 2] + rho[(len(rho) - 1) // 2]) / 2


def _waves(run: Runner, report: Report) -> list[list[str]]:
    figure, axes_list = panels(len(WAVES), 2, 5, 2.6)
    rows = []
    for axes, (case, fine_grid, (low, high)) in zip(axes_list, WAVES):
        fine = _density(run(case, cells(*fine_grid), scheme("mp5")))
        rows.append([f"`{case}`: mean density error for x in [{low}, {high}]"])
        for name in (*SCHEMES, "mig4-base"):
            x, rho = _density(run(case, scheme(name)))
            inside = (low <= x) & (x <= high)
            rows[-1].append(f"{np.mean(abs(rho - np.interp(x, *fine))[inside]):.4f}")
            if name in SCHEMES:
                axes.plot(x[inside], rho[inside], ".-", ms=2.5, lw=0.5, label=name)
        axes.set(title=case, xlabel="x", ylabel="rho",
                 xlim=(5, 5.6) if case == "titarev-toro" else (low, high))
        axes.autoscale(False)
        axes.plot(*fine, "k", lw=0.7, label="fine grid")
    axes_list[2].legend()
    report.figure("claims-waves", figure)
    return rows


def excess_variation(run: Run) -> float:
    """The total variation of u over that of the exact solution, less 1: a measure of wiggles."""
    end = run.last
    exact = exact_solution(run)(end.centres["x"], end.time)["u"]
    return float(abs(np.diff(line(end, "u"))).sum() / abs(np.diff(exact)).sum() - 1)


def claims(run: Runner, report: Report) -> None:
    """The paper's claims about teno5, mig4 and meg6, on its cheaper examples."""
    rows = _waves(run, report)
    names = (*SCHEMES, "mig4-base")
    rows.append(["`le-blanc`: excess total variation of u",
                 *(f"{excess_variation(run('le-blanc', scheme(name))):.1%}" for name in names)])
    for case in ("two-gas-tube", "helium-curtain"):
        rows.append([f"`{case}`: sum of 4 alpha1 (1 - alpha1)",
                     *(f"{interface_cells(run(case, scheme(name)).last):.2f}" for name in names)])
    report.table("claims", ["Smaller is better", *(f"`{name}`" for name in names)], rows)
    for case, grid, style, view in PICTURES:
        planes = [(name, plane(run(case, cells(*grid), scheme(name)).last, "rho", view))
                  for name in SCHEMES]
        report.figure(f"claims-{case}", draw_planes(style, planes, "rho", view, width=12),
                      colours=64 if style == "map" else 8)
