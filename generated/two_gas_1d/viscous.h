/* Generated from templates/terms/viscous.h.j2. Do not edit. */
/* Viscosity laws, and the viscous and heat fluxes with the alpha-damping derivative of Nishikawa
 * (2011). docs/method.md, "Fluxes". */
#pragma once

#include "conversions.h"
#include "lines/power.h"

/* What the flux needs of a cell. g_u is the gradient of u along the line, u_y that across it. */
typedef struct viscous_cell {
    vec u, g_u;
    vec mu;
} viscous_cell;

INLINE viscous_cell viscous_cell_at(const ml_args *args, int64_t i) {
    viscous_cell cell;
    cell.u = row_of(args->primitives, 0)[ROW_u + i];
    cell.g_u = row_of(args->velocity_gradients, 0)[i];
    cell.mu = V(args->physics.viscosity);
    if (viscosities_differ(&args->physics))
        cell.mu *= viscosity_share(&args->physics, row_of(args->primitives, 0)[ROW_a1 + i]);
    return cell;
}

/* Layers of two fluids bear the same stress, so a face's viscosity is the harmonic mean. */
INLINE vec harmonic_mean(vec L, vec R) {
    return V(2) * (L * R) / vmax(L + R, V(1e-30));
}

/* Of face i. */
INLINE vec face_viscosity_share(const ml_args *args, int64_t i) {
    if (!viscosities_differ(&args->physics))
        return V(1);
    const face_states cells = cells_at(args->primitives, i);
    const vec L = viscosity_share(&args->physics, cells.L.a1);
    const vec R = viscosity_share(&args->physics, cells.R.a1);
    return harmonic_mean(L, R);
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
    const double factor = at.physics.viscosity;
    const double along = factor * at.inverse_spacing[0] * 0.5;
    viscous_cell R0 = viscous_cell_at(&at, call->first - 1);
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const viscous_cell L0 = HAS_REGISTERS_TO_SPARE ? R0 : viscous_cell_at(&at, i - 1);
        R0 = viscous_cell_at(&at, i);
        look_ahead(ahead, i, 5);
        const vec per_x = at_face(&at, i, V(along));
        const vec u = vfnma(V(0.5), R0.g_u - L0.g_u, L0.u + R0.u);
        const vec u_x = per_x * damped_slope(R0.u - L0.u, L0.g_u + R0.g_u);
        const vec strain_u = V(4.0 / 3) * u_x;
        vec power = V(0);
        power = vfma(u, strain_u, power);
        const vec mu = face_viscosity_share(&at, i);
        fluxes[ROW_mu + i] = vfnma(mu, strain_u, fluxes[ROW_mu + i]);
        fluxes[ROW_E + i] = vfnma(V(0.5) * mu, power, fluxes[ROW_E + i]);
    }
}

void KERNEL(diffuse_damped_two_gas_1d)(const ml_args *args, const ml_call *call) {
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
    const double factor = at.physics.viscosity;
    const double along = factor * at.inverse_spacing[0] * 0.6166666666666667;
    viscous_cell R0 = viscous_cell_at(&at, call->first - 1);
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const viscous_cell L0 = HAS_REGISTERS_TO_SPARE ? R0 : viscous_cell_at(&at, i - 1);
        R0 = viscous_cell_at(&at, i);
        look_ahead(ahead, i, 5);
        const vec per_x = at_face(&at, i, V(along));
        const viscous_cell L1 = viscous_cell_at(&at, i - 2);
        const viscous_cell R1 = viscous_cell_at(&at, i + 1);
        const viscous_cell L2 = viscous_cell_at(&at, i - 3);
        const viscous_cell R2 = viscous_cell_at(&at, i + 2);
        const vec u = vfnma(V(0.5), R0.g_u - L0.g_u, L0.u + R0.u);
        const vec u_x = per_x * undamped_slope(R0.u - L0.u, L0.g_u + R0.g_u, L1.g_u + R1.g_u, L2.g_u + R2.g_u);
        const vec strain_u = V(4.0 / 3) * u_x;
        vec power = V(0);
        power = vfma(u, strain_u, power);
        const vec mu = face_viscosity_share(&at, i);
        fluxes[ROW_mu + i] = vfnma(mu, strain_u, fluxes[ROW_mu + i]);
        fluxes[ROW_E + i] = vfnma(V(0.5) * mu, power, fluxes[ROW_E + i]);
    }
}

void KERNEL(diffuse_undamped_two_gas_1d)(const ml_args *args, const ml_call *call) {
    if (args->metrics[0])
        add_undamped(*args, call);
    else
        add_undamped(on_even_lines(*args), call);
}
