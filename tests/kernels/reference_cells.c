/* References for the kernels that work on whole cells. */
#include "line.h"

#include <math.h>
#include <string.h>

static int axis_of(const trial *t) {
    return t->kernel->tag[0] - 'x';
}

/* Where the grid keeps the value that a bundle along the kernel's axis holds at `k`. */
static int grid_index(const trial *t, int k) {
    const int velocity = k - t->gas.u;
    if (velocity < 0 || velocity > axis_of(t))
        return k;
    return velocity == 0 ? t->gas.u + axis_of(t) : k - 1;
}

static state scales_of_cell(const gas *g, state primitive) {
    return primitive_scales(g, &primitive, 0, 1);
}

static bool gather_rows(line *l, int first_row, int end_row) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first, t->end, U);
    for (int i = t->first; i < t->end; i++) {
        const state q = give_state(l, STATE, i, to_conserved(g, U[i]), g->count);
        const state s = to_primitive(g, q);
        state scales = scales_of_cell(g, s);
        scales.at[g->p] = q.at[g->p] * fmax(1, g->gamma[0] - 1);
        for (int k = first_row; k < end_row; k++)
            expect(l, PRIMITIVES, k, i, s.at[grid_index(t, k)], scales.at[k]);
    }
    return true;
}

bool gather_reference(line *l) {
    return gather_rows(l, 0, l->trial->gas.count);
}

bool gather_velocity_reference(line *l) {
    return gather_rows(l, l->trial->gas.u, l->trial->gas.p);
}

bool gather_pressure_reference(line *l) {
    return gather_rows(l, l->trial->gas.p, l->trial->gas.p + 1);
}

bool conserve_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first, t->end, U);
    for (int i = t->first; i < t->end; i++)
        expect_state(l, PRIMITIVES, i,
                     to_conserved(g, give_state(l, PRIMITIVES, i, U[i], g->count)),
                     conserved_scales(g, scales_of_cell(g, U[i])), g->count);
    return true;
}

/* The share of the enthalpy that is lost to the cavity. */
static double cavity_fraction(const gas *g, state s) {
    state acting = s;
    acting.at[g->p] = acting_pressure(g, s);
    return 1 - enthalpy(g, s) / enthalpy(g, acting);
}

static bool cavity_reference(line *l, bool to_output) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first, t->end, U);
    for (int i = t->first; i < t->end; i++) {
        state shown = U[i];
        shown.at[g->p] = acting_pressure(g, U[i]);
        give_state(l, PRIMITIVES, i, to_output ? U[i] : shown, g->count);
        expect(l, PRIMITIVES, g->p, i, (to_output ? shown : U[i]).at[g->p], headroom(g, shown));
        if (to_output)
            expect(l, TARGET, 0, i, cavity_fraction(g, U[i]), 1);
        else
            give(l, SOURCE, 0, i, cavity_fraction(g, U[i]));
    }
    return true;
}

bool cut_off_reference(line *l) {
    return cavity_reference(l, true);
}

bool cavitate_reference(line *l) {
    return cavity_reference(l, false);
}

static double viscosity(const char *law, const ml_physics *physics, double T) {
    const double T0 = physics->reference_temperature, S = physics->sutherland_temperature;
    if (strcmp(law, "sutherland") == 0)
        return physics->viscosity * pow(T / T0, 1.5) * (T0 + S) / (T + S);
    if (strcmp(law, "linear") == 0)
        return physics->viscosity * T / T0;
    if (strncmp(law, "power", strlen("power")) == 0)
        return physics->viscosity * pow(T / T0, physics->exponent);
    return strcmp(law, "constant") == 0 ? physics->viscosity : NAN;
}

bool thermal_reference(line *l) {
    const trial *t = l->trial;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first, t->end, U);
    for (int i = t->first; i < t->end; i++) {
        give_state(l, PRIMITIVES, i, U[i], t->gas.count);
        const double T = headroom(&t->gas, U[i]) / (U[i].at[0] * t->args.physics.gas_constant[0]);
        const double mu = viscosity(t->kernel->tag, &t->args.physics, T);
        expect(l, THERMAL, 0, i, T, T);
        expect(l, THERMAL, 1, i, mu, mu);
    }
    return !isnan(viscosity(t->kernel->tag, &t->args.physics, 1));
}

static bool give_solid(line *l, int i) {
    return l->trial->has_sources && give(l, SOURCE, 0, i, draw(l, 0, 1) < 0.3 ? 2 : 0) > 0;
}

bool rate_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    const ml_physics *physics = &t->args.physics;
    const double conduction = g->gases == 1 ? g->gamma[0] / physics->prandtl : 0;
    const double k = fmax(1, conduction / 2);
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first, t->end, U);
    for (int i = t->first; i < t->end; i++) {
        give_state(l, PRIMITIVES, i, U[i], g->count);
        double mu = physics->viscosity;
        if (g->gases == 2)
            mu = fmin(mu, 2 * mixture_viscosity(t, U[i]));
        if (g->gases == 1 && mu > 0)
            mu = give(l, THERMAL, 1, i, mu * draw(l, 0.5, 2));
        if (give_solid(l, i))
            continue;
        const double nu = mu / density(g, U[i]), c = sound_speed(g, U[i]);
        double own[ML_RATES] = {0}, per_area = 0;
        for (int axis = 0; axis < g->dimensions; axis++) {
            const double dx = 1 / per_length_at(l, axis, i), u = fabs(U[i].at[g->u + axis]);
            own[ML_CONVECTIVE_RATE] = fmax(own[ML_CONVECTIVE_RATE], (u + c) / dx);
            own[ML_DIFFUSIVE_RATE] = fmax(own[ML_DIFFUSIVE_RATE], 4 * k * nu / (dx * dx));
            own[ML_ODD_EVEN_RATE] += (u + c) / dx + 4 * nu * fmax(4.0 / 3, conduction) / (dx * dx);
            own[ML_ODD_EVEN_RATE] +=
                nu * t->args.radial_power * pow(metric_at(l, axis, i).per_radius, 2);
            own[ML_ADVECTIVE_RATE] += u / dx;
            per_area += 1 / (dx * dx);
        }
        own[ML_SMOOTH_RATE] = own[ML_ADVECTIVE_RATE] + c * sqrt(per_area);
        own[ML_MOST_PRESSURE] = pressure_scale(g, U[i]);
        own[ML_MOST_INVERSE_PRESSURE] = 1 / pressure_scale(g, U[i]);
        own[ML_MOST_TENSION] = g->stiffness ? -acting_pressure(g, U[i]) : 0;
        for (ml_rate rate = 0; rate < ML_RATES; rate++)
            l->rates.of[rate] = fmax(l->rates.of[rate], own[rate]);
    }
    return true;
}

/* Now and then, a state so far from physical that no update of the test's size can mend it. */
static state perhaps_ruined(line *l, state q, state scales) {
    const trial *t = l->trial;
    if (t->flow != VIOLENT || draw(l, 0, 8 * (t->end - t->first)) > 1)
        return q;
    const int k = draw(l, 0, 1) < 0.5 ? 0 : t->gas.p;
    const double ruins[] = {-100 * scales.at[k], INFINITY, NAN};
    q.at[k] = ruins[(int)draw(l, 0, 3)];
    return q;
}

bool inspect_reference(line *l) {
    const trial *t = l->trial;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first, t->end, U);
    for (int i = t->first; i < t->end; i++) {
        const state drawn = perhaps_ruined(l, U[i], U[i]);
        const state given = give_state(l, PRIMITIVES, i, drawn, t->gas.count);
        const bool flawed = !give_solid(l, i) && !is_physical(&t->gas, given);
        expect(l, TARGET, 0, i, flawed, 0);
        l->unphysical |= flawed;
    }
    return true;
}

/* The relaxation is ill-conditioned in a soft mixture, so its scale is found by perturbing it. */
static void expect_relaxed(line *l, int i, state input, state start, state *next, double rate,
                           double energy) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    const state s = to_primitive(g, *next), s0 = to_primitive(g, start);
    const double imbalance =
        (1 - t->weight) * imbalance_brought(g, input, 1, fraction(g, s0), s0.at[g->p]) -
        imbalance_brought(g, input, 1, fraction(g, s), s.at[g->p]) + t->weight * t->dt * rate;
    const double a1 = relaxed_fraction(g, s, imbalance);
    const double nudge = t->kernel->backend->real_bytes == sizeof(float) ? 1e-6 : 1e-14;
    state nudged = s;
    nudged.at[g->p] += nudge * energy;
    const double moved = fabs(relaxed_fraction(g, s, imbalance + nudge * energy) - a1) +
                         fabs(relaxed_fraction(g, nudged, imbalance) - a1);
    const bool may_be_steady = fabs(imbalance) < nudge * energy && s.at[g->p] < 0;
    expect(l, RESULT, g->p + 1, i, a1, may_be_steady ? INFINITY : 2 + moved / nudge);
    next->at[g->p + 1] = a1;
}

/* With Kapila's model, the residual of the imbalance follows the others. */
static void expect_update(line *l, int i, state primitive, state residual, state scales) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    const state q = to_conserved(g, primitive);
    const state now = give_state(l, STATE, i, perhaps_ruined(l, q, scales), g->count);
    const double earlier = draw(l, 0.8, 1.2), weight = t->weight;
    state start = {{0}}, next = {{0}};
    for (int k = 0; t->has_sources && k < g->count + g->relaxes; k++) {
        const int place = grid_index(t, k);
        residual.at[place] += give(l, SOURCE, k, i, draw(l, -1, 1) * scales.at[k] * t->unit_speed);
    }
    const double mark = t->has_marks ? give(l, REPAIRS, 0, i, floor(draw(l, -1, 2))) : 0;
    for (int k = 0; t->has_marks && k < g->count + g->relaxes; k++) {
        const double band =
            give(l, FACE_STATES, k, i, draw(l, -1, 1) * scales.at[k] * t->unit_speed);
        residual.at[grid_index(t, k)] = mark > 0   ? 0
                                        : mark < 0 ? band
                                                   : residual.at[grid_index(t, k)];
    }
    for (int k = 0; k < g->count; k++) {
        start.at[k] = give(l, INITIAL, k, i, earlier * q.at[k]);
        next.at[k] = (1 - weight) * start.at[k] + weight * (now.at[k] + t->dt * residual.at[k]);
        if (k <= g->p || !g->relaxes || mark > 0)
            expect(l, RESULT, k, i, next.at[k], fabs(now.at[k]) + scales.at[k]);
    }
    if (g->relaxes && mark <= 0)
        expect_relaxed(l, i, primitive, start, &next, residual.at[g->count], q.at[g->p]);
    l->unphysical |= !is_physical(g, to_primitive(g, next));
}

static bool sweep_reference(line *l, bool still) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    state room[2][LINE_CELLS], *U = room[0] + ORIGIN, *F = room[1] + ORIGIN;
    draw_states(l, t->first - 1, t->end + 1, U);
    for (int i = t->first; i <= t->end; i++)
        F[i] = still ? (state){{0}}
                     : give_state(l, FLUXES, i, hllc(g, &U[i], U[i - 1], U[i]), flux_count(g));
    for (int i = t->first; i < t->end; i++) {
        give_state(l, PRIMITIVES, i, U[i], g->count);
        const double dx = 1 / per_length_at(l, 0, i);
        const state primitive = primitive_scales(g, U, i - 1, i + 2);
        state scales = conserved_scales(g, primitive);
        state residual = {{0}}, rates = {{0}}, in_grid = {{0}};
        for (int k = 0; k < g->count; k++) {
            const int place = grid_index(t, k);
            in_grid.at[place] = U[i].at[k];
            rates.at[place] = scales.at[k] * primitive.at[g->u] / dx;
            residual.at[place] = -(F[i + 1].at[k] - F[i].at[k]) / dx;
            if (k > g->p)
                residual.at[k] += U[i].at[k] * (F[i + 1].at[k + 1] - F[i].at[k + 1]) / dx;
            if (axis_of(t) > 0)
                residual.at[place] += give(l, RESULT, place, i, rates.at[place] * draw(l, -1, 1));
        }
        if (g->relaxes) {
            scales.at[g->count] = scales.at[g->p];
            residual.at[g->count] =
                (imbalance_flux(g, U[i], F[i]) - imbalance_flux(g, U[i], F[i + 1])) / dx;
            if (axis_of(t) > 0)
                residual.at[g->count] += give(l, IMBALANCE, 0, i, rates.at[g->p] * draw(l, -1, 1));
        }
        if (axis_of(t) == g->dimensions - 1) {
            expect_update(l, i, in_grid, residual, scales);
            continue;
        }
        expect_state(l, RESULT, i, residual, rates, g->count);
        if (g->relaxes)
            expect(l, IMBALANCE, 0, i, residual.at[g->count], rates.at[g->p]);
    }
    return true;
}

bool deposit_reference(line *l) {
    return sweep_reference(l, false);
}

bool coast_reference(line *l) {
    return sweep_reference(l, true);
}
