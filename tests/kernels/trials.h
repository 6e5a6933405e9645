/* The ranges, bundles, flows and units on which every kernel is tried. */
#ifndef TESTS_TRIALS_H
#define TESTS_TRIALS_H

#include "line.h"

enum { MAX_LINES = 17 };

extern const int trial_count;

/* The trial depends on the kernel's operation, recipe, variables and precision, and on no more.
 * Returns the number of its lines. */
int make_trial(const ml_kernel *kernel, int index, trial *t);
/* False if the kernel has no reference. */
bool make_line(const trial *t, int index, line *l);

#endif
