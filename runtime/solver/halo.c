#include "solver/halo.h"

#include "solver/lines.h"
#include "solver/passes.h"

typedef struct shipment {
    ml_cargo cargo;
    const ml_field *state;
} shipment;

/* A group's entries: the cells of each row, then the carries. */
static int entry_count(const ml_model *model, ml_cargo cargo, bool repairing) {
    return cargo == ML_STATE ? model->variable_count * model->near + model->carried_count
                             : model->cross_count + repairing;
}

size_t ml_halo_bytes(const ml_model *model, const ml_layout *layout, int axis, ml_cargo cargo) {
    return (size_t)(ml_group_count(layout, axis) * entry_count(model, cargo, true)) *
           ML_BLOCK_BYTES;
}

static char *entry_of(const ml_bundle *bundle, char *const *buffers, ml_cargo cargo, int entry) {
    const ml_solver *solver = bundle->solver;
    return ml_buffer_entry(bundle, buffers[cargo], bundle->group,
                           entry_count(&solver->model, cargo, solver->repairing), entry);
}

static void expect_next(const ml_bundle *bundle, char *const *buffers, ml_cargo cargo) {
    const ml_solver *solver = bundle->solver;
    ml_buffer_expect(buffers[cargo], bundle->group + 1,
                     ml_group_count(&solver->layout, bundle->axis),
                     entry_count(&solver->model, cargo, solver->repairing));
}

static const ml_differentiator *differentiator_of(const ml_plan *plan,
                                                  const ml_gradient_stencil *stencil) {
    if (plan->convective.stencil == stencil)
        return &plan->convective;
    return plan->viscous.stencil == stencil ? &plan->viscous : &plan->output;
}

static void pack_side(ml_bundle *bundle, ml_cargo cargo, int side) {
    const ml_solver *solver = bundle->solver;
    const ml_cargo_rows rows = ml_cargo_rows_of(solver, cargo);
    char *const *buffers = solver->sides[bundle->axis][side].outgoing;
    expect_next(bundle, buffers, cargo);
    for (int k = 0; k < rows.count; k++)
        ml_pack(bundle, rows.first + k, side ? bundle->count - rows.depth : 0, rows.depth,
                entry_of(bundle, buffers, cargo, k * rows.depth));
    for (int k = 0; cargo == ML_STATE && k < solver->model.carried_count; k++) {
        const ml_carried *carried = &solver->model.carried[k];
        ml_lines_carry(bundle, differentiator_of(&solver->plan, carried->stencil), carried->row,
                       !side, side * bundle->count,
                       entry_of(bundle, buffers, cargo, rows.count * rows.depth + k));
    }
}

void ml_halo_pack(ml_bundle *bundle, ml_cargo cargo, const ml_field *state) {
    const ml_solver *solver = bundle->solver;
    const int64_t depth = cargo == ML_STATE ? solver->model.deep : 1;
    const bool in_rows = cargo == ML_STATE && !state;
    int64_t read_up_to = 0;
    for (int side = 0; side < 2; side++) {
        if (bundle->beyond[side] != ML_SEAM)
            continue;
        const int64_t end = side ? bundle->count : depth;
        const int64_t first = end - depth > read_up_to ? end - depth : read_up_to;
        if (!in_rows)
            ml_lines_read(bundle, cargo, state, first, end);
        if (!in_rows && cargo == ML_STATE && solver->plan.thermal && solver->plan.viscous.carry)
            ml_run(bundle, solver->plan.thermal, first, end);
        read_up_to = end;
        pack_side(bundle, cargo, side);
    }
}

static void pack_shipment(ml_bundle *bundle, const void *context) {
    const shipment *sent = context;
    ml_halo_pack(bundle, sent->cargo, sent->state);
}

/* A channel carries one cargo along one axis toward one side. */
static int channel_of(int axis, ml_cargo cargo, int toward) {
    return (axis * ML_CARGOES + (int)cargo) * 2 + toward;
}

void ml_halo_send(ml_solver *solver, int axis, ml_cargo cargo, const ml_field *state) {
    const int entries = entry_count(&solver->model, cargo, solver->repairing);
    if (solver->decomposition.ranks[axis] == 1 || entries == 0)
        return;
    const bool packed_already = cargo == ML_STATE && ml_is_prepared(solver, axis, state);
    if (cargo == ML_STATE && axis == solver->model.dimensions - 1)
        solver->prepared = NULL;
    if (!packed_already)
        ml_each_bundle(solver, axis, pack_shipment, &(shipment){cargo, state});
    const int *neighbours = solver->decomposition.neighbours[axis];
    const int64_t bytes = ml_group_count(&solver->layout, axis) * entries * ML_BLOCK_BYTES;
    for (int side = 0; side < 2; side++) {
        ml_side *own = &solver->sides[axis][side];
        char *packed = own->outgoing[cargo];
        own->outgoing[cargo] = own->in_flight[cargo];
        own->in_flight[cargo] = packed;
        const ml_exchange exchange = {.to = neighbours[side],
                                      .from = neighbours[!side],
                                      .outgoing = packed,
                                      .incoming = solver->sides[axis][!side].incoming[cargo],
                                      .bytes = (size_t)bytes};
        ml_ranks_start_exchange(solver->ranks, channel_of(axis, cargo, side), &exchange);
        if (exchange.to >= 0) {
            solver->sent.messages++;
            solver->sent.bytes += bytes;
        }
    }
}

void ml_halo_await(ml_solver *solver, int axis, ml_cargo cargo) {
    for (int side = 0; side < 2; side++)
        ml_ranks_finish_exchange(solver->ranks, channel_of(axis, cargo, side));
}

void ml_halo_unpack(ml_bundle *bundle, ml_cargo cargo, int side) {
    const ml_cargo_rows rows = ml_cargo_rows_of(bundle->solver, cargo);
    char *const *buffers = bundle->solver->sides[bundle->axis][side].incoming;
    expect_next(bundle, buffers, cargo);
    for (int k = 0; k < rows.count; k++)
        ml_unpack(bundle, rows.first + k, side ? bundle->count : -rows.depth, rows.depth,
                  entry_of(bundle, buffers, cargo, k * rows.depth));
}

const void *ml_halo_carry(const ml_bundle *bundle, int side, int row,
                          const ml_gradient_stencil *stencil) {
    const ml_model *model = &bundle->solver->model;
    int k = 0;
    while (model->carried[k].row != row || model->carried[k].stencil != stencil)
        k++;
    return entry_of(bundle, bundle->solver->sides[bundle->axis][side].incoming, ML_STATE,
                    model->variable_count * model->near + k);
}
