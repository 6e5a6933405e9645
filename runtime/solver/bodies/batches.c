#include "solver/bodies/batches.h"

#include "kernels/float_mode.h"

#include <string.h>

/* With so few batches, starting the threads costs more than it saves. */
enum { FEW_BATCHES = 4 };

void ml_each_batch(ml_solver *solver, const ml_index_list *list, void (*job)(const ml_batch *),
                   const void *context) {
    const int64_t batches = (list->count + ML_BATCH_ITEMS - 1) / ML_BATCH_ITEMS;
    const int lanes = solver->plan.variant.backend->lanes;
#pragma omp parallel num_threads(solver->threads) if (batches > FEW_BATCHES)
    {
        const ml_float_mode callers = ml_float_mode_enter();
        ml_batch batch = {ml_bundle_along(solver, solver->model.dimensions - 1),
                          .context = context};
        batch.origin = ml_row(&batch.rows, 0, 0);
        batch.row_bytes = ML_ROW_CELLS * batch.rows.vector_bytes;
#pragma omp for schedule(static) nowait
        for (int64_t n = 0; n < batches; n++) {
            batch.rest = list->count - n * ML_BATCH_ITEMS;
            batch.items = list->at + n * ML_BATCH_ITEMS;
            batch.count = batch.rest < ML_BATCH_ITEMS ? (int)batch.rest : ML_BATCH_ITEMS;
            batch.filled = (batch.count + lanes - 1) / lanes * lanes;
            job(&batch);
        }
        ml_float_mode_restore(callers);
    }
}

void ml_batch_run(const ml_batch *batch, ml_kernel_function *kernel, int input, int target) {
    const ml_bundle *rows = &batch->rows;
    ML_RUN(rows, kernel, 0, batch->filled / rows->solver->plan.variant.backend->lanes,
           .input = ml_row(rows, input, 0), .target = ml_row(rows, target, 0));
}

void ml_batch_set_viscous(const ml_batch *batch, int k, const ml_viscous_point *point) {
    const int d = batch->rows.solver->model.dimensions;
    int row = 2 * d;
    for (int a = 0; a < d; a++) {
        ml_batch_set(batch, a, k, point->velocity[a]);
        ml_batch_set(batch, d + a, k, point->derivatives[0][a]);
    }
    for (int a = 1; a < d; a++) {
        ml_batch_set(batch, row++, k, point->derivatives[a][0]);
        ml_batch_set(batch, row++, k, point->derivatives[a][a]);
    }
    for (int n = 0; n < ML_BAND_VISCOUS_ROWS; n++)
        ml_batch_set(batch, row++, k, point->others[n]);
}

int ml_batch_diffuse(const ml_batch *batch) {
    const ml_solver *solver = batch->rows.solver;
    const int target = 4 * solver->model.dimensions - 2 + ML_BAND_VISCOUS_ROWS;
    for (int k = solver->model.rows.velocity; k <= solver->model.rows.pressure; k++)
        memset(ml_row(&batch->rows, target + k, 0), 0,
               (size_t)batch->filled * (size_t)solver->layout.real_bytes);
    ml_batch_run(batch, solver->plan.band_diffuse, 0, target);
    return target;
}
