/* The values of one of the band's nodes, and the loops that treat them as one SIMD vector.
 *
 * The kernels are vectorised over the band's lists. The geometry round them reads scattered nodes,
 * so it is vectorised over the values of each node instead. */
#ifndef ML_SOLVER_BODIES_VALUES_H
#define ML_SOLVER_BODIES_VALUES_H

#include "kernels/variables.h"

/* A node's values are its primitives in the grid's frame, and its temperature if heat is conducted.
 * Those have slopes, and are padded to whole cache lines. The others follow. */
enum {
    ML_SLOPED_VALUES = (ML_MAX_FIELDS + 8) / 8 * 8,
    ML_NODE_VISCOSITY = ML_SLOPED_VALUES,
    ML_NODE_SOUND_SPEED,
    ML_NODE_ACTING_PRESSURE, /* in a cavity, above the primitive p; not updated in an image */
    ML_NODE_PRESSURE_SCALE,
    ML_NODE_DENSITY, /* of both fluids together */
    ML_NODE_REPAIR,
    ML_NODE_VALUES
};

typedef double ml_node_values[ML_SLOPED_VALUES + 8];

/* NOLINTNEXTLINE(bugprone-macro-parentheses): k is a name */
#define ML_EACH_VALUE(k) _Pragma("omp simd simdlen(8)") for (int k = 0; k < ML_SLOPED_VALUES; k++)

/* Compiles a function, with all that it calls in its file, for each width of x86's vectors. The
 * loader picks the widest. No operation is fused or reordered, so all give the same bits. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define ML_WIDEST_VECTORS __attribute__((flatten, target_clones("avx512f", "avx2", "default")))
#else
#define ML_WIDEST_VECTORS __attribute__((flatten))
#endif

/* Unlike fmin and fmax, these are single instructions. */
static inline double ml_least(double a, double b) {
    return a < b ? a : b;
}

static inline double ml_greatest(double a, double b) {
    return a > b ? a : b;
}

typedef struct ml_value_range {
    double low[ML_SLOPED_VALUES], high[ML_SLOPED_VALUES];
} ml_value_range;

static inline void ml_widen(ml_value_range *range, const double *values) {
    ML_EACH_VALUE(k) {
        range->low[k] = ml_least(values[k], range->low[k]);
        range->high[k] = ml_greatest(values[k], range->high[k]);
    }
}

#endif
