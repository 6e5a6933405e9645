/* The pressure, the viscous stress and the heat flux on the band's facets. */
#include "case/shapes/vectors.h"
#include "solver/bodies/batches.h"

static void set_wall(const ml_batch *batch, int item, const ml_band_facet *facet) {
    const ml_solver *solver = batch->rows.solver;
    const ml_model *model = &solver->model;
    const double *values = solver->band->values[facet->node];
    const ml_node_slopes *slopes = &solver->band->slopes[facet->node];
    const int count = model->set->count;
    const double order = values[ML_NODE_REPAIR] == 0;
    double change[ML_SLOPED_VALUES];
    ml_change_along(slopes, facet->arm, change);
    ML_EACH_VALUE(k) {
        change[k] *= order * slopes->limiter[k];
    }
    if (solver->band->has_gravity)
        ml_add_to_pressure(solver->band, change,
                           order * values[ML_NODE_DENSITY] *
                               ml_dot(solver->description->forcing.gravity, facet->arm));
    ml_batch_set_state(batch, 0, item, 0, values);
    ml_batch_set_state(batch, count, item, 0, change);
    for (int axis = 0; axis < model->dimensions; axis++)
        ml_batch_set(batch, 2 * count + axis, item, facet->normal[axis]);
    ml_batch_set(batch, 2 * count + model->dimensions, item, order * slopes->smooth);
}

/* The derivative of value k along the normal from the wall into the fluid. */
static double derivative_of(const ml_band *band, const ml_wall_fit *fit, int k, double at_wall) {
    double sum = 0;
    for (int32_t n = fit->weights.first; n < fit->weights.end; n++)
        sum += band->fits.at[n].weight * (band->values[band->fits.at[n].node][k] - at_wall);
    return sum;
}

/* In an under-resolved boundary layer the fit could give the heat flux the wrong sign, so it is
 * bounded by the two-point derivative. */
static double temperature_slope(const ml_solver *solver, const ml_band_facet *facet) {
    const int k = solver->model.rows.thermal;
    const double most = 4 * facet->heat_fit.per_distance *
                        (solver->band->values[facet->node][k] - facet->temperature);
    const double fitted = derivative_of(solver->band, &facet->heat_fit, k, facet->temperature);
    return fmin(fmax(fitted, fmin(most, 0)), fmax(most, 0));
}

/* An isothermal wall has the viscosity of its own temperature. */
static void find_viscosities(const ml_batch *batch, double *viscosities) {
    const ml_solver *solver = batch->rows.solver;
    const ml_model *model = &solver->model;
    for (int k = 0; model->thermal_count && k < batch->filled; k++) {
        const ml_band_facet *facet = &solver->band->facets.at[ml_batch_item(batch, k)];
        const double *values = solver->band->values[facet->node];
        const double temperature =
            facet->temperature > 0 ? facet->temperature : values[model->rows.thermal];
        ml_batch_set(batch, 0, k, values[0]);
        ml_batch_set(batch, model->rows.pressure, k,
                     model->set->eos->pressure_at(&model->physics, values, temperature));
        if (k < batch->count)
            solver->band->loads[batch->items[k]].temperature = temperature;
    }
    if (model->thermal_count)
        ml_batch_run(batch, solver->plan.thermal, 0, 0);
    for (int k = 0; k < batch->filled; k++) {
        const double *values =
            solver->band->values[solver->band->facets.at[ml_batch_item(batch, k)].node];
        viscosities[k] = values[ML_NODE_REPAIR] == ML_INVISCID_FACES ? 0
                         : model->thermal_count ? ml_batch_get(batch, model->rows.thermal + 1, k)
                                                : values[ML_NODE_VISCOSITY];
    }
}

/* A slip wall has no shear stress, but it does have the viscous normal stress. */
static ml_viscous_point slipping(const ml_solver *solver, const ml_band_facet *facet) {
    const ml_node_slopes *slopes = &solver->band->slopes[facet->node];
    const int velocity = solver->model.rows.velocity;
    double strain = 0;
    for (int a = 0; a < solver->model.dimensions; a++)
        for (int b = 0; b < solver->model.dimensions; b++)
            strain += facet->normal[a] * slopes->along[a][velocity + b] * facet->normal[b];
    ml_viscous_point point = {.derivatives = {{strain}}};
    point.others[ML_BAND_OTHER_DIVERGENCE] = ml_node_divergence(solver, facet->node) - strain;
    return point;
}

/* The first axis of a facet's frame is its normal, and the second the direction of the shear.
 * Returns that direction. */
static ml_vector set_viscous(const ml_batch *batch, int item, const ml_band_facet *facet,
                             double viscosity) {
    const ml_solver *solver = batch->rows.solver;
    ml_vector slope = {{0}};
    for (int axis = 0; axis < solver->model.dimensions; axis++)
        slope.at[axis] = derivative_of(solver->band, &facet->velocity_fit,
                                       solver->model.rows.velocity + axis, 0);
    const double normal = ml_dot(slope.at, facet->normal);
    const ml_vector along = ml_along(slope.at, -normal, facet->normal);
    const double shear = ml_length(along.at);
    ml_viscous_point point = {.derivatives = {{-normal, -shear}}};
    if (facet->velocity_fit.weights.first == facet->velocity_fit.weights.end)
        point = slipping(solver, facet);
    point.others[ML_BAND_VISCOSITY_L] = point.others[ML_BAND_VISCOSITY_R] = viscosity;
    if (facet->temperature > 0)
        point.others[ML_BAND_TEMPERATURE_SLOPE] = -temperature_slope(solver, facet);
    ml_batch_set_viscous(batch, item, &point);
    return ml_scaled(shear > 0 ? 1 / shear : 0, along.at);
}

static void add_viscous_loads(const ml_batch *batch) {
    const ml_solver *solver = batch->rows.solver;
    const ml_rows *rows = &solver->model.rows;
    const ml_band *band = solver->band;
    double viscosities[ML_BATCH_ITEMS];
    ml_vector tangents[ML_BATCH_ITEMS];
    find_viscosities(batch, viscosities);
    for (int k = 0; k < batch->filled; k++)
        tangents[k] =
            set_viscous(batch, k, &band->facets.at[ml_batch_item(batch, k)], viscosities[k]);
    const int fluxes = ml_batch_diffuse(batch);
    for (int k = 0; k < batch->count && k < batch->filled; k++) {
        ml_facet_loads *loads = &band->loads[batch->items[k]];
        const double normal = ml_batch_get(batch, fluxes + rows->velocity, k);
        const double shear =
            solver->model.dimensions > 1 ? ml_batch_get(batch, fluxes + rows->velocity + 1, k) : 0;
        for (int axis = 0; axis < 3; axis++)
            loads->stress[axis] = normal * band->facets.at[batch->items[k]].normal[axis] +
                                  shear * tangents[k].at[axis];
        loads->heat_flux = ml_batch_get(batch, fluxes + rows->pressure, k);
    }
}

ML_WIDEST_VECTORS static void load_batch(const ml_batch *batch) {
    const ml_solver *solver = batch->rows.solver;
    const ml_band *band = solver->band;
    for (int k = 0; k < batch->filled; k++)
        set_wall(batch, k, &band->facets.at[ml_batch_item(batch, k)]);
    ml_batch_run(batch, solver->plan.band_wall, 0, 0);
    for (int k = 0; k < batch->count; k++)
        band->loads[batch->items[k]].pressure = ml_batch_get(batch, 0, k);
    if (solver->plan.diffuse)
        add_viscous_loads(batch);
}

void ml_band_find_loads(ml_solver *solver) {
    ml_each_batch(solver, &solver->band->own_facets, load_batch, NULL);
}
