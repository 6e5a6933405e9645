/* `outflow` repeats the last cell, so in subsonic gas nothing brings the pressure back. */
#include "base/error.h"
#include "run/checks/points.h"
#include "run/checks/review.h"

#include <math.h>

static const double margin = 0.005; /* of the pressure, beyond which it has drifted */

static bool is_subsonic(const ml_case *description, const ml_state *gas) {
    return ml_state_speed(gas) < ml_sound_speed(description, gas);
}

/* The share by which the mass over an outflow floor may drift in the run, if gas rests on it. The
 * ghosts repeat the density, which misses the balance by about g^2 dx L/c^4 in each crossing. */
static double expected_drift(const ml_problem *problem, ml_evaluator *evaluator,
                             const ml_view *view, const ml_points *faces) {
    const ml_case *description = problem->description;
    const ml_time_control *time = &description->time;
    const int axis = faces->axis;
    const double g = description->forcing.gravity[axis];
    const double length = faces->grid->upper[axis] - faces->grid->lower[axis];
    const double width =
        ml_grid_width(faces->grid, axis, faces->side * (faces->grid->cells[axis] - 1));
    double most = 0;
    for (int64_t n = 0; n < faces->count; n++) {
        ml_condition own;
        ml_state gas;
        int64_t cell[3];
        if (!ml_face_condition(faces, evaluator, n, time->start, &own, cell) ||
            own.type != ML_OUTFLOW || !ml_present_gas(problem, view, cell, &gas))
            continue;
        const double sound = ml_sound_speed(description, &gas);
        const double crossings = ml_crossings(description, axis, sound, time->end - time->start);
        if (fabs(gas.velocity[axis]) < 1e-3 * sound)
            most = fmax(most, crossings * pow(g / (sound * sound), 2) * width * length);
    }
    return most;
}

machlane_status ml_review_outflow_under_gravity(const ml_problem *problem, ml_evaluator *evaluator,
                                                machlane_error *error) {
    const ml_case *description = problem->description;
    for (int axis = 0; axis < description->grid.dimensions; axis++) {
        const double g = description->forcing.gravity[axis];
        const int ground = g > 0;
        if (g == 0 || !ml_boundary_has(description, axis, ground, ML_OUTFLOW))
            continue;
        const ml_points faces = ml_points_of(problem, axis, ground);
        ml_view view;
        ML_TRY(ml_view_open(problem->solver, ML_PRIMITIVE, &view, error));
        double drift = expected_drift(problem, evaluator, &view, &faces);
        ml_ranks_max(problem->ranks, &drift, 1);
        if (drift > margin)
            ML_TRY(ml_warn(problem->warnings, error,
                           "%s: gas rests on an outflow under gravity; nothing holds it there, so "
                           "a wind will grow and the mass will drift. Use 'slip' for the ground, "
                           "or 'farfield' with the state at that height",
                           ml_side_name(axis, ground)));
    }
    return MACHLANE_OK;
}

/* Maxima over the initial gas beside the open faces. */
enum { HIGHEST, MINUS_LOWEST, IS_DISTURBED, AMBIENT_FACTS };

/* The initial velocity that the far end of a face's line lets through. */
static double velocity_facing(const ml_problem *problem, ml_evaluator *evaluator,
                              const ml_points *faces, int64_t n) {
    const ml_grid *grid = faces->grid;
    const int axis = faces->axis, side = 1 - faces->side;
    double position[3];
    ml_condition facing;
    ml_state gas;
    ml_point(faces, n, position);
    position[axis] = side ? grid->upper[axis] : grid->lower[axis];
    if (ml_evaluate_boundary(evaluator, axis, side, position, problem->description->time.start,
                             &facing, NULL) ||
        facing.type == ML_SLIP || facing.type == ML_NOSLIP)
        return 0;
    position[axis] = ml_grid_centre(grid, axis, side * (grid->cells[axis] - 1));
    return ml_evaluate_initial(evaluator, position, &gas, NULL) ? 0 : gas.velocity[axis];
}

static void survey_ambient(const ml_problem *problem, ml_evaluator *evaluator,
                           const ml_points *faces, double facts[AMBIENT_FACTS]) {
    const ml_case *description = problem->description;
    const int axis = faces->axis;
    const double now = ml_solver_clock(problem->solver).time;
    for (int64_t n = 0; n < faces->count; n++) {
        ml_condition own;
        ml_state gas;
        int64_t cell[3];
        if (!ml_face_condition(faces, evaluator, n, now, &own, cell) || own.type == ML_SLIP ||
            own.type == ML_NOSLIP || !ml_initial_gas(problem, evaluator, cell, &gas))
            continue;
        const bool gives_pressure = ml_gives_whole_state(own.type) || own.type == ML_OUTLET;
        const double to_face =
            ml_state_density(&gas) * description->forcing.gravity[axis] * (faces->side - 0.5) *
            ml_grid_width(faces->grid, axis, faces->subdomain.offset[axis] + cell[axis]);
        const double mismatch = gives_pressure ? own.state.pressure - gas.pressure - to_face : 0;
        const double squeeze = gas.velocity[axis] - velocity_facing(problem, evaluator, faces, n);
        if (fabs(mismatch) > margin * gas.pressure ||
            fabs(squeeze) > margin / 10 * ml_sound_speed(description, &gas))
            facts[IS_DISTURBED] = 1;
        facts[HIGHEST] = fmax(facts[HIGHEST], gas.pressure);
        facts[MINUS_LOWEST] = fmax(facts[MINUS_LOWEST], -gas.pressure);
    }
}

/* Whether the case starts in an ambient gas, at rest or streaming through, whose pressure should
 * last. In a shock tube or against a wall, the pressure at the sides is meant to change. */
static bool has_ambient_gas(const ml_problem *problem, ml_evaluator *evaluator) {
    double facts[AMBIENT_FACTS] = {[MINUS_LOWEST] = -INFINITY};
    for (int n = 0; n < 2 * problem->description->grid.dimensions; n++) {
        const ml_points faces = ml_points_of(problem, n / 2, n % 2);
        survey_ambient(problem, evaluator, &faces, facts);
    }
    ml_ranks_max(problem->ranks, facts, AMBIENT_FACTS);
    return facts[IS_DISTURBED] == 0 && facts[HIGHEST] > 0 &&
           (ml_has_gravity(problem->description) ||
            -facts[MINUS_LOWEST] > (1 - margin / 10) * facts[HIGHEST]);
}

/* The mean pressure beside a side's outflow faces. */
typedef struct drift {
    double from, to;
} drift;

/* All zero unless most of the side has had subsonic gas, through many crossings. */
static drift drift_at(const ml_problem *problem, ml_evaluator *evaluator, const ml_view *view,
                      const ml_points *faces) {
    enum { FACES, COUNTED, FROM, TO, SUMS };
    const ml_case *description = problem->description;
    const double now = ml_solver_clock(problem->solver).time;
    double sums[SUMS] = {0};
    for (int64_t n = 0; n < faces->count; n++) {
        ml_condition own;
        ml_state before, gas;
        int64_t cell[3];
        if (!ml_face_condition(faces, evaluator, n, now, &own, cell) || own.type != ML_OUTFLOW ||
            !ml_initial_gas(problem, evaluator, cell, &before) ||
            !ml_present_gas(problem, view, cell, &gas))
            continue;
        sums[FACES]++;
        if (!is_subsonic(description, &before) || !is_subsonic(description, &gas) ||
            ml_crossings(description, faces->axis, ml_sound_speed(description, &before),
                         now - description->time.start) < ML_MANY_CROSSINGS)
            continue;
        sums[COUNTED]++;
        sums[FROM] += before.pressure;
        sums[TO] += gas.pressure;
    }
    ml_ranks_sum(problem->ranks, sums, SUMS);
    return 2 * sums[COUNTED] > sums[FACES]
               ? (drift){sums[FROM] / sums[COUNTED], sums[TO] / sums[COUNTED]}
               : (drift){0};
}

enum { VOLUME, DRIFTED_VOLUME, INITIAL_MASS, MASS, GRID_SUMS };

/* A wave that is passing a side has not moved the pressure of the whole grid the same way. */
static void sum_over_grid(const ml_problem *problem, ml_evaluator *evaluator, const ml_view *view,
                          drift at_side, double sums[GRID_SUMS]) {
    const ml_points cells = ml_points_of(problem, ML_INTERIOR, 0);
    for (int64_t n = 0; n < cells.count; n++) {
        int64_t cell[3];
        ml_state before, gas;
        ml_point_cell(&cells, n, cell);
        if (!ml_initial_gas(problem, evaluator, cell, &before) ||
            !ml_present_gas(problem, view, cell, &gas))
            continue;
        double volume = 1;
        for (int axis = 0; axis < cells.grid->dimensions; axis++)
            volume *= ml_grid_volume(cells.grid, axis, cells.subdomain.offset[axis] + cell[axis]);
        const double ambient =
            ml_has_gravity(problem->description) ? before.pressure : at_side.from;
        const double rise = gas.pressure - ambient;
        sums[VOLUME] += volume;
        sums[DRIFTED_VOLUME] +=
            volume * ((at_side.to > at_side.from ? rise : -rise) > margin * ambient);
        sums[INITIAL_MASS] += volume * ml_state_density(&before);
        sums[MASS] += volume * ml_state_density(&gas);
    }
    ml_ranks_sum(problem->ranks, sums, GRID_SUMS);
}

/* One warning is enough, since all outflow sides drift together. */
machlane_status ml_review_outflow_drift(const ml_problem *problem, ml_evaluator *evaluator,
                                        machlane_error *error) {
    const ml_case *description = problem->description;
    ml_view view = {0};
    for (int n = 0; n < 2 * description->grid.dimensions; n++) {
        const ml_points faces = ml_points_of(problem, n / 2, n % 2);
        if (!ml_boundary_has(description, n / 2, n % 2, ML_OUTFLOW))
            continue;
        if (!view.solver &&
            (ml_has_warned_of_outflow(problem) || !has_ambient_gas(problem, evaluator)))
            return MACHLANE_OK;
        if (!view.solver)
            ML_TRY(ml_view_open(problem->solver, ML_PRIMITIVE, &view, error));
        const drift at_side = drift_at(problem, evaluator, &view, &faces);
        double sums[GRID_SUMS] = {0};
        if (fabs(at_side.to - at_side.from) > margin * at_side.from)
            sum_over_grid(problem, evaluator, &view, at_side, sums);
        if (sums[DRIFTED_VOLUME] > 0.75 * sums[VOLUME])
            return ml_warn(problem->warnings, error,
                           "%s: by time %.6g the pressure at this outflow has drifted from %.6g "
                           "to %.6g, and the mass in the grid by %+.1f%%; 'outflow' holds "
                           "neither. Give open air its state with 'farfield', and the exit of a "
                           "stream its pressure with 'outlet'",
                           ml_side_name(n / 2, n % 2), ml_solver_clock(problem->solver).time,
                           at_side.from, at_side.to, 100 * (sums[MASS] / sums[INITIAL_MASS] - 1));
    }
    return MACHLANE_OK;
}
