#include "trials.h"

#include <math.h>
#include <string.h>

/* Lengths and numbers of lines lie below, at and above every lane count up to 16. */
static const struct {
    int first, length, start, lines;
    flow flow;
    double density, pressure;
} plans[] = {
    {0, 0, 0, 2, MIXED, 1, 1},        {0, 1, 0, 17, MIXED, 1, 1},
    {1, 2, 4, 16, VIOLENT, 1, 1},     {-2, 3, 7, 15, MIXED, 1.2, 1e5},
    {0, 4, 16, 9, UNIFORM, 1.2, 1e5}, {3, 5, 0, 8, VIOLENT, 1e3, 1e9},
    {0, 7, 3, 7, SHOCKED, 1, 1e9},    {0, 8, 32, 5, SMOOTH, 1e3, 1e9},
    {-3, 9, 3, 4, VIOLENT, 1e-4, 10}, {5, 15, 1, 3, SHOCKED, 1e-6, 1e-6},
    {0, 16, 0, 2, SMOOTH, 1, 1},      {-1, 17, 30, 17, VIOLENT, 1, 1},
    {2, 37, 13, 5, MIXED, 50, 1e7},   {0, ML_SEGMENT_CELLS, 0, 1, SHOCKED, 1, 1},
};
const int trial_count = sizeof plans / sizeof *plans;

static const struct {
    const char *operation;
    reference *fill;
} references[] = {
    {"load", load_reference},
    {"store", store_reference},
    {"extend", extend_reference},
    {"carry", carry_reference},
    {"gradient", gradient_reference},
    {"gradient_pair", gradient_pair_reference},
    {"cut_carry", cut_carry_reference},
    {"cut_gradient", cut_gradient_reference},
    {"band_state", band_state_reference},
    {"band_convect", band_convect_reference},
    {"band_wall", band_wall_reference},
    {"band_diffuse", band_diffuse_reference},
    {"gather", gather_reference},
    {"gather_velocity", gather_velocity_reference},
    {"gather_pressure", gather_pressure_reference},
    {"conserve", conserve_reference},
    {"cut_off", cut_off_reference},
    {"cavitate", cavitate_reference},
    {"inspect", inspect_reference},
    {"thermal", thermal_reference},
    {"reconstruct", reconstruct_reference},
    {"balance", balance_reference},
    {"fallback", fallback_reference},
    {"riemann", riemann_reference},
    {"convect", convect_reference},
    {"diffuse", diffuse_reference},
    {"hoop", hoop_reference},
    {"spread", spread_reference},
    {"deposit", deposit_reference},
    {"coast", coast_reference},
    {"screen", screen_reference},
    {"sense", sense_reference},
    {"confirm", confirm_reference},
    {"classify", classify_reference},
    {"rate", rate_reference},
    {"accelerate", accelerate_reference},
    {"supply", supply_reference},
    {"relax", relax_reference},
    {"weigh", weigh_reference},
    {"open", open_reference},
};

static bool is(const ml_kernel *kernel, const char *operation) {
    return strcmp(kernel->operation, operation) == 0;
}

/* Two liquids take turns with Allaire's model, that with the cut-off, and Kapila's. */
static gas gas_named(const char *variables, int index) {
    const double unit_pressure = plans[index].pressure;
    if (!variables[0])
        return gas_of(1, 1);
    gas g = gas_of(strncmp(variables, "two", 3) == 0 ? 2 : 1, strrchr(variables, '_')[1] - '0');
    if (strstr(variables, "liquid")) {
        g.gamma[0] = 2.8;
        g.stiffness = 0.6 * unit_pressure;
        g.cavitates = g.gases == 1 || index % 5 > 0;
        g.relaxes = g.gases == 2 && index % 5 > 1;
        g.vapour_pressure = 0.05 * unit_pressure;
    }
    return g;
}

static ml_physics physics_of(const trial *t, int index) {
    const double R = index % 2 ? 287 : 1, T = t->unit_speed * t->unit_speed / R;
    const bool inviscid = (is(t->kernel, "rate") || is(t->kernel, "spread")) && index % 3 == 0;
    return (ml_physics){.gamma = {t->gas.gamma[0], t->gas.gamma[1]},
                        .gas_constant = {R},
                        .stiffness = {t->gas.stiffness},
                        .relaxes = t->gas.relaxes,
                        .cavitates = t->gas.cavitates,
                        .vapour_pressure = {t->gas.vapour_pressure},
                        .viscosity_deficit = {index % 3 == 1 ? 0.9 : 0, index % 3 == 2 ? 0.4 : 0},
                        .viscosity = inviscid ? 0 : 1e-3 * t->unit_density * t->unit_speed,
                        .prandtl = index % 2 ? 0.73 : 0.4,
                        .reference_temperature = 0.9 * T,
                        .sutherland_temperature = 0.4 * T,
                        .exponent = 0.76};
}

/* Every third trial has plain axes. The radius lies along the lines or across them. */
static void give_metrics(trial *t, int index) {
    static ml_metric tables[3][LINE_CELLS];
    const bool is_spread = is(t->kernel, "spread");
    const int radial = is_spread || t->gas.dimensions == 1 ? 0 : index % 2;
    t->args.radial_power = t->gas.dimensions == 3 ? 0 : 1 + index % 4 / 2;
    for (int k = 0; k < t->gas.dimensions && (index % 3 < 2 || is_spread); k++) {
        for (int i = 0; i < LINE_CELLS; i++) {
            const double per_radius = k == radial && t->args.radial_power ? 40.0 / (1 + i % 7) : 0;
            tables[k][i] = (ml_metric){0.7 + 0.05 * ((i + 3 * k) % 11), per_radius,
                                       -0.4 * per_radius, 0.6 * per_radius, 0.01 * (i % 5 - 2)};
        }
        t->args.metrics[k] = tables[k] + ORIGIN;
    }
}

int make_trial(const ml_kernel *kernel, int index, trial *t) {
    *t = (trial){.kernel = kernel,
                 .gas = gas_named(kernel->variables, index),
                 .first = plans[index].first,
                 .end = plans[index].first + plans[index].length,
                 .flow = plans[index].flow,
                 .unit_density = plans[index].density,
                 .unit_pressure = plans[index].pressure,
                 .unit_speed = sqrt(plans[index].pressure / plans[index].density)};
    if (is(kernel, "extend") || is(kernel, "weigh")) { /* they count ghosts */
        t->first = t->first < 0 ? 0 : t->first;
        t->end = t->end > ML_MARGIN_CELLS ? ML_MARGIN_CELLS : t->end;
    }
    const double weights[] = {1, 0.25, 2.0 / 3};
    t->args = (ml_args){.physics = physics_of(t, index),
                        .inverse_spacing = {50, 20 + 5 * index, 90 - 5 * index}};
    for (int k = 0; k < 3; k++) {
        t->args.gravity[k] = (index % 5 - k - 1.5) * 10 * t->unit_speed * t->unit_speed;
        t->args.force[k] = (index % 3 - k) * t->unit_pressure;
    }
    give_metrics(t, index);
    t->has_sources = index % 2;
    t->has_marks = index % 4 > 1;
    t->dt = (t->flow == SMOOTH ? 1e-3 : 1e-6) / t->unit_speed;
    t->weight = weights[index % 3];
    t->start = plans[index].start;
    t->outward = index % 2 ? 1 : -1;
    return plans[index].lines;
}

bool make_line(const trial *t, int index, line *l) {
    const uint64_t seed = (uint64_t)(index + 1) * 1000 + (uint64_t)t->end;
    *l = (line){.trial = t, .index = index, .random = seed * UINT64_C(0x9e3779b97f4a7c15)};
    for (size_t k = 0; k < sizeof references / sizeof *references; k++)
        if (is(t->kernel, references[k].operation))
            return references[k].fill(l);
    return false;
}
