"""Single precision follows double to its own round-off, in any units."""

import numpy as np
import pytest

from physics.flows import VISCOUS, assert_close, case, fields, state, stirred

GRIDS = {1: [37], 2: [19, 11], 3: [9, 5, 6]}
# Two steps take each value through some thousand roundings, among values up to 100 times its size.
ROUND_OFF = 200 * np.finfo(np.float32).eps


def in_units(flow, density, pressure, length=1e-2):
    """The same flow, and the factor by which each field grows."""
    speed = (pressure / density) ** 0.5
    factors = {"rho": density, "rho1": density, "rho2": density, "p": pressure, "alpha1": 1,
               "u": speed, "v": speed, "w": speed}

    def scaled(key, value):
        text = str(value)
        for x in "xyz":
            text = text.replace(f"*{x}", f"*{x}/{length}")
        return f"{factors[key]!r}*({text})" if key in factors else text

    changed = {**flow, "fluids": [{**fluid, "gas_constant": 287} for fluid in flow["fluids"]],
               "grid": {**flow["grid"], "upper": [length * x for x in flow["grid"]["upper"]]},
               "initial": [{key: scaled(key, value) for key, value in region.items()}
                           for region in flow["initial"]]}
    if "transport" in flow:
        viscosity = flow["transport"]["viscosity"] * density * speed * length
        changed["transport"] = {**flow["transport"], "viscosity": viscosity}
    return changed, factors


def run_in_units(machlane, flow, density, pressure, *settings):
    changed, factors = in_units(flow, density, pressure)
    last = machlane.run(changed, *settings).last
    return {name: field / factors[name] for name, field in fields(last).items()}


@pytest.mark.parametrize("gases", [1, 2])
@pytest.mark.parametrize("dimensions", GRIDS)
def test_every_scheme_and_variable_set(machlane, build, dimensions, gases):
    units = [(1.2, 1e5), (1e3, 1e9), (1e-2, 1e9), (1, 1)]
    for k, scheme in enumerate(build["convective schemes"]):
        flow = stirred(GRIDS[dimensions], "noslip", gases, transport=VISCOUS,
                       scheme={"convective": scheme})
        double = machlane.run(flow).last
        single = run_in_units(machlane, flow, *units[(k + dimensions + gases) % 4],
                              "scheme.precision=single")
        assert_close(single, double, ROUND_OFF)
        assert abs(single["p"] - double["p"]).max() > 1e-9, "it did not run in single precision"


@pytest.mark.parametrize("scheme", ["mig4", "meg6-base", "teno5"])
@pytest.mark.parametrize("density, pressure", [(1e3, 1e9), (1e-9, 1e-12)])
def test_double_precision_does_not_depend_on_the_units(machlane, scheme, density, pressure):
    flow = stirred(GRIDS[2], "noslip", transport=VISCOUS, scheme={"convective": scheme})
    assert_close(run_in_units(machlane, flow, density, pressure), machlane.run(flow).last, 1e-12)


@pytest.mark.parametrize("scheme", ["mig4", "meg6", "mp5", "teno5"])
@pytest.mark.parametrize("gases", [1, 2])
def test_a_gigapascal_bursts_into_the_atmosphere(machlane, scheme, gases):
    initial = [state(gases, 1.2, 1e5, alpha1=1), state(gases, 1e3, 1e9, alpha1=0, where="x < 0.4")]
    tube = case([200], initial, "slip", gases, scheme={"convective": scheme}, time={"end": 5e-5})
    double, single = (machlane.run(tube, f"scheme.precision={precision}")
                      for precision in ("double", "single"))
    assert single.last["time"] == 5e-5
    for name in ("rho", "p"):
        assert abs(single.last[name] - double.last[name]).mean() < 1e-4 * double.last[name].mean()


def test_time_and_totals_are_kept_in_double(machlane):
    # Summed in single precision, 1e5 cells or 2000 steps would be off by far more.
    still = [state(1, 1.1, 1)]
    single = {"precision": "single"}
    history = machlane.run(case([400, 250], still, "slip", steps=1, scheme=single)).history
    assert history["mass"] == pytest.approx(0.8 * float(np.float32(1.1)), rel=1e-12)
    time = {"end": 1, "dt": 1e-4 / 3, "max_steps": 2000}
    summary = machlane.run(case([4], still, "slip", scheme=single, time=time)).summary
    assert summary["time"] == pytest.approx(0.2 / 3, rel=1e-12)
