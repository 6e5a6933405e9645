/* A stage's work on one bundle: gradients over the segment, then fluxes a tile at a time. */
#include "solver/halo.h"
#include "solver/lines.h"
#include "solver/prefetch.h"
#include "solver/stage.h"

#include <string.h>

static int rim_entries(const ml_model *model) {
    return 2 * ML_RIM_CELLS * model->dimensions;
}

size_t ml_rims_bytes(const ml_model *model, const ml_layout *layout, int axis) {
    return (size_t)(ml_item_count(layout, axis) * rim_entries(model)) * ML_BLOCK_BYTES;
}

/* Copies a velocity's gradient just beyond the segment to or from the solver's `rims`. */
static void move_rim(ml_bundle *bundle, int velocity, int row,
                     void (*move)(ml_bundle *, int, int64_t, int, char *)) {
    const ml_solver *solver = bundle->solver;
    for (int side = 0; side < 2; side++)
        move(bundle, row, side ? bundle->count : -ML_RIM_CELLS, ML_RIM_CELLS,
             ml_buffer_entry(bundle, solver->rims[bundle->axis], bundle->item,
                             rim_entries(&solver->model), (2 * velocity + side) * ML_RIM_CELLS));
}

static void expect_next_rim(const ml_bundle *bundle) {
    const ml_solver *solver = bundle->solver;
    ml_buffer_expect(solver->rims[bundle->axis], bundle->item + 1,
                     ml_item_count(&solver->layout, bundle->axis), rim_entries(&solver->model));
}

static void store_velocity_gradients(ml_bundle *bundle, const ml_field *state) {
    const ml_solver *solver = bundle->solver;
    const ml_rows *rows = &solver->model.rows;
    ml_lines_fetch(bundle, ML_STATE, state, false);
    for (int k = 0; k < solver->model.dimensions; k++) {
        ml_lines_differentiate(bundle, &solver->plan.viscous, rows->velocity + k, rows->gradients);
        ml_store(bundle, rows->gradients, &solver->gradients[bundle->axis], k);
        move_rim(bundle, k, rows->gradients, ml_pack);
    }
}

void ml_store_velocity_gradients(ml_bundle *bundle, const void *context) {
    const ml_sweeping *work = context;
    expect_next_rim(bundle);
    store_velocity_gradients(bundle, work->stage.input);
}

static void prepare_viscous_rows(ml_bundle *bundle, int first_row) {
    const ml_solver *solver = bundle->solver;
    const ml_model *model = &solver->model;
    const ml_field *stored = &solver->gradients[bundle->axis];
    if (bundle->axis > 0)
        expect_next_rim(bundle);
    for (int k = 0; k < model->dimensions; k++) {
        const int row = first_row + k;
        if (bundle->axis > 0) {
            ml_load(bundle, row, stored, k, 0, bundle->count);
            move_rim(bundle, k, row, ml_unpack);
            continue;
        }
        ml_lines_differentiate(bundle, &solver->plan.viscous, model->rows.velocity + k, row);
        if (model->cross_count)
            ml_store(bundle, row, stored, k);
    }
    if (model->thermal_count)
        ml_lines_differentiate(bundle, &solver->plan.viscous, model->rows.thermal,
                               model->rows.temperature_gradient);
    bundle->args.velocity_gradients = ml_row(bundle, first_row, 0);
}

static void prepare_rows(ml_bundle *bundle, const ml_stage *stage) {
    const ml_solver *solver = bundle->solver;
    const ml_plan *plan = &solver->plan;
    const ml_rows *rows = &solver->model.rows;
    const bool shared = plan->diffuse && plan->variant.knobs[ML_SHARE] &&
                        plan->viscous.stencil == plan->convective.stencil;
    ml_lines_fetch(bundle, ML_STATE, stage->input, true);
    for (int row = 0; plan->convective.gradient && row < solver->model.variable_count; row++)
        if (!shared || row < rows->velocity || row >= rows->pressure)
            ml_lines_differentiate(bundle, &plan->convective, row, rows->gradients + row);
    if (plan->diffuse)
        prepare_viscous_rows(bundle,
                             shared ? rows->gradients + rows->velocity : rows->velocity_gradients);
    if (ml_cargo_rows_of(solver, ML_ADJACENT).count)
        ml_lines_fetch(bundle, ML_ADJACENT, NULL, false);
}

/* The fluxes at the faces from `first` up to `end`. The rows that live for one tile are shifted by
 * `shift` cells, so that every tile uses the same cache lines. */
static void find_fluxes(ml_bundle *bundle, int64_t first, int64_t end, int64_t shift) {
    const ml_solver *solver = bundle->solver;
    const ml_plan *plan = &solver->plan;
    const ml_rows *rows = &solver->model.rows;
    ml_args *args = &bundle->args;
    args->gradients = ml_row(bundle, rows->gradients, 0);
    args->fluxes = ml_row(bundle, rows->fluxes, -shift);
    if (plan->convect && !solver->repairing) {
        ml_run(bundle, plan->convect, first, end);
    } else {
        args->left = ml_row(bundle, rows->left, -shift);
        args->right = ml_row(bundle, rows->right, -shift);
        ml_run(bundle, plan->reconstruct, first, end);
        if (solver->repairing)
            ml_run(bundle, plan->fallback, first, end);
        ml_run(bundle, plan->riemann, first, end);
    }
    if (plan->diffuse)
        ml_run(bundle, plan->diffuse, first, end);
}

/* What the next stage or step needs of the cells that the last sweep has just finished. */
static void look_at_result(ml_bundle *bundle, const ml_sweeping *work) {
    const bool rates = work->stage.measures_rates;
    if (work->next == ML_STORE_GRADIENTS)
        store_velocity_gradients(bundle, work->stage.result);
    else if (rates)
        ml_gather(bundle, work->stage.result, 0, bundle->count);
    if (rates)
        ml_measure_rates(bundle, 0, bundle->count);
    if (work->next == ML_PACK_HALOS)
        ml_halo_pack(bundle, ML_STATE, rates ? NULL : work->stage.result);
}

void ml_sweep(ml_bundle *bundle, const void *context) {
    const ml_sweeping *work = context;
    const ml_stage *stage = &work->stage;
    const ml_solver *solver = bundle->solver;
    const ml_model *model = &solver->model;
    const int64_t tile = solver->plan.variant.knobs[ML_TILE];
    ml_args *args = &bundle->args;
    prepare_rows(bundle, stage);
    args->state = ml_bundle_span(bundle, stage->input, 0);
    args->initial = ml_bundle_span(bundle, &solver->state, 0);
    args->result = ml_bundle_span(bundle, stage->result, 0);
    args->dt = stage->dt;
    args->weight = stage->weight;
    args->ahead = ml_lookahead_of(bundle, work);

    /* Tiles end on block boundaries, and each takes over the last flux of the one before. */
    for (int64_t first = 0, end = 0; first < bundle->count; first = end) {
        end = first + tile - (args->start + first) % solver->layout.width;
        end = end < bundle->count ? end : bundle->count;
        find_fluxes(bundle, first ? first + 1 : 0, end + 1, first);
        ml_run(bundle, solver->plan.deposit[bundle->axis], first, end);
        for (int row = model->rows.fluxes;
             end < bundle->count && row < model->rows.fluxes + model->flux_count; row++)
            memcpy(ml_row(bundle, row, 0), ml_row(bundle, row, end - first),
                   (size_t)bundle->vector_bytes);
    }
    if (bundle->axis == model->dimensions - 1)
        look_at_result(bundle, work);
}
