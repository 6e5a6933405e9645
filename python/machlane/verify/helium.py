"""The helium cylinder against the experiment of Haas and Sturtevant."""

import numpy as np

from ..output import Array, Run
from ..plot.style import panels
from .measures import crossings
from .report import Report
from .runner import Runner, cells

SOUND_SPEED = 343  # m/s in the still air

# The edge (0 downstream, 1 upstream), the times of the fit, and the measured speed and its error.
SPEEDS = {"upstream interface": (1, (0.5, 0.8), 170, 17),
          "downstream interface": (0, (1.4, 2.1), 145, 15),
          "jet": (1, (1.4, 2.1), 230, 23)}


def lower_half(columns: int, rows: int) -> list[str]:
    """The settings for the half below the axis of a grid of this size."""
    return [cells(columns, rows // 2), "grid.upper=[6.5,0.89]"]


def edges(run: Run) -> tuple[Array, Array]:
    """The times, and where alpha1 first and last passes 1/2 in the cells next to the axis."""
    found = [crossings(each.centres["x"], each.read("alpha1")[0, -1], 0.5)[[0, -1]]
             for each in run.snapshots]
    return np.array([each.time for each in run.snapshots]), np.array(found)


def interface_speeds(run: Run) -> dict[str, float]:
    times, positions = edges(run)
    speeds = {}
    for name, (edge, (start, end), _, _) in SPEEDS.items():
        fitted = (start - 1e-9 <= times) & (times <= end + 1e-9)
        speeds[name] = -SOUND_SPEED * np.polyfit(times[fitted], positions[fitted, edge], 1)[0]
    return speeds


def helium(run: Runner, report: Report) -> None:
    """The interface speeds of the helium cylinder against the experiment."""
    runs = {f"{columns}×{rows}": run("helium-cylinder", *lower_half(columns, rows),
                                     "time.end=2.1", "output.every=0.05")
            for columns, rows in ((328, 90), (650, 178))}
    speeds = [interface_speeds(each) for each in runs.values()]
    rows = []
    for name, (_, (start, end), measured, error) in SPEEDS.items():
        rows.append([name, f"{start} to {end}", *(f"{each[name]:.0f}" for each in speeds),
                     f"{measured} ± {error}"])
        report.check(f"the {name} moves as measured", abs(speeds[-1][name] - measured) <= error)
    report.table("helium", ["m/s", "Fitted over t", *runs, "Experiment"], rows)
    figure, (axes,) = panels(1, 1, 5, 3.4)
    times, positions = edges(list(runs.values())[-1])
    axes.plot(positions, times, "k.", ms=3)
    for name, (edge, span, measured, _) in SPEEDS.items():
        middle = np.interp(np.mean(span), times, positions[:, edge])
        axes.plot(middle - measured / SOUND_SPEED * (np.array(span) - np.mean(span)), span, lw=1.2,
                  label=f"{name}, {measured} m/s")
    axes.set(xlabel="x of the helium's edges on the axis", ylabel="t", ylim=(0, 3))
    axes.legend(fontsize="small", loc="upper right", title="slopes of the experiment")
    report.figure("helium", figure)
