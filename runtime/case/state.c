/* Decides whether numbers make a physical state that the run's precision can hold. */
#include "case/conditions.h"

#include <float.h>
#include <math.h>

static double largest(const ml_case *description) {
    return description->single_precision ? FLT_MAX : DBL_MAX;
}

static const char *range_flaw(const ml_case *description, ml_quantity quantity, double value) {
    const bool single = description->single_precision;
    if (!isfinite(value))
        return "must be a finite number, not NaN or infinite";
    if (quantity == ML_ALPHA1)
        return value < 0 || value > 1 ? "must lie between 0 and 1" : NULL;
    if (fabs(value) > largest(description))
        return "is too large for single precision";
    if (quantity >= ML_U && quantity <= ML_W)
        return NULL;
    if (value <= 0)
        return value < 0 ? "must be positive, not negative" : "must be positive";
    if (value < (single ? FLT_MIN : DBL_MIN))
        return single ? "is too small for single precision" : "is too small for double precision";
    return NULL;
}

ml_flaw ml_check_quantity(const ml_case *description, ml_quantity quantity, double value) {
    return (ml_flaw){quantity, range_flaw(description, quantity, value)};
}

void ml_state_primitives(const ml_variable_set *set, const ml_state *state, double *values) {
    const double *const by_role[] = {[ML_IS_DENSITY] = state->density,
                                     [ML_IS_VELOCITY] = state->velocity,
                                     [ML_IS_PRESSURE] = &state->pressure,
                                     [ML_IS_FRACTION] = &state->alpha1};
    for (int k = 0; k < set->count; k++)
        values[k] = by_role[set->variables[k].role][set->variables[k].index];
}

static double property_of(const ml_case *description, const ml_state *state,
                          double (*property)(const ml_physics *, const double *)) {
    const ml_physics physics = ml_case_physics(description);
    double values[ML_MAX_FIELDS];
    ml_state_primitives(description->variables, state, values);
    return property(&physics, values);
}

double ml_sound_speed(const ml_case *description, const ml_state *state) {
    return sqrt(property_of(description, state, description->variables->eos->bulk_modulus) /
                (state->density[0] + state->density[1]));
}

/* The solver stores the total energy, and has to find the pressure in it again. */
static const char *energy_flaw(const ml_case *description, const ml_state *state) {
    const bool single = description->single_precision;
    const double *u = state->velocity;
    const double kinetic =
        (state->density[0] + state->density[1]) * (u[0] * u[0] + u[1] * u[1] + u[2] * u[2]) / 2;
    const double internal =
        property_of(description, state, description->variables->eos->internal_energy);
    if (!(kinetic + internal <= largest(description)))
        return single ? "and the velocity give an energy too large for single precision"
                      : "and the velocity give an energy too large for double precision";
    if (internal < kinetic * (single ? FLT_EPSILON : DBL_EPSILON))
        return single ? "is lost beside the kinetic energy in single precision"
                      : "is lost beside the kinetic energy in double precision";
    return NULL;
}

ml_flaw ml_make_rule(const ml_case *description, const ml_region *region,
                     const double values[ML_QUANTITY_COUNT], ml_rule *rule) {
    for (ml_quantity quantity = 0; quantity < ML_QUANTITY_COUNT; quantity++) {
        if (!region->quantities[quantity].uses) /* the reader has checked the constants */
            continue;
        const ml_flaw flaw = ml_check_quantity(description, quantity, values[quantity]);
        if (flaw.cause)
            return flaw;
    }
    const double alpha1 = values[ML_ALPHA1];
    *rule =
        (ml_rule){.type = region->rule.type,
                  .state = {.density = {alpha1 * values[ML_RHO1], (1 - alpha1) * values[ML_RHO2]},
                            .velocity = {values[ML_U], values[ML_V], values[ML_W]},
                            .pressure = values[ML_PRESSURE],
                            .alpha1 = alpha1},
                  .wall_temperature = values[ML_TEMPERATURE]};
    return (ml_flaw){ML_PRESSURE,
                     rule->type == ML_INFLOW ? energy_flaw(description, &rule->state) : NULL};
}
