"""The roofline plot: flops a second against flops a byte, under the machine's peaks."""

from collections import defaultdict
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from .results import Results

INTENSITIES = np.geomspace(0.01, 40, 400)
DASHES = ("-", "--", "-.", ":")


def draw_roofs(axes: Any, results: Results, backend: str, fma: float) -> None:
    """A CPU that adds in other units than it multiplies in can pass its FMA peak."""
    top = max(fma, 1.5 * (results.peak(backend, "mixed", "mixed_wide") or 0) / 1e9)
    subjects = [m.subject for m in results.of("peak", backend)]
    levels = dict.fromkeys(name.split("/")[1] for name in subjects if "/" in name)
    for k, level in enumerate(levels):
        bandwidth = (results.bandwidth(backend, level) or 0) / 1e9
        axes.plot(INTENSITIES, np.minimum(top, bandwidth * INTENSITIES), color="0.3", linewidth=1,
                  linestyle=DASHES[k % len(DASHES)], label=f"{level}: {bandwidth:.0f} GB/s")
    ceilings = {"FMA": fma, "FMA and add": top} if top > 1.15 * fma else {"FMA": fma}
    for name, height in ceilings.items():
        axes.axhline(height, color="0.7", linewidth=0.8, zorder=0)
        axes.text(INTENSITIES[0], 1.03 * height, f" {name}: {height:.0f} Gflop/s", fontsize=8)


def draw_points(axes: Any, results: Results, backend: str) -> None:
    groups = defaultdict(list)
    for entry in results.of("kernel", backend) + results.of("step", backend):
        if entry.rates["flops"]:
            name = entry.subject.split("/")[0].split("_")[0] if entry.kind == "kernel" else "steps"
            groups[name].append(entry.rates)
    for k, (name, group) in enumerate(groups.items()):
        style = {"color": "black", "marker": "X"} if name == "steps" else {"marker": "os^"[k % 3]}
        axes.scatter([rates["flops"] / rates["bytes"] for rates in group],
                     [rates["flops"] / 1e9 for rates in group], s=22, alpha=0.8, label=name,
                     linewidths=0, zorder=3, **style)
    if groups:
        axes.legend(fontsize=8, ncol=2, loc="lower right")


def draw(results: Results) -> Figure | None:
    """One panel for each back end whose FMA peak was measured."""
    tops = {backend: 2 * peak / 1e9 for backend in results.backends
            if (peak := results.peak(backend, "fma"))}
    if not tops:
        return None
    figure = Figure(figsize=(8, 5.5 * len(tops)), layout="constrained")
    for index, (backend, top) in enumerate(tops.items(), 1):
        axes = figure.add_subplot(len(tops), 1, index, xscale="log", yscale="log")
        draw_roofs(axes, results, backend, top)
        draw_points(axes, results, backend)
        axes.set(xlabel="flops a byte", ylabel="Gflop/s", xlim=INTENSITIES[[0, -1]])
        axes.set_title(f"{backend} on {results.name}", parse_math=False)
    return figure
