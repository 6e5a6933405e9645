/* References for the sources, and for what lies beyond a subsonic side or under gravity. */
#include "line.h"

#include <math.h>
#include <string.h>

static state draw_cell(line *l, slot where, int cell) {
    state drawn;
    draw_states(l, 0, 1, &drawn);
    return give_state(l, where, cell, drawn, l->trial->gas.count);
}

static double clamped(double value, double low, double high) {
    return fmax(low, fmin(value, high));
}

/* Adds a force and its work. */
static state pushed(const gas *g, state gain, state s, const double *force) {
    for (int k = 0; k < g->dimensions && k < 3; k++) {
        gain.at[g->u + k] += force[k];
        gain.at[g->p] += force[k] * s.at[g->u + k];
    }
    return gain;
}

static state scales_of(const gas *g, state one, state other) {
    return conserved_scales(g, primitive_scales(g, (state[]){one, other}, 0, 2));
}

static void expect_gain(line *l, int i, state gain, state scales) {
    const gas *g = &l->trial->gas;
    scales.at[g->count] = scales.at[g->p]; /* of the imbalance */
    for (int k = 0; k < g->count + can_relax(g); k++) {
        const double before = give(l, TARGET, k, i, draw(l, -1, 1) * scales.at[k]);
        expect(l, TARGET, k, i, before + gain.at[k], scales.at[k]);
    }
}

bool accelerate_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    for (int i = t->first; i < t->end; i++) {
        const state s = draw_cell(l, PRIMITIVES, i);
        double force[3] = {0}, size = 0;
        for (int k = 0; k < 3; k++) {
            force[k] = density(g, s) * t->args.gravity[k] + t->args.force[k];
            size += density(g, s) * fabs(t->args.gravity[k]) + fabs(t->args.force[k]);
        }
        state scales = {{0}};
        for (int k = g->u; k < g->p; k++) {
            scales.at[k] = size;
            scales.at[g->p] += size * fabs(s.at[k]);
        }
        expect_state(l, TARGET, i, pushed(g, (state){{0}}, s, force), scales,
                     g->count + can_relax(g));
    }
    return true;
}

bool supply_reference(line *l) {
    const gas *g = &l->trial->gas;
    for (int i = l->trial->first; i < l->trial->end; i++) {
        const state s = draw_cell(l, PRIMITIVES, i), scales = scales_of(g, s, s);
        const double mass = give(l, SOURCE, 0, i, draw(l, -1, 1) * scales.at[0]);
        const double heat = give(l, SOURCE, 1, i, draw(l, -1, 1) * scales.at[g->p]);
        double force[3] = {0};
        for (int k = 0; k < g->dimensions; k++)
            force[k] = give(l, SOURCE, 2 + k, i, draw(l, -1, 1) * scales.at[g->u]);
        state gain = to_conserved(g, s);
        gain.at[g->p] += acting_pressure(g, s);
        for (int k = 0; k < g->count; k++)
            gain.at[k] *= k > g->p ? 0 : mass / density(g, s);
        gain.at[g->p] += heat;
        gain.at[g->count] = mass / density(g, s) * imbalance_of_compression(g, s);
        expect_gain(l, i, pushed(g, gain, s, force), scales);
    }
    return true;
}

bool relax_reference(line *l) {
    const gas *g = &l->trial->gas;
    for (int i = l->trial->first; i < l->trial->end; i++) {
        const state s = draw_cell(l, PRIMITIVES, i), goal = draw_cell(l, SOURCE, i);
        const double rate = give(l, SOURCE, g->count, i, draw(l, 0, 1));
        state gain = to_conserved(g, goal);
        for (int k = 0; k < g->count; k++)
            gain.at[k] = rate * (gain.at[k] - to_conserved(g, s).at[k]);
        gain.at[g->count] = rate * imbalance_brought(g, s, 1, fraction(g, goal), goal.at[g->p]);
        expect_gain(l, i, gain, scales_of(g, s, goal));
    }
    return true;
}

/* The integral of rho g from the centre of each of the last cells out to the side. */
static void give_depths(line *l, state last, state second, double *depths) {
    const trial *t = l->trial;
    double whole_cells = 0;
    for (int k = 0; k < t->end; k++) {
        const int i = -k * t->outward;
        const state s = k == 0 ? last : k == 1 ? second : draw_cell(l, PRIMITIVES, i);
        const double weight =
            density(&t->gas, s) * t->outward * t->args.gravity[0] / per_length_at(l, 0, i);
        const double rise = fmax(weight, -headroom(&t->gas, s) / 2);
        depths[k] = whole_cells + rise / 2 - weight * t->outward * metric_at(l, 0, i).off_centre;
        whole_cells += rise;
    }
}

bool weigh_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    const state last = draw_cell(l, PRIMITIVES, 0), second = draw_cell(l, PRIMITIVES, -t->outward);
    const double rho = density(g, last), p = headroom(g, last);
    const double on_side = clamped(1.5 * rho - 0.5 * density(g, second), rho * 7 / 8, rho * 9 / 8);
    const double rise =
        fmax(on_side * t->outward * t->args.gravity[0] / per_length_at(l, 0, 0), -p / 2);
    const int origin = (int)draw(l, 0, 3); /* the side, the last cell or the mirror image */
    give(l, VECTORS, 1, 0, origin == 2);
    give(l, VECTORS, 2, 0, origin == 1);
    const bool is_balanced = strcmp(t->kernel->tag, "balanced") == 0;
    double depths[ML_MARGIN_CELLS] = {0};
    if (is_balanced)
        give_depths(l, last, second, depths);
    for (int k = t->first; k < t->end; k++) {
        const double cells[] = {k + 0.5, k + 1, 2 * k + 1};
        const double change = is_balanced && origin == 2 ? 2 * depths[k] : rise * cells[origin];
        const double before = give(l, TARGET, 0, k * t->outward, p * draw(l, 0.5, 2));
        expect(l, TARGET, 0, k * t->outward, before + change, before + fabs(change));
    }
    return true;
}

/* From here on u points outward, and the outgoing wave carries p + Z u = invariant. */
typedef struct wave {
    double invariant, impedance, u;
} wave;

static double gamma_of(const gas *g, state s) {
    return density(g, s) * pow(sound_speed(g, s), 2) / headroom(g, s);
}

static double stiffness_of(const gas *g, state s) {
    return headroom(g, s) - s.at[g->p];
}

static double bearable(const gas *g, state s, double p) {
    return g->stiffness ? fmax(fmax(p, cut_off(g, s)), headroom(g, s) / 8 - stiffness_of(g, s)) : p;
}

/* With its cavity closed at the same enthalpy per mass. */
static state intact(const gas *g, state s) {
    state closed = s;
    closed.at[g->p] = acting_pressure(g, s);
    for (int k = 0; k < g->u; k++)
        closed.at[k] *= enthalpy(g, closed) / enthalpy(g, s);
    return closed;
}

/* Along rho ~ (p + P)^exponent. */
static state brought(const gas *g, state s, double p, double u, double exponent) {
    p = bearable(g, s, p);
    for (int k = 0; k < g->u; k++)
        s.at[k] *= pow((p + stiffness_of(g, s)) / headroom(g, s), exponent);
    s.at[g->u] = u;
    s.at[g->p] = p;
    return s;
}

static state expanded(const gas *g, state still, double u) {
    const double gamma = gamma_of(g, still), c = sound_speed(g, still);
    u = clamped(u, -c * sqrt(2 / (gamma + 1)), 0);
    const double cooling = 1 - (gamma - 1) / 2 * u * u / (c * c);
    still.at[g->p] =
        headroom(g, still) * pow(cooling, gamma / (gamma - 1)) - stiffness_of(g, still);
    for (int k = 0; k < g->u; k++)
        still.at[k] *= pow(cooling, 1 / (gamma - 1));
    still.at[g->u] = u;
    return still;
}

static state from_reservoir(const gas *g, state still, wave out) {
    for (int k = g->u; k < g->p; k++)
        still.at[k] = 0;
    const state guess = expanded(g, still, out.u);
    const double u = guess.at[g->u], miss = guess.at[g->p] + out.impedance * u - out.invariant;
    state s = expanded(g, still, u - miss / (out.impedance - density(g, guess) * u));
    s.at[g->p] = acting_pressure(g, s);
    return s;
}

/* The jump conditions of a normal shock, from the ratio of pressures. */
static state at_supersonic_exit(const gas *g, state last, double p) {
    const double gamma = gamma_of(g, last), mach = last.at[g->u] / sound_speed(g, last);
    const double ratio = (p + stiffness_of(g, last)) / headroom(g, last);
    if (ratio <= (2 * gamma * mach * mach - (gamma - 1)) / (gamma + 1))
        return last;
    const double compression =
        ((gamma + 1) * ratio + (gamma - 1)) / ((gamma - 1) * ratio + (gamma + 1));
    last.at[g->u] -= sqrt((p - last.at[g->p]) * (1 - 1 / compression) / density(g, last));
    for (int k = 0; k < g->u; k++)
        last.at[k] *= compression;
    last.at[g->p] = p;
    return last;
}

static state on_subsonic_boundary(const gas *g, ml_subsonic_kind kind, state given, state last,
                                  wave out) {
    const double p = given.at[g->p], gamma = gamma_of(g, given);
    const double least = headroom(g, last) / 8 - stiffness_of(g, last);
    double u = given.at[g->u];
    if (kind == ML_FIXED_DENSITY || kind == ML_FIXED_TEMPERATURE)
        return brought(g, given, fmax(least, out.invariant - out.impedance * u), u,
                       kind == ML_FIXED_TEMPERATURE);
    if (last.at[g->u] > 0 && is_supersonic(g, last))
        return at_supersonic_exit(g, last, p);
    if (kind == ML_FIXED_MEAN_PRESSURE) { /* p - Z (u - the given u) is what an outlet holds */
        const double Z = sqrt(density(g, last) * wave_modulus(g, last)), sum = out.impedance + Z;
        const state s = on_subsonic_boundary(
            g, ML_FIXED_PRESSURE, given, last,
            (wave){out.invariant + Z * u, sum, (out.impedance * out.u + Z * u) / sum});
        const double excess = fmax(Z * (s.at[g->u] - u), -headroom(g, s) * 7 / 8);
        return brought(g, s, s.at[g->p] + excess, s.at[g->u], 1 / gamma_of(g, s));
    }
    if (kind != ML_FIXED_AMBIENT) {
        u = (out.invariant - p) / out.impedance;
        const state left = brought(g, last, p, u, 1 / gamma_of(g, last));
        return u > 0 ? left : from_reservoir(g, kind == ML_FIXED_TOTALS ? given : left, out);
    }
    if (u < 0 && is_supersonic(g, given))
        return given;
    const double K = wave_modulus(g, given), rise = bearable(g, given, last.at[g->p]) - p;
    const double shock = sqrt(density(g, given) * fmax(K + (gamma + 1) * rise / 2, K / 16));
    u = (out.invariant - p + shock * u) / (out.impedance + shock);
    const state carrier = u > 0 ? last : given;
    return brought(g, carrier, fmax(least, out.invariant - out.impedance * u), u,
                   1 / gamma_of(g, carrier));
}

static double on_side(const state *cells, int k) {
    const double a = cells[0].at[k] - cells[1].at[k], b = cells[1].at[k] - cells[2].at[k];
    return cells[0].at[k] + (a * b <= 0 ? 0 : fabs(a) < fabs(b) ? a : b) / 2;
}

bool open_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    const int last = t->outward > 0 ? t->end - 1 : t->first;
    if (t->first == t->end)
        return true;
    state cells[5]; /* three going inward, the given state, and the result */
    draw_states(l, 0, 3, cells);
    for (int k = 0; k < 3; k++)
        cells[k] = k < t->end - t->first
                       ? give_state(l, PRIMITIVES, last - k * t->outward, cells[k], g->count)
                       : cells[k - 1];
    do
        draw_states(l, 3, 4, cells);
    while (is_cavitated(g, cells[3]));
    give_state(l, SOURCE, 0, cells[3], g->count);
    for (int k = 0; k < 4; k++)
        cells[k].at[g->u] *= t->outward;
    const state own = cells[0];
    for (int k = 0; k < 3; k++)
        cells[k] = intact(g, cells[k]);
    const ml_subsonic_kind kind = (ml_subsonic_kind)give(
        l, SOURCE, g->count, 0, floor(draw(l, 0, ML_FIXED_MEAN_PRESSURE + 1)));
    const double Z = density(g, cells[0]) * sound_speed(g, cells[0]), u = on_side(cells, g->u);
    cells[4] = kind == ML_NOT_SUBSONIC
                   ? own
                   : on_subsonic_boundary(g, kind, cells[3], cells[0],
                                          (wave){on_side(cells, g->p) + Z * u, Z, u});

    /* The terms of the invariant set the error of p, and through it those of u and rho. */
    state scales = primitive_scales(g, cells, 0, 5);
    scales.at[g->p] += Z * scales.at[g->u];
    scales.at[g->u] = scales.at[g->p] / Z;
    for (int k = 0; k < g->u; k++)
        scales.at[k] = density(g, cells[4]) * scales.at[g->p] / headroom(g, cells[4]);
    cells[4].at[g->u] *= t->outward;
    expect_state(l, PRIMITIVES, last + t->outward, cells[4], scales, g->count);
    return true;
}
