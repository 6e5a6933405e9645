/* The calling thread's floating-point mode. */
#ifndef ML_KERNELS_FLOAT_MODE_H
#define ML_KERNELS_FLOAT_MODE_H

#include <stdint.h>

typedef uint64_t ml_float_mode;

/* Rounds to nearest, masks traps and flushes subnormals, which the tails of the IG4 recurrences
 * would otherwise produce in every uniform region. Returns the mode to restore. */
ml_float_mode ml_float_mode_enter(void);
void ml_float_mode_restore(ml_float_mode saved);

#endif
