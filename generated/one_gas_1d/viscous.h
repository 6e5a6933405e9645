/* Generated from templates/physics/viscous.h.j2. Do not edit. */
/* Viscosity laws, and the viscous and heat fluxes. */
#include "gas.h"

void KERNEL(thermal_constant_one_gas_1d)(ml_args *args) {
    const vec *U = args->primitives;
    vec *thermal = args->thermal;
    const vec R = V(args->physics.gas_constant), viscosity = V(args->physics.viscosity);
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const vec T = U[ROW_p + i] / (U[ROW_rho + i] * R);
        thermal[ROW_temperature + i] = T;
        thermal[ROW_viscosity + i] = viscosity;
    }
}

void KERNEL(thermal_sutherland_one_gas_1d)(ml_args *args) {
    const vec *U = args->primitives;
    vec *thermal = args->thermal;
    const vec R = V(args->physics.gas_constant), viscosity = V(args->physics.viscosity);
    const vec reference = V(args->physics.reference_temperature);
    const vec sutherland = V(args->physics.sutherland_temperature);
    const vec inverse_reference = V(1) / reference;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const vec T = U[ROW_p + i] / (U[ROW_rho + i] * R);
        const vec ratio = T * inverse_reference;
        thermal[ROW_temperature + i] = T;
        thermal[ROW_viscosity + i] = viscosity * (ratio * vsqrt(ratio)) * ((reference + sutherland) / (T + sutherland));
    }
}

void KERNEL(thermal_power_one_gas_1d)(ml_args *args) {
    const vec *U = args->primitives;
    vec *thermal = args->thermal;
    const vec R = V(args->physics.gas_constant), viscosity = V(args->physics.viscosity);
    const vec reference = V(args->physics.reference_temperature);
    const vec exponent = V(args->physics.exponent);
    const vec inverse_reference = V(1) / reference;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const vec T = U[ROW_p + i] / (U[ROW_rho + i] * R);
        const vec ratio = T * inverse_reference;
        thermal[ROW_temperature + i] = T;
        thermal[ROW_viscosity + i] = viscosity * vexp(exponent * vlog(ratio));
    }
}

/* g_u is the gradient of u along the line, and u_y that across it. */
typedef struct viscous_cell {
    vec u, g_u, T, g_T, mu;
} viscous_cell;

typedef struct viscous_rows {
    const vec *U, *g, *thermal, *g_T, *cross;
} viscous_rows;

INLINE viscous_cell read_viscous_cell(viscous_rows at, int64_t i) {
    return (viscous_cell){
        at.U[ROW_u + i],
        at.g[0 * ROW + i],
        at.thermal[ROW_temperature + i],
        at.g_T[i],
        at.thermal[ROW_viscosity + i],
    };
}

/* Constant factors are gathered into `per_x` and its like: mu, the face velocities and the
 * gradients across the line are sums of the two cells, not means. */
void KERNEL(diffuse_damped_one_gas_1d)(ml_args *args) {
    const viscous_rows at = {args->primitives, args->velocity_gradients, args->thermal, args->temperature_gradient, args->cross_gradients};
    vec *fluxes = args->fluxes;
    const double factor = 0.5;
    const double along = factor * args->inverse_spacing[0] * 0.5;
    const vec per_x = V(along);
    const double gamma = args->physics.gamma[0];
    const double cp = gamma * args->physics.gas_constant / (gamma - 1);
    const vec conduction = V(2 * along * cp / args->physics.prandtl);
    viscous_cell L = read_viscous_cell(at, args->first - 1);
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const viscous_cell R = read_viscous_cell(at, i);
        const vec u = vfnma(V(0.5), R.g_u - L.g_u, L.u + R.u);
        const vec u_x = per_x * vfma(V(4), R.u - L.u, V(-1) * (L.g_u + R.g_u));
        const vec strain_u = V(4.0 / 3) * u_x;
        vec power = conduction * vfma(V(4), R.T - L.T, V(-1) * (L.g_T + R.g_T));
        power = vfma(u, strain_u, power);
        const vec mu = L.mu + R.mu;
        fluxes[ROW_mu + i] = vfnma(mu, strain_u, fluxes[ROW_mu + i]);
        fluxes[ROW_E + i] = vfnma(V(0.5) * mu, power, fluxes[ROW_E + i]);
        L = R;
    }
}

/* Constant factors are gathered into `per_x` and its like: mu, the face velocities and the
 * gradients across the line are sums of the two cells, not means. */
void KERNEL(diffuse_undamped_one_gas_1d)(ml_args *args) {
    const viscous_rows at = {args->primitives, args->velocity_gradients, args->thermal, args->temperature_gradient, args->cross_gradients};
    vec *fluxes = args->fluxes;
    const double factor = 0.5;
    const double along = factor * args->inverse_spacing[0] * 0.6166666666666667;
    const vec per_x = V(along);
    const double gamma = args->physics.gamma[0];
    const double cp = gamma * args->physics.gas_constant / (gamma - 1);
    const vec conduction = V(2 * along * cp / args->physics.prandtl);
    viscous_cell L = read_viscous_cell(at, args->first - 1);
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const viscous_cell R = read_viscous_cell(at, i);
        const vec u = vfnma(V(0.5), R.g_u - L.g_u, L.u + R.u);
        const vec u_x = per_x * vfma(V(1), L.g_u + R.g_u, vfma(V(-8.0 / 37), at.g[0 * ROW + i - 2] + at.g[0 * ROW + i + 1], V(1.0 / 37) * (at.g[0 * ROW + i - 3] + at.g[0 * ROW + i + 2])));
        const vec strain_u = V(4.0 / 3) * u_x;
        vec power = conduction * vfma(V(1), L.g_T + R.g_T, vfma(V(-8.0 / 37), at.g_T[i - 2] + at.g_T[i + 1], V(1.0 / 37) * (at.g_T[i - 3] + at.g_T[i + 2])));
        power = vfma(u, strain_u, power);
        const vec mu = L.mu + R.mu;
        fluxes[ROW_mu + i] = vfnma(mu, strain_u, fluxes[ROW_mu + i]);
        fluxes[ROW_E + i] = vfnma(V(0.5) * mu, power, fluxes[ROW_E + i]);
        L = R;
    }
}
