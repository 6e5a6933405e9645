#include "bundle.h"

#include "kernels/float_mode.h"

#include <stdalign.h>
#include <string.h>

enum {
    WATCHED_CELLS = ML_MARGIN_CELLS,
    SLOT_BYTES = 6 * MAX_VALUES * ML_ROW_CELLS * ML_BLOCK_BYTES,
    SLOT_ORIGIN = ML_ROW_CELLS * ML_BLOCK_BYTES * MAX_VALUES
};

static alignas(ML_BLOCK_BYTES) char memory[SLOTS][SLOT_BYTES];
static alignas(ML_BLOCK_BYTES) char workspace[ML_ROW_CELLS * ML_BLOCK_BYTES];
static uint8_t face_flags[ML_ROW_CELLS];

static int64_t block_reals(const bundle *b) {
    return ML_BLOCK_BYTES / b->backend->real_bytes;
}

/* Along y and z, a block that belongs to other lines lies between one cell and the next. */
static ml_span span_of(const bundle *b, slot where) {
    const int64_t step = b->variables * block_reals(b);
    const int64_t blocks = (b->trial->start + b->high) / block_reals(b) + 1;
    if (b->along_x)
        return (ml_span){b->origin[where], step, blocks * step, b->trial->start};
    return (ml_span){b->origin[where] + (ptrdiff_t)b->first_lane * b->backend->real_bytes,
                     step + block_reals(b), 0, b->trial->start};
}

static char *address(const bundle *b, entry place, int lane) {
    const int64_t size = b->backend->real_bytes, block = block_reals(b);
    if (place.slot < STATE) {
        const int64_t vector = (int64_t)place.row * ML_ROW_CELLS + place.cell;
        return b->origin[place.slot] + (vector * b->backend->lanes + lane) * size;
    }
    const ml_span span = span_of(b, place.slot);
    const int64_t cell = b->trial->start + place.cell;
    const int64_t offset = b->along_x
                               ? lane * span.lane_step + cell / block * span.step + cell % block
                               : cell * span.step + lane;
    return (char *)span.origin + (offset + place.row * block) * size;
}

static void point_at_rows(bundle *b) {
    ml_args *args = &b->args;
    args->primitives = b->origin[PRIMITIVES];
    args->gradients = b->origin[GRADIENTS];
    args->thermal = b->origin[THERMAL];
    args->velocity_gradients = b->origin[VELOCITY_GRADIENTS];
    args->temperature_gradient = b->origin[TEMPERATURE_GRADIENT];
    args->cross_gradients = b->origin[CROSS_GRADIENTS];
    args->shocks = b->origin[SHOCKS];
    args->limiter_switch = b->origin[LIMITER_SWITCH];
    args->face_flags = face_flags + ML_MARGIN_CELLS;
    args->repairs = b->origin[REPAIRS];
    args->workspace = workspace;
    args->reductions = &b->found;
}

void bundle_open(bundle *b, const ml_backend *backend, const trial *t) {
    const bool is_extend = strstr("extend weigh", t->kernel->operation) != NULL;
    *b = (bundle){.backend = backend,
                  .along_x = strcmp(t->kernel->tag, "x") == 0,
                  .variables = t->gas.count,
                  .low = (is_extend ? -t->end : 0) - WATCHED_CELLS,
                  .high = t->end + WATCHED_CELLS,
                  .args = t->args,
                  .trial = t};
    b->first_lane = (int)((int64_t)t->end * backend->lanes % block_reals(b));
    for (slot where = 0; where < SLOTS; where++)
        b->origin[where] = memory[where] + SLOT_ORIGIN;
    point_at_rows(b);
}

void bundle_call(bundle *b, const ml_kernel *kernel, ml_call call) {
    /* No kernel may count on what an earlier call has left. */
    memset(workspace, 0xff, sizeof workspace);
    memset(face_flags, ML_NOT_SMOOTH | ML_SHOCKED, sizeof face_flags);
    const ml_float_mode saved = ml_float_mode_enter();
    kernel->run(&b->args, &call);
    ml_float_mode_restore(saved);
}

static bool is_among(const ml_kernel *kernel, const char *operations) {
    return strstr(operations, kernel->operation) != NULL;
}

void bundle_run(bundle *b, const ml_kernel *kernel) {
    const trial *t = b->trial;
    const ml_update update = {.state = span_of(b, STATE),
                              .initial = span_of(b, INITIAL),
                              .result = span_of(b, RESULT),
                              .imbalance = span_of(b, IMBALANCE),
                              .dt = t->dt,
                              .weight = t->weight,
                              .sources = t->has_sources ? b->origin[SOURCE] : NULL,
                              .marks = t->has_marks ? b->origin[REPAIRS] : NULL,
                              .band = b->origin[FACE_STATES]};
    const ml_lookahead ahead = {
        8, 1, t->end % 3, {{(uintptr_t)memory, 64}, {(uintptr_t)memory, 64}}};
    const slot source = is_among(kernel, "riemann")          ? FACE_STATES
                        : is_among(kernel, "deposit spread") ? FLUXES
                        : is_among(kernel, "weigh")          ? PRIMITIVES
                        : is_among(kernel, "classify")       ? SHOCKS
                                                             : SOURCE;
    const slot target = is_among(kernel, "reconstruct balance fallback")   ? FACE_STATES
                        : is_among(kernel, "riemann convect diffuse hoop") ? FLUXES
                                                                           : TARGET;
    ml_call call = {t->first, t->end, b->origin[source], b->origin[target], .outward = t->outward};
    if (is_among(kernel, "load store gather_velocity gather_pressure"))
        call.field = span_of(b, is_among(kernel, "store") ? RESULT : STATE);
    else if (is_among(kernel, "deposit coast"))
        call.update = &update;
    else if (is_among(kernel, "reconstruct convect diffuse screen"))
        call.ahead = ahead.count ? &ahead : NULL;
    else
        for (int k = 0; k < 3; k++)
            call.vectors[k] = address(b, (entry){.slot = VECTORS, .row = k}, 0);
    if (strncmp(kernel->operation, "cut_", strlen("cut_")) == 0)
        call.vectors[2] = b->origin[REPAIRS];
    if (strcmp(kernel->operation, "gradient_pair") == 0)
        call.apart = PAIR_APART;
    if (is_among(kernel, "spread"))
        call.vectors[0] = t->has_sources ? b->origin[FACE_STATES] : NULL;
    if (is_among(kernel, "classify rate inspect") && !t->has_sources)
        call.input = NULL;
    bundle_call(b, kernel, call);
}

void bundle_write(const bundle *b, entry place, int lane, double value) {
    if (b->backend->real_bytes == sizeof(float))
        *(float *)address(b, place, lane) = (float)value;
    else
        *(double *)address(b, place, lane) = value;
}

double bundle_read(const bundle *b, entry place, int lane) {
    const char *at = address(b, place, lane);
    return b->backend->real_bytes == sizeof(float) ? *(const float *)at : *(const double *)at;
}

/* A NaN as a float and, doubled, as a double. Each slot has its own, so that a copy shows too. */
static uint32_t poison_of(const bundle *b, slot where) {
    return (b->backend->real_bytes == sizeof(float) ? 0x7f800001U : 0x7ff00001U) + where;
}

static void fill(char *from, size_t bytes, uint32_t poison) {
    for (size_t at = 0; at < bytes; at += sizeof poison)
        memcpy(from + at, &poison, sizeof poison);
}

void bundle_erase(const bundle *b, entry place, int lane) {
    fill(address(b, place, lane), (size_t)b->backend->real_bytes, poison_of(b, place.slot));
}

typedef struct stretch {
    char *from;
    size_t bytes;
} stretch;

/* A field is watched as one stretch, and rows one by one. Empty after the last. */
static stretch watched(const bundle *b, slot where, int row) {
    char *from = address(b, (entry){.slot = where, .row = row, .cell = b->low}, 0);
    if (where >= STATE)
        from = b->origin[where] - (ptrdiff_t)b->variables * ML_BLOCK_BYTES;
    const int lane = where >= STATE ? b->backend->lanes - 1 : 0;
    const char *to = address(b, (entry){.slot = where, .row = row, .cell = b->high}, lane);
    return (stretch){from, row < (where >= STATE         ? 1
                                  : where == FACE_STATES ? MAX_ROWS
                                                         : MAX_VALUES)
                               ? (size_t)(to - from)
                               : 0};
}

void bundle_poison(const bundle *b, slot where) {
    for (int row = 0; row < MAX_ROWS; row++) {
        const stretch s = watched(b, where, row);
        fill(s.from, s.bytes, poison_of(b, where));
    }
}

bool bundle_is_clean(const bundle *b, slot where) {
    const uint32_t poison = poison_of(b, where);
    for (int row = 0; row < MAX_ROWS; row++) {
        const stretch s = watched(b, where, row);
        if (s.bytes && (memcmp(s.from, &poison, sizeof poison) != 0 ||
                        memcmp(s.from, s.from + sizeof poison, s.bytes - sizeof poison) != 0))
            return false;
    }
    return true;
}
