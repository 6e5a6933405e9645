/* Generated from templates/lines/limiters.h.j2. Do not edit. */
/* The nonlinear reconstructions of one characteristic variable W at one face. The first is the
 * monotonicity-preserving (MP) limiter of Suresh and Huynh (1997), whose bounds are called MD
 * (median), UL (upper limit) and LC (large curvature). docs/method.md, "Face states". */
#pragma once

#include "rows.h"

/* Twice the change in W, in the direction of the line, from the left cell's centre to the face
 * and from the face to the right cell's centre. The factor two saves halving each gradient. */
typedef struct increments {
    vec left, right;
} increments;

/* The face values U + g/2 + d/12 and U - g/2 + d/12 of the left and the right cell. */
INLINE increments linear_increments(vec g_left, vec g_right, vec d_left, vec d_right) {
    return (increments){vfma(V(1.0 / 6), d_left, g_left), vfnma(V(1.0 / 6), d_right, g_right)};
}

/* The least and the greatest estimate of the curvature at a face. The method takes their minmod,
 * but a curvature of the wrong sign never widens a bound, so a bound can use one end as it is. */
typedef struct range {
    vec least, most;
} range;

INLINE range curvature_range(vec a, vec b) {
    return (range){vleast(a, b), vmost(a, b)};
}

INLINE range plain_curvature_range(vec a, vec b) {
    const vec a_beyond = vfma(V(4), a, -b), b_beyond = vfma(V(4), b, -a);
    return (range){vleast(vleast(a, b), vleast(a_beyond, b_beyond)),
                   vmost(vmost(a, b), vmost(a_beyond, b_beyond))};
}

/* The monotonicity-preserving clamp, with every value taken from the cell's own and doubled.
 * `jump` is the difference across the face, and `behind` that across the cell's other face.
 * MD and LC each come in one form for the lower bound and one for the upper. A bound that is
 * zero comes out as +0, so the signs of zeros before that are free. */
INLINE vec mp_clamp(vec increment, vec jump, vec behind, real alpha, range MD, range LC) {
    const vec neighbour = V(2) * jump;
    const vec UL = V(2 * alpha) * behind;
    const vec upper = vmax(vleast(vmost(neighbour, MD.most), vmost(UL, LC.most)), V(0));
    const vec lower = vmin(vmost(vleast(neighbour, MD.least), vleast(UL, LC.least)), V(0));
    return vmin(upper, vmax(lower, increment));
}

/* MD is a plain sum, which shares the work evenly between the adders and the multipliers. */
INLINE vec mp_left(vec increment, vec jump, vec behind, real alpha, range d, range d_behind) {
    const range MD = {jump - d.least, jump - d.most};
    const range LC = {vfma(V(8.0 / 3), d_behind.most, behind),
                      vfma(V(8.0 / 3), d_behind.least, behind)};
    return mp_clamp(increment, jump, behind, alpha, MD, LC);
}

/* The mirror image: the curvature changes sign. */
INLINE vec mp_right(vec increment, vec jump, vec behind, real alpha, range d, range d_behind) {
    const range MD = {jump + d.most, jump + d.least};
    const range LC = {vfnma(V(8.0 / 3), d_behind.least, behind),
                      vfnma(V(8.0 / 3), d_behind.most, behind)};
    return mp_clamp(increment, jump, behind, alpha, MD, LC);
}

/* The test by which a wave may skip the clamp. No test changes a bit of the result. */
typedef enum early_exit { NO_TEST, MONOTONE, FLAT } early_exit;

/* False only where the clamp would return `increment` bit for bit. */
INLINE mask mp_may_clamp(vec increment, vec jump, vec behind, real alpha) {
    const vec neighbour = V(2) * jump;
    const vec UL = V(2 * alpha) * behind;
    return veither(vless(vmax(vmin(neighbour, UL), V(0)), increment),
                   vless(increment, vmin(vmax(neighbour, UL), V(0))));
}

/* `before`, `across` and `after` are the differences of W at three faces in a row, and the ranges
 * those of the curvature there. */
INLINE increments mp_limited(early_exit test, real alpha, increments linear,
                             vec before, vec across, vec after,
                             range d_before, range d_across, range d_after) {
    /* Where W is flat both bounds are zero, even if the tail of a compact gradient is not. */
    if (test == FLAT && !vany(vless(V(0), vabs(before) + vabs(across) + vabs(after))))
        return (increments){V(0), V(0)};
    if (test == MONOTONE && !vany(veither(mp_may_clamp(linear.left, across, before, alpha),
                                          mp_may_clamp(linear.right, across, after, alpha))))
        return linear;
    const increments limited = {mp_left(linear.left, across, before, alpha, d_across, d_before),
                                mp_right(linear.right, across, after, alpha, d_across, d_after)};
    /* Adding zero gives a flat lane the sign that it has above. */
    return test == FLAT ? (increments){limited.left + V(0), limited.right + V(0)} : limited;
}

/* With Suresh and Huynh's own curvatures, from the differences j0 to j4 around the face. */
INLINE increments plain_mp_limited(real alpha, increments linear,
                                   vec j0, vec j1, vec j2, vec j3, vec j4) {
    const vec second0 = j1 - j0, second1 = j2 - j1, second2 = j3 - j2, second3 = j4 - j3;
    return mp_limited(NO_TEST, alpha, linear, j1, j2, j3, plain_curvature_range(second0, second1),
                      plain_curvature_range(second1, second2),
                      plain_curvature_range(second2, second3));
}

/* j0, j1, ... are the differences of W around the face; d0 to d3 belong to the four cells. */
INLINE increments mp_increments(early_exit test, vec j0, vec j1, vec j2, vec g1, vec g2,
        vec d0, vec d1, vec d2, vec d3) {
    return mp_limited(test, 7, linear_increments(g1, g2, d1, d2), j0, j1, j2,
                      curvature_range(d0, d1), curvature_range(d1, d2), curvature_range(d2, d3));
}

/* j0, j1, ... are the differences of W around the face; d0 to d3 belong to the four cells. */
INLINE increments mp_base_increments(early_exit test, vec j0, vec j1, vec j2, vec j3, vec j4,
        vec g1, vec g2, vec d1, vec d2) {
    return plain_mp_limited(7, linear_increments(g1, g2, d1, d2), j0, j1, j2, j3, j4);
}

/* j0, j1, ... are the differences of W around the face; d0 to d3 belong to the four cells. */
INLINE increments mp5_increments(early_exit test, vec j0, vec j1, vec j2, vec j3, vec j4,
        vec g1, vec g2, vec d1, vec d2) {
    return plain_mp_limited(4, linear_increments(g1, g2, d1, d2), j0, j1, j2, j3, j4);
}

/* j0, j1, ... are the differences of W around the face; d0 to d3 belong to the four cells. */
INLINE increments hybrid_increments(early_exit test, vec j0, vec j1, vec j2, vec g1, vec g2,
        vec d0, vec d1, vec d2, vec d3) {
    return mp_limited(test, 7, linear_increments(g1, g2, d1, d2), j0, j1, j2,
                      curvature_range(d0, d1), curvature_range(d1, d2), curvature_range(d2, d3));
}

/* Targeted ENO (Fu, Hu and Adams), on the candidate stencils of Jiang and Shu.
 * docs/method.md, "Face states". */
INLINE vec sixth_power(vec x) {
    const vec cube = x * x * x;
    return cube * cube;
}

/* One value for each candidate. Its stencil's differences, from the far end on, are j0 to j3. */
typedef struct teno5_set {
    vec of0, of1, of2;
} teno5_set;

/* The smoothness indicators b (beta), with epsilon added, all scaled alike. */
INLINE teno5_set teno5_smoothness_indicators(vec j0, vec j1, vec j2, vec j3) {
    const vec epsilon = V(larger(9.23076923076923e-41, REAL_MIN));
    const vec curvature0 = j1 - j0;
    const vec slope0 = vfma(V(-3), j1, j0);
    vec b0 = vfma(V(3.0 / 13) * slope0, slope0,
                  vfma(curvature0, curvature0, epsilon));
    const vec curvature1 = j2 - j1;
    const vec slope1 = vfma(V(1), j2, j1);
    vec b1 = vfma(V(3.0 / 13) * slope1, slope1,
                  vfma(curvature1, curvature1, epsilon));
    const vec curvature2 = j3 - j2;
    const vec slope2 = vfma(V(-3), j2, j3);
    vec b2 = vfma(V(3.0 / 13) * slope2, slope2,
                  vfma(curvature2, curvature2, epsilon));
    if (sizeof(real) < sizeof(double)) {
        /* Products of three would leave the range. The floor lies far below round-off. */
        const vec scale = vnormaliser(vmax(vmax(b0, b2), b1));
        b0 = vmax(b0 * scale, V(1e-18));
        b1 = vmax(b1 * scale, V(1e-18));
        b2 = vmax(b2 * scale, V(1e-18));
    }
    return (teno5_set){b0, b1, b2};
}

/* False only where every 1 + tau/b is so near 1 that no share can fall under the cut-off. */
INLINE mask teno5_may_drop(teno5_set b) {
    const vec bound = V(4.616274405249971);
    return vless(bound * vmin(vmin(b.of0, b.of2), b.of1), vabs(b.of0 - b.of2));
}

/* The nonlinear weights. The shares are scaled by a common factor that removes their divisions. */
INLINE teno5_set teno5_weights(teno5_set b) {
    const vec tau = vabs(b.of0 - b.of2);
    /* 1 + tau/b, times the product of all b */
    const vec all = b.of0 * b.of2 * b.of1;
    const vec x0 = vfma(tau, b.of1 * b.of2, all), x1 = vfma(tau, b.of0 * b.of2, all);
    const vec x2 = vfma(tau, b.of0 * b.of1, all);
    const vec scale = vnormaliser(vmax(vmax(x0, x2), x1));
    const vec share0 = sixth_power(x0 * scale), share1 = sixth_power(x1 * scale), share2 = sixth_power(x2 * scale);
    const vec cutoff = V(1e-05) * (share0 + share1 + share2);
    const vec w0 = vselect(vless(share0, cutoff), V(0), V(1));
    const vec w1 = vselect(vless(share1, cutoff), V(0), V(6));
    const vec w2 = vselect(vless(share2, cutoff), V(0), V(3));
    const vec inverse = V(1) / (w0 + w1 + w2);
    return (teno5_set){w0 * inverse, w1 * inverse, w2 * inverse};
}

INLINE vec teno5_increment(teno5_set w, vec j0, vec j1, vec j2, vec j3) {
    const vec increment0 = vfma(V(-2.0 / 3), j0, V(5.0 / 3) * j1);
    const vec increment1 = vfma(V(1.0 / 3), j1, V(2.0 / 3) * j2);
    const vec increment2 = vfma(V(4.0 / 3), j2, V(-1.0 / 3) * j3);
    return vfma(w.of0, increment0, vfma(w.of1, increment1, w.of2 * increment2));
}

INLINE increments teno5_increments(early_exit test, vec j0, vec j1, vec j2, vec j3, vec j4) {
    const teno5_set b_left = teno5_smoothness_indicators(j0, j1, j2, j3);
    const teno5_set b_right = teno5_smoothness_indicators(j4, j3, j2, j1);
    const vec inverse = V(1) / V(10);
    teno5_set w_left = {V(1) * inverse, V(6) * inverse, V(3) * inverse}, w_right = w_left;
    if (vany(veither(teno5_may_drop(b_left), teno5_may_drop(b_right)))) {
        w_left = teno5_weights(b_left);
        w_right = teno5_weights(b_right);
    }
    return (increments){teno5_increment(w_left, j0, j1, j2, j3),
                   teno5_increment(w_right, j4, j3, j2, j1)};
}
