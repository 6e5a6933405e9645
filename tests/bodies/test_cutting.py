"""The cut cells' geometry, against the exact sizes of shapes, and what the grid cannot hold."""

import functools

import numpy as np
import pytest
from pytest import approx

from physics.flows import case, state, stirred
from physics.shaped import STRETCH, binary_stl, cuboid, slab, text_stl

PLUS = {"convective": "mig4-plus"}
AT_REST = [state(1, 1, 1)]


def still(cells, bodies, sides="slip", **more):
    d = len(cells)
    return case(cells, AT_REST, sides, steps=1, lower=[-1] * d, upper=[1] * d, bodies=bodies,
                **more)


@pytest.mark.parametrize("cells, body, volume, tolerance", [
    ([17], {"box": {"lower": [-0.313], "upper": [0.4]}}, 0.713, 1e-9),
    ([23, 19], {"polygon": [[-1, -1], [1, -1], [1, 0.3]]}, 1.3, 1e-9),
    ([24, 24], {"circle": {"centre": [0.1, -0.07], "radius": 0.5}}, np.pi / 4, 5e-4),
    ([9, 10, 11], {"distance": "x + 0.3*y - 0.2*z - 0.1"}, 4.4, 1e-9),
    ([14, 15, 16], {"sphere": {"centre": [0.1, 0, -0.05], "radius": 0.6}}, 0.288 * np.pi, 3e-3)])
@pytest.mark.parametrize("is_stretched", [False, True])
def test_the_fluid_has_the_right_volume(machlane, cells, body, volume, tolerance, is_stretched):
    flow = still(cells, [body])
    if is_stretched:
        flow["grid"]["stretch"] = {axis: STRETCH[axis] for axis in "xyz"[:len(cells)]}
    output = machlane.run(flow)
    fluid = output.history["mass"][0]
    assert 2 ** len(cells) - fluid == approx(volume, rel=tolerance * (1 + is_stretched))
    widths = [np.diff(output.first[f"{axis}_edges"]) for axis in "xyz"[:len(cells)]]
    sizes = functools.reduce(np.multiply.outer, widths[::-1])
    assert (sizes * output.first["fluid_fraction"]).sum() == approx(fluid, rel=1e-12)


@pytest.mark.parametrize("geometry, cells, whole, body", [
    ("axisymmetric", [40, 20], 2 * np.pi, 4 / 3 * np.pi * 0.61 ** 3),
    ("cylindrical", [20], np.pi, np.pi * 0.61 ** 2),
    ("spherical", [20], 4 / 3 * np.pi, 4 / 3 * np.pi * 0.61 ** 3)])
def test_so_it_has_on_a_radius(machlane, geometry, cells, whole, body):
    d = len(cells)
    flow = case(cells, AT_REST, {"x": "slip", "y": "slip"} if d == 2 else "slip", steps=1,
                lower=[-1, 0][-d:], upper=[1] * d,
                bodies={"sphere": {"centre": [0] * d, "radius": 0.61}})
    history = machlane.run(flow, f"grid.geometry={geometry}").history
    assert whole - history["mass"][0] == approx(body, rel=2e-4 if d == 2 else 1e-9)


def test_the_moment_is_that_of_the_pressure(machlane):
    """Buoyancy acts at the centre of the displaced fluid."""
    centre = np.array([0.2, -0.1, 0.15])
    flow = {**still([16] * 3, [{"name": "b", "sphere": {"centre": centre.tolist(), "radius": 0.5}}],
                    sources={"gravity": [0.3, -1, 0.5]}),
            "initial": [state(1, 1, "10 + 0.3*x - y + 0.5*z")]}
    history = machlane.run(flow).history
    force, moment = ([history[f"{load}_{axis}_b"][0] for axis in "xyz"]
                     for load in ("force", "moment"))
    assert force == approx(-np.pi / 6 * np.array([0.3, -1, 0.5]), rel=0.015)
    assert moment == approx(np.cross(centre, force), abs=1e-3)


def test_a_box_through_the_centres_is_symmetric_at_any_size(machlane):
    def run(size):
        stream = state(1, 1.4, 1, [2])
        flow = case([50, 50], [stream], {"x_low": {"type": "inflow", **stream}, "x_high": "outflow",
                                         "y": "outflow"}, upper=[size, size], scheme=PLUS,
                    bodies={"box": {"lower": [0.3 * size, 0.45 * size],
                                    "upper": [0.5 * size, 0.55 * size]}})
        return machlane.run(flow, f"time={{end: {0.5 * size}}}")

    large, small = run(1), run(0.001)
    assert list(np.flatnonzero(large.last["solid"][0].any(axis=1))) == [22, 23, 24, 25, 26, 27]
    assert np.array_equal(large.last["solid"], small.last["solid"])
    assert abs(large.history["force_y_body1"]).max() < 1e-9
    assert small.history["force_x_body1"][-1] == approx(0.001 * large.history["force_x_body1"][-1],
                                                        rel=1e-6)


def past_circles(machlane, *centres, shape="circle", cells=(48, 24), lower=(-1, -0.5)):
    bodies = [{"circle": {"centre": centre, "radius": 0.26}} if shape == "circle" else
              {"distance": f"(x - {centre[0]})^2 + (y - {centre[1]})^2 - 0.26^2"}
              for centre in centres]
    return machlane.run(case(cells, [state(1, 1.4, 1, [0.5])], {"x": "periodic", "y": "slip"},
                             steps=25, lower=lower, upper=[1, 0.5], bodies=bodies,
                             transport={"viscosity": 0.01}))


@pytest.mark.parametrize("shape", ["circle", "formula"])
@pytest.mark.parametrize("centres", [[[0.875, 0]], [[0.875, 0], [-1.125, 0]]])
def test_a_body_wraps_round_a_periodic_side(machlane, centres, shape):
    middle = past_circles(machlane, [0, 0], shape=shape)
    across = past_circles(machlane, *centres, shape=shape)
    assert across.warnings == []
    assert across.last["p"] == approx(np.roll(middle.last["p"], 21, axis=2), abs=1e-9)
    drag = sum(across.history[f"force_x_body{k + 1}"][-1] for k in range(len(centres)))
    assert drag == approx(middle.history["force_x_body1"][-1], rel=1e-9)


def test_a_formula_without_end_does_not_wrap(machlane):
    pipe = still([16, 16], [{"distance": "0.9 - sqrt(x^2 + y^2)"}], "periodic")
    assert machlane.run(pipe).history["mass"][0] == approx(np.pi * 0.81, rel=1e-3)
    step = still([16, 16], [{"distance": "x + 0.43"}], "periodic")
    assert machlane.run(step).history["mass"][0] == approx(2 * 1.43, rel=1e-9)


@pytest.mark.parametrize("height", [0, 0.27, 0.3])
def test_half_a_domain_equals_the_whole(machlane, height):
    """The circle crosses the plane of symmetry, nearly touches it, or leaves a gap of a cell."""
    half = past_circles(machlane, [0, height], cells=(48, 12), lower=(-1, 0)).last
    whole = past_circles(machlane, [0, height], [0, -height]).last
    fluid = half["fluid_fraction"] > 0
    assert half["p"][fluid] == approx(whole["p"][:, 12:][fluid], abs=1e-11)


def test_an_extruded_body_equals_its_cross_section(machlane):
    """The wall lies at 45 degrees, so each small piece is shared by two volumes."""
    def run(cells):
        flow = {**still(cells, [{"distance": "x + y + 0.3"}]),
                "initial": [state(1, 1.4, "1 + 0.3*x", [0.3, -0.2])]}
        return machlane.run(flow, "time.dt=0.005", "time.max_steps=10").last

    flat, extruded = run([16, 16]), run([16, 16, 4])
    fluid = flat["fluid_fraction"][0] > 0
    assert flat["p"][0][fluid] == approx(extruded["p"][1][fluid], abs=1e-12)


def test_overlapping_bodies_know_no_order_of_the_axes(machlane):
    def run(order):
        centres = np.array([[-0.1, 0], [0.2, 0.13]])[:, ::order].tolist()
        bodies = [{"circle": {"centre": c, "radius": r}} for c, r in zip(centres, (0.3, 0.25))]
        flow = {**still([32, 32], bodies), "initial": [state(1, 1.4, 1, [0.3, 0.2][::order])]}
        return machlane.run(flow, "time.max_steps=30").last

    plain, swapped = run(1), run(-1)
    fluid = plain["fluid_fraction"] > 0
    assert plain["p"][fluid] == approx(swapped["p"].swapaxes(1, 2)[fluid], abs=1e-12)


@pytest.mark.parametrize("bodies, words", [
    ([slab(0.08 / 16, 20)], "thinner than the grid resolves"),
    ([{"circle": {"centre": [5, 5], "radius": 0.2}}], "does not see"),
    ([{"box": {"lower": [-0.3, -1], "upper": [0.3, 0.1]}},
      {"box": {"lower": [-0.3, 0.12], "upper": [0.3, 1]}}], "has a gap"),
    ([{"box": {"lower": [-0.3, -1], "upper": [0.3, 0.1]}},
      {"box": {"lower": [-0.3, 0.104], "upper": [0.3, 1]}}], "has a gap")])
def test_what_the_grid_cannot_hold_gives_a_warning(machlane, bodies, words):
    assert any(words in warning for warning in machlane.run(still([32, 32], bodies)).warnings)


@pytest.mark.parametrize("bodies", [
    [slab(0.4 / 16, 20)],
    [{"polygon": [[-0.8, 0], [0.8, 0.1], [0.8, -0.1]]}],
    [{"circle": {"centre": [-0.2, 0], "radius": 0.3}},
     {"circle": {"centre": [0.2, 0], "radius": 0.3}}],
    [{"box": {"lower": [-0.3, -1], "upper": [0.3, 0.1]}},
     {"box": {"lower": [-0.3, 0.1], "upper": [0.3, 0.5]}}]])
def test_tips_corners_and_joints_give_none(machlane, bodies):
    assert machlane.run(still([32, 32], bodies)).warnings == []


def test_every_way_to_give_a_box_agrees(machlane, tmp_path):
    lower, upper = [0.25, 0.25, -1], [0.75, 0.625, 2]
    flow = stirred([20, 17, 4], "outflow", steps=3)
    box = machlane.run({**flow, "bodies": [{"box": {"lower": lower, "upper": upper}}]}).last
    parts = np.concatenate([cuboid(lower, [0.625, 0.625, 2]), cuboid([0.375, 0.25, -1], upper)])
    flipped = cuboid(lower, upper)
    flipped[3] = flipped[3, ::-1]
    files = [binary_stl(cuboid(lower, upper)), binary_stl(flipped),
             b"\xef\xbb\xbf" + text_stl(cuboid(lower, upper)).upper().replace(b"\n", b"\r\n"),
             binary_stl(8 * cuboid(lower, upper) - 8), binary_stl(parts)]
    shapes = [{"stl": f"{k}.stl"} for k in range(len(files))]
    shapes[3] = {"stl": {"file": "3.stl", "scale": 0.125, "offset": [1, 1, 1]}}
    for k, contents in enumerate(files):
        (tmp_path / f"{k}.stl").write_bytes(contents)
    for shape in [{"polygon": [[0.25, 0.25], [0.75, 0.25], [0.75, 0.625], [0.25, 0.625]]}, *shapes]:
        last = machlane.run({**flow, "bodies": [shape]}).last
        assert np.array_equal(last["solid"], box["solid"])
        assert last["p"] == approx(box["p"], abs=1e-9)


def test_a_run_does_not_resume_round_another_shape(machlane, tmp_path):
    flow = stirred([12, 12, 12], "slip", bodies=[{"stl": "part.stl"}])
    (tmp_path / "part.stl").write_bytes(binary_stl(cuboid([0.2] * 3, [0.7] * 3)))
    output = machlane.run(flow)
    again = {"output": output.directory, "options": ["--resume"]}
    (tmp_path / "part.stl").rename(tmp_path / "moved.stl")
    machlane.run(flow, "bodies.0.stl=moved.stl", "time.max_steps=3", **again)
    (tmp_path / "moved.stl").write_bytes(binary_stl(cuboid([0.2] * 3, [0.6] * 3)))
    refused = machlane.run(flow, "time.max_steps=4", status=2, **again)
    assert "stl.checksum" in refused.process.stderr
