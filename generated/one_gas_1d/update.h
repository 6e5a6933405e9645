/* Generated from templates/terms/update.h.j2. Do not edit. */
/* The kernels that know the direction. `gather` reads a field into rows of primitives. `deposit`
 * adds the flux divergence to the residual, and along the last axis makes the Runge-Kutta update.
 * `coast` does the same for uniform flow. docs/method.md, "Equations". */
#include "relaxation.h"

/* Minus the flux divergence of cell i along the lines, in the bundle's frame. */
INLINE conserved residual_at(bool uniform, const vec *fluxes, const vec *U, vec per_length,
                             int64_t i) {
    if (uniform)
        return (conserved){V(0), V(0), V(0)};
    const flux in = read_flux(fluxes, i), out = read_flux(fluxes, i + 1);
    conserved net = {in.rho - out.rho, in.mu - out.mu, in.E - out.E};
    return (conserved){per_length * net.rho, per_length * net.mu, per_length * net.E};
}

/* Sources come after every direction, so that x and y may be swapped. */
INLINE conserved with_sources(conserved residual, const vec *sources, int64_t i) {
    if (sources) {
        residual.rho += sources[ROW_rho + i];
        residual.mu += sources[ROW_mu + i];
        residual.E += sources[ROW_E + i];
    }
    return residual;
}

/* Near bodies the band has found the residual, and an inactive cell has none. */
INLINE conserved completed(conserved residual, const ml_update *to, int64_t i) {
    residual = with_sources(residual, to->sources, i);
    if (RARELY(to->marks != NULL)) {
        const vec mark = row_of(to->marks, 0)[i];
        const mask in_band = vless(mark, V(0)), inactive = vless(V(0), mark);
        const conserved band =
            with_sources((conserved){V(0), V(0), V(0)}, to->band, i);
        residual.rho =
            vselect(inactive, V(0), vselect(in_band, band.rho, residual.rho));
        residual.mu =
            vselect(inactive, V(0), vselect(in_band, band.mu, residual.mu));
        residual.E =
            vselect(inactive, V(0), vselect(in_band, band.E, residual.E));
    }
    return residual;
}

/* A Runge-Kutta stage, as a change to the initial value, so that a steady cell keeps its bits. */
INLINE vec advance(vec initial, vec now, vec residual, vec dt, vec weight) {
    return vfma(weight, vfma(dt, residual, now - initial), initial);
}

INLINE conserved advanced(conserved initial, conserved now, conserved residual, vec dt, vec w) {
    return (conserved){advance(initial.rho, now.rho, residual.rho, dt, w), advance(initial.mu, now.mu, residual.mu, dt, w), advance(initial.E, now.E, residual.E, dt, w)};
}

/* One vector of a field, for each variable. */
INLINE conserved read_block(const vec *first) {
    return (conserved){first[0 * BLOCK / LANES], first[1 * BLOCK / LANES], first[2 * BLOCK / LANES]};
}

INLINE void write_block(vec *first, conserved q) {
    first[0 * BLOCK / LANES] = q.rho;
    first[1 * BLOCK / LANES] = q.mu;
    first[2 * BLOCK / LANES] = q.E;
}

void KERNEL(gather_x_one_gas_1d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    EACH_TILE(t, state) {
        vec rho[LANES], u[LANES], p[LANES];
        EACH_LANE(line) {
            const primitive s = primitive_of(g, read_block(line_in(state, t, line)));
            rho[line] = s.rho, u[line] = s.u, p[line] = s.p;
        }
        lines_to_row(&U[ROW_rho], t, rho);
        lines_to_row(&U[ROW_u], t, u);
        lines_to_row(&U[ROW_p], t, p);
    }
}

/* Updates a whole tile as the fields hold it, so that only its residuals need transposing. Returns
 * whether all its cells are physical. */
INLINE bool update_tile(gas g, const ml_update *to, tile t, const conserved *residuals) {
    vec rho[LANES], mu[LANES], E[LANES];
    EACH_LANE(c) rho[c] = residuals[c].rho;
    vtranspose(rho);
    EACH_LANE(c) mu[c] = residuals[c].mu;
    vtranspose(mu);
    EACH_LANE(c) E[c] = residuals[c].E;
    vtranspose(E);
    mask sound = first_lanes(LANES);
    EACH_LANE(line) if (line < t.lines) {
        const conserved q = advanced(read_block(line_in(to->initial, t, line)),
                                     read_block(line_in(to->state, t, line)),
                                     (conserved){rho[line], mu[line], E[line]},
                                     V(to->dt), V(to->weight));
        sound = vboth(sound, physical(g, primitive_of(g, q)));
        write_block(line_in(to->result, t, line), q);
    }
    return !vany(vwithout(first_lanes(LANES), sound));
}

INLINE void deposit_x(const ml_args *args, const ml_call *call, bool uniform) {
    const vec *fluxes = call->input, *U = args->primitives;
    const vec per_length = V(args->inverse_spacing[0]);
    const ml_args at = *args;
    const ml_update to = *call->update;
    const gas g = gas_of(&args->physics);
    EACH_TILE(t, to.result) {
        if (LANES > 1 && t.from == 0 && t.to == LANES) {
            conserved residuals[LANES];
            EACH_LANE(c) {
                const vec per = in_cell(&at, t.cell + c, per_length);
                residuals[c] =
                    completed(residual_at(uniform, fluxes, U, per, t.cell + c), &to, t.cell + c);
            }
            args->reductions->unphysical |= !update_tile(g, &to, t, residuals);
            continue;
        }
        vec initial[3][LANES], now[3][LANES];
        for (int k = 0; k < 3; k++) {
            read_tile(to.initial, t, k, initial[k]);
            read_tile(to.state, t, k, now[k]);
        }
        for (int c = t.from; c < t.to; c++) {
            const vec per = in_cell(&at, t.cell + c, per_length);
            const conserved residual = residual_at(uniform, fluxes, U, per, t.cell + c);
            const conserved start = {initial[0][c], initial[1][c], initial[2][c]};
            conserved q = advanced(start, (conserved){now[0][c], now[1][c], now[2][c]},
                                   completed(residual, &to, t.cell + c),
                                   V(to.dt), V(to.weight));
            const mask sound = physical(g, primitive_of(g, q));
            args->reductions->unphysical |= vany(vwithout(first_lanes(args->lanes), sound));
            now[0][c] = q.rho;
            now[1][c] = q.mu;
            now[2][c] = q.E;
        }
        for (int k = 0; k < 3; k++)
            write_tile(to.result, t, k, now[k]);
    }
}

void KERNEL(deposit_x_one_gas_1d)(const ml_args *args, const ml_call *call) {
    deposit_x(args, call, false);
}

void KERNEL(coast_x_one_gas_1d)(const ml_args *args, const ml_call *call) {
    deposit_x(args, call, true);
}
