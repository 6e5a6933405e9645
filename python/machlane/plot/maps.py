"""Pictures of a plane: colour maps, contours and schlieren."""

from dataclasses import dataclass, replace
from typing import Any, Callable, Sequence

import numpy as np
from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure

from .. import InputError
from ..fields import section
from ..output import Array, Snapshot
from .lines import Shown
from .style import Axes, Interval, View, literal, panels

SIGNED_FIELDS = ("u", "v", "w", "vorticity")


@dataclass(frozen=True)
class Plane:
    """Values shaped (rows, columns) on a rectangle."""

    axes: str
    horizontal: Interval
    vertical: Interval
    values: Array

    @property
    def aspect(self) -> float:
        return float(np.ptp(self.horizontal) / np.ptp(self.vertical))

    def mirrored(self) -> "Plane":
        """The whole of a flow, from the half that lies below its plane of symmetry."""
        lower, upper = self.vertical
        return replace(self, vertical=(lower, 2 * upper - lower),
                       values=np.vstack([self.values, self.values[::-1]]))


def plane(snapshot: Snapshot, name: str, view: View) -> Plane:
    axes, values = section(snapshot, name, view.cuts, 2)
    extents, kept = [], []
    for axis in axes:
        centres, half = snapshot.centres[axis], snapshot.spacing(axis) / 2
        lower, upper = view.window.get(axis, snapshot.bounds(axis))
        inside = np.flatnonzero((lower <= centres) & (centres <= upper))
        if not inside.size:
            raise InputError(f"no cell of {snapshot.path} has {axis} in [{lower:g}, {upper:g}]")
        kept.append(inside)
        extents.append((centres[inside[0]] - half, centres[inside[-1]] + half))
    return Plane(axes, extents[0], extents[1], values[np.ix_(kept[1], kept[0])])


def common_limits(planes: Sequence[Plane], name: str, view: View) -> Interval:
    """One scale for all the planes, so that they can be compared."""
    if view.limits:
        low, high = view.limits
    elif name == "schlieren":
        # The few cells of the strongest shock would otherwise fade everything else.
        low, high = 0, max(max(np.percentile(each.values, 99.5), each.values.max() / 20)
                           for each in planes)
    else:
        low = min(each.values.min() for each in planes)
        high = max(each.values.max() for each in planes)
        if name in SIGNED_FIELDS and low < 0 < high:
            low, high = min(low, -high), max(high, -low)
    if view.log and low <= 0 and name != "schlieren":
        raise InputError(f"{name} reaches {low:g}, so --log needs a positive --range")
    return float(low), float(high if high > low else low + (abs(low) or 1) * 1e-6)


def _image(axes: Axes, shown: Plane, **style: Any) -> Any:
    return axes.imshow(shown.values, origin="lower", extent=(*shown.horizontal, *shown.vertical),
                       **style)


def draw_colours(axes: Axes, shown: Plane, limits: Interval, view: View) -> None:
    colours = view.colours or ("RdBu_r" if limits[0] == -limits[1] else "viridis")
    image = _image(axes, shown, cmap=colours, norm=(LogNorm if view.log else Normalize)(*limits))
    axes.figure.colorbar(image, cax=axes.inset_axes([1.02, 0, 0.035 / max(shown.aspect, 1) ** 0.5,
                                                     1]))


def draw_schlieren(axes: Axes, shown: Plane, limits: Interval, view: View) -> None:
    strength = np.maximum(shown.values - limits[0], 0) / (limits[1] - limits[0])
    shade = 1 - np.log1p(300 * strength) / np.log1p(300) if view.log else np.exp(-5 * strength)
    _image(axes, replace(shown, values=shade), cmap=view.colours or "gray", vmin=0, vmax=1)


def draw_contours(axes: Axes, shown: Plane, limits: Interval, view: View) -> None:
    if min(shown.values.shape) < 2:
        raise InputError("contours need at least two cells along each axis")
    count = view.levels + 2
    levels = (np.geomspace(*limits, count) if view.log else np.linspace(*limits, count))[1:-1]
    if shown.values.min() < levels[-1] and shown.values.max() > levels[0]:
        axes.contour(shown.values, levels, origin="lower", linewidths=0.4,
                     extent=(*shown.horizontal, *shown.vertical),
                     **({"cmap": view.colours} if view.colours else {"colors": "black"}))
    axes.set(aspect="equal", xlim=shown.horizontal, ylim=shown.vertical)


STYLES: dict[str, Callable[[Axes, Plane, Interval, View], None]] = {
    "map": draw_colours, "contours": draw_contours, "schlieren": draw_schlieren}


def draw_planes(style: str, titled: Sequence[tuple[str, Plane]], name: str, view: View,
                width: float = 9) -> Figure:
    """Planes side by side, or one above another if they are wide. `width` is in inches."""
    planes = [each for _, each in titled]
    limits, aspect = common_limits(planes, name, view), planes[0].aspect
    columns = 1 if aspect > 2.2 else min(len(planes), 2 if len(planes) == 4 else 3)
    margin = 1.5 if style == "map" else 0.7
    height = min((width / columns - margin) / aspect, 0.65 * width)
    figure, axes_list = panels(len(planes), columns, max(height * aspect + margin, 3), height + 0.9)
    figure.set_layout_engine("compressed")  # keeps room for the labels of axes of fixed shape
    for axes, (title, each) in zip(axes_list, titled):
        STYLES[style](axes, each, limits, view)
        axes.set(xlabel=each.axes[0], ylabel=each.axes[1])
        axes.set_title(literal(title), fontsize="medium")
    return figure


def slices(snapshot: Snapshot, view: View) -> list[dict[str, float]]:
    """The cuts to draw: those asked for, or in 3-D the three middle planes."""
    if len(snapshot.axes) < 3 or len(view.cuts) == 1:
        return [view.cuts]
    cuts = {**{axis: sum(snapshot.bounds(axis)) / 2 for axis in "zyx"}, **view.cuts}
    return [{axis: position} for axis, position in cuts.items()]


def titled_planes(shown: Shown, name: str, view: View) -> list[tuple[str, Plane]]:
    titled = []
    for run, snapshot in shown:
        for cuts in slices(snapshot, view):
            where = "".join(f", {axis} = {position:.3g}" for axis, position in cuts.items())
            title = f"{run.label}: " * (len(shown) > 1) + f"{name}, t = {snapshot.time:.6g}{where}"
            titled.append((title, plane(snapshot, name, replace(view, cuts=cuts))))
    return titled
