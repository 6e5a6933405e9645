"""Draws the bodies. Each shape is a function of its centre and its reach, in the flow's axes.
All are symmetric along a, so a body's mirror image is the same shape about another centre."""

import itertools

WIDEST = 1.03  # the half width of the trapezium, the widest shape with a flat side, in reaches


def offset(centre, reach, *shares):
    return [place + reach * share for place, share in zip(centre, shares)]


def box(draw, centre, reach):
    return draw.view.box(offset(centre, -reach, 1, 1, 1), offset(centre, reach, 1, 1, 1))


def sphere(draw, centre, reach):
    return {"centre": draw.view.point(centre), "radius": reach * draw.view.unit("length")}


def circle(draw, centre, reach):
    return {"centre": draw.view.point(centre)[:2], "radius": reach * draw.view.unit("length")}


def distance(draw, centre, reach):
    """An ellipsoid."""
    view = draw.view
    terms = [f"{weight}*({view.letter(axis)} - ({view.position(axis, place)!r}))^2"
             for (axis, place), weight in zip(enumerate(centre), (1, 0.8, 1.2))]
    return f"sqrt({' + '.join(terms)}) - {reach * view.unit('length')!r}"


def polygon(draw, centre, reach):
    trapezium = [(-WIDEST, -0.91), (WIDEST, -0.91), (0.57, 1.01), (-0.57, 1.01)]
    return [draw.view.point(offset(centre, reach, a, b, 0))[:2] for a, b in trapezium]


def stl(draw, centre, reach):
    """An octahedron."""
    lines = ["solid body"]
    for a, b, c in itertools.product((-1, 1), repeat=3):
        corners = [(1.21 * a, 0, 0), (0, 1.13 * b, 0), (0, 0, 1.17 * c)][::a * b * c]
        points = [draw.view.point(offset(centre, reach, *corner)) for corner in corners]
        lines += ["facet normal 0 0 0", "outer loop",
                  *(f"vertex {x!r} {y!r} {z!r}" for x, y, z in points), "endloop", "endfacet"]
    name = f"body{len(draw.files)}.stl"
    draw.files[name] = "\n".join([*lines, "endsolid body\n"])
    return name


SHAPES = {1: [box, sphere, distance],
          2: [box, sphere, distance, circle, polygon],
          3: [box, sphere, distance, circle, polygon, stl, stl]}
PRISMS = {"circle", "polygon"}  # they always run along z


def surface(draw):
    """A closed box must keep its energy, so no wall in it has a temperature."""
    flow = draw.flow
    wall = draw.choice(["slip"] + ["noslip"] * flow.viscous
                       + ["isothermal"] * (flow.conducts and flow.kind != "closed"))
    if wall != "isothermal":
        return {"wall": wall}
    return {"wall": wall,
            "temperature": draw.view.value("temperature", f"1 + {draw.wave(flow.speed / 4)}")}


def middle(draw, axis):
    """Some bodies are cut in half by a side."""
    if axis in draw.flow.periodic:
        return draw.place(axis, 0.4, 0.6)
    return draw.flow.lower[axis] if draw.chance(0.25) else draw.place(axis)


def bodies(draw):
    flow, found = draw.flow, []
    for _ in range(draw.choice([0, 0, 1, 1, 2])):
        shape, wall = draw.choice(SHAPES[len(flow.axes)]), surface(draw)
        centres = [[middle(draw, axis) for axis in flow.axes]]
        reach = min(*flow.size, 1.2) * draw.number(0.2, 0.3)
        if flow.folded and shape in (box, polygon) and centres[0][0] < WIDEST * reach:
            # It would share a wall with its image, and the first of the two owns all of that.
            centres[0][0] = 0
        if flow.folded and centres[0][0]:
            centres.append([-centres[0][0], *centres[0][1:]])
        found += [{**wall, shape.__name__: shape(draw, centre, reach)} for centre in centres]
    return found
