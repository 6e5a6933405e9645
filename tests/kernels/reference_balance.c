/* The reference for the well-balanced reconstruction. It integrates the weight along the whole
 * line, where the kernel uses differences. */
#include "line.h"

#include <math.h>

typedef struct column {
    state room[LINE_CELLS], *U;
    /* By ORIGIN + i: the hydrostatic pressure at the face below cell i, at the cell's midpoint and
     * at its centre. */
    double at_face[LINE_CELLS], at_midpoint[LINE_CELLS], at_centre[LINE_CELLS];
} column;

/* A pressure that departs from the hydrostatic one by anything from a trace to the whole. */
static void give_column(line *l, int from, int to, column *c) {
    const trial *t = l->trial;
    const double root = draw(l, 0, 1.2), disturbance = root * root * root;
    double least = c->at_face[ORIGIN + from] = 0;
    c->U = c->room + ORIGIN;
    draw_states(l, from, to, c->U);
    for (int i = from, n = ORIGIN + from; i < to; i++, n++) {
        const double rise = density(&t->gas, c->U[i]) * t->args.gravity[0] / per_length_at(l, 0, i);
        c->at_face[n + 1] = c->at_face[n] + rise;
        c->at_midpoint[n] = c->at_face[n] + rise / 2;
        c->at_centre[n] = c->at_midpoint[n] + rise * metric_at(l, 0, i).off_centre;
        c->U[i].at[t->gas.p] = c->at_centre[n] + disturbance * rise * draw(l, -1, 1);
        least = fmin(least, c->U[i].at[t->gas.p]);
    }
    for (int i = from; i < to; i++) {
        c->U[i].at[t->gas.p] += t->unit_pressure - 2 * least;
        c->U[i] = give_state(l, PRIMITIVES, i, c->U[i], t->gas.count);
    }
}

static double excess_at(const gas *g, const column *c, int i) {
    return c->U[i].at[g->p] - c->at_centre[ORIGIN + i];
}

/* The share comes from differences of the pressure, so its round-off grows by `condition`. */
static double share_at(const gas *g, const column *c, int face, double *condition) {
    double whole = 0, unexplained = 0;
    for (int i = face - 2; i <= face + 2; i++) {
        const double jump = excess_at(g, c, i) - excess_at(g, c, i - 1);
        unexplained += fabs(jump);
        whole += fabs(jump + c->at_midpoint[ORIGIN + i] - c->at_midpoint[ORIGIN + i - 1]);
    }
    *condition = c->U[face].at[g->p] / (whole + unexplained);
    return fmax(0, fmin(2 - 5 * unexplained / (whole + unexplained), 1));
}

static state balanced(const gas *g, const column *c, int face, int side, double share,
                      state given) {
    double u[5], excess[5];
    for (int k = -2; k <= 2; k++) {
        const int i = side ? face - k : face - 1 + k;
        u[k + 2] = c->U[i].at[g->u];
        excess[k + 2] = excess_at(g, c, i);
    }
    const double p =
        c->at_face[ORIGIN + face] + mp_plain(fifth_order_upwind(excess + 2, 1), excess + 2, 4);
    state s = given;
    s.at[g->u] += share * (mp_plain(fifth_order_upwind(u + 2, 1), u + 2, 4) - s.at[g->u]);
    s.at[g->p] += share * (p - s.at[g->p]);
    return is_physical(g, s) ? s : given;
}

bool balance_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    static column c;
    give_column(l, t->first - 3, t->end + 2, &c);
    for (int i = t->first; i < t->end; i++) {
        double condition = 0;
        const double share = share_at(g, &c, i, &condition);
        state scales = primitive_scales(g, c.U, i - 3, i + 3);
        scales.at[g->u] *= 1 + condition;
        for (int side = 0; side < 2; side++) {
            const state given = give_side(l, side, i, c.U[i - 1 + side]);
            expect_side(l, side, i, balanced(g, &c, i, side, share, given), scales);
        }
    }
    return true;
}
