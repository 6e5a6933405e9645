/* Generated from templates/physics/hllc.h.j2. Do not edit. */
/* The HLLC flux with Einfeldt's wave speeds.
 *
 * It comes in steps that each end in a division or a square root, so that a kernel can put other
 * work between them. No product of a left value is fused with its right twin: a mirrored face
 * gives the mirrored flux, bit for bit. */
#pragma once

#include "gas.h"

typedef struct hllc {
    primitive L, R;
    vec root_of_densities, cL_squared, cR_squared, cL, cR;
    vec kL, kR, c_mean;
    vec SL, SR, mL, mR, contact;
} hllc;

INLINE hllc hllc_start(gas g, primitive L, primitive R) {
    hllc h = {.L = L, .R = R, .root_of_densities = vsqrt(density(L) * density(R))};
    const quotient KL = bulk_modulus(g, L), KR = bulk_modulus(g, R);
    const vec belowL = KL.below * density(L), belowR = KR.below * density(R);
    const vec inverse = V(1) / (belowL * belowR);
    h.cL_squared = KL.above * (belowR * inverse);
    h.cR_squared = KR.above * (belowL * inverse);
    return h;
}

/* kL = sqrt(rhoL)/(sqrt(rhoL) + sqrt(rhoR)), with both its terms times the denominator. */
INLINE void hllc_weigh(hllc *h) {
    const vec wL = density(h->L) + h->root_of_densities, wR = density(h->R) + h->root_of_densities;
    const vec inverse = V(1) / (wL + wR);
    h->kL = wL * inverse;
    h->kR = wR * inverse;
    h->cL = vsqrt(h->cL_squared);
    h->cR = vsqrt(h->cR_squared);
}

INLINE vec roe_mean(const hllc *h, vec left, vec right) {
    return h->kL * left + h->kR * right;
}

INLINE void hllc_average(gas g, hllc *h) {
    const vec du = h->R.u - h->L.u;
    const vec dv = h->R.v - h->L.v;
    const vec dw = h->R.w - h->L.w;
    vec jump_squared = du * du;
    jump_squared = vfma(dv, dv, jump_squared);
    jump_squared = vfma(dw, dw, jump_squared);
    const vec mean_capacity = g.capacity;
    const vec spread = over_capacity(g, V(0.5) * jump_squared, mean_capacity);
    h->c_mean = vsqrt(vfma(h->kL * h->kR, spread, roe_mean(h, h->cL_squared, h->cR_squared)));
}

INLINE void hllc_find_speeds(hllc *h) {
    const primitive L = h->L, R = h->R;
    const vec u_mean = roe_mean(h, L.u, R.u);
    h->SL = vmin(L.u - h->cL, u_mean - h->c_mean);
    h->SR = vmax(R.u + h->cR, u_mean + h->c_mean);
    h->mL = density(L) * (h->SL - L.u);
    h->mR = density(R) * (h->SR - R.u);
    h->contact = ((R.p - L.p) + (h->mL * L.u - h->mR * R.u)) / (h->mL - h->mR);
}

/* The state K upwind of the contact, and the velocity and pressure at the face: those of the star
 * region, or K's own in supersonic flow. */
typedef struct upwind {
    primitive K;
    vec u, p, inverse_gap;
} upwind;

/* The star pressure is the mean of its two equal forms. With the contact at rest it is the whole
 * flux, so the side that is chosen then makes no difference. */
INLINE upwind hllc_choose_side(const hllc *h) {
    const mask from_left = vless(V(0), h->contact);
    const mask subsonic = vboth(vless(h->SL, V(0)), vless(V(0), h->SR));
    const vec p_star = V(0.5) * (vfma(h->mL, h->contact - h->L.u, h->L.p) +
                                 vfma(h->mR, h->contact - h->R.u, h->R.p));
    const primitive K = choose(from_left, h->L, h->R);
    const vec u = vselect(subsonic, h->contact, K.u);
    return (upwind){K, u, vselect(subsonic, p_star, K.p), V(1) / (vselect(from_left, h->SL, h->SR) - u)};
}

/* F(K) + S (Q* - Q(K)), written as the physical flux of the star state. */
INLINE flux hllc_flux(gas g, upwind face) {
    const primitive K = face.K;
    const vec compression = vfma(face.u - K.u, face.inverse_gap, V(1));
    const vec speed = compression * face.u;
    const vec mass = density(K) * speed;
    const vec work = vfnma(K.p, K.u, face.p * face.u);
    return (flux){
        .rho = K.rho * speed,
        .mu = vfma(mass, face.u, face.p),
        .mv = mass * K.v,
        .mw = mass * K.w,
        .E = vfma(total_energy(g, K), speed, face.u * vfma(work, face.inverse_gap, face.p)),
    };
}
