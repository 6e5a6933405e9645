"""The variable sets: which unknowns a cell holds."""

from dataclasses import dataclass

AXES = "xyz"


@dataclass(frozen=True)
class VariableSet:
    """Along a bundle of lines, u is the velocity along the lines and v and w lie across them."""

    gases: int
    dimensions: int

    @property
    def name(self) -> str:
        return f"{'one' if self.gases == 1 else 'two'}_gas_{self.dimensions}d"

    @property
    def densities(self) -> list[str]:
        return ["rho"] if self.gases == 1 else ["rho1", "rho2"]

    @property
    def velocities(self) -> list[str]:
        return list("uvw"[: self.dimensions])

    @property
    def tangentials(self) -> list[str]:
        return self.velocities[1:]

    @property
    def fractions(self) -> list[str]:
        return [] if self.gases == 1 else ["a1"]

    @property
    def primitives(self) -> list[str]:
        return self.densities + self.velocities + ["p"] + self.fractions

    @property
    def conserved(self) -> list[str]:
        return self.densities + [f"m{u}" for u in self.velocities] + ["E"] + self.fractions

    @property
    def fluxes(self) -> list[str]:
        """The volume fraction's source needs the velocity of the face beside the fluxes."""
        return self.conserved + ["speed" for _ in self.fractions]

    @property
    def conducts_heat(self) -> bool:
        return self.gases == 1

    @property
    def axes(self) -> str:
        return AXES[: self.dimensions]

    def frame(self, axis: str) -> dict[str, str]:
        """Maps each velocity of a bundle along `axis` to the grid's velocity that it stands for."""
        along = self.velocities[AXES.index(axis)]
        return dict(zip(self.velocities, [along] + [u for u in self.velocities if u != along]))
