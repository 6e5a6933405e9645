/* Loops that keep one part of the CPU as busy as it can be. Each back end has its own. */
#ifndef BENCH_LOOPS_H
#define BENCH_LOOPS_H

#include <stdint.h>

/* Independent chains of operations; a single chain; or a pass over memory. */
typedef enum loop_kind { THROUGHPUT, LATENCY, STREAM } loop_kind;

typedef struct peak_loop {
    const char *name;
    loop_kind kind;
    /* Arithmetic loops take `count` turns on the first vectors of `data` and return the vector
     * operations that they did. Streams pass over `count` vectors, a multiple of 16, and return
     * the vectors read and written. */
    int64_t (*run)(void *data, int64_t count);
} peak_loop;

/* Each thread runs a stream over `count` vectors of its own, which follow each other in `data`. */
int64_t run_on_threads(const peak_loop *loop, char *data, int64_t count, int64_t vector_bytes,
                       int threads);

#endif
