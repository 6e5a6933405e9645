"""Bodies make and lose neither mass nor energy, and nothing passes through their walls."""

import numpy as np
import pytest
from pytest import approx

from physics.flows import VISCOUS, case, state
from physics.shaped import radial, slab, stretched

PLUS = {"convective": "mig4-plus"}
WATER_AND_AIR = [{"gamma": 4.4, "stiffness": 6e8}, {"gamma": 1.4}]


def blast(cells, body, gases=1, steps=60, **more):
    d = len(cells)
    ball = " + ".join(["(x + 0.5)^2", "y^2", "z^2"][:d])
    initial = [state(gases, 1, 1, alpha1=0),
               state(gases, 50, 300, alpha1=1, where=f"{ball} < 0.07")]
    return case(cells, initial, "slip", gases, steps, [-1] * d, [1] * d, bodies=[body],
                **{"scheme": PLUS, **more})


def ball(d, radius=0.3):
    return {"sphere": {"centre": [0.1, 0, 0][:d], "radius": radius}}


def on_a_radius(flow, geometry):
    flow["grid"]["lower"][-1] = 0
    return radial(flow, geometry)


CLOSED = {
    "wall": blast([64], {"box": {"lower": [0.25], "upper": [0.375]}}, steps=300),
    "circle": blast([40, 40], ball(2)),
    "square": blast([40, 40], {"box": {"lower": [-0.16, -0.26], "upper": [0.36, 0.26]}},
                    scheme={"convective": "meg6"}),
    "vessel": blast([32, 32], {"distance": "0.9 - sqrt(x^2 + y^2)"}, steps=200),
    "two gases, stretched": stretched(blast([36, 30], ball(2), 2, transport=VISCOUS)),
    "sphere": blast([16, 15, 14], ball(3), steps=25, transport=VISCOUS),
    "axisymmetric": on_a_radius(blast([40, 20], ball(2), transport=VISCOUS), "axisymmetric"),
    "spherical": on_a_radius({**blast([50], {"distance": "0.83 - x"}, steps=300), "initial": [
        state(1, 1, 1), state(1, 50, 300, where="x < 0.2")]}, "spherical"),
}


@pytest.mark.quick
@pytest.mark.parametrize("name", CLOSED)
def test_a_closed_box_keeps_its_mass_and_energy(machlane, name):
    history = machlane.run(CLOSED[name]).history
    assert np.ptp(history["force_x_body1"]) > 0.1
    for total in {"mass", "mass1", "mass2", "energy"} & history.keys():
        assert history[total] == approx(history[total][0], rel=1e-13, abs=0), total


@pytest.mark.parametrize("cells_thick, degrees", [(0.4, 0), (0.4, 30), (1, 45), (3, 7)])
def test_a_blast_does_not_pass_a_thin_wall(machlane, cells_thick, degrees):
    last = machlane.run(blast([32, 32], slab(cells_thick / 16, degrees), steps=80)).last
    angle = np.radians(degrees)
    beyond = np.cos(angle) * (last["x"] - 0.11) + np.sin(angle) * last["y"][:, None]
    speed = np.hypot(last["u"], last["v"])[0]
    assert speed[(beyond < -0.15) & (beyond > -0.25)].max() > 0.3
    assert speed[beyond > 0.15].max() == 0


def test_a_wall_holds_a_pressure_ratio_of_100(machlane):
    side = "0.8*(x - 0.11) + 0.6*y"
    flow = case([24, 24], [state(1, 1, 1), state(1, 10, 100, where=f"{side} > 0")], "slip",
                steps=100, lower=[-1, -1], upper=[1, 1], bodies={"distance": f"abs({side}) - 0.04"})
    assert machlane.run(flow).history["speed_max"].max() == 0


def test_the_heat_of_the_history_is_what_the_gas_loses(machlane):
    flow = case([24, 24], [{"temperature": 2, "p": 1}], "slip", steps=150, lower=[-1, -1],
                upper=[1, 1], transport={"viscosity": 0.02}, output={"history_every": 1},
                bodies=[{**ball(2, 0.4), "temperature": 1}])
    history = machlane.run(flow).history
    time, heat, energy = (history[name][20:] for name in ("time", "heat_body1", "energy"))
    assert (np.diff(time) * (heat[1:] + heat[:-1]) / 2).sum() == approx(energy[0] - energy[-1],
                                                                        rel=1e-4)


def test_a_drop_slides_along_a_wall_at_one_pressure(machlane):
    def fluid(alpha1, **more):
        return {"alpha1": alpha1, "rho1": 1000, "rho2": 1.2, "u": 300 * 0.8, "v": 300 * 0.6,
                "p": 1e5, **more}

    flow = case([30, 30], [fluid(0), fluid(1, where="(x - 0.4)^2 + (y - 0.4)^2 < 0.04")], "outflow",
                steps=60, upper=[1, 1], fluids=WATER_AND_AIR,
                bodies={"distance": "0.8*y - 0.6*x + 0.02"})
    output = machlane.run(flow)
    assert output.last["p"][output.last["fluid_fraction"] > 0] == approx(1e5, rel=1e-7)
    assert abs(output.last["alpha1"] - output.first["alpha1"]).max() > 0.5
    assert output.history["alpha1_min"].min() > -1e-12
    assert output.history["alpha1_max"].max() < 1 + 1e-12


@pytest.mark.parametrize("body", [
    {"box": {"lower": [-0.5, -0.5], "upper": [0.5, 0.5]}},
    {"polygon": [[0.7, 0], [0, 0.7], [-0.7, 0], [0, -0.7]]},
    {"circle": {"centre": [0, 0], "radius": 0.5}},
    {"box": {"lower": [0, -0.5], "upper": [0.04, 0.5]}}])
def test_a_start_at_mach_10_survives(machlane, body):
    stream = state(1, 1.4, 1, [10])
    flow = case([48, 36], [stream], {"x_low": {"type": "inflow", **stream}, "x_high": "outflow",
                                     "y": "outflow"}, lower=[-1.5, -1.5], upper=[2.5, 1.5],
                scheme=PLUS, bodies=[body])
    history = machlane.run(flow, "time={end: 0.4}").history
    assert 40 < history["p_max"][-1] < 1.1 * 129.2  # the pitot pressure
    assert history["repaired_cells"][-1] == 0


def test_single_precision_hides_the_round_off_of_the_geometry(machlane):
    """That round-off would soon break the symmetry, if it could decide how a tie is rounded."""
    gas = {"rho": "1 + x/4", "u": "0.7 - y^2/3", "v": "0.7*y", "p": "1 + 0.7*y^2"}
    flow = case([50, 50], [gas], "slip", lower=[-1, -1], upper=[1, 1], time={"end": 0.6},
                scheme={"precision": "single"},
                bodies={"circle": {"centre": [0.1, 0], "radius": 0.3}})
    last = machlane.run(flow).last
    p = np.where(last["fluid_fraction"][0] > 0.5, last["p"][0], 0)
    assert np.array_equal(p, p[::-1])
