/* References for the kernels that serve bodies. */
#include "kernels/band_args.h"
#include "line.h"

#include <math.h>

/* Runs of plain cells, of any length from 1, between others. Those hold no number. */
static void give_cut_line(line *l, int from, int to, double *U, bool *is_plain) {
    const double chance = l->trial->flow == VIOLENT ? 0.3 : 0.04;
    draw_values(l, -REACH, to - from + REACH, U + from);
    for (int i = from - REACH; i < to + REACH; i++)
        is_plain[i] = draw(l, 0, 1) > chance;
    for (int i = from; i < to; i++) {
        const bool is_band = draw(l, 0, 1) < 0.5;
        U[i] = give(l, SOURCE, 0, i, is_plain[i] ? U[i] : NAN);
        give(l, REPAIRS, 0, i,
             is_plain[i] ? is_band * ML_MARK_PLAIN_BAND
             : is_band   ? ML_MARK_HOST
                         : ML_MARK_INACTIVE);
    }
}

/* The run of plain cells round cell i, continued in straight lines. Returns its largest value. */
static double straighten(const double *U, const bool *is_plain, int i, double *straight) {
    int low = i, high = i;
    while (low > i - REACH + 1 && is_plain[low - 1])
        low--;
    while (high < i + REACH - 1 && is_plain[high + 1])
        high++;
    const double falling = high > low ? U[low + 1] - U[low] : 0;
    const double rising = high > low ? U[high] - U[high - 1] : 0;
    for (int k = i - REACH; k <= i + REACH; k++)
        straight[k - i] = k < low    ? U[low] - (low - k) * falling
                          : k > high ? U[high] + (k - high) * rising
                                     : U[k];
    return 2 * largest(U, low, high + 1);
}

static double cut_recurrence(const ml_gradient_stencil *stencil, const double *U,
                             const bool *is_plain, int i, long outward, double *size) {
    double room[2 * REACH + 1];
    if (!is_plain[i])
        return 0;
    *size = straighten(U, is_plain, i, room + REACH);
    return recurrence_at(stencil, room + REACH, outward);
}

bool cut_carry_reference(line *l) {
    const ml_gradient_stencil *stencil = find_stencil(l->trial->kernel->tag);
    double room[LINE_CELLS], *U = room + REACH + ML_MARGIN_CELLS, size = 0;
    bool flags[LINE_CELLS], *is_plain = flags + REACH + ML_MARGIN_CELLS;
    if (!stencil)
        return false;
    give_cut_line(l, -stencil->memory, stencil->memory + 1, U, is_plain);
    const double carry = cut_recurrence(stencil, U, is_plain, 0, l->trial->outward, &size);
    expect(l, TARGET, 0, 0, carry, size);
    return true;
}

bool cut_gradient_reference(line *l) {
    const trial *t = l->trial;
    const ml_gradient_stencil *stencil = find_stencil(t->kernel->tag);
    double room[LINE_CELLS], *U = room + ORIGIN, straight[2 * REACH + 1], size = 0;
    bool flags[LINE_CELLS], *is_plain = flags + ORIGIN;
    if (!stencil)
        return false;
    give_cut_line(l, t->first - stencil->radius, t->end + stencil->radius, U, is_plain);
    if (stencil->coupling != 0) {
        give(l, VECTORS, 0, 0, cut_recurrence(stencil, U, is_plain, t->first - 1, -1, &size));
        give(l, VECTORS, 1, 0, cut_recurrence(stencil, U, is_plain, t->end, 1, &size));
    }
    for (int i = t->first; i < t->end; i++) {
        double slope = 0;
        size = is_plain[i] ? straighten(U, is_plain, i, straight + REACH) : 0;
        if (is_plain[i])
            differentiate(stencil, straight + REACH, 0, 1, &slope);
        expect(l, TARGET, 0, i, slope, size);
    }
    return true;
}

bool band_state_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first, t->end, U);
    for (int i = t->first; i < t->end; i++) {
        const state s = to_primitive(g, give_state(l, SOURCE, i, to_conserved(g, U[i]), g->count));
        state scales = primitive_scales(g, U, i, i + 1);
        scales.at[g->p] = conserved_scales(g, scales).at[g->p];
        const double spread = scales.at[g->p] / headroom(g, s);
        expect_state(l, PRIMITIVES, i, s, scales, g->count);
        expect(l, TARGET, ML_BAND_SOUND_SPEED, i, sound_speed(g, s), spread * sound_speed(g, s));
        expect(l, TARGET, ML_BAND_ACTING_PRESSURE, i, acting_pressure(g, s), scales.at[g->p]);
        /* Wood's modulus is up to 1/alpha2 times as sensitive to p. */
        const double softness = is_mixed(g, s) ? 2 / (1 - fraction(g, s)) : 1;
        expect(l, TARGET, ML_BAND_PRESSURE_SCALE, i, fmin(headroom(g, s), wave_modulus(g, s)),
               softness * scales.at[g->p]);
        expect(l, TARGET, ML_BAND_VISCOSITY, i, g->gases == 2 ? mixture_viscosity(t, s) : 0,
               t->args.physics.viscosity);
    }
    return true;
}

static state give_group(line *l, int group, int i, state values) {
    const int count = l->trial->gas.count;
    for (int k = 0; k < count; k++)
        values.at[k] = give(l, SOURCE, group * count + k, i, values.at[k]);
    return values;
}

/* Gives an increment toward another state, and returns the state at the face. */
static state give_increment(line *l, int group, int i, state own, state toward, state neighbour) {
    const double share = draw(l, 0, 0.7);
    state change = {{0}}, face = own;
    for (int k = 0; k < l->trial->gas.count; k++)
        change.at[k] = share * (toward.at[k] - own.at[k]);
    change = give_group(l, group, i, change);
    for (int k = 0; k < l->trial->gas.count; k++)
        face.at[k] += change.at[k];
    return keep_positive(&l->trial->gas, face, own, neighbour);
}

static double mach_number(const gas *g, state s) {
    double squared = 0;
    for (int k = g->u; k < g->p; k++)
        squared += s.at[k] * s.at[k];
    return sqrt(squared) / sound_speed(g, s);
}

static double low_mach_factor(double mach, double smooth) {
    return 1 - smooth * (1 - fmin(1, fmax(0.25, mach)));
}

/* How much greater the largest density or pressure is than the least. */
static double contrast_of(const gas *g, const state *U) {
    const state top = primitive_scales(g, U, -1, 1);
    return fmax(top.at[0] / fmin(density(g, U[-1]), density(g, U[0])),
                top.at[g->p] / fmin(headroom(g, U[-1]), headroom(g, U[0])));
}

bool band_convect_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first - 1, t->end, U);
    for (int i = t->first; i < t->end; i++) {
        give_group(l, 0, i, U[i - 1]);
        give_group(l, 1, i, U[i]);
        state left = give_increment(l, 2, i, U[i - 1], U[i], U[i]);
        state right = give_increment(l, 3, i, U[i], U[i - 1], U[i - 1]);
        const double smooth = give(l, SOURCE, 4 * g->count, i, draw(l, 0, 1));
        const double hllc_share = give(l, SOURCE, 4 * g->count + 1, i, fmin(1, draw(l, 0, 3)));
        const double z = low_mach_factor(fmax(mach_number(g, left), mach_number(g, right)), smooth);
        const double mean = (left.at[g->u] + right.at[g->u]) / 2, half = right.at[g->u] - mean;
        double s_l = 0, s_r = 0;
        left.at[g->u] = mean - z * half;
        right.at[g->u] = mean + z * half;
        outer_speeds(g, &U[i], left, right, &s_l, &s_r);
        state flux = hllc_between(g, left, right, s_l, s_r);
        const state diffusive = hll(g, left, right, s_l, s_r);
        for (int k = 0; g->dimensions > 1 && !g->stiffness && k <= g->count; k++)
            flux.at[k] += (1 - hllc_share) * (diffusive.at[k] - flux.at[k]);
        expect_flux(l, TARGET, i, flux, primitive_scales(g, U, i - 1, i + 1),
                    contrast_of(g, &U[i]));
    }
    return true;
}

bool band_wall_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    state room[LINE_CELLS], *U = room + ORIGIN;
    draw_states(l, t->first - 1, t->end, U);
    for (int i = t->first; i < t->end; i++) {
        const state own = give_group(l, 0, i, U[i]),
                    s = give_increment(l, 1, i, own, U[i - 1], own);
        const state fluid = g->gases == 2 ? own : s;
        double w = 0;
        for (int k = 0; k < g->dimensions; k++)
            w += s.at[g->u + k] * give(l, SOURCE, 2 * g->count + k, i, draw(l, -0.6, 0.6));
        w *= low_mach_factor(mach_number(g, s),
                             give(l, SOURCE, 2 * g->count + g->dimensions, i, draw(l, 0, 1)));
        const double c = sound_speed(g, fluid), rho = density(g, fluid);
        const double k = (rho * c * c / headroom(g, fluid) + 1) / 4;
        const double p = acting_pressure(g, s) + rho * w * (k * w + sqrt(c * c + k * k * w * w));
        const double size = conserved_scales(g, primitive_scales(g, U, i - 1, i + 1)).at[g->p];
        expect(l, TARGET, 0, i, fmax(fmax(p, cut_off(g, own)), own.at[g->p] - headroom(g, own)),
               size * contrast_of(g, &U[i]));
    }
    return true;
}

bool band_diffuse_reference(line *l) {
    const trial *t = l->trial;
    const gas *g = &t->gas;
    const ml_physics *physics = &t->args.physics;
    const int d = g->dimensions, others = 4 * d - 2;
    const double speed = t->unit_speed, warmth = speed * speed / physics->gas_constant[0];
    for (int i = t->first; i < t->end; i++) {
        const double a = give(l, SOURCE, others + ML_BAND_VISCOSITY_L, i, draw(l, 0.1, 1));
        const double b = give(l, SOURCE, others + ML_BAND_VISCOSITY_R, i, draw(l, 0.1, 1));
        const double mu = g->gases == 2 ? 2 / (1 / a + 1 / b) : (a + b) / 2;
        const double heating =
            give(l, SOURCE, others + ML_BAND_TEMPERATURE_SLOPE, i, draw(l, -warmth, warmth));
        double divergence =
            give(l, SOURCE, others + ML_BAND_OTHER_DIVERGENCE, i, draw(l, -speed, speed));
        double stress[3] = {0};
        for (int k = 0; k < d; k++)
            stress[k] = give(l, SOURCE, d + k, i, draw(l, -speed, speed));
        divergence += stress[0];
        for (int k = 1; k < d; k++) {
            stress[k] += give(l, SOURCE, 2 * (d + k - 1), i, draw(l, -speed, speed));
            divergence += give(l, SOURCE, 2 * (d + k) - 1, i, draw(l, -speed, speed));
        }
        stress[0] = 2 * stress[0] - 2.0 / 3 * divergence;
        const double c_p = g->gamma[0] * physics->gas_constant[0] / (g->gamma[0] - 1);
        double power = g->gases == 1 ? c_p / physics->prandtl * heating : 0;
        for (int k = 0; k < d; k++) {
            power += stress[k] * give(l, SOURCE, k, i, draw(l, -speed, speed));
            expect(l, TARGET, g->u + k, i, give(l, TARGET, g->u + k, i, speed) - mu * stress[k],
                   speed);
        }
        expect(l, TARGET, g->p, i, give(l, TARGET, g->p, i, speed * speed) - mu * power,
               4 * speed * speed);
    }
    return true;
}
