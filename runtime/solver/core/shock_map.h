/* Where the shock sensor can be nonzero, so that it is neither evaluated nor read elsewhere.
 *
 * The map has a byte for each brick: a cube of cells as wide as a block. The last brick of an axis
 * also takes the cells that remain. A brick is suspect if the pressures round one of its cells
 * differ enough for a shock. In all other bricks the solver's `shocks` are zero. */
#ifndef ML_SOLVER_CORE_SHOCK_MAP_H
#define ML_SOLVER_CORE_SHOCK_MAP_H

#include "solver/core/bundle.h"

size_t ml_shock_map_bytes(const ml_layout *layout);

/* Before the sensor is evaluated anew: no brick is suspect, but those that were are stale. */
void ml_shock_map_age(ml_solver *solver);

/* Makes suspect the bricks of a bundle's cells whose `flags` are 1. */
void ml_shock_map_mark(const ml_bundle *bundle, const uint8_t *flags);

/* The first interval among these cells in which the sensor must be evaluated: in suspect bricks,
 * and to clear it in stale ones. Empty and at the end if there is none. */
ml_interval ml_next_cells_to_sense(const ml_bundle *bundle, ml_interval cells);

/* Likewise, of faces that may have a suspect cell on either side. */
ml_interval ml_next_suspect_faces(const ml_bundle *bundle, ml_interval faces);

static inline bool ml_has_suspect_faces(const ml_bundle *bundle, ml_interval faces) {
    return ml_next_suspect_faces(bundle, faces).first < faces.end;
}

#endif
