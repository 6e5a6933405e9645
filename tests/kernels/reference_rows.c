/* References for the kernels that work on one variable. */
#include "line.h"

#include <math.h>
#include <string.h>

const ml_gradient_stencil *find_stencil(const char *name) {
    for (const ml_gradient_stencil *stencil = ml_gradient_stencils; stencil->name; stencil++)
        if (strcmp(stencil->name, name) == 0)
            return stencil;
    return NULL;
}

static bool copy_reference(line *l, slot from, slot to) {
    for (int i = l->trial->first; i < l->trial->end; i++)
        expect(l, to, 0, i, give(l, from, 0, i, draw(l, -1, 1)), 0);
    return true;
}

bool load_reference(line *l) {
    return copy_reference(l, STATE, TARGET);
}

bool store_reference(line *l) {
    return copy_reference(l, SOURCE, RESULT);
}

bool extend_reference(line *l) {
    const trial *t = l->trial;
    const int out = t->outward;
    const double offset = give(l, VECTORS, 0, 0, draw(l, -1, 1));
    const double mirror = give(l, VECTORS, 1, 0, floor(draw(l, -1, 2)));
    const double last = give(l, VECTORS, 2, 0, floor(draw(l, 0, 2)));
    const double edge = give(l, SOURCE, 0, 0, draw(l, -1, 1));
    for (int k = t->first; k < t->end; k++) {
        const double inside = k ? give(l, SOURCE, 0, -k * out, draw(l, -1, 1)) : edge;
        expect(l, TARGET, 0, k * out, offset + last * edge + mirror * inside, 1);
    }
    return true;
}

/* The recurrence f[i] = (U[i] - U[i-1]) - r f[i-1] or its mirror image, run in from far away. */
double recurrence_at(const ml_gradient_stencil *stencil, const double *U, long outward) {
    const double a = stencil->coupling, r = (1 - sqrt(1 - 4 * a * a)) / (2 * a);
    double f = 0;
    for (long k = REACH - 2; k >= 0; k--)
        f = (double)outward * (U[(k + 1) * outward] - U[k * outward]) - r * f;
    return f;
}

bool carry_reference(line *l) {
    const ml_gradient_stencil *stencil = find_stencil(l->trial->kernel->tag);
    if (!stencil || stencil->coupling == 0)
        return false;
    const int out = l->trial->outward;
    double room[LINE_CELLS], *U = room + ORIGIN;
    draw_values(l, -REACH, REACH, U);
    for (int k = 0; k < stencil->radius + stencil->memory; k++)
        give(l, SOURCE, 0, k * out, U[(long)k * out]);
    expect(l, TARGET, 0, 0, recurrence_at(stencil, U, out), largest(U, -REACH, REACH));
    return true;
}

static bool gradient_of_row(line *l, int k) {
    const trial *t = l->trial;
    const ml_gradient_stencil *stencil = find_stencil(t->kernel->tag);
    if (!stencil)
        return false;
    double room[2][LINE_CELLS], *U = room[0] + ORIGIN, *slope = room[1] + ORIGIN;
    draw_values(l, t->first - REACH, t->end + REACH, U);
    for (int i = t->first - stencil->radius; i < t->end + stencil->radius; i++)
        give(l, SOURCE, k * PAIR_APART, i, U[i]);
    if (stencil->coupling != 0) {
        give(l, VECTORS, 0, k, recurrence_at(stencil, &U[t->first - 1], -1));
        give(l, VECTORS, 1, k, recurrence_at(stencil, &U[t->end], 1));
    }
    differentiate(stencil, U, t->first, t->end, slope);
    for (int i = t->first; i < t->end; i++)
        expect(l, TARGET, k * PAIR_APART, i, slope[i], largest(U, i - 8, i + 9));
    return true;
}

bool gradient_reference(line *l) {
    return gradient_of_row(l, 0);
}

bool gradient_pair_reference(line *l) {
    return gradient_of_row(l, 0) && gradient_of_row(l, 1);
}
