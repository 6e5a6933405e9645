"""Finds a run's exact solution from its first snapshot, so that it serves users' own cases too."""

from typing import Optional, Union

import numpy as np

from .. import InputError, fields
from ..output import Array, Run, Snapshot
from .noh import Noh
from .riemann import Gas, Riemann
from .sedov import Sedov

Solution = Union[Riemann, Sedov, Noh]


def radius(snapshot: Snapshot) -> Array:
    """The distance of each cell from the origin."""
    return fields.magnitude(map(snapshot.position, snapshot.axes))


def radial_velocity(snapshot: Snapshot) -> Array:
    moments = [snapshot.read(name) * snapshot.position(axis)
               for name, axis in zip(snapshot.velocities, snapshot.axes)]
    return np.asarray(np.sum(moments, axis=0) / np.maximum(radius(snapshot), 1e-150))


def _dimensions(start: Snapshot) -> int:
    """Those of the space that the grid stands for."""
    return len(start.axes) + start.radial_power


def _is_uniform(values: Array) -> bool:
    return bool(np.ptp(values) <= 1e-6 * abs(values).max())


def _riemann(start: Snapshot) -> Optional[Riemann]:
    if start.axes != "x" or start.radial_axis:
        return None
    rho = start.read("rho")
    alpha1 = start.read("alpha1") if "alpha1" in start.names else np.ones(1)
    columns = (rho, start.read("u"), start.read("p"), fields.gamma(start), alpha1,
               fields.stiffness(start))
    states = np.array(np.broadcast_arrays(*columns)).reshape(len(columns), -1).T
    jumps = np.flatnonzero((states[1:] != states[:-1]).any(axis=1))
    if len(jumps) != 1:
        return None
    origin = start.edges["x"][jumps[0] + 1]
    return Riemann(Gas(*states[0]), Gas(*states[-1]), origin)


def _noh(start: Snapshot, gamma: float) -> Optional[Noh]:
    inward, rho = -radial_velocity(start), start.read("rho")
    speed = float(inward.mean())
    is_cold = start.read("p").max() < 1e-3 * rho.min() * speed ** 2
    if speed > 0 and is_cold and _is_uniform(np.stack([inward, fields.speed(start)])):
        return Noh(_dimensions(start), gamma, speed, float(rho.mean()))
    return None


def _sedov(start: Snapshot, gamma: float) -> Optional[Sedov]:
    p = start.read("p")
    hot = p > 1e3 * p.min()
    spacings = [start.spacing(axis) for axis in start.axes]
    if fields.speed(start).any() or not hot.any() or radius(start)[hot].max() > 5 * max(spacings):
        return None
    # A side through the origin is a mirror, with as much energy beyond it.
    images = 2 ** sum(0 in start.bounds(axis) for axis in start.axes if axis != start.radial_axis)
    energy = images * (p * start.volumes())[hot].sum() / (gamma - 1)
    return Sedov(_dimensions(start), gamma, float(energy), float(start.read("rho").mean()))


def exact_solution(run: Run) -> Solution:
    start = run.first
    for section in {"sources", "bodies"} & start.case.keys():
        raise InputError(f"no exact solution is known for {run.directory}, which has {section}")
    if run.kind:
        raise InputError(f"an exact solution needs the whole run, not one of its {run.kind}")
    solution: Optional[Solution] = None
    is_one_gas = len(start.case["fluids"]) == 1 and not fields.stiffness(start)
    if is_one_gas and _is_uniform(start.read("rho")):
        gamma = float(fields.gamma(start))
        solution = _sedov(start, gamma) or _noh(start, gamma)
    solution = solution or _riemann(start)
    if solution is None or start.time != 0:
        raise InputError(f"no exact solution is known for {run.directory}: it starts as neither a "
                         "planar 1-D Riemann problem nor Sedov's or Noh's problem about the origin")
    return solution
