/* Generated from templates/terms/viscous.h.j2. Do not edit. */
/* Viscosity laws, and the viscous and heat fluxes with the alpha-damping derivative of Nishikawa
 * (2011). docs/method.md, "Fluxes". */
#pragma once

#include "conversions.h"
#include "lines/power.h"

INLINE vec constant_viscosity(const ml_physics *law, vec T) {
    return V(law->viscosity);
}

INLINE vec sutherland_viscosity(const ml_physics *law, vec T) {
    const vec reference = V(law->reference_temperature), S = V(law->sutherland_temperature);
    const vec ratio = T * (V(1) / reference);
    return V(law->viscosity) * (ratio * vsqrt(ratio)) * ((reference + S) / (T + S));
}

/* The power law with an exponent of 1. */
INLINE vec linear_viscosity(const ml_physics *law, vec T) {
    return V(law->viscosity) * (T * (V(1) / V(law->reference_temperature)));
}

/* The power law has two forms, which differ by round-off. Each takes the logarithms in a loop of
 * their own, since the CPU overlaps short chains of operations better than long ones. */

void KERNEL(thermal_constant_one_liquid_3d)(const ml_args *args, const ml_call *call) {
    const ml_physics physics = args->physics;
    const vec *U = args->primitives;
    vec *thermal = args->thermal, *mu = &thermal[ROW_viscosity];
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const vec T = temperature_of(gas_of(&physics), read_primitive(U, i));
        thermal[ROW_temperature + i] = T;
        mu[i] = constant_viscosity(&physics, T);
    }
}

void KERNEL(thermal_sutherland_one_liquid_3d)(const ml_args *args, const ml_call *call) {
    const ml_physics physics = args->physics;
    const vec *U = args->primitives;
    vec *thermal = args->thermal, *mu = &thermal[ROW_viscosity];
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const vec T = temperature_of(gas_of(&physics), read_primitive(U, i));
        thermal[ROW_temperature + i] = T;
        mu[i] = sutherland_viscosity(&physics, T);
    }
}

void KERNEL(thermal_linear_one_liquid_3d)(const ml_args *args, const ml_call *call) {
    const ml_physics physics = args->physics;
    const vec *U = args->primitives;
    vec *thermal = args->thermal, *mu = &thermal[ROW_viscosity];
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const vec T = temperature_of(gas_of(&physics), read_primitive(U, i));
        thermal[ROW_temperature + i] = T;
        mu[i] = linear_viscosity(&physics, T);
    }
}

void KERNEL(thermal_power_one_liquid_3d)(const ml_args *args, const ml_call *call) {
    const ml_physics physics = args->physics;
    const vec *U = args->primitives;
    vec *thermal = args->thermal, *mu = &thermal[ROW_viscosity];
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const vec T = temperature_of(gas_of(&physics), read_primitive(U, i));
        thermal[ROW_temperature + i] = T;
        mu[i] = vlog(T * (V(1) / V(physics.reference_temperature)));
    }
    for (int64_t i = call->first, end = call->end; i < end; i++)
        mu[i] = V(physics.viscosity) * vexp(V(physics.exponent) * mu[i]);
}

void KERNEL(thermal_power_fast_one_liquid_3d)(const ml_args *args, const ml_call *call) {
    const ml_physics physics = args->physics;
    const vec *U = args->primitives;
    vec *thermal = args->thermal, *mu = &thermal[ROW_viscosity];
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const vec T = temperature_of(gas_of(&physics), read_primitive(U, i));
        thermal[ROW_temperature + i] = T;
        mu[i] = binary_logarithm(T * (V(1) / V(physics.reference_temperature)));
    }
    for (int64_t i = call->first, end = call->end; i < end; i++)
        mu[i] = V(physics.viscosity) * binary_exponential(V(physics.exponent) * mu[i]);
}

/* What the flux needs of a cell. g_u is the gradient of u along the line, u_y that across it. */
typedef struct viscous_cell {
    vec u, g_u, v, g_v, w, g_w;
    vec u_y, v_y;
    vec u_z, w_z;
    vec T, g_T;
    vec mu;
} viscous_cell;

INLINE viscous_cell viscous_cell_at(const ml_args *args, int64_t i) {
    viscous_cell cell;
    cell.u = row_of(args->primitives, 0)[ROW_u + i];
    cell.g_u = row_of(args->velocity_gradients, 0)[i];
    cell.v = row_of(args->primitives, 0)[ROW_v + i];
    cell.g_v = row_of(args->velocity_gradients, 1)[i];
    cell.w = row_of(args->primitives, 0)[ROW_w + i];
    cell.g_w = row_of(args->velocity_gradients, 2)[i];
    cell.u_y = row_of(args->cross_gradients, 0)[i];
    cell.v_y = row_of(args->cross_gradients, 1)[i];
    cell.u_z = row_of(args->cross_gradients, 2)[i];
    cell.w_z = row_of(args->cross_gradients, 3)[i];
    cell.T = row_of(args->thermal, 0)[i];
    cell.mu = row_of(args->thermal, 1)[i];
    cell.g_T = row_of(args->temperature_gradient, 0)[i];
    return cell;
}

/* dx times the derivative at a face, over 1/2, from the jump and from pairs of gradients. */
INLINE vec damped_slope(vec jump, vec pair0) {
    return vfma(V(4), jump, V(-1) * pair0);
}

/* Constant factors are gathered into `per_x` and its like: mu, the face velocities and the
 * gradients across the line are sums of the two cells, not means. */
INLINE void add_damped(const ml_args at, const ml_call *call) {
    vec *fluxes = call->target;
    const ml_lookahead *ahead = call->ahead;
    const double factor = 0.5;
    const double along = factor * at.inverse_spacing[0] * 0.5;
    const vec per_y =
        across_lines(&at, 1, V(factor * at.inverse_spacing[1] / 2));
    const vec per_z =
        across_lines(&at, 2, V(factor * at.inverse_spacing[2] / 2));
    const vec conductance = V(2 * along * specific_heat(&at.physics) / at.physics.prandtl);
    viscous_cell R0 = viscous_cell_at(&at, call->first - 1);
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const viscous_cell L0 = HAS_REGISTERS_TO_SPARE ? R0 : viscous_cell_at(&at, i - 1);
        R0 = viscous_cell_at(&at, i);
        look_ahead(ahead, i, 5);
        const vec per_x = at_face(&at, i, V(along));
        const vec conduction = at_face(&at, i, conductance);
        const vec u = vfnma(V(0.5), R0.g_u - L0.g_u, L0.u + R0.u);
        const vec u_x = per_x * damped_slope(R0.u - L0.u, L0.g_u + R0.g_u);
        const vec v = vfnma(V(0.5), R0.g_v - L0.g_v, L0.v + R0.v);
        const vec v_x = per_x * damped_slope(R0.v - L0.v, L0.g_v + R0.g_v);
        const vec w = vfnma(V(0.5), R0.g_w - L0.g_w, L0.w + R0.w);
        const vec w_x = per_x * damped_slope(R0.w - L0.w, L0.g_w + R0.g_w);
        const vec strain_v = vfma(per_y, L0.u_y + R0.u_y, v_x);
        const vec stretch_v = per_y * (L0.v_y + R0.v_y);
        const vec strain_w = vfma(per_z, L0.u_z + R0.u_z, w_x);
        const vec stretch_w = per_z * (L0.w_z + R0.w_z);
        const vec sideways = stretch_v + stretch_w;
        const vec strain_u = vfma(V(4.0 / 3), u_x, V(-2.0 / 3) * sideways);
        vec power = conduction * damped_slope(R0.T - L0.T, L0.g_T + R0.g_T);
        power = vfma(u, strain_u, power);
        power = vfma(v, strain_v, power);
        power = vfma(w, strain_w, power);
        const vec mu = L0.mu + R0.mu;
        fluxes[ROW_mu + i] = vfnma(mu, strain_u, fluxes[ROW_mu + i]);
        fluxes[ROW_mv + i] = vfnma(mu, strain_v, fluxes[ROW_mv + i]);
        fluxes[ROW_mw + i] = vfnma(mu, strain_w, fluxes[ROW_mw + i]);
        fluxes[ROW_E + i] = vfnma(V(0.5) * mu, power, fluxes[ROW_E + i]);
    }
}

void KERNEL(diffuse_damped_one_liquid_3d)(const ml_args *args, const ml_call *call) {
    if (args->metrics[0])
        add_damped(*args, call);
    else
        add_damped(on_even_lines(*args), call);
}

/* dx times the derivative at a face, over 37/60, from the jump and from pairs of gradients. */
INLINE vec undamped_slope(vec jump, vec pair0, vec pair1, vec pair2) {
    return vfma(V(1), pair0, vfma(V(-8.0 / 37), pair1, V(1.0 / 37) * pair2));
}

/* Constant factors are gathered into `per_x` and its like: mu, the face velocities and the
 * gradients across the line are sums of the two cells, not means. */
INLINE void add_undamped(const ml_args at, const ml_call *call) {
    vec *fluxes = call->target;
    const ml_lookahead *ahead = call->ahead;
    const double factor = 0.5;
    const double along = factor * at.inverse_spacing[0] * 0.6166666666666667;
    const vec per_y =
        across_lines(&at, 1, V(factor * at.inverse_spacing[1] / 2));
    const vec per_z =
        across_lines(&at, 2, V(factor * at.inverse_spacing[2] / 2));
    const vec conductance = V(2 * along * specific_heat(&at.physics) / at.physics.prandtl);
    viscous_cell R0 = viscous_cell_at(&at, call->first - 1);
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const viscous_cell L0 = HAS_REGISTERS_TO_SPARE ? R0 : viscous_cell_at(&at, i - 1);
        R0 = viscous_cell_at(&at, i);
        look_ahead(ahead, i, 5);
        const vec per_x = at_face(&at, i, V(along));
        const vec conduction = at_face(&at, i, conductance);
        const viscous_cell L1 = viscous_cell_at(&at, i - 2);
        const viscous_cell R1 = viscous_cell_at(&at, i + 1);
        const viscous_cell L2 = viscous_cell_at(&at, i - 3);
        const viscous_cell R2 = viscous_cell_at(&at, i + 2);
        const vec u = vfnma(V(0.5), R0.g_u - L0.g_u, L0.u + R0.u);
        const vec u_x = per_x * undamped_slope(R0.u - L0.u, L0.g_u + R0.g_u, L1.g_u + R1.g_u, L2.g_u + R2.g_u);
        const vec v = vfnma(V(0.5), R0.g_v - L0.g_v, L0.v + R0.v);
        const vec v_x = per_x * undamped_slope(R0.v - L0.v, L0.g_v + R0.g_v, L1.g_v + R1.g_v, L2.g_v + R2.g_v);
        const vec w = vfnma(V(0.5), R0.g_w - L0.g_w, L0.w + R0.w);
        const vec w_x = per_x * undamped_slope(R0.w - L0.w, L0.g_w + R0.g_w, L1.g_w + R1.g_w, L2.g_w + R2.g_w);
        const vec strain_v = vfma(per_y, L0.u_y + R0.u_y, v_x);
        const vec stretch_v = per_y * (L0.v_y + R0.v_y);
        const vec strain_w = vfma(per_z, L0.u_z + R0.u_z, w_x);
        const vec stretch_w = per_z * (L0.w_z + R0.w_z);
        const vec sideways = stretch_v + stretch_w;
        const vec strain_u = vfma(V(4.0 / 3), u_x, V(-2.0 / 3) * sideways);
        vec power = conduction * undamped_slope(R0.T - L0.T, L0.g_T + R0.g_T, L1.g_T + R1.g_T, L2.g_T + R2.g_T);
        power = vfma(u, strain_u, power);
        power = vfma(v, strain_v, power);
        power = vfma(w, strain_w, power);
        const vec mu = L0.mu + R0.mu;
        fluxes[ROW_mu + i] = vfnma(mu, strain_u, fluxes[ROW_mu + i]);
        fluxes[ROW_mv + i] = vfnma(mu, strain_v, fluxes[ROW_mv + i]);
        fluxes[ROW_mw + i] = vfnma(mu, strain_w, fluxes[ROW_mw + i]);
        fluxes[ROW_E + i] = vfnma(V(0.5) * mu, power, fluxes[ROW_E + i]);
    }
}

void KERNEL(diffuse_undamped_one_liquid_3d)(const ml_args *args, const ml_call *call) {
    if (args->metrics[0])
        add_undamped(*args, call);
    else
        add_undamped(on_even_lines(*args), call);
}
