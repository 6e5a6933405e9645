#include "solver/model.h"

#include <stdio.h>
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

static int take_rows(ml_rows *rows, int count) {
    rows->count += count;
    return rows->count - count;
}

static ml_rows rows_of(const ml_model *model) {
    ml_rows rows = {0};
    take_rows(&rows, model->gases);
    rows.velocity = take_rows(&rows, model->dimensions);
    rows.pressure = take_rows(&rows, 1);
    rows.fraction = take_rows(&rows, model->gases - 1);
    rows.thermal = take_rows(&rows, model->thermal_count);
    rows.gradients = take_rows(&rows, model->variable_count);
    rows.temperature_gradient = take_rows(&rows, model->thermal_count / 2);
    rows.cross_gradients = take_rows(&rows, model->cross_count);
    rows.marks = take_rows(&rows, 1);
    rows.fluxes = take_rows(&rows, model->flux_count);
    rows.left = take_rows(&rows, model->variable_count);
    rows.right = take_rows(&rows, model->variable_count);
    rows.velocity_gradients = take_rows(&rows, model->dimensions);
    rows.carries = take_rows(&rows, 1);
    return rows;
}

static void use_stencil(ml_model *model, const ml_gradient_stencil *stencil, int row, int count) {
    if (!stencil)
        return;
    const int near = ML_RIM_CELLS + stencil->radius;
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

static ml_physics physics_of(const ml_case *description) {
    const ml_transport *transport = &description->transport;
    return (ml_physics){.gamma = {description->gamma[0], description->gamma[1]},
                        .gas_constant = description->gas_constant,
                        .viscosity = description->viscous ? transport->viscosity : 0,
                        .prandtl = transport->prandtl,
                        .reference_temperature = transport->reference_temperature,
                        .sutherland_temperature = transport->sutherland_temperature,
                        .exponent = transport->exponent};
}

ml_model ml_model_of(const ml_case *description) {
    const ml_viscous_scheme *viscous = description->viscous;
    const int dimensions = description->grid.dimensions;
    const int gases = description->fluid_count;
    ml_model model = {.dimensions = dimensions,
                      .gases = gases,
                      .real_bytes = description->single_precision ? sizeof(float) : sizeof(double),
                      .variable_count = 2 * gases + dimensions,
                      .flux_count = 3 * gases + dimensions - 1,
                      .thermal_count = viscous && gases == 1 ? 2 : 0,
                      .cross_count = viscous ? 2 * (dimensions - 1) : 0,
                      .physics = physics_of(description),
                      .convective_stencil = stencil_named(description->convective->gradient),
                      .viscous_stencil = stencil_named(viscous ? viscous->gradient : NULL),
                      .output_stencil = output_stencil_of(description->convective)};
    (void)snprintf(model.variables, sizeof model.variables, "%s_gas_%cd",
                   gases == 1 ? "one" : "two", '0' + dimensions);
    model.rows = rows_of(&model);
    use_stencil(&model, model.convective_stencil, 0, model.variable_count);
    use_stencil(&model, model.viscous_stencil, model.rows.velocity, dimensions);
    use_stencil(&model, model.viscous_stencil, model.rows.thermal, model.thermal_count / 2);
    use_stencil(&model, model.output_stencil, 0, model.rows.pressure);
    return model;
}

static int derived_names(const ml_model *model, const char *names[ML_MAX_FIELDS]) {
    static const char *const components[] = {"vorticity_x", "vorticity_y", "vorticity_z"};
    int count = 0;
    names[count++] = "schlieren";
    if (model->dimensions == 2)
        names[count++] = "vorticity";
    for (int axis = 0; model->dimensions == 3 && axis < 3; axis++)
        names[count++] = components[axis];
    return count;
}

int ml_model_names(const ml_model *model, ml_view_kind kind, const char *names[ML_MAX_FIELDS]) {
    static const char *const motions[2][3] = {{"u", "v", "w"}, {"rho_u", "rho_v", "rho_w"}};
    if (kind == ML_DERIVED)
        return derived_names(model, names);
    names[0] = "rho";
    if (model->gases > 1) {
        names[0] = "alpha1_rho1";
        names[1] = "alpha2_rho2";
        names[model->rows.fraction] = "alpha1";
    }
    for (int axis = 0; axis < 3 && axis < model->dimensions; axis++)
        names[model->rows.velocity + axis] = motions[kind == ML_CONSERVED][axis];
    names[model->rows.pressure] = kind == ML_CONSERVED ? "energy" : "p";
    return model->variable_count;
}

void ml_model_primitives(const ml_model *model, const ml_state *state, int axis, double *values) {
    for (int gas = 0; gas < model->gases; gas++)
        values[gas] = state->density[gas];
    for (int k = 0; k < model->dimensions; k++)
        values[model->rows.velocity + k] = state->velocity[ml_frame_axis(axis, k)];
    values[model->rows.pressure] = state->pressure;
    if (model->gases > 1)
        values[model->rows.fraction] = state->alpha1;
}
