/* Generated from templates/terms/update.h.j2. Do not edit. */
/* The kernels that know the direction. `gather` reads a field into rows of primitives. `deposit`
 * adds the flux divergence to the residual, and along the last axis makes the Runge-Kutta update.
 * `coast` does the same for uniform flow. docs/method.md, "Equations". */
#include "relaxation.h"

/* Minus the flux divergence of cell i along the lines, in the bundle's frame. */
INLINE conserved residual_at(bool uniform, const vec *fluxes, const vec *U, vec per_length,
                             int64_t i) {
    if (uniform)
        return (conserved){V(0), V(0), V(0), V(0), V(0), V(0)};
    const flux in = read_flux(fluxes, i), out = read_flux(fluxes, i + 1);
    conserved net = {in.rho1 - out.rho1, in.rho2 - out.rho2, in.mu - out.mu, in.mv - out.mv, in.E - out.E, in.a1 - out.a1};
    net.a1 -= U[ROW_a1 + i] * (in.speed - out.speed);
    return (conserved){per_length * net.rho1, per_length * net.rho2, per_length * net.mu, per_length * net.mv, per_length * net.E, per_length * net.a1};
}

/* Sources come after every direction, so that x and y may be swapped. */
INLINE conserved with_sources(conserved residual, const vec *sources, int64_t i) {
    if (sources) {
        residual.rho1 += sources[ROW_rho1 + i];
        residual.rho2 += sources[ROW_rho2 + i];
        residual.mv += sources[ROW_mu + i];
        residual.mu += sources[ROW_mv + i];
        residual.E += sources[ROW_E + i];
        residual.a1 += sources[ROW_a1 + i];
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
            with_sources((conserved){V(0), V(0), V(0), V(0), V(0), V(0)}, to->band, i);
        residual.rho1 =
            vselect(inactive, V(0), vselect(in_band, band.rho1, residual.rho1));
        residual.rho2 =
            vselect(inactive, V(0), vselect(in_band, band.rho2, residual.rho2));
        residual.mu =
            vselect(inactive, V(0), vselect(in_band, band.mu, residual.mu));
        residual.mv =
            vselect(inactive, V(0), vselect(in_band, band.mv, residual.mv));
        residual.E =
            vselect(inactive, V(0), vselect(in_band, band.E, residual.E));
        residual.a1 =
            vselect(inactive, V(0), vselect(in_band, band.a1, residual.a1));
    }
    return residual;
}

/* The residual of the imbalance between two fluids, from the same fluxes. */
INLINE vec imbalance_at(gas g, bool uniform, const vec *fluxes, const vec *U, vec per_length,
                        int64_t i) {
    if (uniform)
        return V(0);
    const mixed_cell cell = mixed_cell_of(g, read_primitive(U, i));
    return per_length * (imbalance_flux(cell, read_flux(fluxes, i)) -
                         imbalance_flux(cell, read_flux(fluxes, i + 1)));
}

/* Completes that residual as the others are, and gives a1 after the relaxation. */
INLINE vec relaxed_at(gas g, const ml_update *to, const vec *U, int64_t i, conserved start,
                      conserved result, vec imbalance) {
    mask inactive = first_lanes(0);
    if (to->sources)
        imbalance += row_of(to->sources, 0)[ROW_imbalance + i];
    if (RARELY(to->marks != NULL)) {
        const vec mark = row_of(to->marks, 0)[i];
        imbalance = vselect(vless(mark, V(0)), row_of(to->band, 0)[ROW_imbalance + i], imbalance);
        inactive = vless(V(0), mark);
    }
    const vec a1 =
        relaxed_fraction(g, start, read_primitive(U, i), result, imbalance, to->dt, to->weight);
    return vselect(inactive, result.a1, a1);
}

/* A Runge-Kutta stage, as a change to the initial value, so that a steady cell keeps its bits. */
INLINE vec advance(vec initial, vec now, vec residual, vec dt, vec weight) {
    return vfma(weight, vfma(dt, residual, now - initial), initial);
}

INLINE conserved advanced(conserved initial, conserved now, conserved residual, vec dt, vec w) {
    return (conserved){advance(initial.rho1, now.rho1, residual.rho1, dt, w), advance(initial.rho2, now.rho2, residual.rho2, dt, w), advance(initial.mu, now.mu, residual.mu, dt, w), advance(initial.mv, now.mv, residual.mv, dt, w), advance(initial.E, now.E, residual.E, dt, w), advance(initial.a1, now.a1, residual.a1, dt, w)};
}

/* One vector of a field, for each variable. */
INLINE conserved read_block(const vec *first) {
    return (conserved){first[0 * BLOCK / LANES], first[1 * BLOCK / LANES], first[2 * BLOCK / LANES], first[3 * BLOCK / LANES], first[4 * BLOCK / LANES], first[5 * BLOCK / LANES]};
}

INLINE void write_block(vec *first, conserved q) {
    first[0 * BLOCK / LANES] = q.rho1;
    first[1 * BLOCK / LANES] = q.rho2;
    first[2 * BLOCK / LANES] = q.mu;
    first[3 * BLOCK / LANES] = q.mv;
    first[4 * BLOCK / LANES] = q.E;
    first[5 * BLOCK / LANES] = q.a1;
}

void KERNEL(gather_x_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    EACH_TILE(t, state) {
        vec rho1[LANES], rho2[LANES], u[LANES], v[LANES], p[LANES], a1[LANES];
        EACH_LANE(line) {
            const primitive s = primitive_of(g, read_block(line_in(state, t, line)));
            rho1[line] = s.rho1, rho2[line] = s.rho2, u[line] = s.u, v[line] = s.v, p[line] = s.p, a1[line] = s.a1;
        }
        lines_to_row(&U[ROW_rho1], t, rho1);
        lines_to_row(&U[ROW_rho2], t, rho2);
        lines_to_row(&U[ROW_u], t, u);
        lines_to_row(&U[ROW_v], t, v);
        lines_to_row(&U[ROW_p], t, p);
        lines_to_row(&U[ROW_a1], t, a1);
    }
}

void KERNEL(gather_y_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive s = primitive_of(g, read_block(cell_in(state, i)));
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

void KERNEL(gather_velocity_y_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const ml_span state = call->field;
    vec *U = args->primitives;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive s = primitive_of(g, read_block(cell_in(state, i)));
        expect(&U[ROW_u + i + 16]);
        U[ROW_u + i] = s.v;
        expect(&U[ROW_v + i + 16]);
        U[ROW_v + i] = s.u;
    }
}

INLINE void deposit_x(const ml_args *args, const ml_call *call, bool uniform) {
    const vec *fluxes = call->input, *U = args->primitives;
    const vec per_length = V(args->inverse_spacing[0]);
    const ml_args at = *args;
    const ml_update to = *call->update;
    const gas g = gas_of(&args->physics);
    EACH_TILE(t, to.result) {
        vec cells[LANES], per[LANES];
        EACH_LANE(c) per[c] = in_cell(&at, t.cell + c, per_length);
        EACH_LANE(c) cells[c] = residual_at(uniform, fluxes, U, per[c], t.cell + c).rho1;
        write_tile(to.result, t, 0, cells);
        EACH_LANE(c) cells[c] = residual_at(uniform, fluxes, U, per[c], t.cell + c).rho2;
        write_tile(to.result, t, 1, cells);
        EACH_LANE(c) cells[c] = residual_at(uniform, fluxes, U, per[c], t.cell + c).mu;
        write_tile(to.result, t, 2, cells);
        EACH_LANE(c) cells[c] = residual_at(uniform, fluxes, U, per[c], t.cell + c).mv;
        write_tile(to.result, t, 3, cells);
        EACH_LANE(c) cells[c] = residual_at(uniform, fluxes, U, per[c], t.cell + c).E;
        write_tile(to.result, t, 4, cells);
        EACH_LANE(c) cells[c] = residual_at(uniform, fluxes, U, per[c], t.cell + c).a1;
        write_tile(to.result, t, 5, cells);
        if (args->physics.relaxes) {
            EACH_LANE(c) cells[c] = imbalance_at(g, uniform, fluxes, U, per[c], t.cell + c);
            write_tile(to.imbalance, t, 0, cells);
        }
    }
}

INLINE void deposit_y(const ml_args *args, const ml_call *call, bool uniform) {
    const vec *fluxes = call->input, *U = args->primitives;
    const vec per_length = V(args->inverse_spacing[0]);
    const ml_args at = *args;
    const ml_update to = *call->update;
    const gas g = gas_of(&args->physics);
    const bool relaxes = args->physics.relaxes;
    const vec dt = V(to.dt), weight = V(to.weight);
    const mask live = first_lanes(args->lanes);
    mask sound = live;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const conserved residual =
            residual_at(uniform, fluxes, U, in_cell(&at, i, per_length), i);
        conserved q = read_block(cell_in(to.result, i));
        q.rho1 += residual.rho1;
        q.rho2 += residual.rho2;
        q.mv += residual.mu;
        q.mu += residual.mv;
        q.E += residual.E;
        q.a1 += residual.a1;
        vec imbalance = V(0);
        if (relaxes)
            imbalance = *cell_in(to.imbalance, i) +
                        imbalance_at(g, uniform, fluxes, U, in_cell(&at, i, per_length), i);
        const conserved start = read_block(cell_in(to.initial, i));
        q = advanced(start, read_block(cell_in(to.state, i)), completed(q, &to, i), dt, weight);
        if (relaxes)
            q.a1 = relaxed_at(g, &to, U, i, start, q, imbalance);
        sound = vboth(sound, physical(g, primitive_of(g, q)));
        write_block(cell_in(to.result, i), q);
    }
    args->reductions->unphysical |= vany(vwithout(live, sound));
}

void KERNEL(deposit_x_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    deposit_x(args, call, false);
}

void KERNEL(coast_x_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    deposit_x(args, call, true);
}

void KERNEL(deposit_y_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    deposit_y(args, call, false);
}

void KERNEL(coast_y_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    deposit_y(args, call, true);
}
