/* Generated from templates/physics/viscous.h.j2. Do not edit. */
/* Viscosity laws, and the viscous and heat fluxes. */
#include "gas.h"

void KERNEL(thermal_constant_one_gas_3d)(ml_args *args) {
    const vec *U = args->primitives;
    vec *thermal = args->thermal;
    const vec R = V(args->physics.gas_constant), viscosity = V(args->physics.viscosity);
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const vec T = U[ROW_p + i] / (U[ROW_rho + i] * R);
        thermal[ROW_temperature + i] = T;
        thermal[ROW_viscosity + i] = viscosity;
    }
}

void KERNEL(thermal_sutherland_one_gas_3d)(ml_args *args) {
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

void KERNEL(thermal_power_one_gas_3d)(ml_args *args) {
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
    vec u, g_u, v, g_v, w, g_w, T, g_T, mu, u_y, v_y, u_z, w_z;
} viscous_cell;

typedef struct viscous_rows {
    const vec *U, *g, *thermal, *g_T, *cross;
} viscous_rows;

INLINE viscous_cell read_viscous_cell(viscous_rows at, int64_t i) {
    return (viscous_cell){
        at.U[ROW_u + i],
        at.g[0 * ROW + i],
        at.U[ROW_v + i],
        at.g[1 * ROW + i],
        at.U[ROW_w + i],
        at.g[2 * ROW + i],
        at.thermal[ROW_temperature + i],
        at.g_T[i],
        at.thermal[ROW_viscosity + i],
        at.cross[0 * ROW + i],
        at.cross[1 * ROW + i],
        at.cross[2 * ROW + i],
        at.cross[3 * ROW + i],
    };
}

/* Constant factors are gathered into `per_x` and its like: mu, the face velocities and the
 * gradients across the line are sums of the two cells, not means. */
void KERNEL(diffuse_damped_one_gas_3d)(ml_args *args) {
    const viscous_rows at = {args->primitives, args->velocity_gradients, args->thermal, args->temperature_gradient, args->cross_gradients};
    vec *fluxes = args->fluxes;
    const double factor = 0.5;
    const double along = factor * args->inverse_spacing[0] * 0.5;
    const vec per_x = V(along);
    const vec per_y = V(factor * args->inverse_spacing[1] / 2);
    const vec per_z = V(factor * args->inverse_spacing[2] / 2);
    const double gamma = args->physics.gamma[0];
    const double cp = gamma * args->physics.gas_constant / (gamma - 1);
    const vec conduction = V(2 * along * cp / args->physics.prandtl);
    viscous_cell L = read_viscous_cell(at, args->first - 1);
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const viscous_cell R = read_viscous_cell(at, i);
        const vec u = vfnma(V(0.5), R.g_u - L.g_u, L.u + R.u);
        const vec u_x = per_x * vfma(V(4), R.u - L.u, V(-1) * (L.g_u + R.g_u));
        const vec v = vfnma(V(0.5), R.g_v - L.g_v, L.v + R.v);
        const vec v_x = per_x * vfma(V(4), R.v - L.v, V(-1) * (L.g_v + R.g_v));
        const vec w = vfnma(V(0.5), R.g_w - L.g_w, L.w + R.w);
        const vec w_x = per_x * vfma(V(4), R.w - L.w, V(-1) * (L.g_w + R.g_w));
        const vec strain_v = vfma(per_y, L.u_y + R.u_y, v_x);
        const vec strain_w = vfma(per_z, L.u_z + R.u_z, w_x);
        const vec strain_u = vfma(V(4.0 / 3), u_x, V(-2.0 / 3) * (per_y * (L.v_y + R.v_y) + per_z * (L.w_z + R.w_z)));
        vec power = conduction * vfma(V(4), R.T - L.T, V(-1) * (L.g_T + R.g_T));
        power = vfma(u, strain_u, power);
        power = vfma(v, strain_v, power);
        power = vfma(w, strain_w, power);
        const vec mu = L.mu + R.mu;
        fluxes[ROW_mu + i] = vfnma(mu, strain_u, fluxes[ROW_mu + i]);
        fluxes[ROW_mv + i] = vfnma(mu, strain_v, fluxes[ROW_mv + i]);
        fluxes[ROW_mw + i] = vfnma(mu, strain_w, fluxes[ROW_mw + i]);
        fluxes[ROW_E + i] = vfnma(V(0.5) * mu, power, fluxes[ROW_E + i]);
        L = R;
    }
}

/* Constant factors are gathered into `per_x` and its like: mu, the face velocities and the
 * gradients across the line are sums of the two cells, not means. */
void KERNEL(diffuse_undamped_one_gas_3d)(ml_args *args) {
    const viscous_rows at = {args->primitives, args->velocity_gradients, args->thermal, args->temperature_gradient, args->cross_gradients};
    vec *fluxes = args->fluxes;
    const double factor = 0.5;
    const double along = factor * args->inverse_spacing[0] * 0.6166666666666667;
    const vec per_x = V(along);
    const vec per_y = V(factor * args->inverse_spacing[1] / 2);
    const vec per_z = V(factor * args->inverse_spacing[2] / 2);
    const double gamma = args->physics.gamma[0];
    const double cp = gamma * args->physics.gas_constant / (gamma - 1);
    const vec conduction = V(2 * along * cp / args->physics.prandtl);
    viscous_cell L = read_viscous_cell(at, args->first - 1);
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const viscous_cell R = read_viscous_cell(at, i);
        const vec u = vfnma(V(0.5), R.g_u - L.g_u, L.u + R.u);
        const vec u_x = per_x * vfma(V(1), L.g_u + R.g_u, vfma(V(-8.0 / 37), at.g[0 * ROW + i - 2] + at.g[0 * ROW + i + 1], V(1.0 / 37) * (at.g[0 * ROW + i - 3] + at.g[0 * ROW + i + 2])));
        const vec v = vfnma(V(0.5), R.g_v - L.g_v, L.v + R.v);
        const vec v_x = per_x * vfma(V(1), L.g_v + R.g_v, vfma(V(-8.0 / 37), at.g[1 * ROW + i - 2] + at.g[1 * ROW + i + 1], V(1.0 / 37) * (at.g[1 * ROW + i - 3] + at.g[1 * ROW + i + 2])));
        const vec w = vfnma(V(0.5), R.g_w - L.g_w, L.w + R.w);
        const vec w_x = per_x * vfma(V(1), L.g_w + R.g_w, vfma(V(-8.0 / 37), at.g[2 * ROW + i - 2] + at.g[2 * ROW + i + 1], V(1.0 / 37) * (at.g[2 * ROW + i - 3] + at.g[2 * ROW + i + 2])));
        const vec strain_v = vfma(per_y, L.u_y + R.u_y, v_x);
        const vec strain_w = vfma(per_z, L.u_z + R.u_z, w_x);
        const vec strain_u = vfma(V(4.0 / 3), u_x, V(-2.0 / 3) * (per_y * (L.v_y + R.v_y) + per_z * (L.w_z + R.w_z)));
        vec power = conduction * vfma(V(1), L.g_T + R.g_T, vfma(V(-8.0 / 37), at.g_T[i - 2] + at.g_T[i + 1], V(1.0 / 37) * (at.g_T[i - 3] + at.g_T[i + 2])));
        power = vfma(u, strain_u, power);
        power = vfma(v, strain_v, power);
        power = vfma(w, strain_w, power);
        const vec mu = L.mu + R.mu;
        fluxes[ROW_mu + i] = vfnma(mu, strain_u, fluxes[ROW_mu + i]);
        fluxes[ROW_mv + i] = vfnma(mu, strain_v, fluxes[ROW_mv + i]);
        fluxes[ROW_mw + i] = vfnma(mu, strain_w, fluxes[ROW_mw + i]);
        fluxes[ROW_E + i] = vfnma(V(0.5) * mu, power, fluxes[ROW_E + i]);
        L = R;
    }
}
