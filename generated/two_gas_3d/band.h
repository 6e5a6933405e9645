/* Generated from templates/terms/band.h.j2. Do not edit. */
/* The physics of the band of cut cells, on lists of volumes, faces and facets.
 * docs/cut-cells.md; runtime/kernels/band_args.h has the rows. */
#include "boundaries.h"
#include "hll.h"
#include "kernels/band_args.h"
#include "positivity.h"
#include "viscous_fourth.h"

void KERNEL(band_state_two_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *rows = call->input;
    vec *properties = call->target;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive s =
            primitive_of(g, (conserved){rows[ROW_rho1 + i], rows[ROW_rho2 + i], rows[ROW_mu + i], rows[ROW_mv + i], rows[ROW_mw + i], rows[ROW_E + i], rows[ROW_a1 + i]});
        write_primitive(args->primitives, i, s);
        properties[ML_BAND_SOUND_SPEED * ROW + i] = vsqrt(bulk_modulus(g, s) / density(s));
        properties[ML_BAND_ACTING_PRESSURE * ROW + i] = acting_pressure(g, s);
        properties[ML_BAND_PRESSURE_SCALE * ROW + i] =
            headroom(g, s);
        properties[ML_BAND_VISCOSITY * ROW + i] =
            V(args->physics.viscosity) * viscosity_share(&args->physics, s.a1);
    }
}

/* The state in the `own`th group of rows, moved by the `increment`th as far as the positivity
 * limiter allows beside the `other`th. */
INLINE primitive reconstructed(gas g, const vec *rows, int64_t i, int own, int other,
                               int increment) {
    const int64_t group = 7 * ROW;
    const primitive change = read_primitive(rows, increment * group + i);
    return face_state(g, rows, own * group + i, other * group + i, V(0.5),
                      (primitive){V(2) * change.rho1, V(2) * change.rho2, V(2) * change.u, V(2) * change.v, V(2) * change.w, V(2) * change.p, V(2) * change.a1});
}

INLINE vec mach_number_squared(gas g, primitive s) {
    return density(s) * speed_squared(s) / bulk_modulus(g, s);
}

/* A Riemann solver damps a jump in the normal velocity at the speed of sound, which gives slow flow
 * a false drag. So in smooth flow that jump shrinks with the Mach number, to a quarter at least
 * (Thornber et al. 2008; Rieper 2011). */
INLINE vec low_mach_factor(vec mach_squared, vec smooth) {
    return V(1) - smooth * (V(1) - clamped(vsqrt(mach_squared), V(0.25), V(1)));
}

void KERNEL(band_convect_two_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *rows = call->input, *smooth = row_of(rows, 28);
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        primitive L = reconstructed(g, rows, i, 0, 1, 2), R = reconstructed(g, rows, i, 1, 0, 3);
        const vec z =
            low_mach_factor(vmax(mach_number_squared(g, L), mach_number_squared(g, R)), smooth[i]);
        const vec closing = V(0.5) * (V(1) - z) * (R.u - L.u);
        L.u += closing;
        R.u -= closing;
        const pair moduli = {bulk_modulus(g, L), bulk_modulus(g, R)};
        pair squared = {density(L) * moduli.L, density(R) * moduli.R};
        const einfeldt mean =
            einfeldt_of(L, R, roe_of(g, L, R, vsqrt(density(L) * density(R))), moduli);
        const pair swept = outer_waves(L, R, mean, vsqrt(squared.L), vsqrt(squared.R));
        flux solution = hllc_flux(g, upwind_of(g, L, R, swept, contact_speed(g, L, R, swept)));
        const vec hll_share = V(1) - row_of(smooth, 1)[i];
        if (RARELY(vany(vless(V(0), hll_share))))
            solution =
                blended_with_hll(g, L, R, swept, solution, hll_share, vless(V(0), hll_share));
        write_flux(call->target, i, solution);
    }
}

/* The pressure on a piston that the fluid meets at the speed w: that of Rankine and Hugoniot, which
 * also serves for w < 0 until the fluid leaves the wall. */
void KERNEL(band_wall_two_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *rows = call->input, *normal = row_of(rows, 14);
    const vec *smooth = row_of(normal, 3);
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive own = read_primitive(rows, i), s = reconstructed(g, rows, i, 0, 0, 1);
        const primitive fluid = own;
        vec w = V(0);
        w += s.u * row_of(normal, 0)[i];
        w += s.v * row_of(normal, 1)[i];
        w += s.w * row_of(normal, 2)[i];
        w *= low_mach_factor(mach_number_squared(g, s), smooth[i]);
        const vec kw = V(0.25) * (gamma_of(g, fluid) + V(1)) * w;
        const vec shock_speed = kw + vsqrt(bulk_modulus(g, fluid) / density(fluid) + kw * kw);
        vec least = own.p - headroom(g, own);
        ((vec *)call->target)[i] =
            vmax(acting_pressure(g, s) + density(fluid) * w * shock_speed, least);
    }
}

void KERNEL(band_diffuse_two_gas_3d)(const ml_args *args, const ml_call *call) {
    const vec *rows = call->input, *others = row_of(rows, 10);
    viscous_scales unit = {.x = V(1), .y = V(1), .z = V(1)};
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const vec L = row_of(others, ML_BAND_VISCOSITY_L)[i],
                  R = row_of(others, ML_BAND_VISCOSITY_R)[i];
        viscous_cell face = {.mu = harmonic_mean(L, R)};
        face.u = row_of(rows, 0)[i];
        face.g_u = row_of(rows, 3)[i];
        face.v = row_of(rows, 1)[i];
        face.g_v = row_of(rows, 4)[i];
        face.w = row_of(rows, 2)[i];
        face.g_w = row_of(rows, 5)[i];
        face.u_y = row_of(rows, 6)[i];
        face.v_y = row_of(rows, 7)[i];
        face.u_z = row_of(rows, 8)[i];
        face.w_z = row_of(rows, 9)[i];
        /* The normal stress takes 4/3 of the one and -2/3 of the other. */
        face.g_u = vfnma(V(0.5), row_of(others, ML_BAND_OTHER_DIVERGENCE)[i], face.g_u);
        take_from(call->target, i, traction_of(unit, face, true));
    }
}
