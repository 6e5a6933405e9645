/* Tries every kernel of the table that this CPU runs against its reference.
 *
 * Kernels with one operation, tag, variable set and precision are a family, and must give the
 * same bits. Each family prints a digest of them, for comparison between architectures.
 * An argument such as 'convect_mp_*' selects families. */
#include "bundle.h"
#include "testing.h"
#include "trials.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* In units of the last place of the terms that make up a value. The longest kernels round a few
 * hundred times, and so does their reference. */
static const double TOLERANCE = 16;

typedef struct attempt {
    const ml_kernel *kernel;
    const ml_kernel *before; /* runs first and fills the face states, or NULL */
    const trial *trial;
    const line *lines;
    int line_count;
    bundle bundle;
    bool used[SLOTS];
    uint64_t digest;
    double worst;
} attempt;

#define FAIL(a, format, ...)                                                                       \
    fail_msg("%s on %s, range %d to %d: " format, (a)->kernel->name, (a)->kernel->backend->name,   \
             (a)->trial->first, (a)->trial->end, __VA_ARGS__)

static bool same_family(const ml_kernel *a, const ml_kernel *b) {
    return a->backend->real_bytes == b->backend->real_bytes &&
           strcmp(a->operation, b->operation) == 0 && strcmp(a->tag, b->tag) == 0 &&
           strcmp(a->variables, b->variables) == 0;
}

static uint64_t mixed(uint64_t digest, double value) {
    uint64_t bits = 0;
    if (!isnan(value))
        memcpy(&bits, &value, sizeof bits);
    digest = (digest ^ bits) * UINT64_C(0x100000001b3);
    return digest ^ digest >> 29;
}

static double units_off(const attempt *a, double found, double wanted, double scale) {
    const double epsilon =
        a->kernel->backend->real_bytes == sizeof(float) ? FLT_EPSILON : DBL_EPSILON;
    if (!isfinite(wanted) || !isfinite(found))
        return isfinite(wanted) == isfinite(found) ? 0 : INFINITY;
    return found == wanted ? 0 : fabs(found - wanted) / (epsilon * scale);
}

static void check_results(attempt *a, const line *l, int lane) {
    for (int k = 0; k < l->expected.count; k++) {
        const entry *e = &l->expected.at[k];
        const double found = bundle_read(&a->bundle, *e, lane);
        const double off = units_off(a, found, e->value, e->scale);
        if (off > TOLERANCE)
            FAIL(a, "slot %d, row %d, cell %d, lane %d is %.17g, not %.17g: %.3g units off",
                 e->slot, e->row, e->cell, lane, found, e->value, off);
        a->worst = fmax(a->worst, off);
        a->digest = mixed(a->digest, found);
    }
}

static bool is_output(const line *l, slot where) {
    for (int k = 0; k < l->expected.count && k < 2 * MAX_VALUES; k++)
        if (l->expected.at[k].slot == where)
            return true;
    return false;
}

static void check_and_erase_inputs(const attempt *a, const line *l, int lane) {
    bool written[SLOTS];
    for (slot where = 0; where < SLOTS; where++)
        written[where] = is_output(l, where);
    for (int k = 0; k < l->given.count; k++) {
        const entry *e = &l->given.at[k];
        if (!written[e->slot] && units_off(a, bundle_read(&a->bundle, *e, lane), e->value, 0) > 0)
            FAIL(a, "it changed its input in slot %d, row %d, cell %d", e->slot, e->row, e->cell);
        bundle_erase(&a->bundle, *e, lane);
    }
}

/* A dead lane may be written too, unless it stands for a line beyond a field's last. */
static void erase_results(const attempt *a, const line *l, int live) {
    for (int k = 0; k < l->expected.count; k++) {
        const entry *e = &l->expected.at[k];
        const int lanes = e->slot >= STATE && a->bundle.along_x ? live : a->bundle.backend->lanes;
        for (int lane = 0; lane < lanes; lane++)
            bundle_erase(&a->bundle, *e, lane);
    }
}

static bool is_shocked(const attempt *a, int cell, int lane) {
    for (int k = 0; a->trial->has_sources && k < a->trial->gas.dimensions; k++)
        if (bundle_read(&a->bundle, (entry){.slot = SHOCKS, .row = k, .cell = cell}, lane) > 0)
            return true;
    return false;
}

/* The flags sum up the live lanes, whose limiter switches check_results compares one by one. */
static void check_face_flags(const attempt *a, int live) {
    for (int i = a->trial->first; i < a->trial->end; i++) {
        int wanted = 0;
        for (int lane = 0; lane < live; lane++) {
            const double own =
                bundle_read(&a->bundle, (entry){.slot = LIMITER_SWITCH, .cell = i}, lane);
            if (own < 0)
                wanted |= ML_NOT_SMOOTH;
            if (own != 0 && (is_shocked(a, i - 1, lane) || is_shocked(a, i, lane)))
                wanted |= ML_SHOCKED;
        }
        if (a->bundle.args.face_flags[i] != wanted)
            FAIL(a, "face %d has the flags %d, not %d", i, a->bundle.args.face_flags[i], wanted);
    }
}

static void check_screened(const attempt *a, const line *lines, int live) {
    for (int i = a->trial->first; i < a->trial->end; i++) {
        int wanted = 0;
        for (int lane = 0; lane < live; lane++)
            wanted |= lines[lane].screened[i - a->trial->first];
        if (a->bundle.args.face_flags[i] != wanted)
            FAIL(a, "cell %d has the flag %d, not %d", i, a->bundle.args.face_flags[i], wanted);
    }
}

static void run_bundle(attempt *a, const line *lines, int live) {
    bundle *b = &a->bundle;
    b->args.lanes = live;
    if (a->trial->args.metrics[1])
        b->args.metrics[1] = a->trial->args.metrics[1] + lines->index;
    for (int lane = 0; lane < live; lane++)
        for (int k = 0; k < lines[lane].given.count; k++)
            bundle_write(b, lines[lane].given.at[k], lane, lines[lane].given.at[k].value);
    if (a->before)
        bundle_run(b, a->before);
    bundle_run(b, a->kernel);
    if (strcmp(a->kernel->operation, "classify") == 0)
        check_face_flags(a, live);
    if (strcmp(a->kernel->operation, "screen") == 0)
        check_screened(a, lines, live);
    for (int lane = 0; lane < live; lane++) {
        check_results(a, &lines[lane], lane);
        check_and_erase_inputs(a, &lines[lane], lane);
    }
    erase_results(a, lines, live);
    for (slot where = 0; where < SLOTS; where++)
        if (a->used[where] && !bundle_is_clean(b, where))
            FAIL(a, "with %d live lanes it wrote outside its range in slot %d", live, where);
}

/* The flag and the rates must stand for all the lines so far. */
static void check_reductions(const attempt *a, int done) {
    line all = {0};
    for (const line *l = a->lines; l < a->lines + done; l++) {
        all.unphysical |= l->unphysical;
        for (ml_rate rate = 0; rate < ML_RATES; rate++)
            all.rates.of[rate] = fmax(all.rates.of[rate], l->rates.of[rate]);
    }
    const ml_reductions *found = &a->bundle.found;
    if (found->unphysical != all.unphysical)
        FAIL(a, "after %d lines `unphysical` is %d", done, found->unphysical);
    for (ml_rate rate = 0; rate < ML_RATES; rate++)
        if (units_off(a, found->rates.of[rate], all.rates.of[rate], all.rates.of[rate]) > TOLERANCE)
            FAIL(a, "rate %d is %.17g, not %.17g", rate, found->rates.of[rate], all.rates.of[rate]);
}

static void run_attempt(attempt *a) {
    const int lanes = a->kernel->backend->lanes;
    bundle_open(&a->bundle, a->kernel->backend, a->trial);
    for (int k = 0; k < a->lines->given.count; k++)
        a->used[a->lines->given.at[k].slot] = true;
    for (slot where = 0; where < SLOTS; where++) {
        a->used[where] |= is_output(a->lines, where);
        if (a->used[where])
            bundle_poison(&a->bundle, where);
    }
    for (int done = 0; done < a->line_count;) {
        const int live = a->line_count - done < lanes ? a->line_count - done : lanes;
        run_bundle(a, &a->lines[done], live);
        done += live;
        check_reductions(a, done);
    }
    for (ml_rate rate = 0; rate < ML_RATES; rate++)
        a->digest = mixed(a->digest, a->bundle.found.rates.of[rate]);
}

/* The same work in two passes, if the kernel is fused and the build has them. */
static attempt split(attempt a) {
    const ml_kernel *k = a.kernel;
    for (const ml_convective_scheme *s = ml_convective_schemes; s->name; s++)
        if (strcmp(k->operation, "convect") == 0 && strcmp(k->tag, s->fused) == 0) {
            a.before =
                ml_kernel_find(k->backend, "reconstruct", s->reconstruction, k->variables, NULL);
            a.kernel = ml_kernel_find(k->backend, "riemann", s->flux, k->variables, NULL);
        }
    return a;
}

static void compare(attempt other, const attempt *model) {
    run_attempt(&other);
    if (other.digest != model->digest)
        FAIL(&other, "its bits differ from those of %s on %s", model->kernel->name,
             model->kernel->backend->name);
}

static attempt try_family(const ml_kernel *leader, int index) {
    trial t;
    line lines[MAX_LINES];
    const int count = make_trial(leader, index, &t);
    for (int k = 0; k < count; k++)
        if (!make_line(&t, k, &lines[k]))
            fail_msg("%s has no reference: add one to tests/kernels/", leader->name);
    const attempt fresh = {.kernel = leader, .trial = &t, .lines = lines, .line_count = count};
    attempt model = fresh;
    run_attempt(&model);
    for (const ml_kernel *kernel = leader; kernel->name; kernel++) {
        if (!same_family(kernel, leader) || !kernel->backend->runs_here())
            continue;
        attempt other = fresh;
        other.kernel = kernel;
        if (kernel != leader)
            compare(other, &model);
        if (split(other).before)
            compare(split(other), &model);
    }
    for (int k = 0; k < count; k++)
        line_free(&lines[k]);
    return (attempt){.digest = model.digest, .worst = model.worst};
}

typedef struct family {
    const ml_kernel *leader;
    char name[128];
} family;

static void test_family(void **context) {
    const family *f = *context;
    uint64_t digest = 0;
    double worst = 0;
    for (int index = 0; index < trial_count; index++) {
        const attempt outcome = try_family(f->leader, index);
        digest = digest * 31 + outcome.digest;
        worst = fmax(worst, outcome.worst);
    }
    print_message("digest %s %016" PRIx64 " (at most %.1f units off)\n", f->name, digest, worst);
}

static bool has_kernel(const char *operation, const char *variables) {
    for (const ml_kernel *k = ml_kernels; k->name; k++)
        if (strstr(k->variables, variables) && strcmp(k->operation, operation) == 0)
            return true;
    return false;
}

static void test_the_data_reached_every_branch(void **context) {
    (void)context;
    for (branch taken = 0; taken < BRANCHES; taken++) {
        bool in_build = taken != CLAMPED && taken != CANDIDATE_DROPPED;
        for (const ml_convective_scheme *s = ml_convective_schemes; s->name; s++)
            in_build |= strncmp(s->reconstruction, taken == CLAMPED ? "mp" : "teno", 2) == 0;
        if (taken == UNPROJECTED || taken == BESIDE_CAVITY)
            in_build = has_kernel("reconstruct", "liquid");
        if (taken == RELAXED)
            in_build = has_kernel("deposit", "two_liquid");
        if (in_build && times_taken[taken] < 100)
            fail_msg("branch %d was taken only %ld times", taken, times_taken[taken]);
    }
}

static bool leads(const ml_kernel *kernel) {
    for (const ml_kernel *earlier = ml_kernels; earlier < kernel; earlier++)
        if (same_family(earlier, kernel) && earlier->backend->runs_here())
            return false;
    return kernel->backend->runs_here();
}

int main(int argc, char **argv) {
    size_t kernels = 0, count = 0;
    while (ml_kernels[kernels].name)
        kernels++;
    family *families = calloc(kernels + 1, sizeof *families);
    struct CMUnitTest *tests = calloc(kernels + 1, sizeof *tests);
    for (const ml_kernel *k = ml_kernels; k->name; k++) {
        if (!leads(k))
            continue;
        family *f = &families[count];
        f->leader = k;
        snprintf(f->name, sizeof f->name, "%s_%s_%s_f%d", k->operation, k->tag, k->variables,
                 8 * k->backend->real_bytes);
        tests[count++] =
            (struct CMUnitTest){.name = f->name, .test_func = test_family, .initial_state = f};
    }
    tests[count++] = (struct CMUnitTest)cmocka_unit_test(test_the_data_reached_every_branch);
    if (argc > 1)
        cmocka_set_test_filter(argv[1]);
    const int failures = _cmocka_run_group_tests("kernels", tests, count, NULL, NULL);
    free(tests);
    free(families);
    return failures != 0;
}
