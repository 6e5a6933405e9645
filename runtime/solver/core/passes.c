#include "solver/core/passes.h"

#include "kernels/float_mode.h"
#include "solver/core/cut_map.h"
#include "solver/core/metrics.h"

#include <omp.h>
#include <string.h>

static ml_args arguments_of(const ml_bundle *bundle) {
    const ml_solver *solver = bundle->solver;
    const ml_rows *rows = &solver->model.rows;
    ml_args args = {.physics = solver->model.physics,
                    .radial_power = ml_grid_radial_power(&solver->description->grid),
                    .asymmetry = solver->description->body_count > 0 ? 1e-11 : 0,
                    .primitives = ml_row(bundle, 0, 0),
                    .gradients = ml_row(bundle, rows->gradients, 0),
                    .thermal = ml_row(bundle, rows->thermal, 0),
                    .velocity_gradients = ml_row(bundle, solver->plan.velocity_gradients, 0),
                    .temperature_gradient = ml_row(bundle, rows->temperature_gradient, 0),
                    .cross_gradients = ml_row(bundle, rows->cross_gradients, 0),
                    .shocks = ml_row(bundle, rows->shocks, 0),
                    .limiter_switch = ml_row(bundle, rows->limiter_switch, 0),
                    .face_flags = (uint8_t *)ml_row(bundle, rows->face_flags, 0),
                    .repairs = ml_row(bundle, rows->repairs, 0),
                    .workspace = ml_row(bundle, rows->workspace, -ML_MARGIN_CELLS),
                    .reductions = &bundle->worker->reductions};
    for (int k = 0; k < 3; k++) {
        const int axis = ml_frame_axis(bundle->axis, k);
        args.inverse_spacing[k] = 1 / ml_grid_spacing(&solver->description->grid, axis);
        args.gravity[k] = solver->description->forcing.gravity[axis];
        args.force[k] = axis == 0 ? solver->driving_force : 0;
    }
    return args;
}

ml_bundle ml_bundle_along(ml_solver *solver, int axis) {
    const ml_backend *backend = solver->plan.variant.backend;
    ml_bundle bundle = {.solver = solver,
                        .worker = &solver->workers[omp_get_thread_num()],
                        .axis = axis,
                        .vector_bytes = (int64_t)backend->lanes * backend->real_bytes};
    bundle.args = arguments_of(&bundle);
    return bundle;
}

/* Fits a bundle's arguments to its corner. False if it has no lines. */
static bool take_lines(ml_bundle *bundle) {
    const int lanes = bundle->solver->plan.variant.backend->lanes;
    const int across = ml_lane_axis(bundle->axis);
    const int64_t remaining = bundle->solver->layout.cells[across] - bundle->corner[across];
    if (remaining <= 0)
        return false;
    bundle->args.lanes = remaining < lanes ? (int)remaining : lanes;
    for (int k = 0; k < 3; k++) {
        const int axis = ml_frame_axis(bundle->axis, k);
        bundle->args.metrics[k] = ml_metric_at(bundle->solver, axis, bundle->corner[axis]);
    }
    return true;
}

ml_bundle ml_bundle_at_side(ml_solver *solver, int axis, int side, const int64_t cell[3]) {
    const int lanes = solver->plan.variant.backend->lanes, across = ml_lane_axis(axis);
    const int64_t segments = ml_segment_count(&solver->layout, axis);
    ml_bundle bundle = ml_bundle_along(solver, axis);
    ml_bundle_locate(&bundle, ml_group_through(&solver->layout, axis, cell) * segments +
                                  side * (segments - 1));
    bundle.lane = (int)(cell[across] - bundle.corner[across]) / lanes * lanes;
    bundle.corner[across] += bundle.lane;
    take_lines(&bundle);
    return bundle;
}

static void run_item(ml_bundle *bundle, int64_t item, ml_bundle_job *job, const void *context) {
    const ml_cut_map *map = bundle->solver->cut_map;
    const int width = bundle->solver->layout.width;
    const int lanes = bundle->solver->plan.variant.backend->lanes;
    const int across = ml_lane_axis(bundle->axis);
    ml_bundle_locate(bundle, item);
    bundle->cut_lines = map ? map->lines[bundle->axis][item] : NULL;
    for (bundle->lane = 0; bundle->lane < width && take_lines(bundle); bundle->lane += lanes) {
        if (bundle->cut_lines)
            ml_load_marks(bundle);
        job(bundle, context);
        bundle->corner[across] += lanes;
    }
}

/* A unit of work is the same fraction of every pass's items. */
typedef struct workload {
    const ml_pass *passes;
    int count;
    int64_t units;
    bool shared;
    const void *context;
    const ml_item_list *list; /* if not NULL, it gives the one item of each unit */
} workload;

static void run_unit(const workload *work, ml_bundle *bundles, int64_t unit) {
    if (work->list) {
        const int64_t item = work->list->item(work->list, unit);
        if (item >= 0)
            run_item(bundles, item, work->passes->job, work->context);
        return;
    }
    for (int k = 0; k < work->count; k++) {
        const int64_t items =
            ml_item_count(&bundles[k].solver->layout, bundles[k].axis) / work->units;
        for (int64_t item = unit * items; item < (unit + 1) * items; item++)
            run_item(&bundles[k], item, work->passes[k].job, work->context);
    }
}

static bool claim(ml_share *share) {
    int64_t unclaimed = 0;
#pragma omp atomic capture
    unclaimed = share->unclaimed--;
    return unclaimed > 0;
}

/* Work stealing. The owner works from the front and the others from the back, so that the owner
 * keeps the memory that it first touched and what it has prefetched. Shocks, and cores of unequal
 * speed, unbalance a plain static schedule. */
static void run_shares(ml_solver *solver, const workload *work, ml_bundle *bundles) {
    const int self = omp_get_thread_num();
    for (ml_share *own = &solver->workers[self].share; claim(own);)
        run_unit(work, bundles, own->front++);
    for (int k = 1; k < solver->threads; k++)
        for (ml_share *other = &solver->workers[(self + k) % solver->threads].share;
             claim(other);) {
            int64_t unit = 0;
#pragma omp atomic capture
            unit = --other->back;
            run_unit(work, bundles, unit);
        }
}

static void run_thread(ml_solver *solver, const workload *work) {
    ml_bundle bundles[ML_MAX_PASSES];
    for (int k = 0; k < work->count; k++)
        bundles[k] = ml_bundle_along(solver, work->passes[k].axis);
    if (work->shared) {
        run_shares(solver, work, bundles);
    } else {
#pragma omp for schedule(static) nowait
        for (int64_t unit = 0; unit < work->units; unit++)
            run_unit(work, bundles, unit);
    }
}

void ml_reductions_add(ml_reductions *all, ml_reductions more) {
    all->unphysical |= more.unphysical;
    all->shocked_bundles += more.shocked_bundles;
    all->skipped_cells += more.skipped_cells;
    all->repaired_cells += more.repaired_cells;
    all->driving_wall_faces += more.driving_wall_faces;
    ml_rates_raise(&all->rates, more.rates);
}

static ml_reductions run_passes(ml_solver *solver, const workload *work) {
    for (int thread = 0; thread < solver->threads; thread++) {
        const int64_t front = work->units * thread / solver->threads;
        const int64_t back = work->units * (thread + 1) / solver->threads;
        solver->workers[thread].share = (ml_share){front, back, back - front};
        solver->workers[thread].reductions = (ml_reductions){0};
    }
#pragma omp parallel num_threads(solver->threads) if (work->units > 1)
    {
        const ml_float_mode callers = ml_float_mode_enter();
        run_thread(solver, work);
        ml_float_mode_restore(callers);
    }
    ml_reductions all = {0};
    for (int thread = 0; thread < solver->threads; thread++)
        ml_reductions_add(&all, solver->workers[thread].reductions);
    return all;
}

ml_reductions ml_each_bundle(ml_solver *solver, int axis, ml_bundle_job *job, const void *context) {
    const int64_t items = ml_item_count(&solver->layout, axis);
    return run_passes(solver, &(workload){&(ml_pass){axis, job}, 1, items, false, context, NULL});
}

ml_reductions ml_share_bundles(ml_solver *solver, int axis, ml_bundle_job *job,
                               const void *context) {
    const int64_t items = ml_item_count(&solver->layout, axis);
    return run_passes(solver, &(workload){&(ml_pass){axis, job}, 1, items, true, context, NULL});
}

ml_reductions ml_share_planes(ml_solver *solver, const ml_pass *passes, int count,
                              const void *context) {
    return run_passes(solver,
                      &(workload){passes, count, solver->layout.cells[2], true, context, NULL});
}

ml_reductions ml_share_items(const ml_item_list *list, ml_bundle_job *job, const void *context) {
    const ml_pass pass = {list->axis, job};
    return run_passes(list->solver, &(workload){&pass, 1, list->count, true, context, list});
}

ml_reductions ml_reductions_of_all_ranks(ml_solver *solver, ml_reductions own) {
    double all[1 + ML_RATES] = {own.unphysical};
    memcpy(&all[1], own.rates.of, sizeof own.rates.of);
    ml_ranks_max(solver->ranks, all, 1 + ML_RATES);
    ml_reductions found = {.unphysical = all[0] > 0};
    memcpy(found.rates.of, &all[1], sizeof found.rates.of);
    return found;
}

machlane_status ml_collect_errors(ml_solver *solver, machlane_error *error) {
    machlane_status status = MACHLANE_OK;
    for (int thread = 0; thread < solver->threads; thread++) {
        machlane_error *own = &solver->workers[thread].error;
        if (status == MACHLANE_OK && own->status != MACHLANE_OK) {
            status = own->status;
            if (error)
                *error = *own;
        }
        own->status = MACHLANE_OK;
    }
    return ml_ranks_agree(solver->ranks, status, error);
}
