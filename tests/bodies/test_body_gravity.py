"""Fluid under gravity round a body: rest stays rest, and motion keeps its known rate."""

import numpy as np
import pytest
from pytest import approx

from machlane.verify.cut_cells import ATMOSPHERE, POOL
from physics.flows import case

SMALL = ["grid.cells=[16, 16]", "bodies.circle.radius=0.1"]


def warns_of_stirring(output):
    return any("may be spurious" in warning for warning in output.warnings)


def test_an_atmosphere_hardly_stirs_and_says_that_it_does(machlane):
    output = machlane.run(ATMOSPHERE)
    assert output.history["speed_max"][-1] < 0.0026 * 1.4 ** 0.5 and warns_of_stirring(output)


def test_a_wind_gives_no_warning(machlane):
    assert not warns_of_stirring(machlane.run(ATMOSPHERE, "time.end=1", "initial.u=0.1*(y - 0.5)"))


def test_a_lid_does_not_heat_the_air_under_it(machlane):
    """12 km of air at 250 K, for four hours."""
    flow = case([30], [{"temperature": 250, "p": "1e5*exp(-9.81*x/287/250)"}], "slip",
                upper=[12000], fluids={"gamma": 1.4, "gas_constant": 287}, time={"end": 15000},
                scheme={"convective": "mig4-plus"}, sources={"gravity": [-9.81]},
                bodies={"distance": "x - 5"})
    last = machlane.run(flow).last
    assert abs(last["p"] / last["rho"] / 287 - 250).max() < 0.1


@pytest.mark.parametrize("setting", [
    "mixture.model=kapila", "mixture.model=allaire", "scheme.convective=meg6",
    "scheme.convective=teno5", "transport.viscosity=1e-3",
    "grid.stretch.y={around: [0.4, 0.6], ratio: 1.3}"])
def test_a_pool_stays_at_rest(machlane, setting):
    """One rounding of the water's pressure, over the air's impedance, is 1e-9 m/s."""
    output = machlane.run(POOL, *SMALL, "time.end=0.05", setting)
    assert output.history["speed_max"].max() < 1e-9 and not warns_of_stirring(output)


def test_a_disturbed_pool_settles(machlane):
    """The surface lies within a cell, so the water starts 100 Pa out of balance."""
    speed = machlane.run(POOL, *SMALL, "time.end=0.3", "constants.level=0.51").history["speed_max"]
    assert speed[-1] < speed.max() / 4


def test_a_surface_askew_to_the_grid_stirs_and_says_so(machlane):
    water = "max(0, min(1, 0.5 - height/dy))"
    output = machlane.run(
        POOL, *SMALL, "time.end=1", "fluids.0.stiffness=1e5", "sources.gravity=[6, -8]",
        "define={height: 0.8*(y - 0.5) - 0.6*(x - 0.5)}",
        f"initial={{alpha1: '{water}', rho1: 1000, rho2: 1.2, "
        "p: '1e5 - (height < 0 ? 1e4 : 12)*height'}")
    assert warns_of_stirring(output)


def test_two_gases_fall_freely(machlane):
    """The pressure is uniform, so a hydrostatic reconstruction would stir them. The body is a wall
    along gravity."""
    gas = {"rho1": 5, "rho2": 1, "p": 1}
    flow = case([16, 32], [{"alpha1": 0, **gas}, {"alpha1": 1, "where": "y < 0.5", **gas}],
                {"x": "slip", "y": "periodic"}, upper=[0.5, 1], time={"end": 0.1},
                fluids=[{"gamma": 1.4}, {"gamma": 1.6}], sources={"gravity": [0, -1]},
                bodies={"distance": "x - 0.04"})
    last = machlane.run(flow).last
    assert last["v"][0][:, -4:] == approx(np.full((32, 4), -0.1), rel=1e-4)


def test_cold_gas_falls_from_a_lid(machlane):
    """A cell is three scale heights tall, so the hydrostatic pressure beyond the lid is negative.
    """
    flow = case([32], [{"rho": 1, "p": 0.01}], "slip", upper=[1], time={"end": 0.3},
                sources={"gravity": [-1]}, bodies={"distance": "x - 0.1"})
    output = machlane.run(flow)
    assert np.ptp(output.history["mass"]) < 1e-13
    assert output.last["u"].ravel()[18] == approx(-0.3, rel=1e-3)
