"""The stored and the derived fields of a snapshot."""

from typing import Callable, Iterable

import numpy as np

from . import InputError
from .output import Array, Snapshot


def magnitude(components: Iterable[Array]) -> Array:
    return np.asarray(np.sqrt(sum(component ** 2 for component in components)))


def gamma(snapshot: Snapshot) -> Array:
    gammas = [float(fluid["gamma"]) for fluid in snapshot.case["fluids"]]
    if len(gammas) == 1:
        return np.array(gammas[0])
    alpha1 = snapshot.read("alpha1")
    return np.asarray(1 + 1 / (alpha1 / (gammas[0] - 1) + (1 - alpha1) / (gammas[1] - 1)))


def stiffness(snapshot: Snapshot) -> Array:
    """That of the one stiffened gas which behaves as the mixture does."""
    fluids = snapshot.case["fluids"]
    own = [float(fluid.get("stiffness", 0)) for fluid in fluids]
    if len(fluids) == 1 or not any(own):
        return np.array(own[0])
    weights = [float(fluid["gamma"]) / (float(fluid["gamma"]) - 1) for fluid in fluids]
    alpha1 = snapshot.read("alpha1")
    first, second = alpha1 * weights[0], (1 - alpha1) * weights[1]
    return np.asarray((first * own[0] + second * own[1]) / (first + second))


def speed(snapshot: Snapshot) -> Array:
    return magnitude(map(snapshot.read, snapshot.velocities))


def mach(snapshot: Snapshot) -> Array:
    modulus = gamma(snapshot) * (snapshot.read("p") + stiffness(snapshot))
    return np.asarray(speed(snapshot) / np.sqrt(modulus / snapshot.read("rho")))


def temperature(snapshot: Snapshot) -> Array:
    if len(snapshot.case["fluids"]) > 1:
        raise InputError("the five-equation model has no temperature")
    gas_constant = float(snapshot.case["fluids"][0].get("gas_constant", 1))
    return (snapshot.read("p") + stiffness(snapshot)) / (snapshot.read("rho") * gas_constant)


def derivative(snapshot: Snapshot, values: Array, axis: str) -> Array:
    if len(snapshot.centres[axis]) == 1:
        return np.zeros_like(values)
    return np.asarray(np.gradient(values, snapshot.spacing(axis), axis="zyx".index(axis)))


def schlieren(snapshot: Snapshot) -> Array:
    """The magnitude of the density gradient."""
    rho = snapshot.read("rho")
    return magnitude(derivative(snapshot, rho, axis) for axis in snapshot.axes)


def vorticity(snapshot: Snapshot) -> Array:
    """Signed in 2-D, the magnitude in 3-D."""
    def curl(first: int, second: int) -> Array:
        names, axes = snapshot.velocities, snapshot.axes
        return (derivative(snapshot, snapshot.read(names[second]), axes[first])
                - derivative(snapshot, snapshot.read(names[first]), axes[second]))

    if len(snapshot.axes) == 1:
        raise InputError("a 1-D flow has no vorticity")
    if len(snapshot.axes) == 2:
        return curl(0, 1)
    return magnitude([curl(0, 1), curl(1, 2), curl(2, 0)])


DERIVED: dict[str, Callable[[Snapshot], Array]] = {
    function.__name__: function for function in (speed, mach, temperature, schlieren, vorticity)}


def field(snapshot: Snapshot, name: str, cells: tuple[slice, ...] = ()) -> Array:
    """A stored field wins over a derived one: it comes from the scheme's own gradients."""
    if name in snapshot.names:
        return snapshot.read(name, cells)
    if name in DERIVED:
        return np.asarray(DERIVED[name](snapshot)[cells])
    known = ", ".join(dict.fromkeys([*snapshot.names, *DERIVED]))
    raise InputError(f"{snapshot.path} has no field '{name}'; choose from {known}")


def section(snapshot: Snapshot, name: str, cuts: dict[str, float],
            dimensions: int) -> tuple[str, Array]:
    """The axes and values of a line or plane through the cells nearest to `cuts`.

    If the cuts leave too many axes, the last ones are cut at their middle.
    """
    for axis, position in cuts.items():
        if axis not in snapshot.axes:
            raise InputError(f"{snapshot.path} has no {axis} axis")
        lower, upper = snapshot.bounds(axis)
        if not lower <= position <= upper:
            raise InputError(f"{axis} = {position:g} lies outside [{lower:g}, {upper:g}]")
    kept = "".join(axis for axis in snapshot.axes if axis not in cuts)[:dimensions]
    if len(kept) < dimensions:
        raise InputError(f"this figure needs {dimensions} free axes, and {snapshot.path} leaves "
                         f"{len(kept)}")

    def cells(axis: str) -> slice:
        if axis in kept or axis not in snapshot.axes:
            return slice(None)
        position = cuts.get(axis, sum(snapshot.bounds(axis)) / 2)
        index = int(np.argmin(abs(snapshot.centres[axis] - position)))
        return slice(index, index + 1)

    values = field(snapshot, name, tuple(map(cells, "zyx")))
    return kept, values.reshape([len(snapshot.centres[axis]) for axis in reversed(kept)])
