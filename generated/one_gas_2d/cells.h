/* Generated from templates/physics/cells.h.j2. Do not edit. */
/* The kernels that work cell by cell within the rows. */
#include "gas.h"

void KERNEL(conserve_one_gas_2d)(ml_args *args) {
    const gas g = gas_of(args);
    vec *rows = args->primitives;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const primitive s = read_primitive(rows, i);
        rows[ROW_mu + i] = density(s) * s.u;
        rows[ROW_mv + i] = density(s) * s.v;
        rows[ROW_E + i] = total_energy(g, s);
    }
}

/* The same bits in whichever order the axes come, so in the frame of any bundle. */
INLINE vec sum_over_axes(vec u, vec v) {
    return u + v;
}

INLINE void raise_rate(ml_args *args, ml_rate which, double factor, vec rate) {
    const double found = factor * largest_lane(rate, args->lanes, 0);
    args->rates.of[which] = found > args->rates.of[which] ? found : args->rates.of[which];
}

void KERNEL(rate_one_gas_2d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const ml_physics *physics = &args->physics;
    double finest = 0;
    const vec per_u = V(args->inverse_spacing[0]);
    finest = args->inverse_spacing[0] > finest ? args->inverse_spacing[0] : finest;
    const vec per_v = V(args->inverse_spacing[1]);
    finest = args->inverse_spacing[1] > finest ? args->inverse_spacing[1] : finest;
    const bool viscous = physics->viscosity > 0;
    const vec *thermal = args->thermal;
    const double conduction = viscous ? physics->gamma[0] / physics->prandtl : 0;
    const vec per_length = sum_over_axes(per_u, per_v);
    const vec per_area = sum_over_axes(per_u * per_u, per_v * per_v);
    const vec per_diagonal = vsqrt(per_area);
    const vec damping = V(4 * (conduction > 4.0 / 3 ? conduction : 4.0 / 3)) * per_area;
    vec convective = V(0), most_nu = V(0), odd_even = V(0), smooth = V(0), advective = V(0);
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const primitive s = read_primitive(U, i);
        const vec volume = V(1) / density(s);
        const vec c = vsqrt(bulk_modulus(g, s) * volume);
        convective = vmax((vabs(s.u) + c) * per_u, convective);
        convective = vmax((vabs(s.v) + c) * per_v, convective);
        const vec mu = viscous ? thermal[ROW_viscosity + i] : V(0);
        const vec nu = mu * volume;
        const vec carried = sum_over_axes(vabs(s.u) * per_u, vabs(s.v) * per_v);
        most_nu = vmax(nu, most_nu);
        odd_even = vmax(vfma(nu, damping, vfma(c, per_length, carried)), odd_even);
        smooth = vmax(vfma(c, per_diagonal, carried), smooth);
        advective = vmax(carried, advective);
    }
    const double k = conduction > 2 ? conduction / 2 : 1;
    raise_rate(args, ML_CONVECTIVE_RATE, 1, convective);
    raise_rate(args, ML_DIFFUSIVE_RATE, 4 * k * finest * finest, most_nu);
    raise_rate(args, ML_ODD_EVEN_RATE, 1, odd_even);
    raise_rate(args, ML_SMOOTH_RATE, 1, smooth);
    raise_rate(args, ML_ADVECTIVE_RATE, 1, advective);
}
