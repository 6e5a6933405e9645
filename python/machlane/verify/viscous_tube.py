"""The viscous shock tube at Re 200, where a converged solution is published."""

import numpy as np

from ..output import read_reference
from ..plot.style import panels
from .measures import wall_density
from .report import Report
from .runner import Runner, cells, scheme

ZHOU_FILE = "vst_Re200_zhou_table1.txt"


def viscous_tube(run: Runner, report: Report) -> None:
    """The Re 200 viscous shock tube against the wall density of Zhou, Xu and Liu."""
    ends = {f"{name}, {2 * size}×{size}":
            run("viscous-shock-tube-re200", cells(2 * size, size), scheme(name)).last
            for name, size in (("mig4", 125), ("mig4-plus", 125), ("mig4", 250))}
    figure, (field_axes, wall_axes) = panels(2, 2, 5, 3.2)
    for label, end in ends.items():
        if "plus" not in label:
            wall_axes.plot(end.centres["x"], wall_density(end), lw=1,
                           label=label.removeprefix("mig4, "))
    field_axes.contour(end.centres["x"], end.centres["y"], end.read("rho")[0], 24, colors="black",
                       linewidths=0.4)
    field_axes.plot(0.58, 0.137, "ro", mfc="none", label="triple point of Zhou et al.")
    field_axes.axhline(0.166, xmin=0.6, color="C0", lw=1, label="their primary vortex's height")
    field_axes.set(xlim=(0.4, 1), ylim=(0, 0.35), aspect="equal", xlabel="x", ylabel="y")
    field_axes.legend(loc="upper right")
    path = report.reference(ZHOU_FILE)
    if path:
        x, rho = read_reference(path)
        wall_axes.plot(x, rho, "ko", mfc="none", ms=4, label="Zhou et al.")
        errors = [abs(np.interp(x, end.centres["x"], wall_density(end)) / rho - 1)
                  for end in ends.values()]
        report.table("viscous-tube", ["Run", "Mean difference", "Largest"],
                     [[label, f"{error.mean():.2%}", f"{error.max():.2%}"]
                      for label, error in zip(ends, errors)])
        report.check("the wall density is within 2% on average", errors[-1].mean() < 0.02)
        report.check("mig4-plus is within 20% of its prototype's mean difference",
                     errors[1].mean() < 1.2 * 0.065)
    wall_axes.set(xlim=(0.3, 1), xlabel="x", ylabel="rho on the wall")
    wall_axes.legend()
    report.figure("viscous-tube", figure, complete=bool(path))
