#include "solver/step/fluxes.h"

#include "solver/boundaries/ghosts.h"
#include "solver/core/fold.h"
#include "solver/core/shock_map.h"

#include <string.h>

/* A change of kernel costs several faces' time, so a shorter smooth interval is not worth one. */
enum { SHORTEST_SMOOTH = 10 };

/* The first face from `face` on that has a flag, or `end`. It looks at eight faces at a time. */
static int64_t next_flagged(const uint8_t *face_flags, int64_t face, int64_t end) {
    for (uint64_t eight = 0; face + 8 <= end; face += 8) {
        memcpy(&eight, &face_flags[face], sizeof eight);
        if (eight)
            break;
    }
    while (face < end && !face_flags[face])
        face++;
    return face;
}

/* The first interval of faces that need no limiter. Empty and at the end if there is none. */
static ml_interval next_smooth(const uint8_t *face_flags, ml_interval faces) {
    for (int64_t first = faces.first; first < faces.end; first++) {
        if (face_flags[first])
            continue;
        const int64_t end = next_flagged(face_flags, first, faces.end);
        if (end - first >= SHORTEST_SMOOTH)
            return (ml_interval){first, end};
        first = end;
    }
    return (ml_interval){faces.end, faces.end};
}

/* The rows of a bundle or of a fold, and the kernels that suit them. */
typedef struct convection {
    const ml_plan *plan;
    const ml_args *args;
    void *face_states, *fluxes;
    const ml_lookahead *ahead;
} convection;

static void convect_interval(const convection *with, const ml_face_kernels *kernels, bool repairs,
                             ml_interval faces) {
    const ml_plan *plan = with->plan;
    const ml_args *args = with->args;
    const int64_t first = faces.first, end = faces.end;
    const bool balances = plan->balance && args->gravity[0] != 0;
    if (first == end)
        return;
    if (kernels->convect && !repairs && !balances) {
        kernels->convect(args,
                         &(ml_call){first, end, .target = with->fluxes, .ahead = with->ahead});
        return;
    }
    const ml_call states = {first, end, .target = with->face_states, .ahead = with->ahead};
    kernels->reconstruct(args, &states);
    if (balances)
        plan->balance(args, &states);
    if (repairs)
        plan->fallback(args, &states);
    kernels->riemann(args,
                     &(ml_call){first, end, .input = with->face_states, .target = with->fluxes});
}

static void convect(const convection *with, const ml_stage *stage, ml_interval faces) {
    const ml_plan *plan = with->plan;
    const bool seeks_smooth = plan->smooth_faces.convect && !stage->repairs;
    while (faces.first < faces.end) {
        const ml_interval smooth = seeks_smooth ? next_smooth(with->args->face_flags, faces)
                                                : (ml_interval){faces.end, faces.end};
        convect_interval(with, &plan->faces, stage->repairs,
                         (ml_interval){faces.first, smooth.first});
        convect_interval(with, &plan->smooth_faces, false, smooth);
        faces.first = smooth.end;
    }
}

static void classify(const ml_plan *plan, const ml_args *args, ml_interval faces, bool has_shocks) {
    if (plan->classify && faces.first < faces.end)
        plan->classify(
            args, &(ml_call){faces.first, faces.end, .input = has_shocks ? args->shocks : NULL});
}

/* The rows hold the shock sensor only beside suspect faces. */
static void classify_by_intervals(const ml_bundle *bundle, const ml_stage *stage,
                                  ml_interval faces) {
    const ml_plan *plan = &bundle->solver->plan;
    while (faces.first < faces.end) {
        const ml_interval suspect = stage->has_shocks ? ml_next_suspect_faces(bundle, faces)
                                                      : (ml_interval){faces.end, faces.end};
        classify(plan, &bundle->args, (ml_interval){faces.first, suspect.first}, false);
        classify(plan, &bundle->args, suspect, true);
        faces.first = suspect.end;
    }
}

static void convect_folded(const ml_bundle *bundle, const ml_stage *stage, ml_interval faces,
                           void *fluxes) {
    const ml_model *model = &bundle->solver->model;
    const ml_args *plain = &bundle->args;
    const ml_fold fold = ml_fold_cells(bundle, faces.first, faces.end);
    const convection with = {&bundle->solver->vector_plan, &fold.args,
                             ml_folded_row(bundle, model->rows.face_states),
                             ml_folded_row(bundle, model->rows.fluxes), NULL};
    const int count = model->set->count;
    ml_fold_in(&fold, fold.args.primitives, plain->primitives, count, ML_OVERLAP_CELLS);
    if (model->convective_stencil)
        ml_fold_in(&fold, fold.args.gradients, plain->gradients, count, ML_OVERLAP_CELLS);
    const bool has_shocks = stage->has_shocks && ml_has_suspect_faces(bundle, faces);
    if (has_shocks)
        ml_fold_in(&fold, fold.args.shocks, plain->shocks, 1, 1);
    if (stage->repairs)
        ml_fold_in(&fold, fold.args.repairs, plain->repairs, 1, 1);
    classify(with.plan, with.args, (ml_interval){0, fold.count}, has_shocks);
    convect(&with, stage, (ml_interval){0, fold.count});
    ml_fold_out(&fold, fluxes, with.fluxes, model->set->flux_count);
}

void ml_add_viscous_fluxes(const ml_bundle *bundle, ml_interval faces, void *fluxes,
                           const ml_lookahead *ahead) {
    const ml_plan *plan = &bundle->solver->plan;
    const bool low = faces.first == 0 && ml_has_own_wall_flux(bundle, 0);
    const bool high = faces.end > bundle->count && ml_has_own_wall_flux(bundle, 1);
    if (low)
        ML_RUN(bundle, plan->diffuse_at_walls, 0, 1, .target = fluxes);
    if (faces.first + low < faces.end - high)
        ML_RUN(bundle, plan->diffuse, faces.first + low, faces.end - high, .target = fluxes,
               .ahead = ahead);
    if (high)
        ML_RUN(bundle, plan->diffuse_at_walls, bundle->count, faces.end, .target = fluxes);
    if (plan->hoop)
        ML_RUN(bundle, plan->hoop, faces.first, faces.end, .target = fluxes);
}

/* Adds the viscous fluxes, except at the faces of cells that are marked ML_INVISCID_FACES. */
static void diffuse_unless_marked(const ml_bundle *bundle, ml_interval faces, int64_t origin) {
    const ml_layout *layout = &bundle->solver->layout;
    const ml_rows *rows = &bundle->solver->model.rows;
    for (int k = rows->velocity; k <= rows->pressure; k++)
        memcpy(ml_row(bundle, rows->saved_fluxes + k, 0), ml_row(bundle, rows->fluxes + k, 0),
               (size_t)((faces.end - origin) * bundle->vector_bytes));
    ml_add_viscous_fluxes(bundle, faces, ml_row(bundle, rows->fluxes, -origin), NULL);
    for (int64_t i = faces.first; i < faces.end; i++)
        for (int lane = 0; lane < bundle->args.lanes; lane++) {
            const double mark = fmax(ml_row_value(bundle, rows->repairs, i - 1, lane),
                                     ml_row_value(bundle, rows->repairs, i, lane));
            for (int k = rows->velocity; mark == ML_INVISCID_FACES && k <= rows->pressure; k++)
                ml_real_set(layout, ml_row(bundle, rows->fluxes + k, i - origin), lane,
                            ml_row_value(bundle, rows->saved_fluxes + k, i - origin, lane));
        }
}

void ml_find_fluxes(const ml_bundle *bundle, const ml_stage *stage, const ml_prefetches *ahead,
                    ml_interval faces, int64_t origin) {
    const ml_plan *plan = &bundle->solver->plan;
    const ml_rows *rows = &bundle->solver->model.rows;
    const int64_t first = faces.first, end = faces.end;
    void *fluxes = ml_row(bundle, rows->fluxes, -origin);
    if (ml_folds(bundle->solver)) {
        convect_folded(bundle, stage, faces, fluxes);
    } else {
        classify_by_intervals(bundle, stage, faces);
        convect(&(convection){plan, &bundle->args, ml_row(bundle, rows->face_states, -origin),
                              fluxes, ml_if_any(&ahead->convect)},
                stage, faces);
    }
    if (first == 0)
        ml_ghosts_seal(bundle, 0, origin);
    if (end > bundle->count)
        ml_ghosts_seal(bundle, 1, origin);
    if (stage->insulates)
        diffuse_unless_marked(bundle, faces, origin);
    else if (plan->diffuse)
        ml_add_viscous_fluxes(bundle, faces, fluxes, ml_if_any(&ahead->diffuse));
}
