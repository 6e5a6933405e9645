/* A back end that counts what the kernels compute, so that no count can drift from the code.
 *
 * Its numbers have quadruple precision, for whose + - * / the compiler calls a library. The linker
 * sends those calls through counting.c. Index arithmetic and set-up, in other types, go unseen. */
#ifndef BENCH_COUNTING_H
#define BENCH_COUNTING_H

#include "kernels/table.h"

#ifdef __x86_64__
typedef __float128 counted_real;
#else
typedef long double counted_real;
#endif

/* Operations are additions, products, FMAs, comparisons, divisions and roots. */
typedef struct work_counts {
    int64_t operations, fused, divides, roots;
} work_counts;

extern work_counts counted;
extern const ml_kernel counted_kernels[]; /* all but the fused ones; ends with a NULL name */

#endif
