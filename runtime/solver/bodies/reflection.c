/* The wall's conditions: from the state at an image to that of its ghost. */
#include "solver/bodies/immersion.h"

#include <string.h>

/* The gas at the image. Its internal energy and bulk modulus are linear in the pressure. */
typedef struct gas {
    double capacity, gamma; /* their slopes */
    double headroom;        /* how far the pressure can fall before the modulus vanishes */
} gas;

static gas gas_of(const ml_model *model, const double *conserved, double internal) {
    double values[ML_MAX_FIELDS], energies[2], moduli[2];
    memcpy(values, conserved, sizeof values);
    for (int k = 0; k < 2; k++) {
        values[model->rows.pressure] = k * internal;
        energies[k] = model->set->eos->internal_energy(&model->physics, values);
        moduli[k] = model->set->eos->bulk_modulus(&model->physics, values);
    }
    const double capacity = (energies[1] - energies[0]) / internal;
    const double gamma = (moduli[1] - moduli[0]) / internal;
    return (gas){capacity, gamma, (internal - energies[0]) / capacity + moduli[0] / gamma};
}

/* Near 1 + change, but always between 1/4 and 4. */
static double factor_of(double change) {
    const double size = 1 + (fabs(change) < 3 ? fabs(change) : 3);
    return change < 0 ? 1 / size : size;
}

/* What the wall holds goes on in a straight line through it: the velocity or its normal part, and
 * the temperature, down to half of the wall's. The pressure balances gravity and the turning of the
 * flow, which along a slip wall has no spin.
 *
 * All that supposes a resolved flow, which hardly moves toward the wall. Gas that rushes at it
 * would sweep such a ghost aside, so from Mach 1/2 on it meets its plain mirror image. */
void ml_reflect(const ml_model *model, double kinetic, ml_image *image) {
    const ml_rows *rows = &model->rows;
    double *q = image->state, *momentum = &q[rows->velocity], u[3] = {0}, turn[3];
    const double rho = ml_density(rows, q);
    const double internal = q[rows->pressure] - kinetic - model->physics.shift;
    const gas own = gas_of(model, q, internal);
    for (int axis = 0; axis < model->dimensions; axis++)
        u[axis] = momentum[axis] / rho;
    const double outward = ml_dot(u, image->normal);
    const double mach_squared = rho * outward * outward / (own.gamma * own.headroom);
    const double calm = mach_squared < 0.25 ? 1 - 4 * mach_squared : 0;
    const ml_vector slip = ml_along(u, -outward, image->normal);
    for (int axis = 0; axis < 3; axis++)
        turn[axis] = ml_dot(image->bend[axis], slip.at);

    const double change = -calm * rho * (ml_dot(slip.at, turn) + image->fall) / own.headroom;
    const double gain = own.capacity * own.headroom * (factor_of(change) - 1);
    double packing = factor_of(model->thermal_count ? change : change / own.gamma);
    if (image->wall_energy > 0) {
        const double warmth = internal / (rho * image->wall_energy);
        const double mirrored = fmax(1 - image->share * (warmth - 1), 0.5);
        packing *= warmth / (warmth + calm * (mirrored - warmth));
    }

    const double rebound = (2 - calm * (1 - image->share)) * outward;
    for (int axis = 0; axis < model->dimensions; axis++) {
        const double along =
            image->is_noslip ? -(1 + image->share) * slip.at[axis] : calm * turn[axis];
        momentum[axis] = packing * (momentum[axis] + rho * (along - rebound * image->normal[axis]));
    }
    for (int k = 0; k < rows->velocity; k++)
        q[k] *= packing;
    q[rows->pressure] += gain + (ml_kinetic_energy(rows, q) - kinetic);
}
