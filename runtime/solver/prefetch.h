/* Lists the blocks that a sweep will soon need, for the face kernels to prefetch as they work.
 * The hardware's prefetchers lose track of lines that jump a column or a plane at a time, and would
 * in any case be idle through most of a bundle's work. */
#ifndef ML_SOLVER_PREFETCH_H
#define ML_SOLVER_PREFETCH_H

#include "solver/stage.h"

enum { ML_MAX_STREAMS = 6, ML_MAX_WANTED = ML_MAX_STREAMS * (ML_SEGMENT_CELLS + 1) };

/* For face i, the block at origin + (i / width) stride + (i % width) step; width is a block's. */
typedef struct ml_stream {
    uintptr_t origin;
    int64_t stride, step;
} ml_stream;

typedef struct ml_lookahead {
    int count;
    ml_stream streams[ML_MAX_STREAMS];
} ml_lookahead;

ml_lookahead ml_lookahead_of(const ml_bundle *bundle, const ml_stage *stage);

/* Sets the bundle's `wanted` for the faces from `first` up to `end`. */
void ml_lookahead_request(ml_bundle *bundle, const ml_lookahead *ahead, int64_t first, int64_t end);

#endif
