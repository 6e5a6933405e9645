"""Fluid under gravity round a body: rest stays rest, and motion keeps its known rate."""

import numpy as np
import pytest
from pytest import approx

from machlane.verify.cut_cells import ATMOSPHERE, POOL
from physics.flows import case

SMALL = ["grid.cells=[16, 16]", "bodies.circle.radius=0.1"]


def test_an_atmosphere_hardly_stirs(machlane):
    assert machlane.run(ATMOSPHERE).history["speed_max"][-1] < 0.0026 * 1.4 ** 0.5


@pytest.mark.parametrize("setting", [
    "mixture.model=kapila", "mixture.model=allaire", "scheme.convective=meg6",
    "scheme.convective=teno5", "transport.viscosity=1e-3"])
def test_a_pool_stays_at_rest(machlane, setting):
    """One rounding of the water's pressure, over the air's impedance, is 1e-9 m/s."""
    history = machlane.run(POOL, *SMALL, "time.end=0.05", setting).history
    assert history["speed_max"].max() < 1e-9


def test_a_pool_on_a_stretched_grid_hardly_stirs(machlane):
    """Only the ghost cells at the floor and the lid are out of balance."""
    output = machlane.run(POOL, "time.end=0.01", "grid.stretch.y={around: [0.4, 0.6], ratio: 2}")
    assert output.history["speed_max"].max() < 1e-5


def test_a_disturbed_pool_settles(machlane):
    """The surface lies within a cell, so the water starts 100 Pa out of balance."""
    speed = machlane.run(POOL, *SMALL, "time.end=0.3", "constants.level=0.51").history["speed_max"]
    assert speed[-1] < speed.max() / 4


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
