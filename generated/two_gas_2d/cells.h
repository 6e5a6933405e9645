/* Generated from templates/physics/cells.h.j2. Do not edit. */
/* The kernels that work cell by cell within the rows. */
#include "gas.h"

void KERNEL(conserve_two_gas_2d)(ml_args *args) {
    const gas g = gas_of(args);
    vec *rows = args->primitives;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const primitive s = read_primitive(rows, i);
        rows[ROW_mu + i] = density(s) * s.u;
        rows[ROW_mv + i] = density(s) * s.v;
        rows[ROW_E + i] = total_energy(g, s);
    }
}

/* The greatest (|u| + c)/dx and 4 nu k/dx^2, where k allows for conduction. */
void KERNEL(rate_two_gas_2d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const ml_physics *physics = &args->physics;
    double finest = 0;
    const vec per_length_u = V(args->inverse_spacing[0]);
    finest = args->inverse_spacing[0] > finest ? args->inverse_spacing[0] : finest;
    const vec per_length_v = V(args->inverse_spacing[1]);
    finest = args->inverse_spacing[1] > finest ? args->inverse_spacing[1] : finest;
    const vec mu = V(physics->viscosity);
    const double k = 1;
    vec rate = V(0), nu = V(0);
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const primitive s = read_primitive(U, i);
        const vec volume = V(1) / density(s);
        const vec c = vsqrt(bulk_modulus(g, s) * volume);
        rate = vmax((vabs(s.u) + c) * per_length_u, rate);
        rate = vmax((vabs(s.v) + c) * per_length_v, rate);
        nu = vmax(mu * volume, nu);
    }
    args->convective_rate = largest_lane(rate, args->lanes, args->convective_rate);
    const double diffusive = 4 * k * finest * finest * largest_lane(nu, args->lanes, 0);
    args->diffusive_rate = diffusive > args->diffusive_rate ? diffusive : args->diffusive_rate;
}
