"""The equation of state, the characteristic variables and the HLLC flux."""

import numpy as np


class Gas:
    """Variables: the (partial) densities, the velocities, p, and for two gases alpha1."""

    def __init__(self, gammas, dimensions):
        self.gammas = gammas
        self.densities = slice(0, len(gammas))
        self.u = len(gammas)
        self.p = self.u + dimensions
        self.velocities = slice(self.u, self.p)
        self.is_mixture = len(gammas) == 2

    def density(self, state):
        return state[self.densities].sum(axis=0)

    def capacity(self, state):
        """1/(gamma - 1)"""
        fraction = state[-1] if self.is_mixture else 1
        return fraction / (self.gammas[0] - 1) + (1 - fraction) / (self.gammas[-1] - 1)

    def sound_speed(self, state):
        return np.sqrt((1 + 1 / self.capacity(state)) * state[self.p] / self.density(state))

    def is_physical(self, state):
        return (np.isfinite(state).all(axis=0) & (self.density(state) > 0) & (state[self.p] > 0)
                & (self.capacity(state) > 0))

    def conserved(self, state):
        q = state.copy()
        q[self.velocities] *= self.density(state)
        kinetic = self.density(state) * (state[self.velocities] ** 2).sum(axis=0) / 2
        q[self.p] = self.capacity(state) * state[self.p] + kinetic
        return q

    def primitive(self, q):
        state = q.copy()
        state[self.velocities] /= self.density(q)
        kinetic = self.density(q) * (state[self.velocities] ** 2).sum(axis=0) / 2
        state[self.p] = (q[self.p] - kinetic) / self.capacity(q)
        return state

    def to_waves(self, frame, state, normal):
        mean, share = frame
        rho, c = self.density(mean), self.sound_speed(mean)
        waves = state.copy()
        waves[self.densities] -= share * mean[self.densities] * state[self.p] / (rho * c**2)
        waves[normal] = state[self.p] - rho * c * state[normal]
        waves[self.p] = state[self.p] + rho * c * state[normal]
        return waves

    def from_waves(self, frame, waves, normal):
        mean, share = frame
        rho, c = self.density(mean), self.sound_speed(mean)
        state = waves.copy()
        state[self.p] = (waves[self.p] + waves[normal]) / 2
        state[normal] = (waves[self.p] - waves[normal]) / (2 * rho * c)
        state[self.densities] += share * mean[self.densities] * state[self.p] / (rho * c**2)
        return state

    def _wave_speeds(self, left, right, normal, calm):
        rho_l, rho_r = self.density(left), self.density(right)
        u_l, u_r = left[normal], right[normal]
        c_l, c_r = self.sound_speed(left), self.sound_speed(right)
        k_l, k_r = np.sqrt([rho_l, rho_r]) / (np.sqrt(rho_l) + np.sqrt(rho_r))
        jump = ((right - left)[self.velocities] ** 2).sum(axis=0)
        capacity = k_l * self.capacity(left) + k_r * self.capacity(right)
        u = k_l * u_l + k_r * u_r
        c = np.sqrt(k_l * c_l**2 + k_r * c_r**2 + k_l * k_r * jump / (2 * capacity))
        s_l, s_r = np.minimum(u_l - c_l, u - c), np.maximum(u_r + c_r, u + c)
        swept = (np.sqrt(np.maximum(rho_l, rho_r) * np.maximum(rho_l * c_l**2, rho_r * c_r**2))
                 + (rho_l + rho_r) * abs(u_r - u_l))
        s_l, s_r = np.where(calm, [u_l - swept / rho_l, u_r + swept / rho_r], [s_l, s_r])
        mass_l, mass_r = rho_l * (s_l - u_l), rho_r * (s_r - u_r)
        contact = (right[self.p] - left[self.p] + mass_l * u_l - mass_r * u_r) / (mass_l - mass_r)
        return s_l, contact, s_r

    def flux(self, state, normal):
        flux = self.conserved(state) * state[normal]
        flux[normal] += state[self.p]
        flux[self.p] += state[self.p] * state[normal]
        return flux

    def hll(self, left, right, normal, calm):
        s_l, _, s_r = self._wave_speeds(left, right, normal, calm)
        s_l, s_r = np.minimum(s_l, 0), np.maximum(s_r, 0)
        flux = (s_r * self.flux(left, normal) - s_l * self.flux(right, normal)
                + s_l * s_r * (self.conserved(right) - self.conserved(left)))
        return flux / (s_r - s_l), (s_r * left[normal] - s_l * right[normal]) / (s_r - s_l)

    def hllc(self, left, right, normal, calm=False):
        """The flux and the velocity of the face."""
        s_l, contact, s_r = self._wave_speeds(left, right, normal, calm)
        state = np.where(contact >= 0, left, right)
        wave = np.where(contact >= 0, s_l, s_r)
        crossed = np.where(contact >= 0, np.minimum(s_l, 0), np.maximum(s_r, 0))
        rho, u, p, q = self.density(state), state[normal], state[self.p], self.conserved(state)
        flux = self.flux(state, normal)
        star = q.copy()
        star[normal] = rho * contact
        star[self.p] += (contact - u) * (rho * contact + p / (wave - u))
        compression = (wave - u) / (wave - contact)
        return flux + crossed * (compression * star - q), u + crossed * (compression - 1)
