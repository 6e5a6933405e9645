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

/* Twice the mean of the two cells of face i. */
INLINE vec face_sum(const vec *row, int64_t i) {
    return row[i - 1] + row[i];
}

INLINE vec face_value(const vec *U, const vec *g, int64_t i) {
    return vfnma(V(1.0 / 4), g[i] - g[i - 1], V(0.5) * face_sum(U, i));
}

/* dx times the derivative along the line at face i. */
INLINE vec damped_slope(const vec *U, const vec *g, int64_t i) {
    return vfma(V(2), U[i] - U[i - 1], V(-1.0 / 2) * (g[i - 1] + g[i]));
}

void KERNEL(diffuse_damped_one_gas_1d)(ml_args *args) {
    const vec *U = args->primitives, *g = args->velocity_gradients;
    vec *fluxes = args->fluxes;
    const vec per_x = V(args->inverse_spacing[0]);
    const vec *thermal = args->thermal, *g_T = args->temperature_gradient;
    const double gamma = args->physics.gamma[0];
    const double cp = gamma * args->physics.gas_constant / (gamma - 1);
    const vec conduction = V(cp / args->physics.prandtl * args->inverse_spacing[0]);
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const vec mu = V(0.5) * face_sum(&thermal[ROW_viscosity], i);
        const vec u = face_value(&U[ROW_u], &g[0 * ROW], i);
        const vec du_dx = per_x * damped_slope(&U[ROW_u], &g[0 * ROW], i);
        const vec tau_u = mu * (V(4.0 / 3) * du_dx);
        vec power = fluxes[ROW_E + i];
        power = vfnma(conduction * mu, damped_slope(&thermal[ROW_temperature], g_T, i), power);
        power = vfnma(u, tau_u, power);
        fluxes[ROW_mu + i] -= tau_u;
        fluxes[ROW_E + i] = power;
    }
}

/* dx times the derivative along the line at face i. */
INLINE vec undamped_slope(const vec *U, const vec *g, int64_t i) {
    (void)U;
    return vfma(V(37.0 / 60), g[i - 1] + g[i], vfma(V(-2.0 / 15), g[i - 2] + g[i + 1], V(1.0 / 60) * (g[i - 3] + g[i + 2])));
}

void KERNEL(diffuse_undamped_one_gas_1d)(ml_args *args) {
    const vec *U = args->primitives, *g = args->velocity_gradients;
    vec *fluxes = args->fluxes;
    const vec per_x = V(args->inverse_spacing[0]);
    const vec *thermal = args->thermal, *g_T = args->temperature_gradient;
    const double gamma = args->physics.gamma[0];
    const double cp = gamma * args->physics.gas_constant / (gamma - 1);
    const vec conduction = V(cp / args->physics.prandtl * args->inverse_spacing[0]);
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const vec mu = V(0.5) * face_sum(&thermal[ROW_viscosity], i);
        const vec u = face_value(&U[ROW_u], &g[0 * ROW], i);
        const vec du_dx = per_x * undamped_slope(&U[ROW_u], &g[0 * ROW], i);
        const vec tau_u = mu * (V(4.0 / 3) * du_dx);
        vec power = fluxes[ROW_E + i];
        power = vfnma(conduction * mu, undamped_slope(&thermal[ROW_temperature], g_T, i), power);
        power = vfnma(u, tau_u, power);
        fluxes[ROW_mu + i] -= tau_u;
        fluxes[ROW_E + i] = power;
    }
}
