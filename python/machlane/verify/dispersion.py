"""The approximate dispersion relation: what a nonlinear scheme does to one sine in one step."""

import numpy as np

from ..output import Array
from ..plot.style import panels
from .report import Report
from .runner import Runner, scheme

SCHEMES = ("teno5", "mig4", "meg6", "mig4-base", "meg6-base", "mig4-plus")

# Row n carries n waves of density, and rows at one pressure leave each other alone. With a prime
# number of cells, every wave meets the grid in all phases.
WAVES = """
constants: {height: 0.1}
grid: {cells: [251, 125], lower: [0, 0.5], upper: [251, 125.5]}
fluids: [{gamma: 1.4}]
time: {end: 1e-5, dt: 1e-5}
initial: [{rho: 1 + height*sin(2*pi*y*x/251), u: 1, p: 1}]
boundaries: {x: periodic, y: outflow}
"""


def modified_wavenumber(run: Runner, name: str, height: float = 0.1) -> tuple[Array, Array, Array]:
    """k dx, and the real and imaginary parts of what the scheme takes it for."""
    result = run.written("waves", WAVES, f"constants.height={height}", scheme(name))
    before, after = (np.fft.rfft(each.read("rho")[0]).diagonal(1)
                     for each in (result.first, result.last))
    modified = 1j * np.log(after / before) / result.last.time
    k = 2 * np.pi * result.last.centres["y"] / len(result.last.centres["x"])
    return k, modified.real, modified.imag


def dispersion(run: Runner, report: Report) -> None:
    """The approximate dispersion relation of the limited schemes."""
    curves = {name: modified_wavenumber(run, name) for name in SCHEMES}
    curves["mig4-plus, weak wave"] = modified_wavenumber(run, "mig4-plus", 1e-3)
    figure, (real_axes, imaginary_axes) = panels(2, 2, 4.8, 3.4)
    rows, reach = [], {}
    for name, (k, real, imaginary) in curves.items():
        style = {"lw": 1, "ls": "--" if "base" in name else ":" if "plus" in name else "-"}
        real_axes.plot(k, real, label=name, **style)
        imaginary_axes.plot(k, imaginary, **style)
        reach[name] = [k[np.argmax(abs(error) > share * k)] for error in (real - k, imaginary)
                       for share in (0.01, 0.1)]
        rows.append([name, *(f"{each:.2f}" for each in reach[name])])
    real_axes.plot([0, 2.4], [0, 2.4], "k", lw=0.7, label="exact")
    real_axes.set(xlabel="k dx", title="dispersion: the real part")
    imaginary_axes.set(xlabel="k dx", title="dissipation: the imaginary part")
    imaginary_axes.legend(*real_axes.get_legend_handles_labels(), fontsize="small")
    report.check("to within 10%, mig4 carries shorter waves than meg6 and teno5",
                 all(reach["mig4"][n] > max(reach["meg6"][n], reach["teno5"][n]) for n in (1, 3)))
    report.table("dispersion", ["Scheme", "Speed off by 1%", "by 10%", "Damping of 1% a radian",
                                "of 10%"], rows)
    report.figure("dispersion", figure)
