/* The loads on the bodies, from the same wall fluxes that a stage would use. */
#include "base/error.h"
#include "case/shapes/vectors.h"
#include "solver/bodies/batches.h"
#include "solver/boundaries/conditions.h"

#include <stdlib.h>
#include <string.h>

static machlane_status find_loads(ml_solver *solver, machlane_error *error) {
    ML_TRY(ml_boundaries_update(solver, solver->clock.time, error));
    ml_band_read_states(solver, &solver->state, NULL);
    ml_band_find_slopes(solver);
    ml_band_find_loads(solver);
    return MACHLANE_OK;
}

static ml_surface_facet surface_facet(const ml_solver *solver, int32_t index) {
    const ml_band_facet *own = &solver->band->facets.at[index];
    ml_surface_facet facet = {own->key, own->body, .area = own->area,
                              .loads = solver->band->loads[index]};
    for (int axis = 0; axis < solver->model.dimensions; axis++) {
        facet.position[axis] = own->position[axis];
        facet.lever[axis] = own->lever[axis];
        facet.normal[axis] = -own->normal[axis];
    }
    facet.loads.pressure -= solver->model.physics.shift;
    return facet;
}

machlane_status ml_solver_surface(ml_solver *solver, ml_surface_facet **facets, int64_t *count,
                                  machlane_error *error) {
    *facets = NULL;
    *count = 0;
    if (!solver->band)
        return MACHLANE_OK;
    ML_TRY(find_loads(solver, error));
    const ml_index_list *own = &solver->band->own_facets;
    *facets = malloc((size_t)(own->count + 1) * sizeof **facets);
    for (; *facets && *count < own->count; ++*count)
        (*facets)[*count] = surface_facet(solver, own->at[*count]);
    return ml_ranks_agree(solver->ranks,
                          *facets ? MACHLANE_OK : ml_fail(error, MACHLANE_FAILED, "out of memory"),
                          error);
}

static void add_facet(const ml_grid *grid, const ml_surface_facet *facet, ml_body_loads *sum) {
    const ml_vector force = ml_scaled(
        facet->area, ml_along(facet->loads.stress, -facet->loads.pressure, facet->normal).at);
    const ml_vector moment = ml_cross(ml_scaled(1, facet->lever), force);
    /* Round the axis, radial forces and all moments cancel. */
    for (int axis = 0; axis < (grid->geometry == ML_AXISYMMETRIC ? 1 : 3); axis++) {
        sum->force[axis] += force.at[axis];
        sum->moment[axis] += moment.at[axis];
    }
    sum->heat += facet->area * facet->loads.heat_flux;
}

machlane_status ml_solver_body_loads(ml_solver *solver, ml_body_loads *loads,
                                     machlane_error *error) {
    const ml_case *description = solver->description;
    if (!solver->band)
        return MACHLANE_OK;
    ML_TRY(find_loads(solver, error));
    memset(loads, 0, (size_t)description->body_count * sizeof *loads);
    for (int64_t n = 0; n < solver->band->own_facets.count; n++) {
        const ml_surface_facet facet = surface_facet(solver, solver->band->own_facets.at[n]);
        add_facet(&description->grid, &facet, &loads[facet.body]);
    }
    ml_ranks_sum(solver->ranks, loads->force,
                 description->body_count * (int)(sizeof *loads / sizeof(double)));
    return MACHLANE_OK;
}

/* Slivers face any way, and bear no load. */
machlane_status ml_solver_wall_suction(ml_solver *solver, double *suctions, machlane_error *error) {
    const ml_band *band = solver->band;
    if (!band)
        return MACHLANE_OK;
    ML_TRY(find_loads(solver, error));
    memset(suctions, 0, (size_t)solver->description->body_count * sizeof *suctions);
    for (const int32_t *index = band->own_facets.at; index < ML_END(band->own_facets); index++) {
        const ml_band_facet *facet = &band->facets.at[*index];
        const ml_band_node *node = &band->nodes.at[facet->node];
        const double *values = band->values[facet->node];
        const double lost = values[ML_NODE_ACTING_PRESSURE] - band->loads[*index].pressure;
        if (facet->area * node->width > node->volume / 10)
            suctions[facet->body] =
                fmax(suctions[facet->body], lost / values[ML_NODE_PRESSURE_SCALE]);
    }
    ml_ranks_max(solver->ranks, suctions, solver->description->body_count);
    return MACHLANE_OK;
}
