#include "solver/rules.h"
#include "solver/passes.h"

#include "base/error.h"

#include <math.h>

/* A group's entries: these, then the offset of each primitive and thermal row. */
enum {
    MIRROR_SCALAR,
    MIRROR_NORMAL,
    MIRROR_TANGENTIAL,
    MIRROR_THERMAL,
    LAST,
    LAST_IF_OPEN, /* gradients along the boundary repeat beyond inflow too */
    ZERO,
    DRIVES, /* 1 at a wall that moves or has a temperature */
    OFFSETS
};

/* The cells of the rows that hold the inflow states and the walls' temperatures. */
enum { INFLOW_CELL, WALL_CELL, SAMPLE_CELLS };

typedef struct moment {
    int side;
    double time;
} moment;

static int entry_count(const ml_model *model) {
    return OFFSETS + model->variable_count + model->thermal_count;
}

size_t ml_rules_bytes(const ml_model *model, const ml_layout *layout, int axis) {
    return (size_t)ml_group_count(layout, axis) * (size_t)entry_count(model) * ML_BLOCK_BYTES;
}

static char *entry_of(const ml_bundle *bundle, int side, int entry) {
    const ml_solver *solver = bundle->solver;
    return ml_buffer_entry(bundle, solver->sides[bundle->axis][side].rules, bundle->group,
                           entry_count(&solver->model), entry);
}

static int mirror_entry(const ml_rows *rows, int row) {
    if (row == rows->marks)
        return MIRROR_SCALAR;
    if (row >= rows->cross_gradients)
        return (row - rows->cross_gradients) % 2 ? MIRROR_TANGENTIAL : MIRROR_NORMAL;
    if (row >= rows->thermal)
        return MIRROR_THERMAL;
    if (row < rows->velocity || row >= rows->pressure)
        return MIRROR_SCALAR;
    return row == rows->velocity ? MIRROR_NORMAL : MIRROR_TANGENTIAL;
}

void ml_rules_extend(ml_bundle *bundle, int side, int row, int first, int end) {
    const ml_rows *rows = &bundle->solver->model.rows;
    const bool is_state = row < rows->gradients;
    const int64_t last_cell = side ? bundle->count - 1 : 0;
    ml_args *args = &bundle->args;
    args->outward = 2 * side - 1;
    args->source = ml_row(bundle, row, last_cell);
    args->target = ml_row(bundle, row, last_cell + args->outward);
    args->offset = entry_of(bundle, side, is_state ? OFFSETS + row : ZERO);
    args->last = entry_of(bundle, side, is_state ? LAST : LAST_IF_OPEN);
    args->mirror = entry_of(bundle, side, mirror_entry(rows, row));
    ml_run(bundle, bundle->solver->plan.extend, first, end);
}

void ml_rules_reflect_slope(ml_bundle *bundle, int side, int row, void *slope) {
    const int factors[] = {mirror_entry(&bundle->solver->model.rows, row), MIRROR_NORMAL};
    ml_args *args = &bundle->args;
    args->source = args->target = slope;
    args->offset = args->last = entry_of(bundle, side, ZERO);
    for (int k = 0; k < 2; k++) {
        args->mirror = entry_of(bundle, side, factors[k]);
        ml_run(bundle, bundle->solver->plan.extend, 0, 1);
    }
}

static void write_sample(ml_bundle *bundle, int cell, int lane, const ml_state *state) {
    const ml_solver *solver = bundle->solver;
    double values[ML_MAX_FIELDS];
    ml_model_primitives(&solver->model, state, bundle->axis, values);
    for (int row = 0; row < solver->model.variable_count; row++)
        ml_real_set(&solver->layout, ml_row(bundle, row, cell), lane, values[row]);
}

/* Runs the given states through the kernels, for their T and mu and the inflow's rates. */
static void sample_states(ml_bundle *bundle, const ml_rule *rules) {
    const ml_solver *solver = bundle->solver;
    const ml_state *inflow = NULL;
    for (int lane = 0; lane < bundle->args.lanes; lane++)
        if (rules[lane].type == ML_INFLOW)
            inflow = &rules[lane].state;
    for (int lane = 0; lane < bundle->args.lanes; lane++) {
        const ml_rule *rule = &rules[lane];
        ml_state wall = rule->state;
        wall.density[0] = 1;
        wall.pressure = solver->model.physics.gas_constant * rule->wall_temperature;
        write_sample(bundle, WALL_CELL, lane, &wall);
        if (inflow)
            write_sample(bundle, INFLOW_CELL, lane,
                         rule->type == ML_INFLOW ? &rule->state : inflow);
    }
    if (solver->plan.thermal)
        ml_run(bundle, solver->plan.thermal, inflow ? INFLOW_CELL : WALL_CELL, SAMPLE_CELLS);
    if (inflow)
        ml_run(bundle, solver->plan.rate, INFLOW_CELL, INFLOW_CELL + 1);
}

static bool drives_the_gas(const ml_rule *rule) {
    const double *u = rule->state.velocity;
    return rule->type == ML_NOSLIP &&
           (rule->wall_temperature > 0 || u[0] != 0 || u[1] != 0 || u[2] != 0);
}

/* A no-slip wall reflects a value oddly about its own: ghost = 2 wall - mirror cell. */
static void write_rule(ml_bundle *bundle, int side, int lane, const ml_rule *rule) {
    const ml_model *model = &bundle->solver->model;
    const ml_layout *layout = &bundle->solver->layout;
    const bool noslip = rule->type == ML_NOSLIP;
    const double wall = noslip || rule->type == ML_SLIP;
    const double coefficients[OFFSETS] = {
        [MIRROR_SCALAR] = wall,
        [MIRROR_NORMAL] = 0 - wall,
        [MIRROR_TANGENTIAL] = noslip ? -1 : wall,
        [MIRROR_THERMAL] = noslip && rule->wall_temperature > 0 ? -1 : wall,
        [LAST] = rule->type == ML_OUTFLOW,
        [LAST_IF_OPEN] = 1 - wall,
        [DRIVES] = drives_the_gas(rule),
    };
    for (int entry = 0; entry < OFFSETS; entry++)
        ml_real_set(layout, entry_of(bundle, side, entry), lane, coefficients[entry]);
    for (int row = 0; row < model->variable_count + model->thermal_count; row++) {
        const int mirror = mirror_entry(&model->rows, row);
        double offset = 0;
        if (rule->type == ML_INFLOW)
            offset = ml_real_get(layout, ml_row(bundle, row, INFLOW_CELL), lane);
        else if (mirror != MIRROR_NORMAL && coefficients[mirror] < 0)
            offset = 2 * ml_real_get(layout, ml_row(bundle, row, WALL_CELL), lane);
        ml_real_set(layout, entry_of(bundle, side, OFFSETS + row), lane, offset);
    }
}

static void evaluate_rules(ml_bundle *bundle, const void *context) {
    const moment *at = context;
    const ml_grid *grid = &bundle->solver->description->grid;
    ml_worker *worker = bundle->worker;
    const int axis = bundle->axis;
    if (bundle->beyond[at->side] != ML_RULE || worker->error.status != MACHLANE_OK)
        return;
    ml_rule rules[ML_MAX_WIDTH] = {0};
    for (int lane = 0; lane < bundle->args.lanes; lane++) {
        int64_t cell[3];
        double position[3];
        ml_bundle_cell(bundle, 0, lane, cell);
        ml_cell_position(bundle->solver, cell, position);
        position[axis] = at->side ? grid->upper[axis] : grid->lower[axis];
        if (ml_evaluate_boundary(worker->evaluator, axis, at->side, position, at->time,
                                 &rules[lane], &worker->error) != MACHLANE_OK)
            return;
    }
    sample_states(bundle, rules);
    for (int lane = 0; lane < bundle->args.lanes; lane++) {
        write_rule(bundle, at->side, lane, &rules[lane]);
        worker->findings.count += drives_the_gas(&rules[lane]);
    }
}

/* Every rank takes the same decisions here, whether or not it touches the side. */
machlane_status ml_rules_update(ml_solver *solver, double time, machlane_error *error) {
    for (int axis = 0; axis < solver->model.dimensions; axis++)
        for (int side = 0; side < 2; side++) {
            ml_side *own = &solver->sides[axis][side];
            if (own->unsteady ? own->evaluated_at == time : !isnan(own->evaluated_at))
                continue;
            own->evaluated_at = NAN;
            if (own->rules) {
                const ml_findings found =
                    ml_each_bundle(solver, axis, evaluate_rules, &(moment){side, time});
                own->inflow = found.rates;
                own->has_driving_wall = found.count > 0;
            }
            ML_TRY(ml_collect_errors(solver, error));
            own->evaluated_at = time;
        }
    return MACHLANE_OK;
}

/* Gives a cell its wall's velocity and temperature. The slip between the two counts as a speed
 * across the wall, because the Riemann solver's waves grow with it. */
static void drag_cell(ml_bundle *bundle, int side, int64_t cell, int lane) {
    const ml_model *model = &bundle->solver->model;
    const ml_layout *layout = &bundle->solver->layout;
    const ml_rows *rows = &model->rows;
    double own[ML_MAX_FIELDS + 1] = {0};
    double wall[ML_MAX_FIELDS + 1] = {0};
    for (int row = 0; row < model->variable_count + model->thermal_count / 2; row++) {
        own[row] = ml_real_get(layout, ml_row(bundle, row, cell), lane);
        wall[row] = ml_real_get(layout, entry_of(bundle, side, OFFSETS + row), lane) / 2;
    }
    double slip = 0;
    for (int row = rows->velocity + 1; row < rows->pressure; row++) {
        slip += fabs(wall[row] - own[row]);
        ml_real_set(layout, ml_row(bundle, row, cell), lane, wall[row]);
    }
    ml_real_set(layout, ml_row(bundle, rows->velocity, cell), lane,
                fabs(own[rows->velocity]) + slip / 2);
    if (wall[rows->thermal] > 0)
        ml_real_set(layout, ml_row(bundle, rows->pressure, cell), lane,
                    own[rows->pressure] * wall[rows->thermal] / own[rows->thermal]);
}

static void measure_wall(ml_bundle *bundle, const void *context) {
    const int side = *(const int *)context;
    const ml_solver *solver = bundle->solver;
    const int64_t cell = side ? bundle->count - 1 : 0;
    if (bundle->beyond[side] != ML_RULE)
        return;
    ml_gather(bundle, &solver->state, cell, cell + 1);
    if (solver->plan.thermal)
        ml_run(bundle, solver->plan.thermal, cell, cell + 1);
    for (int lane = 0; lane < bundle->args.lanes; lane++)
        if (ml_real_get(&solver->layout, entry_of(bundle, side, DRIVES), lane) > 0)
            drag_cell(bundle, side, cell, lane);
    ml_measure_rates(bundle, cell, cell + 1);
}

ml_rates ml_rules_rates(ml_solver *solver, int axis, int side) {
    const ml_side *own = &solver->sides[axis][side];
    ml_rates rates = {0};
    if (own->has_driving_wall)
        rates = ml_each_bundle(solver, axis, measure_wall, &side).rates;
    /* Walls count toward the stable step alone. */
    rates.of[ML_CONVECTIVE_RATE] = rates.of[ML_DIFFUSIVE_RATE] = rates.of[ML_ADVECTIVE_RATE] = 0;
    ml_rates_raise(&rates, own->inflow);
    return rates;
}
