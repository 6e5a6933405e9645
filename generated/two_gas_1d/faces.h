/* Generated from templates/physics/faces.h.j2. Do not edit. */
/* The convective kernels: face states, and fluxes from them. */
#include "hllc.h"
#include "waves.h"

INLINE void solve_face(gas g, primitive L, primitive R, vec *fluxes, int64_t solved) {
    hllc h = hllc_start(g, L, R);
    hllc_weigh(&h);
    hllc_average(g, &h);
    hllc_find_speeds(&h);
    const upwind side = hllc_choose_side(&h);
    write_flux(fluxes, solved, hllc_flux(g, side));
}

void KERNEL(riemann_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *left = args->left, *right = args->right;
    vec *fluxes = args->fluxes;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        solve_face(g, read_primitive(left, i), read_primitive(right, i), fluxes, i);
    }
}

/* The stage repair: both sides of a marked cell's faces take the cells' own values. */
void KERNEL(fallback_two_gas_1d)(ml_args *args) {
    const vec *U = args->primitives, *marks = args->marks;
    vec *left = args->left, *right = args->right;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const mask marked = vless(V(0), marks[i - 1] + marks[i]);
        write_primitive(left, i, choose(marked, read_primitive(&U[-1], i), read_primitive(left, i)));
        write_primitive(right, i, choose(marked, read_primitive(U, i), read_primitive(right, i)));
    }
}

void KERNEL(reconstruct_mp_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        primitive L, R;
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        const vec u_jump0 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump1 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump2 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec p_jump0 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump1 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump2 = U[ROW_p + i + 1] - U[ROW_p + i];
        const rises upstream = mp_rises(false,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 2], curvatures[ROW_p + i - 2]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i + 1], curvatures[ROW_p + i + 1]));
        const rises downstream = mp_rises(false,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 2], curvatures[ROW_p + i - 2]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i + 1], curvatures[ROW_p + i + 1]));
        const vec rho1_jump0 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump1 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump2 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const rises rho1 = mp_rises(false,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 2], curvatures[ROW_p + i - 2]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i + 1], curvatures[ROW_p + i + 1]));
        const vec rho2_jump0 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump1 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump2 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const rises rho2 = mp_rises(false,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 2], curvatures[ROW_p + i - 2]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i + 1], curvatures[ROW_p + i + 1]));
        const vec a1_jump0 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump1 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump2 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const rises a1 = mp_rises(false,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 2],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i],
            curvatures[ROW_a1 + i + 1]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *fluxes = args->fluxes;
    primitive L = read_primitive(U, first), R = L;
    int64_t solved = first;
    for (int64_t i = first; i < end; solved = i++) {
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        hllc h = hllc_start(g, L, R);
        const vec u_jump0 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump1 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump2 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec p_jump0 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump1 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump2 = U[ROW_p + i + 1] - U[ROW_p + i];
        const rises upstream = mp_rises(false,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 2], curvatures[ROW_p + i - 2]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i + 1], curvatures[ROW_p + i + 1]));
        hllc_weigh(&h);
        const rises downstream = mp_rises(false,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 2], curvatures[ROW_p + i - 2]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i + 1], curvatures[ROW_p + i + 1]));
        hllc_average(g, &h);
        const vec rho1_jump0 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump1 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump2 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const rises rho1 = mp_rises(false,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 2], curvatures[ROW_p + i - 2]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i + 1], curvatures[ROW_p + i + 1]));
        hllc_find_speeds(&h);
        const vec rho2_jump0 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump1 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump2 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const rises rho2 = mp_rises(false,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 2], curvatures[ROW_p + i - 2]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i + 1], curvatures[ROW_p + i + 1]));
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec a1_jump0 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump1 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump2 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const rises a1 = mp_rises(false,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 2],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i],
            curvatures[ROW_a1 + i + 1]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_mp_shortcut_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        primitive L, R;
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        const vec u_jump0 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump1 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump2 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec p_jump0 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump1 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump2 = U[ROW_p + i + 1] - U[ROW_p + i];
        const rises upstream = mp_rises(true,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 2], curvatures[ROW_p + i - 2]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i + 1], curvatures[ROW_p + i + 1]));
        const rises downstream = mp_rises(true,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 2], curvatures[ROW_p + i - 2]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i + 1], curvatures[ROW_p + i + 1]));
        const vec rho1_jump0 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump1 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump2 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const rises rho1 = mp_rises(true,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 2], curvatures[ROW_p + i - 2]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i + 1], curvatures[ROW_p + i + 1]));
        const vec rho2_jump0 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump1 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump2 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const rises rho2 = mp_rises(true,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 2], curvatures[ROW_p + i - 2]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i + 1], curvatures[ROW_p + i + 1]));
        const vec a1_jump0 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump1 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump2 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const rises a1 = mp_rises(true,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 2],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i],
            curvatures[ROW_a1 + i + 1]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp_shortcut_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *fluxes = args->fluxes;
    primitive L = read_primitive(U, first), R = L;
    int64_t solved = first;
    for (int64_t i = first; i < end; solved = i++) {
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        hllc h = hllc_start(g, L, R);
        const vec u_jump0 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump1 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump2 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec p_jump0 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump1 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump2 = U[ROW_p + i + 1] - U[ROW_p + i];
        const rises upstream = mp_rises(true,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 2], curvatures[ROW_p + i - 2]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i + 1], curvatures[ROW_p + i + 1]));
        hllc_weigh(&h);
        const rises downstream = mp_rises(true,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 2], curvatures[ROW_p + i - 2]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i + 1], curvatures[ROW_p + i + 1]));
        hllc_average(g, &h);
        const vec rho1_jump0 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump1 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump2 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const rises rho1 = mp_rises(true,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 2], curvatures[ROW_p + i - 2]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i + 1], curvatures[ROW_p + i + 1]));
        hllc_find_speeds(&h);
        const vec rho2_jump0 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump1 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump2 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const rises rho2 = mp_rises(true,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 2], curvatures[ROW_p + i - 2]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i + 1], curvatures[ROW_p + i + 1]));
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec a1_jump0 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump1 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump2 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const rises a1 = mp_rises(true,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 2],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i],
            curvatures[ROW_a1 + i + 1]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_mp_base_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        primitive L, R;
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        const vec u_jump0 = U[ROW_u + i - 2] - U[ROW_u + i - 3];
        const vec u_jump1 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump2 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump3 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec u_jump4 = U[ROW_u + i + 2] - U[ROW_u + i + 1];
        const vec p_jump0 = U[ROW_p + i - 2] - U[ROW_p + i - 3];
        const vec p_jump1 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump2 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump3 = U[ROW_p + i + 1] - U[ROW_p + i];
        const vec p_jump4 = U[ROW_p + i + 2] - U[ROW_p + i + 1];
        const rises upstream = mp_base_rises(false,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, u_jump3, p_jump3),
            upstream_wave(f, u_jump4, p_jump4),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        const rises downstream = mp_base_rises(false,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, u_jump3, p_jump3),
            downstream_wave(f, u_jump4, p_jump4),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        const vec rho1_jump0 = U[ROW_rho1 + i - 2] - U[ROW_rho1 + i - 3];
        const vec rho1_jump1 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump2 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump3 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const vec rho1_jump4 = U[ROW_rho1 + i + 2] - U[ROW_rho1 + i + 1];
        const rises rho1 = mp_base_rises(false,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, rho1_jump3, p_jump3),
            rho1_wave(f, rho1_jump4, p_jump4),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]));
        const vec rho2_jump0 = U[ROW_rho2 + i - 2] - U[ROW_rho2 + i - 3];
        const vec rho2_jump1 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump2 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump3 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const vec rho2_jump4 = U[ROW_rho2 + i + 2] - U[ROW_rho2 + i + 1];
        const rises rho2 = mp_base_rises(false,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, rho2_jump3, p_jump3),
            rho2_wave(f, rho2_jump4, p_jump4),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]));
        const vec a1_jump0 = U[ROW_a1 + i - 2] - U[ROW_a1 + i - 3];
        const vec a1_jump1 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump2 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump3 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const vec a1_jump4 = U[ROW_a1 + i + 2] - U[ROW_a1 + i + 1];
        const rises a1 = mp_base_rises(false,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            a1_jump3,
            a1_jump4,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp_base_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *fluxes = args->fluxes;
    primitive L = read_primitive(U, first), R = L;
    int64_t solved = first;
    for (int64_t i = first; i < end; solved = i++) {
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        hllc h = hllc_start(g, L, R);
        const vec u_jump0 = U[ROW_u + i - 2] - U[ROW_u + i - 3];
        const vec u_jump1 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump2 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump3 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec u_jump4 = U[ROW_u + i + 2] - U[ROW_u + i + 1];
        const vec p_jump0 = U[ROW_p + i - 2] - U[ROW_p + i - 3];
        const vec p_jump1 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump2 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump3 = U[ROW_p + i + 1] - U[ROW_p + i];
        const vec p_jump4 = U[ROW_p + i + 2] - U[ROW_p + i + 1];
        const rises upstream = mp_base_rises(false,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, u_jump3, p_jump3),
            upstream_wave(f, u_jump4, p_jump4),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        hllc_weigh(&h);
        const rises downstream = mp_base_rises(false,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, u_jump3, p_jump3),
            downstream_wave(f, u_jump4, p_jump4),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        hllc_average(g, &h);
        const vec rho1_jump0 = U[ROW_rho1 + i - 2] - U[ROW_rho1 + i - 3];
        const vec rho1_jump1 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump2 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump3 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const vec rho1_jump4 = U[ROW_rho1 + i + 2] - U[ROW_rho1 + i + 1];
        const rises rho1 = mp_base_rises(false,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, rho1_jump3, p_jump3),
            rho1_wave(f, rho1_jump4, p_jump4),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]));
        hllc_find_speeds(&h);
        const vec rho2_jump0 = U[ROW_rho2 + i - 2] - U[ROW_rho2 + i - 3];
        const vec rho2_jump1 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump2 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump3 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const vec rho2_jump4 = U[ROW_rho2 + i + 2] - U[ROW_rho2 + i + 1];
        const rises rho2 = mp_base_rises(false,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, rho2_jump3, p_jump3),
            rho2_wave(f, rho2_jump4, p_jump4),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]));
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec a1_jump0 = U[ROW_a1 + i - 2] - U[ROW_a1 + i - 3];
        const vec a1_jump1 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump2 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump3 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const vec a1_jump4 = U[ROW_a1 + i + 2] - U[ROW_a1 + i + 1];
        const rises a1 = mp_base_rises(false,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            a1_jump3,
            a1_jump4,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_mp_base_shortcut_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        primitive L, R;
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        const vec u_jump0 = U[ROW_u + i - 2] - U[ROW_u + i - 3];
        const vec u_jump1 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump2 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump3 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec u_jump4 = U[ROW_u + i + 2] - U[ROW_u + i + 1];
        const vec p_jump0 = U[ROW_p + i - 2] - U[ROW_p + i - 3];
        const vec p_jump1 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump2 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump3 = U[ROW_p + i + 1] - U[ROW_p + i];
        const vec p_jump4 = U[ROW_p + i + 2] - U[ROW_p + i + 1];
        const rises upstream = mp_base_rises(true,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, u_jump3, p_jump3),
            upstream_wave(f, u_jump4, p_jump4),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        const rises downstream = mp_base_rises(true,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, u_jump3, p_jump3),
            downstream_wave(f, u_jump4, p_jump4),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        const vec rho1_jump0 = U[ROW_rho1 + i - 2] - U[ROW_rho1 + i - 3];
        const vec rho1_jump1 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump2 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump3 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const vec rho1_jump4 = U[ROW_rho1 + i + 2] - U[ROW_rho1 + i + 1];
        const rises rho1 = mp_base_rises(true,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, rho1_jump3, p_jump3),
            rho1_wave(f, rho1_jump4, p_jump4),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]));
        const vec rho2_jump0 = U[ROW_rho2 + i - 2] - U[ROW_rho2 + i - 3];
        const vec rho2_jump1 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump2 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump3 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const vec rho2_jump4 = U[ROW_rho2 + i + 2] - U[ROW_rho2 + i + 1];
        const rises rho2 = mp_base_rises(true,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, rho2_jump3, p_jump3),
            rho2_wave(f, rho2_jump4, p_jump4),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]));
        const vec a1_jump0 = U[ROW_a1 + i - 2] - U[ROW_a1 + i - 3];
        const vec a1_jump1 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump2 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump3 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const vec a1_jump4 = U[ROW_a1 + i + 2] - U[ROW_a1 + i + 1];
        const rises a1 = mp_base_rises(true,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            a1_jump3,
            a1_jump4,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp_base_shortcut_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *fluxes = args->fluxes;
    primitive L = read_primitive(U, first), R = L;
    int64_t solved = first;
    for (int64_t i = first; i < end; solved = i++) {
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        hllc h = hllc_start(g, L, R);
        const vec u_jump0 = U[ROW_u + i - 2] - U[ROW_u + i - 3];
        const vec u_jump1 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump2 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump3 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec u_jump4 = U[ROW_u + i + 2] - U[ROW_u + i + 1];
        const vec p_jump0 = U[ROW_p + i - 2] - U[ROW_p + i - 3];
        const vec p_jump1 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump2 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump3 = U[ROW_p + i + 1] - U[ROW_p + i];
        const vec p_jump4 = U[ROW_p + i + 2] - U[ROW_p + i + 1];
        const rises upstream = mp_base_rises(true,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, u_jump3, p_jump3),
            upstream_wave(f, u_jump4, p_jump4),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        hllc_weigh(&h);
        const rises downstream = mp_base_rises(true,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, u_jump3, p_jump3),
            downstream_wave(f, u_jump4, p_jump4),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        hllc_average(g, &h);
        const vec rho1_jump0 = U[ROW_rho1 + i - 2] - U[ROW_rho1 + i - 3];
        const vec rho1_jump1 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump2 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump3 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const vec rho1_jump4 = U[ROW_rho1 + i + 2] - U[ROW_rho1 + i + 1];
        const rises rho1 = mp_base_rises(true,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, rho1_jump3, p_jump3),
            rho1_wave(f, rho1_jump4, p_jump4),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]));
        hllc_find_speeds(&h);
        const vec rho2_jump0 = U[ROW_rho2 + i - 2] - U[ROW_rho2 + i - 3];
        const vec rho2_jump1 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump2 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump3 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const vec rho2_jump4 = U[ROW_rho2 + i + 2] - U[ROW_rho2 + i + 1];
        const rises rho2 = mp_base_rises(true,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, rho2_jump3, p_jump3),
            rho2_wave(f, rho2_jump4, p_jump4),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]));
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec a1_jump0 = U[ROW_a1 + i - 2] - U[ROW_a1 + i - 3];
        const vec a1_jump1 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump2 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump3 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const vec a1_jump4 = U[ROW_a1 + i + 2] - U[ROW_a1 + i + 1];
        const rises a1 = mp_base_rises(true,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            a1_jump3,
            a1_jump4,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_linear_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        primitive L, R;
        wanted = prefetch(wanted, wanted_per_face, 5);
        const rises rho1 = linear_rises(slopes[ROW_rho1 + i - 1], curvatures[ROW_rho1 + i - 1], slopes[ROW_rho1 + i], curvatures[ROW_rho1 + i]);
        const rises rho2 = linear_rises(slopes[ROW_rho2 + i - 1], curvatures[ROW_rho2 + i - 1], slopes[ROW_rho2 + i], curvatures[ROW_rho2 + i]);
        const rises u = linear_rises(slopes[ROW_u + i - 1], curvatures[ROW_u + i - 1], slopes[ROW_u + i], curvatures[ROW_u + i]);
        const rises p = linear_rises(slopes[ROW_p + i - 1], curvatures[ROW_p + i - 1], slopes[ROW_p + i], curvatures[ROW_p + i]);
        const rises a1 = linear_rises(slopes[ROW_a1 + i - 1], curvatures[ROW_a1 + i - 1], slopes[ROW_a1 + i], curvatures[ROW_a1 + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), (primitive){rho1.left, rho2.left, u.left, p.left, a1.left});
        R = face_state(g, cell_R, cell_L, V(-0.5), (primitive){rho1.right, rho2.right, u.right, p.right, a1.right});
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_linear_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    vec *fluxes = args->fluxes;
    primitive L = read_primitive(U, first), R = L;
    int64_t solved = first;
    for (int64_t i = first; i < end; solved = i++) {
        wanted = prefetch(wanted, wanted_per_face, 5);
        hllc h = hllc_start(g, L, R);
        const rises rho1 = linear_rises(slopes[ROW_rho1 + i - 1], curvatures[ROW_rho1 + i - 1], slopes[ROW_rho1 + i], curvatures[ROW_rho1 + i]);
        hllc_weigh(&h);
        const rises rho2 = linear_rises(slopes[ROW_rho2 + i - 1], curvatures[ROW_rho2 + i - 1], slopes[ROW_rho2 + i], curvatures[ROW_rho2 + i]);
        hllc_average(g, &h);
        const rises u = linear_rises(slopes[ROW_u + i - 1], curvatures[ROW_u + i - 1], slopes[ROW_u + i], curvatures[ROW_u + i]);
        hllc_find_speeds(&h);
        const rises p = linear_rises(slopes[ROW_p + i - 1], curvatures[ROW_p + i - 1], slopes[ROW_p + i], curvatures[ROW_p + i]);
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const rises a1 = linear_rises(slopes[ROW_a1 + i - 1], curvatures[ROW_a1 + i - 1], slopes[ROW_a1 + i], curvatures[ROW_a1 + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), (primitive){rho1.left, rho2.left, u.left, p.left, a1.left});
        R = face_state(g, cell_R, cell_L, V(-0.5), (primitive){rho1.right, rho2.right, u.right, p.right, a1.right});
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_mp5_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        primitive L, R;
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        const vec u_jump0 = U[ROW_u + i - 2] - U[ROW_u + i - 3];
        const vec u_jump1 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump2 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump3 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec u_jump4 = U[ROW_u + i + 2] - U[ROW_u + i + 1];
        const vec p_jump0 = U[ROW_p + i - 2] - U[ROW_p + i - 3];
        const vec p_jump1 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump2 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump3 = U[ROW_p + i + 1] - U[ROW_p + i];
        const vec p_jump4 = U[ROW_p + i + 2] - U[ROW_p + i + 1];
        const rises upstream = mp5_rises(false,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, u_jump3, p_jump3),
            upstream_wave(f, u_jump4, p_jump4),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        const rises downstream = mp5_rises(false,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, u_jump3, p_jump3),
            downstream_wave(f, u_jump4, p_jump4),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        const vec rho1_jump0 = U[ROW_rho1 + i - 2] - U[ROW_rho1 + i - 3];
        const vec rho1_jump1 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump2 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump3 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const vec rho1_jump4 = U[ROW_rho1 + i + 2] - U[ROW_rho1 + i + 1];
        const rises rho1 = mp5_rises(false,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, rho1_jump3, p_jump3),
            rho1_wave(f, rho1_jump4, p_jump4),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]));
        const vec rho2_jump0 = U[ROW_rho2 + i - 2] - U[ROW_rho2 + i - 3];
        const vec rho2_jump1 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump2 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump3 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const vec rho2_jump4 = U[ROW_rho2 + i + 2] - U[ROW_rho2 + i + 1];
        const rises rho2 = mp5_rises(false,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, rho2_jump3, p_jump3),
            rho2_wave(f, rho2_jump4, p_jump4),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]));
        const vec a1_jump0 = U[ROW_a1 + i - 2] - U[ROW_a1 + i - 3];
        const vec a1_jump1 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump2 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump3 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const vec a1_jump4 = U[ROW_a1 + i + 2] - U[ROW_a1 + i + 1];
        const rises a1 = mp5_rises(false,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            a1_jump3,
            a1_jump4,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp5_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *fluxes = args->fluxes;
    primitive L = read_primitive(U, first), R = L;
    int64_t solved = first;
    for (int64_t i = first; i < end; solved = i++) {
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        hllc h = hllc_start(g, L, R);
        const vec u_jump0 = U[ROW_u + i - 2] - U[ROW_u + i - 3];
        const vec u_jump1 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump2 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump3 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec u_jump4 = U[ROW_u + i + 2] - U[ROW_u + i + 1];
        const vec p_jump0 = U[ROW_p + i - 2] - U[ROW_p + i - 3];
        const vec p_jump1 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump2 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump3 = U[ROW_p + i + 1] - U[ROW_p + i];
        const vec p_jump4 = U[ROW_p + i + 2] - U[ROW_p + i + 1];
        const rises upstream = mp5_rises(false,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, u_jump3, p_jump3),
            upstream_wave(f, u_jump4, p_jump4),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        hllc_weigh(&h);
        const rises downstream = mp5_rises(false,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, u_jump3, p_jump3),
            downstream_wave(f, u_jump4, p_jump4),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        hllc_average(g, &h);
        const vec rho1_jump0 = U[ROW_rho1 + i - 2] - U[ROW_rho1 + i - 3];
        const vec rho1_jump1 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump2 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump3 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const vec rho1_jump4 = U[ROW_rho1 + i + 2] - U[ROW_rho1 + i + 1];
        const rises rho1 = mp5_rises(false,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, rho1_jump3, p_jump3),
            rho1_wave(f, rho1_jump4, p_jump4),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]));
        hllc_find_speeds(&h);
        const vec rho2_jump0 = U[ROW_rho2 + i - 2] - U[ROW_rho2 + i - 3];
        const vec rho2_jump1 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump2 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump3 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const vec rho2_jump4 = U[ROW_rho2 + i + 2] - U[ROW_rho2 + i + 1];
        const rises rho2 = mp5_rises(false,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, rho2_jump3, p_jump3),
            rho2_wave(f, rho2_jump4, p_jump4),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]));
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec a1_jump0 = U[ROW_a1 + i - 2] - U[ROW_a1 + i - 3];
        const vec a1_jump1 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump2 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump3 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const vec a1_jump4 = U[ROW_a1 + i + 2] - U[ROW_a1 + i + 1];
        const rises a1 = mp5_rises(false,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            a1_jump3,
            a1_jump4,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_mp5_shortcut_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        primitive L, R;
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        const vec u_jump0 = U[ROW_u + i - 2] - U[ROW_u + i - 3];
        const vec u_jump1 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump2 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump3 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec u_jump4 = U[ROW_u + i + 2] - U[ROW_u + i + 1];
        const vec p_jump0 = U[ROW_p + i - 2] - U[ROW_p + i - 3];
        const vec p_jump1 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump2 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump3 = U[ROW_p + i + 1] - U[ROW_p + i];
        const vec p_jump4 = U[ROW_p + i + 2] - U[ROW_p + i + 1];
        const rises upstream = mp5_rises(true,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, u_jump3, p_jump3),
            upstream_wave(f, u_jump4, p_jump4),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        const rises downstream = mp5_rises(true,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, u_jump3, p_jump3),
            downstream_wave(f, u_jump4, p_jump4),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        const vec rho1_jump0 = U[ROW_rho1 + i - 2] - U[ROW_rho1 + i - 3];
        const vec rho1_jump1 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump2 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump3 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const vec rho1_jump4 = U[ROW_rho1 + i + 2] - U[ROW_rho1 + i + 1];
        const rises rho1 = mp5_rises(true,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, rho1_jump3, p_jump3),
            rho1_wave(f, rho1_jump4, p_jump4),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]));
        const vec rho2_jump0 = U[ROW_rho2 + i - 2] - U[ROW_rho2 + i - 3];
        const vec rho2_jump1 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump2 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump3 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const vec rho2_jump4 = U[ROW_rho2 + i + 2] - U[ROW_rho2 + i + 1];
        const rises rho2 = mp5_rises(true,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, rho2_jump3, p_jump3),
            rho2_wave(f, rho2_jump4, p_jump4),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]));
        const vec a1_jump0 = U[ROW_a1 + i - 2] - U[ROW_a1 + i - 3];
        const vec a1_jump1 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump2 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump3 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const vec a1_jump4 = U[ROW_a1 + i + 2] - U[ROW_a1 + i + 1];
        const rises a1 = mp5_rises(true,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            a1_jump3,
            a1_jump4,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp5_shortcut_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const vec *slopes = args->gradients, *curvatures = args->curvatures;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *fluxes = args->fluxes;
    primitive L = read_primitive(U, first), R = L;
    int64_t solved = first;
    for (int64_t i = first; i < end; solved = i++) {
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        hllc h = hllc_start(g, L, R);
        const vec u_jump0 = U[ROW_u + i - 2] - U[ROW_u + i - 3];
        const vec u_jump1 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump2 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump3 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec u_jump4 = U[ROW_u + i + 2] - U[ROW_u + i + 1];
        const vec p_jump0 = U[ROW_p + i - 2] - U[ROW_p + i - 3];
        const vec p_jump1 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump2 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump3 = U[ROW_p + i + 1] - U[ROW_p + i];
        const vec p_jump4 = U[ROW_p + i + 2] - U[ROW_p + i + 1];
        const rises upstream = mp5_rises(true,
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, u_jump3, p_jump3),
            upstream_wave(f, u_jump4, p_jump4),
            upstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            upstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            upstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            upstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        hllc_weigh(&h);
        const rises downstream = mp5_rises(true,
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, u_jump3, p_jump3),
            downstream_wave(f, u_jump4, p_jump4),
            downstream_wave(f, slopes[ROW_u + i - 1], slopes[ROW_p + i - 1]),
            downstream_wave(f, slopes[ROW_u + i], slopes[ROW_p + i]),
            downstream_wave(f, curvatures[ROW_u + i - 1], curvatures[ROW_p + i - 1]),
            downstream_wave(f, curvatures[ROW_u + i], curvatures[ROW_p + i]));
        hllc_average(g, &h);
        const vec rho1_jump0 = U[ROW_rho1 + i - 2] - U[ROW_rho1 + i - 3];
        const vec rho1_jump1 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump2 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump3 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const vec rho1_jump4 = U[ROW_rho1 + i + 2] - U[ROW_rho1 + i + 1];
        const rises rho1 = mp5_rises(true,
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, rho1_jump3, p_jump3),
            rho1_wave(f, rho1_jump4, p_jump4),
            rho1_wave(f, slopes[ROW_rho1 + i - 1], slopes[ROW_p + i - 1]),
            rho1_wave(f, slopes[ROW_rho1 + i], slopes[ROW_p + i]),
            rho1_wave(f, curvatures[ROW_rho1 + i - 1], curvatures[ROW_p + i - 1]),
            rho1_wave(f, curvatures[ROW_rho1 + i], curvatures[ROW_p + i]));
        hllc_find_speeds(&h);
        const vec rho2_jump0 = U[ROW_rho2 + i - 2] - U[ROW_rho2 + i - 3];
        const vec rho2_jump1 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump2 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump3 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const vec rho2_jump4 = U[ROW_rho2 + i + 2] - U[ROW_rho2 + i + 1];
        const rises rho2 = mp5_rises(true,
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, rho2_jump3, p_jump3),
            rho2_wave(f, rho2_jump4, p_jump4),
            rho2_wave(f, slopes[ROW_rho2 + i - 1], slopes[ROW_p + i - 1]),
            rho2_wave(f, slopes[ROW_rho2 + i], slopes[ROW_p + i]),
            rho2_wave(f, curvatures[ROW_rho2 + i - 1], curvatures[ROW_p + i - 1]),
            rho2_wave(f, curvatures[ROW_rho2 + i], curvatures[ROW_p + i]));
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec a1_jump0 = U[ROW_a1 + i - 2] - U[ROW_a1 + i - 3];
        const vec a1_jump1 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump2 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump3 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const vec a1_jump4 = U[ROW_a1 + i + 2] - U[ROW_a1 + i + 1];
        const rises a1 = mp5_rises(true,
            a1_jump0,
            a1_jump1,
            a1_jump2,
            a1_jump3,
            a1_jump4,
            slopes[ROW_a1 + i - 1],
            slopes[ROW_a1 + i],
            curvatures[ROW_a1 + i - 1],
            curvatures[ROW_a1 + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_teno5_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *left = args->left, *right = args->right;
    for (int64_t i = first; i < end; i++) {
        primitive L, R;
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        const vec u_jump0 = U[ROW_u + i - 2] - U[ROW_u + i - 3];
        const vec u_jump1 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump2 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump3 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec u_jump4 = U[ROW_u + i + 2] - U[ROW_u + i + 1];
        const vec p_jump0 = U[ROW_p + i - 2] - U[ROW_p + i - 3];
        const vec p_jump1 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump2 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump3 = U[ROW_p + i + 1] - U[ROW_p + i];
        const vec p_jump4 = U[ROW_p + i + 2] - U[ROW_p + i + 1];
        const rises upstream = teno5_rises(
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, u_jump3, p_jump3),
            upstream_wave(f, u_jump4, p_jump4));
        const rises downstream = teno5_rises(
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, u_jump3, p_jump3),
            downstream_wave(f, u_jump4, p_jump4));
        const vec rho1_jump0 = U[ROW_rho1 + i - 2] - U[ROW_rho1 + i - 3];
        const vec rho1_jump1 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump2 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump3 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const vec rho1_jump4 = U[ROW_rho1 + i + 2] - U[ROW_rho1 + i + 1];
        const rises rho1 = teno5_rises(
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, rho1_jump3, p_jump3),
            rho1_wave(f, rho1_jump4, p_jump4));
        const vec rho2_jump0 = U[ROW_rho2 + i - 2] - U[ROW_rho2 + i - 3];
        const vec rho2_jump1 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump2 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump3 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const vec rho2_jump4 = U[ROW_rho2 + i + 2] - U[ROW_rho2 + i + 1];
        const rises rho2 = teno5_rises(
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, rho2_jump3, p_jump3),
            rho2_wave(f, rho2_jump4, p_jump4));
        const vec a1_jump0 = U[ROW_a1 + i - 2] - U[ROW_a1 + i - 3];
        const vec a1_jump1 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump2 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump3 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const vec a1_jump4 = U[ROW_a1 + i + 2] - U[ROW_a1 + i + 1];
        const rises a1 = teno5_rises(
            a1_jump0,
            a1_jump1,
            a1_jump2,
            a1_jump3,
            a1_jump4);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_teno5_two_gas_1d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *U = args->primitives;
    const uintptr_t *wanted = args->wanted;
    const int wanted_per_face = args->wanted_per_face;
    const int64_t first = args->first, end = args->end;
    /* Each frame is begun a face ahead, since all of a face's work waits for it. */
    frame next = frame_at(g, U, first);
    vec *fluxes = args->fluxes;
    primitive L = read_primitive(U, first), R = L;
    int64_t solved = first;
    for (int64_t i = first; i < end; solved = i++) {
        wanted = prefetch(wanted, wanted_per_face, 5);
        const frame f = next;
        next = frame_at(g, &U[1], i);
        hllc h = hllc_start(g, L, R);
        const vec u_jump0 = U[ROW_u + i - 2] - U[ROW_u + i - 3];
        const vec u_jump1 = U[ROW_u + i - 1] - U[ROW_u + i - 2];
        const vec u_jump2 = U[ROW_u + i] - U[ROW_u + i - 1];
        const vec u_jump3 = U[ROW_u + i + 1] - U[ROW_u + i];
        const vec u_jump4 = U[ROW_u + i + 2] - U[ROW_u + i + 1];
        const vec p_jump0 = U[ROW_p + i - 2] - U[ROW_p + i - 3];
        const vec p_jump1 = U[ROW_p + i - 1] - U[ROW_p + i - 2];
        const vec p_jump2 = U[ROW_p + i] - U[ROW_p + i - 1];
        const vec p_jump3 = U[ROW_p + i + 1] - U[ROW_p + i];
        const vec p_jump4 = U[ROW_p + i + 2] - U[ROW_p + i + 1];
        const rises upstream = teno5_rises(
            upstream_wave(f, u_jump0, p_jump0),
            upstream_wave(f, u_jump1, p_jump1),
            upstream_wave(f, u_jump2, p_jump2),
            upstream_wave(f, u_jump3, p_jump3),
            upstream_wave(f, u_jump4, p_jump4));
        hllc_weigh(&h);
        const rises downstream = teno5_rises(
            downstream_wave(f, u_jump0, p_jump0),
            downstream_wave(f, u_jump1, p_jump1),
            downstream_wave(f, u_jump2, p_jump2),
            downstream_wave(f, u_jump3, p_jump3),
            downstream_wave(f, u_jump4, p_jump4));
        hllc_average(g, &h);
        const vec rho1_jump0 = U[ROW_rho1 + i - 2] - U[ROW_rho1 + i - 3];
        const vec rho1_jump1 = U[ROW_rho1 + i - 1] - U[ROW_rho1 + i - 2];
        const vec rho1_jump2 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
        const vec rho1_jump3 = U[ROW_rho1 + i + 1] - U[ROW_rho1 + i];
        const vec rho1_jump4 = U[ROW_rho1 + i + 2] - U[ROW_rho1 + i + 1];
        const rises rho1 = teno5_rises(
            rho1_wave(f, rho1_jump0, p_jump0),
            rho1_wave(f, rho1_jump1, p_jump1),
            rho1_wave(f, rho1_jump2, p_jump2),
            rho1_wave(f, rho1_jump3, p_jump3),
            rho1_wave(f, rho1_jump4, p_jump4));
        hllc_find_speeds(&h);
        const vec rho2_jump0 = U[ROW_rho2 + i - 2] - U[ROW_rho2 + i - 3];
        const vec rho2_jump1 = U[ROW_rho2 + i - 1] - U[ROW_rho2 + i - 2];
        const vec rho2_jump2 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
        const vec rho2_jump3 = U[ROW_rho2 + i + 1] - U[ROW_rho2 + i];
        const vec rho2_jump4 = U[ROW_rho2 + i + 2] - U[ROW_rho2 + i + 1];
        const rises rho2 = teno5_rises(
            rho2_wave(f, rho2_jump0, p_jump0),
            rho2_wave(f, rho2_jump1, p_jump1),
            rho2_wave(f, rho2_jump2, p_jump2),
            rho2_wave(f, rho2_jump3, p_jump3),
            rho2_wave(f, rho2_jump4, p_jump4));
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec a1_jump0 = U[ROW_a1 + i - 2] - U[ROW_a1 + i - 3];
        const vec a1_jump1 = U[ROW_a1 + i - 1] - U[ROW_a1 + i - 2];
        const vec a1_jump2 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
        const vec a1_jump3 = U[ROW_a1 + i + 1] - U[ROW_a1 + i];
        const vec a1_jump4 = U[ROW_a1 + i + 2] - U[ROW_a1 + i + 1];
        const rises a1 = teno5_rises(
            a1_jump0,
            a1_jump1,
            a1_jump2,
            a1_jump3,
            a1_jump4);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho1.left, rho2.left, a1.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho1.right, rho2.right, a1.right));
    }
    solve_face(g, L, R, fluxes, solved);
}
