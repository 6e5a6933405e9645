"""Steady supersonic flow of an ideal gas. Pressures are over the stream's. Needs SciPy."""

from typing import Callable

import numpy as np

from ..output import Array

GAMMA = 1.4


def _root(function: Callable[[float], float], low: float, high: float) -> float:
    from scipy.optimize import brentq
    return float(brentq(function, low, high, xtol=1e-12))


def _behind_shock(normal_mach: float) -> tuple[float, float]:
    """The ratios of pressure and of density."""
    squared = normal_mach ** 2
    return (1 + 2 * GAMMA / (GAMMA + 1) * (squared - 1),
            (GAMMA + 1) * squared / ((GAMMA - 1) * squared + 2))


def _weak_shock(mach: float, miss: Callable[[float], float]) -> float:
    """The least angle of a shock at which `miss` has become positive."""
    angles = np.linspace(np.arcsin(1 / mach) + 1e-3, np.pi / 2, 40)
    high = next(k for k, angle in enumerate(angles) if miss(angle) > 0)
    return _root(miss, angles[high - 1], angles[high])


def wedge(mach: float, angle: float) -> tuple[float, float]:
    """The angle of the shock, and the pressure behind it."""
    def miss(shock: float) -> float:
        compression = _behind_shock(mach * np.sin(shock))[1]
        return float(shock - np.arctan(np.tan(shock) / compression) - angle)

    shock = _weak_shock(mach, miss)
    return shock, _behind_shock(mach * np.sin(shock))[0]


def cone(mach: float, angle: float) -> tuple[float, float]:
    """Taylor and Maccoll's solution: the angle of the shock, and the pressure on the cone."""
    from scipy.integrate import solve_ivp

    def sound_squared(velocity: Array) -> float:
        return float(1 + (GAMMA - 1) / 2 * (mach ** 2 - velocity @ velocity))

    def turn(theta: float, velocity: Array) -> list[float]:
        outward, across = velocity
        c2 = sound_squared(velocity)
        return [across, -outward + c2 * (outward + across / np.tan(theta)) / (across ** 2 - c2)]

    def on_cone(shock: float) -> tuple[Array, float]:
        p, compression = _behind_shock(mach * np.sin(shock))
        start = mach * np.array([np.cos(shock), -np.sin(shock) / compression])
        end = solve_ivp(turn, (shock, angle), start, rtol=1e-10, atol=1e-12).y[:, -1]
        return end, p * (sound_squared(end) / sound_squared(start)) ** (GAMMA / (GAMMA - 1))

    shock = _root(lambda shock: on_cone(shock)[0][1], max(angle, np.arcsin(1 / mach)) + 0.01,
                  wedge(mach, angle)[0])
    return shock, on_cone(shock)[1]


def pitot_pressure(mach: float) -> float:
    p, compression = _behind_shock(mach)
    warming = (1 + (GAMMA - 1) / 2 * mach ** 2) * compression / p
    return float(p * warming ** (GAMMA / (GAMMA - 1)))


def plate_friction(mach: float, prandtl: float, exponent: float) -> tuple[float, float]:
    """c_f sqrt(Re_x) and the temperature of an adiabatic plate, for mu = T^exponent."""
    from scipy.integrate import solve_bvp

    def slopes(_: Array, y: Array) -> Array:
        stream, u, stress, temperature, heat = y
        chapman = abs(temperature) ** (exponent - 1)
        shear, warming = stress / chapman, prandtl * heat / chapman
        return np.array([u, shear, -stream * shear / 2, warming,
                         -stream * warming / 2 - (GAMMA - 1) * mach ** 2 * stress * shear])

    def ends(wall: Array, far: Array) -> list[float]:
        return [wall[0], wall[1], wall[4], far[1] - 1, far[3] - 1]

    eta = np.linspace(0, 14, 100)
    guess = [eta, np.tanh(eta / 3), np.exp(-eta) / 3, np.ones_like(eta), np.zeros_like(eta)]
    wall = solve_bvp(slopes, ends, eta, np.array(guess), tol=1e-8, max_nodes=10000).y[:, 0]
    return 2 * float(wall[2]), float(wall[3])
