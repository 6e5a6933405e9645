/* Generated from templates/reconstruction/sensors.h.j2. Do not edit. */
/* The shock sensor and the limiter switch of the plus schemes.
 * docs/method.md, "Shock sensor" and "No limiter in smooth flow". */
#include "faces.h"

/* Whether the gas is supersonic before a rise in pressure and subsonic after it. */
INLINE mask is_standing_shock(gas g, primitive before, primitive after) {
    return vboth(vless(before.p, after.p),
                 vwithout(is_supersonic(g, before), is_supersonic(g, after)));
}

INLINE vec least_scale(gas g, primitive low, primitive high) {
    return vmin(pressure_scale(g, low), pressure_scale(g, high));
}

INLINE vec twice_the_jump(primitive low, primitive high) {
    return V(2) * vabs(high.p - low.p);
}

/* Flags the cells in which `sense` would find a sensor above zero, in any lane. */
void KERNEL(screen_two_gas_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives;
    const mask live = first_lanes(args->lanes);
    uint8_t *flags = args->face_flags;
    const ml_lookahead *ahead = call->ahead;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive low = read_primitive(U, i - 2), high = read_primitive(U, i + 2);
        look_ahead(ahead, i, 6);
        flags[i] = vany(vboth(live, vless(least_scale(g, low, high), twice_the_jump(low, high))));
    }
}

/* The shock sensor along this axis, from the ratio of pressures; and this axis's term of the
 * compression, -4 div u. The sensor exceeds 1 only at a standing shock. */
void KERNEL(sense_two_gas_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *so_far = call->input;
    const vec per_length = V(args->inverse_spacing[0]);
    const ml_args at = *args;
    vec *sensors = args->shocks, *compression = call->target;
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        const primitive low = read_primitive(U, i - 2), high = read_primitive(U, i + 2);
        const vec least = least_scale(g, low, high), twice = twice_the_jump(low, high);
        const mask strong = vless(least, twice);
        compression[i] =
            (so_far ? so_far[i] : V(0)) + in_cell(&at, i, per_length) * (low.u - high.u);
        sensors[i] = V(0);
        if (RARELY(vany(strong))) {
            const mask standing =
                veither(is_standing_shock(g, low, high), is_standing_shock(g, high, low));
            const vec sensor = vmin(twice / least - V(1), vselect(standing, V(2), V(1)));
            sensors[i] = vselect(strong, sensor, V(0));
        }
    }
}

/* Resets the sensor where the gas is not strongly compressed, as in a vortex. */
void KERNEL(confirm_two_gas_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *compression = call->input;
    const vec least1 = across_lines(args, 1, V(0.2 * args->inverse_spacing[1]));
    vec *sensors = args->shocks, strongest = V(0);
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        if (!RARELY(vany(vless(V(0),
                               sensors[0 * ROW + i] + sensors[1 * ROW + i]))))
            continue;
        const primitive s = read_primitive(U, i);
        const vec c = vsqrt(bulk_modulus(g, s) / density(s));
        const vec least0 = in_cell(args, i, V(0.2 * args->inverse_spacing[0]));
        vec *sensor0 = &sensors[0 * ROW + i];
        *sensor0 = vselect(vless(least0 * c, compression[i]), *sensor0, V(0));
        strongest = vmax(*sensor0, strongest);
        vec *sensor1 = &sensors[1 * ROW + i];
        *sensor1 = vselect(vless(least1 * c, compression[i]), *sensor1, V(0));
        strongest = vmax(*sensor1, strongest);
    }
    args->reductions->shocked_bundles += largest_lane(strongest, args->lanes) > 0;
}

/* The magnitude of a change, for each kind of variable. */
typedef struct sizes {
    vec rho, u, p, a1;
} sizes;

INLINE sizes sizes_of(primitive change) {
    sizes found = {.u = vabs(change.u), .p = vabs(change.p), .a1 = vabs(change.a1)};
    found.rho = vabs(change.rho1) + vabs(change.rho2);
    found.u = vmax(vabs(change.v), found.u);
    return found;
}

/* What the curvature of p is measured against. A ripple that is slight beside a liquid's stiffness
 * must not make it cavitate, and no cavity is smooth. */
INLINE vec smoothness_scale(gas g, primitive s) {
    return pressure_scale(g, s);
}

/* Whether a curvature is under a hundredth of the values. */
INLINE mask is_slight(sizes curvature, vec rho, vec p) {
    const mask slight = vboth(vless(V(100) * curvature.rho, rho), vless(V(100) * curvature.p, p));
    return vboth(slight, vless(curvature.a1, V(0.01)));
}

INLINE mask is_gentle(gas g, primitive cell, primitive below, primitive above) {
    return is_slight(sizes_of(less(above, below)), density(cell), smoothness_scale(g, cell));
}

INLINE mask is_smooth(gas g, face_states cells, sizes L, sizes R) {
    const sizes most = {vmax(L.rho, R.rho), vmax(L.u, R.u), vmax(L.p, R.p), vmax(L.a1, R.a1)};
    const primitive mean = mean_of(cells);
    const mask subsonic = vless(V(25) * most.u * most.u * density(mean), bulk_modulus(g, mean));
    const vec p = vmin(smoothness_scale(g, cells.L), smoothness_scale(g, cells.R));
    return vboth(subsonic, is_slight(most, vmin(density(cells.L), density(cells.R)), p));
}

/* Zero between equal cells. Velocities within 1e-15 sqrt(p/rho) count as equal: near zero, rounding
 * does not remove such traces, and they would spread through all the gas at rest. */
INLINE vec change_of(gas g, primitive cell, sizes jump) {
    const vec motion = vfnma(V(1e-30), pressure_scale(g, cell), density(cell) * jump.u * jump.u);
    return vmax(motion, jump.rho + jump.p + jump.a1);
}

/* A face among equal cells is flat, even where the tail of a compact gradient is not zero. */
INLINE void write_switch(const ml_args *args, const vec *shocks, mask live, int64_t i, mask smooth,
                      vec change) {
    const mask varies = vless(V(0), change), counts = vboth(live, varies);
    ((vec *)args->limiter_switch)[i] = vselect(varies, vselect(smooth, V(0.5), V(-0.5)), V(0));
    uint8_t kind = vany(vwithout(counts, smooth)) ? ML_NOT_SMOOTH : 0;
    if (shocks) {
        const sensor_rows sensed = {.shocks = shocks};
        const vec sensors = shock_sensor(sensed, 0, i) + shock_sensor(sensed, 1, i);
        kind |= vany(vboth(counts, vless(V(0), sensors))) ? ML_SHOCKED : 0;
    }
    args->face_flags[i] = kind;
}

/* A sliding window: what face i needs of the cells up to i + 1. It stays in registers. */
typedef struct window {
    primitive below, above; /* the jumps at faces i + 1 and i + 2 */
    sizes curvature;             /* of cell i */
    vec change, changes;    /* at face i + 1; and with that at face i */
    mask gentle[3];         /* the last one, two and three cells */
} window;

/* The limiter switch: whether each face is flat, smooth or in need of the limiter. */
void KERNEL(classify_two_gas_2d)(const ml_args *args, const ml_call *call) {
    const ml_args rows = *args;
    const gas g = gas_of(&rows.physics);
    const vec *U = rows.primitives, *shocks = call->input;
    const mask live = first_lanes(rows.lanes);
    const int64_t first = call->first, end = call->end;
    window t = {.above = jump_at(U, first - 2)};
    for (int64_t i = first - 3; i < end; i++) {
        const primitive next = read_primitive(U, i + 1), jump = jump_at(U, i + 2);
        const vec change = change_of(g, next, sizes_of(t.above));
        const sizes curvature = sizes_of(gradient_curvature(t.below, t.above, rows.gradients, i));
        const mask gentle = is_gentle(g, next, t.above, jump);
        if (__builtin_expect(i >= first, 1))
            write_switch(&rows, shocks, live, i,
                      vboth(vboth(gentle, t.gentle[2]),
                            is_smooth(g, cells_at(U, i), t.curvature, curvature)),
                      t.changes + change);
        t = (window){t.above, jump, curvature, change, t.change + change,
                    {gentle, vboth(gentle, t.gentle[0]), vboth(gentle, t.gentle[1])}};
    }
}
