"""The accuracy of the cut cells, on flows that a leak or a false drag would spoil."""

import numpy as np

from ..exact import supersonic
from ..output import Array, Run, Snapshot
from .bodies import beside_wall
from .measures import drift, order_of
from .report import Report, scientific
from .runner import Runner, cells

# A charge in a closed box, whose blast strikes the body and echoes.
CLOSED = """
grid: {cells: [64, 64], lower: [-1, -1], upper: [1, 1]}
fluids: {gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 2}
initial: [{rho: 1, p: 1}, {where: (x + 0.6)^2 + y^2 < 0.04, rho: 50, p: 300}]
boundaries: {x: slip, y: slip}
bodies: {circle: {centre: [0.1, 0], radius: 0.3}}
output: {history_every: 20}
"""
CLOSED_BODIES = {
    "circle": (),
    "square": ("bodies={box: {lower: [-0.16, -0.26], upper: [0.36, 0.26]}}",),
    "tilted wall, 0.4 cells thick": ("bodies={distance: abs(0.866*(x - 0.11) + y/2) - 0.2/32}",),
    "sphere, in (x, r)": ("grid={geometry: axisymmetric, cells: [64, 32], lower: [-1, 0], "
                          "upper: [1, 1]}", "boundaries.y_low=axis"),
    "sphere, in 32³": ("grid={cells: [32, 32, 32], lower: [-1, -1, -1], upper: [1, 1, 1]}",
                       "boundaries.z=slip", "time.end=0.5",
                       "bodies={sphere: {centre: [0.1, 0, 0], radius: 0.3}}")}
# Air from a reservoir 5 kPa above the outlet passes a sharp-edged slot.
SLOT = """
constants: {shift: 0}
grid: {cells: [60, 32], lower: [-0.02, 0], upper: [0.04, 0.032]}
fluids: {gamma: 1.4, gas_constant: 287}
scheme: {convective: mig4-plus}
time: {end: 0.004}
initial: {temperature: 300, p: 1e5 + 5000*(x < 0)}
boundaries:
  x_low: {type: inlet, total_pressure: 1.05e5, total_temperature: 300}
  x_high: {type: outlet, p: 1e5}
  y: slip
bodies: {box: {lower: [shift, 0.008], upper: [0.006 + shift, 1]}}
output:
  define: {flux: rho*u}
  statistics: {name: mean, over: [t], start: 0.002, fields: [flux]}
"""
ISENTROPIC_SLOT_FLOW = 0.8606
# A steady free vortex between two circles, at Mach 2.25 on the inner one. A sponge holds the exact
# flow outside the first quadrant, since the sides of the grid are of first order.
VORTEX = """
grid: {cells: [40, 40], lower: [-0.3575, -0.3575], upper: [1.43, 1.43]}
define: {r2: "max(x^2 + y^2, 0.9)", warmth: 1 + 0.2*2.25^2*(1 - 1/r2)}
fluids: {gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 2}
initial: &exact {rho: warmth^2.5, u: 2.25*y/r2, v: -2.25*x/r2, p: warmth^3.5/1.4}
boundaries: {x_low: {<<: *exact, type: inflow}, x_high: slip, y_low: outflow, y_high: slip}
sources: {sponge: {<<: *exact, where: x < 0 || y < 0, rate: 40}}
bodies: [{circle: {centre: [0, 0], radius: 1}}, {distance: 1.384 - sqrt(x^2 + y^2)}]
"""
ATMOSPHERE = """
grid: {cells: [32, 32], upper: [1, 1]}
fluids: {gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 10}
sources: {gravity: [0, -2]}
initial: {rho: exp(-2*y), p: exp(-2*y)}
boundaries: {x: slip, y: slip}
bodies: {circle: {centre: [0.5, 0.55], radius: 0.2}}
"""
POOL = """
grid: {cells: [32, 32], upper: [1, 1]}
constants: {level: 0.5}
fluids: [{name: water, gamma: 4.4, stiffness: 6e8}, {name: air, gamma: 1.4}]
scheme: {convective: mig4-plus}
time: {end: 0.7}
sources: {gravity: [0, -9.81]}
initial:
  - {alpha1: 0, rho1: 1000, rho2: 1.2, p: 1e5 - 1.2*9.81*(y - level)}
  - {where: y < level, alpha1: 1, rho1: 1000, rho2: 1.2, p: 1e5 - 1000*9.81*(y - level)}
boundaries: {x: slip, y: slip}
bodies: {circle: {centre: [0.5, 0.55], radius: 0.2}}
"""


def late_mean(run: Run, column: str, share: float = 0.2) -> float:
    """The mean of a column of the history over the last share of the run."""
    time = run.history["time"]
    even = np.linspace((1 - share) * time[-1], time[-1], 500)
    return float(np.interp(even, time, run.history[column]).mean())


def lift_and_drag(run: Run, mach: float, degrees: float) -> tuple[float, float]:
    x, y = (late_mean(run, f"force_{axis}_wing") / (0.7 * mach ** 2) for axis in "xy")
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return float(y * cosine - x * sine), float(x * cosine + y * sine)


def flow_along_x(end: Snapshot, flux: Array) -> Array:
    """Through each column of cells."""
    sizes = np.diff(end.edges["y"] ** (1 + end.radial_power)) * np.pi ** end.radial_power
    return np.asarray(sizes @ np.nan_to_num(flux * end.read("fluid_fraction"))[0])


def conservation(run: Runner, report: Report) -> None:
    """Mass and energy round a body in a closed box."""
    rows, worst = [], 0.0
    for name, settings in CLOSED_BODIES.items():
        result = run.written("closed", CLOSED, *settings)
        changes = [drift(result, total) for total in ("mass", "energy")]
        rows.append([name, *(scientific(each, 1) for each in changes)])
        worst = max(worst, *changes)
    report.check("mass and energy are kept to 1e-13", worst < 1e-13)
    report.table("closed", ["Body", "Mass", "Energy"], rows)


def aerofoil(run: Runner, report: Report) -> None:
    """The NACA 0012, with shocks and lift, and without either."""
    rows, coarse = [], run("aerofoil")
    # The lift settles slowly, so the fine grid starts from the coarse one's flow.
    finer = (cells(334, 222), "time.end=40", "time.start=0")
    fine = run("aerofoil", *finer, f"initial={{file: {coarse.last.path.resolve()}}}")
    for per_chord, transonic, grid in ((64, coarse, ()), (128, fine, finer[:1])):
        lift, drag = lift_and_drag(transonic, 0.8, 1.25)
        subsonic = run("aerofoil", *grid, "constants={mach: 0.5, incidence: 0}", "time.end=20")
        false_drag = lift_and_drag(subsonic, 0.5, 0)[1]
        rows.append([per_chord, f"{lift:.3f}", f"{drag:.4f}", f"{false_drag:.4f}"])
    report.check("the lift is within 0.015 of 0.35", abs(lift - 0.35) < 0.015)
    report.check("the drag is within 0.001 of 0.022", abs(drag - 0.022) < 0.001)
    report.check("the drag without shocks is under 0.0012", abs(false_drag) < 0.0012)
    report.table("aerofoil", ["Cells along the chord", "Lift", "Drag", "Drag at Mach 0.5 and 0°"],
                 rows)


def discharge_coefficient(run: Run) -> float:
    mean = Run(run.directory / "statistics/mean").last
    sizes = np.diff(mean.edges["y"])
    upstream = mean.read("mean_flux")[0][:, mean.centres["x"] < -0.005]
    return float((sizes @ upstream).mean() / ISENTROPIC_SLOT_FLOW)


def choked_flow(end: Snapshot) -> Array:
    """Through each column of the nozzle, over the flow of one-dimensional theory."""
    ideal = np.pi * np.sqrt(1.4) / 1.2 ** 3
    return np.asarray(flow_along_x(end, end.read("rho") * end.read("u")) / ideal)


def ducts(run: Runner, report: Report) -> None:
    """The flow through a sharp-edged slot, and through a nozzle."""
    rows = []
    for name, settings in (("60 × 32", ()), ("the same, moved 0.3 cell", ("constants.shift=3e-4",)),
                           ("120 × 64", (cells(120, 64),))):
        coefficient = discharge_coefficient(run.written("slot", SLOT, *settings))
        report.check(f"the slot on {name} passes 0.61 to 0.7", 0.61 < coefficient < 0.7)
        rows.append([f"slot, {name}", f"{coefficient:.3f}"])
    flow = choked_flow(run("nozzle").last)
    report.check("the nozzle passes the choked flow within 0.5%", abs(flow.mean() - 1) < 0.005)
    report.table("ducts", ["Case", "Flow, over that of one-dimensional theory"],
                 [*rows, ["`nozzle`", f"{flow.mean():.4f} ± {flow.std():.4f} along it"]])


def vortex_error(run: Run) -> float:
    """The mean change of the density in the first quadrant. It starts exact."""
    x, y = run.last.centres["x"], run.last.centres["y"]
    weights = run.last.read("fluid_fraction") * (x > 0) * (y > 0)[:, None]
    change = np.nan_to_num(abs(run.last.read("rho") - run.first.read("rho")))
    return float((weights * change).sum() / weights.sum())


def curved_walls(run: Runner, report: Report) -> None:
    """A supersonic vortex between two circles, and an atmosphere at rest round one."""
    sizes = (32, 64, 128)
    errors = [vortex_error(run.written("vortex", VORTEX, cells(5 * n // 4, 5 * n // 4)))
              for n in sizes]
    report.check("the vortex's error is of second order", order_of(errors) > 1.7)
    atmospheres = [run.written("atmosphere", ATMOSPHERE, cells(n, n)) for n in sizes[:2]]
    machs = [each.history["speed_max"][-1] / 1.4 ** 0.5 for each in atmospheres]
    report.check("the atmosphere stays under Mach 0.0026", max(machs) < 0.0026)
    report.table("curved", ["Case", *(f"{n}²" for n in sizes)],
                 [["vortex: mean error of ρ", *(scientific(each, 2) for each in errors)],
                  ["atmosphere: greatest Mach number", *(scientific(m, 2) for m in machs), ""]])


def pool(run: Runner, report: Report) -> None:
    """Still water under still air round a cylinder, with the surface on a grid line and off it."""
    levels = (0.5, 0.51)
    speeds = [run.written("pool", POOL, f"constants.level={level}").history["speed_max"]
              for level in levels]
    report.check("a pool in balance stays at rest", speeds[0].max() < 1e-9)
    report.check("one out of balance settles", speeds[1][-1] < 1e-4)
    report.table("pool", ["Surface at y", "Greatest speed, m/s", "At the end"],
                 [[level, scientific(each.max(), 1), scientific(each[-1], 1)]
                  for level, each in zip(levels, speeds)])


def shifted_step(per_unit: int, shift: tuple[float, float]) -> list[str]:
    """Settings for the first part of `forward-step`, with its corner moved by parts of a cell."""
    x, y = 0.6 + shift[0] / per_unit, 0.2 + shift[1] / per_unit
    return [cells(9 * per_unit // 5, per_unit), "grid.upper=[1.8, 1]",
            f"bodies.0.box={{lower: [{x}, 0], upper: [3, {y}]}}"]


def on_the_step(end: Snapshot) -> tuple[float, float]:
    """The least velocity along its top; and the total pressure there, ahead of the reflected shock,
    over the pitot pressure."""
    rho, u, p = (beside_wall(end, name) for name in ("rho", "u", "p"))
    total = p * (1 + rho * u ** 2 / (7 * p)) ** 3.5 / supersonic.pitot_pressure(3)
    return float(u[end.centres["x"] > 0.7].min()), float(np.interp(1, end.centres["x"], total))


def corners(run: Runner, report: Report) -> None:
    """The expansion round the corner of the forward step, wherever that lies in its cell."""
    rows, slowest = [], np.inf
    for shift in ((0, 0), (0.64, -0.36), (0.32, 0.36), (0.1, 0.45)):
        speed, total = on_the_step(run("forward-step", *shifted_step(80, shift)).last)
        rows.append([f"{shift[0]}, {shift[1]}", f"{total:.2f}", f"{speed:.2f}"])
        slowest = min(slowest, speed)
    report.check("the flow stays attached", slowest > 0)
    report.table("corners", ["Corner moved by, cells", "Total pressure at the wall",
                             "Least velocity at the wall"], rows)
