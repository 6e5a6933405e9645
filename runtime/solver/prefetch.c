#include "solver/prefetch.h"

static void follow(ml_lookahead *ahead, const ml_bundle *bundle, const ml_field *field) {
    const ml_layout *layout = &bundle->solver->layout;
    const int64_t block = (int64_t)field->components * ML_BLOCK_BYTES;
    const int64_t step = bundle->axis == 2 ? layout->plane * block : block;
    const int64_t stride = bundle->axis == 0 ? layout->column * block : layout->width * step;
    const char *origin = ml_field_block(field, ml_block_index(layout, bundle->corner), 0);
    ahead->streams[ahead->count++] = (ml_stream){(uintptr_t)origin, stride, step};
}

ml_lookahead ml_lookahead_of(const ml_bundle *bundle, const ml_stage *stage) {
    ml_solver *solver = bundle->solver;
    const int distance = solver->plan.variant.knobs[ML_PREFETCH];
    const int dimensions = solver->model.dimensions;
    ml_lookahead ahead = {0};
    if (distance == 0 || bundle->lane > 0)
        return ahead;
    follow(&ahead, bundle, stage->result);
    if (bundle->axis == dimensions - 1 && stage->input != &solver->state)
        follow(&ahead, bundle, &solver->state);
    if (bundle->item + distance >= ml_item_count(&solver->layout, bundle->axis))
        return ahead;
    ml_bundle later = {.solver = solver, .axis = bundle->axis};
    ml_bundle_locate(&later, bundle->item + distance);
    follow(&ahead, &later, stage->input);
    for (int axis = 0; solver->model.cross_count && axis < dimensions; axis++)
        follow(&ahead, &later, &solver->gradients[axis]);
    return ahead;
}

void ml_lookahead_request(ml_bundle *bundle, const ml_lookahead *ahead, int64_t first,
                          int64_t end) {
    const int64_t width = bundle->solver->layout.width;
    const int shift = __builtin_ctzll((unsigned long long)width);
    uintptr_t *wanted = bundle->worker->wanted;
    for (int k = 0; k < ahead->count; k++) {
        const ml_stream stream = ahead->streams[k];
        for (int64_t i = first; i < end; i++)
            wanted[(i - first) * ahead->count + k] =
                stream.origin +
                (uintptr_t)((i >> shift) * stream.stride + (i & (width - 1)) * stream.step);
    }
    bundle->args.wanted = wanted;
    bundle->args.wanted_per_face = ahead->count;
}
