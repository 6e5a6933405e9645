/* Generated from templates/physics/faces.h.j2. Do not edit. */
/* The convective kernels: face states, and fluxes from them. */
#include "hllc.h"
#include "window.h"

INLINE flux hllc(gas g, const sides *s) {
    const moduli stiffness = moduli_of(g, s);
    const vec root = density_root(s);
    const vec impedanceL = vsqrt(density(s->L) * stiffness.L);
    const roe weights = roe_of(g, s, root);
    const einfeldt mean = einfeldt_of(s, weights, stiffness);
    const vec impedanceR = vsqrt(density(s->R) * stiffness.R);
    const sweeping m = outer_waves(s, mean, impedanceL, impedanceR);
    const vec contact = contact_speed(s, m);
    const upwind side = upwind_of(s, m, contact);
    const flux solution = hllc_flux(g, side);
    return solution;
}

void KERNEL(riemann_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *left = args->left, *right = args->right;
    vec *fluxes = args->fluxes;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const sides s = {read_primitive(left, i), read_primitive(right, i)};
        write_flux(fluxes, i, hllc(g, &s));
    }
}

/* The stage repair: both sides of a marked cell's faces take the cells' own values. */
void KERNEL(fallback_two_gas_3d)(ml_args *args) {
    const vec *U = args->primitives, *marks = args->marks;
    vec *left = args->left, *right = args->right;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const mask marked = vless(V(0), marks[i - 1] + marks[i]);
        write_primitive(left, i, choose(marked, read_primitive(&U[-1], i), read_primitive(left, i)));
        write_primitive(right, i, choose(marked, read_primitive(U, i), read_primitive(right, i)));
    }
}

/* The faces that are still in the pipeline when a fused kernel's loop ends. */
static __attribute__((noinline, unused)) void drain(const ml_args *args, const sides *pending) {
    for (int64_t i = args->end - 2 > args->first ? args->end - 2 : args->first; i < args->end; i++)
        write_flux(args->fluxes, i, hllc(gas_of(args), &pending[i & 3]));
}

void KERNEL(reconstruct_mp_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_mp_window(&seen, U, slopes, first);
    frame f = frame_at(g, U, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        look_ahead(&args->ahead, i, 7);
        slide_mp_window(&seen, U, slopes, i);
        const frozen next = frozen_at(g, &U[1], i);
        const rises upstream = mp_rises(NO_TEST,
            upstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            upstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            upstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, seen.bend[(i - 2) & 3].u, seen.bend[(i - 2) & 3].p),
            upstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            upstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p),
            upstream_wave(f, seen.bend[(i + 1) & 3].u, seen.bend[(i + 1) & 3].p));
        const rises downstream = mp_rises(NO_TEST,
            downstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            downstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            downstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, seen.bend[(i - 2) & 3].u, seen.bend[(i - 2) & 3].p),
            downstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            downstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p),
            downstream_wave(f, seen.bend[(i + 1) & 3].u, seen.bend[(i + 1) & 3].p));
        const rises rho1 = mp_rises(NO_TEST,
            rho1_wave(f, seen.jump[(i - 1) & 7].rho1, seen.jump[(i - 1) & 7].p),
            rho1_wave(f, seen.jump[(i) & 7].rho1, seen.jump[(i) & 7].p),
            rho1_wave(f, seen.jump[(i + 1) & 7].rho1, seen.jump[(i + 1) & 7].p),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, seen.bend[(i - 2) & 3].rho1, seen.bend[(i - 2) & 3].p),
            rho1_wave(f, seen.bend[(i - 1) & 3].rho1, seen.bend[(i - 1) & 3].p),
            rho1_wave(f, seen.bend[(i) & 3].rho1, seen.bend[(i) & 3].p),
            rho1_wave(f, seen.bend[(i + 1) & 3].rho1, seen.bend[(i + 1) & 3].p));
        const vec inverse = V(1) / next.divisor;
        const rises rho2 = mp_rises(NO_TEST,
            rho2_wave(f, seen.jump[(i - 1) & 7].rho2, seen.jump[(i - 1) & 7].p),
            rho2_wave(f, seen.jump[(i) & 7].rho2, seen.jump[(i) & 7].p),
            rho2_wave(f, seen.jump[(i + 1) & 7].rho2, seen.jump[(i + 1) & 7].p),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, seen.bend[(i - 2) & 3].rho2, seen.bend[(i - 2) & 3].p),
            rho2_wave(f, seen.bend[(i - 1) & 3].rho2, seen.bend[(i - 1) & 3].p),
            rho2_wave(f, seen.bend[(i) & 3].rho2, seen.bend[(i) & 3].p),
            rho2_wave(f, seen.bend[(i + 1) & 3].rho2, seen.bend[(i + 1) & 3].p));
        const rises v = mp_rises(NO_TEST,
            seen.jump[(i - 1) & 7].v,
            seen.jump[(i) & 7].v,
            seen.jump[(i + 1) & 7].v,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            seen.bend[(i - 2) & 3].v,
            seen.bend[(i - 1) & 3].v,
            seen.bend[(i) & 3].v,
            seen.bend[(i + 1) & 3].v);
        const rises w = mp_rises(NO_TEST,
            seen.jump[(i - 1) & 7].w,
            seen.jump[(i) & 7].w,
            seen.jump[(i + 1) & 7].w,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            seen.bend[(i - 2) & 3].w,
            seen.bend[(i - 1) & 3].w,
            seen.bend[(i) & 3].w,
            seen.bend[(i + 1) & 3].w);
        const rises a1 = mp_rises(FLAT,
            seen.jump[(i - 1) & 7].a1,
            seen.jump[(i) & 7].a1,
            seen.jump[(i + 1) & 7].a1,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            seen.bend[(i - 2) & 3].a1,
            seen.bend[(i - 1) & 3].a1,
            seen.bend[(i) & 3].a1,
            seen.bend[(i + 1) & 3].a1);
        const sides found = face_states(U, i,
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, v.left, w.left, a1.left),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, v.right, w.right, a1.right));
        f = frame_of(next, inverse);
        write_primitive(left, i, found.L);
        write_primitive(right, i, found.R);
    }
}

#if FUSED_KERNELS
/* A pipeline: the limiter at face i keeps the adders and multipliers busy while the divider works
 * on the outer waves of face i - 1, the flux at i - 2 and the frame at i + 1. The first two turns
 * solve stand-ins, whose flux the third overwrites. */
void KERNEL(convect_mp_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_mp_window(&seen, U, slopes, first);
    frame f = frame_at(g, U, first);
    vec *fluxes = args->fluxes;
    sides pending[4];
    pending[(first - 1) & 3] = pending[(first - 2) & 3] = (sides){read_primitive(U, first), read_primitive(U, first)};
    sweeping m_older = {V(1), V(1)};
    for (int64_t i = first; i < end; i++) {
        const sides *newer = &pending[(i - 1) & 3], *older = &pending[(i - 2) & 3];
        const int64_t solved = i - 2 > first ? i - 2 : first;
        look_ahead(&args->ahead, i, 7);
        slide_mp_window(&seen, U, slopes, i);
        const vec contact = contact_speed(older, m_older);
        const frozen next = frozen_at(g, &U[1], i);
        const rises upstream = mp_rises(NO_TEST,
            upstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            upstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            upstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, seen.bend[(i - 2) & 3].u, seen.bend[(i - 2) & 3].p),
            upstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            upstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p),
            upstream_wave(f, seen.bend[(i + 1) & 3].u, seen.bend[(i + 1) & 3].p));
        const upwind side = upwind_of(older, m_older, contact);
        const vec root = density_root(newer);
        const rises downstream = mp_rises(NO_TEST,
            downstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            downstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            downstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, seen.bend[(i - 2) & 3].u, seen.bend[(i - 2) & 3].p),
            downstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            downstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p),
            downstream_wave(f, seen.bend[(i + 1) & 3].u, seen.bend[(i + 1) & 3].p));
        const moduli stiffness = moduli_of(g, newer);
        const flux solution = hllc_flux(g, side);
        write_flux(fluxes, solved, solution);
        const rises rho1 = mp_rises(NO_TEST,
            rho1_wave(f, seen.jump[(i - 1) & 7].rho1, seen.jump[(i - 1) & 7].p),
            rho1_wave(f, seen.jump[(i) & 7].rho1, seen.jump[(i) & 7].p),
            rho1_wave(f, seen.jump[(i + 1) & 7].rho1, seen.jump[(i + 1) & 7].p),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, seen.bend[(i - 2) & 3].rho1, seen.bend[(i - 2) & 3].p),
            rho1_wave(f, seen.bend[(i - 1) & 3].rho1, seen.bend[(i - 1) & 3].p),
            rho1_wave(f, seen.bend[(i) & 3].rho1, seen.bend[(i) & 3].p),
            rho1_wave(f, seen.bend[(i + 1) & 3].rho1, seen.bend[(i + 1) & 3].p));
        const roe weights = roe_of(g, newer, root);
        const vec impedanceL = vsqrt(density(newer->L) * stiffness.L);
        const rises rho2 = mp_rises(NO_TEST,
            rho2_wave(f, seen.jump[(i - 1) & 7].rho2, seen.jump[(i - 1) & 7].p),
            rho2_wave(f, seen.jump[(i) & 7].rho2, seen.jump[(i) & 7].p),
            rho2_wave(f, seen.jump[(i + 1) & 7].rho2, seen.jump[(i + 1) & 7].p),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, seen.bend[(i - 2) & 3].rho2, seen.bend[(i - 2) & 3].p),
            rho2_wave(f, seen.bend[(i - 1) & 3].rho2, seen.bend[(i - 1) & 3].p),
            rho2_wave(f, seen.bend[(i) & 3].rho2, seen.bend[(i) & 3].p),
            rho2_wave(f, seen.bend[(i + 1) & 3].rho2, seen.bend[(i + 1) & 3].p));
        const einfeldt mean = einfeldt_of(newer, weights, stiffness);
        const vec inverse = V(1) / next.divisor;
        const rises v = mp_rises(NO_TEST,
            seen.jump[(i - 1) & 7].v,
            seen.jump[(i) & 7].v,
            seen.jump[(i + 1) & 7].v,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            seen.bend[(i - 2) & 3].v,
            seen.bend[(i - 1) & 3].v,
            seen.bend[(i) & 3].v,
            seen.bend[(i + 1) & 3].v);
        const vec impedanceR = vsqrt(density(newer->R) * stiffness.R);
        const rises w = mp_rises(NO_TEST,
            seen.jump[(i - 1) & 7].w,
            seen.jump[(i) & 7].w,
            seen.jump[(i + 1) & 7].w,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            seen.bend[(i - 2) & 3].w,
            seen.bend[(i - 1) & 3].w,
            seen.bend[(i) & 3].w,
            seen.bend[(i + 1) & 3].w);
        const rises a1 = mp_rises(FLAT,
            seen.jump[(i - 1) & 7].a1,
            seen.jump[(i) & 7].a1,
            seen.jump[(i + 1) & 7].a1,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            seen.bend[(i - 2) & 3].a1,
            seen.bend[(i - 1) & 3].a1,
            seen.bend[(i) & 3].a1,
            seen.bend[(i + 1) & 3].a1);
        const sides found = face_states(U, i,
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, v.left, w.left, a1.left),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, v.right, w.right, a1.right));
        const sweeping m = outer_waves(newer, mean, impedanceL, impedanceR);
        f = frame_of(next, inverse);
        pending[i & 3] = found;
        m_older = m;
    }
    drain(args, pending);
}
#endif

void KERNEL(reconstruct_mp_base_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_mp_base_window(&seen, U, slopes, first);
    frame f = frame_at(g, U, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        look_ahead(&args->ahead, i, 7);
        slide_mp_base_window(&seen, U, slopes, i);
        const frozen next = frozen_at(g, &U[1], i);
        const rises upstream = mp_base_rises(NO_TEST,
            upstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            upstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            upstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            upstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            upstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            upstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p));
        const rises downstream = mp_base_rises(NO_TEST,
            downstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            downstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            downstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            downstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            downstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            downstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p));
        const rises rho1 = mp_base_rises(NO_TEST,
            rho1_wave(f, seen.jump[(i - 2) & 7].rho1, seen.jump[(i - 2) & 7].p),
            rho1_wave(f, seen.jump[(i - 1) & 7].rho1, seen.jump[(i - 1) & 7].p),
            rho1_wave(f, seen.jump[(i) & 7].rho1, seen.jump[(i) & 7].p),
            rho1_wave(f, seen.jump[(i + 1) & 7].rho1, seen.jump[(i + 1) & 7].p),
            rho1_wave(f, seen.jump[(i + 2) & 7].rho1, seen.jump[(i + 2) & 7].p),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, seen.bend[(i - 1) & 3].rho1, seen.bend[(i - 1) & 3].p),
            rho1_wave(f, seen.bend[(i) & 3].rho1, seen.bend[(i) & 3].p));
        const vec inverse = V(1) / next.divisor;
        const rises rho2 = mp_base_rises(NO_TEST,
            rho2_wave(f, seen.jump[(i - 2) & 7].rho2, seen.jump[(i - 2) & 7].p),
            rho2_wave(f, seen.jump[(i - 1) & 7].rho2, seen.jump[(i - 1) & 7].p),
            rho2_wave(f, seen.jump[(i) & 7].rho2, seen.jump[(i) & 7].p),
            rho2_wave(f, seen.jump[(i + 1) & 7].rho2, seen.jump[(i + 1) & 7].p),
            rho2_wave(f, seen.jump[(i + 2) & 7].rho2, seen.jump[(i + 2) & 7].p),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, seen.bend[(i - 1) & 3].rho2, seen.bend[(i - 1) & 3].p),
            rho2_wave(f, seen.bend[(i) & 3].rho2, seen.bend[(i) & 3].p));
        const rises v = mp_base_rises(NO_TEST,
            seen.jump[(i - 2) & 7].v,
            seen.jump[(i - 1) & 7].v,
            seen.jump[(i) & 7].v,
            seen.jump[(i + 1) & 7].v,
            seen.jump[(i + 2) & 7].v,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            seen.bend[(i - 1) & 3].v,
            seen.bend[(i) & 3].v);
        const rises w = mp_base_rises(NO_TEST,
            seen.jump[(i - 2) & 7].w,
            seen.jump[(i - 1) & 7].w,
            seen.jump[(i) & 7].w,
            seen.jump[(i + 1) & 7].w,
            seen.jump[(i + 2) & 7].w,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            seen.bend[(i - 1) & 3].w,
            seen.bend[(i) & 3].w);
        const rises a1 = mp_base_rises(NO_TEST,
            seen.jump[(i - 2) & 7].a1,
            seen.jump[(i - 1) & 7].a1,
            seen.jump[(i) & 7].a1,
            seen.jump[(i + 1) & 7].a1,
            seen.jump[(i + 2) & 7].a1,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            seen.bend[(i - 1) & 3].a1,
            seen.bend[(i) & 3].a1);
        const sides found = face_states(U, i,
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, v.left, w.left, a1.left),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, v.right, w.right, a1.right));
        f = frame_of(next, inverse);
        write_primitive(left, i, found.L);
        write_primitive(right, i, found.R);
    }
}

#if FUSED_KERNELS
/* A pipeline: the limiter at face i keeps the adders and multipliers busy while the divider works
 * on the outer waves of face i - 1, the flux at i - 2 and the frame at i + 1. The first two turns
 * solve stand-ins, whose flux the third overwrites. */
void KERNEL(convect_mp_base_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_mp_base_window(&seen, U, slopes, first);
    frame f = frame_at(g, U, first);
    vec *fluxes = args->fluxes;
    sides pending[4];
    pending[(first - 1) & 3] = pending[(first - 2) & 3] = (sides){read_primitive(U, first), read_primitive(U, first)};
    sweeping m_older = {V(1), V(1)};
    for (int64_t i = first; i < end; i++) {
        const sides *newer = &pending[(i - 1) & 3], *older = &pending[(i - 2) & 3];
        const int64_t solved = i - 2 > first ? i - 2 : first;
        look_ahead(&args->ahead, i, 7);
        slide_mp_base_window(&seen, U, slopes, i);
        const vec contact = contact_speed(older, m_older);
        const frozen next = frozen_at(g, &U[1], i);
        const rises upstream = mp_base_rises(NO_TEST,
            upstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            upstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            upstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            upstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            upstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            upstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p));
        const upwind side = upwind_of(older, m_older, contact);
        const vec root = density_root(newer);
        const rises downstream = mp_base_rises(NO_TEST,
            downstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            downstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            downstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            downstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            downstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            downstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p));
        const moduli stiffness = moduli_of(g, newer);
        const flux solution = hllc_flux(g, side);
        write_flux(fluxes, solved, solution);
        const rises rho1 = mp_base_rises(NO_TEST,
            rho1_wave(f, seen.jump[(i - 2) & 7].rho1, seen.jump[(i - 2) & 7].p),
            rho1_wave(f, seen.jump[(i - 1) & 7].rho1, seen.jump[(i - 1) & 7].p),
            rho1_wave(f, seen.jump[(i) & 7].rho1, seen.jump[(i) & 7].p),
            rho1_wave(f, seen.jump[(i + 1) & 7].rho1, seen.jump[(i + 1) & 7].p),
            rho1_wave(f, seen.jump[(i + 2) & 7].rho1, seen.jump[(i + 2) & 7].p),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, seen.bend[(i - 1) & 3].rho1, seen.bend[(i - 1) & 3].p),
            rho1_wave(f, seen.bend[(i) & 3].rho1, seen.bend[(i) & 3].p));
        const roe weights = roe_of(g, newer, root);
        const vec impedanceL = vsqrt(density(newer->L) * stiffness.L);
        const rises rho2 = mp_base_rises(NO_TEST,
            rho2_wave(f, seen.jump[(i - 2) & 7].rho2, seen.jump[(i - 2) & 7].p),
            rho2_wave(f, seen.jump[(i - 1) & 7].rho2, seen.jump[(i - 1) & 7].p),
            rho2_wave(f, seen.jump[(i) & 7].rho2, seen.jump[(i) & 7].p),
            rho2_wave(f, seen.jump[(i + 1) & 7].rho2, seen.jump[(i + 1) & 7].p),
            rho2_wave(f, seen.jump[(i + 2) & 7].rho2, seen.jump[(i + 2) & 7].p),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, seen.bend[(i - 1) & 3].rho2, seen.bend[(i - 1) & 3].p),
            rho2_wave(f, seen.bend[(i) & 3].rho2, seen.bend[(i) & 3].p));
        const einfeldt mean = einfeldt_of(newer, weights, stiffness);
        const vec inverse = V(1) / next.divisor;
        const rises v = mp_base_rises(NO_TEST,
            seen.jump[(i - 2) & 7].v,
            seen.jump[(i - 1) & 7].v,
            seen.jump[(i) & 7].v,
            seen.jump[(i + 1) & 7].v,
            seen.jump[(i + 2) & 7].v,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            seen.bend[(i - 1) & 3].v,
            seen.bend[(i) & 3].v);
        const vec impedanceR = vsqrt(density(newer->R) * stiffness.R);
        const rises w = mp_base_rises(NO_TEST,
            seen.jump[(i - 2) & 7].w,
            seen.jump[(i - 1) & 7].w,
            seen.jump[(i) & 7].w,
            seen.jump[(i + 1) & 7].w,
            seen.jump[(i + 2) & 7].w,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            seen.bend[(i - 1) & 3].w,
            seen.bend[(i) & 3].w);
        const rises a1 = mp_base_rises(NO_TEST,
            seen.jump[(i - 2) & 7].a1,
            seen.jump[(i - 1) & 7].a1,
            seen.jump[(i) & 7].a1,
            seen.jump[(i + 1) & 7].a1,
            seen.jump[(i + 2) & 7].a1,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            seen.bend[(i - 1) & 3].a1,
            seen.bend[(i) & 3].a1);
        const sides found = face_states(U, i,
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, v.left, w.left, a1.left),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, v.right, w.right, a1.right));
        const sweeping m = outer_waves(newer, mean, impedanceL, impedanceR);
        f = frame_of(next, inverse);
        pending[i & 3] = found;
        m_older = m;
    }
    drain(args, pending);
}
#endif

void KERNEL(reconstruct_linear_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_linear_window(&seen, U, slopes, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        look_ahead(&args->ahead, i, 7);
        slide_linear_window(&seen, U, slopes, i);
        const rises rho1 = linear_rises(
            slopes[ROW_rho1 + i - 1],
            slopes[ROW_rho1 + i],
            seen.bend[(i - 1) & 3].rho1,
            seen.bend[(i) & 3].rho1);
        const rises rho2 = linear_rises(
            slopes[ROW_rho2 + i - 1],
            slopes[ROW_rho2 + i],
            seen.bend[(i - 1) & 3].rho2,
            seen.bend[(i) & 3].rho2);
        const rises u = linear_rises(
            slopes[ROW_u + i - 1],
            slopes[ROW_u + i],
            seen.bend[(i - 1) & 3].u,
            seen.bend[(i) & 3].u);
        const rises v = linear_rises(
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            seen.bend[(i - 1) & 3].v,
            seen.bend[(i) & 3].v);
        const rises w = linear_rises(
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            seen.bend[(i - 1) & 3].w,
            seen.bend[(i) & 3].w);
        const rises p = linear_rises(
            slopes[ROW_p + i - 1],
            slopes[ROW_p + i],
            seen.bend[(i - 1) & 3].p,
            seen.bend[(i) & 3].p);
        const rises a1 = linear_rises(
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            seen.bend[(i - 1) & 3].a1,
            seen.bend[(i) & 3].a1);
        const sides found = face_states(U, i,
            (primitive){rho1.left, rho2.left, u.left, v.left, w.left, p.left, a1.left},
            (primitive){rho1.right, rho2.right, u.right, v.right, w.right, p.right, a1.right});
        write_primitive(left, i, found.L);
        write_primitive(right, i, found.R);
    }
}

#if FUSED_KERNELS
/* A pipeline: the limiter at face i keeps the adders and multipliers busy while the divider works
 * on the outer waves of face i - 1, the flux at i - 2 and the frame at i + 1. The first two turns
 * solve stand-ins, whose flux the third overwrites. */
void KERNEL(convect_linear_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_linear_window(&seen, U, slopes, first);
    vec *fluxes = args->fluxes;
    sides pending[4];
    pending[(first - 1) & 3] = pending[(first - 2) & 3] = (sides){read_primitive(U, first), read_primitive(U, first)};
    sweeping m_older = {V(1), V(1)};
    for (int64_t i = first; i < end; i++) {
        const sides *newer = &pending[(i - 1) & 3], *older = &pending[(i - 2) & 3];
        const int64_t solved = i - 2 > first ? i - 2 : first;
        look_ahead(&args->ahead, i, 7);
        slide_linear_window(&seen, U, slopes, i);
        const vec contact = contact_speed(older, m_older);
        const rises rho1 = linear_rises(
            slopes[ROW_rho1 + i - 1],
            slopes[ROW_rho1 + i],
            seen.bend[(i - 1) & 3].rho1,
            seen.bend[(i) & 3].rho1);
        const upwind side = upwind_of(older, m_older, contact);
        const vec root = density_root(newer);
        const rises rho2 = linear_rises(
            slopes[ROW_rho2 + i - 1],
            slopes[ROW_rho2 + i],
            seen.bend[(i - 1) & 3].rho2,
            seen.bend[(i) & 3].rho2);
        const moduli stiffness = moduli_of(g, newer);
        const flux solution = hllc_flux(g, side);
        write_flux(fluxes, solved, solution);
        const rises u = linear_rises(
            slopes[ROW_u + i - 1],
            slopes[ROW_u + i],
            seen.bend[(i - 1) & 3].u,
            seen.bend[(i) & 3].u);
        const roe weights = roe_of(g, newer, root);
        const vec impedanceL = vsqrt(density(newer->L) * stiffness.L);
        const rises v = linear_rises(
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            seen.bend[(i - 1) & 3].v,
            seen.bend[(i) & 3].v);
        const einfeldt mean = einfeldt_of(newer, weights, stiffness);
        const rises w = linear_rises(
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            seen.bend[(i - 1) & 3].w,
            seen.bend[(i) & 3].w);
        const vec impedanceR = vsqrt(density(newer->R) * stiffness.R);
        const rises p = linear_rises(
            slopes[ROW_p + i - 1],
            slopes[ROW_p + i],
            seen.bend[(i - 1) & 3].p,
            seen.bend[(i) & 3].p);
        const rises a1 = linear_rises(
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            seen.bend[(i - 1) & 3].a1,
            seen.bend[(i) & 3].a1);
        const sides found = face_states(U, i,
            (primitive){rho1.left, rho2.left, u.left, v.left, w.left, p.left, a1.left},
            (primitive){rho1.right, rho2.right, u.right, v.right, w.right, p.right, a1.right});
        const sweeping m = outer_waves(newer, mean, impedanceL, impedanceR);
        pending[i & 3] = found;
        m_older = m;
    }
    drain(args, pending);
}
#endif

void KERNEL(reconstruct_u5_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_u5_window(&seen, U, slopes, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        look_ahead(&args->ahead, i, 7);
        slide_u5_window(&seen, U, slopes, i);
        const rises rho1 = linear_rises(
            slopes[ROW_rho1 + i - 1],
            slopes[ROW_rho1 + i],
            seen.bend[(i - 1) & 3].rho1,
            seen.bend[(i) & 3].rho1);
        const rises rho2 = linear_rises(
            slopes[ROW_rho2 + i - 1],
            slopes[ROW_rho2 + i],
            seen.bend[(i - 1) & 3].rho2,
            seen.bend[(i) & 3].rho2);
        const rises u = linear_rises(
            slopes[ROW_u + i - 1],
            slopes[ROW_u + i],
            seen.bend[(i - 1) & 3].u,
            seen.bend[(i) & 3].u);
        const rises v = linear_rises(
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            seen.bend[(i - 1) & 3].v,
            seen.bend[(i) & 3].v);
        const rises w = linear_rises(
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            seen.bend[(i - 1) & 3].w,
            seen.bend[(i) & 3].w);
        const rises p = linear_rises(
            slopes[ROW_p + i - 1],
            slopes[ROW_p + i],
            seen.bend[(i - 1) & 3].p,
            seen.bend[(i) & 3].p);
        const rises a1 = linear_rises(
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            seen.bend[(i - 1) & 3].a1,
            seen.bend[(i) & 3].a1);
        const sides found = face_states(U, i,
            (primitive){rho1.left, rho2.left, u.left, v.left, w.left, p.left, a1.left},
            (primitive){rho1.right, rho2.right, u.right, v.right, w.right, p.right, a1.right});
        write_primitive(left, i, found.L);
        write_primitive(right, i, found.R);
    }
}

#if FUSED_KERNELS
/* A pipeline: the limiter at face i keeps the adders and multipliers busy while the divider works
 * on the outer waves of face i - 1, the flux at i - 2 and the frame at i + 1. The first two turns
 * solve stand-ins, whose flux the third overwrites. */
void KERNEL(convect_u5_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_u5_window(&seen, U, slopes, first);
    vec *fluxes = args->fluxes;
    sides pending[4];
    pending[(first - 1) & 3] = pending[(first - 2) & 3] = (sides){read_primitive(U, first), read_primitive(U, first)};
    sweeping m_older = {V(1), V(1)};
    for (int64_t i = first; i < end; i++) {
        const sides *newer = &pending[(i - 1) & 3], *older = &pending[(i - 2) & 3];
        const int64_t solved = i - 2 > first ? i - 2 : first;
        look_ahead(&args->ahead, i, 7);
        slide_u5_window(&seen, U, slopes, i);
        const vec contact = contact_speed(older, m_older);
        const rises rho1 = linear_rises(
            slopes[ROW_rho1 + i - 1],
            slopes[ROW_rho1 + i],
            seen.bend[(i - 1) & 3].rho1,
            seen.bend[(i) & 3].rho1);
        const upwind side = upwind_of(older, m_older, contact);
        const vec root = density_root(newer);
        const rises rho2 = linear_rises(
            slopes[ROW_rho2 + i - 1],
            slopes[ROW_rho2 + i],
            seen.bend[(i - 1) & 3].rho2,
            seen.bend[(i) & 3].rho2);
        const moduli stiffness = moduli_of(g, newer);
        const flux solution = hllc_flux(g, side);
        write_flux(fluxes, solved, solution);
        const rises u = linear_rises(
            slopes[ROW_u + i - 1],
            slopes[ROW_u + i],
            seen.bend[(i - 1) & 3].u,
            seen.bend[(i) & 3].u);
        const roe weights = roe_of(g, newer, root);
        const vec impedanceL = vsqrt(density(newer->L) * stiffness.L);
        const rises v = linear_rises(
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            seen.bend[(i - 1) & 3].v,
            seen.bend[(i) & 3].v);
        const einfeldt mean = einfeldt_of(newer, weights, stiffness);
        const rises w = linear_rises(
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            seen.bend[(i - 1) & 3].w,
            seen.bend[(i) & 3].w);
        const vec impedanceR = vsqrt(density(newer->R) * stiffness.R);
        const rises p = linear_rises(
            slopes[ROW_p + i - 1],
            slopes[ROW_p + i],
            seen.bend[(i - 1) & 3].p,
            seen.bend[(i) & 3].p);
        const rises a1 = linear_rises(
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            seen.bend[(i - 1) & 3].a1,
            seen.bend[(i) & 3].a1);
        const sides found = face_states(U, i,
            (primitive){rho1.left, rho2.left, u.left, v.left, w.left, p.left, a1.left},
            (primitive){rho1.right, rho2.right, u.right, v.right, w.right, p.right, a1.right});
        const sweeping m = outer_waves(newer, mean, impedanceL, impedanceR);
        pending[i & 3] = found;
        m_older = m;
    }
    drain(args, pending);
}
#endif

void KERNEL(reconstruct_mp5_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_mp5_window(&seen, U, slopes, first);
    frame f = frame_at(g, U, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        look_ahead(&args->ahead, i, 7);
        slide_mp5_window(&seen, U, slopes, i);
        const frozen next = frozen_at(g, &U[1], i);
        const rises upstream = mp5_rises(NO_TEST,
            upstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            upstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            upstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            upstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            upstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            upstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p));
        const rises downstream = mp5_rises(NO_TEST,
            downstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            downstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            downstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            downstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            downstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            downstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p));
        const rises rho1 = mp5_rises(NO_TEST,
            rho1_wave(f, seen.jump[(i - 2) & 7].rho1, seen.jump[(i - 2) & 7].p),
            rho1_wave(f, seen.jump[(i - 1) & 7].rho1, seen.jump[(i - 1) & 7].p),
            rho1_wave(f, seen.jump[(i) & 7].rho1, seen.jump[(i) & 7].p),
            rho1_wave(f, seen.jump[(i + 1) & 7].rho1, seen.jump[(i + 1) & 7].p),
            rho1_wave(f, seen.jump[(i + 2) & 7].rho1, seen.jump[(i + 2) & 7].p),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, seen.bend[(i - 1) & 3].rho1, seen.bend[(i - 1) & 3].p),
            rho1_wave(f, seen.bend[(i) & 3].rho1, seen.bend[(i) & 3].p));
        const vec inverse = V(1) / next.divisor;
        const rises rho2 = mp5_rises(NO_TEST,
            rho2_wave(f, seen.jump[(i - 2) & 7].rho2, seen.jump[(i - 2) & 7].p),
            rho2_wave(f, seen.jump[(i - 1) & 7].rho2, seen.jump[(i - 1) & 7].p),
            rho2_wave(f, seen.jump[(i) & 7].rho2, seen.jump[(i) & 7].p),
            rho2_wave(f, seen.jump[(i + 1) & 7].rho2, seen.jump[(i + 1) & 7].p),
            rho2_wave(f, seen.jump[(i + 2) & 7].rho2, seen.jump[(i + 2) & 7].p),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, seen.bend[(i - 1) & 3].rho2, seen.bend[(i - 1) & 3].p),
            rho2_wave(f, seen.bend[(i) & 3].rho2, seen.bend[(i) & 3].p));
        const rises v = mp5_rises(NO_TEST,
            seen.jump[(i - 2) & 7].v,
            seen.jump[(i - 1) & 7].v,
            seen.jump[(i) & 7].v,
            seen.jump[(i + 1) & 7].v,
            seen.jump[(i + 2) & 7].v,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            seen.bend[(i - 1) & 3].v,
            seen.bend[(i) & 3].v);
        const rises w = mp5_rises(NO_TEST,
            seen.jump[(i - 2) & 7].w,
            seen.jump[(i - 1) & 7].w,
            seen.jump[(i) & 7].w,
            seen.jump[(i + 1) & 7].w,
            seen.jump[(i + 2) & 7].w,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            seen.bend[(i - 1) & 3].w,
            seen.bend[(i) & 3].w);
        const rises a1 = mp5_rises(NO_TEST,
            seen.jump[(i - 2) & 7].a1,
            seen.jump[(i - 1) & 7].a1,
            seen.jump[(i) & 7].a1,
            seen.jump[(i + 1) & 7].a1,
            seen.jump[(i + 2) & 7].a1,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            seen.bend[(i - 1) & 3].a1,
            seen.bend[(i) & 3].a1);
        const sides found = face_states(U, i,
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, v.left, w.left, a1.left),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, v.right, w.right, a1.right));
        f = frame_of(next, inverse);
        write_primitive(left, i, found.L);
        write_primitive(right, i, found.R);
    }
}

#if FUSED_KERNELS
/* A pipeline: the limiter at face i keeps the adders and multipliers busy while the divider works
 * on the outer waves of face i - 1, the flux at i - 2 and the frame at i + 1. The first two turns
 * solve stand-ins, whose flux the third overwrites. */
void KERNEL(convect_mp5_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_mp5_window(&seen, U, slopes, first);
    frame f = frame_at(g, U, first);
    vec *fluxes = args->fluxes;
    sides pending[4];
    pending[(first - 1) & 3] = pending[(first - 2) & 3] = (sides){read_primitive(U, first), read_primitive(U, first)};
    sweeping m_older = {V(1), V(1)};
    for (int64_t i = first; i < end; i++) {
        const sides *newer = &pending[(i - 1) & 3], *older = &pending[(i - 2) & 3];
        const int64_t solved = i - 2 > first ? i - 2 : first;
        look_ahead(&args->ahead, i, 7);
        slide_mp5_window(&seen, U, slopes, i);
        const vec contact = contact_speed(older, m_older);
        const frozen next = frozen_at(g, &U[1], i);
        const rises upstream = mp5_rises(NO_TEST,
            upstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            upstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            upstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            upstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            upstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            upstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p));
        const upwind side = upwind_of(older, m_older, contact);
        const vec root = density_root(newer);
        const rises downstream = mp5_rises(NO_TEST,
            downstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            downstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            downstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            downstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            downstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, seen.bend[(i - 1) & 3].u, seen.bend[(i - 1) & 3].p),
            downstream_wave(f, seen.bend[(i) & 3].u, seen.bend[(i) & 3].p));
        const moduli stiffness = moduli_of(g, newer);
        const flux solution = hllc_flux(g, side);
        write_flux(fluxes, solved, solution);
        const rises rho1 = mp5_rises(NO_TEST,
            rho1_wave(f, seen.jump[(i - 2) & 7].rho1, seen.jump[(i - 2) & 7].p),
            rho1_wave(f, seen.jump[(i - 1) & 7].rho1, seen.jump[(i - 1) & 7].p),
            rho1_wave(f, seen.jump[(i) & 7].rho1, seen.jump[(i) & 7].p),
            rho1_wave(f, seen.jump[(i + 1) & 7].rho1, seen.jump[(i + 1) & 7].p),
            rho1_wave(f, seen.jump[(i + 2) & 7].rho1, seen.jump[(i + 2) & 7].p),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, seen.bend[(i - 1) & 3].rho1, seen.bend[(i - 1) & 3].p),
            rho1_wave(f, seen.bend[(i) & 3].rho1, seen.bend[(i) & 3].p));
        const roe weights = roe_of(g, newer, root);
        const vec impedanceL = vsqrt(density(newer->L) * stiffness.L);
        const rises rho2 = mp5_rises(NO_TEST,
            rho2_wave(f, seen.jump[(i - 2) & 7].rho2, seen.jump[(i - 2) & 7].p),
            rho2_wave(f, seen.jump[(i - 1) & 7].rho2, seen.jump[(i - 1) & 7].p),
            rho2_wave(f, seen.jump[(i) & 7].rho2, seen.jump[(i) & 7].p),
            rho2_wave(f, seen.jump[(i + 1) & 7].rho2, seen.jump[(i + 1) & 7].p),
            rho2_wave(f, seen.jump[(i + 2) & 7].rho2, seen.jump[(i + 2) & 7].p),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, seen.bend[(i - 1) & 3].rho2, seen.bend[(i - 1) & 3].p),
            rho2_wave(f, seen.bend[(i) & 3].rho2, seen.bend[(i) & 3].p));
        const einfeldt mean = einfeldt_of(newer, weights, stiffness);
        const vec inverse = V(1) / next.divisor;
        const rises v = mp5_rises(NO_TEST,
            seen.jump[(i - 2) & 7].v,
            seen.jump[(i - 1) & 7].v,
            seen.jump[(i) & 7].v,
            seen.jump[(i + 1) & 7].v,
            seen.jump[(i + 2) & 7].v,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            seen.bend[(i - 1) & 3].v,
            seen.bend[(i) & 3].v);
        const vec impedanceR = vsqrt(density(newer->R) * stiffness.R);
        const rises w = mp5_rises(NO_TEST,
            seen.jump[(i - 2) & 7].w,
            seen.jump[(i - 1) & 7].w,
            seen.jump[(i) & 7].w,
            seen.jump[(i + 1) & 7].w,
            seen.jump[(i + 2) & 7].w,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            seen.bend[(i - 1) & 3].w,
            seen.bend[(i) & 3].w);
        const rises a1 = mp5_rises(NO_TEST,
            seen.jump[(i - 2) & 7].a1,
            seen.jump[(i - 1) & 7].a1,
            seen.jump[(i) & 7].a1,
            seen.jump[(i + 1) & 7].a1,
            seen.jump[(i + 2) & 7].a1,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            seen.bend[(i - 1) & 3].a1,
            seen.bend[(i) & 3].a1);
        const sides found = face_states(U, i,
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, v.left, w.left, a1.left),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, v.right, w.right, a1.right));
        const sweeping m = outer_waves(newer, mean, impedanceL, impedanceR);
        f = frame_of(next, inverse);
        pending[i & 3] = found;
        m_older = m;
    }
    drain(args, pending);
}
#endif

void KERNEL(reconstruct_teno5_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_teno5_window(&seen, U, slopes, first);
    frame f = frame_at(g, U, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        look_ahead(&args->ahead, i, 7);
        slide_teno5_window(&seen, U, slopes, i);
        const frozen next = frozen_at(g, &U[1], i);
        const rises upstream = teno5_rises(
            upstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            upstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            upstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            upstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            upstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p));
        const rises downstream = teno5_rises(
            downstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            downstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            downstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            downstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            downstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p));
        const rises rho1 = teno5_rises(
            rho1_wave(f, seen.jump[(i - 2) & 7].rho1, seen.jump[(i - 2) & 7].p),
            rho1_wave(f, seen.jump[(i - 1) & 7].rho1, seen.jump[(i - 1) & 7].p),
            rho1_wave(f, seen.jump[(i) & 7].rho1, seen.jump[(i) & 7].p),
            rho1_wave(f, seen.jump[(i + 1) & 7].rho1, seen.jump[(i + 1) & 7].p),
            rho1_wave(f, seen.jump[(i + 2) & 7].rho1, seen.jump[(i + 2) & 7].p));
        const vec inverse = V(1) / next.divisor;
        const rises rho2 = teno5_rises(
            rho2_wave(f, seen.jump[(i - 2) & 7].rho2, seen.jump[(i - 2) & 7].p),
            rho2_wave(f, seen.jump[(i - 1) & 7].rho2, seen.jump[(i - 1) & 7].p),
            rho2_wave(f, seen.jump[(i) & 7].rho2, seen.jump[(i) & 7].p),
            rho2_wave(f, seen.jump[(i + 1) & 7].rho2, seen.jump[(i + 1) & 7].p),
            rho2_wave(f, seen.jump[(i + 2) & 7].rho2, seen.jump[(i + 2) & 7].p));
        const rises v = teno5_rises(
            seen.jump[(i - 2) & 7].v,
            seen.jump[(i - 1) & 7].v,
            seen.jump[(i) & 7].v,
            seen.jump[(i + 1) & 7].v,
            seen.jump[(i + 2) & 7].v);
        const rises w = teno5_rises(
            seen.jump[(i - 2) & 7].w,
            seen.jump[(i - 1) & 7].w,
            seen.jump[(i) & 7].w,
            seen.jump[(i + 1) & 7].w,
            seen.jump[(i + 2) & 7].w);
        const rises a1 = teno5_rises(
            seen.jump[(i - 2) & 7].a1,
            seen.jump[(i - 1) & 7].a1,
            seen.jump[(i) & 7].a1,
            seen.jump[(i + 1) & 7].a1,
            seen.jump[(i + 2) & 7].a1);
        const sides found = face_states(U, i,
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, v.left, w.left, a1.left),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, v.right, w.right, a1.right));
        f = frame_of(next, inverse);
        write_primitive(left, i, found.L);
        write_primitive(right, i, found.R);
    }
}

#if FUSED_KERNELS
/* A pipeline: the limiter at face i keeps the adders and multipliers busy while the divider works
 * on the outer waves of face i - 1, the flux at i - 2 and the frame at i + 1. The first two turns
 * solve stand-ins, whose flux the third overwrites. */
void KERNEL(convect_teno5_two_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    (void)g;
    const vec *U = args->primitives, *slopes = args->gradients;
    const int64_t first = args->first, end = args->end;
    window seen;
    open_teno5_window(&seen, U, slopes, first);
    frame f = frame_at(g, U, first);
    vec *fluxes = args->fluxes;
    sides pending[4];
    pending[(first - 1) & 3] = pending[(first - 2) & 3] = (sides){read_primitive(U, first), read_primitive(U, first)};
    sweeping m_older = {V(1), V(1)};
    for (int64_t i = first; i < end; i++) {
        const sides *newer = &pending[(i - 1) & 3], *older = &pending[(i - 2) & 3];
        const int64_t solved = i - 2 > first ? i - 2 : first;
        look_ahead(&args->ahead, i, 7);
        slide_teno5_window(&seen, U, slopes, i);
        const vec contact = contact_speed(older, m_older);
        const frozen next = frozen_at(g, &U[1], i);
        const rises upstream = teno5_rises(
            upstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            upstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            upstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            upstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            upstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p));
        const upwind side = upwind_of(older, m_older, contact);
        const vec root = density_root(newer);
        const rises downstream = teno5_rises(
            downstream_wave(f, seen.jump[(i - 2) & 7].u, seen.jump[(i - 2) & 7].p),
            downstream_wave(f, seen.jump[(i - 1) & 7].u, seen.jump[(i - 1) & 7].p),
            downstream_wave(f, seen.jump[(i) & 7].u, seen.jump[(i) & 7].p),
            downstream_wave(f, seen.jump[(i + 1) & 7].u, seen.jump[(i + 1) & 7].p),
            downstream_wave(f, seen.jump[(i + 2) & 7].u, seen.jump[(i + 2) & 7].p));
        const moduli stiffness = moduli_of(g, newer);
        const flux solution = hllc_flux(g, side);
        write_flux(fluxes, solved, solution);
        const rises rho1 = teno5_rises(
            rho1_wave(f, seen.jump[(i - 2) & 7].rho1, seen.jump[(i - 2) & 7].p),
            rho1_wave(f, seen.jump[(i - 1) & 7].rho1, seen.jump[(i - 1) & 7].p),
            rho1_wave(f, seen.jump[(i) & 7].rho1, seen.jump[(i) & 7].p),
            rho1_wave(f, seen.jump[(i + 1) & 7].rho1, seen.jump[(i + 1) & 7].p),
            rho1_wave(f, seen.jump[(i + 2) & 7].rho1, seen.jump[(i + 2) & 7].p));
        const roe weights = roe_of(g, newer, root);
        const vec impedanceL = vsqrt(density(newer->L) * stiffness.L);
        const rises rho2 = teno5_rises(
            rho2_wave(f, seen.jump[(i - 2) & 7].rho2, seen.jump[(i - 2) & 7].p),
            rho2_wave(f, seen.jump[(i - 1) & 7].rho2, seen.jump[(i - 1) & 7].p),
            rho2_wave(f, seen.jump[(i) & 7].rho2, seen.jump[(i) & 7].p),
            rho2_wave(f, seen.jump[(i + 1) & 7].rho2, seen.jump[(i + 1) & 7].p),
            rho2_wave(f, seen.jump[(i + 2) & 7].rho2, seen.jump[(i + 2) & 7].p));
        const einfeldt mean = einfeldt_of(newer, weights, stiffness);
        const vec inverse = V(1) / next.divisor;
        const rises v = teno5_rises(
            seen.jump[(i - 2) & 7].v,
            seen.jump[(i - 1) & 7].v,
            seen.jump[(i) & 7].v,
            seen.jump[(i + 1) & 7].v,
            seen.jump[(i + 2) & 7].v);
        const vec impedanceR = vsqrt(density(newer->R) * stiffness.R);
        const rises w = teno5_rises(
            seen.jump[(i - 2) & 7].w,
            seen.jump[(i - 1) & 7].w,
            seen.jump[(i) & 7].w,
            seen.jump[(i + 1) & 7].w,
            seen.jump[(i + 2) & 7].w);
        const rises a1 = teno5_rises(
            seen.jump[(i - 2) & 7].a1,
            seen.jump[(i - 1) & 7].a1,
            seen.jump[(i) & 7].a1,
            seen.jump[(i + 1) & 7].a1,
            seen.jump[(i + 2) & 7].a1);
        const sides found = face_states(U, i,
            from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, v.left, w.left, a1.left),
            from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, v.right, w.right, a1.right));
        const sweeping m = outer_waves(newer, mean, impedanceL, impedanceR);
        f = frame_of(next, inverse);
        pending[i & 3] = found;
        m_older = m;
    }
    drain(args, pending);
}
#endif
