/* Generated from templates/reconstruction/hydrostatic.h.j2. Do not edit. */
/* A well-balanced reconstruction under gravity, after Kaeppeli and Mishra (2016).
 * docs/cut-cells.md, "Gravity". */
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

/* `head` is the hydrostatic change of the pressure across half of each cell. */
INLINE vec pressure_at_midpoint(const ml_args *args, const vec *head, int64_t i) {
    const vec p = ((const vec *)args->primitives)[ROW_p + i];
    return args->metrics[0] ? vfnma(V(2) * off_centre(args, i), head[i], p) : p;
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
    return V(1.0 / 30) * vfma(V(24), j2, vfma(V(11), j1, vfma(V(-3), j3, V(-2) * j0)));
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
void KERNEL(balance_one_liquid_2d)(const ml_args *args, const ml_call *call) {
    const gas g = gas_of(&args->physics);
    const vec *U = args->primitives, *u = &U[ROW_u];
    const vec half = V(0.5), half_fall = V(0.5 * args->gravity[0] / args->inverse_spacing[0]);
    vec *head = (vec *)args->workspace + ML_MARGIN_CELLS;
    for (int64_t i = call->first - 3, end = call->end + 2; i < end; i++)
        head[i] = density(read_primitive(U, i)) * half_fall / in_cell(args, i, V(1));
    for (int64_t i = call->first, end = call->end; i < end; i++) {
        vec p[6];
        for (int k = 0; k < 6; k++)
            p[k] = pressure_at_midpoint(args, head, i - 3 + k);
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
