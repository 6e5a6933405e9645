/* Generated from templates/physics/sweeps.h.j2. Do not edit. */
/* The kernels that know the direction: from a field into rows, and from fluxes back into a field. */
#include "gas.h"

/* What the faces of cell i add to its rate of change, in the bundle's frame. */
INLINE conserved residual_at(flux in, flux out, const vec *U, vec per_length, int64_t i) {
    return (conserved){
        per_length * (in.rho1 - out.rho1),
        per_length * (in.rho2 - out.rho2),
        per_length * (in.mu - out.mu),
        per_length * (in.mv - out.mv),
        per_length * (in.E - out.E),
        per_length * ((in.a1 - out.a1) - U[ROW_a1 + i] * (in.speed - out.speed)),
    };
}

/* A stage of SSP-RK3, as a change to the initial value, so that a steady cell keeps its bits. */
INLINE conserved advanced(conserved initial, conserved now, conserved residual, vec dt, vec weight) {
    return (conserved){
        vfma(weight, vfma(dt, residual.rho1, now.rho1 - initial.rho1), initial.rho1),
        vfma(weight, vfma(dt, residual.rho2, now.rho2 - initial.rho2), initial.rho2),
        vfma(weight, vfma(dt, residual.mu, now.mu - initial.mu), initial.mu),
        vfma(weight, vfma(dt, residual.mv, now.mv - initial.mv), initial.mv),
        vfma(weight, vfma(dt, residual.E, now.E - initial.E), initial.E),
        vfma(weight, vfma(dt, residual.a1, now.a1 - initial.a1), initial.a1),
    };
}

void KERNEL(gather_x_two_gas_2d)(ml_args *args) {
    const gas g = gas_of(args);
    const ml_span state = args->state;
    vec *U = args->primitives;
    EACH_TILE(t) {
        vec state_tile[6][LANES];
        for (int k = 0; k < 6; k++)
            read_tile(state, t, k, state_tile[k]);
        for (int c = t.from; c < t.to; c++) {
            const int64_t i = t.cell + c;
            const primitive s = primitive_of(g, (conserved){state_tile[0][c], state_tile[1][c], state_tile[2][c], state_tile[3][c], state_tile[4][c], state_tile[5][c]});
            expect(&U[ROW_rho1 + i + 16]);
            U[ROW_rho1 + i] = s.rho1;
            expect(&U[ROW_rho2 + i + 16]);
            U[ROW_rho2 + i] = s.rho2;
            expect(&U[ROW_u + i + 16]);
            U[ROW_u + i] = s.u;
            expect(&U[ROW_v + i + 16]);
            U[ROW_v + i] = s.v;
            expect(&U[ROW_p + i + 16]);
            U[ROW_p + i] = s.p;
            expect(&U[ROW_a1 + i + 16]);
            U[ROW_a1 + i] = s.a1;
        }
    }
}

void KERNEL(deposit_x_two_gas_2d)(ml_args *args) {
    const vec *fluxes = args->fluxes, *U = args->primitives;
    const vec per_length = V(args->inverse_spacing[0]);
    const ml_span result = args->result;
    flux in = read_flux(fluxes, args->first);
    EACH_TILE(t) {
        vec result_tile[6][LANES];
        for (int c = t.from; c < t.to; c++) {
            const int64_t i = t.cell + c;
            const flux out = read_flux(&fluxes[1], i);
            const conserved own = residual_at(in, out, U, per_length, i);
            in = out;
            conserved q = own;
            result_tile[0][c] = q.rho1;
            result_tile[1][c] = q.rho2;
            result_tile[2][c] = q.mu;
            result_tile[3][c] = q.mv;
            result_tile[4][c] = q.E;
            result_tile[5][c] = q.a1;
        }
        for (int k = 0; k < 6; k++)
            write_tile(result, t, k, result_tile[k]);
    }
}

void KERNEL(gather_y_two_gas_2d)(ml_args *args) {
    const gas g = gas_of(args);
    const ml_span state = args->state;
    vec *U = args->primitives;
    for (int64_t i = args->first, end = args->end, start = args->start; i < end; i++) {
        const int64_t c = start + i;
        const primitive s = primitive_of(g, (conserved){*cell_in(state, c, 0), *cell_in(state, c, 1), *cell_in(state, c, 2), *cell_in(state, c, 3), *cell_in(state, c, 4), *cell_in(state, c, 5)});
        expect(&U[ROW_rho1 + i + 16]);
        U[ROW_rho1 + i] = s.rho1;
        expect(&U[ROW_rho2 + i + 16]);
        U[ROW_rho2 + i] = s.rho2;
        expect(&U[ROW_u + i + 16]);
        U[ROW_u + i] = s.v;
        expect(&U[ROW_v + i + 16]);
        U[ROW_v + i] = s.u;
        expect(&U[ROW_p + i + 16]);
        U[ROW_p + i] = s.p;
        expect(&U[ROW_a1 + i + 16]);
        U[ROW_a1 + i] = s.a1;
    }
}

void KERNEL(deposit_y_two_gas_2d)(ml_args *args) {
    const vec *fluxes = args->fluxes, *U = args->primitives;
    const vec per_length = V(args->inverse_spacing[0]);
    const ml_span result = args->result;
    const ml_span state = args->state, initial = args->initial;
    const gas g = gas_of(args);
    const vec dt = V(args->dt), weight = V(args->weight);
    const mask live = first_lanes(args->lanes);
    mask sound = live;
    flux in = read_flux(fluxes, args->first);
    for (int64_t i = args->first, end = args->end, start = args->start; i < end; i++) {
        const int64_t c = start + i;
        const flux out = read_flux(&fluxes[1], i);
        const conserved own = residual_at(in, out, U, per_length, i);
        in = out;
        conserved q = (conserved){*cell_in(result, c, 0), *cell_in(result, c, 1), *cell_in(result, c, 2), *cell_in(result, c, 3), *cell_in(result, c, 4), *cell_in(result, c, 5)};
        q.rho1 += own.rho1;
        q.rho2 += own.rho2;
        q.mv += own.mu;
        q.mu += own.mv;
        q.E += own.E;
        q.a1 += own.a1;
        q = advanced((conserved){*cell_in(initial, c, 0), *cell_in(initial, c, 1), *cell_in(initial, c, 2), *cell_in(initial, c, 3), *cell_in(initial, c, 4), *cell_in(initial, c, 5)},
                     (conserved){*cell_in(state, c, 0), *cell_in(state, c, 1), *cell_in(state, c, 2), *cell_in(state, c, 3), *cell_in(state, c, 4), *cell_in(state, c, 5)}, q, dt, weight);
        sound = vboth(sound, physical(primitive_of(g, q)));
        *cell_in(result, c, 0) = q.rho1;
        *cell_in(result, c, 1) = q.rho2;
        *cell_in(result, c, 2) = q.mu;
        *cell_in(result, c, 3) = q.mv;
        *cell_in(result, c, 4) = q.E;
        *cell_in(result, c, 5) = q.a1;
    }
    args->unphysical |= vany(vwithout(live, sound));
}
