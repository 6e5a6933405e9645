"""Flows round bodies with known answers, which a leak or a false force would spoil."""

import numpy as np
import pytest
from pytest import approx

from machlane.output import Run
from machlane.verify import bodies, cut_cells, wall_loads
from physics.flows import case, state

PLUS = {"convective": "mig4-plus"}


def test_a_slot_contracts_its_jet(machlane):
    """Kirchhoff's free streamline gives 0.61, and a plate of some thickness up to 0.7."""
    output = machlane.run(cut_cells.SLOT)
    assert 0.61 < cut_cells.discharge_coefficient(Run(output.directory)) < 0.7


def test_a_supersonic_vortex_is_of_second_order(machlane):
    errors = [cut_cells.vortex_error(Run(machlane.run(cut_cells.VORTEX, f"grid.cells=[{n}, {n}]",
                                                      "time.end=1.5").directory)) for n in (40, 80)]
    assert errors[0] < 2.4e-3 and errors[1] < errors[0] / 3


def test_each_facet_of_an_annulus_has_the_exact_shear_and_heat_flux(machlane):
    exact = wall_loads.Annulus()
    shear, worst_shear, heat, worst_heat = exact.errors(Run(machlane.run(exact.case).directory))
    assert shear < 0.028 and worst_shear < 0.07 and heat < 0.005 and worst_heat < 0.015


def test_half_an_aerofoil_has_wave_drag(machlane):
    """A NACA 0012 at Mach 0.8 and no incidence has about 0.008."""
    output = machlane.run(
        "aerofoil", "constants.incidence=0", "time.end=20", "boundaries.y_low=slip",
        "grid={cells: [120, 40], lower: [-4, 0], upper: [5, 4], stretch: "
        "{x: {around: [0, 1], ratio: 40}, y: {around: [0, 0.06], ratio: 50}}}")
    assert 0.006 < 2 * cut_cells.lift_and_drag(Run(output.directory), 0.8, 0)[1] < 0.01


@pytest.mark.parametrize("mach", [1.1, 1.5, 3])
def test_a_reflected_shock_hardly_overshoots(machlane, mach):
    ratio = 1 + 7 / 6 * (mach ** 2 - 1)
    reflected = ratio * (8 * ratio - 1) / (ratio + 6)
    behind = state(1, 1.4 * 6 * mach ** 2 / (mach ** 2 + 5), ratio, [(mach - 1 / mach) / 1.2])
    flow = case([200], [state(1, 1.4, 1), {**behind, "where": "x < 10"}],
                {"x_low": {"type": "inflow", **behind}, "x_high": "slip"}, upper=[20], scheme=PLUS,
                time={"end": 8 / mach}, bodies={"name": "wall", "distance": "14 - x"},
                output={"history_every": 1})
    load = machlane.run(flow).history["force_x_wall"]
    excess = (load - load[0]) / (reflected - 1) - 1
    assert excess[-1] == approx(0, abs=0.01) and excess.max() < 0.07


@pytest.mark.parametrize("shift, least_total", [((0, 0), 0.6), ((0.1, 0.45), 0.3)])
def test_inviscid_flow_stays_attached_behind_a_corner(machlane, shift, least_total):
    output = machlane.run("forward-step", *cut_cells.shifted_step(40, shift))
    slowest, total = cut_cells.on_the_step(Run(output.directory).last)
    assert slowest > 0 and least_total < total < 1


def test_a_jet_from_a_sharp_lip_is_not_cooled_below_its_entropy(machlane):
    jet = state(1, 1.4 * 200, 200, [1.5])
    flow = case([60, 60], [state(1, 1.4, 1), {**jet, "where": "x < 0.2"}],
                {"x_low": {"type": "inflow", **jet}, "x_high": "outflow", "y_low": "slip",
                 "y_high": "outflow"}, upper=[1, 1], scheme=PLUS, time={"end": 0.5},
                bodies={"box": {"lower": [-1, 0.2], "upper": [0.2, 2]}})
    last = machlane.run(flow).last
    assert (last["p"] / last["rho"] ** 1.4).min() > 0.8 * 200 / 280 ** 1.4


@pytest.mark.parametrize("mach, degrees, exact, warns", [(3, 20, 0.15965, False),
                                                         (5, 30, 0.00362, True)])
def test_a_prandtl_meyer_expansion_is_right_or_warns(machlane, mach, degrees, exact, warns):
    stream = state(1, 1.4, 1, [mach])
    flow = case([60, 60], [stream], {"x_low": {"type": "inflow", **stream}, "x_high": "outflow",
                                     "y": "outflow"}, upper=[1, 1], scheme=PLUS,
                time={"end": 4 / mach},
                bodies={"distance": f"max(y - 0.6, (y - 0.6)*cos({degrees}*pi/180)"
                                    f" + (x - 0.2)*sin({degrees}*pi/180))"})
    output = machlane.run(flow)
    found = bodies.beside_wall(Run(output.directory).last, "p")[45:55].mean()
    assert any("steeper than the grid" in warning for warning in output.warnings) == warns
    assert (found == approx(exact, rel=0.01)) != warns


def test_a_ramp_keeps_its_pressure_to_an_outflow(machlane):
    """Behind the oblique shock of 10 degrees at Mach 3 the pressure is 2.05."""
    stream = state(1, 1.4, 1, [3])
    flow = case([50, 40], [stream], {
        "x_low": {"type": "inflow", **stream}, "x_high": "outflow", "y_high": "outflow",
        "y_low": ["slip", {"where": "x > 0", "type": "noslip", "temperature": 2}]},
        lower=[-0.1, 0], upper=[1.9, 0.6], scheme=PLUS, time={"end": 3},
        transport={"viscosity": "4.2/17000", "law": "power", "reference_temperature": "1/1.4",
                   "exponent": 0.76},
        bodies={"temperature": 2, "polygon": [[1, 0], [2, "tan(pi/18)"], [2, 0]]})
    last = machlane.run(flow, "grid.stretch.y={around: [0, 0.2], ratio: 3}").last
    at_wall = last["p"][0][(last["fluid_fraction"][0] > 0.5).argmax(axis=0), np.arange(50)]
    assert (np.diff(at_wall[-10:]) > 0).all() and at_wall[-1] == approx(2.05, rel=0.02)


def test_gas_at_a_cold_wall_is_no_colder_than_it(machlane):
    """Mach 8, with a boundary layer that is one cell thick."""
    output = machlane.run(wall_loads.COLD_WALL, "grid.cells=[36, 50]")
    assert wall_loads.coldest_gas(Run(output.directory).last) > 300
    assert output.history["heat_nose"][-1] > 0


def test_the_heat_flux_is_even_up_to_an_adiabatic_wall(machlane):
    """A tilted square holds still gas, whose temperature falls by 0.1 from one wall to another.
    A corner is rounded off, so the last facets also carry the heat of the wall that is lost."""
    flow = case([24, 24], [{"temperature": "1 - 0.1*along", "p": 1}], "slip",
                lower=[-0.75, -0.75], upper=[0.75, 0.75], time={"end": 0.2},
                define={"along": "0.8*x + 0.6*y", "up": "0.8*y - 0.6*x"},
                transport={"viscosity": 0.01, "prandtl": 0.7}, output={"surfaces": ["hot"]},
                bodies=[{"name": "hot", "distance": "along + 0.5", "temperature": 1.05},
                        {"distance": "0.5 - along", "temperature": 0.95},
                        {"distance": "0.5 - abs(up)"}])
    heat = Run(machlane.run(flow).directory / "surfaces/hot").last.read("heat_flux")
    errors = abs(heat / (-0.1 * 0.01 * 3.5 / 0.7) - 1)
    assert np.median(errors) < 0.005 and errors.max() < 0.1


def test_the_heat_flux_of_a_thin_layer_scatters_little(machlane):
    _, scatter, worst = wall_loads.heat_flux_scatter(
        Run(machlane.run(wall_loads.COLD_WALL).directory))
    assert scatter < 0.13 and worst < 0.345


@pytest.mark.parametrize("seed", range(8))
def test_noise_does_not_grow_among_random_bodies(machlane, seed):
    """At the longest stable step, which sound or viscosity sets."""
    draw = np.random.default_rng(seed)
    d = 3 if seed % 4 == 3 else 2
    normal = draw.normal(size=d)
    plane = " + ".join(f"{n}*({x} - 0.3)" for n, x in zip(normal / np.linalg.norm(normal), "xyz"))
    balls = [{"sphere": {"centre": draw.uniform(0.2, 0.8, d).tolist(), "radius": radius}}
             for radius in draw.uniform(0.05, 0.25, 3).tolist()]
    flow = case([14] * d, [state(1, "1 + 1e-6*rand()", "1 + 1e-6*rand()", ["1e-6*rand()"] * d)],
                "slip", upper=[1] * d, scheme=PLUS,
                time={"end": 1e3, "max_steps": 100 if d == 3 else 1000},
                transport={"viscosity": 0.3} if seed % 2 else None,
                bodies=[*balls, {"distance": f"abs({plane}) - {draw.uniform(0.015, 0.06)}"}])
    history = machlane.run(flow).history
    assert history["kinetic_energy"][-1] < history["kinetic_energy"][0]
    assert history["speed_max"].max() < 3e-6
