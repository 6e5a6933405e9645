/* Gradients, limiters and the positivity limiter. */
#include "textbook.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The Thomas algorithm, on a stretch so much longer than the range that its ends do not matter. */
void differentiate(const ml_gradient_stencil *stencil, const double *U, int from, int to,
                   double *slope) {
    const int low = from - REACH + stencil->weight_count, n = to - from + 2 * (from - low);
    double *upper = calloc(2 * (size_t)n, sizeof *upper), *x = upper + n;
    const double a = stencil->coupling;
    for (int i = 0; i < n; i++) {
        for (int k = 1; k <= stencil->weight_count; k++)
            x[i] += stencil->weights[k - 1] * (U[low + i + k] - U[low + i - k]);
        const double pivot = i ? 1 - a * upper[i - 1] : 1;
        upper[i] = a / pivot;
        x[i] = (i ? x[i] - a * x[i - 1] : x[i]) / pivot;
    }
    for (int i = n - 2; i >= 0; i--)
        x[i] -= upper[i] * x[i + 1];
    memcpy(&slope[from], &x[from - low], (size_t)(to - from) * sizeof *x);
    free(upper);
}

double curvature(const double *U, const double *slope) {
    return 2 * (U[1] - 2 * U[0] + U[-1]) - (slope[1] - slope[-1]) / 2;
}

double fifth_order_upwind(const double *U, int toward) {
    static const double weights[] = {2, -13, 47, 27, -3};
    double sum = 0;
    for (long k = -2; k <= 2; k++)
        sum += weights[k + 2] * U[k * toward];
    return sum / 60;
}

static double minmod(double a, double b) {
    if (a > 0 && b > 0)
        return fmin(a, b);
    return a < 0 && b < 0 ? fmax(a, b) : 0;
}

static double minmod4(double d0, double d1) {
    return minmod(minmod(4 * d0 - d1, 4 * d1 - d0), minmod(d0, d1));
}

/* W[0] is the upwind cell and W[1] lies across the face. */
static double mp_clamp(double linear, const double *W, double alpha, double ahead, double behind) {
    const double md = (W[0] + W[1] - ahead) / 2, ul = W[0] + alpha * (W[0] - W[-1]);
    const double lc = W[0] + (W[0] - W[-1]) / 2 + 4 * behind / 3;
    const double low = fmax(fmin(fmin(W[0], W[1]), md), fmin(fmin(W[0], ul), lc));
    const double high = fmin(fmax(fmax(W[0], W[1]), md), fmax(fmax(W[0], ul), lc));
    times_taken[CLAMPED] += linear < low || linear > high;
    return linear + minmod(low - linear, high - linear);
}

double mp_plain(double linear, const double *W, double alpha) {
    double d[3];
    for (int i = -1; i <= 1; i++)
        d[i + 1] = W[i + 1] - 2 * W[i] + W[i - 1];
    return mp_clamp(linear, W, alpha, minmod4(d[1], d[2]), minmod4(d[0], d[1]));
}

static double square(double x) {
    return x * x;
}

static double teno5(const double *W, bool *close_call) {
    static const double ideal[] = {0.1, 0.6, 0.3};
    const double candidates[] = {(2 * W[-2] - 7 * W[-1] + 11 * W[0]) / 6,
                                 (-W[-1] + 5 * W[0] + 2 * W[1]) / 6,
                                 (2 * W[0] + 5 * W[1] - W[2]) / 6};
    const double b[] = {
        13.0 / 12 * square(W[-2] - 2 * W[-1] + W[0]) + square(W[-2] - 4 * W[-1] + 3 * W[0]) / 4,
        13.0 / 12 * square(W[-1] - 2 * W[0] + W[1]) + square(W[-1] - W[1]) / 4,
        13.0 / 12 * square(W[0] - 2 * W[1] + W[2]) + square(3 * W[0] - 4 * W[1] + W[2]) / 4};
    double score[3], total = 0, sum = 0, weight = 0;
    for (int k = 0; k < 3; k++)
        score[k] = 1 + fabs(b[0] - b[2]) / (b[k] + 1e-40);
    const double best = fmax(fmax(score[0], score[1]), score[2]); /* against overflow */
    for (int k = 0; k < 3; k++)
        total += pow(score[k] / best, 6);
    for (int k = 0; k < 3; k++) {
        const double share = pow(score[k] / best, 6) / total;
        *close_call |= fabs(share / 1e-5 - 1) < 0.02;
        times_taken[CANDIDATE_DROPPED] += share < 1e-5;
        sum += share < 1e-5 ? 0 : ideal[k] * candidates[k];
        weight += share < 1e-5 ? 0 : ideal[k];
    }
    return sum / weight;
}

/* Where the waves are frozen. `share` weighs p in the density waves. */
typedef struct frame {
    state mean;
    double rho, c, share;
    bool is_identity;
} frame;

static double modulus(const gas *g, state s) {
    return density(g, s) * square(sound_speed(g, s));
}

static frame frame_of(const gas *g, const state *U, int toward, bool chilled, bool *close_call) {
    frame f = {0};
    for (int k = 0; k < g->count; k++)
        f.mean.at[k] = (U[0].at[k] + U[toward].at[k]) / 2;
    f.rho = density(g, f.mean);
    f.c = sound_speed(g, f.mean);
    if (g->stiffness) {
        double least = INFINITY, most = 0;
        for (long i = -1; i <= 2; i++) {
            const double impedance_squared = density(g, U[i * toward]) * modulus(g, U[i * toward]);
            least = fmin(least, impedance_squared), most = fmax(most, impedance_squared);
        }
        *close_call |= fabs(most / least - 17) < 1e-4;
        times_taken[UNPROJECTED] += f.is_identity = most > 17 * least;
        for (long i = -1; i <= 2 && !f.is_identity; i++)
            times_taken[BESIDE_CAVITY] += f.is_identity = is_cavitated(g, U[i * toward]);
        f.c = sqrt((wave_modulus(g, U[0]) + wave_modulus(g, U[toward])) / 2 / f.rho);
    }
    double mach_squared = 0;
    for (int k = g->u; k < g->p; k++)
        mach_squared += square(f.mean.at[k] / f.c);
    f.share = chilled ? fmin(1, fmax(0, 2 - mach_squared / 16)) : 1;
    return f;
}

/* The acoustic waves take the places of u and p. */
static state to_waves(const gas *g, frame f, state s) {
    const double rho = f.rho, c = f.c;
    if (f.is_identity)
        return s;
    state w = s;
    for (int k = 0; k < g->gases; k++)
        w.at[k] = s.at[k] - f.share * f.mean.at[k] * s.at[g->p] / (rho * c * c);
    w.at[g->u] = s.at[g->p] - rho * c * s.at[g->u];
    w.at[g->p] = s.at[g->p] + rho * c * s.at[g->u];
    return w;
}

static state from_waves(const gas *g, frame f, state w) {
    const double rho = f.rho, c = f.c;
    if (f.is_identity)
        return w;
    state s = w;
    s.at[g->p] = (w.at[g->p] + w.at[g->u]) / 2;
    s.at[g->u] = (w.at[g->p] - w.at[g->u]) / (2 * rho * c);
    for (int k = 0; k < g->gases; k++)
        s.at[k] = w.at[k] + f.share * f.mean.at[k] * s.at[g->p] / (rho * c * c);
    return s;
}

static double largest_theta(double face, double cell, double neighbour) {
    const double low = fmin(cell, neighbour) / 2, high = 2 * cell;
    if (face >= low && face <= high)
        return 1;
    times_taken[face < low ? RAISED_TO_BOUND : LOWERED_TO_BOUND]++;
    return ((face < low ? low : high) - cell) / (face - cell);
}

static state bound_fractions(const gas *g, state face, state cell) {
    const int a1 = g->p + 1;
    face.at[a1] = fmin(fmax(face.at[a1], 4 * cell.at[a1] - 3), 4 * cell.at[a1]);
    face.at[a1] = fmin(fmax(face.at[a1], 0), 1);
    if (is_mixed(g, cell) && cell.at[a1] < 0.99) {
        const double mass = cell.at[0] / cell.at[a1] * face.at[a1];
        face.at[0] = fmin(fmax(face.at[0], mass / 1.25), mass * 1.25);
    }
    for (int k = 0; k < 2; k++)
        face.at[k] = fmax(0, fmin(face.at[k], 4 * cell.at[k]));
    return face;
}

static double limited_value(const gas *g, state s) {
    return g->stiffness ? enthalpy(g, s) : s.at[g->p];
}

state keep_positive(const gas *g, state face, state cell, state neighbour) {
    if (g->gases == 2)
        face = bound_fractions(g, face, cell);
    const double theta = fmin(
        largest_theta(density(g, face), density(g, cell), density(g, neighbour)),
        largest_theta(limited_value(g, face), limited_value(g, cell), limited_value(g, neighbour)));
    for (int k = 0; k < g->count; k++)
        face.at[k] = cell.at[k] + theta * (face.at[k] - cell.at[k]);
    return is_physical(g, face) ? face : cell;
}

bool is_known_reconstruction(const char *tag) {
    static const char *const known[] = {"linear", "u5",     "mp",          "mp_base",    "mp5",
                                        "teno5",  "hybrid", "hybrid_plus", "smooth_plus"};
    for (size_t k = 0; k < sizeof known / sizeof *known; k++)
        if (strcmp(tag, known[k]) == 0)
            return true;
    return false;
}

static bool is_hybrid(const char *tag) {
    return strncmp(tag, "hybrid", strlen("hybrid")) == 0;
}

static double limit(const char *tag, double linear, const double *W, const double *d,
                    bool *close_call) {
    if (strcmp(tag, "mp") == 0 || is_hybrid(tag))
        return mp_clamp(linear, W, 7, minmod(d[0], d[1]), minmod(d[-1], d[0]));
    if (strcmp(tag, "mp_base") == 0)
        return mp_plain(linear, W, 7);
    if (strcmp(tag, "mp5") == 0)
        return mp_plain(linear, W, 4);
    return strcmp(tag, "teno5") == 0 ? teno5(W, close_call) : linear;
}

face_value reconstruct(const gas *g, const char *tag, const state *U, const state *slopes,
                       const state *curvatures, int toward, double limiter) {
    state face = {{0}}, waves[5], bends[5];
    for (int k = 0; k < g->count; k++)
        face.at[k] = U[0].at[k] + toward * slopes[0].at[k] / 2 + curvatures[0].at[k] / 12;
    if (limiter >= 0)
        return (face_value){keep_positive(g, limiter ? face : U[0], U[0], U[toward]), false};
    bool close_call = false;
    const frame f = frame_of(g, U, toward, is_hybrid(tag), &close_call);
    for (long i = -2; i <= 2; i++) {
        waves[i + 2] = to_waves(g, f, U[i * toward]);
        bends[i + 2] = to_waves(g, f, curvatures[i * toward]);
    }
    face = to_waves(g, f, face);
    for (int k = 0; k < g->count; k++) {
        double W[5], d[5];
        for (int i = 0; i < 5; i++) {
            W[i] = waves[i].at[k];
            d[i] = bends[i].at[k];
        }
        face.at[k] = limit(tag, face.at[k], &W[2], &d[2], &close_call);
    }
    return (face_value){keep_positive(g, from_waves(g, f, face), U[0], U[toward]), close_call};
}
