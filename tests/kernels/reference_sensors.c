/* References for the kernels that find shocks and smooth flow. */
#include "line.h"

#include <math.h>

static double give_shock_sensor(line *l, int direction, int cell) {
    return give(l, SHOCKS, direction, cell, fmin(2, fmax(0, draw(l, -3, 2.3))));
}

void give_sensors(line *l, bool has_rough_faces, face_sensors *sensors) {
    const trial *t = l->trial;
    face_sensors before = {0};
    for (int i = t->first - 1; i < t->end; i++) {
        face_sensors own = {0};
        for (int k = 0; has_rough_faces && k < t->gas.dimensions; k++) {
            double *sensor = k ? &own.across : &own.along;
            *sensor = fmax(*sensor, give_shock_sensor(l, k, i));
        }
        const double chance = draw(l, 0, 1);
        const double limiter = chance < 0.1 ? 0 : chance > 0.4 && has_rough_faces ? -0.5 : 0.5;
        sensors[i] = (face_sensors){give(l, LIMITER_SWITCH, 0, i, limiter),
                                    fmax(own.along, before.along), fmax(own.across, before.across)};
        before = own;
    }
}

/* A gas is given its pressure alone. */
bool screen_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first - 2, t->end + 2, U);
    for (int i = t->first - 2; i < t->end + 2; i++)
        if (g->stiffness > 0)
            U[i] = give_state(l, PRIMITIVES, i, U[i], g->count);
        else
            U[i].at[g->p] = give(l, PRIMITIVES, g->p, i, U[i].at[g->p]);
    for (int i = t->first; i < t->end; i++)
        l->screened[i - t->first] = 2 * fabs(U[i + 2].at[g->p] - U[i - 2].at[g->p]) >
                                    fmin(pressure_scale(g, U[i - 2]), pressure_scale(g, U[i + 2]));
    return true;
}

bool sense_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first - 2, t->end + 2, U);
    for (int i = t->first - 2; i < t->end + 2; i++)
        give_state(l, PRIMITIVES, i, U[i], g->count);
    for (int i = t->first; i < t->end; i++) {
        const double low = U[i - 2].at[g->p], high = U[i + 2].at[g->p];
        const double least = fmin(pressure_scale(g, U[i - 2]), pressure_scale(g, U[i + 2]));
        const double per_length = per_length_at(l, 0, i);
        const double so_far = give(l, SOURCE, 0, i, draw(l, -1, 1) * t->unit_speed * per_length);
        const state ahead = U[low < high ? i - 2 : i + 2], behind = U[low < high ? i + 2 : i - 2];
        const bool stands = is_supersonic(g, ahead) && !is_supersonic(g, behind);
        const double sensor = 2 * fabs(high - low) / least - 1;
        expect(l, SHOCKS, 0, i, fmin(stands ? 2 : 1, fmax(0, sensor)), 1);
        expect(l, TARGET, 0, i, so_far + (U[i - 2].at[g->u] - U[i + 2].at[g->u]) * per_length,
               5 * t->unit_speed * per_length);
    }
    return true;
}

bool confirm_reference(line *l) {
    const trial *t = l->trial;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first, t->end, U);
    for (int i = t->first; i < t->end; i++) {
        const double c = sound_speed(&t->gas, give_state(l, PRIMITIVES, i, U[i], t->gas.count));
        const double compression = give(l, SOURCE, 0, i, draw(l, -10, 40) * c);
        for (int k = 0; k < t->gas.dimensions; k++) {
            const double sensor = give_shock_sensor(l, k, i);
            expect(l, SHOCKS, k, i, compression / per_length_at(l, k, i) > 0.2 * c ? sensor : 0, 0);
        }
    }
    return true;
}

/* The greatest of a curvature's parts over their limits. */
static double roughness(const gas *g, state bend, double rho, double p, double c) {
    double densities = 0, most = p > 0 ? fabs(bend.at[g->p]) / (0.01 * p) : INFINITY;
    for (int k = 0; k < g->count; k++) {
        const double size = fabs(bend.at[k]);
        if (k < g->u)
            densities += size;
        else if (k != g->p)
            most = fmax(most, size / (k < g->p ? 0.2 * c : 0.01));
    }
    return fmax(most, densities / (0.01 * rho));
}

static double smoothness_scale(const gas *g, state s) {
    return fmax(0, fmin(pressure_scale(g, s), 10 * (s.at[g->p] - cut_off(g, s))));
}

bool classify_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    static stencil_rows rows;
    give_flow(l, &rows);
    /* Few cells are shocked, so that some faces have none in any lane. */
    for (int k = 0; t->has_sources && k < g->dimensions; k++)
        for (int i = t->first - 1; i < t->end; i++)
            give(l, SHOCKS, k, i, fmax(0, draw(l, -60, 2)));
    for (int i = t->first; i < t->end; i++) {
        const state *U = &rows.U[i];
        state mean = {{0}};
        bool flat = true;
        double most = 0;
        for (int cell = -2; cell < 2; cell++) {
            state bend = {{0}};
            for (int k = 0; k < g->count; k++) {
                bend.at[k] = U[cell + 1].at[k] - 2 * U[cell].at[k] + U[cell - 1].at[k];
                mean.at[k] = (U[-1].at[k] + U[0].at[k]) / 2;
                flat &= U[cell].at[k] == U[0].at[k];
            }
            most = fmax(most, roughness(g, bend, density(g, U[cell]), smoothness_scale(g, U[cell]),
                                        INFINITY));
        }
        for (int cell = i - 1; cell <= i; cell++)
            most = fmax(most, roughness(g, rows.curvatures[cell],
                                        fmin(density(g, U[-1]), density(g, U[0])),
                                        fmin(smoothness_scale(g, U[-1]), smoothness_scale(g, U[0])),
                                        sound_speed(g, mean)));
        expect(l, LIMITER_SWITCH, 0, i,
               flat       ? 0
               : most < 1 ? 0.5
                          : -0.5,
               fabs(most - 1) < 1e-3 ? INFINITY : 0);
    }
    return true;
}
