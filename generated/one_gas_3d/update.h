/* Generated from templates/terms/update.h.j2. Do not edit. */
/* The kernels that know the direction. `gather` reads a field into rows of primitives. `deposit`
 * adds the flux divergence to the residual, and along the last axis makes the Runge-Kutta update.
 * `coast` does the same for uniform flow. docs/method.md, "Equations". */
#include "relaxation.h"

/* Minus the flux divergence of cell i along the lines, in the bundle's frame. */
INLINE conserved residual_at(bool uniform, const vec *fluxes, const vec *U, vec per_length,
                             int64_t i) {
    if (uniform)
        return (conserved){V(0), V(0), V(0), V(0), V(0)};
    const flux in = read_flux(fluxes, i), out = read_flux(fluxes, i + 1);
    conserved net = {in.rho - out.rho, in.mu - out.mu, in.mv - out.mv, in.mw - out.mw, in.E - out.E};
    return (conserved){per_length * net.rho, per_length * net.mu, per_length * net.mv, per_length * net.mw, per_length * net.E};
}

/* Sources come after every direction, so that x and y may be swapped. */
INLINE conserved with_sources(conserved residual, const vec *sources, int64_t i) {
    if (sources) {
        residual.rho += sources[ROW_rho + i];
        residual.mw += sources[ROW_mu + i];
        residual.mu += sources[ROW_mv + i];
        residual.mv += sources[ROW_mw + i];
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
            with_sources((conserved){V(0), V(0), V(0), V(0), V(0)}, to->band, i);
        residual.rho =
            vselect(inactive, V(0), vselect(in_band, band.rho, residual.rho));
        residual.mu =
            vselect(inactive, V(0), vselect(in_band, band.mu, residual.mu));
        residual.mv =
            vselect(inactive, V(0), vselect(in_band, band.mv, residual.mv));
        residual.mw =
            vselect(inactive, V(0), vselect(in_band, band.mw, residual.mw));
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
    return (conserved){advance(initial.rho, now.rho, residual.rho, dt, w), advance(initial.mu, now.mu, residual.mu, dt, w), advance(initial.mv, now.mv, residual.mv, dt, w), advance(initial.mw, now.mw, residual.mw, dt, w), advance(initial.E, now.E, residual.E, dt, w)};
}

/* One vector of a field, for each variable. */
INLINE conserved read_block(const vec *first) {
    return (conserved){first[0 * BLOCK / LANES], first[1 * BLOCK / LANES], first[2 * BLOCK / LANES], first[3 * BLOCK / LANES], first[4 * BLOCK / LANES]};
}

INLINE void write_block(vec *first, conserved q) {
    first[0 * BLOCK / LANES] = q.rho;
    first[1 * BLOCK / LANES] = q.mu;
    first[2 * BLOCK / LANES] = q.mv;
    first[3 * BLOCK / LANES] = q.mw;
    first[4 * BLOCK / LANES] = q.E;
}

void KERNEL(gather_x_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    EACH_TILE(t, state) {
        vec rho[LANES], u[LANES], v[LANES], w[LANES], p[LANES];
        EACH_LANE(line) {
            const primitive s = primitive_of(g, read_block(line_in(state, t, line)));
            rho[line] = s.rho, u[line] = s.u, v[line] = s.v, w[line] = s.w, p[line] = s.p;
        }
        lines_to_row(&U[ROW_rho], t, rho);
        lines_to_row(&U[ROW_u], t, u);
        lines_to_row(&U[ROW_v], t, v);
        lines_to_row(&U[ROW_w], t, w);
        lines_to_row(&U[ROW_p], t, p);
    }
}

void KERNEL(gather_y_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive s = primitive_of(g, read_block(cell_in(state, i)));
        expect(&U[ROW_rho + i + 16]);
        U[ROW_rho + i] = s.rho;
        expect(&U[ROW_u + i + 16]);
        U[ROW_u + i] = s.v;
        expect(&U[ROW_v + i + 16]);
        U[ROW_v + i] = s.u;
        expect(&U[ROW_w + i + 16]);
        U[ROW_w + i] = s.w;
        expect(&U[ROW_p + i + 16]);
        U[ROW_p + i] = s.p;
    }
}

void KERNEL(gather_z_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive s = primitive_of(g, read_block(cell_in(state, i)));
        expect(&U[ROW_rho + i + 16]);
        U[ROW_rho + i] = s.rho;
        expect(&U[ROW_u + i + 16]);
        U[ROW_u + i] = s.w;
        expect(&U[ROW_v + i + 16]);
        U[ROW_v + i] = s.u;
        expect(&U[ROW_w + i + 16]);
        U[ROW_w + i] = s.v;
        expect(&U[ROW_p + i + 16]);
        U[ROW_p + i] = s.p;
    }
}

void KERNEL(gather_velocity_y_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive s = primitive_of(g, read_block(cell_in(state, i)));
        expect(&U[ROW_u + i + 16]);
        U[ROW_u + i] = s.v;
        expect(&U[ROW_v + i + 16]);
        U[ROW_v + i] = s.u;
        expect(&U[ROW_w + i + 16]);
        U[ROW_w + i] = s.w;
    }
}

void KERNEL(gather_velocity_z_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive s = primitive_of(g, read_block(cell_in(state, i)));
        expect(&U[ROW_u + i + 16]);
        U[ROW_u + i] = s.w;
        expect(&U[ROW_v + i + 16]);
        U[ROW_v + i] = s.u;
        expect(&U[ROW_w + i + 16]);
        U[ROW_w + i] = s.v;
    }
}

void KERNEL(gather_pressure_x_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    EACH_TILE(t, state) {
        vec p[LANES];
        EACH_LANE(line) {
            const primitive s = primitive_of(g, read_block(line_in(state, t, line)));
            p[line] = s.p;
        }
        lines_to_row(&U[ROW_p], t, p);
    }
}

void KERNEL(gather_pressure_y_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive s = primitive_of(g, read_block(cell_in(state, i)));
        expect(&U[ROW_p + i + 16]);
        U[ROW_p + i] = s.p;
    }
}

void KERNEL(gather_pressure_z_one_gas_3d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive s = primitive_of(g, read_block(cell_in(state, i)));
        expect(&U[ROW_p + i + 16]);
        U[ROW_p + i] = s.p;
    }
}

INLINE void deposit_x(const ml_args *args, const ml_call *call, bool uniform) {
    const vec *fluxes = call->input, *U = args->primitives;
    const vec per_length = V(args->inverse_spacing[0]);
    const ml_args at = *args;
    const ml_update to = *call->update;
    EACH_TILE(t, to.result) {
        vec cells[LANES], per[LANES];
        EACH_LANE(c) per[c] = in_cell(&at, t.cell + c, per_length);
        EACH_LANE(c) cells[c] = residual_at(uniform, fluxes, U, per[c], t.cell + c).rho;
        write_tile(to.result, t, 0, cells);
        EACH_LANE(c) cells[c] = residual_at(uniform, fluxes, U, per[c], t.cell + c).mu;
        write_tile(to.result, t, 1, cells);
        EACH_LANE(c) cells[c] = residual_at(uniform, fluxes, U, per[c], t.cell + c).mv;
        write_tile(to.result, t, 2, cells);
        EACH_LANE(c) cells[c] = residual_at(uniform, fluxes, U, per[c], t.cell + c).mw;
        write_tile(to.result, t, 3, cells);
        EACH_LANE(c) cells[c] = residual_at(uniform, fluxes, U, per[c], t.cell + c).E;
        write_tile(to.result, t, 4, cells);
    }
}

INLINE void deposit_y(const ml_args *args, const ml_call *call, bool uniform) {
    const vec *fluxes = call->input, *U = args->primitives;
    const vec per_length = V(args->inverse_spacing[0]);
    const ml_args at = *args;
    const ml_update to = *call->update;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const conserved residual =
            residual_at(uniform, fluxes, U, in_cell(&at, i, per_length), i);
        conserved q = read_block(cell_in(to.result, i));
        q.rho += residual.rho;
        q.mv += residual.mu;
        q.mu += residual.mv;
        q.mw += residual.mw;
        q.E += residual.E;
        write_block(cell_in(to.result, i), q);
    }
}

INLINE void deposit_z(const ml_args *args, const ml_call *call, bool uniform) {
    const vec *fluxes = call->input, *U = args->primitives;
    const vec per_length = V(args->inverse_spacing[0]);
    const ml_args at = *args;
    const ml_update to = *call->update;
    const gas g = gas_of(&args->physics);
    const vec dt = V(to.dt), weight = V(to.weight);
    const mask live = first_lanes(args->lanes);
    mask sound = live;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const conserved residual =
            residual_at(uniform, fluxes, U, in_cell(&at, i, per_length), i);
        conserved q = read_block(cell_in(to.result, i));
        q.rho += residual.rho;
        q.mw += residual.mu;
        q.mu += residual.mv;
        q.mv += residual.mw;
        q.E += residual.E;
        const conserved start = read_block(cell_in(to.initial, i));
        q = advanced(start, read_block(cell_in(to.state, i)), completed(q, &to, i), dt, weight);
        sound = vboth(sound, physical(g, primitive_of(g, q)));
        write_block(cell_in(to.result, i), q);
    }
    args->reductions->unphysical |= vany(vwithout(live, sound));
}

void KERNEL(deposit_x_one_gas_3d)(const ml_args *args, const ml_call *call) {
    deposit_x(args, call, false);
}

void KERNEL(coast_x_one_gas_3d)(const ml_args *args, const ml_call *call) {
    deposit_x(args, call, true);
}

void KERNEL(deposit_y_one_gas_3d)(const ml_args *args, const ml_call *call) {
    deposit_y(args, call, false);
}

void KERNEL(deposit_z_one_gas_3d)(const ml_args *args, const ml_call *call) {
    deposit_z(args, call, false);
}

void KERNEL(coast_z_one_gas_3d)(const ml_args *args, const ml_call *call) {
    deposit_z(args, call, true);
}
