"""Noh's implosion: cold, uniform gas falls on the origin at constant speed."""

from dataclasses import dataclass

import numpy as np

from ..output import Array, Columns


@dataclass(frozen=True)
class Noh:
    dimensions: int
    gamma: float = 5 / 3
    speed: float = 1
    rho: float = 1

    def shock_radius(self, time: float) -> float:
        return (self.gamma - 1) / 2 * self.speed * time

    def __call__(self, r: Array, time: float) -> Columns:
        shock = self.shock_radius(time)
        shocked = r < shock
        rho = self.rho * ((self.gamma + 1) / (self.gamma - 1)) ** self.dimensions
        convergence = 1 + self.speed * time / np.maximum(r, max(shock, 1e-150))
        return {"rho": np.where(shocked, rho, self.rho * convergence ** (self.dimensions - 1)),
                "u": np.where(shocked, 0, -self.speed),
                "p": np.where(shocked, (self.gamma - 1) / 2 * rho * self.speed ** 2, 0)}
