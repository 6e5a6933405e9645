/* Generated from templates/physics/gas.h.j2. Do not edit. */
/* The variables of a cell, and the equation of state. */
#pragma once

#include "lines/rows.h"

typedef struct primitive {
    vec rho1, rho2, u, p, a1;
} primitive;

/* The states on the left and on the right of a face. */
typedef struct sides {
    primitive L, R;
} sides;

typedef struct conserved {
    vec rho1, rho2, mu, E, a1;
} conserved;

typedef struct flux {
    vec rho1, rho2, mu, E, a1, speed;
} flux;

/* Where the row of each variable starts. */
enum {
    ROW_rho1 = 0 * ROW,
    ROW_rho2 = 1 * ROW,
    ROW_mu = 2 * ROW, ROW_u = ROW_mu,
    ROW_E = 3 * ROW, ROW_p = ROW_E,
    ROW_a1 = 4 * ROW,
    ROW_speed = 5 * ROW,
    ROW_temperature = 0, ROW_viscosity = ROW
};

INLINE primitive read_primitive(const vec *rows, int64_t i) {
    return (primitive){rows[ROW_rho1 + i], rows[ROW_rho2 + i], rows[ROW_u + i], rows[ROW_p + i], rows[ROW_a1 + i]};
}

INLINE void write_primitive(vec *rows, int64_t i, primitive values) {
    rows[ROW_rho1 + i] = values.rho1;
    rows[ROW_rho2 + i] = values.rho2;
    rows[ROW_u + i] = values.u;
    rows[ROW_p + i] = values.p;
    rows[ROW_a1 + i] = values.a1;
}

INLINE flux read_flux(const vec *rows, int64_t i) {
    return (flux){rows[ROW_rho1 + i], rows[ROW_rho2 + i], rows[ROW_mu + i], rows[ROW_E + i], rows[ROW_a1 + i], rows[ROW_speed + i]};
}

INLINE void write_flux(vec *rows, int64_t i, flux values) {
    rows[ROW_rho1 + i] = values.rho1;
    rows[ROW_rho2 + i] = values.rho2;
    rows[ROW_mu + i] = values.mu;
    rows[ROW_E + i] = values.E;
    rows[ROW_a1 + i] = values.a1;
    rows[ROW_speed + i] = values.speed;
}

INLINE primitive choose(mask m, primitive a, primitive b) {
    return (primitive){
        vselect(m, a.rho1, b.rho1),
        vselect(m, a.rho2, b.rho2),
        vselect(m, a.u, b.u),
        vselect(m, a.p, b.p),
        vselect(m, a.a1, b.a1),
    };
}

INLINE vec density(primitive s) {
    return s.rho1 + s.rho2;
}

/* The heat capacity is 1/(gamma - 1): the internal energy of a volume over its pressure. */
typedef struct gas {
    vec capacity2, capacity1_excess;
} gas;

INLINE gas gas_of(const ml_args *args) {
    const double *gamma = args->physics.gamma;
    return (gas){V(1 / (gamma[1] - 1)), V(1 / (gamma[0] - 1) - 1 / (gamma[1] - 1))};
}

INLINE vec capacity(gas g, primitive s) {
    return vfma(s.a1, g.capacity1_excess, g.capacity2);
}

/* x (gamma - 1), in a gas of that heat capacity. */
INLINE vec over_capacity(gas g, vec x, vec heat_capacity) {
    (void)g;
    return x / heat_capacity;
}

/* rho c^2 = gamma p */
INLINE vec bulk_modulus(gas g, primitive s) {
    return s.p + s.p / capacity(g, s);
}

/* No product is fused here, so that swapping x and y changes no bit. */
INLINE primitive primitive_of(gas g, conserved q) {
    primitive s = {.rho1 = q.rho1, .rho2 = q.rho2, .a1 = q.a1};
    const vec volume = V(1) / density(s);
    s.u = q.mu * volume;
    const vec twice_kinetic = q.mu * s.u;
    s.p = over_capacity(g, vfnma(V(0.5), twice_kinetic, q.E), capacity(g, s));
    return s;
}

INLINE vec total_energy(gas g, primitive s) {
    const vec speed_squared = s.u * s.u;
    return vfma(capacity(g, s), s.p, V(0.5) * density(s) * speed_squared);
}

/* Density and pressure are positive and finite. */
INLINE mask physical(primitive s) {
    const vec rho = density(s);
    return vboth(vboth(vless(V(0), rho), vless(V(0), s.p)), vless(rho + s.p, V(REAL_MAX)));
}
