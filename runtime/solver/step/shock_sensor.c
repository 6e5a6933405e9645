#include "solver/step/shock_sensor.h"

#include "solver/core/active_box.h"
#include "solver/core/shock_map.h"
#include "solver/step/lines.h"
#include "solver/step/prefetch.h"

/* Outside the active box the sensor is zero, and stays so. */
static void screen_bundle(const ml_bundle *whole, const void *context) {
    (void)context;
    if (ml_active_cells(whole).end == 0)
        return;
    const ml_solver *solver = whole->solver;
    const ml_bundle bundle = ml_active_part(whole);
    ml_prefetches ahead;
    ml_plan_prefetches(&bundle, &(ml_sweeping){.stage = {.input = &solver->state}}, &ahead);
    ml_row_group pressure = ml_pressure_rows(&bundle, &solver->state);
    pressure.deep = pressure.depth;
    ml_lines_fetch(&bundle, &pressure, false);
    ML_RUN(&bundle, solver->plan.screen, 0, bundle.count, .ahead = ml_if_any(&ahead.convect));
    ml_shock_map_mark(&bundle, bundle.args.face_flags);
}

/* The compression is summed over the axes in the field of the last axis's sensor, which is free
 * until then. */
static void sense_cells(const ml_bundle *bundle) {
    const ml_solver *solver = bundle->solver;
    const ml_rows *rows = &solver->model.rows;
    const int axis = bundle->axis, last = solver->model.dimensions - 1;
    void *compression = ml_row(bundle, rows->compression, 0);
    ml_row_group state = ml_state_rows(&solver->model, &solver->state);
    state.deep = state.depth;
    ml_lines_fetch(bundle, &state, false);
    if (axis > 0)
        ml_load(bundle, rows->compression, &solver->shocks, last, 0, bundle->count);
    ML_RUN(bundle, solver->plan.sense, 0, bundle->count, .input = axis > 0 ? compression : NULL,
           .target = compression);
    if (axis < last) {
        ml_store(bundle, rows->shocks, &solver->shocks, axis);
        ml_store(bundle, rows->compression, &solver->shocks, last);
        return;
    }
    for (int k = 1; k <= axis; k++)
        ml_load(bundle, rows->shocks + k, &solver->shocks, ml_frame_axis(axis, k), 0,
                bundle->count);
    ML_RUN(bundle, solver->plan.confirm, 0, bundle->count, .input = compression);
    for (int k = 0; k <= axis; k++)
        ml_store(bundle, rows->shocks + k, &solver->shocks, ml_frame_axis(axis, k));
}

static void sense_bundle(const ml_bundle *bundle, const void *context) {
    (void)context;
    for (ml_interval cells = ml_next_cells_to_sense(bundle, (ml_interval){0, bundle->count});
         cells.first < cells.end;
         cells = ml_next_cells_to_sense(bundle, (ml_interval){cells.end, bundle->count})) {
        const ml_bundle part = ml_bundle_part(bundle, cells);
        sense_cells(&part);
    }
}

bool ml_detect_shocks(ml_solver *solver) {
    const double *most = solver->rates.of;
    /* The sensor is zero for a smaller ratio of pressures. */
    if (!solver->plan.sense || most[ML_MOST_PRESSURE] * most[ML_MOST_INVERSE_PRESSURE] < 1.5)
        return false;
    ml_shock_map_age(solver);
    ml_each_line_of_state(solver, screen_bundle, NULL);
    double shocked = 0;
    /* The halos still hold the state. */
    for (int axis = 0; axis < solver->model.dimensions; axis++)
        shocked += (double)ml_share_bundles(solver, axis, sense_bundle, NULL).shocked_bundles;
    ml_ranks_max(solver->ranks, &shocked, 1);
    return shocked > 0;
}
