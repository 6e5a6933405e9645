"""The schemes, with their coefficients as exact fractions."""

from dataclasses import dataclass
from fractions import Fraction as F

from .stencils import (
    Candidate,
    CompactGradient,
    Curvature,
    ExplicitGradient,
    Gradient,
    MonotonicityPreserving,
    NormalDerivative,
    Reconstruction,
    Teno,
    Unlimited,
    over,
    split_upwind,
)


@dataclass(frozen=True)
class Viscous:
    name: str
    gradient: Gradient
    normal_derivative: NormalDerivative
    # At no-slip walls. Only a flux from two cells lets no work through a wall at rest.
    at_walls: NormalDerivative | None = None


@dataclass(frozen=True)
class Flux:
    """A Riemann solver: templates/riemann/<name>.h.j2."""

    name: str

    @property
    def tag(self) -> str:
        """Kernels' names leave the usual flux out."""
        return "" if self == HLLC else self.name


HLLC = Flux("hllc")
PLUS = Flux("plus")


@dataclass(frozen=True)
class Face:
    """What a fused kernel does."""

    reconstruction: Reconstruction
    flux: Flux

    @property
    def tag(self) -> str:
        return "_".join(filter(None, (self.reconstruction.name, self.flux.tag)))


@dataclass(frozen=True)
class Convective:
    name: str
    gradient: Gradient | None
    reconstruction: Reconstruction
    default_viscous: Viscous
    flux: Flux = HLLC

    @property
    def face(self) -> Face:
        return Face(self.reconstruction, self.flux)

    @property
    def faces(self) -> list[Face]:
        """A hybrid scheme has a cheaper kernel for intervals that are smooth throughout."""
        return [self.face] + [Face(SMOOTH, self.flux)] * self.reconstruction.hybrid


EG6 = ExplicitGradient("eg6", over(60, 45, -9, 1))
IG4 = CompactGradient("ig4", coupling=F(5, 14), near=F(11, 14), far=F(1, 28))
FROM_GRADIENT = Curvature("gradient", values=(F(2),), slope=F(-1, 2))
U5_WEIGHTS = over(60, 2, -13, 47, 27, -3)
U5_GRADIENT, U5_CURVATURE = split_upwind("u5", U5_WEIGHTS)

LINEAR = Unlimited("linear", FROM_GRADIENT)
U5 = Unlimited("u5", U5_CURVATURE)
MP = MonotonicityPreserving("mp", FROM_GRADIENT, alpha=7)
HYBRID = MonotonicityPreserving("hybrid", FROM_GRADIENT, alpha=7, hybrid=True)
SMOOTH = Unlimited("smooth", FROM_GRADIENT, hybrid=True)
MP_BASE = MonotonicityPreserving("mp_base", FROM_GRADIENT, alpha=7, plain=True)
MP5 = MonotonicityPreserving("mp5", U5_CURVATURE, alpha=4, plain=True)
TENO5 = Teno(
    "teno5",
    candidates=(
        Candidate(-2, F(1, 10), face=over(6, 2, -7, 11), slope=over(2, 1, -4, 3)),
        Candidate(-1, F(6, 10), face=over(6, -1, 5, 2), slope=over(2, -1, 0, 1)),
        Candidate(0, F(3, 10), face=over(6, 2, 5, -1), slope=over(2, -3, 4, -1)),
    ),
    curvature_weight=F(13, 12),
    epsilon=1e-40,
    cutoff=1e-5,
)

DAMPED = NormalDerivative("damped", jump=F(2), gradients=(F(-1, 2),))
FOURTH = NormalDerivative("fourth", DAMPED.jump, DAMPED.gradients, fourth_order=True)
UNDAMPED = NormalDerivative("undamped", jump=F(0), gradients=over(60, 37, -8, 1))

ALPHA_IG = Viscous("alpha-ig", IG4, DAMPED)
ALPHA_EG = Viscous("alpha-eg", EG6, DAMPED)
ALPHA_IG_PLUS = Viscous("alpha-ig-plus", IG4, FOURTH, at_walls=DAMPED)
ALPHA_EG_PLUS = Viscous("alpha-eg-plus", EG6, FOURTH, at_walls=DAMPED)
VISCOUS = [ALPHA_IG, ALPHA_EG, Viscous("undamped6", EG6, UNDAMPED), ALPHA_IG_PLUS, ALPHA_EG_PLUS]

CONVECTIVE = [
    Convective("mig4", IG4, MP, ALPHA_IG),
    Convective("meg6", EG6, MP, ALPHA_EG),
    Convective("mig4-base", IG4, MP_BASE, ALPHA_IG),
    Convective("meg6-base", EG6, MP_BASE, ALPHA_EG),
    Convective("ig4h", IG4, LINEAR, ALPHA_IG),
    Convective("eg6", EG6, LINEAR, ALPHA_EG),
    Convective("u5", U5_GRADIENT, U5, ALPHA_EG),
    Convective("mp5", U5_GRADIENT, MP5, ALPHA_EG),
    Convective("teno5", None, TENO5, ALPHA_EG),
    Convective("mig4-plus", IG4, HYBRID, ALPHA_IG_PLUS, PLUS),
    Convective("meg6-plus", EG6, HYBRID, ALPHA_EG_PLUS, PLUS),
]
