#include "solver/core/model.h"

#include <string.h>

static const ml_gradient_stencil *stencil_named(const char *name) {
    for (const ml_gradient_stencil *stencil = ml_gradient_stencils; name && stencil->name;
         stencil++)
        if (strcmp(stencil->name, name) == 0)
            return stencil;
    return NULL;
}

/* The convective scheme's own gradient, or EG6 where it has none: its default viscous one. */
static const ml_gradient_stencil *output_stencil_of(const ml_convective_scheme *convective) {
    const ml_viscous_scheme *viscous = ml_viscous_schemes;
    while (strcmp(viscous->name, convective->default_viscous) != 0)
        viscous++;
    return stencil_named(viscous->gradient);
}

/* The parity matters only for rows that get ghost cells at a wall. */
static int take_rows(ml_rows *rows, int count, ml_parity parity) {
    for (int k = 0; k < count; k++)
        rows->parity[rows->count++] = parity;
    return rows->count - count;
}

static ml_rows rows_of(const ml_model *model) {
    const ml_variable_set *set = model->set;
    ml_rows rows = {.velocity = ml_variable_with(set, ML_IS_VELOCITY),
                    .pressure = ml_variable_with(set, ML_IS_PRESSURE),
                    .fraction = ml_variable_with(set, ML_IS_FRACTION)};
    for (int k = 0; k < set->count; k++)
        take_rows(&rows, 1, set->variables[k].parity);
    rows.thermal = take_rows(&rows, model->thermal_count, ML_THERMAL);
    rows.gradients = take_rows(&rows, set->count, ML_EVEN);
    rows.temperature_gradient = take_rows(&rows, model->thermal_count / 2, ML_EVEN);
    rows.cross_gradients = rows.count;
    for (int k = 0; k < model->cross_count; k += 2) {
        take_rows(&rows, 1, ML_NORMAL);
        take_rows(&rows, 1, ML_TANGENTIAL);
    }
    rows.shocks = take_rows(&rows, model->shock_count, ML_EVEN);
    rows.repairs = take_rows(&rows, 1, ML_EVEN);
    rows.limiter_switch = take_rows(&rows, model->shock_count > 0, ML_EVEN);
    rows.face_flags = take_rows(&rows, model->shock_count > 0, ML_EVEN);
    rows.fluxes = take_rows(&rows, set->flux_count, ML_EVEN);
    rows.face_states = take_rows(&rows, 2 * set->count, ML_EVEN);
    rows.velocity_gradients = take_rows(&rows, model->dimensions, ML_EVEN);
    rows.workspace = take_rows(&rows, 1, ML_EVEN);
    rows.given =
        take_rows(&rows, model->has_sources || model->has_subsonic ? set->count + 1 : 0, ML_EVEN);
    rows.offsets = take_rows(&rows, model->has_subsonic, ML_EVEN);
    rows.marks = take_rows(&rows, model->has_bodies, ML_EVEN);
    rows.band =
        take_rows(&rows, model->has_bodies ? set->count + model->physics.relaxes : 0, ML_EVEN);
    rows.compression = rows.limiter_switch;
    rows.saved_fluxes = rows.sources = rows.left_out = rows.cavities = rows.face_states;
    rows.unphysical = rows.fluxes;
    return rows;
}

static void use_stencil(ml_model *model, const ml_gradient_stencil *stencil, int row, int count) {
    if (!stencil)
        return;
    const int near = ML_OVERLAP_CELLS + stencil->radius;
    if (near > model->near)
        model->near = near;
    if (near + stencil->memory > model->deep)
        model->deep = near + stencil->memory;
    for (int k = row; stencil->memory && k < row + count; k++) {
        bool known = false;
        for (int c = 0; c < model->carried_count; c++)
            known |= model->carried[c].row == k && model->carried[c].stencil == stencil;
        if (!known)
            model->carried[model->carried_count++] = (ml_carried){k, stencil};
    }
}

ml_model ml_model_of(const ml_case *description) {
    const ml_viscous_scheme *viscous = description->viscous;
    const int dimensions = description->grid.dimensions;
    const ml_variable_set *set = description->variables;
    ml_model model = {.set = set,
                      .dimensions = dimensions,
                      .real_bytes = description->single_precision ? sizeof(float) : sizeof(double),
                      .thermal_count = viscous && set->conducts_heat ? ML_THERMAL_ROWS : 0,
                      .cross_count = viscous ? 2 * (dimensions - 1) : 0,
                      .shock_count = description->convective->smooth ? dimensions : 0,
                      .adjacent = viscous ? viscous->reach : 1,
                      .has_bodies = description->body_count > 0,
                      .has_sources = ml_has_sources(description),
                      .physics = ml_case_physics(description),
                      .convective_stencil = stencil_named(description->convective->gradient),
                      .viscous_stencil = stencil_named(viscous ? viscous->gradient : NULL),
                      .output_stencil = output_stencil_of(description->convective)};
    for (int n = 0; n < 2 * dimensions; n++)
        model.has_subsonic |= ml_boundary_has_subsonic(description, n / 2, n % 2);
    model.rows = rows_of(&model);
    use_stencil(&model, model.convective_stencil, 0, model.set->count);
    use_stencil(&model, model.viscous_stencil, model.rows.velocity, dimensions);
    use_stencil(&model, model.viscous_stencil, model.rows.thermal, model.thermal_count / 2);
    use_stencil(&model, model.output_stencil, 0, model.rows.pressure);
    return model;
}

void ml_model_primitives(const ml_model *model, const ml_state *state, int axis, double *values) {
    ml_state turned = *state;
    for (int k = 0; k < 3; k++)
        turned.velocity[k] = state->velocity[ml_frame_axis(axis, k)];
    ml_state_primitives(model->set, &model->physics, &turned, values);
}
