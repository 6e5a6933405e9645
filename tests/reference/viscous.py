"""The viscous and heat fluxes."""

import numpy as np

from .faces import SCHEMES, at_faces, gradient, inner
from .problem import continued


def face_mean(line):
    return (at_faces(line, 0) + at_faces(line, 1)) / 2


def to_faces(line, weights):
    first = 1 - len(weights) // 2
    return sum(weight * at_faces(line, k) for k, weight in enumerate(weights, first)) / sum(weights)


class Viscous:
    """The fluxes of one stage. `lines` holds the continued primitives along each axis."""

    def __init__(self, problem, convective, lines):
        self.problem = problem
        default = "alpha-ig" if SCHEMES[convective][0] == "ig4" else "alpha-eg"
        default += "-plus" * convective.endswith("plus")
        self.scheme = problem.case.get("scheme", {}).get("viscous", default)
        self.stencil = "ig4" if self.scheme.startswith("alpha-ig") else "eg6"
        self.derivatives = [
            np.moveaxis(inner(gradient(self.stencil, line[problem.gas.velocities])), -1, axis + 1)
            / problem.spacing[axis] for axis, line in enumerate(lines)]

    def _flux_of(self, axis, mu, velocity, along, across):
        """`along` holds the derivatives of the velocities and of T along the axis, and across[j]
        those of the velocities along axis j."""
        problem, gas = self.problem, self.problem.gas
        jacobian = np.array([along[:-1] if j == axis else across[j] for j in problem.axes])
        stress = jacobian[axis] + jacobian[:, axis]
        stress[axis] -= 2 / 3 * np.trace(jacobian)
        gamma = gas.gammas[0]
        conductivity = (0 if gas.is_mixture else
                        gamma * problem.gas_constant / ((gamma - 1) * problem.transport["prandtl"]))
        return -mu * np.array([*stress, conductivity * along[-1] + (stress * velocity).sum(axis=0)])

    def flux(self, line, axis, sides):
        problem, gas, dx = self.problem, self.problem.gas, self.problem.spacing[axis]
        temperature = problem.temperature(inner(line))
        temperature, mu = continued(np.array([temperature, problem.viscosity(temperature)]), sides,
                                    "thermal")
        velocity = line[gas.velocities]
        values = np.array([*velocity, temperature])
        slopes = gradient(self.stencil, values)
        across = np.array([continued(np.moveaxis(cells, axis + 1, -1), sides,
                                     "tangential_derivatives") for cells in self.derivatives])
        along = 2 * (at_faces(values, 1) - at_faces(values, 0)) - face_mean(slopes)
        if self.scheme == "undamped6":
            along = to_faces(slopes, (1, -8, 37, 37, -8, 1))
        face_velocity = face_mean(velocity) - (at_faces(slopes, 1) - at_faces(slopes, 0))[:-1] / 4
        found = self._flux_of(axis, face_mean(mu), face_velocity, along / dx, face_mean(across))
        if self.scheme.endswith("plus"):
            weights, second = (-1, 7, 7, -1), found
            around = np.array([at_faces(mu, k) for k in range(-1, 3)])
            found = np.where(
                around.max(axis=0) > 1.5 * around.min(axis=0),
                face_mean(mu) * to_faces(self._flux_of(axis, 1, velocity, slopes / dx, across),
                                         weights),
                to_faces(self._flux_of(axis, mu, velocity, slopes / dx, across), weights))
            found += self._flux_of(axis, face_mean(mu), face_mean(velocity),
                                   (along - to_faces(slopes, weights)) / dx, 0 * face_mean(across))
            for end, side in zip((0, -1), sides or ()):
                found[..., end] = (second if side.has_noslip else found)[..., end]
        flux = np.zeros_like(at_faces(line, 0))
        flux[gas.u:gas.p + 1] = found
        return flux
