#include "solver/step/stage.h"

#include "solver/bodies/bodies.h"
#include "solver/core/cut_map.h"
#include "solver/core/panels.h"
#include "solver/step/gradients.h"
#include "solver/step/halo.h"

/* The next stage's gradients can be stored early only if lines are not split into segments, and the
 * boundary conditions at their ends are steady. */
static ml_preparation preparation_of(const ml_solver *solver) {
    const int axis = solver->model.dimensions - 1;
    if (solver->decomposition.ranks[axis] > 1)
        return ML_PACK_HALOS;
    const bool whole =
        ml_item_count(&solver->layout, axis) == ml_group_count(&solver->layout, axis);
    const bool steady = !solver->sides[axis][0].unsteady && !solver->sides[axis][1].unsteady;
    return solver->model.cross_count && whole && steady ? ML_STORE_GRADIENTS : ML_PREPARE_NOTHING;
}

/* Threads can take whole x-y planes only if those need no halo exchange, and divide evenly among
 * the threads to within 10%. */
static bool can_go_by_planes(const ml_solver *solver) {
    const int *ranks = solver->decomposition.ranks;
    const int64_t planes = solver->layout.cells[2];
    const int64_t most = (planes + solver->threads - 1) / solver->threads;
    return solver->model.dimensions == 3 && solver->plan.variant.knobs[ML_PLANES] &&
           ranks[0] == 1 && ranks[1] == 1 && 10 * most * solver->threads <= 11 * planes;
}

static void choose_order(const ml_solver *solver, ml_sweeping *work) {
    const int *knobs = solver->plan.variant.knobs;
    if (solver->model.dimensions == 2 || knobs[ML_PLANES])
        work->panels = ml_panels_at_once(solver, knobs[ML_CACHE]);
    work->by_planes =
        can_go_by_planes(solver) && (!work->panels || work->panels == solver->threads);
    if (work->by_planes)
        work->panels = 0;
}

static bool was_prepared(const ml_solver *solver, int axis, const ml_sweeping *work,
                         ml_preparation how) {
    return work->stage.input_is_prepared && work->next == how &&
           axis == solver->model.dimensions - 1;
}

static void store_input_gradients(const ml_bundle *bundle, const void *context) {
    const ml_sweeping *work = context;
    const ml_row_group velocity = ml_velocity_rows(bundle, work->stage.input);
    if (!ml_is_all_inactive(bundle))
        ml_store_velocity_gradients(bundle, &velocity);
}

static void store_gradients(ml_solver *solver, int axis, const ml_sweeping *work) {
    const bool prepared = was_prepared(solver, axis, work, ML_STORE_GRADIENTS);
    if (!solver->plan.diffuse || prepared)
        return;
    ml_halo_await(solver, axis, ML_STATE);
    ml_share_bundles(solver, axis, store_input_gradients, work);
}

static ml_reductions sweep(ml_solver *solver, int axis, const ml_sweeping *work,
                           ml_reductions before) {
    ml_halo_await(solver, axis, ML_STATE);
    ml_halo_await(solver, axis, ML_ADJACENT);
    ml_reductions found = ml_share_bundles(solver, axis, ml_sweep, work);
    found.skipped_cells += before.skipped_cells;
    return found;
}

static ml_reductions sweep_by_axes(ml_solver *solver, const ml_sweeping *work) {
    const int dimensions = solver->model.dimensions;
    for (int axis = 1; axis < dimensions; axis++)
        store_gradients(solver, axis, work);
    ml_halo_send(solver, 0, &work->adjacent, false);
    ml_reductions found = sweep(solver, 0, work, (ml_reductions){0});
    for (int axis = 1; axis < dimensions; axis++)
        ml_halo_send(solver, axis, &work->adjacent, false);
    for (int axis = 1; axis < dimensions; axis++)
        found = sweep(solver, axis, work, found);
    return found;
}

static ml_reductions sweep_x_with_y(ml_solver *solver, const ml_sweeping *work) {
    static const ml_pass all[] = {{1, store_input_gradients}, {0, ml_sweep}, {1, ml_sweep}};
    const int last = solver->model.dimensions - 1, skipped = !solver->plan.diffuse || last == 1;
    const ml_pass *passes = all + skipped;
    store_gradients(solver, last, work);
    const ml_reductions found =
        work->by_planes
            ? ml_share_planes(solver, passes, ML_MAX_PASSES - skipped, work)
            : ml_share_panels(solver, work->panels, passes, ML_MAX_PASSES - skipped, work);
    if (last == 1)
        return found;
    ml_halo_send(solver, 2, &work->adjacent, false);
    return sweep(solver, 2, work, found);
}

/* The viscous flux through any face needs the gradients along all axes. Those along y and z are
 * stored beforehand; the sweep along x comes first and leaves its own for the later sweeps. Each
 * message is sent as early as it can be and awaited as late. */
ml_reductions ml_stage_run(ml_solver *solver, const ml_stage *stage) {
    ml_sweeping work = {*stage, ml_state_rows(&solver->model, stage->input),
                        ml_adjacent_rows(&solver->model, stage->has_shocks, stage->repairs),
                        .next = preparation_of(solver)};
    choose_order(solver, &work);
    solver->state_is_prepared = false;
    for (int axis = 0; axis < solver->model.dimensions; axis++)
        ml_halo_send(solver, axis, &work.input, was_prepared(solver, axis, &work, ML_PACK_HALOS));
    ml_band_stage(solver, stage);
    return (work.by_planes || work.panels ? sweep_x_with_y : sweep_by_axes)(solver, &work);
}
