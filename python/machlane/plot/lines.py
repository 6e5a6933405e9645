"""Line plots: profiles along an axis or the radius, histories and probes."""

from typing import Sequence

import numpy as np
from matplotlib.figure import Figure

from .. import InputError
from ..exact.recognise import exact_solution, radial_velocity, radius
from ..exact.riemann import Riemann
from ..fields import field, section
from ..output import VELOCITIES, Array, Columns, Run, Snapshot
from .style import Axes, View, line_panels, literal

# A run, and the snapshot of it to draw.
Shown = Sequence[tuple[Run, Snapshot]]

MOST_SCATTERED_CELLS = 40000


def _finish(axes_list: list[Axes], names: Sequence[str], abscissa: str, view: View) -> None:
    if view.reference is not None:
        sparse = len(view.reference[0]) < 60
        axes_list[0].plot(*view.reference, "ko" if sparse else "k--", lw=1, mfc="none",
                          label="reference")
    for axes, name in zip(axes_list, names):
        axes.set(xlabel=abscissa, ylabel=literal(name), yscale="log" if view.log else "linear",
                 xlim=view.window.get(abscissa), ylim=view.limits)
    if len(axes_list[0].lines) > 1:
        axes_list[0].legend(fontsize="small")


def _add_exact(axes_list: list[Axes], names: Sequence[str], positions: Array,
               exact: Columns) -> None:
    if not exact.keys() & set(names):
        raise InputError(f"the exact solution gives only {', '.join(exact)}")
    for axes, name in zip(axes_list, names):
        if name in exact:
            axes.plot(positions, exact[name], "k", lw=0.8, label="exact")


def _title(shown: Shown) -> str:
    return "t = " + ", ".join(dict.fromkeys(f"{snapshot.time:.6g}" for _, snapshot in shown))


def profiles(shown: Shown, view: View) -> Figure:
    """The runs overlaid along one line of cells."""
    run, leading = shown[0]
    axis = section(leading, "rho", view.cuts, 1)[0]
    usual = ("rho", VELOCITIES["xyz".index(axis)], "p", "alpha1")
    names = view.fields or [name for name in usual if name in leading.names]
    figure, axes_list = line_panels(len(names))
    for axes, name in zip(axes_list, names):
        for each, snapshot in shown:
            values = section(snapshot, name, view.cuts, 1)[1]
            axes.plot(snapshot.centres[axis], values, ".-" if len(values) <= 400 else "-", lw=0.8,
                      ms=3, label=literal(each.label))
    if view.exact:
        solution, positions = exact_solution(run), np.linspace(*leading.bounds(axis), 4000)
        if not isinstance(solution, Riemann):
            raise InputError("this exact solution depends on the radius: use --kind radial")
        _add_exact(axes_list, names, positions, solution(positions, leading.time))
    _finish(axes_list, names, axis, view)
    figure.suptitle(_title(shown))
    return figure


def scatter_by_radius(axes: Axes, snapshot: Snapshot, name: str, label: str) -> None:
    """Here u means the radial velocity."""
    values = radial_velocity(snapshot) if name == "u" else field(snapshot, name)
    cells = np.random.default_rng(0).permutation(values.size)[:MOST_SCATTERED_CELLS]
    axes.plot(radius(snapshot).ravel()[cells], values.ravel()[cells], ".", ms=1.5,
              label=literal(label), rasterized=True)


def radial(shown: Shown, view: View) -> Figure:
    """Cells against their distance from the origin; the spread shows any loss of symmetry."""
    run, leading = shown[0]
    names = view.fields or ("rho", "u", "p")
    figure, axes_list = line_panels(len(names))
    for axes, name in zip(axes_list, names):
        for each, snapshot in shown:
            scatter_by_radius(axes, snapshot, name, each.label)
    if view.exact:
        solution, positions = exact_solution(run), np.linspace(0, radius(leading).max(), 4000)
        if isinstance(solution, Riemann):
            raise InputError("this exact solution depends on x: use --kind profiles")
        _add_exact(axes_list, names, positions, solution(positions, leading.time))
    _finish(axes_list, names, "r", view)
    figure.suptitle(_title(shown))
    return figure


def _time_series(tables: Sequence[tuple[str, Columns]], names: Sequence[str],
                 view: View) -> Figure:
    figure, axes_list = line_panels(len(names))
    for axes, name in zip(axes_list, names):
        for label, table in tables:
            if name not in table:
                raise InputError(f"{label} has no column '{name}'; choose from {', '.join(table)}")
            axes.plot(table["time"], table[name], lw=1, label=literal(label))
    _finish(axes_list, names, "t", view)
    return figure


def history(shown: Shown, view: View) -> Figure:
    usual = ("mass", "energy", "kinetic_energy", "rho_max", "p_min",
             "speed_max" if shown[0][1].axes == "x" else "enstrophy")
    return _time_series([(run.label, run.history) for run, _ in shown], view.fields or usual, view)


def probes(shown: Shown, view: View) -> Figure:
    names = view.fields or [name for name in shown[0][0].probes if name not in ("step", "time")]
    return _time_series([(run.label, run.probes) for run, _ in shown], names, view)
