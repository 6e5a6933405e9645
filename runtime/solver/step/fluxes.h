/* The convective and viscous fluxes at some of a bundle's faces. The rows must hold the primitives,
 * their ghost cells and the gradients. */
#ifndef ML_SOLVER_STEP_FLUXES_H
#define ML_SOLVER_STEP_FLUXES_H

#include "solver/step/prefetch.h"

/* The rows of the fluxes start at face `origin`, so that every tile uses the same cache lines. */
void ml_find_fluxes(const ml_bundle *bundle, const ml_stage *stage, const ml_prefetches *ahead,
                    ml_interval faces, int64_t origin);

/* The viscous part of that. `fluxes` is where the rows would have face 0. `ahead` may be NULL. */
void ml_add_viscous_fluxes(const ml_bundle *bundle, ml_interval faces, void *fluxes,
                           const ml_lookahead *ahead);

#endif
