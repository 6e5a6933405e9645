/* Generated from templates/physics/hllc.h.j2. Do not edit. */
/* The HLLC flux with Einfeldt's wave speeds.
 *
 * It comes in steps of one division or square root each, so that a kernel can put other work
 * between them. No product of a left value is fused with its right twin: a mirrored face gives the
 * mirrored flux, bit for bit. */
#pragma once

#include "gas.h"

/* The outer waves, as the mass that each sweeps up: rho |S - u| on its side. */
typedef struct sweeping {
    vec L, R;
} sweeping;

/* rho c^2 on each side. */
typedef struct moduli {
    vec L, R;
} moduli;

INLINE moduli moduli_of(gas g, const sides *s) {
    return (moduli){bulk_modulus(g, s->L), bulk_modulus(g, s->R)};
}

INLINE vec density_root(const sides *s) {
    return vsqrt(density(s->L) * density(s->R));
}

/* With w = rho + sqrt(rhoL rhoR), a side's Roe weight is rho/w, and its weighted c^2 is gamma p/w.
 * The weights are also in the ratio wL : wR, which gives the mean gamma without waiting for them. */
typedef struct roe {
    vec wL, wR, inverse;
    vec half_gamma_less_one;
} roe;

INLINE roe roe_of(gas g, const sides *s, vec root) {
    const vec wL = density(s->L) + root, wR = density(s->R) + root;
    return (roe){wL, wR, V(1) / (wL * wR), V(0.5) * (wL + wR) / (wL * capacity(g, s->L) + wR * capacity(g, s->R))};
}

/* The Roe-mean sound speed; and the velocity jump times each side's weight. */
typedef struct einfeldt {
    vec c, shiftL, shiftR;
} einfeldt;

INLINE einfeldt einfeldt_of(const sides *s, roe w, moduli K) {
    const vec per_wL = w.wR * w.inverse, per_wR = w.wL * w.inverse;
    const vec kL = density(s->L) * per_wL, kR = density(s->R) * per_wR;
    const vec du = s->R.u - s->L.u;
    const vec dv = s->R.v - s->L.v;
    const vec dw = s->R.w - s->L.w;
    vec jump_squared = du * du;
    jump_squared = vfma(dv, dv, jump_squared);
    jump_squared = vfma(dw, dw, jump_squared);
    const vec spread = w.half_gamma_less_one * jump_squared;
    return (einfeldt){vsqrt(vfma(kL * kR, spread, K.L * per_wL + K.R * per_wR)), kL * du, kR * du};
}

/* SL = min(uL - cL, mean u - mean c), SR = max(uR + cR, mean u + mean c) */
INLINE sweeping outer_waves(const sides *s, einfeldt mean, vec impedanceL, vec impedanceR) {
    return (sweeping){vmax(impedanceL, density(s->L) * (mean.c - mean.shiftR)),
                      vmax(impedanceR, density(s->R) * (mean.c - mean.shiftL))};
}

INLINE vec contact_speed(const sides *s, sweeping m) {
    return ((s->L.p - s->R.p) + (m.L * s->L.u + m.R * s->R.u)) / (m.L + m.R);
}

/* The state K upwind of the contact; the velocity and pressure at the face, which are those of the
 * star region, or K's own in supersonic flow; and 1/(S - u) for K's outer wave S. */
typedef struct upwind {
    primitive K;
    vec u, p, inverse_gap;
} upwind;

/* The star pressure is the mean of its two equal forms. With the contact at rest it is the whole
 * flux, so the side that is chosen then makes no difference. */
INLINE upwind upwind_of(const sides *s, sweeping m, vec contact) {
    const mask from_left = vless(V(0), contact);
    const mask subsonic = vboth(vless(V(0), vfnma(density(s->L), s->L.u, m.L)),
                                vless(V(0), vfma(density(s->R), s->R.u, m.R)));
    const vec p_star = V(0.5) * (vfnma(m.L, contact - s->L.u, s->L.p) + vfma(m.R, contact - s->R.u, s->R.p));
    const primitive K = choose(from_left, s->L, s->R);
    const vec u = vselect(subsonic, contact, K.u);
    const vec gap = vfnma(density(K), u - K.u, vselect(from_left, -m.L, m.R));
    return (upwind){K, u, vselect(subsonic, p_star, K.p), density(K) / gap};
}

/* F(K) + S (Q* - Q(K)), written as the physical flux of the star state. */
INLINE flux hllc_flux(gas g, upwind face) {
    const primitive K = face.K;
    const vec compression = vfma(face.u - K.u, face.inverse_gap, V(1));
    const vec speed = compression * face.u;
    const vec mass = density(K) * speed;
    const vec work = vfnma(K.p, K.u, face.p * face.u);
    return (flux){
        .rho1 = K.rho1 * speed,
        .rho2 = K.rho2 * speed,
        .a1 = K.a1 * speed,
        .mu = vfma(mass, face.u, face.p),
        .mv = mass * K.v,
        .mw = mass * K.w,
        .E = vfma(total_energy(g, K), speed, face.u * vfma(work, face.inverse_gap, face.p)),
        .speed = speed,
    };
}
