/* Grids that change too abruptly; and bodies, gaps, expansions and slow flows under gravity that
 * the grid does not resolve. */
#include "base/error.h"
#include "run/checks/review.h"
#include "solver/bodies/surface.h"
#include "solver/diagnostics/totals.h"

machlane_status ml_review_stretching(const ml_problem *problem, machlane_error *error) {
    const ml_grid *grid = &problem->description->grid;
    for (int axis = 0; axis < grid->dimensions; axis++) {
        const double *widths = grid->stretch[axis].widths;
        const int64_t cells = grid->cells[axis];
        double worst = 1, where = 0;
        for (int64_t i = !grid->periodic[axis]; widths && i < cells; i++) {
            const double below = widths[(i + cells - 1) % cells];
            const double ratio = fmax(widths[i] / below, below / widths[i]);
            where = ratio > worst ? ml_grid_edge(grid, axis, i) : where;
            worst = fmax(ratio, worst);
        }
        if (worst > 1.2)
            ML_TRY(ml_warn(problem->warnings, error,
                           "grid.stretch.%c: neighbouring cells differ in width by %.3g%% at %c = "
                           "%g, and over 20%% costs accuracy; use a gentler mapping or more cells",
                           "xyz"[axis], 100 * (worst - 1), "xyz"[axis], where));
    }
    return MACHLANE_OK;
}

/* Every tip is thin somewhere, and every cusp narrow, so only a fair share of the wall counts: that
 * of two cells at least. */
static bool is_much(const ml_grid *grid, double edges, double wall) {
    return edges > 0.04 * wall && edges >= (grid->dimensions == 1   ? 1
                                            : grid->dimensions == 2 ? 8
                                                                    : 32);
}

machlane_status ml_review_bodies(const ml_problem *problem, machlane_error *error) {
    const ml_grid *grid = &problem->description->grid;
    for (int k = 0; problem->solver && k < problem->description->body_count; k++) {
        const ml_body *body = &problem->description->bodies[k];
        const ml_body_survey seen = ml_solver_survey(problem->solver, k);
        machlane_error said = {MACHLANE_OK, ""};
        if (seen.wall == 0 && seen.solid == 0)
            ml_complain(&said, body->node->origin,
                        "the flow does not see the body '%.60s': it is thinner than the grid "
                        "resolves, or lies outside the grid or within another body",
                        body->name);
        else if (is_much(grid, seen.thin, seen.wall))
            ml_complain(
                &said, body->node->origin,
                "the body '%.60s' is thinner than the grid resolves: about %.0f%% of its wall "
                "lets the flow through, being under a quarter of a cell thick; refine the grid",
                body->name, 100 * seen.thin / (seen.thin + seen.wall / 2));
        else if (is_much(grid, seen.gap, seen.wall))
            ml_complain(&said, body->node->origin,
                        "the body '%.60s' has a gap, in it or beside it, that is narrower than the "
                        "grid resolves: one under a cell wide may be closed; refine the grid",
                        body->name);
        if (said.status != MACHLANE_OK)
            ML_TRY(ml_warn(problem->warnings, error, "%s", said.message));
    }
    return MACHLANE_OK;
}

/* In Prandtl-Meyer flows from Mach 2 to 8, the wall's pressure errs by about 10% from this suction
 * on. */
static const double unresolved_suction = 0.93;

machlane_status ml_review_expansions(const ml_problem *problem, machlane_error *error) {
    double suctions[ML_MAX_BODIES];
    ML_TRY(ml_solver_wall_suction(problem->solver, suctions, error));
    for (int k = 0; k < problem->description->body_count; k++)
        if (suctions[k] > unresolved_suction)
            ML_TRY(ml_warn(
                problem->warnings, error,
                "the flow ends in an expansion round the body '%.60s' that is steeper "
                "than the grid resolves: the wall's pressure behind it may be 10%% to several "
                "times too high; refine the grid there, or round the corner",
                problem->description->bodies[k].name));
    return MACHLANE_OK;
}

/* The speed to which the truncation error stirs a fluid that should rest, as measured in
 * atmospheres and at surfaces that cross the cells. */
static double spurious_speed(const ml_case *description, const ml_totals *totals) {
    double potential = 0; /* across a cell */
    for (int axis = 0; axis < description->grid.dimensions; axis++)
        potential +=
            fabs(description->forcing.gravity[axis]) * ml_grid_spacing(&description->grid, axis);
    const double atwood = (totals->rho_max - totals->rho_min) / (totals->rho_max + totals->rho_min);
    if (description->variables->fluid_count == 2)
        return 0.1 * sqrt(atwood * potential);
    return 0.05 * potential * sqrt(totals->rho_max / (totals->p_max + description->stiffness[0]));
}

/* A fluid that is far slower than that has stayed at rest, and needs no warning. */
machlane_status ml_review_spurious_currents(const ml_problem *problem, machlane_error *error) {
    const ml_case *description = problem->description;
    if (description->body_count == 0 || description->grid.dimensions == 1 ||
        !ml_has_gravity(description))
        return MACHLANE_OK;
    ml_totals totals;
    ML_TRY(ml_solver_totals(problem->solver, &totals, error));
    const double spurious = spurious_speed(description, &totals);
    if (totals.speed_max <= spurious / 20 || totals.speed_max >= 2 * spurious)
        return MACHLANE_OK;
    return ml_warn(
        problem->warnings, error,
        "the flow ends with a greatest speed of %.2g, and may be spurious: on this grid, "
        "gravity can stir a fluid at rest round a body to about %.1g; refine the grid "
        "along gravity",
        totals.speed_max, spurious);
}
