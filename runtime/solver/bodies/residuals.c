/* The band's stage, and its last step: the sum of the fluxes round each volume.
 *
 * The volume's own pressure is subtracted from every momentum flux. So a fluid at rest stays
 * exactly at rest, and a radial grid needs no source term for the pressure. */
#include "solver/bodies/batches.h"

static void sum_faces(const ml_band *band, const ml_band_node *node, const double *values,
                      double *residual) {
    const double pressure = values[ML_NODE_ACTING_PRESSURE];
    double sum[ML_SLOPED_VALUES];
    ML_EACH_VALUE(k) {
        sum[k] = 0;
    }
    for (int32_t n = node->faces.first; n < node->faces.end; n++) {
        const ml_incidence *face = &band->incidences[n];
        const double *flux = band->fluxes[face->face], *is_normal = band->is_velocity[face->axis];
        ml_prefetch_ahead(face);
        ML_EACH_VALUE(k) {
            sum[k] += face->area * (flux[k] - pressure * is_normal[k]);
        }
    }
    ML_EACH_VALUE(k) {
        residual[k] = sum[k];
    }
}

/* The volume fraction and Kapila's imbalance obey no conservation law. */
static void sum_mixture_terms(const ml_solver *solver, const ml_band_node *node,
                              const double *values, double *residual) {
    const ml_band *band = solver->band;
    const ml_model *model = &solver->model;
    const int fraction = model->rows.fraction, count = model->set->count;
    residual[fraction] = residual[count] = 0;
    for (int32_t n = node->faces.first; n < node->faces.end; n++) {
        const ml_incidence *face = &band->incidences[n];
        const double *flux = band->fluxes[face->face];
        residual[fraction] += face->area * (flux[fraction] - values[fraction] * flux[count]);
        if (model->physics.relaxes)
            residual[count] +=
                face->area * model->set->eos->imbalance_flux(&model->physics, values, flux);
    }
}

static void add_facets(const ml_solver *solver, const ml_band_node *node, const double *values,
                       double *residual) {
    const ml_rows *rows = &solver->model.rows;
    for (int32_t n = node->facets.first; n < node->facets.end; n++) {
        const ml_band_facet *facet = &solver->band->facets.at[n];
        const ml_facet_loads *loads = &solver->band->loads[n];
        const double excess = loads->pressure - values[ML_NODE_ACTING_PRESSURE];
        for (int axis = 0; axis < solver->model.dimensions; axis++)
            residual[rows->velocity + axis] -=
                facet->area * (excess * facet->normal[axis] + loads->stress[axis]);
        residual[rows->pressure] -= facet->area * loads->heat_flux;
    }
}

/* The hoop stress is found as the normal stress on a face whose normal is azimuthal. */
static int find_hoop_stresses(const ml_batch *batch) {
    const ml_solver *solver = batch->rows.solver;
    const ml_band *band = solver->band;
    for (int k = 0; k < batch->filled; k++) {
        const int32_t index = ml_batch_item(batch, k);
        const double *values = band->values[index], strain = ml_node_hoop_strain(solver, index);
        ml_viscous_point point = {.derivatives = {{strain}}};
        point.others[ML_BAND_OTHER_DIVERGENCE] = ml_node_divergence(solver, index) - strain;
        point.others[ML_BAND_VISCOSITY_L] = point.others[ML_BAND_VISCOSITY_R] =
            values[ML_NODE_REPAIR] == ML_INVISCID_FACES ? 0 : values[ML_NODE_VISCOSITY];
        ml_batch_set_viscous(batch, k, &point);
    }
    return ml_batch_diffuse(batch) + solver->model.rows.velocity;
}

ML_WIDEST_VECTORS static void residual_batch(const ml_batch *batch) {
    const ml_solver *solver = batch->rows.solver;
    const ml_model *model = &solver->model;
    const ml_band *band = solver->band;
    const int hoop = solver->plan.hoop ? find_hoop_stresses(batch) : -1;
    for (int k = 0; k < batch->count; k++) {
        const ml_band_node *node = &band->nodes.at[batch->items[k]];
        const double *values = band->values[batch->items[k]];
        double *residual = band->residuals[batch->items[k]];
        ml_prefetch_ahead(&node->faces);
        sum_faces(band, node, values, residual);
        if (model->set->fluid_count == 2)
            sum_mixture_terms(solver, node, values, residual);
        add_facets(solver, node, values, residual);
        if (hoop >= 0)
            residual[model->rows.pressure - 1] += node->radial_area * ml_batch_get(batch, hoop, k);
        ML_EACH_VALUE(row) {
            residual[row] /= node->volume;
        }
        for (int axis = 0; band->has_gravity && axis < model->dimensions; axis++)
            residual[model->rows.velocity + axis] +=
                values[ML_NODE_DENSITY] * node->imbalance[axis];
    }
}

void ml_band_find_residuals(ml_solver *solver) {
    ml_each_batch(solver, &solver->band->own_volumes, residual_batch, NULL);
}

void ml_band_stage(ml_solver *solver, const ml_stage *stage) {
    if (!solver->band)
        return;
    ml_band_read_states(solver, stage->input, stage->repairs);
    ml_band_find_slopes(solver);
    ml_band_find_fluxes(solver);
    ml_band_find_loads(solver);
    ml_band_find_residuals(solver);
}
