/* Generated from templates/physics/waves.h.j2. Do not edit. */
/* The characteristic variables at a face, and the way back from them to guarded face states. */
#pragma once

#include "gas.h"
#include "lines/limiters.h"

/* The eigenvectors, frozen at the mean of the two cells. */
typedef struct frame {
    vec impedance, half_admittance; /* rho c and 1/(2 rho c) */
    vec rho_per_p; /* along an isentrope */
} frame;

/* A frame before its division. The sums of the two cells stand in for their means, which makes
 * densities, pressure and impedance twice too large. */
typedef struct frozen {
    primitive sum;
    vec root, divisor;
} frozen;

INLINE frozen frozen_at(gas g, const vec *U, int64_t i) {
    const primitive sum = {
        .rho = U[ROW_rho + i - 1] + U[ROW_rho + i],
        .p = U[ROW_p + i - 1] + U[ROW_p + i],
    };
    const vec root = vsqrt(density(sum) * bulk_modulus(g, sum));
    return (frozen){sum, root, root};
}

/* `inverse` is 1/divisor. */
INLINE frame frame_of(frozen twice, vec inverse) {
    const vec impedance = twice.root, admittance = inverse;
    const vec compressibility = density(twice.sum) * admittance * admittance;
    return (frame){V(0.5) * impedance, admittance, twice.sum.rho * compressibility};
}

INLINE frame frame_at(gas g, const vec *U, int64_t i) {
    const frozen twice = frozen_at(g, U, i);
    return frame_of(twice, V(1) / twice.divisor);
}

/* The tangential velocities are waves as they stand. */
INLINE vec upstream_wave(frame f, vec u, vec p) { return vfnma(f.impedance, u, p); }
INLINE vec downstream_wave(frame f, vec u, vec p) { return vfma(f.impedance, u, p); }
INLINE vec rho_wave(frame f, vec rho, vec p) { return vfnma(f.rho_per_p, p, rho); }

INLINE primitive from_waves(frame f, vec upstream, vec downstream, vec rho, vec v) {
    const vec p = V(0.5) * (downstream + upstream);
    return (primitive){
        .rho = vfma(f.rho_per_p, p, rho),
        .u = f.half_admittance * (downstream - upstream),
        .p = p,
        .v = v,
    };
}

/* cell + share rise */
INLINE primitive moved(primitive cell, vec share, primitive rise) {
    return (primitive){
        vfma(share, rise.rho, cell.rho),
        vfma(share, rise.u, cell.u),
        vfma(share, rise.v, cell.v),
        vfma(share, rise.p, cell.p),
    };
}

/* The largest share of the way from `own` to `face` that stays between half the smaller of the
 * two cells and twice the own one. */
INLINE vec safe_share(vec face, vec own, vec other) {
    const vec lowest = V(0.5) * vmin(own, other), highest = V(2) * own;
    const mask outside = veither(vless(face, lowest), vless(highest, face));
    return vselect(outside, (vmin(highest, vmax(lowest, face)) - own) / (face - own), V(1));
}

/* `half` is 1/2 on the left of a face and -1/2 on the right. */
INLINE primitive face_state(primitive own, primitive other, vec half, primitive rise) {
    primitive face = moved(own, half, rise);
    const vec density_rise = rise.rho;
    /* A face within half of its own cell's values needs no guard. */
    const mask suspect = veither(vless(density(own), vabs(density_rise)), vless(own.p, vabs(rise.p)));
    if (RARELY(vany(suspect))) {
        const vec theta = vmin(safe_share(density(face), density(own), density(other)),
                               safe_share(face.p, own.p, other.p));
        const primitive guarded = moved(own, theta * half, rise);
        face = choose(suspect, choose(physical(guarded), guarded, own), face);
    }
    return face;
}

INLINE sides face_states(const vec *U, int64_t i, primitive rise_L, primitive rise_R) {
    const primitive L = read_primitive(&U[-1], i), R = read_primitive(U, i);
    return (sides){face_state(L, R, V(0.5), rise_L), face_state(R, L, V(-0.5), rise_R)};
}
