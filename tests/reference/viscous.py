"""The viscous and heat fluxes."""

import numpy as np

from .faces import SCHEMES, at_faces, gradient, inner
from .problem import continued


def face_mean(line):
    return (at_faces(line, 0) + at_faces(line, 1)) / 2


class Viscous:
    """The fluxes of one stage. `lines` holds the continued primitives along each axis."""

    def __init__(self, problem, convective, lines):
        self.problem = problem
        default = "alpha-ig" if SCHEMES[convective][0] == "ig4" else "alpha-eg"
        self.scheme = problem.case.get("scheme", {}).get("viscous", default)
        self.stencil = "ig4" if self.scheme == "alpha-ig" else "eg6"
        self.derivatives = [
            np.moveaxis(inner(gradient(self.stencil, line[problem.gas.velocities])), -1, axis + 1)
            / problem.spacing[axis] for axis, line in enumerate(lines)]

    def _normal_derivative(self, line, axis):
        slope = gradient(self.stencil, line)
        if self.scheme == "undamped6":
            weights = (1, -8, 37, 37, -8, 1)
            step = sum(c * at_faces(slope, k) for k, c in enumerate(weights, -2)) / 60
        else:
            step = 2 * (at_faces(line, 1) - at_faces(line, 0)) - face_mean(slope)
        return step / self.problem.spacing[axis]

    def _stress_per_viscosity(self, velocity, axis, sides):
        # jacobian[j][i] is the derivative of velocity i along axis j.
        jacobian = np.array([
            self._normal_derivative(velocity, axis) if other == axis else
            face_mean(continued(np.moveaxis(cells, axis + 1, -1), sides, "tangential_derivatives"))
            for other, cells in enumerate(self.derivatives)])
        stress = jacobian[axis] + jacobian[:, axis]
        stress[axis] -= 2 / 3 * np.trace(jacobian)
        return stress

    def flux(self, line, axis, sides):
        problem, gas = self.problem, self.problem.gas
        velocity = line[gas.velocities]
        slope = gradient(self.stencil, velocity)
        face_velocity = face_mean(velocity) - (at_faces(slope, 1) - at_faces(slope, 0)) / 4
        mu, heat = problem.transport["viscosity"], 0
        if not gas.is_mixture:
            temperature = problem.temperature(inner(line))
            thermal = continued(np.array([temperature, problem.viscosity(temperature)]), sides,
                                "thermal")
            mu, gamma = face_mean(thermal[1]), gas.gammas[0]
            conductivity = (mu * gamma * problem.gas_constant
                            / ((gamma - 1) * problem.transport["prandtl"]))
            heat = -conductivity * self._normal_derivative(thermal[0], axis)
        stress = mu * self._stress_per_viscosity(velocity, axis, sides)
        flux = np.zeros_like(at_faces(line, 0))
        flux[gas.velocities] = -stress
        flux[gas.p] = heat - (stress * face_velocity).sum(axis=0)
        return flux
