#include "solver/prefetch.h"

static void follow(ml_lookahead *ahead, const ml_solver *solver, const int64_t corner[3],
                   const ml_field *field) {
    const int64_t block = ml_block_index(&solver->layout, corner);
    ahead->streams[ahead->count].origin = (uintptr_t)ml_field_block(field, block, 0);
    ahead->streams[ahead->count++].block_bytes = (int64_t)field->components * ML_BLOCK_BYTES;
}

/* The next plane starts with a light pass, which has nothing to hide its own misses behind. */
static void follow_next_plane(ml_lookahead *ahead, const ml_bundle *bundle, const ml_stage *stage) {
    const ml_solver *solver = bundle->solver;
    const int64_t above[3] = {bundle->corner[0], bundle->corner[1], bundle->corner[2] + 1};
    follow(ahead, solver, above, stage->input);
    if (solver->model.cross_count)
        follow(ahead, solver, above, &solver->gradients[1]);
}

ml_lookahead ml_lookahead_of(const ml_bundle *bundle, const ml_sweeping *work) {
    const ml_stage *stage = &work->stage;
    ml_solver *solver = bundle->solver;
    const int distance = solver->plan.variant.knobs[ML_PREFETCH];
    const int dimensions = solver->model.dimensions;
    const ml_layout *layout = &solver->layout;
    ml_lookahead ahead = {.step = bundle->axis == 2 ? layout->plane : 1};
    ahead.stride = bundle->axis == 0 ? layout->column : layout->width * ahead.step;
    if (distance == 0 || bundle->lane > 0)
        return ahead;
    follow(&ahead, solver, bundle->corner, stage->result);
    if (bundle->axis == dimensions - 1 && stage->input != &solver->state)
        follow(&ahead, solver, bundle->corner, &solver->state);
    if (work->by_planes && bundle->axis == 1 && bundle->corner[2] + 1 < layout->cells[2])
        follow_next_plane(&ahead, bundle, stage);
    if (bundle->item + distance >= ml_item_count(layout, bundle->axis))
        return ahead;
    ml_bundle later = {.solver = solver, .axis = bundle->axis};
    ml_bundle_locate(&later, bundle->item + distance);
    follow(&ahead, solver, later.corner, stage->input);
    for (int axis = 0; solver->model.cross_count && axis < dimensions; axis++)
        follow(&ahead, solver, later.corner, &solver->gradients[axis]);
    /* A segment also reads the start of the next. */
    later.corner[bundle->axis] += solver->model.deep + layout->width;
    if (later.beyond[1] == ML_MORE_CELLS)
        follow(&ahead, solver, later.corner, stage->input);
    return ahead;
}
