"""Energy spectra over a grid's periodic axes."""

from typing import TYPE_CHECKING, Iterator, Optional

import numpy as np

from .errors import InputError
from .fields import cells_of, cut, field
from .output import AXES, Array, Cells, PathLike, Run, Snapshot, along

if TYPE_CHECKING:
    import xarray


def periodic_axes(snapshot: Snapshot, cuts: dict[str, float]) -> str:
    """Those that the snapshot spans whole and `cuts` leave. Refuses what has no spectrum."""
    case = snapshot.case
    axes = "".join(
        axis for axis, whole in zip(AXES, case["grid"]["cells"])
        if case["boundaries"][f"{axis}_low"][0]["type"] == "periodic" and axis not in cuts
        and len(snapshot.centres[axis]) == int(whole) > 1)
    faults = {"has bodies": "bodies" in case, f"is {snapshot.geometry}": snapshot.radial_power,
              "has no whole periodic axis": not axes,
              **{f"is stretched along {axis}": not snapshot.is_uniform(axis) for axis in axes}}
    for fault, applies in faults.items():
        if applies:
            raise InputError("a spectrum needs a periodic and uniform Cartesian axis, all in the "
                             f"fluid, but {snapshot.path} {fault}")
    return axes


def _components(snapshot: Snapshot, name: str, cells: Cells) -> Iterator[Array]:
    if name in snapshot.names or name not in ("velocity", "kinetic_energy"):
        yield field(snapshot, name, cells)
        return
    weight = np.sqrt(snapshot.read("rho", cells) if name == "kinetic_energy" else np.ones(1))
    for velocity in snapshot.velocities:
        yield weight * snapshot.read(velocity, cells)


def shell_spectrum(snapshot: Snapshot, name: str, cuts: dict[str, float]) -> tuple[Array, Array]:
    """k and E(k), in shells as wide as the least wavenumber: sum(E) k[1] is the mean of f^2/2."""
    indices = {axis: index for axis, index in cut(snapshot, cuts, 0).items() if axis in cuts}
    axes, cells = periodic_axes(snapshot, cuts), cells_of(indices)
    power = sum(abs(np.fft.fftn(each, axes=list(map("zyx".index, axes)), norm="forward")) ** 2
                for each in _components(snapshot, name, cells))
    volumes = snapshot.volumes()[cells]
    shares = volumes / volumes.sum() * np.prod([len(snapshot.centres[axis]) for axis in axes])
    frequencies = [along(axis, np.fft.fftfreq(len(snapshot.centres[axis]), snapshot.spacing(axis)))
                   for axis in axes]
    least = min(abs(each.flat[1]) for each in frequencies)
    shells = np.floor(np.sqrt(sum(each ** 2 for each in frequencies)) / least + 0.5 + 1e-9)
    energy = np.bincount(np.broadcast_to(shells.astype(int), shares.shape).ravel(),
                         (power * shares).ravel()) / 2
    width = 2 * np.pi * least
    return width * np.arange(len(energy)), energy / width


def spectrum(directory: PathLike, name: str = "velocity", time: Optional[float] = None,
             at: Optional[dict[str, float]] = None) -> "xarray.DataArray":
    """E(k) of the snapshot nearest to `time`, or the last.

    `name` is a field, "velocity", or "kinetic_energy" for the velocity times sqrt(rho). Axes that
    are not periodic are averaged over, unless `at` cuts them, as in {"y": 0.1}.
    """
    import xarray

    run = Run(directory)
    snapshot = run.last if time is None else run.nearest(time)
    k, energy = shell_spectrum(snapshot, name, at or {})
    return xarray.DataArray(energy, {"k": k, "time": snapshot.time}, ("k",), "E")
