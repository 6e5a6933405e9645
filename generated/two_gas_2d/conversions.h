/* Generated from templates/state/conversions.h.j2. Do not edit. */
/* From conserved values to primitives and back, whatever the equation of state. */
#pragma once

#include "eos.h"

/* No product is fused here, so that swapping x and y changes no bit. */
INLINE primitive primitive_of(gas g, conserved q) {
    primitive s = {.rho1 = q.rho1, .rho2 = q.rho2, .a1 = q.a1};
    const vec volume = V(1) / density(s);
    s.u = q.mu * volume;
    s.v = q.mv * volume;
    const vec twice_kinetic = q.mu * s.u + q.mv * s.v;
    s.p = pressure_of(g, s, vfnma(V(0.5), twice_kinetic, q.E));
    return s;
}

INLINE vec total_energy(gas g, primitive s) {
    return energy_with(g, s, V(0.5) * density(s) * speed_squared(s));
}

INLINE conserved conserved_of(gas g, primitive s) {
    conserved q = {.rho1 = s.rho1, .rho2 = s.rho2, .a1 = s.a1};
    q.mu = density(s) * s.u;
    q.mv = density(s) * s.v;
    q.E = total_energy(g, s);
    return q;
}

/* The density and the positivity variable (p, or H with two liquids) are positive and finite. */
INLINE mask physical(gas g, primitive s) {
    const vec rho = density(s), H = positivity_variable(g, s);
    const mask sound = vboth(vboth(vless(V(0), rho), vless(V(0), H)), vless(rho + H, V(REAL_MAX)));
    return sound;
}

/* A generous bound on relative round-off, for tests that it must not decide. */
#define NOISE V(sizeof(real) == sizeof(float) ? 1e-6 : 1e-12)

/* Along the line. Choked gas is at exactly Mach 1, so a margin keeps round-off from deciding. */
INLINE mask is_supersonic(gas g, primitive s) {
    return vless(V(1.0001) * bulk_modulus(g, s), density(s) * s.u * s.u);
}

INLINE bool viscosities_differ(const ml_physics *physics) {
    return physics->viscosity_deficit[0] != physics->viscosity_deficit[1];
}

/* A mixture's viscosity, over that of the more viscous fluid. */
INLINE vec viscosity_share(const ml_physics *physics, vec a1) {
    const double *deficit = physics->viscosity_deficit;
    return vmax(vfma(a1, V(deficit[1] - deficit[0]), V(1 - deficit[1])), V(0));
}
