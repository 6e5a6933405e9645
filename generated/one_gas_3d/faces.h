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

void KERNEL(riemann_one_gas_3d)(ml_args *args) {
    const gas g = gas_of(args);
    const vec *left = args->left, *right = args->right;
    vec *fluxes = args->fluxes;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        solve_face(g, read_primitive(left, i), read_primitive(right, i), fluxes, i);
    }
}

/* The stage repair: both sides of a marked cell's faces take the cells' own values. */
void KERNEL(fallback_one_gas_3d)(ml_args *args) {
    const vec *U = args->primitives, *marks = args->marks;
    vec *left = args->left, *right = args->right;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const mask marked = vless(V(0), marks[i - 1] + marks[i]);
        write_primitive(left, i, choose(marked, read_primitive(&U[-1], i), read_primitive(left, i)));
        write_primitive(right, i, choose(marked, read_primitive(U, i), read_primitive(right, i)));
    }
}

void KERNEL(reconstruct_mp_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump1 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump2 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const rises rho = mp_rises(false,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 2], curvatures[ROW_p + i - 2]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i + 1], curvatures[ROW_p + i + 1]));
        const vec v_jump0 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump1 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump2 = U[ROW_v + i + 1] - U[ROW_v + i];
        const rises v = mp_rises(false,
            v_jump0,
            v_jump1,
            v_jump2,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 2],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i],
            curvatures[ROW_v + i + 1]);
        const vec w_jump0 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump1 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump2 = U[ROW_w + i + 1] - U[ROW_w + i];
        const rises w = mp_rises(false,
            w_jump0,
            w_jump1,
            w_jump2,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 2],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i],
            curvatures[ROW_w + i + 1]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump1 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump2 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const rises rho = mp_rises(false,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 2], curvatures[ROW_p + i - 2]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i + 1], curvatures[ROW_p + i + 1]));
        hllc_find_speeds(&h);
        const vec v_jump0 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump1 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump2 = U[ROW_v + i + 1] - U[ROW_v + i];
        const rises v = mp_rises(false,
            v_jump0,
            v_jump1,
            v_jump2,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 2],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i],
            curvatures[ROW_v + i + 1]);
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec w_jump0 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump1 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump2 = U[ROW_w + i + 1] - U[ROW_w + i];
        const rises w = mp_rises(false,
            w_jump0,
            w_jump1,
            w_jump2,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 2],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i],
            curvatures[ROW_w + i + 1]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_mp_shortcut_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump1 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump2 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const rises rho = mp_rises(true,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 2], curvatures[ROW_p + i - 2]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i + 1], curvatures[ROW_p + i + 1]));
        const vec v_jump0 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump1 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump2 = U[ROW_v + i + 1] - U[ROW_v + i];
        const rises v = mp_rises(true,
            v_jump0,
            v_jump1,
            v_jump2,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 2],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i],
            curvatures[ROW_v + i + 1]);
        const vec w_jump0 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump1 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump2 = U[ROW_w + i + 1] - U[ROW_w + i];
        const rises w = mp_rises(true,
            w_jump0,
            w_jump1,
            w_jump2,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 2],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i],
            curvatures[ROW_w + i + 1]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp_shortcut_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump1 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump2 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const rises rho = mp_rises(true,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 2], curvatures[ROW_p + i - 2]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i + 1], curvatures[ROW_p + i + 1]));
        hllc_find_speeds(&h);
        const vec v_jump0 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump1 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump2 = U[ROW_v + i + 1] - U[ROW_v + i];
        const rises v = mp_rises(true,
            v_jump0,
            v_jump1,
            v_jump2,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 2],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i],
            curvatures[ROW_v + i + 1]);
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec w_jump0 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump1 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump2 = U[ROW_w + i + 1] - U[ROW_w + i];
        const rises w = mp_rises(true,
            w_jump0,
            w_jump1,
            w_jump2,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 2],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i],
            curvatures[ROW_w + i + 1]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_mp_base_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 2] - U[ROW_rho + i - 3];
        const vec rho_jump1 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump2 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump3 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const vec rho_jump4 = U[ROW_rho + i + 2] - U[ROW_rho + i + 1];
        const rises rho = mp_base_rises(false,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, rho_jump3, p_jump3),
            rho_wave(f, rho_jump4, p_jump4),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]));
        const vec v_jump0 = U[ROW_v + i - 2] - U[ROW_v + i - 3];
        const vec v_jump1 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump2 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump3 = U[ROW_v + i + 1] - U[ROW_v + i];
        const vec v_jump4 = U[ROW_v + i + 2] - U[ROW_v + i + 1];
        const rises v = mp_base_rises(false,
            v_jump0,
            v_jump1,
            v_jump2,
            v_jump3,
            v_jump4,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i]);
        const vec w_jump0 = U[ROW_w + i - 2] - U[ROW_w + i - 3];
        const vec w_jump1 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump2 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump3 = U[ROW_w + i + 1] - U[ROW_w + i];
        const vec w_jump4 = U[ROW_w + i + 2] - U[ROW_w + i + 1];
        const rises w = mp_base_rises(false,
            w_jump0,
            w_jump1,
            w_jump2,
            w_jump3,
            w_jump4,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp_base_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 2] - U[ROW_rho + i - 3];
        const vec rho_jump1 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump2 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump3 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const vec rho_jump4 = U[ROW_rho + i + 2] - U[ROW_rho + i + 1];
        const rises rho = mp_base_rises(false,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, rho_jump3, p_jump3),
            rho_wave(f, rho_jump4, p_jump4),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]));
        hllc_find_speeds(&h);
        const vec v_jump0 = U[ROW_v + i - 2] - U[ROW_v + i - 3];
        const vec v_jump1 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump2 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump3 = U[ROW_v + i + 1] - U[ROW_v + i];
        const vec v_jump4 = U[ROW_v + i + 2] - U[ROW_v + i + 1];
        const rises v = mp_base_rises(false,
            v_jump0,
            v_jump1,
            v_jump2,
            v_jump3,
            v_jump4,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i]);
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec w_jump0 = U[ROW_w + i - 2] - U[ROW_w + i - 3];
        const vec w_jump1 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump2 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump3 = U[ROW_w + i + 1] - U[ROW_w + i];
        const vec w_jump4 = U[ROW_w + i + 2] - U[ROW_w + i + 1];
        const rises w = mp_base_rises(false,
            w_jump0,
            w_jump1,
            w_jump2,
            w_jump3,
            w_jump4,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_mp_base_shortcut_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 2] - U[ROW_rho + i - 3];
        const vec rho_jump1 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump2 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump3 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const vec rho_jump4 = U[ROW_rho + i + 2] - U[ROW_rho + i + 1];
        const rises rho = mp_base_rises(true,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, rho_jump3, p_jump3),
            rho_wave(f, rho_jump4, p_jump4),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]));
        const vec v_jump0 = U[ROW_v + i - 2] - U[ROW_v + i - 3];
        const vec v_jump1 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump2 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump3 = U[ROW_v + i + 1] - U[ROW_v + i];
        const vec v_jump4 = U[ROW_v + i + 2] - U[ROW_v + i + 1];
        const rises v = mp_base_rises(true,
            v_jump0,
            v_jump1,
            v_jump2,
            v_jump3,
            v_jump4,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i]);
        const vec w_jump0 = U[ROW_w + i - 2] - U[ROW_w + i - 3];
        const vec w_jump1 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump2 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump3 = U[ROW_w + i + 1] - U[ROW_w + i];
        const vec w_jump4 = U[ROW_w + i + 2] - U[ROW_w + i + 1];
        const rises w = mp_base_rises(true,
            w_jump0,
            w_jump1,
            w_jump2,
            w_jump3,
            w_jump4,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp_base_shortcut_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 2] - U[ROW_rho + i - 3];
        const vec rho_jump1 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump2 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump3 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const vec rho_jump4 = U[ROW_rho + i + 2] - U[ROW_rho + i + 1];
        const rises rho = mp_base_rises(true,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, rho_jump3, p_jump3),
            rho_wave(f, rho_jump4, p_jump4),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]));
        hllc_find_speeds(&h);
        const vec v_jump0 = U[ROW_v + i - 2] - U[ROW_v + i - 3];
        const vec v_jump1 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump2 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump3 = U[ROW_v + i + 1] - U[ROW_v + i];
        const vec v_jump4 = U[ROW_v + i + 2] - U[ROW_v + i + 1];
        const rises v = mp_base_rises(true,
            v_jump0,
            v_jump1,
            v_jump2,
            v_jump3,
            v_jump4,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i]);
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec w_jump0 = U[ROW_w + i - 2] - U[ROW_w + i - 3];
        const vec w_jump1 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump2 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump3 = U[ROW_w + i + 1] - U[ROW_w + i];
        const vec w_jump4 = U[ROW_w + i + 2] - U[ROW_w + i + 1];
        const rises w = mp_base_rises(true,
            w_jump0,
            w_jump1,
            w_jump2,
            w_jump3,
            w_jump4,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_linear_one_gas_3d)(ml_args *args) {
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
        const rises rho = linear_rises(slopes[ROW_rho + i - 1], curvatures[ROW_rho + i - 1], slopes[ROW_rho + i], curvatures[ROW_rho + i]);
        const rises u = linear_rises(slopes[ROW_u + i - 1], curvatures[ROW_u + i - 1], slopes[ROW_u + i], curvatures[ROW_u + i]);
        const rises v = linear_rises(slopes[ROW_v + i - 1], curvatures[ROW_v + i - 1], slopes[ROW_v + i], curvatures[ROW_v + i]);
        const rises w = linear_rises(slopes[ROW_w + i - 1], curvatures[ROW_w + i - 1], slopes[ROW_w + i], curvatures[ROW_w + i]);
        const rises p = linear_rises(slopes[ROW_p + i - 1], curvatures[ROW_p + i - 1], slopes[ROW_p + i], curvatures[ROW_p + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), (primitive){rho.left, u.left, v.left, w.left, p.left});
        R = face_state(g, cell_R, cell_L, V(-0.5), (primitive){rho.right, u.right, v.right, w.right, p.right});
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_linear_one_gas_3d)(ml_args *args) {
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
        const rises rho = linear_rises(slopes[ROW_rho + i - 1], curvatures[ROW_rho + i - 1], slopes[ROW_rho + i], curvatures[ROW_rho + i]);
        hllc_weigh(&h);
        const rises u = linear_rises(slopes[ROW_u + i - 1], curvatures[ROW_u + i - 1], slopes[ROW_u + i], curvatures[ROW_u + i]);
        hllc_average(g, &h);
        const rises v = linear_rises(slopes[ROW_v + i - 1], curvatures[ROW_v + i - 1], slopes[ROW_v + i], curvatures[ROW_v + i]);
        hllc_find_speeds(&h);
        const rises w = linear_rises(slopes[ROW_w + i - 1], curvatures[ROW_w + i - 1], slopes[ROW_w + i], curvatures[ROW_w + i]);
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const rises p = linear_rises(slopes[ROW_p + i - 1], curvatures[ROW_p + i - 1], slopes[ROW_p + i], curvatures[ROW_p + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), (primitive){rho.left, u.left, v.left, w.left, p.left});
        R = face_state(g, cell_R, cell_L, V(-0.5), (primitive){rho.right, u.right, v.right, w.right, p.right});
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_mp5_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 2] - U[ROW_rho + i - 3];
        const vec rho_jump1 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump2 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump3 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const vec rho_jump4 = U[ROW_rho + i + 2] - U[ROW_rho + i + 1];
        const rises rho = mp5_rises(false,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, rho_jump3, p_jump3),
            rho_wave(f, rho_jump4, p_jump4),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]));
        const vec v_jump0 = U[ROW_v + i - 2] - U[ROW_v + i - 3];
        const vec v_jump1 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump2 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump3 = U[ROW_v + i + 1] - U[ROW_v + i];
        const vec v_jump4 = U[ROW_v + i + 2] - U[ROW_v + i + 1];
        const rises v = mp5_rises(false,
            v_jump0,
            v_jump1,
            v_jump2,
            v_jump3,
            v_jump4,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i]);
        const vec w_jump0 = U[ROW_w + i - 2] - U[ROW_w + i - 3];
        const vec w_jump1 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump2 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump3 = U[ROW_w + i + 1] - U[ROW_w + i];
        const vec w_jump4 = U[ROW_w + i + 2] - U[ROW_w + i + 1];
        const rises w = mp5_rises(false,
            w_jump0,
            w_jump1,
            w_jump2,
            w_jump3,
            w_jump4,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp5_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 2] - U[ROW_rho + i - 3];
        const vec rho_jump1 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump2 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump3 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const vec rho_jump4 = U[ROW_rho + i + 2] - U[ROW_rho + i + 1];
        const rises rho = mp5_rises(false,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, rho_jump3, p_jump3),
            rho_wave(f, rho_jump4, p_jump4),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]));
        hllc_find_speeds(&h);
        const vec v_jump0 = U[ROW_v + i - 2] - U[ROW_v + i - 3];
        const vec v_jump1 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump2 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump3 = U[ROW_v + i + 1] - U[ROW_v + i];
        const vec v_jump4 = U[ROW_v + i + 2] - U[ROW_v + i + 1];
        const rises v = mp5_rises(false,
            v_jump0,
            v_jump1,
            v_jump2,
            v_jump3,
            v_jump4,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i]);
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec w_jump0 = U[ROW_w + i - 2] - U[ROW_w + i - 3];
        const vec w_jump1 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump2 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump3 = U[ROW_w + i + 1] - U[ROW_w + i];
        const vec w_jump4 = U[ROW_w + i + 2] - U[ROW_w + i + 1];
        const rises w = mp5_rises(false,
            w_jump0,
            w_jump1,
            w_jump2,
            w_jump3,
            w_jump4,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_mp5_shortcut_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 2] - U[ROW_rho + i - 3];
        const vec rho_jump1 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump2 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump3 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const vec rho_jump4 = U[ROW_rho + i + 2] - U[ROW_rho + i + 1];
        const rises rho = mp5_rises(true,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, rho_jump3, p_jump3),
            rho_wave(f, rho_jump4, p_jump4),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]));
        const vec v_jump0 = U[ROW_v + i - 2] - U[ROW_v + i - 3];
        const vec v_jump1 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump2 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump3 = U[ROW_v + i + 1] - U[ROW_v + i];
        const vec v_jump4 = U[ROW_v + i + 2] - U[ROW_v + i + 1];
        const rises v = mp5_rises(true,
            v_jump0,
            v_jump1,
            v_jump2,
            v_jump3,
            v_jump4,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i]);
        const vec w_jump0 = U[ROW_w + i - 2] - U[ROW_w + i - 3];
        const vec w_jump1 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump2 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump3 = U[ROW_w + i + 1] - U[ROW_w + i];
        const vec w_jump4 = U[ROW_w + i + 2] - U[ROW_w + i + 1];
        const rises w = mp5_rises(true,
            w_jump0,
            w_jump1,
            w_jump2,
            w_jump3,
            w_jump4,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_mp5_shortcut_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 2] - U[ROW_rho + i - 3];
        const vec rho_jump1 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump2 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump3 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const vec rho_jump4 = U[ROW_rho + i + 2] - U[ROW_rho + i + 1];
        const rises rho = mp5_rises(true,
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, rho_jump3, p_jump3),
            rho_wave(f, rho_jump4, p_jump4),
            rho_wave(f, slopes[ROW_rho + i - 1], slopes[ROW_p + i - 1]),
            rho_wave(f, slopes[ROW_rho + i], slopes[ROW_p + i]),
            rho_wave(f, curvatures[ROW_rho + i - 1], curvatures[ROW_p + i - 1]),
            rho_wave(f, curvatures[ROW_rho + i], curvatures[ROW_p + i]));
        hllc_find_speeds(&h);
        const vec v_jump0 = U[ROW_v + i - 2] - U[ROW_v + i - 3];
        const vec v_jump1 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump2 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump3 = U[ROW_v + i + 1] - U[ROW_v + i];
        const vec v_jump4 = U[ROW_v + i + 2] - U[ROW_v + i + 1];
        const rises v = mp5_rises(true,
            v_jump0,
            v_jump1,
            v_jump2,
            v_jump3,
            v_jump4,
            slopes[ROW_v + i - 1],
            slopes[ROW_v + i],
            curvatures[ROW_v + i - 1],
            curvatures[ROW_v + i]);
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec w_jump0 = U[ROW_w + i - 2] - U[ROW_w + i - 3];
        const vec w_jump1 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump2 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump3 = U[ROW_w + i + 1] - U[ROW_w + i];
        const vec w_jump4 = U[ROW_w + i + 2] - U[ROW_w + i + 1];
        const rises w = mp5_rises(true,
            w_jump0,
            w_jump1,
            w_jump2,
            w_jump3,
            w_jump4,
            slopes[ROW_w + i - 1],
            slopes[ROW_w + i],
            curvatures[ROW_w + i - 1],
            curvatures[ROW_w + i]);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
    }
    solve_face(g, L, R, fluxes, solved);
}

void KERNEL(reconstruct_teno5_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 2] - U[ROW_rho + i - 3];
        const vec rho_jump1 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump2 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump3 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const vec rho_jump4 = U[ROW_rho + i + 2] - U[ROW_rho + i + 1];
        const rises rho = teno5_rises(
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, rho_jump3, p_jump3),
            rho_wave(f, rho_jump4, p_jump4));
        const vec v_jump0 = U[ROW_v + i - 2] - U[ROW_v + i - 3];
        const vec v_jump1 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump2 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump3 = U[ROW_v + i + 1] - U[ROW_v + i];
        const vec v_jump4 = U[ROW_v + i + 2] - U[ROW_v + i + 1];
        const rises v = teno5_rises(
            v_jump0,
            v_jump1,
            v_jump2,
            v_jump3,
            v_jump4);
        const vec w_jump0 = U[ROW_w + i - 2] - U[ROW_w + i - 3];
        const vec w_jump1 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump2 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump3 = U[ROW_w + i + 1] - U[ROW_w + i];
        const vec w_jump4 = U[ROW_w + i + 2] - U[ROW_w + i + 1];
        const rises w = teno5_rises(
            w_jump0,
            w_jump1,
            w_jump2,
            w_jump3,
            w_jump4);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
        write_primitive(left, i, L);
        write_primitive(right, i, R);
    }
}

/* The limiter of one face keeps the adders busy while the previous face's HLLC waits for the
 * divider. The first turn solves a stand-in, whose flux the second overwrites. */
void KERNEL(convect_teno5_one_gas_3d)(ml_args *args) {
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
        const vec rho_jump0 = U[ROW_rho + i - 2] - U[ROW_rho + i - 3];
        const vec rho_jump1 = U[ROW_rho + i - 1] - U[ROW_rho + i - 2];
        const vec rho_jump2 = U[ROW_rho + i] - U[ROW_rho + i - 1];
        const vec rho_jump3 = U[ROW_rho + i + 1] - U[ROW_rho + i];
        const vec rho_jump4 = U[ROW_rho + i + 2] - U[ROW_rho + i + 1];
        const rises rho = teno5_rises(
            rho_wave(f, rho_jump0, p_jump0),
            rho_wave(f, rho_jump1, p_jump1),
            rho_wave(f, rho_jump2, p_jump2),
            rho_wave(f, rho_jump3, p_jump3),
            rho_wave(f, rho_jump4, p_jump4));
        hllc_find_speeds(&h);
        const vec v_jump0 = U[ROW_v + i - 2] - U[ROW_v + i - 3];
        const vec v_jump1 = U[ROW_v + i - 1] - U[ROW_v + i - 2];
        const vec v_jump2 = U[ROW_v + i] - U[ROW_v + i - 1];
        const vec v_jump3 = U[ROW_v + i + 1] - U[ROW_v + i];
        const vec v_jump4 = U[ROW_v + i + 2] - U[ROW_v + i + 1];
        const rises v = teno5_rises(
            v_jump0,
            v_jump1,
            v_jump2,
            v_jump3,
            v_jump4);
        const upwind side = hllc_choose_side(&h);
        write_flux(fluxes, solved, hllc_flux(g, side));
        const vec w_jump0 = U[ROW_w + i - 2] - U[ROW_w + i - 3];
        const vec w_jump1 = U[ROW_w + i - 1] - U[ROW_w + i - 2];
        const vec w_jump2 = U[ROW_w + i] - U[ROW_w + i - 1];
        const vec w_jump3 = U[ROW_w + i + 1] - U[ROW_w + i];
        const vec w_jump4 = U[ROW_w + i + 2] - U[ROW_w + i + 1];
        const rises w = teno5_rises(
            w_jump0,
            w_jump1,
            w_jump2,
            w_jump3,
            w_jump4);
        const primitive cell_L = read_primitive(&U[-1], i), cell_R = read_primitive(U, i);
        L = face_state(g, cell_L, cell_R, V(0.5), from_waves(f, upstream.left, downstream.left, rho.left, v.left, w.left));
        R = face_state(g, cell_R, cell_L, V(-0.5), from_waves(f, upstream.right, downstream.right, rho.right, v.right, w.right));
    }
    solve_face(g, L, R, fluxes, solved);
}
