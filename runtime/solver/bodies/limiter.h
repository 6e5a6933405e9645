/* The band's limiter, and its other switches. */
#ifndef ML_SOLVER_BODIES_LIMITER_H
#define ML_SOLVER_BODIES_LIMITER_H

#include "solver/bodies/batches.h"

/* What the fit of a node's slopes has seen of its neighbours. */
typedef struct ml_neighbourhood {
    _Alignas(64) ml_value_range differences; /* from the node to them; it includes 0 */
    double misfit[ML_SLOPED_VALUES];         /* the greatest error of the linear profile at one */
    double density, pressure; /* the least, the node's included; the latter is the pressure scale */
} ml_neighbourhood;

/* Completes the ml_node_slopes of a batch of nodes, whose unlimited slopes have been found. */
void ml_limit_slopes(const ml_batch *batch, const ml_neighbourhood *found);

#endif
