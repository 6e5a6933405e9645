/* A stage's work on one bundle: gradients over the segment, then fluxes a tile at a time. */
#include "solver/bodies/bodies.h"
#include "solver/core/active_box.h"
#include "solver/core/cut_map.h"
#include "solver/core/inspect.h"
#include "solver/core/shock_map.h"
#include "solver/sources/sources.h"
#include "solver/step/fluxes.h"
#include "solver/step/gradients.h"
#include "solver/step/halo.h"
#include "solver/step/lines.h"
#include "solver/step/prefetch.h"
#include "solver/step/uniform.h"

#include <string.h>

static void find_sources(const ml_bundle *bundle, ml_update *update, ml_interval cells) {
    update->sources = ml_find_sources(bundle, cells);
    if (update->marks)
        update->band = ml_band_residual_rows(bundle, cells, update->sources);
}

/* Tiles end on block boundaries, and each takes over the last flux of the one before. */
static void sweep_tiles(const ml_bundle *bundle, const ml_sweeping *work, ml_update *update,
                        ml_interval cells) {
    const ml_plan *plan = &bundle->solver->plan;
    const ml_model *model = &bundle->solver->model;
    ml_prefetches ahead;
    ml_plan_prefetches(bundle, work, &ahead);
    ml_mark_active(bundle, cells);
    for (int64_t first = cells.first, end = 0; first < cells.end; first = end) {
        end = ml_tile_end(bundle, first, plan->variant.knobs[ML_TILE]);
        end = end < cells.end ? end : cells.end;
        const ml_interval tile = {first, end}, faces = {first + (first > cells.first), end + 1};
        ml_find_fluxes(bundle, &work->stage, &ahead, faces, first);
        if (bundle->cut_lines)
            ml_take_band_fluxes(bundle, faces, first);
        find_sources(bundle, update, tile);
        update->sources = ml_add_spreading(bundle, tile, update->sources);
        ML_RUN(bundle, plan->deposit[bundle->axis], first, end,
               .input = ml_row(bundle, model->rows.fluxes, -first), .update = update);
        for (int k = 0; end < cells.end && k < model->set->flux_count; k++)
            memcpy(ml_row(bundle, model->rows.fluxes + k, 0),
                   ml_row(bundle, model->rows.fluxes + k, end - first),
                   (size_t)bundle->vector_bytes);
    }
}

static void coast(const ml_bundle *bundle, ml_update *update, ml_interval cells) {
    ml_kernel_function *kernel = bundle->solver->plan.coast[bundle->axis];
    if (kernel && cells.first < cells.end) {
        find_sources(bundle, update, cells);
        ML_RUN(bundle, kernel, cells.first, cells.end, .update = update);
    }
    bundle->worker->reductions.skipped_cells += (cells.end - cells.first) * bundle->args.lanes;
}

static void fetch_adjacent(const ml_bundle *bundle, const ml_sweeping *work) {
    const ml_stage *stage = &work->stage;
    ml_row_group rows = work->adjacent;
    if (stage->has_shocks && !stage->repairs &&
        !ml_has_suspect_faces(bundle, (ml_interval){0, bundle->count + 1}))
        rows = ml_adjacent_rows(&bundle->solver->model, false, NULL);
    if (rows.rows)
        ml_lines_fetch(bundle, &rows, false);
}

/* What the next stage or step needs of the cells that the last sweep has just finished. */
static void look_at_result(const ml_bundle *bundle, const ml_sweeping *work) {
    const bool rates = work->stage.measures_rates;
    const ml_row_group result = ml_state_rows(&bundle->solver->model, work->stage.result);
    if (work->next == ML_STORE_GRADIENTS) {
        const ml_row_group needed = rates ? result : ml_velocity_rows(bundle, work->stage.result);
        ml_store_velocity_gradients(bundle, &needed);
    } else if (rates) {
        ml_gather(bundle, work->stage.result, 0, bundle->count);
    }
    if (rates)
        ml_measure_rates(bundle, 0, bundle->count);
    if (work->next == ML_PACK_HALOS)
        ml_halo_pack(bundle, &result, rates);
}

static void fetch_for_diffusion(const ml_bundle *bundle, const ml_sweeping *work) {
    ml_lines_fetch(bundle, &work->input, true);
    if (bundle->solver->plan.diffuse) {
        ml_find_viscous_gradients(bundle);
        fetch_adjacent(bundle, work);
    }
}

static void fetch_for_convection(const ml_bundle *bundle, const ml_sweeping *work) {
    ml_find_convective_gradients(bundle);
    if (!bundle->solver->plan.diffuse)
        fetch_adjacent(bundle, work);
}

static void sweep_cells(const ml_bundle *bundle, const ml_sweeping *work, ml_interval cells) {
    const ml_stage *stage = &work->stage;
    const ml_solver *solver = bundle->solver;
    const bool skips = solver->plan.skips_uniform_flow && !stage->computes_all && !stage->repairs;
    ml_update update = {
        ml_bundle_span(bundle, stage->input, 0), ml_bundle_span(bundle, &solver->state, 0),
        ml_bundle_span(bundle, stage->result, 0), .dt = stage->dt, .weight = stage->weight};
    if (solver->imbalance.data)
        update.imbalance = ml_bundle_span(bundle, &solver->imbalance, 0);
    if (bundle->axis == solver->model.dimensions - 1)
        update.marks = ml_marks(bundle, 0);
    if (ml_is_all_inactive(bundle)) {
        coast(bundle, &update, cells);
        return;
    }
    if (bundle->cut_lines)
        ml_prefetch_band(bundle);
    fetch_for_diffusion(bundle, work);
    bool has_gradients = false;
    for (int64_t done = cells.first; done < cells.end;) {
        const ml_interval uniform = skips ? ml_next_uniform(bundle, (ml_interval){done, cells.end})
                                          : (ml_interval){cells.end, cells.end};
        if (done < uniform.first && !has_gradients) {
            fetch_for_convection(bundle, work);
            has_gradients = true;
        }
        if (done < uniform.first)
            sweep_tiles(bundle, work, &update, (ml_interval){done, uniform.first});
        coast(bundle, &update, uniform);
        done = uniform.end;
    }
}

/* Sweeps the part of a bundle that is in the active box. Near a body, a failure is checked again,
 * because only the cells that hold fluid must be physical. */
void ml_sweep(const ml_bundle *bundle, const void *context) {
    const ml_sweeping *work = context;
    ml_reductions *found = &bundle->worker->reductions;
    const bool was_unphysical = found->unphysical;
    const ml_interval active = ml_active_cells(bundle);
    if (active.end - active.first == bundle->count) {
        sweep_cells(bundle, work, active);
    } else if (active.first < active.end) {
        const ml_bundle part = ml_active_part(bundle);
        sweep_cells(&part, work, ml_active_cells(&part));
    }
    found->skipped_cells += (bundle->count - active.end + active.first) * bundle->args.lanes;
    if (bundle->cut_lines && found->unphysical && !was_unphysical) {
        found->unphysical = false;
        ml_inspect(bundle, work->stage.result);
    }
    if (bundle->axis == bundle->solver->model.dimensions - 1 &&
        !ml_is_inactive_like_the_rest(bundle))
        look_at_result(bundle, work);
}
