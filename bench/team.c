#include "loops.h"

int64_t run_on_threads(const peak_loop *loop, char *data, int64_t count, int64_t vector_bytes,
                       int threads) {
    int64_t done = 0;
#pragma omp parallel for schedule(static) num_threads(threads) reduction(+ : done)
    for (int thread = 0; thread < threads; thread++)
        done += loop->run(data + thread * count * vector_bytes, count);
    return done;
}
