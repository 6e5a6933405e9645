/* Generated from templates/reconstruction/hybrid.h.j2. Do not edit. */
/* How the plus schemes use the limiter switch and the shock sensor of sensors.h at a face.
 * docs/method.md, "The plus schemes". */
#pragma once

#include "characteristics.h"

/* The rows that `classify` and `confirm` write. */
typedef struct sensor_rows {
    const uint8_t *face_flags;
    const vec *limiter_switch, *shocks;
    double asymmetry;
} sensor_rows;

INLINE sensor_rows sensor_rows_of(const ml_args *args) {
    return (sensor_rows){args->face_flags, args->limiter_switch, args->shocks, args->asymmetry};
}

INLINE primitive limited_or_linear(vec limiter_switch, primitive limited, primitive linear) {
    return choose(vless(limiter_switch, V(0)), limited, linear);
}

/* At high Mach numbers the pressure is mostly noise, which must not enter the entropy waves. Its
 * share in them fades out between Mach 4 and 5.7. */
INLINE eigenvectors high_mach_scaled(eigenvectors f, face_states cells) {
    const vec per_c = density(twice_the_mean(cells)) * f.half_admittance;
    const vec mach_squared = speed_squared(mean_of(cells)) * per_c * per_c;
    const vec share = clamped(vfnma(V(1.0 / 16), mach_squared, V(2)), V(0), V(1));
    f.rho1_per_p *= share;
    f.rho2_per_p *= share;
    return f;
}

/* Of face i, along direction k of the bundle's frame. */
INLINE vec shock_sensor(sensor_rows sensed, int k, int64_t i) {
    return vmax(sensed.shocks[k * ROW + i - 1], sensed.shocks[k * ROW + i]);
}

INLINE vec sensor_across(sensor_rows sensed, int64_t i) {
    vec sensor = V(0);
    return sensor;
}

/* A flat face ignores the shock sensor, so that uniform flow stays exactly uniform. */
INLINE vec unless_flat(sensor_rows sensed, int64_t i, vec sensor) {
    return vselect(vless(V(0), vabs(sensed.limiter_switch[i])), sensor, V(0));
}

INLINE vec mach_number(gas g, primitive s) {
    return s.u * vsqrt(density(s) / bulk_modulus(g, s));
}

/* The fraction by which the states of face i move toward their cells' values. It is greatest across
 * a shock that is nearly at rest: one whose speed u - c or u + c changes sign between the cells A
 * and D. Faces along the front of such a shock get some too, or ripples of four cells grow. */
INLINE vec flattening(gas g, sensor_rows sensed, const vec *U, int64_t i) {
    if (!RARELY(sensed.face_flags[i] & ML_SHOCKED))
        return V(0);
    FENCE();
    const primitive A = read_primitive(U, i - 2), D = read_primitive(U, i + 1);
    const vec M_A = mach_number(g, A), M_D = mach_number(g, D);
    const mask is_rising = vless(A.p, D.p);
    const vec x = vselect(is_rising, vmin(M_A - V(1), V(1) - M_D), vmin(M_A + V(1), V(-1) - M_D));
    const vec slowness = clamped(vfma(x, V(1 / 0.3), V(1)), V(0), V(1));
    const vec sensor = vmin(shock_sensor(sensed, 0, i), V(1));
    /* Streams that meet on a plane of symmetry have equal pressures, to round-off. */
    const vec closing = A.u - D.u;
    const vec tie = V(sensed.asymmetry) * density(mean_of((face_states){A, D})) * closing * closing;
    const vec through = vselect(vless(tie, vabs(D.p - A.p)), V(0.75) * sensor * slowness, V(0));
    const vec along_front = V(0.25) * (sensor_across(sensed, i) - V(1) - sensor);
    return unless_flat(sensed, i, vmax(through, along_front));
}

INLINE primitive flattened(sensor_rows sensed, int64_t i, vec share, primitive own,
                           primitive face) {
    if (!RARELY(sensed.face_flags[i] & ML_SHOCKED))
        return face;
    return choose(vless(V(0), share), moved(face, share, less(own, face)), face);
}
