#include "solver/sleep.h"

/* How far a change travels in a step's three stages, and a cell more for the marks of its faces. */
enum { REACH = 3 * ML_RIM_CELLS + 1 };

/* The first step from a new state may turn a still cell's -0 into 0. */
enum { SETTLING_STEPS = 2 };

static const ml_box nothing = {{INT64_MAX, INT64_MAX, INT64_MAX}, {0, 0, 0}};

static void include(ml_box *box, int axis, int64_t low, int64_t high) {
    box->low[axis] = low < box->low[axis] ? low : box->low[axis];
    box->high[axis] = high > box->high[axis] ? high : box->high[axis];
}

/* A source, a body or another rank may disturb any gas, and IG4's viscous gradients reach far. */
static bool can_sleep(const ml_solver *solver) {
    return !solver->model.has_sources && !solver->immersion && !solver->plan.diffuse &&
           ml_ranks_count(solver->ranks) == 1;
}

static ml_box awake_box(const ml_solver *solver) {
    ml_box box = nothing;
    for (int axis = 0; axis < 3; axis++) {
        for (int thread = 0; thread < solver->threads; thread++) {
            const ml_box *stirred = &solver->workers[thread].stirred;
            include(&box, axis, stirred->low[axis], stirred->high[axis]);
        }
        if (box.low[axis] > box.high[axis])
            return nothing;
        const int64_t cells = solver->layout.cells[axis], width = solver->layout.width;
        const int64_t low = box.low[axis] - REACH, high = box.high[axis] + REACH;
        include(&box, axis, low & -width, (high + width - 1) & -width);
        if (solver->description->grid.periodic[axis] && (low < 0 || high > cells))
            include(&box, axis, 0, cells);
    }
    return box;
}

void ml_sleep_begin(ml_solver *solver) {
    ml_sleep *sleep = &solver->sleep;
    for (int thread = 0; sleep->steps == 0 && thread < solver->threads; thread++)
        solver->workers[thread].stirred = nothing;
    sleep->is_on = sleep->steps >= SETTLING_STEPS && sleep->spares_hold_state && can_sleep(solver);
    sleep->spares_hold_state = false;
    ml_sleep_update(solver);
}

void ml_sleep_update(ml_solver *solver) {
    if (solver->sleep.is_on)
        solver->sleep.awake = awake_box(solver);
}

/* A repair computes every cell, and would keep them all awake for ever. */
void ml_sleep_end(ml_solver *solver) {
    const int64_t steps = solver->last_step_was_repaired ? 0 : solver->sleep.steps + 1;
    solver->sleep = (ml_sleep){.steps = steps, .spares_hold_state = true};
}

ml_stretch ml_awake_cells(const ml_bundle *bundle) {
    if (!bundle->solver->sleep.is_on)
        return (ml_stretch){0, bundle->count};
    const ml_box *box = &bundle->solver->sleep.awake;
    for (int axis = 0; axis < 3; axis++) {
        const int64_t extent = axis == bundle->axis ? bundle->count : 1;
        if (bundle->corner[axis] + extent <= box->low[axis] ||
            bundle->corner[axis] >= box->high[axis])
            return (ml_stretch){0, 0};
    }
    const int64_t first = box->low[bundle->axis] - bundle->corner[bundle->axis];
    const int64_t end = box->high[bundle->axis] - bundle->corner[bundle->axis];
    return (ml_stretch){first > 0 ? first : 0, end < bundle->count ? end : bundle->count};
}

void ml_stir(const ml_bundle *bundle, ml_stretch cells) {
    int64_t first[3], last[3];
    ml_bundle_cell(bundle, cells.first, 0, first);
    ml_bundle_cell(bundle, cells.end - 1, bundle->args.lanes - 1, last);
    for (int axis = 0; axis < 3; axis++)
        include(&bundle->worker->stirred, axis, first[axis], last[axis] + 1);
}
