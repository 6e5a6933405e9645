"""The viscous terms against exact solutions."""

import numpy as np
import pytest

from physics.flows import LAWS, case, state
from reference.problem import Problem

GAMMA = 1.4


def smooth_flow(cells, transport, viscous):
    axes = "xyz"[:len(cells)]

    def wave(*numbers):
        return f"sin({' + '.join(f'{k}*{x}' for k, x in zip(numbers, axes))} + {numbers[-1]})"

    velocity = [f"0.5*{wave(1, 1, -1, 0)}", f"0.4*{wave(1, -1, 1, 1)}", f"0.3*{wave(-1, 1, 1, 2)}"]
    initial = state(1, f"1 + 0.1*{wave(1, 0, 1, 3)}", f"1 + 0.2*{wave(0, 1, 1, 4)}",
                    velocity[:len(cells)])
    return case(cells, [initial], "periodic", upper=[2 * np.pi] * len(cells), transport=transport,
                scheme={"viscous": viscous}, time={"end": 1e-7, "dt": 1e-7})


def spectral_derivative(field, axis):
    n = field.shape[axis]
    ik = 1j * np.fft.rfftfreq(n, 1 / n)
    return np.moveaxis(np.fft.irfft(ik * np.fft.rfft(np.moveaxis(field, axis, -1)), n), -1, axis)


def exact_viscous_rates(flow):
    """Of the momenta and the energy, from the equations themselves by Fourier differentiation."""
    problem = Problem(flow)
    primitives, axes = problem.initial_state(), problem.axes
    u, temperature = primitives[problem.gas.velocities], problem.temperature(primitives)
    mu = problem.viscosity(temperature)
    conductivity = mu * GAMMA / ((GAMMA - 1) * flow["transport"]["prandtl"])
    du = [[spectral_derivative(u[i], j) for j in axes] for i in axes]
    dilatation = sum(du[i][i] for i in axes)
    stress = [[mu * (du[i][j] + du[j][i] - 2 / 3 * (i == j) * dilatation) for j in axes]
              for i in axes]
    work = [sum(stress[i][j] * u[i] for i in axes)
            + conductivity * spectral_derivative(temperature, j) for j in axes]
    return np.array([sum(spectral_derivative(row[j], j) for j in axes).T
                     for row in stress + [work]])


def conserved(snapshot):
    rho, u = snapshot["rho"], [snapshot[name] for name in "uvw" if name in snapshot]
    energy = snapshot["p"] / (GAMMA - 1) + rho * sum(v**2 for v in u) / 2
    return np.squeeze([rho * v for v in u] + [energy])


def operator_errors(machlane, flow):
    """One tiny step with and without viscosity isolates the viscous operator."""
    difference = (conserved(machlane.run(flow).last)
                  - conserved(machlane.run(flow, "transport=null").last))
    exact = exact_viscous_rates(flow)
    error = difference / flow["time"]["dt"] - exact
    return np.array([np.linalg.norm(e) / np.linalg.norm(x) for e, x in zip(error, exact)])


@pytest.mark.parametrize("dimensions", [2, 3])
@pytest.mark.parametrize("viscous, law", [("alpha-ig", "sutherland"), ("alpha-eg", "power"),
                                          ("undamped6", "constant")])
def test_the_viscous_operator_converges_at_second_order(machlane, dimensions, viscous, law):
    transport = {**LAWS[law], "viscosity": 1}
    coarse, fine = (
        operator_errors(machlane, smooth_flow([n * k for k in (10, 8, 9)[:dimensions]], transport,
                                              viscous)) for n in (2, 4))
    assert (np.log2(coarse / fine) > 1.85).all(), (coarse, fine)
    assert (fine < 0.02).all()


@pytest.mark.parametrize("dimensions", [2, 3])
@pytest.mark.parametrize("viscous, law", [("alpha-ig-plus", "sutherland"),
                                          ("alpha-eg-plus", "power")])
def test_the_plus_operators_converge_at_fourth_order(machlane, dimensions, viscous, law):
    flows = (smooth_flow([n * k for k in (10, 8, 9)[:dimensions]], {**LAWS[law], "viscosity": 1},
                         viscous) for n in (3, 6))
    coarse, fine = (operator_errors(machlane, flow) for flow in flows)
    assert (np.log2(coarse / fine) > 3.8).all(), (coarse, fine)


def couette(cells, exponent, lower_wall):
    """The upper wall moves at Mach 1.7 and has the temperature 1."""
    transport = {"viscosity": 0.1, "prandtl": 0.72, "law": "power", "reference_temperature": 1,
                 "exponent": exponent}
    sides = {"x": "periodic", "y_low": {"type": "noslip", **lower_wall},
             "y_high": {"type": "noslip", "u": 2, "temperature": 1}}
    return case([1, cells], [state(1, 1, 1, ["2*y"])], sides, upper=[1, 1], transport=transport,
                time={"end": 25, "cfl": 0.5}, output={"history_every": 10**6})


def exact_couette(y, exponent, lower_temperature):
    """The stress is uniform and T is quadratic in u, so y follows from integrating mu du."""
    u = np.linspace(0, 2, 20001)
    heating = 0.72 * (GAMMA - 1) / (2 * GAMMA)
    temperature = 1 + heating * (4 - u**2)
    if lower_temperature:
        temperature += (lower_temperature - temperature[0]) * (1 - u / 2)
    mu = temperature**exponent
    height = np.concatenate([[0], np.cumsum(mu[1:] + mu[:-1])])
    return [np.interp(y, height / height[-1], profile) for profile in (u, temperature)]


@pytest.mark.parametrize("exponent, lower_wall", [(0, {"temperature": 1.2}), (0.76, {}),
                                                  (1, {"temperature": 0.7})],
                         ids=["constant", "adiabatic", "cooled"])
@pytest.mark.parametrize("scheme", ["mig4", "mig4-plus"])
def test_couette_flow_converges_to_its_exact_profile(machlane, exponent, lower_wall, scheme):
    def errors(cells):
        flow = couette(cells, exponent, lower_wall)
        last = machlane.run(flow, f"scheme.convective={scheme}").last
        u, temperature = exact_couette(last["y"], exponent, lower_wall.get("temperature"))
        return np.array([abs(last["u"].ravel() - u).max(),
                         abs((last["p"] / last["rho"]).ravel() - temperature).max()])

    coarse, fine = errors(8), errors(16)
    assert (fine < 2e-3).all(), fine
    assert fine.max() < coarse.max() / 3.5, (coarse, fine)


@pytest.mark.parametrize("viscous, symbol", [("alpha-ig", -8), ("alpha-eg", -8), ("undamped6", 0)])
def test_the_odd_even_mode_of_a_shear_flow(machlane, viscous, symbol):
    # Nothing crosses the faces along y, so convection leaves the mode alone.
    flow = case([1, 16], [state(1, 1, 1, ["1e-5*sin(16*pi*y)"])], "periodic", upper=[1, 1],
                transport={"viscosity": 1e-3}, scheme={"viscous": viscous},
                time={"end": 0.5, "dt": 0.005})
    output = machlane.run(flow)
    decay = np.exp(symbol * 1e-3 * 16**2 * 0.5)
    assert output.last["u"] == pytest.approx(decay * output.first["u"], rel=1e-6, abs=0)
