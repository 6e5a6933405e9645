#include "solver/lines.h"

#include "solver/halo.h"
#include "solver/rules.h"

#include <string.h>

ml_cargo_rows ml_cargo_rows_of(const ml_solver *solver, ml_cargo cargo) {
    const ml_model *model = &solver->model;
    if (cargo == ML_STATE)
        return (ml_cargo_rows){0, model->variable_count, model->near};
    return (ml_cargo_rows){model->rows.cross_gradients, model->cross_count + solver->repairing, 1};
}

void ml_lines_read(ml_bundle *bundle, ml_cargo cargo, const ml_field *state, int64_t first,
                   int64_t end) {
    const ml_solver *solver = bundle->solver;
    const ml_model *model = &solver->model;
    if (cargo == ML_STATE) {
        ml_gather(bundle, state, first, end);
        return;
    }
    for (int k = 0; k < model->cross_count; k++) {
        const int across = ml_frame_axis(bundle->axis, 1 + k / 2);
        const int velocity = k % 2 ? across : bundle->axis;
        ml_load(bundle, model->rows.cross_gradients + k, &solver->gradients[across],
                ml_frame_position(across, velocity), first, end);
    }
    if (solver->repairing)
        ml_load(bundle, model->rows.marks, &solver->marks, 0, first, end);
}

/* A segment that is long enough finds the carry from beyond a wall or a wrap among its own cells.
 */
static bool holds_own_carries(const ml_bundle *bundle) {
    return bundle->count >= bundle->solver->model.deep;
}

/* The ghosts from the `first`th up to the `end`th, from the row's own cells. */
static void continue_row(ml_bundle *bundle, int side, int row, int first, int end) {
    if (bundle->beyond[side] == ML_RULE) {
        ml_rules_extend(bundle, side, row, first, end);
    } else if (bundle->beyond[side] == ML_OWN_CELLS) {
        const int64_t target = side ? bundle->count + first : -end;
        const int64_t source = side ? first : bundle->count - end;
        memcpy(ml_row(bundle, row, target), ml_row(bundle, row, source),
               (size_t)((end - first) * bundle->vector_bytes));
    }
}

/* A short line is continued a length at a time, since each length mirrors or repeats the last. */
static void continue_rows(ml_bundle *bundle, int first_row, int end_row, int depth) {
    const int length = bundle->count < depth ? (int)bundle->count : depth;
    for (int first = 0; first < depth; first += length) {
        const int end = first + length < depth ? first + length : depth;
        for (int row = first_row; row < end_row; row++)
            for (int side = 0; side < 2; side++)
                continue_row(bundle, side, row, first, end);
    }
}

/* Brings what lies beyond one end in a field or a message. Returns how many cells it brought. */
static int bring_beyond(ml_bundle *bundle, ml_cargo cargo, const ml_field *state, int side,
                        int depth) {
    const ml_solver *solver = bundle->solver;
    const int64_t first = side ? bundle->count : -depth;
    const int64_t wrap = (1 - 2 * side) * solver->layout.cells[bundle->axis];
    switch (bundle->beyond[side]) {
    case ML_FAR_SEGMENT:
        bundle->args.start += wrap;
        ml_lines_read(bundle, cargo, state, first, first + depth);
        bundle->args.start -= wrap;
        return depth;
    case ML_SEAM:
        ml_halo_unpack(bundle, cargo, side);
        return ml_cargo_rows_of(solver, cargo).depth;
    case ML_MORE_CELLS: /* read along with the segment */
        return depth;
    default:
        return 0;
    }
}

void ml_lines_fetch(ml_bundle *bundle, ml_cargo cargo, const ml_field *state, bool thermal) {
    const ml_solver *solver = bundle->solver;
    const ml_cargo_rows rows = ml_cargo_rows_of(solver, cargo);
    const int depth = cargo == ML_STATE ? solver->model.deep : rows.depth;
    ml_lines_read(bundle, cargo, state, bundle->beyond[0] == ML_MORE_CELLS ? -depth : 0,
                  bundle->count + (bundle->beyond[1] == ML_MORE_CELLS ? depth : 0));
    const int below = bring_beyond(bundle, cargo, state, 0, depth);
    const int above = bring_beyond(bundle, cargo, state, 1, depth);
    const int thermal_count = thermal ? solver->model.thermal_count : 0;
    if (thermal_count)
        ml_run(bundle, solver->plan.thermal, -below, bundle->count + above);
    continue_rows(bundle, rows.first, rows.first + rows.count + thermal_count,
                  holds_own_carries(bundle) ? rows.depth : depth);
}

void ml_lines_carry(ml_bundle *bundle, const ml_differentiator *with, int row, int side,
                    int64_t face, void *target) {
    bundle->args.outward = 2 * side - 1;
    bundle->args.source = ml_row(bundle, row, side ? face + ML_RIM_CELLS : face - ML_RIM_CELLS - 1);
    bundle->args.target = target;
    with->carry(&bundle->args);
}

static const void *find_carry(ml_bundle *bundle, const ml_differentiator *with, int row, int side) {
    const ml_beyond beyond = bundle->beyond[side];
    void *carry = ml_row(bundle, bundle->solver->model.rows.carries, side);
    if (beyond == ML_SEAM)
        return ml_halo_carry(bundle, side, row, with->stencil);
    if (beyond == ML_OWN_CELLS && holds_own_carries(bundle)) {
        ml_lines_carry(bundle, with, row, side, !side * bundle->count, carry);
    } else if (beyond == ML_RULE && holds_own_carries(bundle)) {
        ml_lines_carry(bundle, with, row, !side, side * bundle->count, carry);
        ml_rules_reflect_slope(bundle, side, row, carry);
    } else {
        ml_lines_carry(bundle, with, row, side, side * bundle->count, carry);
    }
    return carry;
}

void ml_lines_differentiate(ml_bundle *bundle, const ml_differentiator *with, int row, int target) {
    ml_args *args = &bundle->args;
    for (int side = 0; with->carry && side < 2; side++)
        args->carries[side] = find_carry(bundle, with, row, side);
    args->source = ml_row(bundle, row, 0);
    args->target = ml_row(bundle, target, 0);
    ml_run(bundle, with->gradient, -ML_RIM_CELLS, bundle->count + ML_RIM_CELLS);
}
