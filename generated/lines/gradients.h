/* Generated from templates/lines/gradients.h.j2. Do not edit. */
/* Gradients g (dx times the first derivative) of one row. */

void KERNEL(gradient_eg6)(ml_args *args) {
    const vec *restrict U = args->source;
    vec *restrict g = args->target;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        g[i] = vfma(V(3.0 / 4), U[i + 1] - U[i - 1], vfma(V(-3.0 / 20), U[i + 2] - U[i - 2], V(1.0 / 60) * (U[i + 3] - U[i - 3])));
    }
}

void KERNEL(gradient_u5)(ml_args *args) {
    const vec *restrict U = args->source;
    vec *restrict g = args->target;
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        g[i] = vfma(V(2.0 / 3), U[i + 1] - U[i - 1], V(-1.0 / 12) * (U[i + 2] - U[i - 2]));
    }
}

/* The tridiagonal solve is the sum of two recurrences that mirror each other:
 * f[i] = (U[i] - U[i-1]) - r f[i-1] upward, and h[i] = (U[i+1] - U[i]) - r h[i+1] downward. */
INLINE vec ig4_advance(vec previous, const vec *upper) {
    return vfnma(V(0.42020410288672877), previous, upper[0] - upper[-1]);
}

INLINE vec ig4_join(vec f, vec h, const vec *U) {
    return vfma(V(0.5680816411546915), f + h, V(0.1) * (U[1] - U[-1]));
}

/* Both run at once, to hide each other's latency. Until they meet, each leaves its values in g. */
void KERNEL(gradient_ig4)(ml_args *args) {
    const vec *restrict U = args->source;
    vec *restrict g = args->target;
    vec f = *(const vec *)args->carries[0], h = *(const vec *)args->carries[1];
    int64_t up = args->first, down = args->end - 1;
    /* Each loop makes 1/2 turn a cell. */
    for (; up < down; up++, down--) {
        expect(&g[up + 12]), expect(&g[down - 12]);
        g[up] = f = ig4_advance(f, &U[up]);
        g[down] = h = ig4_advance(h, &U[down + 1]);
    }
    if (up == down) {
        f = ig4_advance(f, &U[up]);
        h = ig4_advance(h, &U[down + 1]);
        g[up] = ig4_join(f, h, &U[up]);
        up++, down--;
    }
    for (const int64_t end = args->end; up < end; up++, down--) {
        f = ig4_advance(f, &U[up]);
        h = ig4_advance(h, &U[down + 1]);
        g[up] = ig4_join(f, g[up], &U[up]);
        g[down] = ig4_join(g[down], h, &U[down]);
    }
}

/* The recurrence after 44 cells, when it has forgotten its start: four sums in r^4. */
void KERNEL(carry_ig4)(ml_args *args) {
    const int64_t out = args->outward;
    const vec *U = (const vec *)args->source + 40 * out;
    vec sum0 = V(0), sum1 = V(0), sum2 = V(0), sum3 = V(0);
    /* The loop makes 1/4 turn a cell. */
    for (int turn = 0; turn < 11; turn++, U -= 4 * out) {
        sum0 = vfma(V(0.031177490403788696), sum0, U[1 * out] - U[0 * out]);
        sum1 = vfma(V(0.031177490403788696), sum1, U[2 * out] - U[1 * out]);
        sum2 = vfma(V(0.031177490403788696), sum2, U[3 * out] - U[2 * out]);
        sum3 = vfma(V(0.031177490403788696), sum3, U[4 * out] - U[3 * out]);
    }
    const vec r = V(0.42020410288672877);
    *(vec *)args->target = V(out) * vfnma(r, vfnma(r, vfnma(r, sum3, sum2), sum1), sum0);
}
