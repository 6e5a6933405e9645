#include "counting_backend.h"

#include "kernel_lists.h"

#include <math.h>

work_counts counted;

#define WRAP(operation, counter)                                                                   \
    vec plain_##operation(vec a, vec b) __asm__("__real___" #operation "tf3");                     \
    vec counting_##operation(vec a, vec b) __asm__("__wrap___" #operation "tf3");                  \
    vec counting_##operation(vec a, vec b) {                                                       \
        counted.operations++;                                                                      \
        counted.divides += (counter);                                                              \
        return plain_##operation(a, b);                                                            \
    }
WRAP(add, 0)
WRAP(sub, 0)
WRAP(mul, 0)
WRAP(div, 1)

vec vfma(vec a, vec b, vec c) {
    counted.operations++, counted.fused++;
    return plain_add(plain_mul(a, b), c);
}

vec vsqrt(vec a) {
    counted.operations++, counted.roots++;
    return sqrt((double)a);
}

mask vless(vec a, vec b) {
    counted.operations++;
    return a < b;
}

vec vabs(vec a) {
    counted.operations++;
    return a < 0 ? -a : a;
}

vec vmin(vec a, vec b) {
    counted.operations++;
    return a < b ? a : b;
}

vec vmax(vec a, vec b) {
    counted.operations++;
    return a > b ? a : b;
}

vec vexp(vec a) {
    return exp((double)a);
}

vec vlog(vec a) {
    return log((double)a);
}

vec vnormaliser(vec a) {
    return ldexp(2, -ilogb((double)a));
}

static const ml_backend counting = {"counting", "counting", sizeof(real), LANES, NULL};

#define DECLARE(backend, name, ...) ml_kernel_function KERNEL(name);
#define ENTER(backend, name, ...) {#name, &(backend), KERNEL(name), __VA_ARGS__},
EACH_KERNEL(DECLARE, counting)
const ml_kernel counted_kernels[] = {EACH_KERNEL(ENTER, counting){0}};
