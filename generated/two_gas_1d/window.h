/* Generated from templates/physics/window.h.j2. Do not edit. */
/* The differences and curvatures around the face at hand. Each is computed once, as the window
 * slides on to it, and stays in the nearest cache. */
#pragma once

#include "waves.h"

/* Rings. jump[i & 7] is the difference across face i, and bend[i & 3] is cell i's curvature d. */
typedef struct window {
    primitive jump[8], bend[4];
} window;

INLINE void enter_jump(window *seen, const vec *U, int64_t i) {
    seen->jump[i & 7].rho1 = U[ROW_rho1 + i] - U[ROW_rho1 + i - 1];
    seen->jump[i & 7].rho2 = U[ROW_rho2 + i] - U[ROW_rho2 + i - 1];
    seen->jump[i & 7].u = U[ROW_u + i] - U[ROW_u + i - 1];
    seen->jump[i & 7].p = U[ROW_p + i] - U[ROW_p + i - 1];
    seen->jump[i & 7].a1 = U[ROW_a1 + i] - U[ROW_a1 + i - 1];
}

INLINE void enter_gradient_bend(window *seen, const vec *g, int64_t i) {
    seen->bend[i & 3].rho1 = vfma(V(-1.0 / 2), g[ROW_rho1 + i + 1] - g[ROW_rho1 + i - 1], V(2) * (seen->jump[(i + 1) & 7].rho1 - seen->jump[(i) & 7].rho1));
    seen->bend[i & 3].rho2 = vfma(V(-1.0 / 2), g[ROW_rho2 + i + 1] - g[ROW_rho2 + i - 1], V(2) * (seen->jump[(i + 1) & 7].rho2 - seen->jump[(i) & 7].rho2));
    seen->bend[i & 3].u = vfma(V(-1.0 / 2), g[ROW_u + i + 1] - g[ROW_u + i - 1], V(2) * (seen->jump[(i + 1) & 7].u - seen->jump[(i) & 7].u));
    seen->bend[i & 3].p = vfma(V(-1.0 / 2), g[ROW_p + i + 1] - g[ROW_p + i - 1], V(2) * (seen->jump[(i + 1) & 7].p - seen->jump[(i) & 7].p));
    seen->bend[i & 3].a1 = vfma(V(-1.0 / 2), g[ROW_a1 + i + 1] - g[ROW_a1 + i - 1], V(2) * (seen->jump[(i + 1) & 7].a1 - seen->jump[(i) & 7].a1));
}

INLINE void enter_u5_bend(window *seen, const vec *g, int64_t i) {
    (void)g;
    seen->bend[i & 3].rho1 = vfma(V(13.0 / 10), seen->jump[(i + 1) & 7].rho1 - seen->jump[(i) & 7].rho1, V(-1.0 / 10) * (seen->jump[(i + 2) & 7].rho1 - seen->jump[(i - 1) & 7].rho1));
    seen->bend[i & 3].rho2 = vfma(V(13.0 / 10), seen->jump[(i + 1) & 7].rho2 - seen->jump[(i) & 7].rho2, V(-1.0 / 10) * (seen->jump[(i + 2) & 7].rho2 - seen->jump[(i - 1) & 7].rho2));
    seen->bend[i & 3].u = vfma(V(13.0 / 10), seen->jump[(i + 1) & 7].u - seen->jump[(i) & 7].u, V(-1.0 / 10) * (seen->jump[(i + 2) & 7].u - seen->jump[(i - 1) & 7].u));
    seen->bend[i & 3].p = vfma(V(13.0 / 10), seen->jump[(i + 1) & 7].p - seen->jump[(i) & 7].p, V(-1.0 / 10) * (seen->jump[(i + 2) & 7].p - seen->jump[(i - 1) & 7].p));
    seen->bend[i & 3].a1 = vfma(V(13.0 / 10), seen->jump[(i + 1) & 7].a1 - seen->jump[(i) & 7].a1, V(-1.0 / 10) * (seen->jump[(i + 2) & 7].a1 - seen->jump[(i - 1) & 7].a1));
}

/* Brings in what face i needs and face i - 1 did not. */
INLINE void slide_mp_window(window *seen, const vec *U, const vec *g, int64_t i) {
    enter_jump(seen, U, i + 2);
    enter_gradient_bend(seen, g, i + 1);
}

INLINE void open_mp_window(window *seen, const vec *U, const vec *g, int64_t first) {
    for (int64_t i = first - 2; i < first + 2; i++)
        enter_jump(seen, U, i);
    for (int64_t i = first - 2; i < first + 1; i++)
        enter_gradient_bend(seen, g, i);
}

/* Brings in what face i needs and face i - 1 did not. */
INLINE void slide_mp_base_window(window *seen, const vec *U, const vec *g, int64_t i) {
    enter_jump(seen, U, i + 2);
    enter_gradient_bend(seen, g, i);
}

INLINE void open_mp_base_window(window *seen, const vec *U, const vec *g, int64_t first) {
    for (int64_t i = first - 2; i < first + 2; i++)
        enter_jump(seen, U, i);
    for (int64_t i = first - 1; i < first; i++)
        enter_gradient_bend(seen, g, i);
}

/* Brings in what face i needs and face i - 1 did not. */
INLINE void slide_linear_window(window *seen, const vec *U, const vec *g, int64_t i) {
    enter_jump(seen, U, i + 2);
    enter_gradient_bend(seen, g, i);
}

INLINE void open_linear_window(window *seen, const vec *U, const vec *g, int64_t first) {
    for (int64_t i = first - 2; i < first + 2; i++)
        enter_jump(seen, U, i);
    for (int64_t i = first - 1; i < first; i++)
        enter_gradient_bend(seen, g, i);
}

/* Brings in what face i needs and face i - 1 did not. */
INLINE void slide_u5_window(window *seen, const vec *U, const vec *g, int64_t i) {
    enter_jump(seen, U, i + 2);
    enter_u5_bend(seen, g, i);
}

INLINE void open_u5_window(window *seen, const vec *U, const vec *g, int64_t first) {
    for (int64_t i = first - 2; i < first + 2; i++)
        enter_jump(seen, U, i);
    for (int64_t i = first - 1; i < first; i++)
        enter_u5_bend(seen, g, i);
}

/* Brings in what face i needs and face i - 1 did not. */
INLINE void slide_mp5_window(window *seen, const vec *U, const vec *g, int64_t i) {
    enter_jump(seen, U, i + 2);
    enter_u5_bend(seen, g, i);
}

INLINE void open_mp5_window(window *seen, const vec *U, const vec *g, int64_t first) {
    for (int64_t i = first - 2; i < first + 2; i++)
        enter_jump(seen, U, i);
    for (int64_t i = first - 1; i < first; i++)
        enter_u5_bend(seen, g, i);
}

/* Brings in what face i needs and face i - 1 did not. */
INLINE void slide_teno5_window(window *seen, const vec *U, const vec *g, int64_t i) {
    enter_jump(seen, U, i + 2);
    (void)g;
}

INLINE void open_teno5_window(window *seen, const vec *U, const vec *g, int64_t first) {
    for (int64_t i = first - 2; i < first + 2; i++)
        enter_jump(seen, U, i);
    (void)g;
}
