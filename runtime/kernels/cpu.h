/* Which CPU this is. tools/retune compiles cpu.c by itself, so it needs only the C library. */
#ifndef ML_KERNELS_CPU_H
#define ML_KERNELS_CPU_H

#include <stddef.h>

/* One line with its name, vendor, family, model, stepping and caches, as far as Linux tells them.
 * A cloud gives many generations one name, so it takes the numbers to tell them apart. */
void ml_describe_cpu(char *text, size_t size);

#endif
