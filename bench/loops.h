/* Loops that keep one part of the CPU as busy as it can be. Each back end has its own. */
#ifndef BENCH_LOOPS_H
#define BENCH_LOOPS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct peak_loop {
    const char *name;
    bool streams;
    /* Arithmetic loops take `count` turns on the first vectors of `data` and return the vector
     * operations that they did. Streams pass over `count` vectors, a multiple of 16, and return
     * the vectors read and written. */
    int64_t (*run)(void *data, int64_t count);
} peak_loop;

#endif
