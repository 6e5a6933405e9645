#include "solver/step/lines.h"

#include "solver/boundaries/ghosts.h"
#include "solver/core/fold.h"
#include "solver/step/halo.h"

#include <string.h>

/* At a wall or a periodic boundary, a long enough segment can compute the carry from its own cells,
 * with no deep layer of ghost cells. */
static bool holds_own_carries(const ml_bundle *bundle) {
    return bundle->count >= bundle->solver->model.deep;
}

/* The ghosts from the `first`th up to the `end`th, from each row's own cells. */
static void continue_side(const ml_bundle *bundle, int side, ml_interval rows, int first, int end) {
    if (bundle->beyond[side] == ML_DOMAIN_BOUNDARY) {
        for (int64_t row = rows.first; row < rows.end; row++)
            ml_ghosts_extend(bundle, side, (int)row, first, end);
    } else if (bundle->beyond[side] == ML_OWN_CELLS) {
        const int64_t row_bytes = ML_ROW_CELLS * bundle->vector_bytes;
        const size_t bytes = (size_t)((end - first) * bundle->vector_bytes);
        char *target = ml_row(bundle, 0, side ? bundle->count + first : -end);
        const char *source = ml_row(bundle, 0, side ? first : bundle->count - end);
        for (int64_t row = rows.first; row < rows.end; row++)
            memcpy(target + row * row_bytes, source + row * row_bytes, bytes);
    }
}

/* A line may be shorter than its layer of ghost cells. That is then filled one line's length at a
 * time, since each length mirrors or repeats the one before. */
static void continue_rows(const ml_bundle *bundle, int first_row, int end_row, int depth) {
    const int length = bundle->count < depth ? (int)bundle->count : depth;
    for (int first = 0; first < depth; first += length) {
        const int end = first + length < depth ? first + length : depth;
        for (int side = 0; side < 2; side++)
            continue_side(bundle, side, (ml_interval){first_row, end_row}, first, end);
    }
}

/* Reads the cells beyond one end, from the field or from a halo. Returns how many there are. */
static int bring_beyond(const ml_bundle *bundle, const ml_row_group *row_group, int side) {
    const int64_t first = side ? bundle->count : -row_group->deep;
    if (bundle->beyond[side] == ML_FAR_SEGMENT) {
        ml_bundle wrapped = *bundle;
        wrapped.corner[bundle->axis] += (1 - 2 * side) * bundle->solver->layout.cells[bundle->axis];
        ml_row_group_read(&wrapped, row_group, first, first + row_group->deep);
        return row_group->deep;
    }
    if (bundle->beyond[side] == ML_RANK_BOUNDARY) {
        ml_halo_unpack(bundle, row_group, side);
        return row_group->depth;
    }
    /* More cells have been read along with the segment. */
    return bundle->beyond[side] == ML_MORE_CELLS ? row_group->deep : 0;
}

void ml_lines_fetch(const ml_bundle *bundle, const ml_row_group *row_group, bool thermal) {
    const ml_solver *solver = bundle->solver;
    for (int side = 0; row_group->kind == ML_STATE && bundle->lane == 0 && side < 2; side++)
        if (bundle->beyond[side] == ML_DOMAIN_BOUNDARY)
            ml_ghosts_expect(bundle, side);
    ml_row_group_read(bundle, row_group, bundle->beyond[0] == ML_MORE_CELLS ? -row_group->deep : 0,
                      bundle->count + (bundle->beyond[1] == ML_MORE_CELLS ? row_group->deep : 0));
    const int below = bring_beyond(bundle, row_group, 0);
    const int above = bring_beyond(bundle, row_group, 1);
    const int thermal_count = thermal ? solver->model.thermal_count : 0;
    if (thermal_count)
        ML_RUN(bundle, solver->plan.thermal, -below, bundle->count + above);
    for (int side = 0; row_group->kind == ML_STATE && side < 2; side++)
        if (bundle->beyond[side] == ML_DOMAIN_BOUNDARY)
            ml_ghosts_subsonic(bundle, side, thermal_count > 0);
    continue_rows(bundle, row_group->first_row,
                  row_group->first_row + row_group->rows + thermal_count,
                  holds_own_carries(bundle) ? row_group->depth : row_group->deep);
}

static void find_carry(const ml_bundle *bundle, const ml_differentiator *with, int row, int side,
                       void *carry) {
    const ml_beyond beyond = bundle->beyond[side];
    if (beyond == ML_RANK_BOUNDARY) {
        memcpy(carry, ml_halo_carry(bundle, side, row, with->stencil),
               (size_t)bundle->vector_bytes);
    } else if (beyond == ML_OWN_CELLS && holds_own_carries(bundle)) {
        ml_carry(bundle, with, row, side, !side * bundle->count, carry);
    } else if (beyond == ML_DOMAIN_BOUNDARY && holds_own_carries(bundle) &&
               ml_row_is_weighed(bundle, row)) {
        ml_ghosts_extend(bundle, side, row, bundle->solver->model.near, bundle->solver->model.deep);
        ml_carry(bundle, with, row, side, side * bundle->count, carry);
    } else if (beyond == ML_DOMAIN_BOUNDARY && holds_own_carries(bundle)) {
        ml_carry(bundle, with, row, !side, side * bundle->count, carry);
        ml_ghosts_reflect_slope(bundle, side, row, carry);
    } else {
        ml_carry(bundle, with, row, side, side * bundle->count, carry);
    }
}

/* Of one row, or of two that lie `apart`. */
static void differentiate(const ml_bundle *bundle, const ml_differentiator *with, int row,
                          int apart, int target) {
    const int workspace = bundle->solver->model.rows.workspace;
    for (int k = 0; with->carry && k <= (apart != 0); k++)
        for (int side = 0; side < 2; side++)
            find_carry(bundle, with, row + k * apart, side,
                       ml_row(bundle, workspace, 2 * side + k));
    ml_kernel_function *single = bundle->cut_lines ? with->cut_gradient : with->gradient;
    ML_RUN(bundle, apart ? with->gradient_pair : single, -ML_OVERLAP_CELLS,
           bundle->count + ML_OVERLAP_CELLS, .input = ml_row(bundle, row, 0),
           .target = ml_row(bundle, target, 0), .apart = apart,
           .vectors = {ml_row(bundle, workspace, 0), ml_row(bundle, workspace, 2),
                       ml_marks(bundle, 0)});
}

void ml_lines_differentiate(const ml_bundle *bundle, const ml_differentiator *with, int row,
                            int target) {
    differentiate(bundle, with, row, 0, target);
}

void ml_lines_differentiate_rows(const ml_bundle *bundle, const ml_differentiator *with,
                                 unsigned rows, int shift) {
    while (rows) {
        const int row = __builtin_ctz(rows);
        rows &= rows - 1;
        const bool pairs = rows && with->gradient_pair && !bundle->cut_lines;
        differentiate(bundle, with, row, pairs ? __builtin_ctz(rows) - row : 0, row + shift);
        if (pairs)
            rows &= rows - 1;
    }
}

void ml_lines_differentiate_folded(const ml_bundle *bundle, const ml_differentiator *with,
                                   int first_row, int rows, int target) {
    const int lanes = bundle->solver->vector_plan.variant.backend->lanes;
    const size_t real_bytes = (size_t)bundle->vector_bytes;
    _Alignas(ML_BLOCK_BYTES) char carries[2][ML_BLOCK_BYTES] = {{0}};
    for (int done = 0; done < rows; done += lanes) {
        const int count = rows - done < lanes ? rows - done : lanes;
        for (int k = 0; with->carry && k < count; k++)
            for (int side = 0; side < 2; side++)
                find_carry(bundle, with, first_row + done + k, side,
                           &carries[side][(size_t)k * real_bytes]);
        ml_fold_gradients(bundle, with, first_row + done, count, target + done,
                          (const void *[]){carries[0], carries[1]});
    }
}

ml_reductions ml_each_line_of_state(ml_solver *solver, ml_bundle_job *job, const void *context) {
    const ml_row_group row_group = ml_state_rows(&solver->model, &solver->state);
    ml_reductions found = {0};
    if (solver->decomposition.ranks[solver->model.dimensions - 1] > 1)
        solver->state_is_prepared = false;
    for (int axis = 0; axis < solver->model.dimensions; axis++) {
        ml_halo_send(solver, axis, &row_group, false);
        ml_halo_await(solver, axis, ML_STATE);
        found = ml_share_bundles(solver, axis, job, context);
    }
    return found;
}
