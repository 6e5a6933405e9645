#include "solver/prefetch.h"

static void follow(ml_lookahead *ahead, const ml_bundle *bundle, const ml_field *field) {
    const int64_t block = ml_block_index(&bundle->solver->layout, bundle->corner);
    ahead->streams[ahead->count].origin = (uintptr_t)ml_field_block(field, block, 0);
    ahead->streams[ahead->count++].block_bytes = (int64_t)field->components * ML_BLOCK_BYTES;
}

ml_lookahead ml_lookahead_of(const ml_bundle *bundle, const ml_stage *stage) {
    ml_solver *solver = bundle->solver;
    const int distance = solver->plan.variant.knobs[ML_PREFETCH];
    const int dimensions = solver->model.dimensions;
    const ml_layout *layout = &solver->layout;
    ml_lookahead ahead = {.step = bundle->axis == 2 ? layout->plane : 1};
    ahead.stride = bundle->axis == 0 ? layout->column : layout->width * ahead.step;
    if (distance == 0 || bundle->lane > 0)
        return ahead;
    follow(&ahead, bundle, stage->result);
    if (bundle->axis == dimensions - 1 && stage->input != &solver->state)
        follow(&ahead, bundle, &solver->state);
    if (bundle->item + distance >= ml_item_count(layout, bundle->axis))
        return ahead;
    ml_bundle later = {.solver = solver, .axis = bundle->axis};
    ml_bundle_locate(&later, bundle->item + distance);
    follow(&ahead, &later, stage->input);
    for (int axis = 0; solver->model.cross_count && axis < dimensions; axis++)
        follow(&ahead, &later, &solver->gradients[axis]);
    return ahead;
}
