/* What this build and this CPU offer. */
#ifndef ML_KERNELS_DESCRIBE_H
#define ML_KERNELS_DESCRIBE_H

#include <stddef.h>

/* The CPU's model name. */
void ml_describe_cpu(char *text, size_t size);

/* Lines of "key: value" on the ISAs, precisions, schemes and kernels. 4096 bytes are enough. */
void ml_describe_kernels(char *text, size_t size);

#endif
