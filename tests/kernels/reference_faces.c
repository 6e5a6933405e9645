/* References for the kernels that work on faces. */
#include "line.h"

#include <math.h>
#include <string.h>

typedef struct stencil_rows {
    state room[3][LINE_CELLS];
    state *U, *slopes, *curvatures;
} stencil_rows;

/* A cell's two linear face values are U + d/12 +- g/2. */
static double curvature_of(const char *recipe, const double *U, const double *slope) {
    if (strcmp(recipe, "u5") != 0 && strcmp(recipe, "mp5") != 0)
        return curvature(U, slope);
    return 6 * (fifth_order_upwind(U, 1) + fifth_order_upwind(U, -1) - 2 * U[0]);
}

/* A flow with the gradients of the build's first stencil, as far out as a face kernel may read. */
static void give_flow(line *l, stencil_rows *rows) {
    const trial *t = l->trial;
    const int from = t->first - ML_RIM_CELLS, to = t->end - 1 + ML_RIM_CELLS;
    rows->U = rows->room[0] + ORIGIN;
    rows->slopes = rows->room[1] + ORIGIN;
    rows->curvatures = rows->room[2] + ORIGIN;
    draw_states(l, from - 1 - REACH, to + 1 + REACH, rows->U);
    for (int i = from; i < to; i++)
        rows->slopes[i] = rows->curvatures[i] = (state){{0}};
    for (int k = 0; k < t->gas.count; k++) {
        double room[2][LINE_CELLS], *U = room[0] + ORIGIN, *slope = room[1] + ORIGIN;
        for (int i = from - 1 - REACH; i < to + 1 + REACH; i++)
            U[i] = rows->U[i].at[k];
        differentiate(&ml_gradient_stencils[0], U, from - 1, to + 1, slope);
        for (int i = from; i < to; i++) {
            give(l, PRIMITIVES, k, i, U[i]);
            rows->slopes[i].at[k] = slope[i] = give(l, GRADIENTS, k, i, slope[i]);
        }
        for (int i = from + 1; i < to - 1; i++)
            rows->curvatures[i].at[k] = curvature_of(t->kernel->recipe, &U[i], &slope[i]);
    }
}

static face_value face_of(const trial *t, const stencil_rows *rows, int cell, int toward) {
    return reconstruct(&t->gas, t->kernel->recipe, &rows->U[cell], &rows->slopes[cell],
                       &rows->curvatures[cell], toward);
}

static state times(state s, double factor) {
    for (int k = 0; k < MAX_VALUES; k++)
        s.at[k] *= factor;
    return s;
}

/* Passing through the characteristic variables mixes the stencil's largest values into all the
 * others, and the guard then measures the face against the cell's own, which may be far smaller. */
static double contrast(const gas *g, const state *U, int face) {
    const state top = primitive_scales(g, U, face - 3, face + 3);
    double ratio = 1;
    for (int i = face - 1; i <= face; i++)
        ratio = fmax(ratio, fmax(top.at[0] / density(g, U[i]), top.at[g->p] / U[i].at[g->p]));
    return ratio;
}

static void expect_flux(line *l, int face, state left, state right, state sizes, double factor) {
    const gas *g = &l->trial->gas;
    state scales = conserved_scales(g, sizes);
    scales.at[g->count] = 1;
    expect_state(l, FLUXES, face, hllc(g, left, right), times(scales, factor * sizes.at[g->u]),
                 g->count + g->gases - 1);
}

static bool faces_reference(line *l, bool fused) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    static stencil_rows rows;
    give_flow(l, &rows);
    for (int i = t->first; i < t->end; i++) {
        const face_value left = face_of(t, &rows, i - 1, 1), right = face_of(t, &rows, i, -1);
        const state sizes = primitive_scales(g, rows.U, i - 3, i + 3);
        const double factor =
            left.close_call || right.close_call ? INFINITY : contrast(g, rows.U, i);
        if (fused) {
            expect_flux(l, i, left.primitive, right.primitive, sizes, factor);
            continue;
        }
        expect_side(l, 0, i, left.primitive, times(sizes, factor));
        expect_side(l, 1, i, right.primitive, times(sizes, factor));
    }
    return is_known_reconstruction(t->kernel->recipe);
}

bool reconstruct_reference(line *l) {
    return faces_reference(l, false);
}

bool convect_reference(line *l) {
    return faces_reference(l, true);
}

bool riemann_reference(line *l) {
    const trial *t = l->trial;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first - 1, t->end, U);
    for (int i = t->first; i < t->end; i++)
        expect_flux(l, i, give_side(l, 0, i, U[i - 1]), give_side(l, 1, i, U[i]),
                    primitive_scales(&t->gas, U, i - 1, i + 1), 1);
    return true;
}

bool fallback_reference(line *l) {
    const trial *t = l->trial;
    const int n = t->gas.count;
    const state exact = {{0}};
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first - 1, t->end, U);
    bool marked_before = false;
    for (int i = t->first - 1; i < t->end; i++) {
        const bool marked = give(l, REPAIRS, 0, i, draw(l, 0, 1) < 0.25) > 0;
        give_state(l, PRIMITIVES, i, U[i], n);
        if (i >= t->first) {
            const state left = give_side(l, 0, i, times(U[i - 1], 1.1));
            const state right = give_side(l, 1, i, times(U[i], 0.9));
            expect_side(l, 0, i, marked || marked_before ? U[i - 1] : left, exact);
            expect_side(l, 1, i, marked || marked_before ? U[i] : right, exact);
        }
        marked_before = marked;
    }
    return true;
}

/* What the viscous flux knows of a cell. Index 3 of `value` and `slope` is the temperature. */
typedef struct viscous_cell {
    double value[4], slope[4], mu;
    double u_across[3], own_across[3]; /* along direction t: the gradient of u, and of u_t */
} viscous_cell;

static viscous_cell give_viscous_cell(line *l, int i, state primitive) {
    const trial *t = l->trial;
    const double speed = t->unit_speed, T = speed * speed / t->args.physics.gas_constant;
    viscous_cell cell = {.mu = t->args.physics.viscosity};
    give_state(l, PRIMITIVES, i, primitive, t->gas.count);
    for (int d = 0; d < t->gas.dimensions; d++) {
        cell.value[d] = primitive.at[t->gas.u + d];
        cell.slope[d] = give(l, VELOCITY_GRADIENTS, d, i, draw(l, -speed, speed));
    }
    for (int d = 1; d < t->gas.dimensions; d++) {
        cell.u_across[d] = give(l, CROSS_GRADIENTS, 2 * d - 2, i, draw(l, -speed, speed));
        cell.own_across[d] = give(l, CROSS_GRADIENTS, 2 * d - 1, i, draw(l, -speed, speed));
    }
    if (t->gas.gases == 1) {
        cell.value[3] = give(l, THERMAL, 0, i, draw(l, T / 2, 2 * T));
        cell.slope[3] = give(l, TEMPERATURE_GRADIENT, 0, i, draw(l, -T, T));
        cell.mu = give(l, THERMAL, 1, i, cell.mu * draw(l, 0.5, 2));
    }
    return cell;
}

/* At the face between cells -1 and 0, times dx. */
static double normal_derivative(const viscous_cell *c, int k, bool damped) {
    if (damped)
        return 2 * (c[0].value[k] - c[-1].value[k]) - (c[-1].slope[k] + c[0].slope[k]) / 2;
    return (c[-3].slope[k] - 8 * c[-2].slope[k] + 37 * c[-1].slope[k] + 37 * c[0].slope[k] -
            8 * c[1].slope[k] + c[2].slope[k]) /
           60;
}

static state viscous_flux(const trial *t, const viscous_cell *c, bool damped) {
    const gas *g = &t->gas;
    const double *per = t->args.inverse_spacing, mu = (c[-1].mu + c[0].mu) / 2;
    double divergence = normal_derivative(c, 0, damped) * per[0];
    for (int d = 1; d < g->dimensions; d++)
        divergence += (c[-1].own_across[d] + c[0].own_across[d]) / 2 * per[d];
    state flux = {{0}};
    for (int d = 0; d < g->dimensions; d++) {
        const double along = normal_derivative(c, d, damped) * per[0];
        const double across = d ? (c[-1].u_across[d] + c[0].u_across[d]) / 2 * per[d] : along;
        const double stress = mu * (along + across - (d ? 0 : 2 * divergence / 3));
        const double velocity =
            (c[-1].value[d] + c[0].value[d]) / 2 - (c[0].slope[d] - c[-1].slope[d]) / 4;
        flux.at[g->u + d] = -stress;
        flux.at[g->p] -= stress * velocity;
    }
    const ml_physics *physics = &t->args.physics;
    const double conductivity =
        mu * g->gamma[0] * physics->gas_constant / ((g->gamma[0] - 1) * physics->prandtl);
    if (g->gases == 1)
        flux.at[g->p] -= conductivity * normal_derivative(c, 3, damped) * per[0];
    return flux;
}

bool diffuse_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    const bool damped = strcmp(t->kernel->recipe, "damped") == 0;
    const int from = t->first - ML_RIM_CELLS, to = t->end - 1 + ML_RIM_CELLS;
    const double stress = t->args.physics.viscosity * t->unit_speed * t->args.inverse_spacing[0];
    state room[LINE_CELLS], *U = room + ORIGIN;
    viscous_cell cell_room[LINE_CELLS], *cells = cell_room + ORIGIN;
    draw_states(l, from, to, U);
    for (int i = from; i < to; i++)
        cells[i] = give_viscous_cell(l, i, U[i]);
    for (int i = t->first; i < t->end; i++) {
        const state added = viscous_flux(t, &cells[i], damped);
        for (int k = g->u; k <= g->p; k++) {
            const double scale = k < g->p ? 10 * stress : 30 * stress * t->unit_speed;
            expect(l, FLUXES, k, i, give(l, FLUXES, k, i, draw(l, -scale, scale)) + added.at[k],
                   scale);
        }
    }
    return damped || strcmp(t->kernel->recipe, "undamped") == 0;
}
