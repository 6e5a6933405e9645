#include "solver/step/row_group.h"

#include "solver/boundaries/ghosts.h"
#include "solver/core/fold.h"
#include "solver/core/shock_map.h"

#include <string.h>

ml_row_group ml_state_rows(const ml_model *model, const ml_field *state) {
    return (ml_row_group){ML_STATE, 0, model->set->count, model->near, model->deep, state, NULL};
}

static ml_row_group part_of_state(const ml_bundle *bundle, const ml_field *state,
                                  ml_kernel_function *gather, int first_row, int rows) {
    const ml_model *model = &bundle->solver->model;
    bool needs_all = !gather || ml_row_is_weighed(bundle, first_row);
    for (int side = 0; side < 2; side++)
        needs_all |= bundle->beyond[side] == ML_RANK_BOUNDARY ||
                     (bundle->beyond[side] == ML_DOMAIN_BOUNDARY &&
                      bundle->solver->sides[bundle->axis][side].has_subsonic);
    if (needs_all)
        return ml_state_rows(model, state);
    return (ml_row_group){ML_STATE, first_row, rows, model->near, model->deep, state, gather};
}

ml_row_group ml_velocity_rows(const ml_bundle *bundle, const ml_field *state) {
    const ml_solver *solver = bundle->solver;
    return part_of_state(bundle, state, solver->plan.gather_velocity[bundle->axis],
                         solver->model.rows.velocity, solver->model.dimensions);
}

ml_row_group ml_pressure_rows(const ml_bundle *bundle, const ml_field *state) {
    const ml_solver *solver = bundle->solver;
    return part_of_state(bundle, state, solver->plan.gather_pressure[bundle->axis],
                         solver->model.rows.pressure, 1);
}

ml_row_group ml_adjacent_rows(const ml_model *model, bool has_shocks, const ml_field *repairs) {
    const ml_rows *rows = &model->rows;
    const int end = repairs ? rows->repairs + 1 : has_shocks ? rows->repairs : rows->shocks;
    return (ml_row_group){ML_ADJACENT,
                          rows->cross_gradients,
                          end - rows->cross_gradients,
                          model->adjacent,
                          model->adjacent,
                          repairs,
                          NULL};
}

static void load_shocks(const ml_bundle *bundle, int64_t first, int64_t end) {
    const ml_solver *solver = bundle->solver;
    for (int k = 0; k < solver->model.shock_count; k++)
        ml_load(bundle, solver->model.rows.shocks + k, &solver->shocks,
                ml_frame_axis(bundle->axis, k), first, end);
}

static void clear_shocks(const ml_bundle *bundle, int64_t cell) {
    const ml_model *model = &bundle->solver->model;
    for (int k = 0; k < model->shock_count; k++)
        memset(ml_row(bundle, model->rows.shocks + k, cell), 0, (size_t)bundle->vector_bytes);
}

/* Only the cells beside the faces of ml_next_suspect_faces are read later. A halo or a periodic
 * image is read whole, since it serves other faces than this bundle's. So is a line that folds. */
static void read_shocks(const ml_bundle *bundle, int64_t first, int64_t end) {
    if (end - first <= bundle->solver->model.adjacent ||
        (ml_folds(bundle->solver) && ml_has_suspect_faces(bundle, (ml_interval){first, end + 1}))) {
        load_shocks(bundle, first, end);
        return;
    }
    for (ml_interval faces = ml_next_suspect_faces(bundle, (ml_interval){first, end + 1});
         faces.first < faces.end;
         faces = ml_next_suspect_faces(bundle, (ml_interval){faces.end, end + 1})) {
        if (faces.first > first)
            clear_shocks(bundle, faces.first - 1);
        if (faces.end <= end)
            clear_shocks(bundle, faces.end - 1);
        load_shocks(bundle, faces.first, faces.end - 1);
    }
}

void ml_row_group_read(const ml_bundle *bundle, const ml_row_group *row_group, int64_t first,
                       int64_t end) {
    const ml_solver *solver = bundle->solver;
    const ml_model *model = &solver->model;
    if (row_group->kind == ML_STATE) {
        ML_RUN(bundle, row_group->gather ? row_group->gather : solver->plan.gather[bundle->axis],
               first, end, .field = ml_bundle_span(bundle, row_group->field, 0));
        return;
    }
    for (int k = 0; k < model->cross_count; k++) {
        const int across = ml_frame_axis(bundle->axis, 1 + k / 2);
        const int velocity = k % 2 ? across : bundle->axis;
        ml_load(bundle, model->rows.cross_gradients + k, &solver->gradients,
                ml_stored_gradient(model, across, ml_frame_position(across, velocity)), first, end);
    }
    if (row_group->rows > model->cross_count && model->shock_count)
        read_shocks(bundle, first, end);
    if (row_group->field)
        ml_load(bundle, model->rows.repairs, row_group->field, 0, first, end);
}

void ml_carry(const ml_bundle *bundle, const ml_differentiator *with, int row, int side,
              int64_t face, void *target) {
    const int64_t cell = side ? face + ML_OVERLAP_CELLS : face - ML_OVERLAP_CELLS - 1;
    ML_RUN(bundle, bundle->cut_lines ? with->cut_carry : with->carry, 0, 1, .outward = 2 * side - 1,
           .target = target, .input = ml_row(bundle, row, cell),
           .vectors[2] = ml_marks(bundle, cell));
}
