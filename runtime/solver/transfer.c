/* Moves cells between a bundle's rows and fields or buffers. */
#include "solver/bundle.h"

ml_span ml_bundle_span(const ml_bundle *bundle, const ml_field *field, int component) {
    const ml_layout *layout = &bundle->solver->layout;
    const int64_t block = (int64_t)field->components * layout->width;
    const int64_t steps[3] = {layout->column, 1, layout->plane};
    int64_t start[3] = {bundle->corner[0], bundle->corner[1], bundle->corner[2]};
    start[bundle->axis] = 0;
    return (ml_span){ml_field_cell(field, layout, component, start), steps[bundle->axis] * block,
                     block};
}

void ml_gather(ml_bundle *bundle, const ml_field *field, int64_t first, int64_t end) {
    bundle->args.state = ml_bundle_span(bundle, field, 0);
    ml_run(bundle, bundle->solver->plan.gather[bundle->axis], first, end);
}

void ml_load(ml_bundle *bundle, int row, const ml_field *field, int component, int64_t first,
             int64_t end) {
    bundle->args.state = ml_bundle_span(bundle, field, component);
    bundle->args.target = ml_row(bundle, row, 0);
    ml_run(bundle, bundle->solver->plan.load[bundle->axis], first, end);
}

void ml_store(ml_bundle *bundle, int row, const ml_field *field, int component) {
    bundle->args.result = ml_bundle_span(bundle, field, component);
    bundle->args.source = ml_row(bundle, row, 0);
    ml_run(bundle, bundle->solver->plan.store[bundle->axis], 0, bundle->count);
}

static void run_on_buffer(ml_bundle *bundle, ml_kernel_function *kernel, char *entries, int count) {
    ml_args *args = &bundle->args;
    const int64_t start = args->start;
    args->state = args->result = (ml_span){entries, bundle->solver->layout.width, 0};
    args->start = 0;
    ml_run(bundle, kernel, 0, count);
    args->start = start;
}

void ml_unpack(ml_bundle *bundle, int row, int64_t first, int count, char *entries) {
    bundle->args.target = ml_row(bundle, row, first);
    run_on_buffer(bundle, bundle->solver->plan.load_packed, entries, count);
}

void ml_pack(ml_bundle *bundle, int row, int64_t first, int count, char *entries) {
    bundle->args.source = ml_row(bundle, row, first);
    run_on_buffer(bundle, bundle->solver->plan.store_packed, entries, count);
}

void ml_measure_rates(ml_bundle *bundle, int64_t first, int64_t end) {
    const ml_plan *plan = &bundle->solver->plan;
    if (plan->thermal)
        ml_run(bundle, plan->thermal, first, end);
    ml_run(bundle, plan->rate, first, end);
}
