/* Generated from templates/physics/waves.h.j2. Do not edit. */
/* The characteristic variables at a face, and the way back from them to guarded face states. */
#pragma once

#include "gas.h"
#include "lines/limiters.h"

/* The eigenvectors, frozen at the mean of the two cells. */
typedef struct frame {
    vec impedance, half_admittance; /* rho c and 1/(2 rho c) */
    vec rho1_per_p, rho2_per_p; /* along an isentrope */
} frame;

/* A frame before its division. The sums of the two cells stand in for their means, which makes
 * densities, pressure and impedance twice too large. */
typedef struct frozen {
    primitive sum;
    vec root, divisor, heat_capacity;
} frozen;

INLINE frozen frozen_at(gas g, const vec *U, int64_t i) {
    const primitive sum = {
        .rho1 = U[ROW_rho1 + i - 1] + U[ROW_rho1 + i],
        .rho2 = U[ROW_rho2 + i - 1] + U[ROW_rho2 + i],
        .p = U[ROW_p + i - 1] + U[ROW_p + i],
        .a1 = V(0.5) * (U[ROW_a1 + i - 1] + U[ROW_a1 + i]),
    };
    /* gamma = (C + 1)/C for the heat capacity C. Under the root, the impedance is times C. */
    const vec C = capacity(g, sum);
    const vec root = vsqrt(density(sum) * sum.p * vfma(C, C, C));
    return (frozen){sum, root, root * C, C};
}

/* `inverse` is 1/divisor. */
INLINE frame frame_of(frozen twice, vec inverse) {
    const vec impedance = twice.root * inverse * twice.root;
    const vec admittance = twice.heat_capacity * inverse * twice.heat_capacity;
    const vec compressibility = density(twice.sum) * admittance * admittance;
    return (frame){V(0.5) * impedance, admittance, twice.sum.rho1 * compressibility, twice.sum.rho2 * compressibility};
}

INLINE frame frame_at(gas g, const vec *U, int64_t i) {
    const frozen twice = frozen_at(g, U, i);
    return frame_of(twice, V(1) / twice.divisor);
}

/* The tangential velocities and the volume fraction are waves as they stand. */
INLINE vec upstream_wave(frame f, vec u, vec p) { return vfnma(f.impedance, u, p); }
INLINE vec downstream_wave(frame f, vec u, vec p) { return vfma(f.impedance, u, p); }
INLINE vec rho1_wave(frame f, vec rho1, vec p) { return vfnma(f.rho1_per_p, p, rho1); }
INLINE vec rho2_wave(frame f, vec rho2, vec p) { return vfnma(f.rho2_per_p, p, rho2); }

INLINE primitive from_waves(frame f, vec upstream, vec downstream, vec rho1, vec rho2, vec a1) {
    const vec p = V(0.5) * (downstream + upstream);
    return (primitive){
        .rho1 = vfma(f.rho1_per_p, p, rho1),
        .rho2 = vfma(f.rho2_per_p, p, rho2),
        .u = f.half_admittance * (downstream - upstream),
        .p = p,
        .a1 = a1,
    };
}

/* cell + share rise */
INLINE primitive moved(primitive cell, vec share, primitive rise) {
    return (primitive){
        vfma(share, rise.rho1, cell.rho1),
        vfma(share, rise.rho2, cell.rho2),
        vfma(share, rise.u, cell.u),
        vfma(share, rise.p, cell.p),
        vfma(share, rise.a1, cell.a1),
    };
}

/* The largest share of the way from `own` to `face` that stays between half the smaller of the
 * two cells and twice the own one. */
INLINE vec safe_share(vec face, vec own, vec other) {
    const vec lowest = V(0.5) * vmin(own, other), highest = V(2) * own;
    const mask outside = veither(vless(face, lowest), vless(highest, face));
    return vselect(outside, (vmin(highest, vmax(lowest, face)) - own) / (face - own), V(1));
}

/* A face shows at most four times its cell's share of either gas, so it cannot drain the cell. */
INLINE primitive within_fractions(primitive own, primitive face) {
    face.rho1 = vmax(vmin(face.rho1, V(4) * own.rho1), V(0));
    face.rho2 = vmax(vmin(face.rho2, V(4) * own.rho2), V(0));
    face.a1 = vmax(vmin(face.a1, V(4) * own.a1), vfma(V(4), own.a1, V(-3)));
    face.a1 = vmax(vmin(face.a1, V(1)), V(0));
    return face;
}

/* `half` is 1/2 on the left of a face and -1/2 on the right. */
INLINE primitive face_state(primitive own, primitive other, vec half, primitive rise) {
    primitive face = moved(own, half, rise);
    face = within_fractions(own, face);
    const vec density_rise = V(2) * (density(face) - density(own));
    /* A face within half of its own cell's values needs no guard. */
    const mask suspect = veither(vless(density(own), vabs(density_rise)), vless(own.p, vabs(rise.p)));
    if (RARELY(vany(suspect))) {
        const vec theta = vmin(safe_share(density(face), density(own), density(other)),
                               safe_share(face.p, own.p, other.p));
        const primitive change = {face.rho1 - own.rho1, face.rho2 - own.rho2, face.u - own.u, face.p - own.p, face.a1 - own.a1};
        const primitive guarded = moved(own, theta, change);
        face = choose(suspect, choose(physical(guarded), guarded, own), face);
    }
    return face;
}

INLINE sides face_states(const vec *U, int64_t i, primitive rise_L, primitive rise_R) {
    const primitive L = read_primitive(&U[-1], i), R = read_primitive(U, i);
    return (sides){face_state(L, R, V(0.5), rise_L), face_state(R, L, V(-0.5), rise_R)};
}
