"""The time integrators: their order, and which one `auto` takes."""

import math

import pytest

from physics.flows import LAWS, assert_close, assert_same_bits, busy, case, state
from reference.stepping import STAGES, Solver

PLUS = {"convective": "mig4-plus"}
each_integrator = pytest.mark.parametrize("integrator", STAGES)


@each_integrator
def test_the_order_is_three(machlane, integrator):
    """A uniform sponge with a moving target leaves rho' = 2 (2 + sin 3t - rho)."""
    sponge = {"rate": 2, **state(1, "2 + sin(3*t)", 1e-4)}
    exact = 2 + (4 * math.sin(3) - 6 * math.cos(3)) / 13 - 7 / 13 * math.exp(-2)
    flow = case([4], [state(1, 1, 1e-4)], "periodic", sources={"sponge": sponge},
                time={"end": 1, "integrator": integrator})
    errors = [abs(machlane.run(flow, f"time.dt=1/{steps}").last["rho"] - exact).max()
              for steps in (64, 128)]
    assert math.log2(errors[0] / errors[1]) == pytest.approx(3, abs=0.05)


@each_integrator
@pytest.mark.parametrize("scheme", ["mig4", "meg6", "mig4-plus"])
@pytest.mark.parametrize("cfl", ["auto", 0.5])
def test_either_integrator_with_any_scheme_is_the_reference_s(machlane, integrator, scheme, cfl):
    flow = busy([19, 11], viscous=True, scheme={"convective": scheme},
                time={"end": 1, "max_steps": 2, "cfl": cfl, "integrator": integrator})
    assert_close(machlane.run(flow).last, Solver(flow).run().fields(), 1e-12)


def stream(speed, **time):
    """Along the diagonal of a cube, at a speed of sound of 1."""
    wave = state(1, "1 + 0.01*sin(2*pi*(x + y + z))", 1 / 1.4, [speed] * 3)
    return case([6] * 3, [wave], "periodic", upper=[1] * 3, scheme=PLUS,
                time={"end": 100, "max_steps": 10, **time})


@pytest.mark.parametrize("speed, cheaper", [(0, "ssp-rk43"), (10, "ssp-rk3")])
def test_auto_takes_the_one_that_needs_fewer_stages(machlane, speed, cheaper):
    runs = {name: machlane.run(stream(speed, integrator=name)) for name in STAGES}
    assert all(run.summary["stages_taken"] == 10 * len(STAGES[name]) for name, run in runs.items())
    assert cheaper == max(runs, key=lambda name: runs[name].last["time"] / len(STAGES[name]))
    assert_same_bits(machlane.run(stream(speed)).last, runs[cheaper].last)


@pytest.mark.parametrize("settings", [["time.cfl=0.3"], ["time.dt=0.01"],
                                      ["scheme.convective=mig4", "time.cfl=auto"]], ids=str)
def test_auto_leaves_a_given_step_and_the_paper_s_schemes_to_rk3(machlane, settings):
    assert machlane.run(stream(0), *settings).summary["stages_taken"] == 30


def test_a_run_that_changes_integrator_resumes_to_the_same_bits(machlane):
    flow = {**stream(0, max_steps=40), "sources": {"force": [3, 3, 3]}}
    whole = machlane.run(flow)
    assert 3 * 40 < whole.summary["stages_taken"] < 4 * 40
    part = machlane.run(flow, "time.max_steps=25")
    resumed = machlane.run(flow, output=part.directory, options=["--resume"])
    assert_same_bits(resumed.last, whole.last)
    assert resumed.last["time"] == whole.last["time"]


@each_integrator
@pytest.mark.parametrize("exponent", [0.76, 1])
def test_each_form_of_the_power_law_is_the_reference_s(machlane, integrator, exponent):
    flow = {**busy([19, 11], viscous=True, scheme=PLUS,
                   time={"end": 1, "max_steps": 2, "integrator": integrator}),
            "transport": {**LAWS["power"], "exponent": exponent}}
    assert_close(machlane.run(flow).last, Solver(flow).run().fields(), 1e-12)
