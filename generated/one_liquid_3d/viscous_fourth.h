/* Generated from templates/terms/viscous_fourth.h.j2. Do not edit. */
/* The viscous and heat fluxes at fourth order, cross terms and variable viscosity included.
 * docs/method.md, "Fourth-order viscous flux".
 *
 * The whole flux is formed in each cell and interpolated to the face. That alone would not damp the
 * odd-even mode. So the face adds the flux of an "excess" derivative: the alpha-damping one minus
 * the same interpolation of the gradients. In smooth flow that is a term of fourth order. */
#pragma once

#include "viscous.h"

/* The stress on each velocity, and the work and heat. */
typedef struct traction {
    vec u, v, w, power;
} traction;

/* The inverse spacings, and the conductivity over mu dx. */
typedef struct viscous_scales {
    vec x, y, z, conduction;
} viscous_scales;

INLINE viscous_scales scales_in_cell(const ml_args *args, viscous_scales per, int64_t i) {
    per.x = in_cell(args, i, per.x);
    per.conduction = in_cell(args, i, per.conduction);
    return per;
}

INLINE viscous_scales scales_at_face(const ml_args *args, viscous_scales per, int64_t i) {
    per.x = at_face(args, i, per.x);
    per.conduction = at_face(args, i, per.conduction);
    return per;
}


/* Of the gradients in `cell`. Those across the line count only if `whole`. */
INLINE traction traction_of(viscous_scales per, viscous_cell cell, bool whole) {
    traction t = {.u = V(4.0 / 3) * per.x * cell.g_u};
    t.v = per.x * cell.g_v;
    t.w = per.x * cell.g_w;
    if (whole) {
        t.u = vfma(V(-2.0 / 3) * per.y, cell.v_y, t.u);
        t.v = vfma(per.y, cell.u_y, t.v);
        t.u = vfma(V(-2.0 / 3) * per.z, cell.w_z, t.u);
        t.w = vfma(per.z, cell.u_z, t.w);
    }
    t.power = per.conduction * cell.g_T;
    t.power = vfma(cell.u, t.u, t.power);
    t.power = vfma(cell.v, t.v, t.power);
    t.power = vfma(cell.w, t.w, t.power);
    return (traction){cell.mu * t.u, cell.mu * t.v, cell.mu * t.w, cell.mu * t.power};
}

INLINE void take_from(vec *fluxes, int64_t i, traction t) {
    fluxes[ROW_mu + i] -= t.u;
    fluxes[ROW_mv + i] -= t.v;
    fluxes[ROW_mw + i] -= t.w;
    fluxes[ROW_E + i] -= t.power;
}

INLINE vec excess_slope(vec jump, vec near, vec far) {
    return vfma(V(2), jump, vfma(V(-13.0 / 12), near, V(1.0 / 12) * far));
}

/* The face's own values, with the derivatives' excess in the place of gradients. */
INLINE viscous_cell excess_at(const ml_args *args, int64_t i) {
    const viscous_cell L = viscous_cell_at(args, i - 1), R = viscous_cell_at(args, i);
    const viscous_cell LL = viscous_cell_at(args, i - 2), RR = viscous_cell_at(args, i + 1);
    viscous_cell face = {.u = V(0.5) * (L.u + R.u), .v = V(0.5) * (L.v + R.v), .w = V(0.5) * (L.w + R.w), .mu = V(0.5) * (L.mu + R.mu)};
    face.g_u =
        excess_slope(R.u - L.u, L.g_u + R.g_u, LL.g_u + RR.g_u);
    face.g_v =
        excess_slope(R.v - L.v, L.g_v + R.g_v, LL.g_v + RR.g_v);
    face.g_w =
        excess_slope(R.w - L.w, L.g_w + R.g_w, LL.g_w + RR.g_w);
    face.g_T =
        excess_slope(R.T - L.T, L.g_T + R.g_T, LL.g_T + RR.g_T);
    return face;
}

INLINE traction to_face(traction LL, traction L, traction R, traction RR, traction excess) {
    return (traction){
        vfma(V(7.0 / 12), L.u + R.u,
             vfnma(V(1.0 / 12), LL.u + RR.u, excess.u)),
        vfma(V(7.0 / 12), L.v + R.v,
             vfnma(V(1.0 / 12), LL.v + RR.v, excess.v)),
        vfma(V(7.0 / 12), L.w + R.w,
             vfnma(V(1.0 / 12), LL.w + RR.w, excess.w)),
        vfma(V(7.0 / 12), L.power + R.power,
             vfnma(V(1.0 / 12), LL.power + RR.power, excess.power)),
    };
}

INLINE traction traction_with(const ml_args *args, viscous_scales per, int64_t i, vec mu) {
    viscous_cell cell = viscous_cell_at(args, i);
    cell.mu = mu;
    return traction_of(scales_in_cell(args, per, i), cell, true);
}

/* Where mu varies by half within the four cells, an outer one could drain an inner one. There all
 * take the face's mu. */
INLINE traction steadied(const ml_args *args, viscous_scales per, int64_t i, traction found) {
    if (args->physics.reference_temperature == 0)
        return found;
    const vec mu0 = viscous_cell_at(args, i - 2).mu;
    const vec mu1 = viscous_cell_at(args, i - 1).mu;
    const vec mu2 = viscous_cell_at(args, i).mu;
    const vec mu3 = viscous_cell_at(args, i + 1).mu;
    const vec least = vmin(vmin(mu0, mu3), vmin(mu1, mu2));
    const mask steep = vless(V(1.5) * least, vmax(vmax(mu0, mu3), vmax(mu1, mu2)));
    if (!RARELY(vany(steep)))
        return found;
    FENCE();
    const viscous_cell face = excess_at(args, i);
    const traction even =
        to_face(traction_with(args, per, i - 2, face.mu), traction_with(args, per, i - 1, face.mu),
                traction_with(args, per, i, face.mu), traction_with(args, per, i + 1, face.mu),
                traction_of(scales_at_face(args, per, i), face, false));
    return (traction){vselect(steep, even.u, found.u), vselect(steep, even.v, found.v), vselect(steep, even.w, found.w), vselect(steep, even.power, found.power)};
}

INLINE traction traction_in(const ml_args *args, viscous_scales per, int64_t i) {
    return traction_of(scales_in_cell(args, per, i), viscous_cell_at(args, i), true);
}

INLINE void add_fourth_order(const ml_args rows, const ml_call *call) {
    vec *fluxes = call->target;
    const ml_lookahead *ahead = call->ahead;
    viscous_scales per = {.x = V(rows.inverse_spacing[0])};
    per.y = across_lines(&rows, 1, V(rows.inverse_spacing[1]));
    per.z = across_lines(&rows, 2, V(rows.inverse_spacing[2]));
    per.conduction = per.x * V(specific_heat(&rows.physics) / rows.physics.prandtl);
    traction LL = traction_in(&rows, per, call->first - 2);
    traction L = traction_in(&rows, per, call->first - 1), R = traction_in(&rows, per, call->first);
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const traction RR = traction_in(&rows, per, i + 1);
        look_ahead(ahead, i, 5);
        const traction excess =
            traction_of(scales_at_face(&rows, per, i), excess_at(&rows, i), false);
        take_from(fluxes, i, steadied(&rows, per, i, to_face(LL, L, R, RR, excess)));
        LL = L, L = R, R = RR;
    }
}

void KERNEL(diffuse_fourth_one_liquid_3d)(const ml_args *args, const ml_call *call) {
    ml_args plain = on_even_lines(*args);
    plain.physics.reference_temperature = 0;
    if (args->metrics[0] || args->physics.reference_temperature != 0)
        add_fourth_order(*args, call);
    else
        add_fourth_order(plain, call);
}
