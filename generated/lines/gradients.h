/* Generated from templates/lines/gradients.h.j2. Do not edit. */
/* Gradients g (dx times the first derivative) of one row.
 * docs/method.md, "Gradients"; Chamarthi, arXiv:2205.01034.
 *
 * Values pass between iterations in registers, because these kernels are bound by their loads. */

void KERNEL(gradient_eg6)(const ml_args *args, const ml_call *call) {
    const vec *U = call->input;
    vec *g = call->target;
    int64_t i = call->first;
    vec below3 = U[i - 3];
    vec below2 = U[i - 2];
    vec below1 = U[i - 1];
    vec own = U[i];
    vec above1 = U[i + 1];
    vec above2 = U[i + 2];
    for (const int64_t end = call->end; i < end; i++) {
        const vec above3 = U[i + 3];
        g[i] = vfma(V(3.0 / 4), above1 - below1, vfma(V(-3.0 / 20), above2 - below2, V(1.0 / 60) * (above3 - below3)));
        below3 = below2;
        below2 = below1;
        below1 = own;
        own = above1;
        above1 = above2;
        above2 = above3;
    }
}

void KERNEL(gradient_u5)(const ml_args *args, const ml_call *call) {
    const vec *U = call->input;
    vec *g = call->target;
    int64_t i = call->first;
    vec below2 = U[i - 2];
    vec below1 = U[i - 1];
    vec own = U[i];
    vec above1 = U[i + 1];
    for (const int64_t end = call->end; i < end; i++) {
        const vec above2 = U[i + 2];
        g[i] = vfma(V(2.0 / 3), above1 - below1, V(-1.0 / 12) * (above2 - below2));
        below2 = below1;
        below1 = own;
        own = above1;
        above1 = above2;
    }
}

#define EACH_ROW(r, rows) _Pragma("GCC unroll 2") for (int r = 0; r < (rows); r++)

/* The tridiagonal solve is the sum of two recurrences that mirror each other:
 * f[i] = (U[i] - U[i-1]) - r f[i-1] upward, and h[i] = (U[i+1] - U[i]) - r h[i+1] downward.
 * This advances either over a difference, and returns its part of g, up to a factor. */
INLINE vec ig4_advance(vec *recurrence, vec difference) {
    *recurrence = vfnma(V(0.42020410288672877), *recurrence, difference);
    return vfma(V(0.17603103630798286), difference, *recurrence);
}

/* Both recurrences, at their distance k from the two ends, with the values that they last met. */
typedef struct ig4_walk {
    const vec *up, *down;
    vec *g_up, *g_down;
    vec f, h, below, above;
} ig4_walk;

/* Until the two have met, each leaves its part in g. */
INLINE void ig4_advance_both(ig4_walk *w, int64_t k, bool have_met) {
    const vec rising = w->up[k], falling = w->down[-k];
    vec f = ig4_advance(&w->f, rising - w->below);
    vec h = ig4_advance(&w->h, w->above - falling);
    if (have_met) {
        f = V(0.5680816411546915) * (w->g_up[k] + f);
        h = V(0.5680816411546915) * (w->g_down[-k] + h);
    }
    w->g_up[k] = f, w->g_down[-k] = h;
    w->below = rising, w->above = falling;
}

/* Unrolled by four cells, so that no value is moved between registers. */
INLINE void ig4_advance_over(ig4_walk *w, int rows, int64_t k, int64_t end,
                               bool have_met) {
    for (; k + 4 <= end; k += 4) {
#pragma GCC unroll 4
        for (int c = 0; c < 4; c++)
            EACH_ROW(r, rows) {
                if (!have_met && c % (BLOCK / LANES) == 0)
                    expect(&w[r].g_up[k + c + 12]), expect(&w[r].g_down[-k - c - 12]);
                ig4_advance_both(&w[r], k + c, have_met);
            }
    }
    for (; k < end; k++)
        EACH_ROW(r, rows) ig4_advance_both(&w[r], k, have_met);
}

/* All the recurrences of one or two rows run at once, to hide each other's latency. */
INLINE void ig4_solve(const ml_call *call, int rows) {
    const int64_t count = call->end - call->first, half = count / 2;
    const vec *f = call->vectors[0], *h = call->vectors[1];
    ig4_walk w[2];
    EACH_ROW(r, rows) {
        const int64_t first = r * call->apart * ROW + call->first;
        const vec *U = (const vec *)call->input + first;
        vec *g = (vec *)call->target + first;
        w[r] = (ig4_walk){U, &U[count - 1], g, &g[count - 1],
                                         f[r], h[r], U[-1], U[count]};
    }
    ig4_advance_over(w, rows, 0, half, false);
    if (count % 2)
        EACH_ROW(r, rows) {
            const vec middle = w[r].up[half];
            w[r].g_up[half] =
                V(0.5680816411546915) * (ig4_advance(&w[r].f, middle - w[r].below) +
                                         ig4_advance(&w[r].h, w[r].above - middle));
            w[r].below = w[r].above = middle;
        }
    ig4_advance_over(w, rows, count - half, count, true);
}

void KERNEL(gradient_ig4)(const ml_args *args, const ml_call *call) {
    ig4_solve(call, 1);
}

void KERNEL(gradient_pair_ig4)(const ml_args *args, const ml_call *call) {
    ig4_solve(call, 2);
}

/* The carry: the recurrence over enough cells that its start is below round-off. It is evaluated
 * as four sums in r^4. */
void KERNEL(carry_ig4)(const ml_args *args, const ml_call *call) {
    const int64_t out = call->outward;
    const vec *U = (const vec *)call->input + 40 * out;
    const vec r = V(0.42020410288672877), r4 = V(0.031177490403788696);
    vec sum0 = V(0), sum1 = V(0), sum2 = V(0), sum3 = V(0);
#pragma GCC unroll 16
    for (int iteration = 0; iteration < 11; iteration++, U -= 4 * out) {
        sum0 = vfma(r4, sum0, U[1 * out] - U[0 * out]);
        sum1 = vfma(r4, sum1, U[2 * out] - U[1 * out]);
        sum2 = vfma(r4, sum2, U[3 * out] - U[2 * out]);
        sum3 = vfma(r4, sum3, U[4 * out] - U[3 * out]);
    }
    *(vec *)call->target = V(out) * vfnma(r, vfnma(r, vfnma(r, sum3, sum2), sum1), sum0);
}
