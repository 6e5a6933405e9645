#include "solver/step/prefetch.h"

/* A stream has a cache line for each variable, so more components take several streams. */
static void follow_components(ml_lookahead *ahead, const ml_solver *solver, const int64_t corner[3],
                              const ml_field *field, int first, int end) {
    const int64_t block = ml_block_index(&solver->layout, corner);
    const int variables = solver->model.set->count, last = end > variables ? end - variables : 0;
    for (int k = first; k < end; k += variables, ahead->count++) {
        ahead->streams[ahead->count].origin =
            (uintptr_t)ml_field_block(field, block, k < last ? k : last);
        ahead->streams[ahead->count].block_bytes = (int64_t)field->components * ML_BLOCK_BYTES;
    }
}

static void follow(ml_lookahead *ahead, const ml_solver *solver, const int64_t corner[3],
                   const ml_field *field) {
    follow_components(ahead, solver, corner, field, 0, field->components);
}

/* The viscous kernel prefetches the gradients, unless its vectors are whole cache lines. It then
 * has too much traffic of its own. */
static ml_lookahead *for_gradients(ml_prefetches *ahead, const ml_solver *solver) {
    const bool is_narrow = solver->plan.variant.backend->lanes < solver->layout.width;
    return is_narrow ? &ahead->diffuse : &ahead->convect;
}

/* What the bundle itself will need after its fluxes. */
static void follow_own_item(ml_prefetches *ahead, const ml_bundle *bundle,
                            const ml_sweeping *work) {
    const ml_solver *solver = bundle->solver;
    const ml_stage *stage = &work->stage;
    const ml_model *model = &solver->model;
    follow(&ahead->convect, solver, bundle->corner, stage->result);
    if (bundle->axis == model->dimensions - 1 && stage->input != &solver->state)
        follow(&ahead->convect, solver, bundle->corner, &solver->state);
    /* The next plane's first pass has too little arithmetic to hide its own cache misses. */
    if (work->by_planes && bundle->axis == 1 && bundle->corner[2] + 1 < solver->layout.cells[2]) {
        const int64_t above[3] = {bundle->corner[0], bundle->corner[1], bundle->corner[2] + 1};
        follow(&ahead->convect, solver, above, stage->input);
        if (model->cross_count)
            follow_components(for_gradients(ahead, solver), solver, above, &solver->gradients, 0,
                              ML_END_OF_Y_GRADIENTS);
    }
}

static void follow_later_item(ml_prefetches *ahead, const ml_bundle *bundle,
                              const ml_sweeping *work, int64_t item) {
    ml_solver *solver = bundle->solver;
    ml_bundle later;
    later.solver = solver;
    later.axis = bundle->axis;
    ml_bundle_locate(&later, item);
    follow(&ahead->convect, solver, later.corner, work->stage.input);
    /* Within a plane, the gradients along y have just been stored. */
    const int first = bundle->axis == 2 ? ML_FIRST_READ_ALONG_Z
                      : work->by_planes ? ML_END_OF_Y_GRADIENTS
                                        : 0;
    if (work->adjacent.rows && solver->model.cross_count)
        follow_components(for_gradients(ahead, solver), solver, later.corner, &solver->gradients,
                          first, solver->gradients.components);
    /* A segment also reads the start of the next. */
    later.corner[bundle->axis] += solver->model.deep + solver->layout.width;
    if (later.beyond[1] == ML_MORE_CELLS)
        follow(&ahead->convect, solver, later.corner, work->stage.input);
}

/* If an item has several bundles, the first prefetches for this item and the last for a later
 * one. */
void ml_plan_prefetches(const ml_bundle *bundle, const ml_sweeping *work, ml_prefetches *ahead) {
    const ml_solver *solver = bundle->solver;
    const ml_layout *layout = &solver->layout;
    const int distance = solver->plan.variant.knobs[ML_PREFETCH];
    const bool is_last = bundle->lane + solver->plan.variant.backend->lanes >= layout->width;
    const int64_t step = bundle->axis == 2 ? layout->plane : 1;
    ahead->convect.step = ahead->diffuse.step = step;
    ahead->convect.stride = ahead->diffuse.stride =
        bundle->axis == 0 ? layout->column : layout->width * step;
    ahead->convect.count = ahead->diffuse.count = 0;
    if (distance > 0 && bundle->lane == 0 && work->stage.result)
        follow_own_item(ahead, bundle, work);
    /* Within a plane, the sweep along y finds what the one along x has left in the cache. */
    const bool is_cached = work->by_planes && bundle->axis == 1;
    /* A panel in 2-D has one segment of each line. */
    const bool skips = work->panels && solver->model.dimensions == 2;
    const int64_t later =
        bundle->item + distance * (skips ? ml_segment_count(layout, bundle->axis) : 1);
    if (distance > 0 && is_last && !is_cached && later < ml_item_count(layout, bundle->axis))
        follow_later_item(ahead, bundle, work, later);
}
