"""Random Riemann problems finish, and stay physical: gases whose densities and pressures span
twelve decades, also round bodies, and liquids."""

import numpy as np
import pytest

from machlane.exact.riemann import Gas, star_pressure
from machlane.output import Run
from machlane.verify import liquids, mixtures
from machlane.verify.aligned import PLUS_SCHEMES
from machlane.verify.measures import drift


def random_tube(seed, gases):
    """Between walls, for as long as the fastest wave takes to cross the tube."""
    draw = np.random.default_rng(seed).uniform
    gammas = [draw(1.1, 5 / 3) for _ in range(gases)]
    sides = []
    for gamma in (gammas[0], gammas[-1]):
        rho, p = 10 ** draw(-6, 6), 10 ** draw(-6, 6)
        sides.append(Gas(rho, draw(-3, 3) * (gamma * p / rho) ** 0.5, p, gamma))
    left, right = sides
    speeds = [abs(side.u) + side.sound_speed for side in sides]
    speeds += [abs(left.velocity_behind(star_pressure(left, right)))]
    initial = [{"u": side.u, "p": side.p,
                **({"rho": side.rho} if gases == 1 else
                   {"alpha1": int(side is left), "rho1": left.rho, "rho2": right.rho})}
               for side in sides]
    initial[1]["where"] = "x > 0.5"
    return {"grid": {"cells": [64], "upper": [1]}, "fluids": [{"gamma": each} for each in gammas],
            "time": {"end": 1 / max(speeds)}, "initial": initial, "boundaries": {"x": "slip"}}


def round_a_body(case, seed):
    """The jump meets a disc or a slanted wall, in a box of 32 by 16 cells."""
    draw = np.random.default_rng([seed, 1]).uniform
    x, y, size = draw(0.3, 0.7), draw(0.15, 0.35), draw(0.06, 0.12)
    body = ({"sphere": {"centre": [x, y], "radius": size}} if seed % 2 else
            {"distance": f"y - {size} - {draw(-0.15, 0.15)}*(x - {x})"})
    return {**case, "grid": {"cells": [32, 16], "upper": [1, 0.5]}, "bodies": [body],
            "boundaries": {"x": "slip", "y": "slip"}}


def finished(machlane, case, name, *settings):
    output = machlane.run(case, f"scheme.convective={name}", *settings)
    assert output.last["time"] == case["time"]["end"]
    return Run(output.directory)


def assert_physical(run, seed):
    assert run.history["rho_min"].min() > 0 and run.history["p_min"].min() > 0, seed
    assert run.last.read("rho").min() > 0 and run.last.read("p").min() > 0, seed
    assert drift(run, "mass") < 1e-12 and drift(run, "energy") < 1e-12, seed


def seed_ranges(quick, every):
    return pytest.mark.parametrize(
        "seeds", [range(quick), pytest.param(range(quick, every), marks=pytest.mark.slow)], ids=str)


each_scheme = pytest.mark.parametrize("name", PLUS_SCHEMES)
LONG_STEPS = "time.integrator=ssp-rk43"


@each_scheme
@pytest.mark.parametrize("gases", [1, 2])
@seed_ranges(20, 200)
def test_random_tubes_finish(machlane, seeds, gases, name):
    for seed in seeds:
        assert_physical(finished(machlane, random_tube(seed, gases), name), seed)


@each_scheme
@pytest.mark.parametrize("gases", [1, 2])
@seed_ranges(4, 50)
def test_they_finish_round_a_body_with_long_steps(machlane, seeds, gases, name):
    for seed in seeds:
        case = round_a_body(random_tube(seed, gases), seed)
        assert_physical(finished(machlane, case, name, LONG_STEPS), seed)


@each_scheme
@pytest.mark.parametrize("kind", mixtures.KINDS)
@seed_ranges(2, 100)
def test_liquids_finish_with_long_steps(machlane, seeds, kind, name):
    for seed in seeds:
        run = finished(machlane, mixtures.random_case(kind, seed), name, LONG_STEPS,
                       "time.max_steps=5000", "output.history_every=1")
        assert run.summary["stages_taken"] == 4 * run.summary["steps_taken"], seed
        assert run.history["alpha1_min"].min() > -1e-12, seed
        assert run.history["alpha1_max"].max() < 1 + 1e-12, seed


@each_scheme
@pytest.mark.parametrize("count", [5, pytest.param(300, marks=pytest.mark.slow)])
def test_with_allaire_s_model_they_need_no_repair(machlane, count, name):
    for number, tube in enumerate(liquids.random_tubes(count)):
        assert liquids.is_sound(finished(machlane, tube.case(200), name, LONG_STEPS,
                                         liquids.ALLAIRE)), number
