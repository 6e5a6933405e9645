/* Generated from templates/terms/boundaries.h.j2. Do not edit. */
/* The boundary conditions that need the equation of state: the characteristic ones of subsonic
 * boundaries, and the hydrostatic pressure of ghost cells.
 * docs/method.md, "Subsonic boundaries" and "Sources".
 *
 * Velocities here point outward. The fluid enters only through its gamma and through K = rho c^2,
 * which goes as rho along an isotherm and as rho^gamma along an isentrope. */
#pragma once

#include "cavitation.h"

INLINE vec excess_of(gas g, primitive s) { /* (gamma - 1)/2 */
    return half_gamma_less_one(g, s, s, V(1), V(1));
}

INLINE vec gamma_of(gas g, primitive s) {
    return vfma(V(2), excess_of(g, s), V(1));
}

/* How far the pressure can fall before K vanishes. */
INLINE vec headroom(gas g, primitive s) {
    return bulk_modulus(g, s) / gamma_of(g, s);
}

/* As clamped(), but a value that equals `low` keeps the sign of its own zero. */
INLINE vec between(vec low, vec value, vec high) {
    return vmax(low, vmin(value, high));
}

INLINE primitive compressed(primitive s, vec ratio, vec p) {
    s.rho1 *= ratio;
    s.rho2 *= ratio;
    s.p = p;
    return s;
}

/* The fluids of a cell without its cavity, which alone carry waves. */
INLINE primitive intact(gas g, primitive s) {
    const primitive acting = at_acting_pressure(g, s);
    s = compressed(s, bulk_modulus(g, acting) / bulk_modulus(g, s), acting.p);
    return s;
}

INLINE primitive with_speed(primitive s, vec u) {
    s.u = u;
    return s;
}

/* K at the pressure p, over its present value. */
INLINE vec stiffening(gas g, primitive s, vec p) {
    return bulk_modulus(g, compressed(s, V(1), p)) / bulk_modulus(g, s);
}

/* Keeps p above the value at which K is an eighth of its own: a gas cannot take on the tension
 * of a liquid. */
INLINE vec safe_pressure(gas g, primitive s, vec p) {
    p = vmax(p, vmax(vfnma(V(0.875), headroom(g, s), s.p), cut_off_pressure(g, s)));
    return p;
}

INLINE primitive isentropic(gas g, primitive s, vec p) {
    p = safe_pressure(g, s, p);
    return compressed(s, vexp(vlog(stiffening(g, s, p)) / gamma_of(g, s)), p);
}

INLINE mask leaves_faster_than_sound(gas g, primitive s) {
    return vboth(vless(V(0), s.u), is_supersonic(g, s));
}

/* The pressure behind a normal shock that stands in supersonic gas. */
INLINE vec normal_shock_pressure(gas g, primitive s) {
    return s.p + (density(s) * s.u * s.u - bulk_modulus(g, s)) / (V(1) + excess_of(g, s));
}

/* The Rankine-Hugoniot state at the pressure p, behind a shock that runs inward. The mass that
 * crosses the shock is sqrt(rho K_shock). */
INLINE primitive shocked(gas g, primitive s, vec p) {
    const vec rise = p - s.p, K_shock = vfma(V(1) + excess_of(g, s), rise, bulk_modulus(g, s));
    return with_speed(compressed(s, K_shock / (K_shock - rise), p),
                      s.u - rise / vsqrt(density(s) * K_shock));
}

/* Supersonic outflow ignores a back pressure, unless that can drive a shock upstream. */
INLINE primitive at_supersonic_exit(gas g, primitive last, vec p) {
    return choose(vless(normal_shock_pressure(g, last), p), shocked(g, last, p), last);
}

/* The outgoing characteristic. The state on the boundary must have its value of p + Z u. */
typedef struct outgoing {
    vec p, u, Z, least_p;
    vec round_off; /* of u. It must not decide which way the gas at rest on a boundary goes */
} outgoing;

INLINE vec pressure_on(outgoing wave, vec u) {
    return vmax(wave.least_p, vfma(wave.Z, wave.u - u, wave.p));
}

/* Extrapolates to the boundary face, by the minmod of the last two differences. */
INLINE vec extrapolated(vec last, vec second, vec third) {
    const vec inner = second - third;
    return vfma(V(0.5), between(vmin(inner, V(0)), last - second, vmax(inner, V(0))), last);
}

/* Gas at rest, after an isentropic expansion to the speed u. */
INLINE primitive expanded(gas g, primitive at_rest, vec u) {
    const vec h = excess_of(g, at_rest);
    const vec T_ratio = V(1) - h * density(at_rest) * u * u / bulk_modulus(g, at_rest);
    const vec density_ratio = vexp(vlog(T_ratio) / (h + h));
    const vec p = vfma(headroom(g, at_rest), T_ratio * density_ratio - V(1), at_rest.p);
    return with_speed(compressed(at_rest, density_ratio, p), u);
}

/* The inflow from a reservoir, at Mach 1 at most. One Newton step from the interior velocity
 * intersects the isentrope with the outgoing characteristic. In steady flow that is exact. */
INLINE primitive reservoir_inflow(gas g, primitive at_rest, outgoing wave) {
    const vec choked =
        -vsqrt(bulk_modulus(g, at_rest) / (density(at_rest) * (V(1) + excess_of(g, at_rest))));
    const primitive guess = expanded(g, at_rest, between(choked, wave.u, V(0)));
    const vec miss = vfma(wave.Z, wave.u - guess.u, wave.p - guess.p);
    const vec u = guess.u + miss / (wave.Z - density(guess) * guess.u);
    primitive s = expanded(g, at_rest, between(choked, u, V(0)));
    s.p = acting_pressure(g, s);
    return s;
}

/* Outflow is at the reservoir's pressure. An outlet's reservoir holds the last cell's gas. */
INLINE primitive at_reservoir(gas g, primitive given, mask is_outlet, primitive last,
                              outgoing wave) {
    const primitive left = isentropic(g, last, given.p);
    const vec u = wave.u + (wave.p - given.p) / wave.Z;
    primitive at_rest = choose(is_outlet, left, given);
    at_rest.u = V(0);
    const mask leaves = vless(vselect(is_outlet, -wave.round_off, wave.round_off), u);
    return choose(leaves, with_speed(left, u), reservoir_inflow(g, at_rest, wave));
}

/* The pressure exceeds an outlet's by Z (u - mean u), as in a wave that leaves. Without that
 * excess, the gas meets a plain outlet along a characteristic whose impedance is greater by Z. */
INLINE primitive at_nonreflecting_outlet(gas g, primitive given, mask is_outlet, primitive last,
                                         outgoing wave) {
    outgoing steeper = wave;
    const vec Z = vsqrt(density(last) * wave_modulus(g, last));
    steeper.Z = wave.Z + Z;
    steeper.u = wave.Z / steeper.Z * wave.u + Z / steeper.Z * given.u;
    const primitive s = at_reservoir(g, given, is_outlet, last, steeper);
    const vec least_p = vfnma(V(0.875), headroom(g, s), s.p);
    return isentropic(g, s, vmax(least_p, vfma(Z, s.u - given.u, s.p)));
}

INLINE primitive at_inlet(gas g, primitive given, mask is_isothermal, outgoing wave) {
    const vec p = safe_pressure(g, given, pressure_on(wave, given.u));
    return compressed(given, vselect(is_isothermal, stiffening(g, given, p), V(1)), p);
}

/* The outgoing characteristic meets the incoming one of the ambient gas. Z is the impedance of a
 * shock, so that shocks leave with as little reflection as sound. */
INLINE primitive at_farfield(gas g, primitive ambient, primitive last, outgoing wave) {
    const vec rise = safe_pressure(g, ambient, last.p) - ambient.p;
    const vec K_sound = wave_modulus(g, ambient);
    const vec K = vmax(vfma(V(1) + excess_of(g, ambient), rise, K_sound), V(1.0 / 16) * K_sound);
    const vec Z = vsqrt(density(ambient) * K);
    const vec u = wave.u + vfma(Z, ambient.u - wave.u, wave.p - ambient.p) / (wave.Z + Z);
    const primitive upwind = choose(vless(wave.round_off, u), last, ambient);
    return choose(leaves_faster_than_sound(g, with_speed(ambient, -ambient.u)), ambient,
                  with_speed(isentropic(g, upwind, pressure_on(wave, u)), u));
}

INLINE mask is_kind(vec kind, ml_subsonic_kind what) {
    return vless(vabs(kind - V(what)), V(0.5));
}

INLINE primitive pointing_outward(primitive s, int64_t outward) {
    return with_speed(s, V(outward) * s.u);
}

/* The state on a subsonic boundary. */
void KERNEL(open_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const int64_t first = call->first, end = call->end, outward = call->outward;
    const int64_t i = outward > 0 ? end - 1 : first;
    vec *U = args->primitives;
    if (first == end)
        return;
    const primitive given = pointing_outward(read_primitive(call->input, 0), outward);
    const vec kind = *row_of(call->input, 5);
    const primitive own = pointing_outward(read_primitive(U, i), outward), last = intact(g, own);
    const primitive second =
        intact(g, pointing_outward(read_primitive(U, within(i - outward, first, end)), outward));
    const primitive third = intact(
        g, pointing_outward(read_primitive(U, within(i - 2 * outward, first, end)), outward));
    const vec Z = vsqrt(density(last) * bulk_modulus(g, last));
    const outgoing wave = {extrapolated(last.p, second.p, third.p),
                           extrapolated(last.u, second.u, third.u), Z,
                           vfnma(V(0.875), headroom(g, last), last.p),
                           NOISE * Z / density(last)};
    const mask is_isothermal = is_kind(kind, ML_FIXED_TEMPERATURE);
    const mask is_nonreflecting = is_kind(kind, ML_FIXED_MEAN_PRESSURE);
    primitive s = at_reservoir(g, given, is_kind(kind, ML_FIXED_PRESSURE), last, wave);
    if (vany(is_nonreflecting))
        s = choose(is_nonreflecting,
                   at_nonreflecting_outlet(g, given, is_nonreflecting, last, wave), s);
    s = choose(is_kind(kind, ML_FIXED_AMBIENT), at_farfield(g, given, last, wave), s);
    s = choose(leaves_faster_than_sound(g, last), at_supersonic_exit(g, last, given.p), s);
    s = choose(is_kind(kind, ML_NOT_SUBSONIC), own, s);
    s = choose(veither(is_kind(kind, ML_FIXED_DENSITY), is_isothermal),
               at_inlet(g, given, is_isothermal, wave), s);
    write_primitive(U, i + outward, pointing_outward(s, outward));
}

/* Keeps the first ghost physical where a cell is as tall as the scale height. */
INLINE vec bounded_rise(const ml_args *args, primitive cell, vec rise) {
    return vmax(rise, V(-0.5) * headroom(gas_of(&args->physics), cell));
}

/* rho g times the last cell's width, outward. The density's bounds matter only at an interface. */
INLINE vec weight_at_side(const ml_args *args, const ml_call *call) {
    const int64_t outward = call->outward;
    const primitive inside = read_primitive(call->input, 0);
    const vec rho = density(inside), most = V(0.125) * rho;
    const vec change = V(0.5) * (rho - density(read_primitive(call->input, -outward)));
    const int64_t i = (const vec *)call->input - (const vec *)args->primitives;
    const vec fall = V((double)outward * args->gravity[0] / args->inverse_spacing[0]) /
                     in_cell(args, i, V(1));
    return bounded_rise(args, inside, (rho + between(-most, change, most)) * fall);
}

/* Ghost k lies k + 1/2 cells beyond the boundary. `extend` took its pressure from the boundary, the
 * last cell or its mirror cell. */
INLINE vec cells_from_origin(const ml_call *call, int64_t k) {
    const vec mirror = *(const vec *)call->vectors[1], last = *(const vec *)call->vectors[2];
    return vfma(V((double)k + 0.5), V(1) + mirror, V(0.5) * last);
}

/* Adds the hydrostatic change to the ghosts' pressure. */
void KERNEL(weigh_two_liquid_1d)(const ml_args *args, const ml_call *call) {
    const vec weight = weight_at_side(args, call);
    vec *ghosts = call->target;
    for (int64_t k = call->first, end = call->end, outward = call->outward; k < end; k++)
        ghosts[k * outward] = vfma(weight, cells_from_origin(call, k), ghosts[k * outward]);
}
