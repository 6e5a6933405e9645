/* Generated from templates/reconstruction/hydrostatic.h.j2. Do not edit. */
/* A well-balanced reconstruction under gravity, after Kaeppeli and Mishra (2016).
 * docs/cut-cells.md, "Gravity". */
#include "boundaries.h"
#include "conversions.h"
#include "lines/limiters.h"

/* The differences of a variable at five faces in a row. */
typedef struct jumps {
    vec j0, j1, j2, j3, j4;
} jumps;

INLINE jumps jumps_around(const vec *row, int64_t i) {
    return (jumps){row[i - 2] - row[i - 3], row[i - 1] - row[i - 2], row[i] - row[i - 1],
                   row[i + 1] - row[i], row[i + 2] - row[i + 1]};
}

/* The head: the hydrostatic change of the pressure across half of a cell. */
INLINE vec head_of(const ml_args *args, int64_t i) {
    const vec half_fall = V(0.5 * args->gravity[0] / args->inverse_spacing[0]);
    return density(read_primitive(args->primitives, i)) * half_fall / in_cell(args, i, V(1));
}

/* The same from the cell's midpoint to its centre, which differ on a stretched axis. */
INLINE vec off_centre_head(const ml_args *args, int64_t i, vec head) {
    if (!args->metrics[0])
        return V(0);
    return V(2) * off_centre(args, i) * head;
}

INLINE jumps less_hydrostatic(jumps p, const vec *head, int64_t i) {
    return (jumps){p.j0 - (head[i - 3] + head[i - 2]), p.j1 - (head[i - 2] + head[i - 1]),
                   p.j2 - (head[i - 1] + head[i]), p.j3 - (head[i] + head[i + 1]),
                   p.j4 - (head[i + 1] + head[i + 2])};
}

INLINE vec total_variation(jumps w) {
    return vabs(w.j2) + (vabs(w.j1) + vabs(w.j3)) + (vabs(w.j0) + vabs(w.j4));
}

/* 1 where the weight explains most of the pressure's variation, and 0 where it does not, as in a
 * shock or in free fall. */
INLINE vec hydrostatic_share(jumps p, jumps excess) {
    const vec unexplained = total_variation(excess);
    return clamped(vfnma(V(5), unexplained / (total_variation(p) + unexplained), V(2)), V(0), V(1));
}

/* From the upwind end on; j2 lies across the face. */
INLINE vec fifth_order_increment(vec j0, vec j1, vec j2, vec j3) {
    return vfma(V(-1.0 / 15), j0, vfma(V(11.0 / 30), j1, vfma(V(4.0 / 5), j2, V(-1.0 / 10) * j3)));
}

INLINE increments limited_increments(jumps w) {
    const increments linear = {fifth_order_increment(w.j0, w.j1, w.j2, w.j3),
                               fifth_order_increment(w.j4, w.j3, w.j2, w.j1)};
    return plain_mp_limited(4, linear, w.j0, w.j1, w.j2, w.j3, w.j4);
}

INLINE primitive toward_balance(gas g, primitive face, vec share, vec u, vec p) {
    primitive balanced = face;
    balanced.u = vfma(share, u - face.u, face.u);
    balanced.p = vfma(share, p - face.p, face.p);
    return choose(vboth(vless(V(0), share), physical(g, balanced)), balanced, face);
}

/* The normal velocity is replaced too. The schemes limit it together with the pressure, whose kink
 * at a free surface would saturate the limiter and let noise grow. */
void KERNEL(balance_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *u = &U[ROW_u];
    const vec half = V(0.5);
    vec *head = (vec *)args->workspace + ML_MARGIN_CELLS;
    for (int64_t i = call->first - 3, end = call->end + 2; i < end; i++)
        head[i] = head_of(args, i);
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        vec p[6]; /* at the midpoints */
        for (int64_t k = 0, cell = i - 3; k < 6; k++, cell++)
            p[k] = U[ROW_p + cell] - off_centre_head(args, cell, head[cell]);
        const jumps excess = less_hydrostatic(jumps_around(p, 3), head, i);
        const vec share = hydrostatic_share(jumps_around(p, 3), excess);
        if (!vany(vless(V(0), share)))
            continue;
        const increments du = limited_increments(jumps_around(u, i));
        const increments dp = limited_increments(excess);
        face_states s = read_face_states(call->target, i);
        s.L = toward_balance(g, s.L, share, vfma(half, du.left, u[i - 1]),
                             p[2] + vfma(half, dp.left, head[i - 1]));
        s.R = toward_balance(g, s.R, share, vfnma(half, du.right, u[i]),
                             p[3] - vfma(half, dp.right, head[i]));
        write_face_states(call->target, i, s);
    }
}

/* As `weigh`, but a wall's ghosts are in the same balance as the cells that they mirror. */
void KERNEL(weigh_balanced_two_liquid_2d)(const ml_args *args, const ml_call *call) {
    const int64_t outward = call->outward;
    const int64_t last = (const vec *)call->input - (const vec *)args->primitives;
    const mask is_mirror = vless(V(0), *(const vec *)call->vectors[1]);
    const vec weight = weight_at_side(args, call);
    vec *ghosts = call->target, nearer = V(0); /* the rise across the cells before i */
    for (int64_t k = 0; k < call->end; k++) {
        const int64_t i = last - k * outward;
        const vec head = head_of(args, i);
        const vec rise = bounded_rise(args, read_primitive(args->primitives, i),
                                      V(2.0 * (double)outward) * head);
        const vec mirrored = vfma(V(2), nearer - off_centre_head(args, i, head), rise);
        if (k >= call->first)
            ghosts[k * outward] +=
                vselect(is_mirror, mirrored, weight * cells_from_origin(call, k));
        nearer += rise;
    }
}
