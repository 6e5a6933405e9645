/* The choice of the time step. */
#ifndef ML_SOLVER_STEP_H
#define ML_SOLVER_STEP_H

#include "solver/state.h"

/* Collective. The next step before any shortening; leaves the boundary rules at the present time.
 */
machlane_status ml_natural_step(ml_solver *solver, double *dt, machlane_error *error);

#endif
