/* Finds the cells that a sweep need not compute.
 *
 * Among equal cells a limited scheme's faces are flat, so their fluxes are equal too, and cancel
 * exactly. Skipping such cells changes no bit, however the lines are bundled. */
#ifndef ML_SOLVER_STILL_H
#define ML_SOLVER_STILL_H

#include "solver/bundle.h"

/* The first stretch of such cells from cell `from` on, in whole blocks; empty and at the segment's
 * end if there is none. The rows must hold the state, and all that the viscous flux reads. */
ml_stretch ml_next_still(const ml_bundle *bundle, int64_t from);

#endif
