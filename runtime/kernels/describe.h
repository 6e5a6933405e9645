/* What this build and this CPU offer. */
#ifndef ML_KERNELS_DESCRIBE_H
#define ML_KERNELS_DESCRIBE_H

#include "kernels/cpu.h"

#include <stdbool.h>
#include <stddef.h>

/* Changes with the templates, the manifest and the compiler. */
const char *ml_describe_build(void);

/* The names that --isa takes, the preferred first, with spaces between them. */
void ml_describe_isas(char *text, size_t size, bool runnable_only);

/* Lines of "key: value" on the ISAs, precisions, schemes and kernels. 4096 bytes are enough. */
void ml_describe_kernels(char *text, size_t size);

#endif
