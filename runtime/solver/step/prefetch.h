/* Lists the blocks that a sweep will soon need, for the face kernels to prefetch as they work.
 * The hardware's prefetchers lose track of lines that jump a column or a plane at a time, and would
 * in any case be idle through most of a bundle's work. */
#ifndef ML_SOLVER_STEP_PREFETCH_H
#define ML_SOLVER_STEP_PREFETCH_H

#include "solver/step/stage.h"

/* The share of each kernel. */
typedef struct ml_prefetches {
    ml_lookahead convect, diffuse;
} ml_prefetches;

/* For a pass that only reads, `work` has no result and no adjacent rows, and `convect` has all. */
void ml_plan_prefetches(const ml_bundle *bundle, const ml_sweeping *work, ml_prefetches *ahead);

/* As a kernel takes it. */
static inline const ml_lookahead *ml_if_any(const ml_lookahead *ahead) {
    return ahead->count ? ahead : NULL;
}

#endif
