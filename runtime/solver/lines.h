/* Brings a bundle's lines into its rows, continued past both ends by whatever lies there. */
#ifndef ML_SOLVER_LINES_H
#define ML_SOLVER_LINES_H

#include "solver/bundle.h"

typedef struct ml_cargo_rows {
    int first, count;
    int depth; /* cells that cross a seam */
} ml_cargo_rows;

ml_cargo_rows ml_cargo_rows_of(const ml_solver *solver, ml_cargo cargo);

/* Reads cells of the block only. `state` is used by ML_STATE alone. */
void ml_lines_read(ml_bundle *bundle, ml_cargo cargo, const ml_field *state, int64_t first,
                   int64_t end);

/* The segment and its continuation. For ML_STATE, with the thermal rows if `thermal`. */
void ml_lines_fetch(ml_bundle *bundle, ml_cargo cargo, const ml_field *state, bool thermal);

/* The gradient of a fetched row, over the segment and its rim. */
void ml_lines_differentiate(ml_bundle *bundle, const ml_differentiator *with, int row, int target);

/* The carry for the end `side` of a segment whose end lies at face `face` of the row. */
void ml_lines_carry(ml_bundle *bundle, const ml_differentiator *with, int row, int side,
                    int64_t face, void *target);

#endif
