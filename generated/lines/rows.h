/* Generated from templates/lines/rows.h.j2. Do not edit. */
/* Access to rows and fields, for every kernel. The build names the back end's header. */
#pragma once

#include ML_BACKEND_HEADER
#include "kernels/args.h"

#include <string.h>

#ifndef CAN_FOLD /* only the kernels of 1-D can */
#define CAN_FOLD 0
#endif

enum { ROW = ML_ROW_CELLS, BLOCK = ML_BLOCK_BYTES / sizeof(real) };

/* A kernel of several loops takes its faces in batches, each of which holds a tile of 128. */
enum { BATCH = 136, BATCH_MARGIN = 20 };

#define V(number) vsplat((real)(number))
#define RARELY(condition) __builtin_expect(condition, 0)
#define EACH_LANE(lane) _Pragma("GCC unroll 64") for (int lane = 0; lane < LANES; lane++)
/* A compiler barrier: what was loaded before it is loaded again after. At the start of a rare path,
 * it keeps the usual path from holding operands in registers for the rare one. */
#define FENCE() __asm__ volatile("" : : : "memory")

INLINE mask first_lanes(int count) {
    lanes index;
    EACH_LANE(lane) index.each[lane] = (real)lane;
    return vless(index.all, V(count));
}

INLINE double larger(double a, double b) {
    return a > b ? a : b;
}

/* Of the first `count`, and at least zero. */
INLINE double largest_lane(vec values, int count) {
    const lanes split = {values};
    double largest = 0;
    for (int lane = 0; lane < count; lane++)
        largest = larger(split.each[lane], largest);
    return largest;
}

INLINE vec clamped(vec x, vec low, vec high) {
    return vmin(vmax(x, low), high);
}

INLINE int64_t at_least(int64_t i, int64_t first) {
    return i < first ? first : i;
}

INLINE int64_t at_most(int64_t i, int64_t last) {
    return i < last ? i : last;
}

INLINE int64_t within(int64_t i, int64_t first, int64_t end) {
    return at_most(at_least(i, first), end - 1);
}

INLINE const vec *row_of(const void *rows, int row) {
    return (const vec *)rows + row * ROW;
}

/* What the metrics give for cell i of the lines, or the face below it. That differs between the
 * lanes only where they are pieces of one line. */
INLINE vec cell_factor(const ml_args *args, int64_t i) {
    const ml_metric *m = &args->metrics[0][i];
    lanes found = {V(m->factor)};
    if (CAN_FOLD)
        EACH_LANE(lane) {
            found.each[lane] = (real)(m->factor);
            m += lane + 1 < args->lanes ? args->pitch : 0;
        }
    return found.all;
}

INLINE vec face_factor(const ml_args *args, int64_t i) {
    const ml_metric *m = &args->metrics[0][i];
    lanes found = {V((m[-1].factor + m->factor) / 2)};
    if (CAN_FOLD)
        EACH_LANE(lane) {
            found.each[lane] = (real)((m[-1].factor + m->factor) / 2);
            m += lane + 1 < args->lanes ? args->pitch : 0;
        }
    return found.all;
}

INLINE vec per_radius_along(const ml_args *args, int64_t i) {
    const ml_metric *m = &args->metrics[0][i];
    lanes found = {V(m->per_radius)};
    if (CAN_FOLD)
        EACH_LANE(lane) {
            found.each[lane] = (real)(m->per_radius);
            m += lane + 1 < args->lanes ? args->pitch : 0;
        }
    return found.all;
}

INLINE vec inner_area(const ml_args *args, int64_t i) {
    const ml_metric *m = &args->metrics[0][i];
    lanes found = {V(m->inner)};
    if (CAN_FOLD)
        EACH_LANE(lane) {
            found.each[lane] = (real)(m->inner);
            m += lane + 1 < args->lanes ? args->pitch : 0;
        }
    return found.all;
}

INLINE vec outer_area(const ml_args *args, int64_t i) {
    const ml_metric *m = &args->metrics[0][i];
    lanes found = {V(m->outer)};
    if (CAN_FOLD)
        EACH_LANE(lane) {
            found.each[lane] = (real)(m->outer);
            m += lane + 1 < args->lanes ? args->pitch : 0;
        }
    return found.all;
}

INLINE vec off_centre(const ml_args *args, int64_t i) {
    const ml_metric *m = &args->metrics[0][i];
    lanes found = {V(m->off_centre)};
    if (CAN_FOLD)
        EACH_LANE(lane) {
            found.each[lane] = (real)(m->off_centre);
            m += lane + 1 < args->lanes ? args->pitch : 0;
        }
    return found.all;
}

/* An inverse spacing, for cell i of the lines and for the face below it. */
INLINE vec in_cell(const ml_args *args, int64_t i, vec per_length) {
    if (args->metrics[0])
        per_length *= cell_factor(args, i);
    return per_length;
}

INLINE vec at_face(const ml_args *args, int64_t i, vec per_length) {
    if (args->metrics[0])
        per_length *= face_factor(args, i);
    return per_length;
}

/* Gives the compiler a loop of its own for the usual case, whose spacing is a constant. */
INLINE ml_args on_even_lines(ml_args args) {
    args.metrics[0] = NULL;
    return args;
}

/* An inverse spacing, for direction k across the lines. */
INLINE vec across_lines(const ml_args *args, int k, vec per_length) {
    if (!args->metrics[k])
        return per_length;
    lanes factor;
    EACH_LANE(lane) factor.each[lane] = (real)args->metrics[k][k == 1 ? lane : 0].factor;
    return per_length * factor.all;
}

/* 1/r where the radius lies along the lines, and else 0. */
INLINE vec per_radius_in(const ml_args *args, int64_t i) {
    if (args->metrics[0])
        return per_radius_along(args, i);
    return V(0);
}

/* 1/r where the radius lies across the lines, and else 0. */
INLINE vec per_radius_across(const ml_args *args) {
    lanes found = {V(0)};
    for (int lane = 0; args->metrics[1] && lane < LANES; lane++)
        found.each[lane] = (real)args->metrics[1][lane].per_radius;
    return found.all;
}

/* Prefetches for a write: rows outgrow the L1 cache, and a store that misses it stalls the next. */
INLINE void expect(const vec *cell) {
    __builtin_prefetch(cell, 1, 3);
}

/* Along y and z, a cell of the bundle is one vector of the field. */
INLINE vec *cell_in(ml_span span, int64_t cell) {
    return (vec *)((real *)span.origin + (span.start + cell) * span.step);
}

/* Along x, a vector of the field holds LANES cells of one line, so cells move a tile at a time,
 * through a transpose. Of a tile's cells, only those from `from` up to `to` are wanted. */
typedef struct tile {
    int64_t cell; /* its first in the rows; in the line that is a multiple of LANES */
    int from, to, lines;
} tile;

INLINE tile tile_at(int64_t start, int64_t cell, int64_t end, int lines) {
    const int from = (int)((uint64_t)(start + cell) % LANES);
    const int64_t remaining = end - cell + from;
    return (tile){cell - from, from, remaining < LANES ? (int)remaining : LANES, lines};
}

#define EACH_TILE(t, span) \
    for (tile t = tile_at((span).start, call->first, call->end, args->lanes); t.from < t.to; \
         t = tile_at((span).start, t.cell + LANES, call->end, t.lines))

/* At any address: `load` and `store` also transpose the scalar rows of a folded line. */
typedef vec any_vec __attribute__((aligned(sizeof(real))));

/* A tile's first variable on one of its lines. Idle lanes repeat the last line. */
INLINE void *line_in(ml_span span, tile t, int line) {
    const uint64_t corner = (uint64_t)(span.start + t.cell);
    const int64_t offset = (int64_t)(corner / BLOCK) * span.step + (int64_t)(corner % BLOCK);
    const int64_t live = line < t.lines ? line : t.lines - 1;
    return (real *)span.origin + offset + live * span.lane_step;
}

INLINE void read_tile(ml_span span, tile t, int variable, vec cells[LANES]) {
    EACH_LANE(line) cells[line] = ((vec *)line_in(span, t, line))[variable * BLOCK / LANES];
    vtranspose(cells);
}

INLINE void lines_to_row(vec *row, tile t, vec lines[LANES]) {
    vtranspose(lines);
    if (RARELY(t.from > 0 || t.to < LANES)) {
        EACH_LANE(c) if (c >= t.from && c < t.to) row[t.cell + c] = lines[c];
        return;
    }
    EACH_LANE(c) {
        if (c % (BLOCK / LANES) == 0)
            expect(&row[t.cell + c + 16]);
        row[t.cell + c] = lines[c];
    }
}

/* Touches no cell but the wanted ones, since another thread may own the rest of the block. */
static __attribute__((noinline, unused)) void
write_part_of_tile(real *corner, int64_t lane_step, tile t, const lanes *cells) {
    for (int c = t.from; c < t.to; c++)
        for (int line = 0; line < t.lines; line++)
            corner[line * lane_step + c] = cells[c].each[line];
}

INLINE void write_tile(ml_span span, tile t, int variable, const vec *cells) {
    real *corner = (real *)line_in(span, t, 0) + variable * BLOCK;
    if (RARELY(t.from > 0 || t.to < LANES)) {
        lanes copy[LANES];
        EACH_LANE(c) copy[c].all = cells[c];
        write_part_of_tile(corner, span.lane_step, t, copy);
        return;
    }
    vec lines[LANES];
    EACH_LANE(c) lines[c] = cells[c];
    vtranspose(lines);
    if (RARELY(t.lines < LANES)) {
        EACH_LANE(line) if (line < t.lines)
            *(any_vec *)&corner[line * span.lane_step] = lines[line];
        return;
    }
    EACH_LANE(line) *(any_vec *)&corner[line * span.lane_step] = lines[line];
}

/* Prefetches for the memory-bound kernels, spread over the time of the compute-bound ones. */
INLINE void look_ahead(const ml_lookahead *ahead, uint64_t i, int variables) {
    if (!ahead)
        return;
    const int64_t block = i / BLOCK * ahead->stride + i % BLOCK * ahead->step;
    const int64_t count = ahead->count;
#pragma GCC unroll 8
    for (int k = 0; k < ML_MAX_STREAMS; k++) {
        if (k >= count)
            return;
        uintptr_t wanted = ahead->streams[k].origin + block * ahead->streams[k].block_bytes;
        __asm__("" : "+r"(wanted)); /* or the compiler takes a register for each variable */
#pragma GCC unroll 8
        for (int c = 0; c < variables; c++)
            __builtin_prefetch((const char *)wanted + c * ML_BLOCK_BYTES, 0, 2);
    }
}
