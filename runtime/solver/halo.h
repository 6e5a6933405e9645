/* What crosses the seams between ranks. For the state: the few cells that the stencils read, and
 * for a compact gradient one carry a line and row, which sums up everything further away. */
#ifndef ML_SOLVER_HALO_H
#define ML_SOLVER_HALO_H

#include "solver/bundle.h"

/* The size of each of a side's buffers. */
size_t ml_halo_bytes(const ml_model *model, const ml_layout *layout, int axis, ml_cargo cargo);

/* Collective. Both do nothing where the axis has no seam, or the cargo no rows. */
void ml_halo_send(ml_solver *solver, int axis, ml_cargo cargo, const ml_field *state);
void ml_halo_await(ml_solver *solver, int axis, ml_cargo cargo);

/* Fills the outgoing buffers at whichever ends of the bundle are seams. For ML_STATE, a NULL
 * `state` means that the rows hold the segment already, with its thermal rows. */
void ml_halo_pack(ml_bundle *bundle, ml_cargo cargo, const ml_field *state);
void ml_halo_unpack(ml_bundle *bundle, ml_cargo cargo, int side);
const void *ml_halo_carry(const ml_bundle *bundle, int side, int row,
                          const ml_gradient_stencil *stencil);

#endif
