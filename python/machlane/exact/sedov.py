"""Sedov's similarity solution for a point blast in a cold, uniform gas."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .. import InputError
from ..output import Array, Columns

SURFACE_OF_UNIT_SPHERE = {1: 2, 2: 2 * np.pi, 3: 4 * np.pi}


@dataclass(frozen=True)
class Sedov:
    dimensions: int
    gamma: float = 1.4
    energy: float = 1
    rho: float = 1

    @cached_property
    def _profiles(self) -> tuple[Array, Array, Array, Array]:
        """Radius, rho, u and p, for unit shock radius, shock speed and ambient density.

        Sedov's closed form is parametric in V = u t/r; x1..x4 are linear in V, and 1 at the shock.
        """
        n, g = self.dimensions, self.gamma
        if g >= 2:
            raise InputError("the Sedov solution is implemented for gamma below 2")
        compression, k, m = (g + 1) / (g - 1), 2 + n * (g - 1), 2 * (g - 1) + n
        e0, e2 = 2 / (n + 2), (g - 1) / m
        e1 = (n + 2) * g / k * (2 * n * (2 - g) / (g * (n + 2) ** 2) + e2)
        e3 = e1 * (n + 2) / (2 - g)
        x2 = np.linspace(0, 1, 20001) ** (1 / e2)  # makes the radii nearly uniform
        v = (x2 / compression + 1) * e0 / g
        x1 = v * (g + 1) / (2 * e0)
        x3 = (1 - k * v / 2) / (1 - k * e0 / (g + 1))
        x4 = compression * (1 - v / e0)
        radius = x1 ** -e0 * x2 ** e2 * x3 ** -e1
        rho = x2 ** (n / m) * x3 ** e3 * x4 ** (-2 / (2 - g))
        p = x1 ** (n * e0) * x3 ** (e3 - 2 * e1) * x4 ** (-g / (2 - g))
        return radius, compression * rho, 2 / (g + 1) * x1 * radius, 2 / (g + 1) * p

    @cached_property
    def energy_constant(self) -> float:
        """alpha in E = alpha rho R^(n + 2)/t^2."""
        n = self.dimensions
        radius, rho, u, p = self._profiles
        shell = (rho * u ** 2 / 2 + p / (self.gamma - 1)) * radius ** (n - 1)
        integral = np.sum((shell[1:] + shell[:-1]) / 2 * np.diff(radius))
        return float(SURFACE_OF_UNIT_SPHERE[n] * integral * (2 / (n + 2)) ** 2)

    def shock_radius(self, time: float) -> float:
        scale = self.energy * time ** 2 / (self.energy_constant * self.rho)
        return float(scale ** (1 / (self.dimensions + 2)))

    def __call__(self, r: Array, time: float) -> Columns:
        shock = self.shock_radius(time)
        shock_speed = 2 / (self.dimensions + 2) * shock / time if time else 0
        radius, rho, u, p = self._profiles
        return {"rho": self.rho * np.interp(r, shock * radius, rho, right=1),
                "u": shock_speed * np.interp(r, shock * radius, u, right=0),
                "p": self.rho * shock_speed ** 2 * np.interp(r, shock * radius, p, right=0)}
