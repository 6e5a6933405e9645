#include "solver/core/active_box.h"

/* The first step from a new state may turn a uniform cell's -0 into 0. */
enum { SETTLING_STEPS = 2 };

static const ml_box nothing = {{INT64_MAX, INT64_MAX, INT64_MAX}, {0, 0, 0}};

static void include(ml_box *box, int axis, int64_t low, int64_t high) {
    box->low[axis] = low < box->low[axis] ? low : box->low[axis];
    box->high[axis] = high > box->high[axis] ? high : box->high[axis];
}

/* A source, a body or another rank may disturb any gas, and IG4's viscous gradients reach far. */
static bool can_skip_cells(const ml_solver *solver) {
    return !solver->model.has_sources && !solver->band && !solver->plan.diffuse &&
           ml_ranks_count(solver->ranks) == 1;
}

/* How far a change travels in the stages of a step, and a cell more for the shock sensor. */
static int reach_of_a_step(const ml_solver *solver) {
    const ml_time_control *control = &solver->description->time;
    return control->integrators[control->integrator_count - 1].stage_count * ML_OVERLAP_CELLS + 1;
}

static ml_box reachable_box(const ml_solver *solver) {
    const int reach = reach_of_a_step(solver);
    ml_box box = nothing;
    for (int axis = 0; axis < 3; axis++) {
        for (int thread = 0; thread < solver->threads; thread++) {
            const ml_box *changed = &solver->workers[thread].changed;
            include(&box, axis, changed->low[axis], changed->high[axis]);
        }
        if (box.low[axis] > box.high[axis])
            return nothing;
        const int64_t cells = solver->layout.cells[axis], width = solver->layout.width;
        const int64_t low = box.low[axis] - reach, high = box.high[axis] + reach;
        include(&box, axis, low & -width, (high + width - 1) & -width);
        if (solver->description->grid.periodic[axis] && (low < 0 || high > cells))
            include(&box, axis, 0, cells);
    }
    return box;
}

/* Copies the state into both registers, if the box is small enough for that to pay: two copies cost
 * less than sweeping a fifth of the grid. Returns whether it did. */
static bool restore_registers(const ml_solver *solver) {
    const ml_box *box = &solver->active.box;
    double share = 1;
    for (int axis = 0; axis < 3; axis++) {
        const double cells = (double)solver->layout.cells[axis];
        share *=
            fmax(fmin((double)box->high[axis], cells) - fmax((double)box->low[axis], 0), 0) / cells;
    }
    for (int k = 0; share < 0.8 && k < ML_REGISTERS; k++)
        ml_field_copy(&solver->registers[k], &solver->state, &solver->layout, solver->threads);
    return share < 0.8;
}

void ml_active_box_begin(ml_solver *solver) {
    ml_active_box *active = &solver->active;
    for (int thread = 0; active->steps == 0 && thread < solver->threads; thread++)
        solver->workers[thread].changed = nothing;
    active->is_on = active->steps >= SETTLING_STEPS && can_skip_cells(solver);
    ml_active_box_update(solver);
    active->is_on = active->is_on && (active->registers_hold_state || restore_registers(solver));
    active->registers_hold_state = false;
}

void ml_active_box_reset(ml_solver *solver) {
    solver->active = (ml_active_box){0};
}

void ml_active_box_update(ml_solver *solver) {
    if (solver->active.is_on)
        solver->active.box = reachable_box(solver);
}

/* A repair computes every cell, and would keep them all active for ever. */
void ml_active_box_end(ml_solver *solver) {
    const int64_t steps = solver->last_step_was_repaired ? 0 : solver->active.steps + 1;
    solver->active = (ml_active_box){.steps = steps, .registers_hold_state = true};
}

ml_interval ml_active_cells(const ml_bundle *bundle) {
    if (!bundle->solver->active.is_on)
        return (ml_interval){0, bundle->count};
    const ml_box *box = &bundle->solver->active.box;
    for (int axis = 0; axis < 3; axis++) {
        const int64_t extent = axis == bundle->axis ? bundle->count : 1;
        if (bundle->corner[axis] + extent <= box->low[axis] ||
            bundle->corner[axis] >= box->high[axis])
            return (ml_interval){0, 0};
    }
    const int64_t first = box->low[bundle->axis] - bundle->corner[bundle->axis];
    const int64_t end = box->high[bundle->axis] - bundle->corner[bundle->axis];
    return (ml_interval){first > 0 ? first : 0, end < bundle->count ? end : bundle->count};
}

/* The flow beyond the new ends is uniform, so the carry of a compact gradient is zero there. */
ml_bundle ml_active_part(const ml_bundle *bundle) {
    const ml_interval active = ml_active_cells(bundle);
    const int deep = bundle->solver->model.deep;
    if (active.end - active.first < deep ||
        bundle->solver->description->grid.periodic[bundle->axis])
        return *bundle;
    return ml_bundle_part(
        bundle, (ml_interval){active.first >= deep ? active.first : 0,
                              bundle->count - active.end >= deep ? active.end : bundle->count});
}

bool ml_is_inactive_like_the_rest(const ml_bundle *bundle) {
    const ml_box *box = &bundle->solver->active.box;
    const ml_metric *const *metrics = bundle->args.metrics;
    return ml_active_cells(bundle).end == 0 && box->low[0] < box->high[0] && !metrics[0] &&
           !metrics[1] && !metrics[2];
}

void ml_mark_active(const ml_bundle *bundle, ml_interval cells) {
    int64_t first[3], last[3];
    ml_bundle_cell(bundle, cells.first, 0, first);
    ml_bundle_cell(bundle, cells.end - 1, bundle->args.lanes - 1, last);
    for (int axis = 0; axis < 3; axis++)
        include(&bundle->worker->changed, axis, first[axis], last[axis] + 1);
}
