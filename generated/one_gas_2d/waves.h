/* Generated from templates/physics/waves.h.j2. Do not edit. */
/* The characteristic variables at a face, and the way back from them to guarded face states. */
#pragma once

#include "gas.h"
#include "lines/limiters.h"

/* The eigenvectors, frozen at the mean of the two cells. */
typedef struct frame {
    vec impedance, admittance; /* rho c and its inverse */
    vec rho_per_p; /* along an isentrope */
} frame;

INLINE frame frame_at(gas g, const vec *U, int64_t i) {
    const primitive mean = {
        .rho = V(0.5) * (U[ROW_rho + i - 1] + U[ROW_rho + i]),
        .p = V(0.5) * (U[ROW_p + i - 1] + U[ROW_p + i]),
    };
    const quotient K = bulk_modulus(g, mean);
    const vec rho = density(mean);
    frame f = {.impedance = vsqrt(rho * K.above)};
    f.admittance = V(1) / f.impedance;
    const vec compressibility = rho * f.admittance * f.admittance;
    f.rho_per_p = mean.rho * compressibility;
    return f;
}

/* The tangential velocities are waves as they stand. */
INLINE vec upstream_wave(frame f, vec u, vec p) { return vfnma(f.impedance, u, p); }
INLINE vec downstream_wave(frame f, vec u, vec p) { return vfma(f.impedance, u, p); }
INLINE vec rho_wave(frame f, vec rho, vec p) { return vfnma(f.rho_per_p, p, rho); }

INLINE primitive from_waves(frame f, vec upstream, vec downstream, vec rho, vec v) {
    const vec p = V(0.5) * (downstream + upstream);
    return (primitive){
        .rho = vfma(f.rho_per_p, p, rho),
        .u = V(0.5) * f.admittance * (downstream - upstream),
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

/* A face within half of its own cell's values needs no guard. */
INLINE mask needs_guard(gas g, primitive own, primitive rise, primitive face) {
    const mask far = veither(vless(density(own), vabs(density(rise))), vless(own.p, vabs(rise.p)));
    (void)g, (void)face;
    return far;
}

/* The guarded state on one side of a face. `half` is 1/2 on the left and -1/2 on the right. */
INLINE primitive face_state(gas g, primitive own, primitive other, vec half, primitive rise) {
    primitive face = moved(own, half, rise);
    const mask suspect = needs_guard(g, own, rise, face);
    if (RARELY(vany(suspect))) {
        const vec theta = vmin(safe_share(density(face), density(own), density(other)),
                               safe_share(face.p, own.p, other.p));
        const primitive guarded = moved(own, theta * half, rise);
        const mask admissible = vboth(physical(guarded), vless(V(0), capacity(g, guarded)));
        face = choose(suspect, choose(admissible, guarded, own), face);
    }
    return face;
}
