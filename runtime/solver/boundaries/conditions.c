#include "solver/boundaries/conditions.h"

#include "base/error.h"
#include "solver/boundaries/entries.h"
#include "solver/boundaries/ghosts.h"
#include "solver/boundaries/means.h"
#include "solver/core/active_box.h"
#include "solver/core/passes.h"

#include <math.h>

/* The cells of the rows that hold the inflow states and the walls' temperatures. */
enum { INFLOW_CELL, WALL_CELL, SAMPLE_CELLS };

typedef struct side_and_time {
    int side;
    double time;
} side_and_time;

size_t ml_boundary_bytes(const ml_model *model, const ml_layout *layout, int axis) {
    return (size_t)ml_group_count(layout, axis) * (size_t)ml_boundary_entry_count(model) *
           ML_BLOCK_BYTES;
}

/* Gives primitives the pressure that goes with a temperature, if that is positive. */
static void heat(const ml_model *model, double *values, double temperature) {
    if (temperature > 0 && model->thermal_count)
        values[model->rows.pressure] =
            model->set->eos->pressure_at(&model->physics, values, temperature);
}

static void write_cell(const ml_bundle *bundle, int64_t cell, int lane, const double *values) {
    const ml_solver *solver = bundle->solver;
    for (int row = 0; row < solver->model.set->count; row++)
        ml_real_set(&solver->layout, ml_row(bundle, row, cell), lane, values[row]);
}

static void write_sample(const ml_bundle *bundle, int cell, int lane, const ml_state *state,
                         double temperature) {
    double values[ML_MAX_FIELDS];
    ml_model_primitives(&bundle->solver->model, state, bundle->axis, values);
    heat(&bundle->solver->model, values, temperature);
    write_cell(bundle, cell, lane, values);
}

/* Runs the given states through the kernels, to find their T and mu, and the inflow's limits on the
 * time step. Lanes without inflow compute with another lane's state, and are left out of those
 * limits. */
static void sample_states(const ml_bundle *bundle, int side, const ml_condition *conditions) {
    const ml_solver *solver = bundle->solver;
    const ml_state *inflow = NULL;
    char *left_out = ml_row(bundle, solver->model.rows.left_out, INFLOW_CELL);
    for (int lane = 0; lane < bundle->args.lanes; lane++)
        if (conditions[lane].type == ML_INFLOW)
            inflow = &conditions[lane].state;
    for (int lane = 0; lane < bundle->args.lanes; lane++) {
        const ml_condition *condition = &conditions[lane];
        ml_state wall = condition->state;
        wall.density[0] = 1;
        write_sample(bundle, WALL_CELL, lane, &wall, condition->wall_temperature);
        ml_real_set(&solver->layout, left_out, lane, condition->type != ML_INFLOW);
        if (inflow)
            write_sample(bundle, INFLOW_CELL, lane,
                         condition->type == ML_INFLOW ? &condition->state : inflow, 0);
    }
    if (solver->plan.thermal)
        ML_RUN(bundle, solver->plan.thermal, inflow ? INFLOW_CELL : WALL_CELL, SAMPLE_CELLS);
    ml_bundle at_side = *bundle;
    if (side && at_side.args.metrics[0])
        at_side.args.metrics[0] += bundle->count - 1;
    if (inflow)
        ML_RUN(&at_side, solver->plan.rate, INFLOW_CELL, INFLOW_CELL + 1, .input = left_out);
}

static bool drives_the_gas(const ml_condition *condition) {
    const double *u = condition->state.velocity;
    return condition->type == ML_NOSLIP &&
           (condition->wall_temperature > 0 || u[0] != 0 || u[1] != 0 || u[2] != 0);
}

/* A boundary condition that changes makes the cell beside it active. */
static void set_entries(const ml_bundle *bundle, int side, int lane, const double *values) {
    const ml_layout *layout = &bundle->solver->layout;
    const int64_t last = side * (bundle->count - 1);
    const int count = ml_boundary_entry_count(&bundle->solver->model);
    char *reals = ml_boundary_entry(bundle, side, 0);
    bool changes = false;
    for (int entry = 0; entry < count; entry++, reals += ML_BLOCK_BYTES) {
        const double before = ml_real_get(layout, reals, lane);
        ml_real_set(layout, reals, lane, values[entry]);
        changes |= ml_real_get(layout, reals, lane) != before;
    }
    if (changes)
        ml_mark_active(bundle, (ml_interval){last, last + 1});
}

/* The coefficients of each type of boundary condition. At a no-slip wall, ghost = 2 wall - mirror
 * cell. */
static void write_condition(const ml_bundle *bundle, int side, int lane,
                            const ml_condition *condition) {
    const ml_model *model = &bundle->solver->model;
    const bool noslip = condition->type == ML_NOSLIP;
    const double wall = noslip || condition->type == ML_SLIP;
    double coefficients[ML_OFFSETS + ML_MAX_FIELDS + ML_THERMAL_ROWS] = {
        [ML_EVEN] = wall,
        [ML_NORMAL] = 0 - wall,
        [ML_TANGENTIAL] = noslip ? -1 : wall,
        [ML_THERMAL] = noslip && condition->wall_temperature > 0 ? -1 : wall,
        [ML_LAST] = condition->type == ML_OUTFLOW,
        [ML_LAST_IF_OPEN] = 1 - wall,
        [ML_DRIVES] = drives_the_gas(condition),
        [ML_SUBSONIC_KIND] = condition->subsonic,
        [ML_IF_SUBSONIC] = condition->subsonic != ML_NOT_SUBSONIC,
        [ML_UNLESS_SUBSONIC] = condition->subsonic == ML_NOT_SUBSONIC,
    };
    double given[ML_MAX_FIELDS];
    ml_model_primitives(model, &condition->state, bundle->axis, given);
    for (int row = 0; row < model->set->count + model->thermal_count; row++) {
        const ml_parity mirror = model->rows.parity[row];
        double offset = 0;
        if (condition->type == ML_INFLOW)
            offset = ml_row_value(bundle, row, INFLOW_CELL, lane);
        else if (condition->subsonic && row < model->set->count)
            offset = given[row];
        else if (mirror != ML_NORMAL && coefficients[mirror] < 0)
            offset = 2 * ml_row_value(bundle, row, WALL_CELL, lane);
        coefficients[ML_OFFSETS + row] = offset;
    }
    set_entries(bundle, side, lane, coefficients);
}

static void evaluate_conditions(const ml_bundle *bundle, const void *context) {
    const side_and_time *at = context;
    const ml_grid *grid = &bundle->solver->description->grid;
    ml_worker *worker = bundle->worker;
    const int axis = bundle->axis;
    if (bundle->beyond[at->side] != ML_DOMAIN_BOUNDARY || worker->error.status != MACHLANE_OK)
        return;
    ml_condition conditions[ML_MAX_WIDTH] = {0};
    for (int lane = 0; lane < bundle->args.lanes; lane++) {
        int64_t cell[3];
        double position[3];
        ml_bundle_cell(bundle, 0, lane, cell);
        ml_cell_position(bundle->solver, cell, position);
        position[axis] = at->side ? grid->upper[axis] : grid->lower[axis];
        if (ml_evaluate_boundary(worker->evaluator, axis, at->side, position, at->time,
                                 &conditions[lane], &worker->error) != MACHLANE_OK)
            return;
    }
    sample_states(bundle, at->side, conditions);
    for (int lane = 0; lane < bundle->args.lanes; lane++) {
        write_condition(bundle, at->side, lane, &conditions[lane]);
        worker->reductions.driving_wall_faces += drives_the_gas(&conditions[lane]);
    }
}

/* Every rank takes the same decisions here, whether or not it touches the side. */
machlane_status ml_boundaries_update(ml_solver *solver, double time, machlane_error *error) {
    for (int axis = 0; axis < solver->model.dimensions; axis++)
        for (int side = 0; side < 2; side++) {
            ml_side *own = &solver->sides[axis][side];
            if (own->unsteady ? own->evaluated_at == time : !isnan(own->evaluated_at))
                continue;
            own->evaluated_at = NAN;
            if (own->conditions) {
                const ml_reductions found =
                    ml_each_bundle(solver, axis, evaluate_conditions, &(side_and_time){side, time});
                own->inflow = found.rates;
                own->has_driving_wall = found.driving_wall_faces > 0;
            }
            ML_TRY(ml_collect_errors(solver, error));
            own->evaluated_at = time;
        }
    if (solver->clock.step == 0 && time == solver->clock.time)
        ml_means_start(solver);
    return MACHLANE_OK;
}

static double wall_value(const ml_bundle *bundle, int side, int row, int lane) {
    return ml_boundary_value(bundle, side, ML_OFFSETS + row, lane) / 2;
}

/* For the time step: gives a cell its wall's velocity and temperature. Half of their difference in
 * velocity is added to the normal speed, because the Riemann solver's wave speeds grow with it. */
static void drag_cell(const ml_bundle *bundle, int side, int64_t cell, int lane) {
    const ml_model *model = &bundle->solver->model;
    const ml_rows *rows = &model->rows;
    double values[ML_MAX_FIELDS];
    double slip = 0;
    for (int row = 0; row < model->set->count; row++) {
        values[row] = ml_row_value(bundle, row, cell, lane);
        if (rows->parity[row] == ML_TANGENTIAL) {
            slip += fabs(wall_value(bundle, side, row, lane) - values[row]);
            values[row] = wall_value(bundle, side, row, lane);
        }
    }
    values[rows->velocity] = fabs(values[rows->velocity]) + slip / 2;
    if (model->thermal_count)
        heat(model, values, wall_value(bundle, side, rows->thermal, lane));
    write_cell(bundle, cell, lane, values);
}

static void measure_wall(const ml_bundle *bundle, const void *context) {
    const int side = *(const int *)context;
    const ml_solver *solver = bundle->solver;
    const int64_t cell = side ? bundle->count - 1 : 0;
    if (bundle->beyond[side] != ML_DOMAIN_BOUNDARY)
        return;
    ml_gather(bundle, &solver->state, cell, cell + 1);
    for (int lane = 0; lane < bundle->args.lanes; lane++)
        if (ml_boundary_value(bundle, side, ML_DRIVES, lane) > 0)
            drag_cell(bundle, side, cell, lane);
    ml_measure_rates(bundle, cell, cell + 1);
}

static void measure_subsonic(const ml_bundle *bundle, const void *context) {
    const int side = *(const int *)context;
    if (bundle->beyond[side] != ML_DOMAIN_BOUNDARY)
        return;
    const int64_t ghost = ml_ghosts_of_state(bundle, side);
    ml_measure_rates(bundle, ghost, ghost + 1);
}

ml_rates ml_boundary_rates(ml_solver *solver, int axis, int side) {
    const ml_side *own = &solver->sides[axis][side];
    ml_rates rates = {0};
    if (own->has_driving_wall)
        rates = ml_each_bundle(solver, axis, measure_wall, &side).rates;
    /* Walls count toward the stable step alone. */
    rates.of[ML_CONVECTIVE_RATE] = rates.of[ML_DIFFUSIVE_RATE] = rates.of[ML_ADVECTIVE_RATE] = 0;
    if (own->has_subsonic && own->conditions)
        ml_rates_raise(&rates, ml_each_bundle(solver, axis, measure_subsonic, &side).rates);
    ml_rates_raise(&rates, own->inflow);
    return rates;
}
