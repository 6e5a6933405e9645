"""A run that cannot go on says where and why, and keeps its last good state."""

import re

import pytest

from physics.flows import assert_same_bits, case, state
from reference.stepping import Solver

pytestmark = pytest.mark.quick

NUMBER = r"(-?(?:[\d.]+(?:e[-+]?\d+)?|nan|inf))"


def diagnosis(output):
    message = output.process.stderr
    step, time = re.search(rf"step (\d+) from time {NUMBER}", message).groups()
    cell = re.search(r"cell \(([\d, ]+)\)", message)
    values = {name: float(value) for name, value in re.findall(rf"(\w+) = {NUMBER}", message)}
    return int(step), float(time), cell and [int(index) for index in cell[1].split(",")], values


def assert_last_good_state_is_kept(machlane, flow, output):
    step, time, _, _ = diagnosis(output)
    assert output.summary["status"] == "failed"
    assert output.summary["message"] in output.process.stderr
    assert output.last["step"] == output.checkpoint["step"] == step - 1
    assert output.history["step"][-1] == step - 1
    assert output.last["time"] == pytest.approx(time, rel=1e-8)
    if step > 1:
        assert_same_bits(output.last, machlane.run(flow, f"time.max_steps={step - 1}").last)


def assert_position_is_that_of_the_cell(flow, cell, values):
    grid = flow["grid"]
    for x, index, n, size in zip("xyz", cell, grid["cells"], grid["upper"]):
        assert values[x] == pytest.approx((index + 0.5) * size / n, rel=1e-5)


def too_long_a_step(gases):
    """Stable until a fast stream starts to enter through a part of the top."""
    jet = {"type": "inflow", "where": "(t > 0.035)*(x > 0.6)", **state(gases, 1, 1, [0, -30])}
    sides = {"x": "slip", "y_low": "slip", "y_high": ["slip", jet]}
    return case([20, 16], [state(gases, "1 + 0.1*x", "1 + 0.1*y")], sides, gases,
                time={"end": 1, "dt": 0.01, "max_steps": 50})


@pytest.mark.parametrize("gases", [1, 2])
def test_a_failed_repair(machlane, gases):
    flow = too_long_a_step(gases)
    output = machlane.run(flow, status=1)
    reference = Solver(flow)
    with pytest.raises(ArithmeticError):
        reference.run()
    step, time, cell, values = diagnosis(output)
    assert "repair" in output.process.stderr
    assert time == pytest.approx(reference.time) and step == round(time / 0.01) + 1
    assert cell[0] >= 11 and cell[1] >= 13
    assert_position_is_that_of_the_cell(flow, cell, values)
    rho = values["rho"] if gases == 1 else values["alpha1_rho1"] + values["alpha2_rho2"]
    assert {"u", "v"} <= values.keys() and not (rho > 0 and values["p"] > 0)
    assert_last_good_state_is_kept(machlane, flow, output)


def test_the_diagnosis_does_not_depend_on_the_threads_or_the_isa(machlane, build):
    flow = too_long_a_step(1)
    outputs = [machlane.run(flow, status=1, threads=k + 1, isa=isa)
               for k, isa in enumerate(build["isas on this cpu"])]
    messages = {output.summary["message"].splitlines()[0] for output in outputs}
    assert len(messages) == 1, messages


@pytest.mark.parametrize("term, spot, transport", [
    ("convective", {"rho": 1e-30, "p": 1}, None),
    ("viscous", {"rho": 1e-14, "p": 1e-14}, {"viscosity": 0.01}),
])
def test_a_step_that_is_hopeless_from_the_start(machlane, term, spot, transport):
    where = "(abs(x - 0.725) < 0.01)*(abs(y - 0.175) < 0.01)"
    flow = case([20, 16], [state(1, 1, 1), {"where": where, **spot}], "slip", transport=transport,
                time={"end": 1})
    output = machlane.run(flow, status=1, timeout=60)
    step, time, cell, values = diagnosis(output)
    assert "time step collapsed" in output.process.stderr and term in output.process.stderr
    assert (step, time, cell) == (1, 0, [14, 3])
    assert_position_is_that_of_the_cell(flow, cell, values)
    assert [values["rho"], values["p"]] == pytest.approx([spot["rho"], spot["p"]], rel=1e-5, abs=0)
    assert_last_good_state_is_kept(machlane, flow, output)


def test_a_step_that_collapses_in_mid_run(machlane):
    hot = {"type": "inflow", "where": "t > 0.05", "rho": 1e-24, "p": 1}
    flow = case([20], [state(1, "1 + 0.1*x", 1)], {"x_low": ["slip", hot], "x_high": "slip"},
                time={"end": 1})
    output = machlane.run(flow, status=1, timeout=60)
    assert diagnosis(output)[0] > 5
    assert all(words in output.process.stderr for words in ("collapsed", "convective", "inflow"))
    assert_last_good_state_is_kept(machlane, flow, output)


def test_the_repair_survives_the_overshoot_of_conduction(machlane):
    hot = state(1, 2, 60, where="(x - 0.5)^2 + (y - 0.4)^2 < 0.05")
    flow = case([60, 60], [state(1, 1, 0.1), hot], "slip", steps=20, transport={"viscosity": 0.01})
    history = machlane.run(flow, "output.history_every=1", "time.cfl=auto").history
    assert history["repaired_cells"][-1] > 0 and history["p_min"].min() > 0
    assert history["energy"] == pytest.approx(history["energy"][0], rel=1e-13)
