#include "loops.h"

#include ML_BACKEND_HEADER

#include <stddef.h>

/* Enough independent chains to hide an operation's latency, few enough for 16 registers. */
enum { CHAINS = 12, MOST_CHAINS = 24, STRIDE = 8 };

#define EACH_K(count) _Pragma("GCC unroll 24") for (int k = 0; k < (count); k++)

typedef vec operation(vec x, vec a, vec b);

INLINE vec fused(vec x, vec a, vec b) {
    return vfma(x, a, b);
}

INLINE vec sum(vec x, vec a, vec b) {
    (void)b;
    return x + a;
}

INLINE vec clamp(vec x, vec a, vec b) {
    return vmax(vmin(x, b), a);
}

INLINE vec quotient(vec x, vec a, vec b) {
    (void)b;
    return a / x;
}

/* The sum keeps x from settling on 1, for which a CPU may take a short cut. */
INLINE vec root(vec x, vec a, vec b) {
    (void)b;
    return vsqrt(x + a);
}

INLINE int64_t spin(vec *data, int64_t turns, operation *one, int ones, operation *other,
                    int others) {
    const vec a = data[0] * vsplat((real)0.3), b = data[1] * vsplat((real)1.7);
    vec x[MOST_CHAINS], *kept = data + 2;
    EACH_K(ones + others) x[k] = kept[k];
    for (int64_t turn = 0; turn < turns; turn++) {
        EACH_K(ones) x[k] = one(x[k], a, b);
        EACH_K(others) x[ones + k] = other(x[ones + k], a, b);
    }
    EACH_K(ones + others) kept[k] = x[k];
    return turns * (ones + others);
}

static int64_t run_fma(void *data, int64_t turns) {
    return spin(data, turns, fused, CHAINS, fused, 0);
}

static int64_t run_add(void *data, int64_t turns) {
    return spin(data, turns, sum, CHAINS, sum, 0);
}

static int64_t run_minmax(void *data, int64_t turns) {
    return 2 * spin(data, turns, clamp, CHAINS, clamp, 0);
}

/* Some CPUs add in other units than they multiply in. */
static int64_t run_mixed(void *data, int64_t turns) {
    return spin(data, turns, fused, 8, sum, 6);
}

/* The same for CPUs with 32 registers. */
static int64_t run_mixed_wide(void *data, int64_t turns) {
    return spin(data, turns, fused, CHAINS, sum, CHAINS);
}

static int64_t run_divide(void *data, int64_t turns) {
    return spin(data, turns, quotient, CHAINS, quotient, 0);
}

static int64_t run_sqrt(void *data, int64_t turns) {
    return spin(data, turns, root, CHAINS, root, 0);
}

#define ONE_CHAIN(name, step, operations)                                                          \
    static int64_t chain_##name(void *data, int64_t turns) {                                       \
        return (operations)*spin(data, turns, step, 1, step, 0);                                   \
    }

ONE_CHAIN(fma, fused, 1)
ONE_CHAIN(add, sum, 1)
ONE_CHAIN(minmax, clamp, 2)
ONE_CHAIN(divide, quotient, 1)
ONE_CHAIN(sqrt, root, 1)

static int64_t run_read(void *data, int64_t count) {
    vec *values = data, sums[STRIDE];
    EACH_K(STRIDE) sums[k] = vsplat(0);
    for (int64_t i = 0; i < count; i += STRIDE)
        EACH_K(STRIDE) sums[k] += values[i + k];
    EACH_K(STRIDE) values[k] = vmin(sums[k], values[k]);
    return count;
}

static int64_t run_copy(void *data, int64_t count) {
    vec *from = data, *to = from + count / 2;
    for (int64_t i = 0; i < count / 2; i += STRIDE)
        EACH_K(STRIDE) to[i + k] = vabs(from[i + k]);
    return count;
}

static int64_t run_update(void *data, int64_t count) {
    vec *values = data;
    for (int64_t i = 0; i < count; i += STRIDE)
        EACH_K(STRIDE) values[i + k] = vabs(values[i + k]);
    return 2 * count;
}

const peak_loop KERNEL(peak_loops)[] = {
    {"fma", THROUGHPUT, run_fma},
    {"add", THROUGHPUT, run_add},
    {"minmax", THROUGHPUT, run_minmax},
    {"mixed", THROUGHPUT, run_mixed},
    {"mixed_wide", THROUGHPUT, run_mixed_wide},
    {"divide", THROUGHPUT, run_divide},
    {"sqrt", THROUGHPUT, run_sqrt},
    {"fma", LATENCY, chain_fma},
    {"add", LATENCY, chain_add},
    {"minmax", LATENCY, chain_minmax},
    {"divide", LATENCY, chain_divide},
    {"sqrt", LATENCY, chain_sqrt},
    {"read", STREAM, run_read},
    {"copy", STREAM, run_copy},
    {"update", STREAM, run_update},
    {NULL, THROUGHPUT, NULL},
};
