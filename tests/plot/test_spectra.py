"""Spectra put each wave in its shell, satisfy Parseval's identity, and refuse unfit grids."""

import numpy as np
import pytest
from pytest import approx

from machlane import InputError, spectrum
from machlane.output import Run
from machlane.plot.figures import Picture
from machlane.plot.style import View


def box(cells, upper, state, **sides):
    return {"grid": {"cells": cells, "upper": upper}, "fluids": [{"gamma": 1.4}],
            "time": {"end": 1, "max_steps": 2}, "initial": [state],
            "boundaries": {**dict.fromkeys("xyz"[:len(cells)], "periodic"), **sides}}


def test_each_wave_lies_in_its_shell(machlane):
    waves = {"rho": 1, "u": "1 + 2*sin(3*x + 4*y)", "v": "3*cos(2*y)", "p": 9}
    run = machlane.run(box([16, 12], ["2*pi", "2*pi"], waves))
    energy = spectrum(run.directory, time=0)
    assert energy.k[:3].values == approx([0, 1, 2])
    expected = np.zeros(len(energy))
    expected[[0, 2, 5]] = 1 / 2, 9 / 4, 1
    assert energy.values == approx(expected, abs=1e-14)
    shown = Run(run.directory)
    axes, = Picture("spectrum").draw([(shown, shown.first)], View()).axes
    assert axes.lines[0].get_xydata().ravel() == approx([2, 9 / 4, 5, 1])
    assert (axes.get_xscale(), axes.get_yscale()) == ("log", "log")


@pytest.mark.parametrize("cells, upper, sides", [
    ([17], [3], {}), ([12, 9], [1, 2.5], {}), ([8, 7, 6], [1, 2, 0.7], {}),
    ([8, 7, 6], [1, 2, 0.7], {"y": "slip"}), ([8, 1, 2], [1, 1, 1], {})])
def test_parsevals_identity(machlane, cells, upper, sides):
    phase = "+".join(f"{37 + 9 * n}*{axis}^2" for n, axis in enumerate("xyz"[:len(cells)]))
    state = {"rho": f"2 + sin({phase})", "p": 9, **{name: f"0.3 + cos({n + 2}*({phase}))"
                                                    for n, name in enumerate("uvw"[:len(cells)])}}
    run = machlane.run(box(cells, upper, state, **sides))
    last = run.last
    means = {"velocity": sum(np.mean(last[name] ** 2) for name in "uvw"[:len(cells)]) / 2,
             "kinetic_energy": run.history["kinetic_energy"][-1] / np.prod(upper),
             "rho": np.mean(last["rho"] ** 2) / 2}
    for name, mean in means.items():
        energy = spectrum(run.directory, name)
        assert float(energy.sum() * energy.k[1]) == approx(mean, rel=1e-13), name


def test_a_cut_takes_one_row_of_cells(machlane):
    run = machlane.run(box([8, 4], [1, 4], {"rho": 1, "u": "y*sin(2*pi*x)", "p": 9}, y="slip"))
    energy = spectrum(run.directory, time=0, at={"y": 2.4})
    assert float(energy[1] * energy.k[1]) == approx(2.5 ** 2 / 4)


def test_a_grid_without_a_periodic_axis_is_refused(machlane):
    run = machlane.run(box([8], [1], {"rho": 1, "u": "x", "p": 1}, x="slip"))
    with pytest.raises(InputError, match="has no whole periodic axis"):
        spectrum(run.directory)
