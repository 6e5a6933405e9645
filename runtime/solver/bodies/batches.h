/* Runs kernels over the band's lists, a batch at a time. Also declares the steps of the band's
 * stage. */
#ifndef ML_SOLVER_BODIES_BATCHES_H
#define ML_SOLVER_BODIES_BATCHES_H

#include "solver/bodies/band.h"
#include "solver/core/passes.h"

/* Small enough for a batch's rows to stay in the L1 cache. */
enum { ML_BATCH_ITEMS = 64 };

/* Item k of a batch is element k of each of its thread's rows. */
typedef struct ml_batch {
    ml_bundle rows; /* in the frame of the last axis */
    const int32_t *items;
    int count;
    int filled;   /* the count, rounded up to whole vectors with repeats of the last item */
    int64_t rest; /* items from its first to the end of the list */
    const void *context;
    char *origin; /* of the first row */
    int64_t row_bytes;
} ml_batch;

void ml_each_batch(ml_solver *solver, const ml_index_list *list, void (*job)(const ml_batch *),
                   const void *context);

static inline int32_t ml_batch_item(const ml_batch *batch, int k) {
    return batch->items[k < batch->count ? k : batch->count - 1];
}

/* An item that comes later, perhaps in another batch, and whose data are worth prefetching. */
static inline int32_t ml_later_item(const ml_batch *batch, int k) {
    return batch->items[k < batch->rest ? k : batch->rest - 1];
}

static inline double ml_batch_get(const ml_batch *batch, int row, int k) {
    return ml_real_get(&batch->rows.solver->layout, batch->origin + row * batch->row_bytes, k);
}

static inline void ml_batch_set(const ml_batch *batch, int row, int k, double value) {
    ml_band_real_set(&batch->rows.solver->layout, batch->origin + row * batch->row_bytes, k, value);
}

/* Sets item k of as many rows as there are variables, from values in the grid's frame to the frame
 * of `axis`. */
static inline void ml_batch_set_state(const ml_batch *batch, int row, int k, int axis,
                                      const double *values) {
    const ml_solver *solver = batch->rows.solver;
    const int *frame = solver->band->frames[axis], count = solver->model.set->count;
    char *first = batch->origin + row * batch->row_bytes;
    if (solver->layout.real_bytes == sizeof(double))
        for (int n = 0; n < count; n++)
            ((double *)(first + n * batch->row_bytes))[k] = values[frame[n]];
    else
        for (int n = 0; n < count; n++)
            ((float *)(first + n * batch->row_bytes))[k] = ml_band_float(values[frame[n]]);
}

/* Calls a kernel on the whole batch, with the rows that it reads and those that it writes. */
void ml_batch_run(const ml_batch *batch, ml_kernel_function *kernel, int input, int target);

/* What band_diffuse needs at a face or a facet. derivatives[a][b] is that of velocity b along
 * direction a, of which 0 is the normal. */
typedef struct ml_viscous_point {
    double velocity[3], derivatives[3][3];
    double others[ML_BAND_VISCOUS_ROWS];
} ml_viscous_point;

void ml_batch_set_viscous(const ml_batch *batch, int k, const ml_viscous_point *point);
/* Returns the first row of the viscous fluxes of the points that have been set. */
int ml_batch_diffuse(const ml_batch *batch);

/* The steps, in their order. Only the first is collective. `repairs` may be NULL. */
void ml_band_read_states(ml_solver *solver, const ml_field *field, const ml_field *repairs);
void ml_band_find_slopes(ml_solver *solver);
void ml_band_find_fluxes(ml_solver *solver);
void ml_band_find_loads(ml_solver *solver);
void ml_band_find_residuals(ml_solver *solver);

/* The hoop strain u_r/r, which is 0 on a Cartesian grid; and the divergence of the velocity, which
 * needs the node's slopes. */
static inline double ml_node_hoop_strain(const ml_solver *solver, int32_t index) {
    const ml_grid *grid = &solver->description->grid;
    const ml_band_node *node = &solver->band->nodes.at[index];
    const int axis = ml_grid_radial_axis(grid);
    if (axis < 0)
        return 0;
    return solver->band->values[index][solver->model.rows.velocity + axis] /
           (ml_grid_edge(grid, axis, node->cell[axis]) + node->centroid[axis]);
}

static inline double ml_node_divergence(const ml_solver *solver, int32_t index) {
    double sum =
        ml_grid_radial_power(&solver->description->grid) * ml_node_hoop_strain(solver, index);
    for (int axis = 0; axis < solver->model.dimensions; axis++)
        sum += solver->band->slopes[index].along[axis][solver->model.rows.velocity + axis];
    return sum;
}

#endif
