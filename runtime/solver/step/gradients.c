#include "solver/step/gradients.h"

#include "solver/core/fold.h"
#include "solver/step/lines.h"

static int overlap_entries(const ml_model *model) {
    return 2 * ML_OVERLAP_CELLS * model->dimensions;
}

size_t ml_overlaps_bytes(const ml_model *model, const ml_layout *layout, int axis) {
    return (size_t)(ml_item_count(layout, axis) * overlap_entries(model)) * ML_BLOCK_BYTES;
}

/* Copies a velocity's gradient just beyond the segment to or from the solver's `overlaps`. */
static void move_overlap(const ml_bundle *bundle, int velocity, int row,
                         void (*move)(const ml_bundle *, int, int64_t, int, char *)) {
    const ml_solver *solver = bundle->solver;
    for (int side = 0; side < 2; side++)
        move(bundle, row, side ? bundle->count : -ML_OVERLAP_CELLS, ML_OVERLAP_CELLS,
             ml_buffer_entry(bundle, solver->overlaps[bundle->axis], bundle->item,
                             overlap_entries(&solver->model),
                             (2 * velocity + side) * ML_OVERLAP_CELLS));
}

static void expect_next_overlap(const ml_bundle *bundle) {
    const ml_solver *solver = bundle->solver;
    ml_buffer_expect(solver->overlaps[bundle->axis], bundle->item + 1,
                     ml_item_count(&solver->layout, bundle->axis), overlap_entries(&solver->model));
}

static unsigned velocity_rows(const ml_model *model) {
    return ((1U << model->dimensions) - 1) << model->rows.velocity;
}

static void find_and_store_velocity_gradients(const ml_bundle *bundle) {
    const ml_solver *solver = bundle->solver;
    const ml_model *model = &solver->model;
    const int first = solver->plan.velocity_gradients;
    ml_lines_differentiate_rows(bundle, &solver->plan.viscous, velocity_rows(model),
                                first - model->rows.velocity);
    for (int k = 0; model->cross_count && k < model->dimensions; k++) {
        ml_store(bundle, first + k, &solver->gradients, ml_stored_gradient(model, bundle->axis, k));
        if (bundle->axis > 0)
            move_overlap(bundle, k, first + k, ml_pack);
    }
}

static void load_velocity_gradients(const ml_bundle *bundle) {
    const ml_solver *solver = bundle->solver;
    expect_next_overlap(bundle);
    for (int k = 0; k < solver->model.dimensions; k++) {
        const int row = solver->plan.velocity_gradients + k;
        ml_load(bundle, row, &solver->gradients,
                ml_stored_gradient(&solver->model, bundle->axis, k), 0, bundle->count);
        move_overlap(bundle, k, row, ml_unpack);
    }
}

void ml_store_velocity_gradients(const ml_bundle *bundle, const ml_row_group *state) {
    expect_next_overlap(bundle);
    ml_lines_fetch(bundle, state, false);
    find_and_store_velocity_gradients(bundle);
}

void ml_find_viscous_gradients(const ml_bundle *bundle) {
    const ml_solver *solver = bundle->solver;
    const ml_model *model = &solver->model;
    if (bundle->axis == 0)
        find_and_store_velocity_gradients(bundle);
    else
        load_velocity_gradients(bundle);
    if (model->thermal_count)
        ml_lines_differentiate(bundle, &solver->plan.viscous, model->rows.thermal,
                               model->rows.temperature_gradient);
}

void ml_find_convective_gradients(const ml_bundle *bundle) {
    const ml_model *model = &bundle->solver->model;
    const ml_plan *plan = &bundle->solver->plan;
    if (plan->convective.gradient && ml_folds(bundle->solver)) {
        ml_lines_differentiate_folded(bundle, &plan->convective, 0, model->set->count,
                                      model->rows.gradients);
        return;
    }
    const unsigned shared = plan->shares_gradients ? velocity_rows(model) : 0;
    if (plan->convective.gradient)
        ml_lines_differentiate_rows(bundle, &plan->convective,
                                    ((1U << model->set->count) - 1) & ~shared,
                                    model->rows.gradients);
}
