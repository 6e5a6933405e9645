/* Makes and frees the band. */
#include "solver/bodies/cutting/setup.h"

#include "base/error.h"
#include "solver/core/passes.h"

#include <stdlib.h>

static void describe_variables(const ml_solver *solver) {
    const ml_rows *rows = &solver->model.rows;
    ml_band *band = solver->band;
    band->has_gravity = ml_has_gravity(solver->description);
    band->is_pressure[rows->pressure] = 1;
    for (int axis = 0; axis < solver->model.dimensions; axis++) {
        band->is_velocity[axis][rows->velocity + axis] = 1;
        for (int row = 0; row < ML_MAX_FLUXES; row++)
            band->frames[axis][row] =
                row >= rows->velocity && row < rows->pressure
                    ? rows->velocity + ml_frame_axis(axis, row - rows->velocity)
                    : row;
    }
}

/* One item more than is needed, since a rank may have none. */
static bool allocate_work(ml_band *band, int threads) {
    const size_t nodes = (size_t)band->nodes.count + 1;
    band->values = ml_allocate(nodes * sizeof *band->values, threads);
    band->slopes = ml_allocate(nodes * sizeof *band->slopes, threads);
    band->residuals = ml_allocate(nodes * sizeof *band->residuals, threads);
    band->fluxes = ml_allocate((size_t)(band->faces.count + 1) * sizeof *band->fluxes, threads);
    band->loads = ml_allocate((size_t)(band->facets.count + 1) * sizeof *band->loads, threads);
    return band->values && band->slopes && band->residuals && band->fluxes && band->loads;
}

/* An image takes its boundary condition from the line through its host. */
static machlane_status check_images(const ml_band_setup *setup, machlane_error *error) {
    const ml_band *band = setup->band;
    for (int64_t n = 0; n < band->own_images.count; n++) {
        const ml_band_node *node = &band->nodes.at[band->own_images.at[n]];
        if (!setup->solver->sides[node->image.axis][node->image.side].conditions)
            return ml_fail(error, MACHLANE_BAD_INPUT,
                           "a body meets a side of the grid where a rank has under 4 cells along "
                           "%c; use fewer ranks along that axis",
                           "xyz"[node->image.axis]);
    }
    return MACHLANE_OK;
}

static machlane_status build(ml_band_setup *setup, machlane_error *error) {
    ML_TRY(ml_cut_grid_create(setup->solver, &setup->cut, error));
    bool done = setup->band && ml_merge_pieces(&setup->cut);
    if (done) {
        describe_variables(setup->solver);
        ml_widen_at_outflow(setup);
        ml_mark_border(&setup->cut);
    }
    done = done && ml_list_mesh(setup) && ml_list_neighbours(setup) && ml_fit_walls(setup) &&
           ml_list_coverage(setup) && ml_list_lines(setup) && ml_list_work(setup) &&
           allocate_work(setup->band, setup->solver->threads);
    if (!done)
        return ml_fail(error, MACHLANE_FAILED, "out of memory for the bodies");
    return check_images(setup, error);
}

static machlane_status finish_surveys(const ml_band_setup *setup, machlane_error *error) {
    const ml_case *description = setup->solver->description;
    double has_fluid = 0;
    for (int64_t place = 0; place < setup->cut.cell_count && has_fluid == 0; place++)
        has_fluid = setup->cut.kinds[place] != ML_INACTIVE;
    ml_ranks_max(setup->solver->ranks, &has_fluid, 1);
    ml_ranks_sum(setup->solver->ranks, &setup->band->surveys->wall,
                 description->body_count * (int)(sizeof(ml_body_survey) / sizeof(double)));
    if (has_fluid == 0)
        return ML_REJECT_AT(error, description->bodies->node->origin,
                            "the bodies cover every cell; a distance is negative inside its body");
    return MACHLANE_OK;
}

machlane_status ml_band_create(ml_solver *solver, machlane_error *error) {
    if (solver->description->body_count == 0)
        return MACHLANE_OK;
    solver->band = calloc(1, sizeof *solver->band);
    ml_band_setup setup = {solver, solver->band, .error = &solver->workers->error};
    machlane_status status = ml_ranks_agree(solver->ranks, build(&setup, error), error);
    if (status == MACHLANE_OK)
        status = ml_collect_errors(solver, error);
    setup.error = error;
    if (status == MACHLANE_OK && setup.band)
        status = finish_surveys(&setup, error);
    if (status == MACHLANE_OK)
        status = ml_list_shared(&setup);
    ml_cut_grid_free(&setup.cut);
    solver->cut_map = setup.band ? &setup.band->map : NULL;
    return status;
}

void ml_band_free(ml_band *band) {
    if (!band)
        return;
    for (int axis = 0; axis < 3; axis++)
        for (int64_t item = 0; item < band->map.item_counts[axis]; item++)
            if (band->map.lines[axis][item]) {
                free(band->map.lines[axis][item]->faces.at);
                free(band->map.lines[axis][item]->volumes.at);
            }
    void *lists[] = {band->nodes.at,
                     band->faces.at,
                     band->facets.at,
                     band->neighbours.at,
                     band->fits.at,
                     band->donors.at,
                     band->filled.at,
                     band->own_cells.at,
                     band->own_images.at,
                     band->own_volumes.at,
                     band->stiff_volumes.at,
                     band->sloped.at,
                     band->own_faces.at,
                     band->own_facets.at,
                     band->map.cut_blocks.at,
                     band->values,
                     band->slopes,
                     band->residuals,
                     band->fluxes,
                     band->loads};
    for (size_t k = 0; k < sizeof lists / sizeof *lists; k++)
        free(lists[k]);
    ml_arena_free(band->arena);
    free(band);
}
