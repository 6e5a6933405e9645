/* The ranks of a build without MPI: one process, which is its own periodic neighbour. */
#include "parallel/ranks.h"

#include "base/error.h"

#include <stdlib.h>
#include <string.h>

struct ml_ranks {
    int count;
};

machlane_status ml_ranks_create(ml_ranks **created, machlane_error *error) {
    *created = malloc(sizeof **created);
    if (!*created)
        return ml_fail(error, MACHLANE_FAILED, "out of memory");
    (*created)->count = 1;
    return MACHLANE_OK;
}

void ml_ranks_free(ml_ranks *ranks) {
    free(ranks);
}

int ml_ranks_count(const ml_ranks *ranks) {
    return ranks->count;
}

int ml_ranks_self(const ml_ranks *ranks) {
    (void)ranks;
    return 0;
}

int ml_ranks_on_node(const ml_ranks *ranks) {
    return ranks->count;
}

machlane_status ml_ranks_agree(ml_ranks *ranks, machlane_status status, machlane_error *error) {
    (void)ranks, (void)error;
    return status;
}

void ml_ranks_max(ml_ranks *ranks, double *values, int count) {
    (void)ranks, (void)values, (void)count;
}

void ml_ranks_sum(ml_ranks *ranks, double *values, int count) {
    (void)ranks, (void)values, (void)count;
}

void ml_ranks_broadcast(ml_ranks *ranks, int root, void *data, size_t bytes) {
    (void)ranks, (void)root, (void)data, (void)bytes;
}

void ml_ranks_start_exchange(ml_ranks *ranks, int channel, const ml_exchange *exchange) {
    (void)ranks, (void)channel;
    if (exchange->to == 0 && exchange->from == 0)
        memmove(exchange->incoming, exchange->outgoing, exchange->bytes);
}

void ml_ranks_finish_exchange(ml_ranks *ranks, int channel) {
    (void)ranks, (void)channel;
}
