/* Generated from templates/physics/gas.h.j2. Do not edit. */
/* The variables of a cell, and the equation of state. */
#pragma once

#include "lines/rows.h"

typedef struct primitive {
    vec rho, u, v, p;
} primitive;

/* The states on the left and on the right of a face. */
typedef struct sides {
    primitive L, R;
} sides;

typedef struct conserved {
    vec rho, mu, mv, E;
} conserved;

typedef struct flux {
    vec rho, mu, mv, E;
} flux;

/* Where the row of each variable starts. */
enum {
    ROW_rho = 0 * ROW,
    ROW_mu = 1 * ROW, ROW_u = ROW_mu,
    ROW_mv = 2 * ROW, ROW_v = ROW_mv,
    ROW_E = 3 * ROW, ROW_p = ROW_E,
    ROW_temperature = 0, ROW_viscosity = ROW
};

INLINE primitive read_primitive(const vec *rows, int64_t i) {
    return (primitive){rows[ROW_rho + i], rows[ROW_u + i], rows[ROW_v + i], rows[ROW_p + i]};
}

INLINE void write_primitive(vec *rows, int64_t i, primitive values) {
    rows[ROW_rho + i] = values.rho;
    rows[ROW_u + i] = values.u;
    rows[ROW_v + i] = values.v;
    rows[ROW_p + i] = values.p;
}

INLINE flux read_flux(const vec *rows, int64_t i) {
    return (flux){rows[ROW_rho + i], rows[ROW_mu + i], rows[ROW_mv + i], rows[ROW_E + i]};
}

INLINE void write_flux(vec *rows, int64_t i, flux values) {
    rows[ROW_rho + i] = values.rho;
    rows[ROW_mu + i] = values.mu;
    rows[ROW_mv + i] = values.mv;
    rows[ROW_E + i] = values.E;
}

INLINE primitive choose(mask m, primitive a, primitive b) {
    return (primitive){
        vselect(m, a.rho, b.rho),
        vselect(m, a.u, b.u),
        vselect(m, a.v, b.v),
        vselect(m, a.p, b.p),
    };
}

INLINE vec density(primitive s) {
    return s.rho;
}

/* The heat capacity is 1/(gamma - 1): the internal energy of a volume over its pressure. */
typedef struct gas {
    vec gamma, gamma_less_one, capacity;
} gas;

INLINE gas gas_of(const ml_args *args) {
    const double *gamma = args->physics.gamma;
    return (gas){V(gamma[0]), V(gamma[0] - 1), V(1 / (gamma[0] - 1))};
}

INLINE vec capacity(gas g, primitive s) {
    (void)s;
    return g.capacity;
}

/* x (gamma - 1), in a gas of that heat capacity. */
INLINE vec over_capacity(gas g, vec x, vec heat_capacity) {
    (void)heat_capacity;
    return x * g.gamma_less_one;
}

/* rho c^2 = gamma p */
INLINE vec bulk_modulus(gas g, primitive s) {
    return g.gamma * s.p;
}

/* No product is fused here, so that swapping x and y changes no bit. */
INLINE primitive primitive_of(gas g, conserved q) {
    primitive s = {.rho = q.rho};
    const vec volume = V(1) / density(s);
    s.u = q.mu * volume;
    s.v = q.mv * volume;
    const vec twice_kinetic = q.mu * s.u + q.mv * s.v;
    s.p = over_capacity(g, vfnma(V(0.5), twice_kinetic, q.E), capacity(g, s));
    return s;
}

INLINE vec total_energy(gas g, primitive s) {
    const vec speed_squared = s.u * s.u + s.v * s.v;
    return vfma(capacity(g, s), s.p, V(0.5) * density(s) * speed_squared);
}

/* Density and pressure are positive and finite. */
INLINE mask physical(primitive s) {
    const vec rho = density(s);
    return vboth(vboth(vless(V(0), rho), vless(V(0), s.p)), vless(rho + s.p, V(REAL_MAX)));
}
