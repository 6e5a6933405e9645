#include "solver/bundle.h"

#include "kernels/float_mode.h"

#include <omp.h>

/* An odd line needs an odd number of segments to be cut symmetrically. */
static int64_t segment_count(int64_t cells) {
    const int64_t count = (cells + ML_SEGMENT_CELLS - 1) / ML_SEGMENT_CELLS;
    return cells % 2 ? count | 1 : count;
}

static int64_t segment_start(int64_t cells, int64_t count, int64_t segment) {
    const bool mirrored = 2 * segment > count;
    const int64_t k = mirrored ? count - segment : segment;
    const int64_t start = k * (cells / count) + (k * (cells % count) + count / 2) / count;
    return mirrored ? cells - start : start;
}

/* The axis along which the lanes of a bundle lie. */
static int lane_axis(int axis) {
    return axis == 0 ? 1 : 0;
}

static int64_t groups_across(const ml_layout *layout, int axis) {
    return (layout->cells[lane_axis(axis)] + layout->width - 1) / layout->width;
}

int64_t ml_group_count(const ml_layout *layout, int axis) {
    return groups_across(layout, axis) * layout->cells[axis == 2 ? 1 : 2];
}

int64_t ml_item_count(const ml_layout *layout, int axis) {
    return ml_group_count(layout, axis) * segment_count(layout->cells[axis]);
}

static ml_beyond beyond_line(const ml_solver *solver, int axis, int side, int64_t segments) {
    if (solver->decomposition.neighbours[axis][side] >= 0)
        return ML_SEAM;
    if (!solver->description->grid.periodic[axis])
        return ML_RULE;
    return segments > 1 ? ML_FAR_SEGMENT : ML_OWN_CELLS;
}

/* Groups are numbered in the order of memory. */
void ml_bundle_locate(ml_bundle *bundle, int64_t item) {
    const ml_layout *layout = &bundle->solver->layout;
    const int axis = bundle->axis;
    const int64_t cells = layout->cells[axis];
    const int64_t segments = segment_count(cells);
    const int64_t segment = item % segments;
    const int64_t group = item / segments;
    if (axis == 2) {
        bundle->corner[0] = group / layout->cells[1] * layout->width;
        bundle->corner[1] = group % layout->cells[1];
    } else {
        const int64_t across = groups_across(layout, axis);
        bundle->corner[lane_axis(axis)] = group % across * layout->width;
        bundle->corner[2] = group / across;
    }
    bundle->item = item;
    bundle->group = group;
    bundle->corner[axis] = segment_start(cells, segments, segment);
    bundle->count = segment_start(cells, segments, segment + 1) - bundle->corner[axis];
    for (int side = 0; side < 2; side++)
        bundle->beyond[side] = segment == side * (segments - 1)
                                   ? beyond_line(bundle->solver, axis, side, segments)
                                   : ML_MORE_CELLS;
}

static ml_args arguments_of(const ml_bundle *bundle) {
    const ml_solver *solver = bundle->solver;
    const ml_rows *rows = &solver->model.rows;
    ml_args args = {.physics = solver->model.physics,
                    .primitives = ml_row(bundle, 0, 0),
                    .thermal = ml_row(bundle, rows->thermal, 0),
                    .temperature_gradient = ml_row(bundle, rows->temperature_gradient, 0),
                    .cross_gradients = ml_row(bundle, rows->cross_gradients, 0),
                    .marks = ml_row(bundle, rows->marks, 0)};
    for (int k = 0; k < 3; k++)
        args.inverse_spacing[k] =
            1 / ml_grid_spacing(&solver->description->grid, ml_frame_axis(bundle->axis, k));
    return args;
}

static void run_item(ml_bundle *bundle, int64_t item, ml_bundle_job *job, const void *context) {
    const ml_layout *layout = &bundle->solver->layout;
    const int lanes = bundle->solver->plan.variant.backend->lanes;
    const int across = lane_axis(bundle->axis);
    ml_bundle_locate(bundle, item);
    for (bundle->lane = 0; bundle->lane < layout->width; bundle->lane += lanes) {
        const int64_t remaining = layout->cells[across] - bundle->corner[across];
        if (remaining <= 0)
            break;
        bundle->args.lanes = remaining < lanes ? (int)remaining : lanes;
        bundle->args.start = bundle->corner[bundle->axis];
        job(bundle, context);
        bundle->corner[across] += lanes;
    }
}

/* One thread's share. A unit is the same fraction of every pass's items. */
static void run_units(ml_solver *solver, const ml_pass *passes, int count, int64_t units,
                      const void *context) {
    const ml_backend *backend = solver->plan.variant.backend;
    ml_worker *worker = &solver->workers[omp_get_thread_num()];
    ml_bundle bundles[ML_MAX_PASSES];
    int64_t items[ML_MAX_PASSES];
    for (int k = 0; k < count; k++) {
        bundles[k] = (ml_bundle){.solver = solver,
                                 .worker = worker,
                                 .axis = passes[k].axis,
                                 .vector_bytes = (int64_t)backend->lanes * backend->real_bytes};
        bundles[k].args = arguments_of(&bundles[k]);
        items[k] = ml_item_count(&solver->layout, passes[k].axis) / units;
    }
#pragma omp for schedule(static) nowait
    for (int64_t unit = 0; unit < units; unit++)
        for (int k = 0; k < count; k++)
            for (int64_t item = unit * items[k]; item < (unit + 1) * items[k]; item++)
                run_item(&bundles[k], item, passes[k].job, context);
    for (int k = 0; k < count; k++) {
        const ml_args *args = &bundles[k].args;
        worker->findings.unphysical |= args->unphysical;
        ml_rates_raise(&worker->findings.rates,
                       (ml_rates){args->convective_rate, args->diffusive_rate});
    }
}

static ml_findings run_passes(ml_solver *solver, const ml_pass *passes, int count, int64_t units,
                              const void *context) {
    for (int thread = 0; thread < solver->threads; thread++)
        solver->workers[thread].findings = (ml_findings){0};
#pragma omp parallel num_threads(solver->threads) if (units > 1)
    {
        const ml_float_mode callers = ml_float_mode_enter();
        run_units(solver, passes, count, units, context);
        ml_float_mode_restore(callers);
    }
    ml_findings all = {0};
    for (int thread = 0; thread < solver->threads; thread++) {
        const ml_findings *own = &solver->workers[thread].findings;
        all.unphysical |= own->unphysical;
        all.count += own->count;
        ml_rates_raise(&all.rates, own->rates);
    }
    return all;
}

ml_findings ml_each_bundle(ml_solver *solver, int axis, ml_bundle_job *job, const void *context) {
    return run_passes(solver, &(ml_pass){axis, job}, 1, ml_item_count(&solver->layout, axis),
                      context);
}

void ml_each_plane(ml_solver *solver, const ml_pass *passes, int count, const void *context) {
    run_passes(solver, passes, count, solver->layout.cells[2], context);
}

ml_findings ml_findings_of_all_ranks(ml_solver *solver, ml_findings own) {
    double all[] = {own.unphysical, own.rates.convective, own.rates.diffusive};
    ml_ranks_max(solver->ranks, all, 3);
    return (ml_findings){.unphysical = all[0] > 0, .rates = {all[1], all[2]}};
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

void ml_bundle_cell(const ml_bundle *bundle, int64_t i, int lane, int64_t cell[3]) {
    for (int axis = 0; axis < 3; axis++)
        cell[axis] = bundle->corner[axis];
    cell[bundle->axis] += i;
    cell[lane_axis(bundle->axis)] += lane;
}

void ml_cell_position(const ml_solver *solver, const int64_t cell[3], double position[3]) {
    for (int axis = 0; axis < 3; axis++)
        position[axis] = ml_grid_centre(&solver->description->grid, axis,
                                        solver->decomposition.block.offset[axis] + cell[axis]);
}
