/* Moves cells between a bundle's rows and fields or buffers. */
#include "solver/core/bundle.h"

void ml_gather(const ml_bundle *bundle, const ml_field *field, int64_t first, int64_t end) {
    ML_RUN(bundle, bundle->solver->plan.gather[bundle->axis], first, end,
           .field = ml_bundle_span(bundle, field, 0));
}

void ml_load(const ml_bundle *bundle, int row, const ml_field *field, int component, int64_t first,
             int64_t end) {
    ML_RUN(bundle, bundle->solver->plan.load[bundle->axis], first, end,
           .field = ml_bundle_span(bundle, field, component), .target = ml_row(bundle, row, 0));
}

void ml_store(const ml_bundle *bundle, int row, const ml_field *field, int component) {
    ML_RUN(bundle, bundle->solver->plan.store[bundle->axis], 0, bundle->count,
           .input = ml_row(bundle, row, 0), .field = ml_bundle_span(bundle, field, component));
}

static ml_span span_of_buffer(const ml_bundle *bundle, char *entries) {
    return (ml_span){.origin = entries, .step = bundle->solver->layout.width};
}

void ml_unpack(const ml_bundle *bundle, int row, int64_t first, int count, char *entries) {
    ML_RUN(bundle, bundle->solver->plan.load_packed, 0, count,
           .field = span_of_buffer(bundle, entries), .target = ml_row(bundle, row, first));
}

void ml_pack(const ml_bundle *bundle, int row, int64_t first, int count, char *entries) {
    ML_RUN(bundle, bundle->solver->plan.store_packed, 0, count, .input = ml_row(bundle, row, first),
           .field = span_of_buffer(bundle, entries));
}

void ml_cut_off(const ml_bundle *bundle, int64_t first, int64_t end) {
    const ml_solver *solver = bundle->solver;
    if (solver->plan.cut_off)
        ML_RUN(bundle, solver->plan.cut_off, first, end,
               .target = ml_row(bundle, solver->model.rows.cavities, 0));
}

void ml_measure_rates(const ml_bundle *bundle, int64_t first, int64_t end) {
    const ml_plan *plan = &bundle->solver->plan;
    if (plan->thermal)
        ML_RUN(bundle, plan->thermal, first, end);
    ML_RUN(bundle, plan->rate, first, end, .input = ml_marks(bundle, 0));
}
