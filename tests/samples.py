"""Small cases with every field different from every other, for tests of files and ranks."""

import numpy as np

AIR = {"name": "air", "gamma": 1.4}
HELIUM = {"name": "helium", "gamma": 1.67}
ENDLESS = "time.end=1e6"


def ramps(*cells, **sections):
    """Smooth fields that tell the axes apart, on a domain that is neither square nor at zero."""
    axes = "xyz"[:len(cells)]
    slope = " + ".join(f"{10 ** -n} * {axis}" for n, axis in enumerate(axes, 1))
    velocities = {name: f"0.{n} * {axes[n % len(axes)]}"
                  for n, name in enumerate("uvw"[:len(cells)], 1)}
    return {"grid": {"cells": list(cells), "lower": [1, -2, 3][:len(cells)],
                     "upper": [3, -1, 6][:len(cells)]},
            "fluids": [AIR], "time": {"end": 0.05},
            "initial": [{"rho": f"2 + {slope}", **velocities, "p": f"3 - ({slope})"}],
            "boundaries": {axis: "outflow" for axis in axes}, **sections}


def ramps_density(x, y=0, z=0):
    return 2 + 0.1 * x + 0.01 * y + 0.001 * z


def mesh(snapshot):
    """x, y and z of every cell."""
    return np.meshgrid(snapshot["z"], snapshot["y"], snapshot["x"], indexing="ij")[::-1]


def blast(*cells, **sections):
    """An off-centre blast in 2-D, with walls, a periodic axis and an inflow that changes."""
    return {"grid": {"cells": list(cells or (20, 12)), "lower": [0, 0], "upper": [1, 0.6]},
            "fluids": [AIR], "time": {"end": 0.1},
            "initial": [{"rho": 1, "u": 0.3, "v": 0.1, "p": 1},
                        {"where": "(x - 0.4)^2 + (y - 0.2)^2 < 0.03", "rho": 2, "p": 10}],
            "boundaries": {"x_low": {"type": "inflow", "rho": 1, "u": "0.3 * cos(9 * t)", "p": 1},
                           "x_high": "slip", "y": "periodic"},
            "output": {"every": 0.03, "history_every": 3,
                       "probes": [{"name": "a", "at": [0.52, 0.33]}]}, **sections}


def bubble(*cells, **sections):
    """A viscous two-gas flow in 2-D."""
    air = {"alpha1": 0.999, "rho1": 1, "rho2": 0.2}
    return blast(*cells, **{
        "fluids": [AIR, HELIUM], "transport": {"viscosity": 1e-3},
        "initial": [{**air, "u": 0.3, "p": 1},
                    {"where": "(x - 0.4)^2 + (y - 0.2)^2 < 0.03", **air, "alpha1": 0.001, "p": 3}],
        "boundaries": {"x": "periodic", "y_low": "noslip", "y_high": "slip"}, **sections})


def doomed(cells=40):
    """The fixed step is stable until a violent inflow starts near the high end, in step 6."""
    return {"grid": {"cells": [cells], "lower": [0], "upper": [1]}, "fluids": [AIR],
            "time": {"end": 1, "dt": 1e-3}, "initial": [{"rho": "1 + x", "p": 1}],
            "boundaries": {"x_low": "slip", "x_high": [
                "slip", {"where": "t > 0.0052", "type": "inflow", "rho": 1, "u": -1e4, "p": 1e6}]}}
