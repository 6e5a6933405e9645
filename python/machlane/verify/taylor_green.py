"""The Taylor-Green vortex, run on one octant: the planes x, y, z = 0 and pi are mirrors."""

from dataclasses import dataclass

import numpy as np

from ..output import Array, Run, read_reference
from ..plot.style import panels
from .report import Report
from .runner import Runner, cells, scheme

SPECTRAL_FILE = "tgv_Re1600_spectral512.gdiag"


def octant(size: int) -> list[str]:
    """The settings that stand for a periodic box of `size` cells a side."""
    return [cells(*[size // 2] * 3), "grid.upper=[pi,pi,pi]",
            *(f"boundaries.{axis}=slip" for axis in "xyz")]


@dataclass(frozen=True)
class Decay:
    """Means over the box, for each unit of mass."""

    time: Array
    energy: Array
    enstrophy: Array

    @classmethod
    def of(cls, run: Run) -> "Decay":
        history = run.history
        return cls(history["time"], history["kinetic_energy"] / history["mass"],
                   history["enstrophy"] / history["mass"])

    @property
    def dissipation(self) -> Array:
        """-dE/dt across 0.3 in time, about one period of the sound that the start excites."""
        early, late = (np.clip(self.time + shift, 0, self.time[-1]) for shift in (-0.15, 0.15))
        return np.asarray((np.interp(early, self.time, self.energy)
                           - np.interp(late, self.time, self.energy)) / (late - early))


def energy_gap(decay: Decay, time: Array, energy: Array) -> float:
    """The largest difference from another history while both last, over the initial energy."""
    gaps = abs(np.interp(time, decay.time, decay.energy) - energy)
    return float(gaps[time <= decay.time[-1]].max() / decay.energy[0])


def taylor_green_viscous(run: Runner, report: Report) -> None:
    """The Re 1600 Taylor-Green vortex against the 512³ spectral history."""
    decays = {f"{name}, {size}³": Decay.of(run("taylor-green-viscous", *octant(size), scheme(name)))
              for name, size in (("mig4", 64), ("mig4", 96), ("mig4-plus", 64))}
    gaps = dict.fromkeys(decays, np.nan)
    path = report.reference(SPECTRAL_FILE)
    if path:
        spectral = Decay(*read_reference(path), read_reference(path, (0, 3))[1])
        gaps = {name: energy_gap(each, spectral.time, spectral.energy)
                for name, each in decays.items()}
        report.check("the energy comes nearer the spectral history on the finer grid",
                     gaps["mig4, 96³"] < gaps["mig4, 64³"])
        report.check("mig4-plus is within 20% of its prototype's gap and peak enstrophy",
                     gaps["mig4-plus, 64³"] < 1.2 * 0.027
                     and decays["mig4-plus, 64³"].enstrophy.max() > 0.8 * 5.4)
        decays["spectral 512³"] = spectral
    figure, axes_list = panels(3, 3, 3.4, 2.8)
    rows = []
    for name, each in decays.items():
        rows.append([name, f"{each.dissipation.max():.5f}",
                     f"{each.time[each.dissipation.argmax()]:.2f}", f"{each.enstrophy.max():.2f}",
                     f"{gaps[name]:.1%}" if path and name in gaps else ""])
        if "plus" in name:
            continue
        for axes, values, title in zip(axes_list, (each.energy, each.dissipation, each.enstrophy),
                                       ("kinetic energy E", "-dE/dt", "enstrophy")):
            axes.plot(each.time, values, "-" if name in gaps else "k--", lw=1,
                      label=name.removeprefix("mig4, "))
            axes.set(xlabel="t", title=title)
    axes_list[0].legend()
    report.table("taylor-green-viscous", ["Run", "Peak of -dE/dt", "at t", "Peak enstrophy",
                                          "Largest gap in E, of E(0)"], rows, complete=bool(path))
    report.figure("taylor-green-viscous", figure, complete=bool(path))


def taylor_green(run: Runner, report: Report) -> None:
    """Kinetic energy and enstrophy of the inviscid Taylor-Green vortex at 64³."""
    figure, axes_list = panels(2, 2, 4.2, 3)
    rows, energies = [], {}
    for name in ("ig4h", "eg6", "u5"):
        decay = Decay.of(run("taylor-green", *octant(64), scheme(name)))
        energy, enstrophy = decay.energy / decay.energy[0], decay.enstrophy / decay.enstrophy[0]
        for axes, values, title in zip(axes_list, (energy, enstrophy),
                                       ("kinetic energy", "enstrophy")):
            axes.plot(decay.time, values, lw=1, label=name)
            axes.set(xlabel="t", title=f"{title} over its initial value")
        energies[name] = energy[-1]
        rows.append([f"`{name}`", f"{np.interp(5, decay.time, energy):.3f}", f"{energy[-1]:.3f}",
                     f"{enstrophy.max():.1f}"])
    axes_list[0].legend()
    report.table("taylor-green", ["Scheme", "Energy at t = 5", "at t = 10", "Peak enstrophy"], rows)
    report.check("u5 keeps the least energy", energies["u5"] == min(energies.values()))
    report.figure("taylor-green", figure)
