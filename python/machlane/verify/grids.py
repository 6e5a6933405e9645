"""Stretched and radial grids against exact solutions."""

import numpy as np

from ..exact.sedov import Sedov
from ..exact.supersonic import plate_friction
from ..output import Array, Run, Snapshot
from .measures import crossings, drift, order_of, return_error
from .report import Report, scientific
from .runner import Runner, cells, scheme
from .sources import manufactured_error

# Periodic, and different along the two axes. Widths vary by factors of 2.3 and 1.5.
WAVY = "grid.stretch={x: s + 0.4*sin(2*pi*s)/(2*pi), y: s + 0.2*cos(4*pi*s)/(4*pi)}"

PULSE = """
define: {pulse: 1e-7*exp(-(x/0.15)^2)}
grid: {geometry: spherical, cells: 100, upper: 1}
fluids: {gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 0.2}
initial: {rho: 1 + pulse, p: 1/1.4 + pulse}
boundaries: {x_low: axis, x_high: slip}
"""
PULSE_IN_2D = ("grid.geometry=axisymmetric", "grid.upper=[1,1]", "boundaries.x=slip",
               "boundaries.y_low=axis", "boundaries.y_high=slip",
               "define.pulse=1e-7*exp(-(x^2 + y^2)/0.15^2)")

PIPE = """
grid: {geometry: axisymmetric, cells: [1, 16], upper: [1, 1]}
fluids: {gamma: 1.4}
transport: {viscosity: 0.1}
scheme: {convective: mig4-plus}
time: {end: 12}
initial: {rho: 1, p: 1, u: 0.01*(1 - y^2)}
boundaries: {x: periodic, y_low: axis, y_high: {type: noslip, temperature: 1}}
sources: {force: [0.004, 0]}
"""

# Half of a unit of energy, in the one cell at the origin.
BLAST = """
grid: {geometry: axisymmetric, cells: [120, 120], upper: [1.2, 1.2]}
fluids: {gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 1}
initial:
  - {rho: 1, p: 1e-8}
  - {where: x < dx && y < dy, rho: 1, p: 0.4*0.5/(pi*dy^2*dx)}
boundaries: {x: slip, y_low: axis, y_high: slip}
"""


def smooth_error(run: Run) -> float:
    return manufactured_error(run.last) if "sources" in run.last.case else return_error(run)


def pulse_errors(end: Snapshot) -> Array:
    """Of the density, over the pulse's height, by y and x."""
    def wave(s: Array) -> Array:
        return s * np.exp(-(s / 0.15) ** 2)

    r = np.hypot(end.position("x"), end.position("y") * (len(end.axes) - 1))
    exact = (wave(r - end.time) + wave(r + end.time)) / (2 * r)
    return np.asarray(abs((end.read("rho") - 1) / 1e-7 - exact)[0])


def pipe_errors(end: Snapshot) -> Array:
    return np.asarray(abs(end.read("u") / 0.01 - (1 - end.position("y") ** 2))[0])


def blast_misses(end: Snapshot) -> list[float]:
    """In cells: along the axis, across it, and at 45 degrees."""
    rho, r = end.read("rho")[0], end.centres["x"]
    lines = [(np.hypot(r, r[0]), rho[0]), (np.hypot(r, r[0]), rho[:, 0]),
             (r * 2 ** 0.5, rho.diagonal())]
    return [float(crossings(at, values, (values.max() + 1) / 2)[-1]
                  - Sedov(3).shock_radius(end.time)) / end.spacing("x") for at, values in lines]


def friction_misses(run: Run) -> Array:
    """Relative, over the plate from 0.3 to 1."""
    wall = Run(run.directory / "walls/y_low").last
    transport, x = wall.case["transport"], wall.centres["x"]
    found = 2 * wall.read("shear_x").ravel() * np.sqrt(abs(x) / transport["viscosity"])
    return np.asarray(found / plate_friction() - 1)[(x > 0.3) & (x < 1)]


def stretched(run: Runner, report: Report) -> None:
    """Orders of accuracy on a stretched grid, and the friction on a supersonic plate."""
    rows = []
    for case, sizes in (("isentropic-vortex", (50, 100, 200)), ("manufactured", (16, 32, 64))):
        for name, order in (("mig4", 2), ("mig4-plus", 4)):
            even, wavy = ([smooth_error(run(case, cells(n, n), scheme(name), "time.cfl=0.2", *more))
                           for n in sizes] for more in ((), (WAVY,)))
            rows.append([f"`{case}`", f"`{name}`", f"{sizes[-1]}²", scientific(even[-1]),
                         f"{order_of(even):.2f}", scientific(wavy[-1]), f"{order_of(wavy):.2f}"])
            report.check(f"{name} keeps order {order} on {case}", order_of(wavy) > order - 0.2)
    report.table("stretched", ["Case", "Scheme", "Cells", "Error, uniform", "Order",
                               "Error, stretched", "Order"], rows)
    rows = []
    for grid in ((48, 36), (96, 72)):
        misses = friction_misses(run("flat-plate", cells(*grid)))
        rows.append([" × ".join(map(str, grid)), f"{misses.min():+.1%} to {misses.max():+.1%}"])
    report.check("the plate's friction is within 3%", abs(misses).max() < 0.03)
    report.table("plate", ["Cells", "Skin friction against the similarity solution"], rows)


def radial(run: Runner, report: Report) -> None:
    """A spherical pulse, flow in a pipe, and Sedov's blast in (x, r)."""
    pulse_sizes, pipe_sizes = (50, 100, 200), (8, 16, 32)
    studies = {
        "pulse, spherical": [pulse_errors(run.written("pulse", PULSE, cells(n)).last)[0]
                             for n in pulse_sizes],
        "pulse, in (x, r)": [pulse_errors(run.written("pulse", PULSE, cells(n, n),
                                                      *PULSE_IN_2D).last) for n in pulse_sizes],
        "pipe": [pipe_errors(run.written("pipe", PIPE, cells(1, n)).last) for n in pipe_sizes]}
    rows = []
    for name, errors in studies.items():
        anywhere, on_axis = [e.max() for e in errors], [e[0].max() for e in errors]
        rows.append([name, len(errors[-1]), scientific(anywhere[-1]), f"{order_of(anywhere):.2f}",
                     scientific(on_axis[-1]), f"{order_of(on_axis):.2f}"])
        report.check(f"{name}: order two", min(order_of(anywhere), order_of(on_axis)) > 1.95)
    report.table("radial", ["Flow", "Cells along r", "Greatest error", "Order", "On the axis",
                            "Order"], rows)
    rows = []
    for name in ("mig4-plus", "meg6-plus"):
        blast = run.written("blast", BLAST, scheme(name))
        misses, lost = blast_misses(blast.last), max(drift(blast, "mass"), drift(blast, "energy"))
        rows.append([f"`{name}`", *(f"{miss:+.2f}" for miss in misses), scientific(lost, 1)])
        report.check(f"{name} has the blast within a cell", np.abs(misses).max() < 1)
        report.check("and keeps mass and energy", lost < 1e-12)
    report.table("radial-blast", ["Scheme", "Along the axis", "Across it", "At 45°",
                                  "Drift of mass and energy"], rows)
