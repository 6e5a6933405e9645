"""The Riemann problem for two ideal or stiffened gases, vacuum included.

The relations are those of Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics, ch. 4.
A stiffened gas obeys them in p + P.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from ..output import Array, Columns


@dataclass(frozen=True)
class Gas:
    """A uniform state; rho = p = 0 is vacuum."""

    rho: float
    u: float
    p: float
    gamma: float = 1.4
    alpha1: float = 1
    stiffness: float = 0

    @property
    def sound_speed(self) -> float:
        return math.sqrt(self.gamma * (self.p + self.stiffness) / self.rho) if self.rho else 0

    def mirrored(self) -> "Gas":
        return replace(self, u=-self.u)

    def shock_mass_flux(self, pressure: float) -> float:
        behind, ahead = pressure + self.stiffness, self.p + self.stiffness
        return math.sqrt(self.rho * ((self.gamma + 1) * behind + (self.gamma - 1) * ahead) / 2)

    def shocked(self, pressure: float) -> "Gas":
        """The state behind a shock that runs to the right into this gas."""
        flux = self.shock_mass_flux(pressure)
        gain = (pressure - self.p) / flux
        return replace(self, rho=flux / (flux / self.rho - gain), u=self.u + gain, p=pressure)

    def velocity_behind(self, pressure: float) -> float:
        """The velocity behind the left-facing wave that takes this gas to `pressure`."""
        if pressure > self.p:
            return self.u - (pressure - self.p) / self.shock_mass_flux(pressure)
        sound_ratio = math.pow((pressure + self.stiffness) / (self.p + self.stiffness),
                               (self.gamma - 1) / (2 * self.gamma))
        return self.u + 2 * self.sound_speed / (self.gamma - 1) * (1 - sound_ratio)


def parting_pressure(left: Gas, right: Gas) -> float:
    """The least that both sides can bear."""
    return 0 - min(left.stiffness, right.stiffness)


def star_pressure(left: Gas, right: Gas) -> float:
    """The pressure between the two waves; the parting pressure if vacuum lies there."""
    def closing_speed(pressure: float) -> float:
        return left.velocity_behind(pressure) + right.mirrored().velocity_behind(pressure)

    least = parting_pressure(left, right)
    if not left.rho or not right.rho or closing_speed(least) <= 0:
        return least
    # Bisecting the logarithm needs no first guess and serves any pressure ratio.
    low, high = 1e-150, 1e150
    for _ in range(80):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if closing_speed(least + middle) > 0 else (low, middle)
    return least + low


def left_wave(gas: Gas, pressure: float, speeds: Array, parts: bool) -> Array:
    """Rows of rho, u and p along the rays x/t = `speeds`, left of the contact."""
    if not gas.rho:
        return np.array([0 * speeds, speeds, 0 * speeds])
    gamma, behind = gas.gamma, gas.velocity_behind(pressure)
    if pressure > gas.p:
        flux = gas.shock_mass_flux(pressure)
        shock = gas.u - flux / gas.rho
        return np.where(speeds < shock, [[gas.rho], [gas.u], [gas.p]],
                        [[flux / (behind - shock)], [behind], [pressure]])
    u = np.clip((2 * (gas.sound_speed + speeds) + (gamma - 1) * gas.u) / (gamma + 1), gas.u, behind)
    sound_ratio = np.maximum(1 - (gamma - 1) / 2 * (u - gas.u) / gas.sound_speed, 0)
    rho = gas.rho * sound_ratio ** (2 / (gamma - 1))
    p = (gas.p + gas.stiffness) * (rho / gas.rho) ** gamma - gas.stiffness
    if parts:
        rho, u = np.where(speeds < behind, rho, 0), np.where(speeds < behind, u, speeds)
    return np.array([rho, u, p])


@dataclass(frozen=True)
class Riemann:
    left: Gas
    right: Gas
    origin: float = 0

    def __call__(self, x: Array, time: float) -> Columns:
        """In vacuum u is given as x/t, which joins the two fronts."""
        speeds = (x - self.origin) / max(time, 1e-150)
        pressure = star_pressure(self.left, self.right)
        contact = (self.left.velocity_behind(pressure) if self.left.rho
                   else -self.right.mirrored().velocity_behind(pressure))
        parts = pressure == parting_pressure(self.left, self.right)
        mirrored = left_wave(self.right.mirrored(), pressure, -speeds, parts) * [[1], [-1], [1]]
        is_left = speeds < contact
        rho, u, p = np.where(is_left, left_wave(self.left, pressure, speeds, parts), mirrored)
        return {"rho": rho, "u": u, "p": p,
                "alpha1": np.where(is_left, self.left.alpha1, self.right.alpha1)}
