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
static void move_rim(const ml_bundle *bundle, int velocity, int row,
                     void (*move)(const ml_bundle *, int, int64_t, int, char *)) {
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

static void store_velocity_gradients(const ml_bundle *bundle, const ml_field *state) {
    const ml_solver *solver = bundle->solver;
    const ml_rows *rows = &solver->model.rows;
    const ml_cargo cargo = ml_state_cargo(&solver->model, state);
    ml_lines_fetch(bundle, &cargo, false);
    for (int k = 0; k < solver->model.dimensions; k++) {
        ml_lines_differentiate(bundle, &solver->plan.viscous, rows->velocity + k, rows->gradients);
        ml_store(bundle, rows->gradients, &solver->gradients[bundle->axis], k);
        move_rim(bundle, k, rows->gradients, ml_pack);
    }
}

void ml_store_velocity_gradients(const ml_bundle *bundle, const void *context) {
    const ml_sweeping *work = context;
    expect_next_rim(bundle);
    store_velocity_gradients(bundle, work->stage.input);
}

static void prepare_viscous_rows(const ml_bundle *bundle) {
    const ml_solver *solver = bundle->solver;
    const ml_model *model = &solver->model;
    const ml_field *stored = &solver->gradients[bundle->axis];
    if (bundle->axis > 0)
        expect_next_rim(bundle);
    for (int k = 0; k < model->dimensions; k++) {
        const int row = solver->plan.velocity_gradients + k;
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
}

static void prepare_rows(const ml_bundle *bundle, const ml_sweeping *work) {
    const ml_model *model = &bundle->solver->model;
    const ml_plan *plan = &bundle->solver->plan;
    ml_lines_fetch(bundle, &work->input, true);
    for (int row = 0; plan->convective.gradient && row < model->set->count; row++)
        if (!plan->shares_gradients || model->set->variables[row].role != ML_IS_VELOCITY)
            ml_lines_differentiate(bundle, &plan->convective, row, model->rows.gradients + row);
    if (plan->diffuse)
        prepare_viscous_rows(bundle);
    if (work->adjacent.rows)
        ml_lines_fetch(bundle, &work->adjacent, false);
}

/* The fluxes at the faces from `first` up to `end`. The rows that live for one tile are shifted by
 * `shift` cells, so that every tile uses the same cache lines. */
static void find_fluxes(const ml_bundle *bundle, const ml_stage *stage, const ml_lookahead *ahead,
                        int64_t first, int64_t end, int64_t shift) {
    const ml_plan *plan = &bundle->solver->plan;
    const ml_rows *rows = &bundle->solver->model.rows;
    void *fluxes = ml_row(bundle, rows->fluxes, -shift);
    void *sides = ml_row(bundle, rows->sides, -shift);
    if (plan->convect && !stage->repairs) {
        ML_RUN(bundle, plan->convect, first, end, .target = fluxes, .ahead = ahead);
    } else {
        ML_RUN(bundle, plan->reconstruct, first, end, .target = sides, .ahead = ahead);
        if (stage->repairs)
            ML_RUN(bundle, plan->fallback, first, end, .target = sides);
        ML_RUN(bundle, plan->riemann, first, end, .source = sides, .target = fluxes);
    }
    if (plan->diffuse)
        ML_RUN(bundle, plan->diffuse, first, end, .target = fluxes);
}

/* What the next stage or step needs of the cells that the last sweep has just finished. */
static void look_at_result(const ml_bundle *bundle, const ml_sweeping *work) {
    const bool rates = work->stage.measures_rates;
    if (work->next == ML_STORE_GRADIENTS)
        store_velocity_gradients(bundle, work->stage.result);
    else if (rates)
        ml_gather(bundle, work->stage.result, 0, bundle->count);
    if (rates)
        ml_measure_rates(bundle, 0, bundle->count);
    if (work->next == ML_PACK_HALOS) {
        const ml_cargo result = ml_state_cargo(&bundle->solver->model, work->stage.result);
        ml_halo_pack(bundle, &result, rates);
    }
}

void ml_sweep(const ml_bundle *bundle, const void *context) {
    const ml_sweeping *work = context;
    const ml_stage *stage = &work->stage;
    const ml_solver *solver = bundle->solver;
    const ml_model *model = &solver->model;
    const int64_t tile = solver->plan.variant.knobs[ML_TILE];
    const ml_update update = {ml_bundle_span(bundle, stage->input, 0),
                              ml_bundle_span(bundle, &solver->state, 0),
                              ml_bundle_span(bundle, stage->result, 0), stage->dt, stage->weight};
    const ml_lookahead ahead = ml_lookahead_of(bundle, work);
    prepare_rows(bundle, work);

    /* Tiles end on block boundaries, and each takes over the last flux of the one before. */
    for (int64_t first = 0, end = 0; first < bundle->count; first = end) {
        end = first + tile - (update.result.start + first) % solver->layout.width;
        end = end < bundle->count ? end : bundle->count;
        find_fluxes(bundle, stage, ahead.count ? &ahead : NULL, first ? first + 1 : 0, end + 1,
                    first);
        ML_RUN(bundle, solver->plan.deposit[bundle->axis], first, end,
               .source = ml_row(bundle, model->rows.fluxes, -first), .update = &update);
        for (int row = model->rows.fluxes;
             end < bundle->count && row < model->rows.fluxes + model->set->flux_count; row++)
            memcpy(ml_row(bundle, row, 0), ml_row(bundle, row, end - first),
                   (size_t)bundle->vector_bytes);
    }
    if (bundle->axis == model->dimensions - 1)
        look_at_result(bundle, work);
}
