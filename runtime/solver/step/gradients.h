/* The gradients along a bundle's lines that the fluxes need. */
#ifndef ML_SOLVER_STEP_GRADIENTS_H
#define ML_SOLVER_STEP_GRADIENTS_H

#include "solver/step/row_group.h"

/* The size of an axis's `overlaps`. */
size_t ml_overlaps_bytes(const ml_model *model, const ml_layout *layout, int axis);

/* Along y or z: fetches rows of a state, and stores the velocities' gradients for the sweeps. */
void ml_store_velocity_gradients(const ml_bundle *bundle, const ml_row_group *state);

/* The gradients of the state in the rows. Along x, the viscous ones are also stored for the later
 * sweeps. Find the convective ones second, since they may reuse the viscous ones. */
void ml_find_viscous_gradients(const ml_bundle *bundle);
void ml_find_convective_gradients(const ml_bundle *bundle);

#endif
