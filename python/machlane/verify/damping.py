"""How the viscous schemes treat the odd-even mode."""

import numpy as np

from ..output import Array, Snapshot
from ..plot.maps import draw_planes, plane
from ..plot.style import View, panels
from .measures import line, saw_tooth
from .report import Report, scientific
from .runner import Runner, cells, scheme


def spread_sheet(x: Array, snapshot: Snapshot) -> Array:
    """The exact v of the case shear-sheet."""
    spread = 4 * float(snapshot.case["transport"]["viscosity"]) * snapshot.time
    return np.asarray(0.01 * np.exp(-x ** 2 / spread) / np.sqrt(np.pi * spread))


def sheet_error(snapshot: Snapshot) -> float:
    """The largest error in v, over the exact peak."""
    exact = spread_sheet(snapshot.centres["x"], snapshot)
    return float(abs(line(snapshot, "v") - exact).max() / exact.max())


def _sheet(run: Runner, report: Report) -> None:
    figure, (axes,) = panels(1, 1, 6, 2.8)
    rows = []
    for name, marker in (("undamped6", ".-"), ("alpha-eg", "x"), ("alpha-ig", "+")):
        end = run("shear-sheet", scheme("mig4"), f"scheme.viscous={name}").last
        axes.plot(end.centres["x"], line(end, "v"), marker, lw=0.7, label=name)
        rows.append([f"`{name}`", f"{sheet_error(end):.2%}"])
        if name != "undamped6":
            report.check(f"{name} spreads the sheet to within 1%", sheet_error(end) < 0.01)
    x = np.linspace(-15, 15, 400)
    axes.plot(x, spread_sheet(x, end), "k", lw=0.7, label="exact")
    axes.set(xlim=(-15, 15), xlabel="x", ylabel="v")
    axes.legend()
    report.table("shear-sheet", ["Viscous scheme", "Largest error, of the peak"], rows)
    report.figure("shear-sheet", figure)


def _tube(run: Runner, report: Report) -> None:
    view = View(window={"x": (0.6, 1), "y": (0, 0.2)}, levels=38)
    planes, rows = [], []
    for convective, viscous in (("teno5", "undamped6"), ("teno5", "alpha-eg"),
                                ("mig4", "undamped6"), ("mig4", "alpha-ig")):
        end = run("viscous-shock-tube-re200", cells(256, 128), scheme(convective),
                  f"scheme.viscous={viscous}", "time.end=0.5").last
        planes.append((f"{convective}, {viscous}", plane(end, "rho", view)))
        rows.append([f"`{convective}`", f"`{viscous}`"])
        for name in ("rho", "u", "v"):
            values = plane(end, name, view).values
            rows[-1].append(scientific(saw_tooth(values).mean() + saw_tooth(values.T).mean(), 2))
    report.table("saw-tooth", ["Convective", "Viscous", "rho", "u", "v"], rows)
    report.figure("saw-tooth", draw_planes("contours", planes, "rho", view), colours=8)


def saw_teeth(run: Runner, report: Report) -> None:
    """The saw-tooth of undamped6 beside the alpha schemes, in a shear sheet and the shock tube."""
    _sheet(run, report)
    _tube(run, report)
