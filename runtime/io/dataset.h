/* Moves a field between a view and a dataset of the whole grid, a slab of rows at a time. Each
 * rank moves its own block, and none holds more than one slab. */
#ifndef ML_IO_DATASET_H
#define ML_IO_DATASET_H

#include "io/problem.h"
#include "io/store.h"

typedef struct ml_encoding {
    bool single_precision;
    int compression; /* deflate level; 0: none */
} ml_encoding;

/* Collective. Unless it is NULL, `checksum` gains this rank's share of the field's. */
void ml_dataset_write(ml_store *store, const ml_problem *problem, const ml_view *view, int field,
                      ml_encoding encoding, uint64_t *checksum);

/* Reads the dataset `name`, of any numeric type, into a field. Leading axes of one cell may be
 * left out of its shape. */
void ml_dataset_read(ml_store *store, const ml_problem *problem, const ml_view *view, int field,
                     const char *name, uint64_t *checksum);

/* Collective. The centres and the edges of the cells along x, y and z. */
void ml_dataset_write_axes(ml_store *store, const ml_grid *grid);

#endif
