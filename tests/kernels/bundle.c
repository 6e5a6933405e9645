#include "bundle.h"

#include "kernels/float_mode.h"

#include <stdalign.h>
#include <string.h>

enum {
    WATCHED_CELLS = ML_MARGIN_CELLS,
    SLOT_BYTES = 4 * MAX_VALUES * ML_ROW_CELLS * ML_BLOCK_BYTES,
    SLOT_ORIGIN = ML_ROW_CELLS * ML_BLOCK_BYTES * MAX_VALUES
};

static alignas(ML_BLOCK_BYTES) char memory[SLOTS][SLOT_BYTES];

static int64_t block_reals(const bundle *b) {
    return ML_BLOCK_BYTES / b->backend->real_bytes;
}

/* Along y and z, a block that belongs to other lines lies between one cell and the next. */
static ml_span span_of(const bundle *b, slot where) {
    const int64_t step = b->variables * block_reals(b);
    const int64_t blocks = (b->args.start + b->high) / block_reals(b) + 1;
    if (b->along_x)
        return (ml_span){b->origin[where], step, blocks * step};
    return (ml_span){b->origin[where] + (ptrdiff_t)b->first_lane * b->backend->real_bytes,
                     step + block_reals(b), 0};
}

static char *address(const bundle *b, entry place, int lane) {
    const int64_t size = b->backend->real_bytes, block = block_reals(b);
    if (place.slot < STATE) {
        const int64_t vector = (int64_t)place.row * ML_ROW_CELLS + place.cell;
        return b->origin[place.slot] + (vector * b->backend->lanes + lane) * size;
    }
    const ml_span span = span_of(b, place.slot);
    const int64_t cell = b->args.start + place.cell;
    const int64_t offset = b->along_x
                               ? lane * span.lane_step + cell / block * span.step + cell % block
                               : cell * span.step + lane;
    return (char *)span.origin + (offset + place.row * block) * size;
}

static void point_at_rows(bundle *b) {
    ml_args *args = &b->args;
    void **const pointers[] = {&args->primitives,
                               &args->gradients,

                               &args->left,
                               &args->right,
                               &args->fluxes,
                               &args->thermal,
                               &args->velocity_gradients,
                               &args->temperature_gradient,
                               &args->cross_gradients,
                               &args->marks};
    for (slot where = PRIMITIVES; where <= MARKS; where++)
        *pointers[where] = b->origin[where];
    args->source = b->origin[SOURCE];
    args->target = b->origin[TARGET];
    args->carries[0] = args->offset = address(b, (entry){.slot = VECTORS, .row = 0}, 0);
    args->carries[1] = args->mirror = address(b, (entry){.slot = VECTORS, .row = 1}, 0);
    args->last = address(b, (entry){.slot = VECTORS, .row = 2}, 0);
}

void bundle_open(bundle *b, const ml_backend *backend, const trial *t) {
    const bool is_extend = strcmp(t->kernel->operation, "extend") == 0;
    *b = (bundle){.backend = backend,
                  .along_x = strcmp(t->kernel->recipe, "x") == 0,
                  .variables = t->gas.count,
                  .low = (is_extend ? -t->end : 0) - WATCHED_CELLS,
                  .high = t->end + WATCHED_CELLS,
                  .args = t->args};
    b->first_lane = (int)((int64_t)t->end * backend->lanes % block_reals(b));
    for (slot where = 0; where < SLOTS; where++)
        b->origin[where] = memory[where] + SLOT_ORIGIN;
    point_at_rows(b);
    b->args.state = span_of(b, STATE);
    b->args.initial = span_of(b, INITIAL);
    b->args.result = span_of(b, RESULT);
    b->args.ahead = (ml_lookahead){.count = t->end % 3, .stride = 8, .step = 1};
    for (int k = 0; k < b->args.ahead.count; k++)
        b->args.ahead.streams[k].origin = (uintptr_t)memory;
}

void bundle_run(bundle *b, const ml_kernel *kernel) {
    const ml_float_mode saved = ml_float_mode_enter();
    kernel->run(&b->args);
    ml_float_mode_restore(saved);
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
    return (stretch){from, row < (where >= STATE ? 1 : MAX_VALUES) ? (size_t)(to - from) : 0};
}

void bundle_poison(const bundle *b, slot where) {
    for (int row = 0; row < MAX_VALUES; row++) {
        const stretch s = watched(b, where, row);
        fill(s.from, s.bytes, poison_of(b, where));
    }
}

bool bundle_is_clean(const bundle *b, slot where) {
    const uint32_t poison = poison_of(b, where);
    for (int row = 0; row < MAX_VALUES; row++) {
        const stretch s = watched(b, where, row);
        if (s.bytes && (memcmp(s.from, &poison, sizeof poison) != 0 ||
                        memcmp(s.from, s.from + sizeof poison, s.bytes - sizeof poison) != 0))
            return false;
    }
    return true;
}
