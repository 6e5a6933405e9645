/* A solver's creation, its memory and its getters. */
#include "solver/core/solver.h"

#include "base/error.h"
#include "base/memory.h"
#include "parallel/threads.h"
#include "solver/bodies/bodies.h"
#include "solver/boundaries/conditions.h"
#include "solver/boundaries/means.h"
#include "solver/core/fold.h"
#include "solver/core/metrics.h"
#include "solver/core/shock_map.h"
#include "solver/sources/sources.h"
#include "solver/step/gradients.h"
#include "solver/step/halo.h"
#include "solver/tuning.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>

/* One list of what a solver needs serves to measure it, to allocate it and to free it. */
typedef enum memory_task { MEASURE, ALLOCATE, RELEASE } memory_task;

typedef struct accounting {
    memory_task task;
    double bytes;
    bool failed;
} accounting;

static void account(accounting *total, char **memory, size_t bytes, int threads) {
    total->bytes += (double)bytes;
    if (total->task == RELEASE)
        free(*memory);
    if (total->task == ALLOCATE && !total->failed) {
        *memory = ml_allocate(bytes, threads);
        total->failed = !*memory;
    }
}

static void account_field(accounting *total, ml_solver *solver, ml_field *field, int components) {
    field->components = components;
    account(total, &field->data, ml_field_bytes(&solver->layout, components), solver->threads);
}

static void account_side(accounting *total, ml_solver *solver, int axis, int side) {
    const ml_model *model = &solver->model;
    ml_side *own = &solver->sides[axis][side];
    if (solver->decomposition.neighbours[axis][side] >= 0) {
        for (ml_row_group_kind row_group = 0; row_group < ML_ROW_GROUPS; row_group++) {
            const size_t bytes = ml_halo_bytes(model, &solver->layout, axis, row_group);
            account(total, &own->outgoing[row_group], bytes, solver->threads);
            account(total, &own->in_flight[row_group], bytes, solver->threads);
            account(total, &own->incoming[row_group], bytes, solver->threads);
        }
    } else if (!solver->description->grid.periodic[axis]) {
        account(total, &own->conditions, ml_boundary_bytes(model, &solver->layout, axis),
                solver->threads);
        if (ml_side_has_means(solver->description, axis, side))
            account(total, &own->means, ml_means_bytes(solver, axis), 1);
    }
}

static void account_patch(accounting *total, ml_solver *solver, ml_patch_kind kind) {
    const int components = ml_patch_components(solver->description, kind);
    const int64_t items = ml_item_count(&solver->layout, solver->model.dimensions - 1);
    if (components == 0)
        return;
    account_field(total, solver, &solver->patches[kind].field, components);
    account(total, &solver->patches[kind].chunks, (size_t)items * sizeof(uint64_t), 1);
}

static accounting account_grid(ml_solver *solver, memory_task task) {
    const ml_model *model = &solver->model;
    accounting total = {.task = task};
    account_field(&total, solver, &solver->state, model->set->count);
    for (int k = 0; k < ML_REGISTERS; k++)
        account_field(&total, solver, &solver->registers[k], model->set->count);
    if (model->physics.relaxes && model->dimensions > 1)
        account_field(&total, solver, &solver->imbalance, 1);
    if (model->cross_count)
        account_field(&total, solver, &solver->gradients, model->dimensions * model->dimensions);
    if (model->shock_count) {
        account_field(&total, solver, &solver->shocks, model->shock_count);
        account(&total, &solver->shock_map, ml_shock_map_bytes(&solver->layout), 1);
    }
    for (int axis = 0; axis < model->dimensions; axis++) {
        if (ml_metrics_bytes(solver, axis))
            account(&total, &solver->metrics[axis], ml_metrics_bytes(solver, axis), 1);
        if (model->cross_count && axis > 0)
            account(&total, &solver->overlaps[axis],
                    ml_overlaps_bytes(model, &solver->layout, axis), solver->threads);
        for (int side = 0; side < 2; side++)
            account_side(&total, solver, axis, side);
    }
    for (ml_patch_kind kind = 0; kind < ML_PATCHES; kind++)
        account_patch(&total, solver, kind);
    return total;
}

static size_t scratch_bytes(const ml_model *model) {
    return (size_t)model->rows.count * ML_ROW_CELLS * ML_BLOCK_BYTES + ml_fold_scratch_bytes(model);
}

static double bytes_needed(ml_solver *solver) {
    const int64_t *cells = solver->decomposition.subdomain.cells;
    const double count = (double)cells[0] * (double)cells[1] * (double)cells[2];
    /* No machine has room for such a grid, and its exact sizes could overflow. */
    if (count > 1e14)
        return count * 3 * solver->model.set->count * solver->model.real_bytes;
    solver->layout = ml_layout_of(cells, solver->model.real_bytes);
    return account_grid(solver, MEASURE).bytes +
           solver->threads * (double)scratch_bytes(&solver->model);
}

double ml_solver_memory(const ml_case *description, int threads) {
    ml_solver solver = {.description = description,
                        .model = ml_model_of(description),
                        .threads = ml_threads_wanted(threads, NULL)};
    (void)ml_decompose(description, 0, 1, 0, &solver.decomposition, NULL);
    return bytes_needed(&solver);
}

/* Each thread first touches its own scratch. */
static machlane_status create_workers(ml_solver *solver, machlane_error *error) {
    solver->workers = ml_allocate((size_t)solver->threads * sizeof(ml_worker), 1);
    bool failed = !solver->workers;
    if (solver->workers) {
#pragma omp parallel for schedule(static) num_threads(solver->threads) reduction(|| : failed)
        for (int thread = 0; thread < solver->threads; thread++) {
            ml_worker *worker = &solver->workers[thread];
            worker->scratch = ml_allocate(scratch_bytes(&solver->model), 1);
            failed = failed || !worker->scratch;
        }
    }
    if (failed)
        return ml_fail(error, MACHLANE_BAD_INPUT, "out of memory for %d threads", solver->threads);
    for (int thread = 0; thread < solver->threads; thread++)
        ML_TRY(ml_evaluator_create(solver->description, &solver->workers[thread].evaluator, error));
    return MACHLANE_OK;
}

static machlane_status set_up(ml_solver *solver, const ml_solver_options *options,
                              machlane_error *error) {
    const ml_case *description = solver->description;
    const int ranks_on_node = ml_ranks_on_node(solver->ranks);
    solver->model = ml_model_of(description);
    solver->threads = ml_threads_granted(ml_threads_wanted(options->threads, solver->ranks));
    solver->isa_is_forced = options->isa && strcmp(options->isa, "auto") != 0;
    ml_variant variant;
    ML_TRY(ml_variant_default(&solver->model, solver->isa_is_forced ? options->isa : NULL, &variant,
                              error));
    ml_solver_adopt(solver, &variant);
    ML_TRY(ml_decompose(description, solver->model.deep, ml_ranks_count(solver->ranks),
                        ml_ranks_self(solver->ranks), &solver->decomposition, error));
    for (int axis = 0; axis < solver->model.dimensions; axis++)
        for (int side = 0; side < 2; side++) {
            solver->sides[axis][side].unsteady = ml_boundary_is_unsteady(description, axis, side);
            solver->sides[axis][side].has_noslip =
                ml_boundary_has(description, axis, side, ML_NOSLIP);
            solver->sides[axis][side].has_subsonic =
                ml_boundary_has_subsonic(description, axis, side);
            solver->sides[axis][side].has_nonreflecting =
                ml_boundary_has_kind(description, axis, side, ML_FIXED_MEAN_PRESSURE);
            solver->sides[axis][side].evaluated_at = NAN;
        }
    const double bytes = bytes_needed(solver);
    ML_TRY(ml_memory_admits(description->path, bytes * ranks_on_node, error));
    if (account_grid(solver, ALLOCATE).failed)
        return ml_fail(error, MACHLANE_BAD_INPUT,
                       "%s: the grid needs %.3g GB of memory, which the system refused",
                       description->path, bytes / 1e9);
    for (int axis = 0; axis < solver->model.dimensions; axis++)
        ml_metrics_fill(solver, axis);
    return create_workers(solver, error);
}

machlane_status ml_solver_create(const ml_case *description, const ml_solver_options *options,
                                 ml_ranks *ranks, ml_solver **created, machlane_error *error) {
    ml_solver *solver = malloc(sizeof *solver);
    if (solver)
        *solver = (ml_solver){.description = description, .ranks = ranks};
    const machlane_status own =
        solver ? set_up(solver, options, error) : ml_fail(error, MACHLANE_FAILED, "out of memory");
    machlane_status status = ml_ranks_agree(ranks, own, error);
    if (status == MACHLANE_OK && solver)
        status = ml_band_create(solver, error);
    if (status != MACHLANE_OK)
        ml_solver_free(solver);
    *created = status == MACHLANE_OK ? solver : NULL;
    return status;
}

void ml_solver_free(ml_solver *solver) {
    if (!solver)
        return;
    for (int thread = 0; solver->workers && thread < solver->threads; thread++) {
        free(solver->workers[thread].scratch);
        ml_evaluator_free(solver->workers[thread].evaluator);
    }
    ml_ranks_flush(solver->ranks);
    ml_band_free(solver->band);
    free(solver->workers);
    free(solver->repairs.data);
    if (solver->state.data)
        account_grid(solver, RELEASE);
    free(solver);
}

const ml_case *ml_solver_description(const ml_solver *solver) {
    return solver->description;
}

ml_ranks *ml_solver_ranks(const ml_solver *solver) {
    return solver->ranks;
}

int ml_solver_threads(const ml_solver *solver) {
    return solver->threads;
}

ml_evaluator *ml_solver_evaluator(const ml_solver *solver) {
    return solver->workers[omp_get_thread_num()].evaluator;
}

ml_subdomain ml_solver_subdomain(const ml_solver *solver) {
    return solver->decomposition.subdomain;
}

ml_clock ml_solver_clock(const ml_solver *solver) {
    return solver->clock;
}

void ml_solver_set_clock(ml_solver *solver, ml_clock clock) {
    solver->clock = clock;
}

ml_counters ml_solver_counters(const ml_solver *solver) {
    ml_counters counters = solver->counters;
    counters.threads = solver->threads;
    counters.isa = solver->vector_plan.variant.backend->isa;
    memcpy(counters.ranks, solver->decomposition.ranks, sizeof counters.ranks);
    ml_variant_describe(&solver->vector_plan.variant, counters.variant, sizeof counters.variant);
    return counters;
}
