/* Generated from templates/physics/cells.h.j2. Do not edit. */
/* The kernels that work cell by cell within the rows. */
#include "state.h"

void KERNEL(conserve_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    vec *rows = args->primitives;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const conserved q = conserved_of(g, read_primitive(rows, i));
        rows[ROW_mu + i] = q.mu;
        rows[ROW_mv + i] = q.mv;
        rows[ROW_E + i] = q.E + V(args->physics.shift);
    }
}

void KERNEL(inspect_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    vec *flaws = call->target;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const mask sound = physical(g, read_primitive(args->primitives, i));
        flaws[i] = vselect(sound, V(0), V(1));
        args->found->unphysical |= vany(vwithout(first_lanes(args->lanes), sound));
    }
}

/* The same bits in whichever order the axes come, so in the frame of any bundle. */
INLINE vec sum_over_axes(vec u, vec v) {
    return u + v;
}

INLINE void raise_rate(const ml_args *args, ml_rate which, double factor, vec rate) {
    double *greatest = &args->found->rates.of[which];
    *greatest = larger(factor * largest_lane(rate, args->lanes), *greatest);
}

void KERNEL(rate_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives;
    const ml_physics *physics = &args->physics;
    double finest = 0;
    const vec per_u = V(args->inverse_spacing[0]);
    finest = larger(args->inverse_spacing[0], finest);
    const vec per_v = V(args->inverse_spacing[1]);
    finest = larger(args->inverse_spacing[1], finest);
    const double conduction = 0;
    const vec per_length = sum_over_axes(per_u, per_v);
    const vec per_area = sum_over_axes(per_u * per_u, per_v * per_v);
    const vec per_diagonal = vsqrt(per_area);
    const vec damping = V(4 * larger(conduction, 4.0 / 3)) * per_area;
    vec convective = V(0), most_nu = V(0), odd_even = V(0), smooth = V(0), advective = V(0);
    vec most_p = V(0), least_p = V(REAL_MAX);
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive s = read_primitive(U, i);
        const vec volume = V(1) / density(s);
        const vec c = vsqrt(bulk_modulus(g, s) * volume);
        convective = vmax((vabs(s.u) + c) * per_u, convective);
        convective = vmax((vabs(s.v) + c) * per_v, convective);
        /* A face takes the harmonic mean, which is under twice the viscosity of either cell. */
        const vec mu = V(physics->viscosity) * vmin(V(2) * viscosity_share(physics, s.a1), V(1));
        const vec nu = mu * volume;
        const vec carried = sum_over_axes(vabs(s.u) * per_u, vabs(s.v) * per_v);
        most_nu = vmax(nu, most_nu);
        odd_even = vmax(vfma(nu, damping, vfma(c, per_length, carried)), odd_even);
        smooth = vmax(vfma(c, per_diagonal, carried), smooth);
        advective = vmax(carried, advective);
        most_p = vmax(pressure_scale(g, s), most_p);
        least_p = vmin(pressure_scale(g, s), least_p);
    }
    raise_rate(args, ML_CONVECTIVE_RATE, 1, convective);
    raise_rate(args, ML_DIFFUSIVE_RATE, 4 * larger(conduction / 2, 1) * finest * finest, most_nu);
    raise_rate(args, ML_ODD_EVEN_RATE, 1, odd_even);
    raise_rate(args, ML_SMOOTH_RATE, 1, smooth);
    raise_rate(args, ML_ADVECTIVE_RATE, 1, advective);
    raise_rate(args, ML_MOST_PRESSURE, 1, most_p);
    raise_rate(args, ML_MOST_INVERSE_PRESSURE, 1, V(1) / least_p);
}
