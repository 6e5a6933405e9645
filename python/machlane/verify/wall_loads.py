"""Forces, shear and heat flux on bodies, against exact solutions and across geometries."""

import struct
from pathlib import Path

import numpy as np

from ..output import Run, Snapshot
from .cut_cells import late_mean
from .report import Report
from .runner import Runner, cells

# A quarter of a sphere at Mach 3, with 16 cells along its radius.
SPHERE = """
grid: {cells: [56, 40, 40], lower: [-1.5, 0, 0], upper: [2, 2.5, 2.5]}
fluids: {gamma: 1.4}
scheme: {convective: mig4-plus}
time: {end: 6}
initial: &stream {rho: 1.4, u: 3, p: 1}
boundaries:
  x_low: {<<: *stream, type: inflow}
  x_high: outflow
  y_low: symmetry
  y_high: outflow
  z_low: symmetry
  z_high: outflow
bodies: {name: ball, distance: sqrt(x^2 + y^2 + z^2) - 1}
"""
ON_THE_AXIS = ("grid={geometry: axisymmetric, cells: [56, 40], lower: [-1.5, 0], upper: [2, 2.5]}",
               "boundaries.y_low=axis", "boundaries.z_low=null", "boundaries.z_high=null",
               "bodies.distance=sqrt(x^2 + y^2) - 1")
# Gas between two circles at rest is driven round by a uniform force, and heated by its friction
# and by the inner circle. It starts from the exact velocity and temperature.
ANNULUS = """
constants: {mu: 0.05, force: 0.2, inner: 0.4, outer: 0.95, a: force/(3*mu), k: mu*3.5/0.72,
            b1: %r, b2: %r, c1: %r, c2: %r}
grid: {cells: [24, 24], lower: [-1, -1], upper: [1, 1]}
define:
  r: max(sqrt(x^2 + y^2), 0.1)
  spin: b1 + b2/r^2 - a*r
fluids: {gamma: 1.4}
transport: {viscosity: mu}
scheme: {convective: mig4-plus}
time: {end: 2.4}
sources: {force: [-force*y/r, force*x/r]}
initial:
  u: -spin*y
  v: spin*x
  p: 1
  temperature: c1*log(r) + c2 - mu/k*(a^2*r^4/16 + 4*a*b2*r + b2^2/r^2)
boundaries: {x: slip, y: slip}
bodies:
  - {name: inner, temperature: 1.2, circle: {centre: [0, 0], radius: inner}}
  - {name: outer, temperature: 1, distance: outer - sqrt(x^2 + y^2)}
output: {surfaces: [inner, outer]}
"""
# Air at Mach 8 and 60 K meets a cylinder at 300 K. The boundary layer is two cells thick.
COLD_WALL = """
grid: {cells: [72, 100], lower: [-0.018, 0], upper: [0, 0.03]}
fluids: {gamma: 1.4, gas_constant: 287}
transport: {viscosity: 2.3e-5}
scheme: {convective: mig4-plus}
time: {end: 1.2e-4}
initial: &stream {temperature: 60, u: 8*sqrt(1.4*287*60), p: 100}
boundaries: {x_low: {<<: *stream, type: inflow}, x_high: outflow, y_low: symmetry, y_high: outflow}
bodies: {name: nose, temperature: 300, circle: {centre: [0, 0], radius: 0.01}}
output: {surfaces: [nose]}
"""


def write_sphere(path: Path, rings: int) -> None:
    """A unit sphere of about 4 rings^2 triangles, as a binary STL file."""
    polar, azimuth = np.meshgrid(np.linspace(0, np.pi, rings + 1),
                                 np.linspace(0, 2 * np.pi, 2 * rings + 1), indexing="ij")
    points = np.stack([np.cos(polar), np.sin(polar) * np.cos(azimuth),
                       np.sin(polar) * np.sin(azimuth)], -1)
    a, b, c, d = points[:-1, :-1], points[1:, :-1], points[1:, 1:], points[:-1, 1:]
    triangles = np.concatenate([np.stack([a, b, c], 2)[:-1], np.stack([a, c, d], 2)[1:]])
    records = [struct.pack("<12fH", 0, 0, 0, *each, 0) for each in triangles.reshape(-1, 9)]
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(struct.pack("<80sI", b"sphere", len(records)) + b"".join(records))


def sphere(run: Runner, report: Report) -> None:
    """The drag of a sphere at Mach 3: on the axis, and in 3-D from a formula and an STL file."""
    write_sphere(run.directory / "cases/ball.stl", 64)
    ways = {"axisymmetric": (1, ON_THE_AXIS), "3-D, from a formula": (4, ()),
            "3-D, from 16,000 triangles": (4, (f"bodies={{name: ball, stl: "
                                               f"{run.directory.resolve()}/cases/ball.stl}}",))}
    drags = {name: parts * late_mean(run.written("sphere", SPHERE, *settings), "force_x_ball")
             / (0.7 * 9 * np.pi) for name, (parts, settings) in ways.items()}
    report.check("the drags agree within 2%", max(drags.values()) < 1.02 * min(drags.values()))
    report.table("sphere", ["Sphere", "Drag coefficient"],
                 [[name, f"{drag:.4f}"] for name, drag in drags.items()])


class Annulus:
    """The exact steady flow, for the constants of ANNULUS."""

    radii = np.array([0.4, 0.95])
    mu, a, k = 0.05, 0.2 / 0.15, 0.05 * 3.5 / 0.72

    def __init__(self) -> None:
        r, ones = self.radii, np.ones(2)
        b1, b2 = np.linalg.solve(np.stack([ones, r ** -2], 1), self.a * r)
        friction = self.mu / self.k * (self.a ** 2 * r ** 4 / 16 + 4 * self.a * b2 * r
                                       + b2 ** 2 / r ** 2)
        c1, c2 = np.linalg.solve(np.stack([np.log(r), ones], 1), np.array([1.2, 1]) + friction)
        slope = c1 / r - self.mu / self.k * (self.a ** 2 * r ** 3 / 4 + 4 * self.a * b2
                                             - 2 * b2 ** 2 / r ** 3)
        self.case = ANNULUS % tuple(map(float, (b1, b2, c1, c2)))
        self.shear = abs(self.mu * (self.a * r + 2 * b2 / r ** 2))
        self.heat_flux = self.k * slope * [1, -1]

    def errors(self, run: Run) -> list[float]:
        """Relative: the RMS over the area and the greatest of the shear's, then of the heat's."""
        areas, shear, heat = [], [], []
        for n, name in enumerate(("inner", "outer")):
            wall = Run(run.directory / "surfaces" / name).last
            areas.append(wall.read("area"))
            shear.append(np.hypot(wall.read("shear_x"), wall.read("shear_y")) / self.shear[n] - 1)
            heat.append(wall.read("heat_flux") / self.heat_flux[n] - 1)
        weights = np.concatenate(areas)
        return [float(figure) for misses in map(np.concatenate, (shear, heat))
                for figure in (np.average(np.square(misses), weights=weights) ** 0.5,
                               np.abs(misses).max())]


def annulus(run: Runner, report: Report) -> None:
    """The shear stress and the heat flux on each facet of two circles."""
    exact, sizes = Annulus(), (24, 48, 96)
    errors = [exact.errors(run.written("annulus", exact.case, cells(n, n))) for n in sizes]
    report.check("the shear is within 0.5% and the heat flux 0.12%, in the RMS",
                 errors[-1][0] < 0.005 and errors[-1][2] < 0.0012)
    report.table("annulus", ["Cells", "Shear, RMS", "Worst", "Heat flux, RMS", "Worst"],
                 [[f"{n}²", *(f"{each:.2%}" for each in row)] for n, row in zip(sizes, errors)])


def coldest_gas(end: Snapshot) -> float:
    """Within a tenth of a radius of the cold wall."""
    near = np.hypot(end.centres["x"], end.centres["y"][:, None]) < 0.011
    temperature = end.read("p") / end.read("rho") / 287
    return float(temperature[0][near & (end.read("fluid_fraction")[0] > 0)].min())


def heat_flux_scatter(run: Run) -> tuple[float, float, float]:
    """A cubic in the cosine of the angle from the nose is fitted to the heat flux. Returns its
    value at the nose, and the facets' relative departure from it: the RMS and the greatest."""
    wall = Run(run.directory / "surfaces/nose").last
    area, heat, cosine = wall.read("area"), wall.read("heat_flux"), -wall.read("normal_x")
    smooth = np.polyfit(cosine, heat, 3, w=area ** 0.5)
    scatter = heat / np.polyval(smooth, cosine) - 1
    return (float(np.polyval(smooth, 1)), float(np.average(scatter ** 2, weights=area) ** 0.5),
            float(abs(scatter).max()))


def cold_wall(run: Runner, report: Report) -> None:
    """The scatter of the heat flux in a hypersonic boundary layer that the grid barely holds."""
    rows = []
    for n in (1, 2):
        result = run.written("cold-wall", COLD_WALL, cells(72 * n, 100 * n))
        heat = Run(result.directory / "surfaces/nose").last.read("heat_flux")
        report.check(f"on {72 * n} cells, heat enters every facet from hotter gas",
                     heat.min() > 0 and coldest_gas(result.last) > 300)
        nose, scatter, worst = heat_flux_scatter(result)
        rows.append([40 * n, f"{nose / 1e3:.0f}", f"{scatter:.0%}", f"{worst:.0%}"])
    report.table("cold-wall", ["Cells a radius", "Heat flux at the nose, kW/m²", "Scatter, RMS",
                               "Worst"], rows)
