#include "solver/stage.h"

#include "solver/halo.h"

/* The viscous flux through any face needs the gradients along all axes. Those along y and z get
 * passes of their own; the sweep along x comes first and leaves its own for the later sweeps.
 * Each message is sent as early as it can be and awaited as late. */
ml_findings ml_stage_run(ml_solver *solver, const ml_stage *stage) {
    const int dimensions = solver->model.dimensions;
    for (int axis = 0; axis < dimensions; axis++)
        ml_halo_send(solver, axis, ML_STATE, stage->input);
    for (int axis = 1; solver->plan.diffuse && axis < dimensions; axis++) {
        ml_halo_await(solver, axis, ML_STATE);
        ml_each_bundle(solver, axis, ml_store_velocity_gradients, stage);
    }
    ml_halo_send(solver, 0, ML_ADJACENT, NULL);
    ml_findings found = {0};
    for (int axis = 0; axis < dimensions; axis++) {
        ml_halo_await(solver, axis, ML_STATE);
        ml_halo_await(solver, axis, ML_ADJACENT);
        found = ml_each_bundle(solver, axis, ml_sweep, stage);
        for (int later = 1; axis == 0 && later < dimensions; later++)
            ml_halo_send(solver, later, ML_ADJACENT, NULL);
    }
    return ml_findings_of_all_ranks(solver, found);
}
