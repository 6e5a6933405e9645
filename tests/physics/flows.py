"""Small cases that exercise every term of the equations, and ways to compare their results."""

FIELDS = ("rho", "u", "v", "w", "p", "alpha1")
FLUIDS = {1: [{"gamma": 1.4}], 2: [{"gamma": 1.4}, {"gamma": 1.667}]}
VISCOUS = {"viscosity": 0.01, "prandtl": 0.72}
LAWS = {
    "constant": VISCOUS,
    "sutherland": {**VISCOUS, "law": "sutherland", "reference_temperature": 0.9,
                   "sutherland_temperature": 0.4},
    "power": {**VISCOUS, "law": "power", "reference_temperature": 1.2, "exponent": 0.76},
}


def state(gases, rho, p, velocity=(), alpha1=0.3, **more):
    """With two gases, the second is four times lighter than the first."""
    densities = ({"rho": rho} if gases == 1 else
                 {"alpha1": alpha1, "rho1": rho, "rho2": f"({rho})/4"})
    return {**densities, **dict(zip("uvw", velocity)), "p": p, **more}


def case(cells, initial, boundaries, gases=1, steps=2, lower=None, upper=None, **sections):
    """`boundaries` may be one condition for all sides. Sections that are None are left out."""
    d = len(cells)
    if not isinstance(boundaries, dict):
        boundaries = dict.fromkeys("xyz"[:d], boundaries)
    whole = {"grid": {"cells": list(cells), "lower": list(lower or [0] * d),
                      "upper": list(upper or (1, 0.8, 1.3)[:d])},
             "fluids": FLUIDS[gases], "time": {"end": 100, "max_steps": steps},
             "initial": initial, "boundaries": boundaries, **sections}
    return {key: section for key, section in whole.items() if section is not None}


def phase(dimensions, *wavenumbers):
    return " + ".join(f"{k}*{x}" for k, x in zip(wavenumbers, "xyz"[:dimensions]))


def stirred(cells, boundaries, gases=1, **more):
    """Waves in every variable, cut by an oblique jump that needs the MP and positivity limiters."""
    d = len(cells)
    a, b, c = phase(d, 5, 3, -2), phase(d, -3, 6, 4), phase(d, 7, -4, 3)
    velocity = [f"0.7*sin({b} + 1)", f"0.5*cos({c})", f"-0.6*sin({a} + 2)"][:d]
    initial = [
        state(gases, f"1 + 0.3*sin({a})", f"1 + 0.4*cos({c} + 1)", velocity, f"0.6 + 0.3*sin({b})"),
        state(gases, f"0.1 + 0.02*cos({b})", f"0.02 + 0.01*sin({a})", velocity[::-1], 0,
              where=f"sin({phase(d, 4.3, 2.1, 1.7)} + 0.4) < -0.2")]
    return case(cells, initial, boundaries, gases, **more)


def inflow(gases, dimensions, **more):
    """It changes along the side and, markedly within one step, in time."""
    wave = f"sin({phase(dimensions, 2, 3, 4)} + 90*t)"
    velocity = [f"1.5 + 0.3*{wave}", f"0.4*{wave}", -0.3][:dimensions]
    return {"type": "inflow", **state(gases, f"0.8 + 0.2*{wave}", f"1.1 - 0.3*{wave}", velocity,
                                      f"0.5 + 0.4*{wave}"), **more}


def wall(axis, dimensions, isothermal=False, moving=True, **more):
    condition = {"type": "noslip", **more}
    if moving:
        condition.update({u: f"{0.2 * (k + 1)}*cos(50*t)"
                          for k, u in enumerate("uvw"[:dimensions]) if k != axis})
    if isothermal:
        condition["temperature"] = f"0.5 + 0.1*sin({phase(dimensions, 3, 2, 1)} + 40*t)"
    return condition


def every_condition(gases, dimensions, viscous=False):
    """Sides that mix all the conditions but `periodic`, as far as the grid has room for them."""
    if dimensions == 1:
        return {"x_low": inflow(gases, 1), "x_high": wall(0, 1, viscous and gases == 1)}
    sides = {}
    for axis, name in enumerate("xyz"[:dimensions]):
        along = "xyz"[(axis + 1) % dimensions]
        sides[f"{name}_low"] = [
            "slip", inflow(gases, dimensions, where=f"{along} < 0.31 + 20*t"),
            {"type": "noslip", "where": f"{along} > 0.61"}]
        sides[f"{name}_high"] = [
            "outflow", wall(axis, dimensions, viscous and gases == 1, where=f"{along} > 0.41")]
    return sides


def busy(cells, gases=1, viscous=False, **more):
    transport = LAWS["sutherland" if gases == 1 else "constant"] if viscous else None
    sides = every_condition(gases, len(cells), viscous)
    return stirred(cells, sides, gases, transport=transport, **more)


def patchy(cells, gases=1, steps=2, **more):
    """Still gas, a gentle wave, a standing shock and a cold stream, in slanted bands."""
    d = len(cells)
    band, wave = f"({phase(d, 1, 0.05, 0.1)})", f"sin({phase(d, 5, 3, -2)})"
    velocity = [f"{u} + 0.1*{wave}" for u in (2.5, 0.2, -0.1)[:d]]
    initial = [
        state(gases, 1, 0.7),
        state(gases, f"1 + 0.2*{wave}", f"0.7 + 0.1*{wave}", velocity, f"0.5 + 0.2*{wave}",
              where=f"{band} > 0.3"),
        state(gases, f"3.3 - 0.1*{wave}", f"5 + 0.1*{wave}", [0.75], 0.4, where=f"{band} > 0.66"),
        state(gases, f"2 + {wave}", f"0.05 + 0.01*{wave}", [f"-1 + 0.1*{wave}"], 0.9,
              where=f"{band} > 0.85")]
    sides = {"x_low": "noslip", "x_high": "outflow", **dict(zip("yz"[:d - 1], ("slip", "outflow")))}
    return case(cells, initial, sides, gases, steps, **more)


def blasts(cells, centres, boundaries, gases=1, steps=8, **more):
    """Small ones, in a gentle wave and cells of size 1, so that most cells meet no shock."""
    wave = "0.05*sin(0.2*x + 0.3*y)" if len(cells) > 1 else "0.05*sin(0.2*x)"
    balls = [state(gases, 4, 60, alpha1=0.7, where=" + ".join(
        f"({x} - {c})**2" for x, c in zip("xyz", centre)) + " < 7") for centre in centres]
    return case(cells, [state(gases, f"1 + {wave}", f"1 - {wave}", [0.3]), *balls], boundaries,
                gases, upper=cells, scheme={"convective": "mig4-plus"},
                time={"end": 1e3, "max_steps": steps}, **more)


def cold(cells, boundaries="periodic", gases=1, steps=6, **more):
    """Hypersonic vortices, whose first steps need the stage repair."""
    d = len(cells)
    velocity = [f"sin(2*pi*({phase(d, *k)}) + {k[0]})" for k in ((1, 1, 0), (2, -1, 1), (1, 0, 1))]
    initial = [state(gases, "1 + 0.2*sin(2*pi*x)", 1e-5, velocity[:d], "0.5 + 0.3*cos(2*pi*x)")]
    return case(cells, initial, boundaries, gases, steps, upper=[1] * d, **more)


def fields(snapshot):
    return {name: snapshot[name] for name in FIELDS if name in snapshot}


def assert_same_bits(found, wanted, label=""):
    """The sign of a zero included."""
    assert fields(found).keys() == fields(wanted).keys()
    for name, field in fields(wanted).items():
        assert found[name].shape == field.shape
        assert found[name].tobytes() == field.tobytes(), \
            f"{label} {name} differs by {abs(found[name] - field).max():.3g}"


def assert_close(found, wanted, tolerance):
    """Relative to the largest value of each field; for velocities, to that of any component."""
    assert fields(found).keys() == fields(wanted).keys()
    speed = max(abs(wanted[name]).max() for name in "uvw" if name in wanted)
    for name, field in fields(wanted).items():
        assert found[name].shape == field.shape
        scale = speed if name in "uvw" else abs(field).max()
        error = abs(found[name] - field).max()
        assert error <= tolerance * scale, f"{name} differs by {error / scale:.3g} of its size"
