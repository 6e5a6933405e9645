"""The plots of the page, besides the roofline."""

from typing import Any

from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from .results import Results


def scaling(results: Results) -> Figure | None:
    series = results.scaling()
    if not series:
        return None
    figure = Figure(figsize=(8, 3.2), layout="constrained")
    steps, streams = figure.subplots(1, 2)
    most = max(max(speeds) for speeds in series.values())
    steps.plot([1, most], [1, most], color="0.6", linestyle=":", label="ideal")
    for name, entries in series.items():
        first = entries[min(entries)]
        axes, unit = (steps, first.speed) if "cells" in first.rates else (streams, 1e9)
        axes.plot(list(entries), [entry.speed / unit for entry in entries.values()], marker="o",
                  label=name.replace("$", r"\$"))
    for axes, label in ((steps, "speed of steps over one thread's"), (streams, "GB/s of memory")):
        axes.set(xlabel="threads", ylabel=label, ylim=(0, 1.08 * axes.get_ylim()[1]))
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        if axes.lines:
            axes.legend(fontsize=7, loc="lower right")
    return figure


def schedules(record: dict[str, Any]) -> Figure:
    kernels = record["kernels"]
    columns = min(2, len(kernels))
    rows = -(-len(kernels) // columns)
    figure = Figure(figsize=(8, 0.4 + 2.2 * rows), layout="constrained")
    for index, (kernel, tried) in enumerate(kernels.items(), 1):
        axes = figure.add_subplot(rows, columns, index)
        for compiler in dict.fromkeys(entry["compiler"] for entry in tried):
            own = [entry for entry in tried if entry["compiler"] == compiler]
            axes.scatter(range(len(own)), [entry["cost"] for entry in own], s=7, linewidths=0,
                         label=compiler.replace("$", r"\$"))
            for k in (k for k, entry in enumerate(own) if entry["kept"]):
                axes.scatter(k, own[k]["cost"], s=60, facecolors="none", edgecolors="black")
        axes.axhline(1, color="0.6", linewidth=0.8, zorder=0)
        axes.set_title(kernel, fontsize=9, parse_math=False)
        if index == 1:
            axes.legend(fontsize=8)
    figure.supxlabel("schedules in the order of trying; rings mark those kept", fontsize=9)
    figure.supylabel(f"{'modelled cycles' if record['modelled'] else 'time'}, relative", fontsize=9)
    return figure
