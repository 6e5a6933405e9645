/* Gives the cells inside the bodies their ghost states. */
#include "kernels/float_mode.h"
#include "solver/bodies/immersion.h"

/* A thread's share must be worth waking it for. */
enum { FEW_CELLS = 2000 };

static double value_at(const ml_solver *solver, const ml_field *field, int64_t place, int k) {
    if (place < 0)
        return solver->immersion->shared_states[(-1 - place) * field->components + k];
    return ml_real_get(&solver->layout, field->data + place + (int64_t)k * ML_BLOCK_BYTES, 0);
}

static void share_donors(ml_solver *solver, const ml_field *field) {
    const ml_immersion *all = solver->immersion;
    double *next = all->shared_states;
    for (const int64_t *place = all->shared; place < all->shared + all->shared_count; place++)
        for (int k = 0; k < field->components; k++)
            *next++ = *place >= 0 ? value_at(solver, field, *place, k) : 0;
    if (all->shared_count)
        ml_ranks_sum(solver->ranks, all->shared_states, (int)all->shared_count * field->components);
}

/* Exact among equal values, and summed in an order that every mirror image shares. */
static double interpolate(const double *weights, const double *values, int corners) {
    double low = INFINITY, high = -INFINITY, terms[ML_DONORS] = {0};
    for (int k = 0; k < corners; k++) {
        low = weights[k] > 0 && values[k] < low ? values[k] : low;
        high = weights[k] > 0 && values[k] > high ? values[k] : high;
    }
    const double middle = (low + high) / 2;
    for (int k = 0; k < corners; k++)
        terms[k] = weights[k] * (values[k] - middle);
    return middle + (((terms[0] + terms[7]) + (terms[3] + terms[4])) +
                     ((terms[1] + terms[6]) + (terms[2] + terms[5])));
}

/* Conserved values keep the pressure even across an interface. Returns the kinetic energy. */
static double sample(const ml_solver *solver, const ml_field *field, ml_image *image) {
    const int corners = 1 << solver->model.dimensions, count = field->components;
    double values[ML_MAX_FIELDS + 1][ML_DONORS];
    for (int corner = 0; corner < corners; corner++) {
        const bool counts = image->weights[corner] > 0;
        double q[ML_MAX_FIELDS] = {0};
        for (int k = 0; k < count; k++)
            values[k][corner] = q[k] =
                counts ? value_at(solver, field, image->donors[corner], k) : 0;
        values[count][corner] = counts ? ml_kinetic_energy(&solver->model.rows, q) : 0;
    }
    for (int k = 0; k < count; k++)
        image->state[k] = interpolate(image->weights, values[k], corners);
    return interpolate(image->weights, values[count], corners);
}

void ml_fill_bodies(ml_solver *solver, const ml_field *field) {
    const ml_immersion *all = solver->immersion;
    if (!all)
        return;
    share_donors(solver, field);
#pragma omp parallel num_threads(solver->threads) if (all->cell_count > FEW_CELLS)
    {
        const ml_float_mode callers = ml_float_mode_enter();
#pragma omp for schedule(static)
        for (int64_t k = 0; k < all->image_count; k++)
            ml_reflect(&solver->model, sample(solver, field, &all->images[k]), &all->images[k]);
#pragma omp for schedule(static) nowait
        for (int64_t n = 0; n < all->cell_count; n++) {
            const ml_inner_cell inner = all->cells[n];
            for (int k = 0; k < field->components; k++)
                ml_real_set(&solver->layout,
                            field->data + inner.offset + (int64_t)k * ML_BLOCK_BYTES, 0,
                            all->images[inner.image].state[k] + 0.0); /* never -0 */
        }
        ml_float_mode_restore(callers);
    }
}
