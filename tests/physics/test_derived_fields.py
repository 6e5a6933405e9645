"""Vorticity, schlieren and enstrophy against exact fields."""

import numpy as np
import pytest

from physics.flows import VISCOUS, case, state

OUTPUT = {"fields": ["vorticity", "schlieren"]}
PI = np.pi


def modified_wavenumber(gradient, k, dx):
    """What the stencil makes of the wavenumber k."""
    a = k * dx
    if gradient == "eg6":
        return (45 * np.sin(a) - 9 * np.sin(2 * a) + np.sin(3 * a)) / (30 * dx)
    return (11 / 7 * np.sin(a) + np.sin(2 * a) / 14) / (1 + 5 / 7 * np.cos(a)) / dx


def vortices(cells, gases, sides, **more):
    """Symmetric about the sides of [0, pi]^d, so slip walls there continue it exactly."""
    z = "*cos(3*z)" if len(cells) == 3 else ""
    velocity = [f"sin(x)*cos(2*y){z}", f"3*cos(x)*sin(2*y){z}", "-cos(x)*cos(2*y)*sin(3*z)"]
    initial = state(gases, f"2 + cos(x)*cos(2*y){z}", 10, velocity[:len(cells)], alpha1=0.2)
    size = 2 * PI if sides == "periodic" else PI
    return case(cells, [initial], sides, gases, steps=1, upper=[size] * len(cells), output=OUTPUT,
                **more)


def exact_fields(snapshot, gases, wavenumbers):
    a, b, c = wavenumbers
    z = 3 * snapshot["z"] if c else np.zeros(1)
    z, y, x = np.meshgrid(z, 2 * snapshot["y"], snapshot["x"], indexing="ij")
    sx, sy, sz, cx, cy, cz = np.sin(x), np.sin(y), np.sin(z), np.cos(x), np.cos(y), np.cos(z)
    slope = np.sqrt((a * sx * cy * cz) ** 2 + (b * cx * sy * cz) ** 2 + (c * cx * cy * sz) ** 2)
    curl = {"vorticity_x": (b + 3 * c) * cx * sy * sz, "vorticity_y": -(c + a) * sx * cy * sz,
            "vorticity_z": (b - 3 * a) * sx * sy * cz}
    return (curl if c else {"vorticity": curl["vorticity_z"]}), slope * (1, 0.4)[gases - 1]


def check(output, flow, gradient, tolerance):
    cells, upper = flow["grid"]["cells"], flow["grid"]["upper"]
    wavenumbers = [modified_wavenumber(gradient, k, size / n)
                   for k, n, size in zip((1, 2, 3), cells, upper)]
    first = output.first
    curl, schlieren = exact_fields(first, len(flow["fluids"]), (wavenumbers + [0])[:3])
    for name, field in {**curl, "schlieren": schlieren}.items():
        assert abs(first[name] - field).max() < tolerance, name
    enstrophy = sum(part**2 for part in curl.values()).mean() / 2 * np.prod(upper)
    assert output.history["enstrophy"][0] == pytest.approx(enstrophy, rel=tolerance, abs=tolerance)


@pytest.mark.quick
@pytest.mark.parametrize("gases", [1, 2])
@pytest.mark.parametrize("sides", ["periodic", "slip"])
@pytest.mark.parametrize("cells", [[19, 22], [13, 14, 17], [530, 9]], ids=str)
def test_against_the_exact_answer_of_the_stencil(machlane, cells, sides, gases):
    flow = vortices(cells, gases, sides, transport=VISCOUS if gases == 1 else None)
    check(machlane.run(flow), flow, "ig4", 1e-12)


@pytest.mark.parametrize("scheme, gradient", [("meg6", "eg6"), ("ig4h", "ig4"), ("teno5", "eg6"),
                                              ("u5", "eg6")])
@pytest.mark.parametrize("precision, tolerance", [("double", 1e-12), ("single", 1e-5)])
def test_each_scheme_uses_its_own_gradient(machlane, scheme, gradient, precision, tolerance):
    flow = vortices([13, 14, 17], 1, "periodic",
                    scheme={"convective": scheme, "precision": precision})
    check(machlane.run(flow), flow, gradient, tolerance)


def test_the_enstrophy_of_the_taylor_green_vortex(machlane):
    history = machlane.run("taylor-green", "grid.cells=[32,32,32]", "time.max_steps=1").history
    assert history["enstrophy"][0] == pytest.approx(3 / 8 * (2 * PI) ** 3, rel=1e-4)
    assert history["kinetic_energy"][0] == pytest.approx((2 * PI) ** 3 / 8, rel=1e-13)


def test_shear_between_moving_walls_has_uniform_vorticity(machlane):
    sides = {"x": "periodic", "y_low": "noslip", "y_high": {"type": "noslip", "u": 1.6}}
    flow = case([3, 11], [state(1, 1, 1, ["2*y"])], sides, transport=VISCOUS, output=OUTPUT)
    assert machlane.run(flow).first["vorticity"] == pytest.approx(-2, abs=1e-13)


def test_asking_for_them_does_not_change_the_flow(machlane):
    flow = vortices([19, 22], 1, "slip", transport=VISCOUS)
    flow["time"] = {"end": 0.1}
    plain = machlane.run({**flow, "output": {"times": [0.03], "history_every": 1000}}).last
    asked = machlane.run({**flow, "output": {**OUTPUT, "times": [0.03], "history_every": 1}}).last
    assert np.array_equal(plain["p"], asked["p"]) and "vorticity" not in plain
